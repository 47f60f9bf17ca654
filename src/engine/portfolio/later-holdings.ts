// Without a date, an analysis takes the latest holdings. One mistyped year can therefore hide the real ones for good.
import { insufficientData, type RiskError } from '../errors';
import { GAP_DAYS } from '../market/series/timeline';
import { formatDay, type Day } from '../market/time/days';
import { listed, warning, warnOfFindings, type Finding, type Warning } from '../warnings';
import type { Desk } from './holdings';

/** A limit is not measured on holdings that are dated more than this many days after the prices, and hide others. */
export const LONGEST_LEAD_DAYS = 365;

type DatedDesk = Pick<Desk, 'path' | 'date'>;

export function desksDatedAfter<Dated extends DatedDesk>(desks: readonly Dated[], day: Day): (Dated & { date: Day })[] {
  return desks.filter((desk): desk is Dated & { date: Day } => desk.date !== undefined && desk.date > day);
}

function findingOf({ path, date }: Required<DatedDesk>): Finding {
  const code = path[path.length - 1];
  return { subject: code, text: `${code} (${formatDay(date)})` };
}

export function laterHoldingsWarnings(desks: readonly DatedDesk[], asOf: Day): Warning[] {
  return warnOfFindings(
    'LATER_HOLDINGS',
    `The prices are those of ${formatDay(asOf)}, but these holdings are dated later`,
    desksDatedAfter(desks, asOf + GAP_DAYS).map(findingOf),
    'Load newer prices, or delete the holdings or the trade whose date is a mistake.',
  );
}

/** Warns before such holdings are stored, while it is still easy to correct their date. */
export function laterImportWarnings(portfolio: string, date: Day | null, latestPrices: Day | null): Warning[] {
  if (date === null || latestPrices === null || date <= latestPrices + GAP_DAYS) return [];
  const message = `The holdings are dated ${formatDay(date)}, but their prices end on ${formatDay(latestPrices)}. As the latest holdings, they will take the place of earlier ones wherever no date is chosen. Check the date, or load newer prices.`;
  return [warning('LATER_HOLDINGS', message, [portfolio])];
}

export function hiddenHoldingsRefusal(desks: readonly Required<DatedDesk>[], asOf: Day): RiskError {
  const names = listed(desks.map((desk) => findingOf(desk).text));
  return insufficientData(
    `The latest holdings of ${names} are dated over a year after the prices of ${formatDay(asOf)}, and hide earlier ones. If that date is a mistake, delete them with deletePositions, or the trade with cancelTrade. Otherwise load newer prices, or give holdingsDate.`,
    'holdingsDate',
  );
}
