import type { Application } from '../api/application';

export interface AsKnownOptions {
  /** This is the number of a revision, or an instant. */
  readonly asKnown?: string;
}

const REVISION = 'query ($revision: Int, $at: DateTime) @asKnown(revision: $revision, at: $at) { revision }';

/** Returns the revision that --as-known names, or the latest one. A command's queries then all read that one state. */
export async function chosenRevision(application: Application, { asKnown }: AsKnownOptions): Promise<number> {
  const isNumber = asKnown !== undefined && /^-?\d+$/.test(asKnown);
  const variables = isNumber ? { revision: Number(asKnown) } : { at: asKnown };
  return (await application.execute<{ revision: number }>(REVISION, variables)).revision;
}
