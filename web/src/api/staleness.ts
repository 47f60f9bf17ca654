// One rule holds in every view. A result is stale if its form has been edited since, if the data has been written to
// since, or while it is being computed again. A stale result stays on the page, but is marked.
import { useQuery } from '@tanstack/react-query';
import { createContext, useState } from 'react';
import { isSameValue } from '../same-value';
import { send } from './client';
import { LatestRevisionDocument } from './generated';
import { queryClient } from './query-client';

export type Staleness = 'inputsEdited' | 'settingsEdited' | 'dataChanged' | 'updating';

/** Asking over HTTP works behind every proxy, which a subscription does not. */
const POLL_MILLISECONDS = 5000;

export const latestRevision = async (): Promise<number> => (await send(LatestRevisionDocument, {})).data.revision;

const LATEST_REVISION = { queryKey: ['LatestRevision'], queryFn: latestRevision };

/** The page calls this once, to learn of other people's writes. */
export function useRevisionPolling(): void {
  useQuery({ ...LATEST_REVISION, refetchInterval: POLL_MILLISECONDS, refetchOnWindowFocus: 'always' });
}

/** Any reply may be the first to show that the data has changed. */
export function noteRevision(revision: number | undefined): void {
  if (revision !== undefined)
    queryClient.setQueryData<number>(LATEST_REVISION.queryKey, (latest = 0) => Math.max(latest, revision));
}

/** Says why a result that was computed from this revision is stale, if it is. */
export function useDataStaleness(revision: number | undefined, isFetching: boolean): Staleness | undefined {
  const { data: latest = 0 } = useQuery({ ...LATEST_REVISION, enabled: false });
  if (revision === undefined) return undefined;
  if (isFetching) return 'updating';
  return revision < latest ? 'dataChanged' : undefined;
}

/** The form for the model tells the panels below it through this that it has been edited. */
export const AreSettingsEdited = createContext(false);

export interface Draft<Form> {
  readonly form: Form;
  readonly setForm: (form: Form) => void;
  readonly isEdited: boolean;
}

/**
 * Keeps what is typed into a form apart from the value that is applied, which is usually in the address. The form
 * follows when that value changes from outside, as after the browser's Back button.
 */
export function useDraft<Value, Form>(
  applied: Value,
  formOf: (value: Value) => Form,
  valueOf: (form: Form) => Value,
): Draft<Form> {
  const [state, setState] = useState(() => ({ applied, form: formOf(applied) }));
  // The form may write a value in another way than the address does, so both are compared as the form would give them.
  const differsFromApplied = !isSameValue(valueOf(state.form), valueOf(formOf(applied)));
  // React allows a state to follow a changed input while drawing. A form that already gives the new value stays as typed.
  if (!isSameValue(state.applied, applied))
    setState({ applied, form: differsFromApplied ? formOf(applied) : state.form });
  return { form: state.form, setForm: (form) => setState({ applied, form }), isEdited: differsFromApplied };
}
