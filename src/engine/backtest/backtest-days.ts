import { doesNotApply, isGiven, labelled, type Maybe } from '../checks';
import { withDefaults } from '../declarations/defaults';
import { insufficientData } from '../errors';
import { HISTORY } from '../market/series/history-options';
import { calendarOf, GAP_DAYS } from '../market/series/timeline';
import { checkPeriod, formatDay, type Day } from '../market/time/days';
import { lastAtMost } from '../math/vector';
import { lazy } from '../memo';
import { checkConfidenceAndHorizon } from '../models/confidence-and-horizon';
import { ChosenModel, type ModelChoice } from '../models/registry';
import type { HoldingsHistory } from '../portfolio/holdings-history';
import { warning, type Warning } from '../warnings';
import { findRuns } from './rolling/runs';

export interface BacktestOptions {
  readonly from: Day;
  readonly to: Day;
  readonly model?: Maybe<ModelChoice>;
  readonly confidence: number;
}

export function checkBacktest({ from, to, model, confidence }: BacktestOptions): void {
  const { to: end, periodDays } = withDefaults(HISTORY, new ChosenModel(model).history());
  checkPeriod(from, to);
  checkConfidenceAndHorizon({ confidence, horizonDays: 1 });
  if (isGiven(end)) throw doesNotApply(labelled('to', 'history.to'), 'to a backtest, whose window moves with each day');
  if (periodDays !== 1) throw doesNotApply('periodDays', 'to a backtest, which is daily');
}

/** These are the days to test, each after the close at which it is forecast. */
export interface TestDays {
  readonly closes: Int32Array;
  readonly dates: Int32Array;
  /**
   * Days that are rolled together share a number, and the others have 0. The numbers are settled for the whole
   * backtest, so that the digits do not depend on how the days are shared out.
   */
  readonly runs: Int32Array;
}

export interface BacktestPlan extends TestDays {
  readonly warnings: readonly Warning[];
}

/** Returns the days after `start` and before `end` on which a maturity leaves the holdings with fewer factors. */
function narrowingDays(history: HoldingsHistory, start: Day, end: Day): Day[] {
  if (end - start < 2) return [];
  const { whole } = history.analysisOn(start);
  return [...new Set(whole.lastDays)]
    .map((lastDay) => lastDay + 1)
    .filter((day) => day > start && day < end && whole.factorsOn(day) !== whole.factorsOn(day - 1))
    .sort((a, b) => a - b);
}

function leftOutWarning(firstHoldings: Day, count: number, firstTested: Day): Warning {
  const message = `The first holdings are those of ${formatDay(firstHoldings)}, so the backtest starts on ${formatDay(firstTested)} and leaves out ${count} earlier days. Load earlier holdings to test those.`;
  return warning('NO_HOLDINGS', message);
}

/**
 * Each day is a date of the calendar of the holdings in force just before it. A flat book borrows the other days'
 * calendar. Days before the first holdings would all pass, so they are left out.
 */
export function findTestDays(history: HoldingsHistory, from: Day, to: Day, choice: Maybe<ModelChoice>): BacktestPlan {
  const model = new ChosenModel(choice);
  const holdingsStarts = [from - 1, ...history.changeDays.filter((day) => day >= from && day < to)];
  const starts = holdingsStarts.flatMap((day, i) => [day, ...narrowingDays(history, day, holdingsStarts[i + 1] ?? to)]);
  const sets = starts.map((day) => history.analysisOn(day).frame);
  const calendarOfAll = lazy(() => calendarOf([...new Set(sets)].flatMap((set) => set.timelines())));
  if (sets.every(({ factors }) => factors.length === 0))
    throw insufficientData(
      `No holdings with market risk are in force from ${formatDay(from)} to ${formatDay(to)}.`,
      'from',
    );
  const closes: Day[] = [];
  const dates: Day[] = [];
  let leftOut = 0;
  sets.forEach((set, i) => {
    const calendar =
      set.factors.length > 0 ? set.and({ factors: model.explanatoryFactors() }).calendar() : calendarOfAll();
    const last = lastAtMost(calendar, starts[i + 1] ?? to);
    for (let k = lastAtMost(calendar, starts[i]) + 1; k <= last; k++) {
      const close = dates.at(-1) ?? (k > 0 ? calendar[k - 1] : calendar[0] - 1);
      if (close < history.firstDay) {
        leftOut++;
        continue;
      }
      if (k === 0)
        throw insufficientData(
          `There is no close before ${formatDay(calendar[0])} to forecast it from. Start later.`,
          'from',
        );
      closes.push(close);
      dates.push(calendar[k]);
    }
  });
  if (dates.length === 0 && leftOut > 0)
    throw insufficientData(
      `The first holdings are those of ${formatDay(history.firstDay)}, which leaves no day up to ${formatDay(to)} to test. End later.`,
      'to',
    );
  if (dates.length === 0 || to - dates[dates.length - 1] > GAP_DAYS) {
    const last = dates.length > 0 ? `ends on ${formatDay(dates[dates.length - 1])}` : 'has no day in the period';
    throw insufficientData(
      `The backtest runs to ${formatDay(to)}, but the market data ${last}. Choose other dates.`,
      'to',
    );
  }
  const warnings = leftOut > 0 ? [leftOutWarning(history.firstDay, leftOut, dates[0])] : [];
  const days = { closes: new Int32Array(closes), dates: new Int32Array(dates) };
  return { ...days, runs: findRuns(history, days.closes, days.dates, model.rolledSettings()), warnings };
}
