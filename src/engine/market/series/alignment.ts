import { lastAtMost } from '../../math/vector';
import { changeBetween, compound, wasClosed, type Factor } from '../factor';
import type { Market } from '../market';
import type { MarketObject } from '../objects/market-object';
import { suppliedChanges } from '../supplied-pnl';
import type { Day } from '../time/days';
import { timelineOf } from './timeline';
import { findUnchanged, type UnchangedDates } from './unchanged-dates';

/**
 * Returns the last observation on or before each date, or NaN where that is more than `gap` days old and its market may
 * have been open since.
 */
export function levelsOn(factor: Factor, dates: ArrayLike<Day>, gap: number): Float64Array {
  const { days, values } = factor;
  const levels = new Float64Array(dates.length);
  let k = lastAtMost(days, dates[0]);
  for (let i = 0; i < dates.length; i++) {
    while (k + 1 < days.length && days[k + 1] <= dates[i]) k++;
    levels[i] = k >= 0 && (dates[i] - days[k] <= gap || wasClosed(factor, days[k], dates[i])) ? values[k] : NaN;
  }
  return levels;
}

/** Returns a function that estimates a quote on the i-th date from its object's other quotes, or gives NaN. */
export function quoteInterpolator(
  market: Market,
  quote: Factor,
  object: MarketObject,
  dates: ArrayLike<Day>,
  gap: number,
): (i: number) => number {
  const place = object.quotes.indexOf(quote.code);
  const histories = object.quotes.map((code) => levelsOn(market.factor(code), dates, gap));
  return (i) =>
    object.interpolateQuote?.(
      place,
      histories.map((levels) => levels[i]),
    ) ?? NaN;
}

/** A flaw is a run of changes that are not plain observations. `first` and `last` index the dates on which they end. */
export interface Flaw {
  readonly type: 'INTERPOLATED' | 'PROXIED' | 'MISSING' | 'NOT_POSITIVE';
  readonly first: number;
  last: number;
}

/** A column is one factor's history on a calendar. */
export interface Column {
  /** Each entry is the change that ends on that date. It is NaN where that is not known, as on the first date. */
  readonly changes: Float64Array;
  /** The first change ends on the date with this index, which is the number of dates if there is no change. */
  readonly start: number;
  readonly flaws: readonly Flaw[];
  readonly unchanged: UnchangedDates;
}

/** Compounds a RETURN factor's values between each date and the next. */
function compoundedReturns(factor: Factor, dates: ArrayLike<Day>, gap: number): Float64Array {
  const { days, values } = factor;
  const changes = new Float64Array(dates.length).fill(NaN);
  let k = lastAtMost(days, dates[0]) + 1;
  for (let i = 1; i < dates.length; i++) {
    let change = 0;
    // Each step must be covered, or a long hole in the series would pass for a flat market.
    let covered = k > 0 ? days[k - 1] : dates[i - 1];
    for (; k < days.length && days[k] <= dates[i]; k++) {
      const followsHole = days[k] - Math.max(covered, dates[i - 1]) > 2 * gap;
      change = followsHole ? NaN : compound(factor, change, values[k]);
      covered = days[k];
    }
    if (k > 0 && dates[i] - days[k - 1] <= gap) changes[i] = change;
  }
  return changes;
}

/** These are a factor's changes before any proxy is used, with the flaw of each change that has one. */
interface UnproxiedChanges {
  readonly changes: Float64Array;
  readonly types: readonly (Flaw['type'] | undefined)[];
}

function unproxiedChanges(
  market: Market,
  factor: Factor,
  object: MarketObject | undefined,
  dates: ArrayLike<Day>,
): UnproxiedChanges {
  const gap = timelineOf(market, object ?? factor).gapAt(dates[dates.length - 1]);
  const types = new Array<Flaw['type'] | undefined>(dates.length);
  if (factor.supply) return { changes: suppliedChanges(factor, dates), types };
  if (factor.kind === 'RETURN') return { changes: compoundedReturns(factor, dates, gap), types };
  const levels = levelsOn(factor, dates, gap);
  if (object && levels.some(Number.isNaN)) {
    const fromOtherQuotes = quoteInterpolator(market, factor, object, dates, gap);
    levels.forEach((level, i) => {
      if (!Number.isNaN(level)) return;
      levels[i] = fromOtherQuotes(i);
      // A level ends one change and starts the next.
      types[i] = 'INTERPOLATED';
      types[i + 1] = 'INTERPOLATED';
    });
  }
  const changes = new Float64Array(dates.length);
  const isRelative = factor.shockType === 'RELATIVE';
  for (let i = 1; i < dates.length; i++) {
    changes[i] = changeBetween(factor, levels[i - 1], levels[i]);
    if (isRelative && (levels[i - 1] <= 0 || levels[i] <= 0)) types[i] = 'NOT_POSITIVE';
  }
  changes[0] = NaN;
  return { changes, types };
}

/**
 * Returns a factor's changes on a calendar. A gap is filled with the last level, then from the other quotes of the
 * factor's market object, and then with the proxy's changes.
 */
export function align(market: Market, factor: Factor, object: MarketObject | undefined, dates: ArrayLike<Day>): Column {
  const { changes, types } = unproxiedChanges(market, factor, object, dates);
  let proxy: Column | undefined;
  let start = dates.length;
  const flaws: Flaw[] = [];
  for (let i = 1; i < dates.length; i++) {
    let type = types[i];
    if (Number.isNaN(changes[i]) && type !== 'NOT_POSITIVE') {
      if (factor.proxy !== null) {
        proxy ??= proxyColumn(market, factor.proxy, dates);
        changes[i] = proxy.changes[i];
      }
      type = Number.isNaN(changes[i]) ? 'MISSING' : 'PROXIED';
    }
    if (type !== 'MISSING') start = Math.min(start, i);
    if (type === undefined || i < start) continue;
    const run = flaws.at(-1);
    if (run?.type === type && run.last === i - 1) run.last = i;
    else flaws.push({ type, first: i, last: i });
  }
  return { changes, start, flaws, unchanged: findUnchanged(factor, dates, changes) };
}

/** A proxy lends no change that would be refused for itself. */
function proxyColumn(market: Market, code: string, dates: ArrayLike<Day>): Column {
  const column = align(market, market.factor(code), undefined, dates);
  for (const { type, first, last } of column.flaws)
    if (type === 'NOT_POSITIVE') column.changes.fill(NaN, first, last + 1);
  return column;
}
