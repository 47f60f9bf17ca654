// A dry run shows how each file was read, so that its user can check that before anything is stored.
import { Maybe } from '../engine/checks';
import { formatDay } from '../engine/market/time/days';
import { groupBy } from '../engine/memo';
import { listed } from '../engine/warnings';
import type { ImportReport } from '../services/imports/import-report';
import { printable, print, table } from './terminal';

const MOST_ROWS_SHOWN = 20;

function columnLines({ columns = [] }: ImportReport): string[] {
  return [...groupBy(columns, ({ role }) => role)].map(([role, ofRole]) =>
    printable(`  ${role.toLowerCase()}: ${listed(ofRole.map(({ heading }) => heading))}`),
  );
}

const figure = (value: Maybe<number>, maximumFractionDigits: number): string =>
  value?.toLocaleString('en-US', { maximumFractionDigits }) ?? '';

function seriesRows({ series = [] }: ImportReport): string[][] {
  const rows = series.map(({ code, kind, currency, baseCurrency, to, latest }) => [
    code,
    [kind, currency && `in ${currency}`, baseCurrency && `for one ${baseCurrency}`].filter(Boolean).join(' '),
    to === undefined ? '' : formatDay(to),
    figure(latest, 8),
  ]);
  return [['Series', 'Read as', 'Last date', 'Last value'], ...rows];
}

/** The rows whose two values are furthest apart come first. */
function positionRows({ positions = [] }: ImportReport): string[][] {
  const gapOf = ({ statedValue, marketValue }: (typeof positions)[number]): number =>
    statedValue === null || marketValue === null ? 0 : Math.abs(statedValue - marketValue);
  const rows = positions
    .toSorted((a, b) => gapOf(b) - gapOf(a))
    .map(({ key, quantity, statedValue, marketValue }) => [
      key,
      figure(quantity, 6),
      figure(statedValue, 0),
      figure(marketValue, 0),
    ]);
  return [['Position', 'Quantity', 'Stated value', 'Market value'], ...rows];
}

export function printReading(report: ImportReport): void {
  const [headings, ...rows] = report.series ? seriesRows(report) : positionRows(report);
  const rest = rows.length - MOST_ROWS_SHOWN;
  print(
    ...columnLines(report),
    ...(rows.length > 0 ? ['', table([headings, ...rows.slice(0, MOST_ROWS_SHOWN)])] : []),
    ...(rest > 0 ? [`and ${rest} more`] : []),
    '',
  );
}
