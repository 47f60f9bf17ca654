import { Factor } from '../../market/factor';
import { levelsOn } from '../../market/series/alignment';
import { GAP_DAYS } from '../../market/series/timeline';
import { areSameDays } from '../../market/time/day-sets';
import { lastAtMost } from '../../math/vector';

/** Returns how many closes in a row the factor's values fall on, and the index of the first of those values. */
function matchingValues({ days }: Factor, closes: Int32Array): { count: number; start: number } {
  const start = Math.max(lastAtMost(days, closes[0]), 0);
  if (areSameDays(days.subarray(start, start + closes.length), closes)) return { count: closes.length, start };
  let count = 0;
  while (start + count < days.length && days[start + count] === closes[count]) count++;
  return { count, start };
}

/** Returns the factor's level at each close, or NaN where its last one is too old to stand in. */
export function levelsAt(factor: Factor, closes: Int32Array): Float64Array {
  const { count, start } = matchingValues(factor, closes);
  return count === closes.length ? factor.values.subarray(start, start + count) : levelsOn(factor, closes, GAP_DAYS);
}

export function hasLevelAtEach(factor: Factor, closes: Int32Array): boolean {
  return matchingValues(factor, closes).count === closes.length || !levelsAt(factor, closes).includes(NaN);
}

/** Returns the index of the first close at which a factor has no value, or the number of closes if there is none. */
export function firstStaleClose(factors: readonly Factor[], closes: Int32Array): number {
  let first = closes.length;
  for (const factor of factors) {
    const { days } = factor;
    // A miss may only be a weekend value that the calendar leaves out.
    for (let i = matchingValues(factor, closes).count; i < first; i++)
      if (days[lastAtMost(days, closes[i])] !== closes[i]) first = i;
  }
  return first;
}
