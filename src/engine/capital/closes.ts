// A close values one day. Its capital comes from that day's figures and from those that earlier closes have frozen.
import { BASEL_DAYS, type Forecast } from '../backtest/statistics';
import { isGiven, type Maybe } from '../checks';
import { insufficientData } from '../errors';
import { calendarOf } from '../market/series/timeline';
import { civilDate, formatDay, isWeekend, weekday, type Day, type Period } from '../market/time/days';
import { lastAtMost, sum } from '../math/vector';
import { lazy } from '../memo';
import type { Analysis } from '../portfolio/analysis';
import type { HoldingsHistory } from '../portfolio/holdings-history';
import { movesBetween, outcomeOf } from '../stress/moves';
import { warning, warnOfFindings, type Warning } from '../warnings';
import { capitalOf, type Capital, type CapitalInputs } from './formula';
import { AVERAGED_DAYS } from './parameters';

/** A close keeps these figures for the later ones. */
export interface ClosedDay {
  readonly asOf: Day;
  readonly oneDayVar: number;
  readonly tenDayVar: number;
  readonly stressedVar: number;
  /** The first close has none. */
  readonly hypotheticalPnl: number | null;
  /** These trading days since the close before have no close. */
  readonly missedDays: readonly Day[];
}

/** Capital looks at this many closes before its own: the oldest gives the first forecast of the year. */
export const EARLIER_CLOSES = BASEL_DAYS;

function recordWarnings(closes: readonly ClosedDay[]): Warning[] {
  const { length } = closes;
  const message = `The averages are those of ${length} ${length === 1 ? 'close' : 'closes'}, where Basel asks for ${AVERAGED_DAYS}. The exceedances, too, count only since the first close.`;
  return [
    ...(length < AVERAGED_DAYS ? [warning('FEW_CLOSES', message)] : []),
    ...warnOfFindings(
      'MISSED_CLOSE',
      "These trading days have no close, so the next close's P&L spans them, and their actual P&L is not tested",
      closes.slice(1).flatMap(({ missedDays }) => missedDays.map((day) => ({ text: formatDay(day) }))),
    ),
  ];
}

/** `closes` are oldest first, and end with the one whose capital this is. */
export function capitalOfCloses(
  closes: readonly ClosedDay[],
  actualPnl: ReadonlyMap<Day, number>,
  ofToday: Pick<CapitalInputs, 'baseMultiplier' | 'stressedPeriod' | 'warnings'>,
): Capital {
  const year = closes.slice(-EARLIER_CLOSES - 1);
  const forecastsWith = (pnlOf: (close: ClosedDay) => Maybe<number>): Forecast[] =>
    year.slice(1).flatMap((close, before) => {
      const pnl = pnlOf(close);
      return isGiven(pnl) ? { date: close.asOf, pnl, valueAtRisk: year[before].oneDayVar } : [];
    });
  return capitalOf({
    ...ofToday,
    days: year.slice(-AVERAGED_DAYS).map(({ asOf, tenDayVar, stressedVar }) => ({
      date: asOf,
      valueAtRisk: tenDayVar,
      stressedValueAtRisk: stressedVar,
    })),
    hypothetical: forecastsWith(({ hypotheticalPnl }) => hypotheticalPnl),
    actual: forecastsWith(({ asOf }) => actualPnl.get(asOf)),
    warnings: [...recordWarnings(year), ...ofToday.warnings],
  });
}

export function isFirstOfMonth(day: Day, closeBefore: Day | undefined): boolean {
  return closeBefore === undefined || closeBefore <= day - civilDate(day).day;
}

/** Returns the dates of a calendar that lie in a period. */
export function datesIn(calendar: Int32Array, { from, to }: Period): Day[] {
  return Array.from(calendar.subarray(lastAtMost(calendar, from - 1) + 1, lastAtMost(calendar, to) + 1));
}

/** Weekends would fill the 60 and the 250 closes with days on which nothing moves, and push out real exceedances. */
export function checkNotWeekend(calendar: Int32Array, day: Day): void {
  if (!isWeekend(day) || calendar.length === 0 || calendar.some((open) => weekday(open) === weekday(day))) return;
  throw insufficientData(
    `${formatDay(day)} is on a weekend, when none of the portfolio's markets is open. Close trading days only.`,
    'asOf',
  );
}

/** This is for a day on which no factor is missing. If none has an observation either, it is a holiday of them all. */
export function checkNotHoliday(calendar: Int32Array, day: Day): void {
  if (calendar.length === 0 || calendar.includes(day)) return;
  throw insufficientData(
    `None of the portfolio's markets is open on ${formatDay(day)}, by their calendars. Close trading days only.`,
    'asOf',
  );
}

/** Returns the days of a period that are on the calendar of the holdings in force on them. A flat book borrows the others'. */
export function tradingDays(history: HoldingsHistory, { from, to }: Period): Day[] {
  const first = Math.max(from, history.firstDay);
  if (first > to) return [];
  const starts = [first, ...history.changeDays.filter((day) => day > first && day <= to)];
  const sets = starts.map((day) => history.analysisOn(day).frame);
  const ofAll = lazy(() => calendarOf([...new Set(sets.flatMap((set) => set.timelines()))]));
  return sets.flatMap((set, i) =>
    datesIn(set.factors.length > 0 ? set.calendar() : ofAll(), { from: starts[i], to: (starts[i + 1] ?? to + 1) - 1 }),
  );
}

export interface DayPnl extends Pick<ClosedDay, 'missedDays'> {
  readonly pnl: number;
  readonly warnings: readonly Warning[];
}

/** Restating for a split can move a value by this share of the gross value. */
const ROUNDING = 1e-9;

/** The close before has measured its own P&L on the data of its time, so a correction since is in the P&L of no close. */
function correctionWarnings({ asOf, valuation }: Analysis, frozenValue: number): Warning[] {
  const { marketValue, marketValues } = valuation();
  const correction = marketValue - frozenValue;
  if (Math.abs(correction) <= ROUNDING * sum(marketValues.map(Math.abs))) return [];
  const message = `The market data of ${formatDay(asOf)} has changed since that day was closed, which moves the value of its holdings by ${Number(correction.toPrecision(6))}. The hypothetical P&L starts from the data as it is now, and so leaves that out. To count it, replace that close and then this one.`;
  return [warning('CORRECTED_SINCE', message)];
}

/** Revalues the holdings of the close before, unaged, at a later day's levels. That close froze `frozenValue`. */
export function pnlSinceClose(before: Analysis, frozenValue: number, day: Day): DayPnl {
  const { set } = before;
  const moves = movesBetween(set, set.factors, before.state().close, day);
  return {
    pnl: outcomeOf(before.valuation(), moves).pnl(),
    missedDays: datesIn(set.calendar(), { from: before.asOf + 1, to: day - 1 }),
    warnings: [...moves.warnings, ...correctionWarnings(before, frozenValue)],
  };
}
