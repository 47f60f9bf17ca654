import { BadRows, FILE } from '../../engine/bad-rows';
import { isGiven, type Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { wholeCurrency } from '../../engine/market/currencies';
import type { Day } from '../../engine/market/time/days';
import type { Warning } from '../../engine/warnings';
import type { TradeRequest } from '../../store/books/booking';
import { checkNotRepeated, unreadColumnsOf } from '../holdings/columns';
import { derivativeFinder, doubtWarnings } from '../holdings/doubts';
import { PortfolioColumn } from '../holdings/portfolio-column';
import { sheetWithHeader, type PositionsFileOptions } from '../holdings/positions-file';
import { keyOf, nameOf, SURE_TOTAL } from '../holdings/rows';
import { tagColumnsAmong, tagReader } from '../holdings/tags';
import { cellReaders, TermColumns } from '../holdings/term-columns';
import { badFile, warnOfLines, warnOfPlaces } from '../problems';
import { ReadColumn, describeColumns } from '../tables/column-roles';
import { readTable } from '../tables/read-table';
import { checkWidths, plain, skippedLineWarnings, textAt, type Row } from '../tables/table';
import type { Upload } from '../tables/upload';
import { looksLikeDate } from '../values/date-spellings';
import { dateReader } from '../values/dates';
import { isMissing, looksNumeric, type DecimalMark } from '../values/number-spellings';
import { decimalMarkOf, NumberReader } from '../values/numbers';
import { shiftOf, splitUnit, unitNamed } from '../values/units';
import { findTradeHeader, signedQuantity, type TradeColumns } from './trade-columns';

export interface TradesFileOptions extends PositionsFileOptions {
  /** This is the date of the trades that have none of their own. */
  readonly date?: Maybe<Day>;
}

export interface FileTrade extends TradeRequest {
  readonly line: number;
  readonly portfolio?: string;
  /** These are the currencies, or signs such as $, in which the file says that the price or the cash is. */
  readonly units: readonly string[];
  /** This quotes a cell, such as "Strike 140", which shows that a row without terms is a derivative. */
  readonly derivativeSign?: string;
}

export interface TradesFile {
  readonly trades: readonly FileTrade[];
  readonly columns: readonly ReadColumn[];
  readonly warnings: readonly Warning[];
}

/** A note has at most one cell, and a total has a label but no instrument. */
function isTrade(row: Row, columns: TradeColumns): boolean {
  const filled = row.cells.filter((cell) => cell !== '').map(String);
  const name = nameOf(row, columns);
  const isTotal =
    filled.some((cell) => SURE_TOTAL.test(cell)) && (name === '' || textAt(row, columns.reference) === '');
  const isNote = name === '' ? !filled.some(looksNumeric) : filled.length === 1;
  return !isTotal && !isNote;
}

function readQuantity(row: Row, columns: TradeColumns, mark: DecimalMark): number {
  const heading = columns.headings[columns.quantity];
  const numbers = new NumberReader(mark, heading);
  const written = numbers.read(row.cells[columns.quantity], row.line);
  if (written === null || numbers.hasPercentSigns)
    throw badFile(`Line ${row.line} has no number of units under ${heading}.`);
  return signedQuantity(row, columns, written);
}

/** The price comes first, because a column of amounts may lack its signs, or give a future's notional. */
function readConsideration(
  row: Row,
  columns: TradeColumns,
  mark: DecimalMark,
): Pick<FileTrade, 'price' | 'cash' | 'units'> {
  const column = isMissing(row.cells[columns.price]) ? columns.cash : columns.price;
  if (isMissing(row.cells[column])) throw badFile(`Line ${row.line} has neither a price nor cash.`);
  const heading = columns.headings[column];
  const statedForCash = column === columns.cash ? textAt(row, columns.cashCurrency) : '';
  const stated = statedForCash || textAt(row, columns.currency);
  const currency =
    splitUnit(heading).unit.currency ?? (isMissing(stated) ? undefined : (unitNamed(stated)?.currency ?? stated));
  const numbers = new NumberReader(mark, heading, shiftOf({ currency }));
  const value = numbers.read(row.cells[column], row.line);
  if (numbers.hasPercentSigns)
    throw badFile(`Line ${row.line}: ${heading} is a percentage. Give a bond's price per 100, without the sign.`);
  const units = [...numbers.units, ...(currency ? [wholeCurrency(currency)] : [])];
  return column === columns.price ? { price: value, units } : { cash: value, units };
}

function checkStands(row: Row): void {
  const status = row.cells.find((cell) => /^(cancell?ed|cxld?|rejected|void(ed)?|storniert)$/i.test(String(cell)));
  if (status)
    throw badFile(
      `Line ${row.line} says ${status}. Remove it, and cancel the trade with cancelTrade if it was booked.`,
    );
}

/**
 * A purchase seldom brings in cash. Its sign is believed only under the heading Cash, and not in a file that gives
 * sides in place of signs.
 */
function signWarnings(trades: readonly FileTrade[], { headings, cash, side }: TradeColumns): Warning[] {
  const doubtful = trades.filter((trade) => trade.quantity * (trade.cash ?? 0) > 0);
  const isUnsigned = side >= 0 && trades.every((trade) => (trade.cash ?? 0) >= 0);
  if (doubtful.length > 0 && (isUnsigned || plain(splitUnit(headings[cash]).name) !== 'cash'))
    throw badFile(
      `Line ${doubtful[0].line}: ${headings[cash]} has the sign of the quantity. Give what is paid as negative, or give a price.`,
    );
  return warnOfLines('ASSUMED_FORMAT', 'A purchase brings in cash, or a sale costs some, on lines', doubtful);
}

/** A column that was not understood may have held the side or the date. */
function assumptionWarnings(
  trades: readonly FileTrade[],
  { headings, side, date }: TradeColumns,
  { ofText, ofDates }: { ofText: readonly number[]; ofDates: readonly number[] },
): Warning[] {
  const headingsIf = (isAssumed: boolean, columns: readonly number[]): string[] =>
    isAssumed ? columns.map((column) => headings[column]) : [];
  return [
    ...warnOfPlaces(
      'ASSUMED_FORMAT',
      'No column is headed side and no quantity is negative, so every trade is a purchase, whatever these columns say',
      headingsIf(side < 0 && trades.every(({ quantity }) => quantity >= 0), ofText),
    ),
    ...warnOfPlaces(
      'ASSUMED_FORMAT',
      'No column is headed date, so every trade has the date that was given, whatever these columns say',
      headingsIf(date < 0, ofDates),
    ),
  ];
}

/** Reads a file of trades. A file that has a header and no trades is that of a quiet day. */
export function readTradesFile(upload: Upload, options: TradesFileOptions): TradesFile {
  const table = readTable(upload, options, sheetWithHeader(options));
  const { header, titles, columns, body } = findTradeHeader(table, options.columns ?? {});
  const { headings, instrument, key, side, reference, date, quantity, price, cash, currency, cashCurrency } = columns;
  if (date < 0 && !isGiven(options.date))
    throw badInput('No column is headed date. Add one, or give the date of all the trades.', 'date');
  const rows = body.filter((row) => isTrade(row, columns));
  checkWidths(rows, headings.length, table.separator);

  // A future has a term called price too, which a file can give only beside a column headed Trade price.
  const termColumns = new TermColumns(headings.map((heading, column) => (column === price ? '' : heading)));
  const numberColumns = [quantity, price, cash, ...termColumns.columnsOf('number')];
  const { mark, warnings: markWarnings } = decimalMarkOf(table, rows, numberColumns, options.decimalMark);
  const readers = cellReaders(
    mark,
    dateReader(rows, [date, ...termColumns.columnsOf('date')], options.dateOrder, 'terms'),
  );
  const portfolioColumn = new PortfolioColumn(headings, options);
  const otherColumns = [
    reference,
    date,
    price,
    cash,
    currency,
    cashCurrency,
    portfolioColumn.index,
    ...termColumns.allColumns(),
  ];
  checkNotRepeated(columns, [instrument, key, quantity, side, ...otherColumns.filter((column) => column !== currency)]);
  const unreadColumns = unreadColumnsOf(columns, otherColumns);
  // A settlement date says nothing of the position that would get it as a tag.
  const dateColumns = unreadColumns.filter((column) => rows.some(({ cells }) => looksLikeDate(cells[column])));
  const tagColumns = tagColumnsAmong(unreadColumns, headings, rows).filter((column) => !dateColumns.includes(column));
  const tagsOf = tagReader(headings, tagColumns);
  const derivativeSignOf = derivativeFinder(columns);

  const dateOf = (row: Row): Day => {
    const day = isMissing(row.cells[date]) ? options.date : readers.date(row.cells[date], row.line);
    if (!isGiven(day)) throw badFile(`Line ${row.line} has nothing under ${headings[date]}.`);
    return day;
  };
  const tradeOf = (row: Row): FileTrade => {
    checkStands(row);
    if (nameOf(row, columns) === '') throw badFile(`Line ${row.line} does not say what was traded.`);
    if (textAt(row, reference) === '') throw badFile(`Line ${row.line} has nothing under ${headings[reference]}.`);
    const terms = termColumns.read(row, readers);
    return {
      ...(terms ? { terms } : { instrument: nameOf(row, columns), derivativeSign: derivativeSignOf(row) }),
      ...readConsideration(row, columns, mark),
      reference: textAt(row, reference),
      date: dateOf(row),
      key: keyOf(row, columns),
      quantity: readQuantity(row, columns, mark),
      portfolio: portfolioColumn.read(row),
      tags: tagsOf(row),
      line: row.line,
    };
  };
  const trades = new BadRows(FILE).map(rows, tradeOf, ({ line }) => line);

  const isPassedOver = rows.some(({ cells }) => !isMissing(cells[price]) && !isMissing(cells[cash]));
  const ignoredColumns = [
    ...(isPassedOver ? [cash] : []),
    ...unreadColumns.filter((column) => !tagColumns.includes(column)),
  ];
  return {
    trades,
    columns: describeColumns(header.cells.map(String), {
      DATE: [date],
      CODE: [reference, instrument, key, portfolioColumn.index],
      QUANTITY: [quantity, side],
      PRICE: [price],
      AMOUNT: trades.some((trade) => isGiven(trade.cash)) ? [cash] : [],
      CURRENCY: [currency, cashCurrency],
      TERM: termColumns.allColumns(),
      TAG: tagColumns,
    }),
    warnings: [
      ...table.warnings,
      ...skippedLineWarnings(table),
      ...markWarnings,
      ...portfolioColumn.warnings(rows),
      ...signWarnings(trades, columns),
      ...assumptionWarnings(trades, columns, { ofText: tagColumns, ofDates: dateColumns }),
      ...warnOfLines(
        'SKIPPED',
        'Totals and notes were skipped, on lines',
        body.filter((row) => !isTrade(row, columns)),
      ),
      ...warnOfPlaces(
        'SKIPPED',
        "These columns were not used, so no fee in them is part of a trade's cash",
        ignoredColumns.map((column) => headings[column]),
      ),
      ...doubtWarnings(
        titles,
        headings,
        rows,
        tagColumns,
        rows.filter((_, i) => trades[i].terms),
      ),
    ],
  };
}
