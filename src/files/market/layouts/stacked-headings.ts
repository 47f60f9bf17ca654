// yfinance and the terminals head each column several times: with a ticker and with a field, in either order.

import { isGiven } from '../../../engine/checks';
import { words, Row, plain, textAt, Cell } from '../../tables/table';
import { isMissing, looksNumeric } from '../../values/number-spellings';
import { splitUnit, unitNamed } from '../../values/units';
import { LayoutReader, VALUE, fieldName } from './layout';
import { isField, closesOf } from './quotes';

/** Bloomberg has a row of tickers, one of fields in words, and one of fields as codes. */
const MOST_HEADER_ROWS = 3;
/** yfinance labels its row of tickers with one of these. */
const YFINANCE_LABELS = words('ticker symbols');
const TICKER_LABELS = [...YFINANCE_LABELS, ...words('symbol security ric instrument'), ''];
/** This matches a code as Bloomberg or LSEG writes it, which no title does. */
const TERMINAL_CODE = / (Equity|Index|Curncy|Comdty|Govt|Corp)$|^[A-Z\d]*[.=][A-Z\d]*$/;

export const stackedHeadings: LayoutReader = ({ above, dateColumn, units, rows }, _, { headerLine }) => {
  if (isGiven(headerLine) && above.at(-1)?.line !== headerLine) return undefined;
  const isText = (cell: Cell | undefined): boolean => !isMissing(cell) && !looksNumeric(cell);
  const holdsValues = (column: number): boolean =>
    column !== dateColumn && !rows.every(({ cells }) => isText(cells[column]));
  // A dash, as in a row of units, is no ticker.
  const headingsOf = ({ cells }: Row): string[] =>
    cells.map((cell, column) => (plain(String(cell)) && holdsValues(column) ? String(cell) : ''));
  const filledIn = (row: Row): string[] => headingsOf(row).filter(Boolean);
  const labelOf = (row: Row): string => plain(textAt(row, dateColumn));
  const isValueOrField = (heading: string): boolean => isField(heading) || VALUE.includes(fieldName(heading));
  const hasFields = (row: Row): boolean =>
    2 * filledIn(row).filter((heading) => isValueOrField(splitUnit(heading).name)).length >= filledIn(row).length;
  const headerRows = above.filter((row) => row !== units && filledIn(row).length > 0).slice(-MOST_HEADER_ROWS);
  const isLabelled = (row: Row): boolean => YFINANCE_LABELS.includes(labelOf(row));
  const fieldRow =
    headerRows.find((row) => labelOf(row) === 'price') ??
    headerRows.findLast((row) => !isLabelled(row) && hasFields(row));
  const tickerRow = headerRows.findLast(
    (row) => row !== fieldRow && TICKER_LABELS.includes(labelOf(row)) && (isLabelled(row) || !hasFields(row)),
  );
  if (!fieldRow || !tickerRow) return undefined;
  // Without such a label, a lone cell is as likely a title.
  const isLone = !isLabelled(tickerRow) && filledIn(tickerRow).length < 2;
  if (isLone && !TERMINAL_CODE.test(filledIn(tickerRow)[0])) return undefined;

  const width = Math.max(...[fieldRow, tickerRow].map((row) => headingsOf(row).findLastIndex(Boolean))) + 1;
  // A workbook merges the repeats of the upper heading into one cell.
  const [fields, tickers] = [fieldRow, tickerRow].map((row) => {
    const cells = headingsOf(row);
    if (row.line < Math.max(fieldRow.line, tickerRow.line))
      for (let column = 1; column < width; column++) cells[column] ||= cells[column - 1];
    return cells;
  });
  const columns = tickers.flatMap((ticker, column) => {
    const { name: heading, unit } = splitUnit(fields[column] ?? '');
    const below = units && unitNamed(textAt(units, column));
    return ticker ? [{ column, ticker, heading, unit: { ...below, ...unit } }] : [];
  });
  return {
    columns: closesOf(columns).map((series) => ({
      ...series,
      plainCode: isLone ? null : undefined,
      // yfinance adjusts its Close by default.
      isAdjusted: isLabelled(tickerRow) || series.isAdjusted,
    })),
  };
};
