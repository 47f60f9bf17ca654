import type { ReactElement, ReactNode } from 'react';
import type { QueryState } from '../api/hooks';
import { refreshPage } from '../api/query-client';
import { Empty, Failure, Loading } from './notices';

interface Props<Data, Part> {
  readonly query: QueryState<Data>;
  /** Returns the part of the data to show. If that is missing, the first error is shown, or else `empty`. */
  readonly pick: (data: Data) => Part | null | undefined;
  readonly empty?: ReactNode;
  readonly children: (part: Part, data: Data) => ReactNode;
}

/** Shows a query's data, or in its place a spinner, an error, or a note that there is nothing to show. */
export function QueryResult<Data, Part>({
  query: { data, errors, failure, isLoading },
  pick,
  empty,
  children,
}: Props<Data, Part>): ReactElement {
  if (failure)
    return (
      <Failure of={failure}>
        <button className="quiet" onClick={refreshPage}>
          Try again
        </button>
      </Failure>
    );
  if (isLoading) return <Loading />;
  const part = data && pick(data);
  if (data && part) return <>{children(part, data)}</>;
  return errors.length > 0 ? <Failure of={errors[0]} /> : <Empty>{empty ?? 'There is nothing to show.'}</Empty>;
}
