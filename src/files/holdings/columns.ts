import { checkDistinct, labelled } from '../../engine/checks';
import { badFile } from '../problems';
import { columnNamed, plain, textAt, words, type Row } from '../tables/table';
import { looksNumeric } from '../values/number-spellings';
import { isCurrencyHeading, splitUnit } from '../values/units';

/** Each number is the index of a column, or −1 where the file has no such column. */
export interface HoldingsColumns {
  readonly headings: readonly string[];
  readonly instrument: number;
  readonly key: number;
  readonly quantity: number;
  readonly amount: number;
  readonly side: number;
}

// Each list of headings is in order of preference, and is written as `plain` returns it.
const INSTRUMENT = [
  ...words('instrument ticker symbol tickersymbol holdingticker stockticker code instrumentcode riskfactor securityid'),
  ...words('isin symbolisin cusip sedol ric wkn wknisin isinwkn financialinstrument security asset stock holding'),
];
/** In a file with a column headed Terms, these headings describe a position and do not give its code. */
const VAGUE_INSTRUMENT = words('id name securityname');
const QUANTITY = [
  ...words('quantity qty qtyquantity quantityheld shares sharesheld numberofshares noofshares sharesparvalue units'),
  ...words('unitsheld contracts face facevalue parvalue nominal stuck stuckzahl stucknominal anzahl menge bestand'),
  ...words('stucknom stucknominale stucke nominale aantal quantite cantidad position'),
];
/** A market value comes first, because an Amount beside it is a cost or a count. */
const AMOUNT = [
  ...words('marketvalue mktvalue mktval mktvalmarketvalue currentvalue positionvalue marktwert kurswert'),
  ...words('value mv amount exposure wert betrag'),
];
const SIDE = words('side longshort longorshort ls direction buysell buyorsell bs positionside');
/** A column with one of these headings gives the side only if a cell in it says long or short. */
const MAYBE_SIDE = words('position positiontype type');
const MOST_TITLE_ROWS = 200;

function columnsOf({ cells }: Row): HoldingsColumns {
  const headings = cells.map(String);
  // A column such as Value (%) holds weights, and so is passed over.
  const names = headings.map((heading) => (heading.includes('%') ? '' : splitUnit(heading).name));
  const hasTerms = columnNamed(names, ['terms']) >= 0;
  return {
    headings,
    instrument: columnNamed(names, hasTerms ? INSTRUMENT : [...INSTRUMENT, ...VAGUE_INSTRUMENT]),
    key: columnNamed(names, ['key']),
    quantity: columnNamed(names, hasTerms ? [...QUANTITY, 'notional'] : QUANTITY),
    amount: columnNamed(names, AMOUNT),
    side: columnNamed(names, SIDE),
  };
}

/** Returns the index of the first row that heads both a name and a size, or −1 if there is none. */
export function headerIndex(rows: readonly Row[]): number {
  return rows.slice(0, MOST_TITLE_ROWS).findIndex((row) => {
    const { instrument, key, quantity, amount } = columnsOf(row);
    return (instrument >= 0 || key >= 0) && (quantity >= 0 || amount >= 0);
  });
}

/** Looks at the cells where a heading is not enough: Position may hold a quantity, a side or the row's number. */
function confirmedByCells(columns: HoldingsColumns, body: readonly Row[]): HoldingsColumns {
  const { headings, quantity, amount } = columns;
  const longOrShort = headings.findIndex(
    (heading, column) =>
      MAYBE_SIDE.includes(plain(heading)) && body.some((row) => /^(long|short)$/i.test(textAt(row, column))),
  );
  const side = columns.side >= 0 ? columns.side : longOrShort;
  if (quantity === side && amount >= 0) return { ...columns, side, quantity: -1 };
  const numbers = body.map(({ cells }) => cells[quantity]).filter(looksNumeric);
  const countsRows = numbers.length > 1 && numbers.every((cell, i) => Number(cell) === i + 1);
  if (plain(headings[quantity] ?? '') === 'position' && countsRows)
    throw badFile(`${headings[quantity]} seems to number the rows. Remove it, or head it Quantity if it is one.`);
  return { ...columns, side };
}

/** Removes the word after a count, so that 100 shares or 100 St. becomes 100. */
function withBareCount(row: Row, column: number): Row {
  const [, count] = /^(.*\d) ?(?:st|stk|stück|shares?|shs|units?)\.?$/i.exec(textAt(row, column)) ?? [];
  return count ? { ...row, cells: row.cells.with(column, count) } : row;
}

/** Splits the rows at their header. A header that is repeated further down is left out. */
export function findHeader(rows: readonly Row[]): { titles: Row[]; columns: HoldingsColumns; body: Row[] } {
  const headerAt = headerIndex(rows);
  if (headerAt < 0) throw badFile('No header was found. Head one column instrument, and another quantity or amount.');
  const columns = columnsOf(rows[headerAt]);
  // German banks put a column headed Währung beside each sum of money.
  checkDistinct(
    labelled('file', 'the header'),
    columns.headings.filter((heading) => heading !== '' && !isCurrencyHeading(heading)),
  );
  const body = rows
    .slice(headerAt + 1)
    .filter(({ cells }) => cells.join() !== rows[headerAt].cells.join())
    .map((row) => withBareCount(row, columns.quantity));
  return { titles: rows.slice(0, headerAt), columns: confirmedByCells(columns, body), body };
}

/** Returns the headed columns that give neither a name, a size nor a side, and are not among the others. */
export function unreadColumnsOf(columns: HoldingsColumns, otherColumns: readonly number[]): number[] {
  const { headings, instrument, key, quantity, amount, side } = columns;
  const read = [instrument, key, quantity, amount, side, ...otherColumns];
  return [...headings.keys()].filter((column) => headings[column] !== '' && !read.includes(column));
}
