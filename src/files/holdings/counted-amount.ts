// Some brokers head a count of shares Amount, which elsewhere means a sum of money.
import type { Warning } from '../../engine/warnings';
import { warnOfPlaces } from '../problems';
import { plain, type Row } from '../tables/table';
import { splitUnit } from '../values/units';
import type { HoldingsColumns } from './columns';
import type { FigureReader } from './totals';

/** Prices are rounded, so a count times its price may miss the stated value by this share. */
const TOLERANCE = 0.01;

/** Returns the column of prices if the only size is headed Amount, with no currency. Otherwise returns −1. */
export function priceBesideAmount({ headings, given, quantity, amount, price }: HoldingsColumns): number {
  const isBareAmount = plain(headings[amount] ?? '') === 'amount' && !splitUnit(headings[amount]).unit.currency;
  return quantity < 0 && isBareAmount && !given.includes(amount) ? price : -1;
}

/** An Amount is taken for the quantity if, times the price, it gives another column in every row. */
export function withCountedAmount(
  columns: HoldingsColumns,
  rows: readonly Row[],
  figureAt: FigureReader,
): HoldingsColumns {
  const { amount, headings } = columns;
  const price = priceBesideAmount(columns);
  const priced = rows.filter((row) => figureAt(row, price) && figureAt(row, amount));
  const isProduct = (column: number): boolean =>
    priced.every((row) => {
      const expected = (figureAt(row, amount) ?? 0) * (figureAt(row, price) ?? 0);
      return Math.abs((figureAt(row, column) ?? 0) / expected - 1) < TOLERANCE;
    });
  const product = headings.findIndex((_, column) => column !== amount && column !== price && isProduct(column));
  return priced.length > 0 && product >= 0
    ? { ...columns, quantity: amount, amount: product, value: product }
    : columns;
}

/** Warns of an Amount beside a price that no other column has shown to be a count. */
export function amountWarnings(columns: HoldingsColumns): Warning[] {
  if (priceBesideAmount(columns) < 0) return [];
  return warnOfPlaces(
    'ASSUMED_FORMAT',
    'This column was read as money, though it stands beside a price. If it is a count, give it as the quantity of columns',
    [columns.headings[columns.amount]],
  );
}
