import { isGiven } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { findColumns, GivenColumns, headerOf, type HoldingsColumns } from '../holdings/columns';
import { badFile } from '../problems';
import { columnNamed, plain, Table, textAt, words, type Row } from '../tables/table';
import { isMissing } from '../values/number-spellings';
import { isCurrencyHeading, splitUnit } from '../values/units';

/** A file of trades names its instruments and quantities as one of holdings does, and has these columns besides. */
export interface TradeColumns extends HoldingsColumns {
  readonly reference: number;
  readonly date: number;
  readonly cash: number;
  readonly currency: number;
  /** This is the currency of the cash, where a file gives it apart from that of the price. */
  readonly cashCurrency: number;
}

// Each list of headings is in order of preference, and is written as `plain` returns it.
const REFERENCE = [
  ...words('reference tradereference traderef ref tradeid tradeno tradenumber dealid executionid execid'),
  ...words('transactionid referencenumber referenz id'),
];
const DATE = words('tradedate date transactiondate executiondate datetime handelstag datum');
const PRICE = words('tradeprice executionprice execprice tprice cleanprice price kurs');
const CASH = words('cash netcash cashflow netamount proceeds');
const CASH_CURRENCY = words('settlementcurrency settlementccy settlecurrency settleccy cashcurrency');
const SIDE = words('action transactiontype tradetype');

const SURE_BUYS = words('buy bot bought buytocover buytoopen buytoclose kauf achat compra acquisto koop');
const SURE_SALES = words(
  'sell sld sold sellshort shortsale selltoopen selltoclose verkauf vente venta vendita verkoop',
);
/** These can also be a strategy, a rating or a country, so they count only in a column that is known to give the side. */
const BUYS = [...SURE_BUYS, ...words('b by purchase long l cover')];
const SALES = [...SURE_SALES, ...words('s sl sale short')];

function givesSide(texts: readonly string[]): boolean {
  const says = (sides: readonly string[]): boolean => texts.some((text) => sides.includes(text));
  const saysBothOnly = says(BUYS) && says(SALES) && texts.every((text) => [...BUYS, ...SALES].includes(text));
  return says(SURE_BUYS) || says(SURE_SALES) || saysBothOnly;
}

/** A column under any heading gives the side if it says buy or sell, as a sale must never pass for a purchase. */
function sideColumn(columns: TradeColumns, body: readonly Row[]): number {
  const { headings, side, instrument, key, reference } = columns;
  const named = side >= 0 ? side : columnNamed(headings, SIDE);
  if (named >= 0) return named;
  const textsIn = (column: number): string[] =>
    [...new Set(body.map((row) => plain(textAt(row, column))))].filter((text) => text !== '');
  return headings.findIndex(
    (_, column) => ![instrument, key, reference].includes(column) && givesSide(textsIn(column)),
  );
}

/** Splits the rows at their header. */
export function findTradeHeader(
  table: Table,
  given: GivenColumns,
): { header: Row; titles: Row[]; columns: TradeColumns; body: Row[] } {
  const header = headerOf(table, given);
  const titles = table.rows.filter(({ line }) => line < header.line);
  const { columns, body } = findColumns(
    header,
    table.rows.filter(({ line }) => line > header.line),
    given,
  );
  const { headings, instrument, quantity, shortQuantity } = columns;
  const names = headings.map((heading, column) => (column === instrument ? '' : splitUnit(heading).name));
  const [reference, date, headedAsPrice, cash] = [REFERENCE, DATE, PRICE, CASH].map((wanted) =>
    columnNamed(names, wanted),
  );
  const price = isGiven(given.price) ? columns.price : headedAsPrice;
  if (quantity < 0 || shortQuantity >= 0)
    throw badInput(
      'No one column gives the quantity of purchases and sales alike. If one does, give it as the quantity of columns.',
      'columns',
    );
  if (reference < 0)
    throw badFile(
      "No column is headed reference. Each trade needs its booking system's own, so that it is never booked twice.",
    );
  if (price < 0 && cash < 0)
    throw badInput('No column says what was paid. Head one cash, or give the price of columns.', 'columns');
  const currency = headings.findIndex(isCurrencyHeading);
  const cashCurrency = columnNamed(names, CASH_CURRENCY);
  const found = { ...columns, amount: -1, reference, date, price, cash, currency, cashCurrency };
  return { header, titles, body, columns: { ...found, side: sideColumn(found, body) } };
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
