import {
  addendFor,
  BacktestStatistics,
  BASEL_CONFIDENCE,
  BASEL_DAYS,
  HIGHEST_ADDEND,
  isExceeded,
  type Forecast,
} from '../backtest/statistics';
import { badInput, blaming, insufficientData } from '../errors';
import type { HistorySpan } from '../market/series/history';
import { checkPeriod, formatDay, type Day, type Period } from '../market/time/days';
import { mean } from '../math/vector';
import type { Warning } from '../warnings';

/** These are one day's figures at Basel's confidence and horizon. */
export interface CapitalDay {
  readonly date: Day;
  readonly valueAtRisk: number;
  readonly stressedValueAtRisk: number;
}

export interface CapitalInputs {
  /** These are the days to average, oldest first. The last is the day of the capital itself. */
  readonly days: readonly CapitalDay[];
  readonly hypothetical: readonly Forecast[];
  /** These are the same forecasts with actual P&L, on the days that have it. */
  readonly actual: readonly Forecast[];
  readonly baseMultiplier: number;
  readonly stressedPeriod: HistorySpan;
  readonly warnings: readonly Warning[];
}

export interface Capital extends Pick<CapitalInputs, 'days' | 'stressedPeriod' | 'warnings'> {
  readonly total: number;
  readonly valueAtRisk: number;
  readonly averageValueAtRisk: number;
  readonly stressedValueAtRisk: number;
  readonly averageStressedValueAtRisk: number;
  readonly exceedances: number;
  readonly exceedanceDates: readonly Day[];
  readonly hypotheticalExceedanceDates: readonly Day[];
  readonly actualExceedanceDates: readonly Day[] | null;
  readonly multiplier: number;
}

const exceedanceDatesOf = (forecasts: readonly Forecast[]): Day[] =>
  forecasts.filter(isExceeded).map(({ date }) => date);

/** Over fewer days than a year, the light turns red before the table reaches its highest addend. */
function addendOf(forecasts: readonly Forecast[]): number {
  const backtest = new BacktestStatistics(forecasts, BASEL_CONFIDENCE);
  return backtest.trafficLight() === 'RED' ? HIGHEST_ADDEND : addendFor(backtest.overall().exceedances);
}

/** VaR and stressed VaR are each charged by this rule. */
export function chargeOf(latest: number, average: number, multiplier: number): number {
  return Math.max(latest, multiplier * average);
}

/** Applies Basel 2.5's formula. Of the two counts of exceedances the higher holds, as in article 366(3) of the CRR. */
export function capitalOf(inputs: CapitalInputs): Capital {
  const { days, hypothetical, actual, baseMultiplier, stressedPeriod, warnings } = inputs;
  const counted = exceedanceDatesOf(actual).length > exceedanceDatesOf(hypothetical).length ? actual : hypothetical;
  const exceedanceDates = exceedanceDatesOf(counted);
  const multiplier = baseMultiplier + addendOf(counted);
  const { valueAtRisk, stressedValueAtRisk } = days[days.length - 1];
  const averageValueAtRisk = mean(days.map((day) => day.valueAtRisk));
  const averageStressedValueAtRisk = mean(days.map((day) => day.stressedValueAtRisk));
  return {
    total:
      chargeOf(valueAtRisk, averageValueAtRisk, multiplier) +
      chargeOf(stressedValueAtRisk, averageStressedValueAtRisk, multiplier),
    valueAtRisk,
    averageValueAtRisk,
    stressedValueAtRisk,
    averageStressedValueAtRisk,
    days,
    stressedPeriod,
    exceedances: exceedanceDates.length,
    exceedanceDates,
    hypotheticalExceedanceDates: exceedanceDatesOf(hypothetical),
    actualExceedanceDates: actual.length > 0 ? exceedanceDatesOf(actual) : null,
    multiplier,
    warnings,
  };
}

export function checkWindow(changes: number, argument: string): void {
  if (changes < BASEL_DAYS)
    throw insufficientData(
      `Basel capital needs ${BASEL_DAYS} changes in every window, but one has ${changes}. Load more history.`,
      argument,
    );
}

export function checkPinnedPeriod({ from, to }: Period, changes: number): void {
  if (changes < BASEL_DAYS)
    throw insufficientData(
      `The stressed period has ${changes} changes from the close of ${formatDay(from)} to that of ${formatDay(to)}, but needs ${BASEL_DAYS}. Start it earlier, or load more history.`,
      'stressedPeriod',
    );
}

/** `day` is the first on which the period applies, and `name` says what that day is. */
export function checkPinnedDates({ from, to }: Period, day: Day, name: string): void {
  blaming('stressedPeriod', () => checkPeriod(from, to));
  if (to > day)
    throw badInput(
      `stressedPeriod ends on ${formatDay(to)}, which is after ${name} (${formatDay(day)}). A model may not look ahead.`,
      'stressedPeriod',
    );
}
