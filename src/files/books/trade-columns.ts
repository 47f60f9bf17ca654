import { findHeader, type HoldingsColumns } from '../holdings/columns';
import { badFile } from '../problems';
import { columnNamed, plain, textAt, words, type Row } from '../tables/table';
import { isMissing } from '../values/number-spellings';
import { isCurrencyHeading, splitUnit } from '../values/units';

/** A file of trades names its instruments and quantities as one of holdings does, and has these columns besides. */
export interface TradeColumns extends HoldingsColumns {
  readonly reference: number;
  readonly date: number;
  readonly price: number;
  readonly cash: number;
  readonly currency: number;
}

// Each list of headings is in order of preference, and is written as `plain` returns it.
const REFERENCE = [
  ...words('reference tradereference traderef ref tradeid tradeno tradenumber dealid executionid execid'),
  ...words('transactionid referencenumber referenz id'),
];
const DATE = words('tradedate date transactiondate executiondate datetime handelstag datum');
const PRICE = words('tradeprice executionprice execprice tprice cleanprice price kurs');
const CASH = words('cash netcash cashflow netamount proceeds');
const SIDE = words('action transactiontype tradetype');

const BUYS = words('buy b bot bought purchase long l cover buytocover buytoopen buytoclose kauf');
const SALES = words('sell s sld sold sale short sellshort shortsale selltoopen selltoclose verkauf');

/** A column under any heading gives the side if it says nothing but buy and sell, as a sale must never pass for a purchase. */
function sideColumn({ headings, side, instrument, key }: HoldingsColumns, body: readonly Row[]): number {
  const named = side >= 0 ? side : columnNamed(headings, SIDE);
  if (named >= 0) return named;
  return headings.findIndex((_, column) => {
    const texts = [...new Set(body.map((row) => plain(textAt(row, column))))].filter((text) => text !== '');
    const isSide = (text: string): boolean => BUYS.includes(text) || SALES.includes(text);
    return column !== instrument && column !== key && texts.every(isSide) && texts.some((text) => text.length > 1);
  });
}

/** Splits the rows at their header. */
export function findTradeHeader(rows: readonly Row[]): { titles: Row[]; columns: TradeColumns; body: Row[] } {
  const { titles, columns, body } = findHeader(rows);
  const { headings, instrument, quantity } = columns;
  const names = headings.map((heading, column) => (column === instrument ? '' : splitUnit(heading).name));
  const [reference, date, price, cash] = [REFERENCE, DATE, PRICE, CASH].map((wanted) => columnNamed(names, wanted));
  if (quantity < 0) throw badFile('No column gives the quantity. Head one quantity.');
  if (reference < 0)
    throw badFile(
      "No column is headed reference. Each trade needs its booking system's own, so that it is never booked twice.",
    );
  if (price < 0 && cash < 0) throw badFile('No column says what was paid. Head one price, or one cash.');
  const currency = headings.findIndex(isCurrencyHeading);
  const side = sideColumn(columns, body);
  return { titles, body, columns: { ...columns, amount: -1, side, reference, date, price, cash, currency } };
}

/** Returns the quantity with the sign of its side. */
export function signedQuantity(row: Row, { side, headings }: TradeColumns, quantity: number): number {
  const text = textAt(row, side);
  if (side < 0 || (isMissing(text) && quantity <= 0)) return quantity;
  if (SALES.includes(plain(text))) return 0 - Math.abs(quantity);
  if (!BUYS.includes(plain(text)))
    throw badFile(`Line ${row.line}: ${headings[side]} must be buy or sell, but is ${text || 'empty'}.`);
  if (quantity < 0) throw badFile(`Line ${row.line} is ${text}, but its quantity is negative.`);
  return quantity;
}
