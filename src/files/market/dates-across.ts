// Some tables have a row for each series, and their dates across the top. They are rewritten as long tables.

import { fileTooLarge, warnOfLines } from '../problems';
import { Row, Table, checkWidths, MOST_ROWS } from '../tables/table';
import { looksLikeDate } from '../values/date-spellings';
import { looksNumeric } from '../values/number-spellings';
import { hasDatedValues } from './dated-rows';

const MOST_TITLE_ROWS = 50;

/** Returns the column from which a row holds nothing but dates, or −1 if it has fewer than two. */
function firstDateIn({ cells }: Row): number {
  const first = cells.findIndex(looksLikeDate);
  const dates = cells.slice(first).filter((cell) => cell !== '');
  return first > 0 && dates.length > 1 && dates.every(looksLikeDate) ? first : -1;
}

/** Returns the row of dates above the series, if the table has one and no column of dates below it. */
function rowOfDates(rows: readonly Row[], header?: Row): Row | undefined {
  // A title may have two dates as well, such as those of its period, so the row with the most is taken.
  const dateCount = ({ cells }: Row): number => cells.filter(looksLikeDate).length;
  const [row] = (header ? [header] : rows.slice(0, MOST_TITLE_ROWS))
    .filter((each) => firstDateIn(each) > 0)
    .sort((a, b) => dateCount(b) - dateCount(a));
  if (!row) return undefined;
  const below = rows.slice(rows.indexOf(row) + 1);
  const first = firstDateIn(row);
  const hasValues = below.some(({ cells }) => cells.slice(first).some(looksNumeric));
  return hasValues && !hasDatedValues(below) ? row : undefined;
}

export const hasDatesAcross = (rows: readonly Row[]): boolean => rowOfDates(rows) !== undefined;

/** Returns the table with a row for each series and date, or the same table if its dates run down a column. */
export function withDatesDown(table: Table): Table {
  const header = rowOfDates(table.rows, table.header);
  if (!header) return table;
  const first = firstDateIn(header);
  const dateColumns = [...header.cells.keys()].filter((column) => column >= first && header.cells[column] !== '');
  const body = table.rows.slice(table.rows.indexOf(header) + 1);
  const isSeries = ({ cells }: Row): boolean => cells.slice(first).some((cell) => cell !== '');
  const series = body.filter(isSeries);
  checkWidths(series, header.cells.length, table.separator);
  if (series.length * dateColumns.length > MOST_ROWS)
    throw fileTooLarge(`A table with its dates across the top may have ${MOST_ROWS} values. Split it.`);
  // The corner above the codes is often empty, or says what the dates are.
  const codeColumn = series[0].cells.findIndex((cell) => cell !== '');
  const labels = header.cells
    .slice(0, first)
    .map((cell, column) => (column === codeColumn && (column === first - 1 || cell === '') ? 'Code' : cell));
  const longHeader = { line: header.line, cells: ['Date', ...labels, 'Value'] };
  const rows = series.flatMap(({ line, cells }) =>
    dateColumns.map((column) => ({
      line,
      cells: [header.cells[column], ...cells.slice(0, first), cells[column] ?? ''],
    })),
  );
  return {
    ...table,
    header: longHeader,
    rows: [...table.rows.slice(0, table.rows.indexOf(header)), longHeader, ...rows],
    warnings: [
      ...table.warnings,
      ...warnOfLines(
        'SKIPPED',
        'Rows without values were skipped, on lines',
        body.filter((row) => !isSeries(row)),
      ),
    ],
  };
}
