import { compound, type Factor } from '../../market/factor';
import type { History } from '../../market/series/history';
import type { Shocks } from '../../market/shocked-market';
import { gather } from '../../math/vector';
import type { Estimator } from '../../measures/estimator';
import { atHorizon, type ScenarioSource } from '../../measures/scenario-pnl';
import type { Simulation } from '../../measures/simulated';
import { getOrAdd } from '../../memo';
import type { ModelResult, RiskRequest } from '../model';
import { revaluationFor } from './revaluation';
import { simulate } from './simulation';

/** These columns hold the factors' changes, and the window starts at their row `first`. */
export type ChangeColumns = Pick<History, 'column' | 'first'>;

/**
 * A block of this many scenarios is long enough to read each column as a stream, and short enough for the totals to
 * stay in the processor's cache.
 */
export const BLOCK_SIZE = 1024;

function isRun(days: Int32Array): boolean {
  for (let s = 1; s < days.length; s++) if (days[s] !== days[0] + s) return false;
  return true;
}

/** Returns scenarios that each compound one day from every list in `steps`. */
export function chainedShocks({ column, first }: ChangeColumns, steps: readonly Int32Array[]): Shocks {
  const rows = steps[0].map((day) => first + day);
  const size = rows.length;
  const table = steps.length === 1 ? { column, rows, isRun: isRun(rows) } : undefined;
  // Consecutive single days can be read where they lie, without a copy.
  if (table?.isRun) return { size, table, changes: (factor) => column(factor).subarray(rows[0], rows[0] + size) };
  const chain = (factor: Factor): Float64Array => {
    const history = column(factor);
    const changes = gather(history, rows);
    for (let step = 1; step < steps.length; step++) {
      const days = steps[step];
      for (let s = 0; s < size; s++) changes[s] = compound(factor, changes[s], history[first + days[s]]);
    }
    return changes;
  };
  const known = new Map<Factor, Float64Array>();
  return { size, table, changes: (factor) => getOrAdd(known, factor, () => chain(factor)) };
}

/** Returns runs of `length` days, each `stride` days after the one before, the last of them ending with the window. */
export function pastRuns(
  history: History,
  length: number,
  stride: number,
  columns: ChangeColumns = history,
): ScenarioSource & { dates: Int32Array } {
  const count = Math.max(Math.floor((history.count - length) / stride) + 1, 0);
  const offset = history.count - length - (count - 1) * stride;
  const { dates } = history;
  const dayOf =
    (step: number) =>
    (scenario: number): number =>
      offset + scenario * stride + step;
  return {
    count,
    blockSize: BLOCK_SIZE,
    dates: length === 1 ? dates : new Int32Array(count).map((_, scenario) => dates[dayOf(length - 1)(scenario)]),
    draw: (scenarios) =>
      chainedShocks(
        columns,
        length === 1 ? [scenarios] : Array.from({ length }, (_, step) => scenarios.map(dayOf(step))),
      ),
  };
}

/** Fits a curve to the fully revalued daily P&L, scaled by the square root of time. */
export function fitToHistory(
  request: RiskRequest,
  history: History,
  estimator: Estimator,
  indivisible?: Simulation['indivisible'],
): ModelResult {
  const source = pastRuns(history, 1, 1);
  const scale = Math.sqrt(request.horizonDays / history.periodDays);
  const facts = { dates: source.dates, history: history.span, warnings: history.warnings(), indivisible };
  return simulate(request, atHorizon(source, revaluationFor(request, { revaluation: 'FULL' })), scale, {
    estimator,
    weights: null,
    isQuantile: false,
    ...facts,
  });
}
