import type { Application } from '../api/application';
import { printWarnings } from './terminal';

export interface AsKnownOptions {
  /** This is the number of a revision, or an instant. */
  readonly asKnown?: string;
}

const REVISION = 'query ($revision: Int, $at: DateTime) @asKnown(revision: $revision, at: $at) { revision }';

/** Returns the revision that --as-known names, or the latest one. A command's queries then all read that one state. */
export async function chosenRevision(application: Application, { asKnown }: AsKnownOptions): Promise<number> {
  const isNumber = asKnown !== undefined && /^-?\d{1,9}$/.test(asKnown);
  const variables = isNumber ? { revision: Number(asKnown) } : { at: asKnown };
  const { revision } = await application.execute<{ revision: number }>(REVISION, variables);
  if (asKnown !== undefined && !isNumber && revision === 0)
    printWarnings([
      {
        message: `No write had been recorded by ${asKnown}. --as-known is the time at which data was stored, and not the day that is valued.`,
      },
    ]);
  return revision;
}
