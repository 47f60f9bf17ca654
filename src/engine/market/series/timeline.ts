import { lastAtMost, percentile } from '../../math/vector';
import { getOrAdd } from '../../memo';
import type { Factor } from '../factor';
import type { Market } from '../market';
import type { MarketObject } from '../objects/market-object';
import { unionOfDays } from '../time/day-sets';
import { isWeekend, type Day } from '../time/days';

/** A level stands in for a missing one for up to this many calendar days. */
export const GAP_DAYS = 7;
/** Dates further apart than this, at the median, are not daily. */
export const DAILY_SPACING = 4;
/** This many of the latest dates decide a series' frequency. */
const RECENT_DATES = 30;

/** Returns the days on which a factor was observed, and its proxy's days where it has no recent level. */
function coveredDays(market: Market, factor: Factor): Int32Array {
  if (factor.proxy === null) return factor.days;
  const uncovered = (day: Day): boolean => {
    const last = lastAtMost(factor.days, day);
    return last < 0 || day - factor.days[last] > GAP_DAYS;
  };
  return unionOfDays([factor.days, coveredDays(market, market.factor(factor.proxy)).filter(uncovered)]);
}

export function medianSpacing(days: Int32Array): number {
  if (days.length < 2) return 0;
  const spacings = days.subarray(1).map((day, i) => day - days[i]);
  return percentile(spacings.sort(), 0.5);
}

/** Says whether two steps in a row are long, or the only one is. */
function hasSlowStretch(days: Int32Array): boolean {
  const isSlow = (i: number): boolean => days[i] - days[i - 1] > DAILY_SPACING;
  if (days.length === 2) return isSlow(1);
  for (let i = 2; i < days.length; i++) if (isSlow(i) && isSlow(i - 1)) return true;
  return false;
}

const slowStretches = new WeakMap<Int32Array, boolean>();

/** A timeline has the days on which a factor, or any quote of a market object, was observed. */
export class Timeline {
  constructor(
    readonly code: string,
    /** Messages call it by this name. */
    readonly name: string,
    readonly days: Int32Array,
    /** Scenario P&L can be dated after its last scenario. */
    readonly lastDay: Day | undefined = days.at(-1),
  ) {}

  /** Few daily series have a slow stretch, so most need no median. */
  hasSlowStretch(): boolean {
    return getOrAdd(slowStretches, this.days, () => hasSlowStretch(this.days));
  }

  spacingBetween(from: Day, to: Day): number {
    const last = lastAtMost(this.days, to);
    const first = Math.min(lastAtMost(this.days, from), last - 2);
    return medianSpacing(this.days.subarray(Math.max(first, 0), last + 1));
  }

  /** Returns the usual number of days between the latest dates up to `day`. */
  spacingAt(day: Day): number {
    if (!this.hasSlowStretch()) return 1;
    return this.spacingBetween(this.days[Math.max(lastAtMost(this.days, day) - RECENT_DATES, 0)], day);
  }

  /** Returns how many days old a level may be on `day`: a week, or one period of a slower series. */
  gapAt(day: Day): number {
    const spacing = this.spacingAt(day);
    // Months differ in length, and a period's last trading day moves with the weekend.
    return spacing > DAILY_SPACING ? Math.ceil(spacing) + DAILY_SPACING : GAP_DAYS;
  }
}

const timelines = new WeakMap<Market, Map<Factor | MarketObject, Timeline>>();

export function timelineOf(market: Market, source: Factor | MarketObject): Timeline {
  const known = getOrAdd(timelines, market, () => new Map<Factor | MarketObject, Timeline>());
  return getOrAdd(known, source, () => {
    if (!('quotes' in source))
      return new Timeline(source.code, source.code, coveredDays(market, source), source.supply?.latestAsOf);
    const lists = source.quotes.map((code) => coveredDays(market, market.factor(code)));
    return new Timeline(source.code, source.name, unionOfDays(lists));
  });
}

/** Returns the days on which at least one member was observed. A Saturday or Sunday counts only if all were. */
export function calendarOf(members: readonly Timeline[]): Int32Array {
  const lists = members.map(({ days }) => days);
  return unionOfDays(lists, (day, isInAll) => isInAll || !isWeekend(day));
}
