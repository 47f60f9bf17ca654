import { lastAtMost, mean } from '../../math/vector';
import type { Series } from '../factor';
import type { Day } from '../time/days';

/** After a split or a dividend, a new download has another scale than the stored prices that it leaves in place. */
export interface Rescaling {
  /**
   * Stored prices before the download's last day must be multiplied by this. It is 1 if they fit, or if there are none.
   */
  readonly before: number;
  /**
   * Stored prices after the download's last day must be multiplied by this. It is 1 if they fit, or if there are none.
   */
  readonly after: number;
  /** In this copy of the stored series, the days that stay have been brought to the new scale. */
  readonly rescaled: Series;
}

const COMPARED_DAYS = 5;
/** Rounding to cents moves a ratio by about this. The smallest dividends move it by more. */
const ROUNDING = 2e-4;

/** Says whether two days were rescaled alike, to within `share` of their ratio, and far more alike than unchanged. */
function agree(ratio: number, other: number, share: number): boolean {
  return Math.abs(other - ratio) <= Math.max(Math.min(0.1 * Math.abs(ratio - 1), share * ratio), ROUNDING);
}

/**
 * Returns the ratio by which the nearest shared days were all rescaled, or 1. One day alone could be a corrected price.
 */
export function commonRatio(ratios: readonly number[], isAdjusted: boolean): number {
  const nearest = ratios[0];
  if (!(Math.abs(nearest - 1) > ROUNDING && nearest > 0 && nearest < Infinity)) return 1;
  const other = ratios.slice(0, COMPARED_DAYS).findIndex((ratio) => !agree(nearest, ratio, 0.002));
  const run = ratios.slice(0, other < 0 ? COMPARED_DAYS : other);
  if (run.length > 1 || isAdjusted) return mean(run);
  // The cents of a low price blur its ratio more.
  if (ratios.length > 1 && agree(nearest, ratios[1], 0.02)) return mean(run);
  // If the next two days agree with each other, the nearest day was a corrected price.
  return ratios.length > 2 && agree(ratios[1], ratios[2], 0.002) ? commonRatio(ratios.slice(1), false) : 1;
}

/** Returns each day that both series have, with the incoming value over the stored one. */
export function ratiosOnSharedDays(stored: Series, incoming: Series): { day: Day; ratio: number }[] {
  const shared: { day: Day; ratio: number }[] = [];
  for (let i = 0; i < incoming.days.length && stored.days.length > 0; i++) {
    const k = lastAtMost(stored.days, incoming.days[i]);
    if (k >= 0 && stored.days[k] === incoming.days[i])
      shared.push({ day: incoming.days[i], ratio: incoming.values[i] / stored.values[k] });
  }
  return shared;
}

/**
 * Finds out from the days that both have whether a split or a dividend has rescaled the prices. Returns null if not.
 */
export function findRescaling(stored: Series, incoming: Series, isAdjusted: boolean): Rescaling | null {
  const shared = ratiosOnSharedDays(stored, incoming);
  if (shared.length === 0) return null;
  const first = shared[0].day;
  const last = shared[shared.length - 1].day;
  const ratios = shared.map(({ ratio }) => ratio);
  const before = stored.days[0] < first ? commonRatio(ratios, isAdjusted) : 1;
  const after = stored.days[stored.days.length - 1] > last ? commonRatio(ratios.toReversed(), isAdjusted) : 1;
  const sharedDays = shared.map(({ day }) => day);
  // A day that the download lacks, between two that it has, follows its neighbours.
  const ratioOn = (day: number): number => {
    if (day < first) return before;
    if (day > last) return after;
    const k = lastAtMost(sharedDays, day);
    if (sharedDays[k] === day) return 1;
    const earlier = commonRatio(ratios.slice(Math.max(k + 1 - COMPARED_DAYS, 0), k + 1).reverse(), false);
    return earlier === 1 && Math.abs(ratios[k] - 1) > ROUNDING
      ? commonRatio(ratios.slice(k, k + COMPARED_DAYS), false)
      : earlier;
  };
  const multipliers = Array.from(stored.days, ratioOn);
  if (multipliers.every((multiplier) => multiplier === 1)) return null;
  return {
    before: multipliers.find((multiplier, k) => multiplier !== 1 && stored.days[k] < last) ?? 1,
    after,
    rescaled: { days: stored.days, values: stored.values.map((value, k) => value * multipliers[k]) },
  };
}
