import { sum } from '../../engine/math/vector';
import { Warning, warning } from '../../engine/warnings';
import type { Row } from '../tables/table';
import { isMissing, looksNumeric } from '../values/number-spellings';
import type { HoldingsColumns } from './columns';
import { MAYBE_TOTAL, nameOf, SURE_TOTAL } from './rows';

/** Returns the number in a cell, or null if the cell holds anything else. */
export type FigureReader = (row: Row, column: number) => number | null;

/** The figures above a total are rounded, so their sum may miss it by this share. */
const TOLERANCE = 1e-3;

/** Says whether a figure is the sum of some that stand just above it, or of all the others. */
function isSum(figures: readonly (number | null)[], index: number): boolean {
  const total = figures[index];
  if (total === null) return false;
  const matches = (added: number): boolean => Math.abs(added - total) <= TOLERANCE * Math.abs(total);
  let running = 0;
  for (let i = index - 1; i >= 0; i--) {
    const figure = figures[i];
    if (figure === null) continue;
    running += figure;
    if (matches(running)) return true;
  }
  for (const figure of figures.slice(index + 1)) running += figure ?? 0;
  return matches(running);
}

/** A row without a name may have its label in any column. */
function labelsOf(row: Row, columns: HoldingsColumns): string[] {
  const name = nameOf(row, columns);
  if (!isMissing(name)) return [name];
  return row.cells.map(String).filter((cell) => !isMissing(cell) && !looksNumeric(cell));
}

/** Returns the rows that read like totals, by their label and, where that leaves a doubt, by their figures. */
export function findTotals(rows: readonly Row[], columns: HoldingsColumns, figureAt: FigureReader): Set<Row> {
  const totals = new Set<Row>();
  const sizeColumns = [columns.quantity, columns.amount, columns.value].map((column) =>
    rows.map((row) => figureAt(row, column)),
  );
  for (const [i, row] of rows.entries()) {
    const labels = labelsOf(row, columns);
    const isDoubtful = labels.length === 0 || labels.some((label) => MAYBE_TOTAL.test(label));
    const isTotal =
      labels.some((label) => SURE_TOTAL.test(label)) ||
      (isDoubtful && sizeColumns.some((figures) => isSum(figures, i)));
    if (!isTotal) continue;
    totals.add(row);
    // A subtotal must not count towards a total further down.
    for (const figures of sizeColumns) figures[i] = null;
  }
  return totals;
}

/** A total may include accrued interest or pending trades, and so miss the sum of its rows by this share. */
const WIDEST_MISS = 0.05;

/** Warns of a last total that is the sum neither of all the rows, nor of those since the total before it. */
export function totalWarnings(
  rows: readonly Row[],
  totals: ReadonlySet<Row>,
  valueOf: (row: Row) => number | null,
): Warning[] {
  const last = rows.findLastIndex((row) => totals.has(row));
  const total = last < 0 ? null : valueOf(rows[last]);
  const held = rows.filter((row) => !totals.has(row));
  if (total === null || held.some((row) => valueOf(row) === null)) return [];
  const sumOf = (some: readonly Row[]): number =>
    sum(some.filter((row) => !totals.has(row)).map((row) => valueOf(row) ?? 0));
  const sectionStart = rows.slice(0, last).findLastIndex((row) => totals.has(row)) + 1;
  const sums = [held, rows.slice(0, last), rows.slice(sectionStart, last)].map(sumOf);
  if (sums.some((each) => Math.abs(each - total) <= WIDEST_MISS * Math.abs(total))) return [];
  const message = `The total on line ${rows[last].line} is ${total}, but the rows add up to ${Number(sums[0].toFixed(2))}. Look for a row that is missing, or a subtotal that was read as a position.`;
  return [warning('VALUE_MISMATCH', message)];
}
