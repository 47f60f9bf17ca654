import { checkBacktest } from '../backtest/backtest-days';
import { BASEL_CONFIDENCE, BASEL_DAYS } from '../backtest/statistics';
import { checkAbove, isGiven } from '../checks';
import { badInput } from '../errors';
import type { Catalog } from '../market/catalog';
import type { HistorySpan } from '../market/series/history';
import { formatDay, isWeekend, type Day, type Period } from '../market/time/days';
import { range } from '../math/vector';
import { ChosenModel, type ModelChoice } from '../models/registry';
import { percentText, warning, type Warning } from '../warnings';
import { checkPinnedDates } from './formula';

/** These are the settings that a supervisor has approved, from a day on. */
export interface OfficialSettings {
  readonly from: Day;
  readonly model: ModelChoice | null;
  readonly stressedPeriod: Period;
  readonly baseMultiplier: number;
  readonly comment: string | null;
}

function weekdaysIn({ from, to }: Period): number {
  return range(from + 1, to + 1).filter((day) => !isWeekend(day)).length;
}

/** Refuses settings with which no day could be closed, whatever the holdings. */
export function checkOfficialSettings(settings: Omit<OfficialSettings, 'comment'>, catalog: Catalog): void {
  const { from, model, stressedPeriod, baseMultiplier } = settings;
  const chosen = new ChosenModel(model);
  checkAbove('baseMultiplier', baseMultiplier, 0);
  chosen.check(catalog);
  checkBacktest({ from, to: from, model, confidence: BASEL_CONFIDENCE });
  const { window } = chosen.history();
  if (isGiven(window) && window < BASEL_DAYS)
    throw badInput(`window is ${window}, but Basel capital needs at least ${BASEL_DAYS} changes.`, 'window');
  checkPinnedDates(stressedPeriod, from, 'the day from which the model applies');
  const weekdays = weekdaysIn(stressedPeriod);
  if (weekdays < BASEL_DAYS)
    throw badInput(
      `stressedPeriod has ${weekdays} weekdays after its first close, but needs ${BASEL_DAYS} changes. Give twelve months.`,
      'stressedPeriod',
    );
}

/** A period whose stressed VaR is higher by more than this share calls the pinned one into question. */
const TOLERATED_EXCESS = 0.1;

export function worsePeriodWarnings(pinned: number, found: number, span: HistorySpan): Warning[] {
  if (found <= pinned + TOLERATED_EXCESS * Math.abs(pinned)) return [];
  const excess = pinned > 0 ? `${percentText(found / pinned - 1)} higher` : 'higher';
  const period = `{ from: "${formatDay(span.from - 1)}", to: "${formatDay(span.to)}" }`;
  const message = `For today's holdings, the stressed VaR of ${formatDay(span.from)} to ${formatDay(span.to)} is ${excess} than that of the pinned period. Review the official model. To pin that period, give stressedPeriod: ${period}.`;
  return [warning('WORSE_PERIOD', message)];
}

export function failedSearchWarning(reason: string): Warning {
  return warning('WORSE_PERIOD', `The monthly search for a worse stressed period could not be made. ${reason}`);
}
