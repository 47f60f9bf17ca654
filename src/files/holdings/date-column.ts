// A file of holdings may repeat their date in a column.

import type { Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { type Day, formatDay } from '../../engine/market/time/days';
import type { ReadingOptions } from '../tables/read-table';
import { words, type Row, columnNamed, textAt } from '../tables/table';
import { dateReader } from '../values/dates';

export interface DateColumnOption {
  /** With this, the column dates the holdings. Without it, the column is a tag like any other. */
  readonly readDate?: Maybe<boolean>;
}

export interface StatedDate {
  readonly column: number;
  readonly heading: string;
  readonly day: Day;
}

const DATE_HEADINGS = words('date asof asofdate positiondate reportdate datum stichtag');

/** Returns the date that the rows state, if that is asked for. Rows that differ in their date are always refused. */
export function statedDateOf(
  rows: readonly Row[],
  headings: readonly string[],
  { readDate, dateOrder }: DateColumnOption & ReadingOptions,
): StatedDate | undefined {
  const column = columnNamed(headings, DATE_HEADINGS);
  const dated = rows.filter((row) => textAt(row, column) !== '');
  if (dated.length === 0) return undefined;
  const [first] = dated;
  const other = dated.find((row) => textAt(row, column) !== textAt(first, column));
  if (other)
    throw badInput(
      `Lines ${first.line} and ${other.line} differ under ${headings[column]}, as in a list of trades. Give the holdings of one date, or give columns, with that one to ignore.`,
      'columns',
    );
  // A date on only some of the rows is that of something else, such as a purchase.
  if (!readDate || dated.length < rows.length) return undefined;
  const day = dateReader([first], [column], dateOrder, 'terms')(first.cells[column], first.line);
  return { column, heading: headings[column], day };
}

/** Returns the date from which the holdings are in force. The file and the user must agree on it. */
export function agreedDate(given: Maybe<Day>, stated: readonly StatedDate[]): Day | null {
  const day = given ?? stated.at(0)?.day ?? null;
  const other = stated.find((date) => date.day !== day);
  if (day === null || !other) return day;
  throw badInput(
    `The column ${other.heading} says ${formatDay(other.day)}, but the holdings would be in force from ${formatDay(day)}. Correct the date, or give columns, with that one to ignore.`,
    'date',
  );
}
