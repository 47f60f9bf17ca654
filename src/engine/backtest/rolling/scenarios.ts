// These functions give the total P&L in each scenario of some days of a run.

import { WeightedChanges, WindowPnl, scaledWindowPnl, windowPnl } from '../../kernels/rolling';
import { Factor } from '../../market/factor';
import { Matrix } from '../../math/matrix';
import { addScaled, sum } from '../../math/vector';
import { getOrAdd } from '../../memo';
import { RolledSettings } from '../../models/model';
import { HeldAsset, LinearRun, conversionChange } from './linear-run';
import { Stretch } from './runs';

/** Returns the changes and the weights that some of a run's days read. */
export function partOf({ changes, weights }: WeightedChanges, { start, end }: Stretch): WeightedChanges {
  const window = changes.length - weights.length;
  return { changes: changes.subarray(start, end + window), weights: weights.subarray(start, end) };
}

/**
 * Each factor's changes are scaled on their own, and a price's are then compounded with those of its exchange rates. So
 * the assets are summed in each currency first.
 */
function scaledScenarios(run: LinearRun, stretch: Stretch, decay: number): WindowPnl[] {
  const { history, window } = run;
  const dayCount = stretch.end - stretch.start;
  const days = new Matrix(dayCount, window).allRows().map((pnl) => ({ pnl, lowest: 0, highest: 0 }));
  const scaledSums = (parts: readonly { factor: Factor; weights: Float64Array }[]): Float64Array[] => {
    const weighted = parts.map(({ factor, weights }) => partOf({ changes: history.changes(factor), weights }, stretch));
    return scaledWindowPnl(weighted, dayCount, window, decay).map(({ pnl, lowest, highest }, day) => {
      days[day].lowest = Math.min(days[day].lowest, lowest);
      days[day].highest = Math.max(days[day].highest, highest);
      return pnl;
    });
  };
  const ones = new Float64Array(run.closes.length).fill(1);
  const byCurrency = new Map<string, HeldAsset[]>();
  for (const asset of run.assets) getOrAdd(byCurrency, asset.currency, (): HeldAsset[] => []).push(asset);
  for (const assets of byCurrency.values()) {
    const sums = scaledSums(assets.flatMap(({ price, values }) => (price ? { factor: price, weights: values } : [])));
    // Each exchange rate on the way moves the value that the assets have come to so far, which adds to `sums`.
    for (const step of assets[0].route) {
      scaledSums([{ factor: step.factor, weights: ones }]).forEach((ofRate, day) => {
        const value = sum(assets.map(({ values }) => values[stretch.start + day]));
        const pnl = sums[day];
        for (let s = 0; s < window; s++) pnl[s] += (value + pnl[s]) * conversionChange(step, ofRate[s]);
      });
    }
    sums.forEach((pnl, day) => addScaled(days[day].pnl, pnl, 1));
  }
  return days;
}

/** Only changes that are scaled have a lowest and a highest other than zero. */
export function scenariosOf(run: LinearRun, stretch: Stretch, settings: RolledSettings): WindowPnl[] {
  const { revaluation, scalingDecay, window } = settings;
  if (scalingDecay !== undefined) return scaledScenarios(run, stretch, scalingDecay);
  const parts = (revaluation === 'FULL' ? run.returns() : run.deltas()).map((whole) => partOf(whole, stretch));
  return windowPnl(parts, window);
}
