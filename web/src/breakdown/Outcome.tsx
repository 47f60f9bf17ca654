import type { ReactElement, ReactNode } from 'react';
import type { OutcomeFragment } from '../api/generated';
import type { QueryState } from '../api/hooks';
import { Figures } from '../components/figures';
import { Failure, Warnings } from '../components/notices';
import { QueryResult } from '../components/QueryResult';
import { decimal, signedMoney } from '../format';
import { changeColumn } from '../table/columns';
import { useView } from '../view-context';
import { BreakdownTable, DrillControls } from './Breakdown';
import type { Drill } from './drill';
import { groupingChoices } from './groupings';
import { Moves } from './Moves';

interface Props<Data> {
  readonly name: string;
  readonly drill: Drill;
  readonly query: QueryState<Data>;
  readonly outcome: OutcomeFragment | null | undefined;
  readonly tagNames?: readonly string[];
  readonly empty?: string;
  /** These explain the P&L, and stand below it. */
  readonly children?: ReactNode;
}

/** Shows what one market move does to the holdings. The move may be a stress, a worst day or a day of a backtest. */
export function Outcome<Data>({ name, drill, query, outcome, tagNames, empty, children }: Props<Data>): ReactElement {
  const { currency, portfolio } = useView();
  const isAskedFor = query.isLoading || Boolean(query.data ?? query.failure);
  const show = ({ pnl, distance, warnings, breakdown, moves }: OutcomeFragment): ReactElement => (
    <>
      <Figures
        of={[
          {
            label: 'P&L',
            value: signedMoney(pnl, currency),
            note: drill.steps.length > 0 && `Of the whole of ${portfolio}`,
          },
          ...(distance
            ? [{ label: 'Distance', value: decimal(distance), note: "In one day's standard deviations" }]
            : []),
        ]}
      />
      {children}
      <Warnings of={warnings} />
      <div className="pair">
        {breakdown ? (
          <BreakdownTable
            drill={drill}
            name={`${name} P&L`}
            caption="Who gains and loses"
            rows={breakdown}
            figures={[changeColumn('P&L', breakdown, (row) => row.pnl, currency)]}
          />
        ) : (
          <Failure of={query.errors.at(0)} />
        )}
        <Moves name={name} moves={moves} />
      </div>
    </>
  );
  return (
    <>
      {isAskedFor && <DrillControls drill={drill} choices={groupingChoices(tagNames)} />}
      <QueryResult query={query} pick={() => outcome} empty={empty}>
        {show}
      </QueryResult>
    </>
  );
}
