// Some brokers head a count of shares Amount, which elsewhere means a sum of money.
import type { Warning } from '../../engine/warnings';
import { warnOfPlaces } from '../problems';
import { columnNamed, type Row } from '../tables/table';
import { splitUnit } from '../values/units';
import type { HoldingsColumns } from './columns';
import type { FigureReader } from './totals';

/** Prices are rounded, so a count times its price may miss the stated value by this share. */
const TOLERANCE = 0.01;

/**
 * Returns the column headed Amount, with no currency, if it stands beside a price and nothing is headed as a quantity.
 */
function possibleCount({ headings, given, quantity, amount, price }: HoldingsColumns): number {
  const column = columnNamed(headings, ['amount']);
  const isBare = column >= 0 && !splitUnit(headings[column]).unit.currency;
  return isBare && quantity < 0 && price >= 0 && !given.includes(amount) ? column : -1;
}

/** An Amount is taken for the quantity if, times the price, it gives another column in every row. */
export function withCountedAmount(
  columns: HoldingsColumns,
  rows: readonly Row[],
  figureAt: FigureReader,
): HoldingsColumns {
  const { headings, price } = columns;
  const count = possibleCount(columns);
  const priced = rows.filter((row) => figureAt(row, price) && figureAt(row, count));
  const isProduct = (column: number): boolean =>
    priced.every((row) => {
      const expected = (figureAt(row, count) ?? 0) * (figureAt(row, price) ?? 0);
      return Math.abs((figureAt(row, column) ?? 0) / expected - 1) < TOLERANCE;
    });
  const product = headings.findIndex((_, column) => column !== count && column !== price && isProduct(column));
  if (priced.length === 0 || product < 0) return columns;
  const value = columns.value >= 0 ? columns.value : product;
  return { ...columns, quantity: count, amount: columns.amount === count ? product : columns.amount, value };
}

/** Warns of an Amount beside a price that no other column has shown to be a count. */
export function amountWarnings(columns: HoldingsColumns): Warning[] {
  if (columns.amount < 0 || possibleCount(columns) !== columns.amount) return [];
  return warnOfPlaces(
    'ASSUMED_FORMAT',
    'This column was read as money, though it stands beside a price. If it is a count, give it as the quantity of columns',
    [columns.headings[columns.amount]],
  );
}
