import { enumeration, type ValueOf } from '../declarations/types';
import { insufficientData } from '../errors';
import { formatDay, type Day } from '../market/time/days';
import { listed, warnOfFindings, type Warning } from '../warnings';
import { FIELDS_A_DAY, type ForecastTable } from './forecast-table';

export const PNL_BASIS = enumeration('PnlBasis', 'The P&L that a backtest compares with the forecasts.', {
  HYPOTHETICAL: "The holdings of the close before, revalued at the day's levels.",
  ACTUAL: 'The P&L that the accounts show, as saveActualPnl has stored it.',
});
export type PnlBasis = ValueOf<typeof PNL_BASIS>;

/** A day without a figure would otherwise pass. */
export function checkEveryDayHasPnl(portfolio: string, dates: Int32Array, pnlByDay: ReadonlyMap<Day, number>): void {
  const missing = Array.from(dates).filter((day) => !pnlByDay.has(day));
  if (missing.length > 0)
    throw insufficientData(
      `${portfolio} has no actual P&L for ${listed(missing.map(formatDay))}. Save it, or choose other dates.`,
      'pnlBasis',
    );
}

/** A loss that is booked on a weekend, or on a holiday of the book's markets, is compared with no forecast. */
export function untestedPnlWarnings(dates: Int32Array, pnlByDay: ReadonlyMap<Day, number>): Warning[] {
  const tested = new Set(dates);
  const untested = [...pnlByDay].filter(([day, pnl]) => pnl !== 0 && !tested.has(day));
  return warnOfFindings(
    'SKIPPED',
    'These days have actual P&L but no forecast, so they were not tested',
    untested.map(([day]) => ({ text: formatDay(day) })),
    'To have a figure count, add it to that of the next trading day.',
  );
}

/** Returns the same forecasts, with each day's actual P&L in place of the hypothetical. */
export function withActualPnl(table: ForecastTable, pnlByDay: ReadonlyMap<Day, number>): ForecastTable {
  const replaced = table.slice();
  for (let k = 0; k < table.length; k += FIELDS_A_DAY) replaced[k + 1] = pnlByDay.get(table[k]) ?? NaN;
  return replaced;
}
