import type { RunFieldsFragment, RunsQuery, TrafficLight } from '../../api/generated';
import type { Tone } from '../../components/figures';
import { exactPercent, isSameAmount } from '../../format';
import { storedModel } from '../../models/presets';
import { describeModel } from '../../models/settings';
import { sortedBy } from '../../table/columns';

type ListedRun = NonNullable<RunsQuery['portfolio']>['backtestRuns']['nodes'][number];

export interface RankedRun extends ListedRun {
  /** A run has a rank only if another compares with it. */
  readonly rank?: { readonly place: number; readonly among: number };
}

export const LIGHTS: Record<TrafficLight, { readonly tone: Tone; readonly meaning: string }> = {
  GREEN: { tone: 'good', meaning: 'That is not too many' },
  YELLOW: { tone: 'caution', meaning: 'That is more than is comfortable' },
  RED: { tone: 'bad', meaning: 'That is far too many' },
};

export const isUnderWay = ({ status }: Pick<RunFieldsFragment, 'status'>): boolean =>
  status === 'QUEUED' || status === 'RUNNING';

export const periodOf = ({ from, to }: RunFieldsFragment): string => `${from} to ${to}`;

export function describeRun({ modelInput, confidence, pnlBasis }: RunFieldsFragment): string {
  return `${describeModel(storedModel(modelInput))}, ${exactPercent(confidence)}${pnlBasis === 'ACTUAL' ? ', on actual P&L' : ''}`;
}

/** Quantile losses compare only on the same days, P&L and confidence. The P&L differs once the holdings have been replaced. */
function areComparable(one: ListedRun, other: ListedRun): boolean {
  if (!one.report || !other.report) return false;
  const isSameTest = periodOf(one) === periodOf(other) && one.confidence === other.confidence;
  return isSameTest && isSameAmount(one.report.totalPnl, other.report.totalPnl);
}

/** Groups the runs that compare, with the group of the newest run first, and the best run first in its group. */
export function rankRuns(newestFirst: readonly ListedRun[]): RankedRun[] {
  const groups: ListedRun[][] = [];
  for (const run of newestFirst) {
    const group = groups.find(([first]) => areComparable(first, run));
    if (group) group.push(run);
    else groups.push([run]);
  }
  return groups.flatMap((runs) => {
    const losses = runs.flatMap(({ report }) => report?.quantileLoss ?? []);
    const rankOf = (loss: number): RankedRun['rank'] => ({
      place: 1 + losses.filter((other) => other < loss).length,
      among: losses.length,
    });
    return sortedBy(runs, ({ report }) => report?.quantileLoss, 1).map((run) => ({
      ...run,
      rank: run.report && losses.length > 1 ? rankOf(run.report.quantileLoss) : undefined,
    }));
  });
}
