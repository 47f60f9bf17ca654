import type { Tag } from '../../engine/portfolio/positions';
import { Cell, textAt, type Row } from '../tables/table';
import { isMissing, looksNumeric } from '../values/number-spellings';
import { isCurrencyHeading } from '../values/units';

const LONGEST_TAG = 200;

/** Makes any text fit for a tag. Cutting it short may leave half of a surrogate pair, which is removed. */
function oneLine(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .slice(0, LONGEST_TAG)
    .replace(/\p{Cs}/gu, '')
    .trim();
}

/** A spreadsheet's error, such as #REF!, says nothing about a position. */
const isBlank = (text: string): boolean => /^(-*|#[A-Z\d/]+[!?])$/.test(text);

/** Returns the columns that become tags, which are those that hold some text. */
export function tagColumnsAmong(
  columns: readonly number[],
  headings: readonly string[],
  rows: readonly Row[],
): number[] {
  // German banks put a column headed Währung beside each sum of money.
  const isUnitOfNeighbour = (heading: string): boolean =>
    isCurrencyHeading(heading) && headings.indexOf(heading) !== headings.lastIndexOf(heading);
  const isText = (cell: Cell | undefined): boolean => !isMissing(cell) && !looksNumeric(cell) && !isBlank(String(cell));
  return columns.filter(
    (column) => !isUnitOfNeighbour(headings[column]) && rows.some(({ cells }) => isText(cells[column])),
  );
}

/** Returns a reader of a row's tags. The second column under a repeated heading is named like Remarks (2). */
export function tagReader(headings: readonly string[], columns: readonly number[]): (row: Row) => Tag[] {
  const names = columns.map((column, i) => {
    const repeat = columns.slice(0, i + 1).filter((other) => headings[other] === headings[column]).length;
    return oneLine(repeat > 1 ? `${headings[column]} (${repeat})` : headings[column]);
  });
  return (row) =>
    columns.flatMap((column, i) =>
      isBlank(textAt(row, column)) ? [] : [{ name: names[i], value: oneLine(textAt(row, column)) }],
    );
}
