import { isGiven, Maybe } from '../../engine/checks';
import { unlessRefused, badInput } from '../../engine/errors';
import { columnsMeant, givenColumn, checkOneRoleEach, isColumnNumber, listOfHeadings } from '../tables/column-roles';
import { plain, Table, textAt, UNCALCULATED, type Row } from '../tables/table';
import { looksNumeric } from '../values/number-spellings';
import { splitUnit } from '../values/units';
import {
  VAGUE_INSTRUMENT_HEADINGS,
  OTHER_INSTRUMENT_HEADINGS,
  INSTRUMENT_HEADINGS,
  QUANTITY_HEADINGS,
  SHORT_QUANTITY_HEADINGS,
  AMOUNT_HEADINGS,
  SIDE_HEADINGS,
  PRICE_HEADINGS,
  VALUE_HEADINGS,
  MAYBE_SIDE_HEADINGS,
} from './headings';
import { withPendingActivity } from './statements/cash-labels';

/** The user names these columns by their headings, or by numbers such as #3. */
export interface GivenColumns {
  readonly instrument?: Maybe<string>;
  readonly quantity?: Maybe<string>;
  readonly amount?: Maybe<string>;
  readonly price?: Maybe<string>;
  readonly value?: Maybe<string>;
  readonly mark?: Maybe<string>;
  readonly ignore?: Maybe<readonly string[]>;
}

const GIVEN_ROLES = ['instrument', 'quantity', 'amount', 'price', 'value', 'mark'] as const;

/** Each number is the index of a column, or −1 where the file has no such column. */
export interface HoldingsColumns {
  /** The heading of a column that is to be ignored is empty here. */
  readonly headings: readonly string[];
  /** The user has named these columns. */
  readonly given: readonly number[];
  readonly instrument: number;
  readonly key: number;
  readonly quantity: number;
  readonly shortQuantity: number;
  readonly amount: number;
  readonly side: number;
  /** The price and the value only serve to check a row. */
  readonly price: number;
  readonly value: number;
  /** These prices are kept as the positions' marks. Only the user can name such a column. */
  readonly mark: number;
}

const MOST_TITLE_ROWS = 200;

/** Finds each column by its heading. `body` lets a column of numbers win over one of text under a like heading. */
function columnsByHeading(header: Row, body: readonly Row[], given: GivenColumns): HoldingsColumns {
  const written = header.cells.map(String);
  const ignored = (given.ignore ?? []).flatMap((heading) => {
    const meant = columnsMeant(written, heading);
    return meant.length > 0 ? meant : givenColumn(written, heading, 'one to ignore');
  });
  const named = new Map(
    GIVEN_ROLES.flatMap((role) =>
      isGiven(given[role]) ? [[role, givenColumn(written, given[role], role)] as const] : [],
    ),
  );
  const mark = named.get('mark') ?? -1;
  // Marks are prices too, and so check their rows unless the user names other prices for that.
  if (mark >= 0 && (named.get('price') ?? mark) === mark) {
    named.delete('mark');
    named.set('price', mark);
  }
  checkOneRoleEach(written, [...named.values(), ...new Set(ignored)]);
  const headings = written.map((heading, column) => (ignored.includes(column) ? '' : heading));
  // A column such as Value (%) holds weights, and so is passed over.
  const names = headings.map((heading) => (heading.includes('%') ? '' : plain(splitUnit(heading).name)));
  const taken = new Set(named.values());
  const free = (wanted: readonly string[]): number[] =>
    wanted.flatMap((name) => [...names.keys()].filter((column) => names[column] === name && !taken.has(column)));
  const first = (wanted: readonly string[]): number => free(wanted).at(0) ?? -1;
  const withNumbers = (wanted: readonly string[]): number | undefined =>
    free(wanted).find((column) =>
      body.some(({ cells }) => looksNumeric(cells[column]) || cells[column] === UNCALCULATED),
    );

  const hasTerms = names.includes('terms');
  const vague = hasTerms ? [] : [...VAGUE_INSTRUMENT_HEADINGS, ...OTHER_INSTRUMENT_HEADINGS];
  const key = first(['key']);
  const instrument = named.get('instrument') ?? first([...INSTRUMENT_HEADINGS, ...vague]);
  taken.add(instrument);
  // A user who names only an amount wants the rows sized by it.
  const headedAsQuantity = named.has('amount') ? -1 : first([...QUANTITY_HEADINGS, ...(hasTerms ? ['notional'] : [])]);
  const quantity = named.get('quantity') ?? headedAsQuantity;
  return {
    headings,
    given: [...named.values()],
    instrument,
    key,
    quantity,
    // Beside a plain Quantity, which may be net or gross, a column of shorts is not netted.
    shortQuantity: /long/.test(names[quantity] ?? '') ? first(SHORT_QUANTITY_HEADINGS) : -1,
    amount: named.get('amount') ?? withNumbers(AMOUNT_HEADINGS) ?? first(AMOUNT_HEADINGS),
    side: first(SIDE_HEADINGS),
    // Beside Terms, a column headed Price is the term of a future.
    price: named.get('price') ?? withNumbers(PRICE_HEADINGS.filter((name) => !hasTerms || name !== 'price')) ?? -1,
    value: named.get('value') ?? withNumbers(VALUE_HEADINGS) ?? -1,
    mark,
  };
}

/** Says whether a row heads both a name and a size, and has every heading that the user has given. */
export function isHeader(row: Row, given: GivenColumns = {}): boolean {
  const columns = unlessRefused(() => columnsByHeading(row, [], given));
  return columns !== null && namesAndSizes(columns);
}

const namesAndSizes = ({ instrument, key, quantity, amount }: HoldingsColumns): boolean =>
  (instrument >= 0 || key >= 0) && (quantity >= 0 || amount >= 0);

export const firstHeader = (rows: readonly Row[], given?: GivenColumns): Row | undefined =>
  rows.slice(0, MOST_TITLE_ROWS).find((row) => isHeader(row, given));

/** Returns the row that is likeliest to be a header, whatever it says: the first of those with the most cells. */
function widestRow(rows: readonly Row[]): Row {
  const widthOf = ({ cells }: Row): number => cells.filter((cell) => cell !== '').length;
  return rows.slice(0, MOST_TITLE_ROWS).reduce((widest, row) => (widthOf(row) > widthOf(widest) ? row : widest));
}

/** Returns the header of a table. One that has none, and whose columns are given by number, gets an empty one. */
export function headerOf({ rows, header }: Pick<Table, 'rows' | 'header'>, given: GivenColumns): Row {
  if (header) return header;
  const namesByHeading = GIVEN_ROLES.some((role) => isGiven(given[role]) && !isColumnNumber(given[role]));
  const isByNumbers = !namesByHeading && isGiven(given.instrument) && isGiven(given.quantity ?? given.amount);
  if (!isByNumbers) return firstHeader(rows, given) ?? widestRow(rows);
  const widest = widestRow(rows);
  return widest.cells.some(looksNumeric) ? { line: 0, cells: widest.cells.map(() => '') } : widest;
}

/** Looks at the cells where a heading is not enough: Position may hold a quantity, a side or the row's number. */
function confirmedByCells(columns: HoldingsColumns, body: readonly Row[]): HoldingsColumns {
  const { headings, quantity, amount, given } = columns;
  const longOrShort = headings.findIndex(
    (heading, column) =>
      MAYBE_SIDE_HEADINGS.includes(plain(heading)) && body.some((row) => /^(long|short)$/i.test(textAt(row, column))),
  );
  const side = columns.side >= 0 ? columns.side : longOrShort;
  if (quantity === side && amount >= 0) return { ...columns, side, quantity: -1 };
  const numbers = body.map(({ cells }) => cells[quantity]).filter(looksNumeric);
  const countsRows = numbers.length > 1 && numbers.every((cell, i) => Number(cell) === i + 1);
  if (plain(headings[quantity] ?? '') === 'position' && countsRows && !given.includes(quantity))
    throw badInput(
      `${headings[quantity]} seems to number the rows. Give columns, with the quantity or the amount to read.`,
      'columns',
    );
  return { ...columns, side };
}

/** Removes the word after a count, so that 100 shares or 100 St. becomes 100. */
function withBareCount(row: Row, column: number): Row {
  const [, count] = /^(.*\d) ?(?:st|stk|stück|shares?|shs|units?)\.?$/i.exec(textAt(row, column)) ?? [];
  return count ? { ...row, cells: row.cells.with(column, count) } : row;
}

/** Finds the columns under a header, and returns the rows below it without any repeat of the header. */
export function findColumns(
  header: Row,
  below: readonly Row[],
  given: GivenColumns,
): { columns: HoldingsColumns; body: Row[] } {
  const columns = columnsByHeading(header, below, given);
  if (!namesAndSizes(columns))
    throw badInput(
      `No header was found that names an instrument and a quantity or an amount. Line ${header.line} has ${listOfHeadings(columns.headings)}. Give columns to say which is which, or headerLine if the headings are elsewhere.`,
      'columns',
    );
  const headerText = header.cells.join();
  const body = below
    .filter(({ cells }) => cells.join() !== headerText)
    .map((row) => withPendingActivity(withBareCount(row, columns.quantity), columns));
  return { columns: confirmedByCells(columns, body), body };
}

/** A heading may be repeated, unless its column is read and the user has not said which one is meant. */
export function checkNotRepeated({ headings, given }: HoldingsColumns, readColumns: readonly number[]): void {
  for (const column of readColumns.filter((each) => each >= 0 && !given.includes(each))) {
    const other = headings.findIndex((heading, i) => i !== column && heading === headings[column]);
    if (other >= 0)
      throw badInput(
        `${headings[column]} is repeated in the header. Give columns, with #${column + 1} or #${other + 1} as one to ignore.`,
        'columns',
      );
  }
}

/** Returns the headed columns that give neither a name, a size nor a side, and are not among the others. */
export function unreadColumnsOf(columns: HoldingsColumns, otherColumns: readonly number[]): number[] {
  const { headings, instrument, key, quantity, shortQuantity, amount, side } = columns;
  const read = [instrument, key, quantity, shortQuantity, amount, side, ...otherColumns];
  return [...headings.keys()].filter((column) => headings[column] !== '' && !read.includes(column));
}
