// A run is some days in a row on which the holdings are the same stocks and cash, in any quantities. Its windows
// overlap in all but a day, so it is rolled: forecast together, without starting again on each day.

import { unlessRefused } from '../../errors';
import { Factor } from '../../market/factor';
import { shortestHistory } from '../../market/series/history';
import { panelOf } from '../../market/series/panel';
import { lastAtMost } from '../../math/vector';
import { mayAccrue } from '../../models/covariance/constants';
import { RolledSettings } from '../../models/model';
import { Analysis } from '../../portfolio/analysis';
import { HoldingsHistory } from '../../portfolio/holdings-history';
import { Asset, assetsOf } from './assets';
import { hasLevelAtEach } from './closing-levels';

/** Shorter runs are quicker day by day. */
const LEAST_DAYS = 8;

/** A stretch has the days with the indices from `start` up to but not including `end`. */
export interface Stretch {
  readonly start: number;
  end: number;
}

/** Cuts the days wherever other holdings come into force at the close. */
export function stretchesOfHoldings({ changeDays }: HoldingsHistory, closes: Int32Array): Stretch[] {
  const stretches: Stretch[] = [];
  for (let start = 0; start < closes.length; start = stretches[stretches.length - 1].end) {
    const nextChange = changeDays[lastAtMost(changeDays, closes[start]) + 1] ?? Infinity;
    stretches.push({ start, end: lastAtMost(closes, nextChange - 1) + 1 });
  }
  return stretches;
}

function stretchesOfSameAssets(history: HoldingsHistory, closes: Int32Array): Stretch[] {
  const stretches: Stretch[] = [];
  let lastKey: string | undefined;
  for (const stretch of stretchesOfHoldings(history, closes)) {
    const { held, whole } = history.analysisOn(closes[stretch.start]);
    const key = held === whole ? assetsOf(held)?.key : undefined;
    if (key !== undefined && key === lastKey) stretches[stretches.length - 1].end = stretch.end;
    else if (key !== undefined) stretches.push(stretch);
    lastKey = key;
  }
  return stretches;
}

function hasPlainFactors({ set, market, held }: Analysis): boolean {
  // Two rates for one pair must be compared on every day.
  const isPlain = (factor: Factor): boolean =>
    factor.shockType === 'RELATIVE' && market.otherRatesOfPair(factor).length === 0;
  const canConvert = ({ currency }: Asset): boolean => market.findFxRoute(currency, held.currency) !== undefined;
  return set.factors.length > 0 && set.factors.every(isPlain) && assetsOf(held)?.list.every(canConvert) === true;
}

/**
 * Returns how many of the last days are steps of the calendar. The first may still be on that of the holdings before.
 */
function countOwnSteps(calendar: Int32Array, closes: Int32Array, dates: Int32Array): number {
  const offset = lastAtMost(calendar, dates[dates.length - 1]) - (dates.length - 1);
  const isOwnStep = (day: number): boolean =>
    calendar[offset + day] === dates[day] && calendar[offset + day - 1] === closes[day];
  let count = 0;
  while (count < dates.length && isOwnStep(dates.length - 1 - count)) count++;
  return count;
}

/** Returns how many of the last days can be rolled. `last` is the holdings on the market of the last date. */
function countRollable(last: Analysis, closes: Int32Array, dates: Int32Array, settings: RolledSettings): number {
  const { window, revaluation, scalingDecay } = settings;
  if (closes.length < LEAST_DAYS || window < 2 || !hasPlainFactors(last)) return 0;
  const { factors } = last.set;
  const panel = panelOf(last.set);
  const { available } = shortestHistory(factors, panel.columns, lastAtMost(panel.dates, last.asOf));
  const count = Math.min(countOwnSteps(panel.dates, closes, dates), available - window);
  if (count < LEAST_DAYS || !factors.every((factor) => hasLevelAtEach(factor, closes.subarray(-count)))) return 0;
  const history = unlessRefused(() => last.history({ window: window + count }));
  if (!history) return 0;
  const estimatesVariances = revaluation === 'DELTA' || scalingDecay !== undefined;
  return estimatesVariances && factors.some((factor) => mayAccrue(history.changes(factor), window)) ? 0 : count;
}

/** Gives the days of each run a number of their own, and all other days 0. */
export function findRuns(
  history: HoldingsHistory,
  closes: Int32Array,
  dates: Int32Array,
  settings: RolledSettings | null,
): Int32Array {
  const runs = new Int32Array(dates.length);
  if (!settings) return runs;
  stretchesOfSameAssets(history, closes).forEach(({ start, end }, i) => {
    const last = history.analysisOn(closes[start], dates[end - 1]);
    const count = countRollable(last, closes.subarray(start, end), dates.subarray(start, end), settings);
    runs.fill(i + 1, end - count, end);
  });
  return runs;
}
