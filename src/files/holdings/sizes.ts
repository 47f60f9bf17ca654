// These functions work out how large a position is, and whether it is long or short.
import { badFile } from '../problems';
import { plain, textAt, type Row } from '../tables/table';
import { DecimalMark, isMissing, roughNumber } from '../values/number-spellings';
import { NumberReader } from '../values/numbers';
import { splitUnit, isCurrencyHeading, unitNamed } from '../values/units';
import type { HoldingsColumns } from './columns';

const SIGNS = new Map(Object.entries({ long: 1, l: 1, buy: 1, b: 1, short: -1, s: -1, sell: -1 }));
/** Fidelity's column Type says Cash, Margin or Short. The first two leave the sign to the size. */
const ACCOUNT_TYPE = /^(cash|margin)$/i;
/** This matches the heading of a column that holds only short positions. */
const SHORT_SIZE = /^(short(quantity|qty|shares|units|position|(market)?value|mv)?|(quantity|qty|shares)short)$/;

function signOf(row: Row, { side, headings }: HoldingsColumns, size: number): number {
  const text = textAt(row, side);
  const sign = isMissing(text) || ACCOUNT_TYPE.test(text) ? Math.sign(size) : SIGNS.get(plain(text));
  if (sign === undefined) throw badFile(`Line ${row.line}: ${headings[side]} must be long or short, but is ${text}.`);
  if (sign > 0 && size < 0) throw badFile(`Line ${row.line} is ${text}, but its size is negative.`);
  return sign;
}

export interface Size {
  readonly quantity?: number;
  readonly amount?: number;
  /** These are the currencies, or signs such as $, in which the file says that the amount is. */
  readonly units: readonly string[];
}

/** Returns a reader of a row's quantity or, failing that, of its amount. A row of cash may have neither. */
export function sizeReader(columns: HoldingsColumns, mark: DecimalMark): (row: Row) => Size {
  const { headings, quantity, shortQuantity, amount } = columns;
  const headedCurrency = splitUnit(headings[amount] ?? '').unit.currency ?? /\$/.exec(headings[amount] ?? '')?.[0];
  const allCurrencyColumns = [...headings.keys()].filter((column) => isCurrencyHeading(headings[column]));
  // German banks put a column headed Währung after each sum of money.
  const currencyColumns = allCurrencyColumns.includes(amount + 1) ? [amount + 1] : allCurrencyColumns;
  const otherShortColumns = [...headings.keys()].filter(
    (column) => column !== shortQuantity && SHORT_SIZE.test(plain(headings[column])) && !headings[column].includes('%'),
  );
  const read = (row: Row, column: number): { size: number; units: string[] } => {
    const numbers = new NumberReader(mark, headings[column]);
    const size = numbers.read(row.cells[column], row.line) ?? 0;
    if (numbers.hasPercentSigns)
      throw badFile(`Line ${row.line}: ${headings[column]} is a percentage. Give a quantity or an amount.`);
    return { size, units: [...numbers.units] };
  };
  const signed = (row: Row, size: number): number => {
    const sign = signOf(row, columns, size);
    const isListedAsShort = otherShortColumns.some((column) => Math.abs(roughNumber(row.cells[column])) > 0);
    if (isListedAsShort && sign >= 0 && columns.side < 0 && shortQuantity < 0)
      throw badFile(
        `Line ${row.line} is listed as short, but its size is not negative. Give net sizes with their signs, or a column headed Side.`,
      );
    return sign * Math.abs(size);
  };
  return (row) => {
    if (!isMissing(row.cells[quantity]) || !isMissing(row.cells[shortQuantity])) {
      const net = read(row, quantity).size - Math.abs(read(row, shortQuantity).size);
      return { quantity: signed(row, net), units: [] };
    }
    if (isMissing(row.cells[amount])) return { units: [] };
    const { size, units } = read(row, amount);
    const texts = currencyColumns.map((column) => textAt(row, column)).filter((text) => !isMissing(text));
    const stated = headedCurrency ? [headedCurrency] : texts.map((text) => unitNamed(text)?.currency ?? text);
    return { amount: signed(row, size), units: [...units, ...stated] };
  };
}
