// These functions tell the rows of positions from section titles and notes.
import type { RiskError } from '../../engine/errors';
import { badFile } from '../problems';
import { textAt, type Row } from '../tables/table';
import { isMissing, looksNumeric } from '../values/number-spellings';
import type { HoldingsColumns } from './columns';
import { cashLabelOf } from './statements/cash-labels';

/** Nothing but a total has a label like this. */
export const SURE_TOTAL =
  /(^|\s)(sub-?)?totals?:?$|^(sub ?-?total|grand total|gesamt|depot-?(gesamt)?wert|summe\b|zwischensumme)|^total (portfolio|account|holdings|(market )?value|(net )?assets)\b/i;
/** A total may have a label like this, but so do Total SA, a total return fund and the ticker SUM. */
export const MAYBE_TOTAL = /^(net )?(totals?|sum)\b/i;

export const nameOf = (row: Row, { instrument, key }: HoldingsColumns): string =>
  textAt(row, instrument) || textAt(row, key);

export const keyOf = (row: Row, { instrument, key }: HoldingsColumns): string =>
  textAt(row, key) || textAt(row, instrument);

export const lacksSize = (name: string, line: number): RiskError =>
  badFile(`Line ${line}: ${name} has neither a quantity nor an amount.`);

function looksLikeCode(name: string): boolean {
  return /^\S{1,20}$/.test(name) && !name.endsWith(':') && !SURE_TOTAL.test(name) && !MAYBE_TOTAL.test(name);
}

/** This matches a size that was mistyped, such as 1O0, or a spreadsheet's error, such as #REF!. */
const ATTEMPTED_NUMBER = /^\S*\d\S*$|^\d|^#/;

/**
 * Separates the rows that have a size from those that have none, and from those that are plainly positions but lack
 * one. Notes below the last position are in none of the three.
 */
export function splitBySize(
  body: readonly Row[],
  columns: HoldingsColumns,
): { sized: Row[]; unsized: Row[]; lacking: Row[] } {
  const sizeColumns = [columns.quantity, columns.shortQuantity, columns.amount];
  const sizesOf = ({ cells }: Row): string[] =>
    sizeColumns
      .map((column) => cells[column])
      .filter((cell) => !isMissing(cell))
      .map(String);
  const isValuedCash = (row: Row): boolean =>
    looksNumeric(row.cells[columns.value]) && cashLabelOf(row, nameOf(row, columns), columns) !== undefined;
  const lastSized = body.findLastIndex((row) => sizesOf(row).some(looksNumeric));
  const sized: Row[] = [];
  const unsized: Row[] = [];
  const lacking: Row[] = [];
  for (const [i, row] of body.entries()) {
    const name = nameOf(row, columns);
    // A total below the table need not keep to its columns.
    if (i > lastSized && SURE_TOTAL.test(textAt(row, 0)) && looksNumeric(name)) continue;
    const sizes = sizesOf(row);
    const isCode = looksLikeCode(name);
    const isShortName = name.length <= 30 && !name.includes(':');
    // Below the last number, text in a column of sizes is either a mistyped size, which must be refused, or the rest
    // of a note that had a comma in it.
    const isMistyped = isCode || (isShortName && sizes.some((size) => ATTEMPTED_NUMBER.test(size)));
    if ((sizes.length > 0 && (i <= lastSized || isMistyped)) || isValuedCash(row)) sized.push(row);
    else if (isCode && !cashLabelOf(row, name, columns) && row.cells.filter((cell) => cell !== '').length > 1)
      lacking.push(row);
    else if (i < lastSized || (isShortName && name !== '' && !name.endsWith('.'))) unsized.push(row);
  }
  return { sized, unsized, lacking };
}
