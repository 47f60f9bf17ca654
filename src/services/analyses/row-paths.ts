import { badInput, notFound, type RiskError } from '../../engine/errors';
import type { SplitRule, Step } from '../../engine/measures/breakdown';
import type { RowName } from '../../engine/measures/distribution';

/** A client names a row of a breakdown by its grouping, its key and its kind. */
export interface NamedStep extends SplitRule, RowName {}

/** Returns the rows with the step's key, one level below `path`. */
type RowFinder = (step: NamedStep, path: readonly Step[]) => Promise<readonly (RowName & { group: number })[]>;

/** Each step costs a split of its own, and no hierarchy is nearly this deep. */
const MOST_STEPS = 50;

/** Follows the named rows down from `start`. Returns null if one of them does not exist. */
export async function findPath(
  start: readonly Step[],
  steps: readonly NamedStep[],
  findRows: RowFinder,
): Promise<Step[] | null> {
  if (steps.length > MOST_STEPS)
    throw badInput(`within has ${steps.length} rows, but may have at most ${MOST_STEPS}.`, 'within');
  const path = [...start];
  for (const step of steps) {
    const row = (await findRows(step, path)).find(({ kind }) => kind === step.kind);
    if (!row) return null;
    path.push({ by: step.by, tag: step.tag, group: row.group });
  }
  return path;
}

export function noSuchRow(steps: readonly NamedStep[]): RiskError {
  const keys = steps.map(({ key }) => key).join(' > ');
  return notFound(`These holdings have no row ${keys}. Choose a row that the breakdown lists.`, 'within');
}
