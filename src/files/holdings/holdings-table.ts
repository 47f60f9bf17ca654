import { isGiven } from '../../engine/checks';
import { RiskError, unlessRefused } from '../../engine/errors';
import { PositionRequest } from '../../engine/portfolio/positions';
import { Warning } from '../../engine/warnings';
import { badFile, warnOfLines } from '../problems';
import { ReadColumn, describeColumns } from '../tables/column-roles';
import { ReadingOptions } from '../tables/read-table';
import { Table, Row, textAt, checkWidths, skippedLineWarnings } from '../tables/table';
import { dateReader } from '../values/dates';
import { DecimalMark, isNumberWith, roughNumber, isMissing } from '../values/number-spellings';
import { NumberReader, decimalMarkOf } from '../values/numbers';
import { HoldingsColumns, findColumns, checkNotRepeated, unreadColumnsOf } from './columns';
import { withCountedAmount, amountWarnings } from './counted-amount';
import { checkOneDate, derivativeFinder, thousandsWarnings, doubtWarnings } from './doubts';
import { PortfolioColumnOption, PortfolioColumn } from './portfolio-column';
import { nameOf, MAYBE_TOTAL, lacksSize, splitBySize, keyOf } from './rows';
import { Size, sizeReader } from './sizes';
import { StatedFacts, StatedFactsReader } from './stated-facts';
import { isTitleOfSide } from './statements/short-sections';
import { StatementTable } from './statements/tables';
import { tagColumnsAmong, tagReader } from './tags';
import { TermColumns, cellReaders } from './term-columns';
import { FigureReader, findTotals, totalWarnings } from './totals';

export interface FilePosition extends Omit<PositionRequest, keyof Size>, Size {
  readonly key: string;
  readonly line: number;
  readonly stated: StatedFacts;
  /** The row reads like a total, and is one unless an instrument has its name. */
  readonly mayBeTotal: boolean;
  /** This quotes a cell, such as "Strike 140", which shows that a row without terms is a derivative. */
  readonly derivativeSign?: string;
  /** A row that has been recognised as cash is in this currency. */
  readonly cashCurrency?: string;
  /** Such a row's quantity is yet to be worked out from its stated value. */
  readonly isSizedByValue?: boolean;
}

export interface HoldingsTable {
  /** A line that cannot be read is among these, with its `refusal`. `resolvePositions` throws all of them together. */
  readonly positions: readonly FilePosition[];
  /** A row without a size is the title of a section, unless an instrument has its name. */
  readonly unsized: readonly { readonly instrument: string; readonly line: number }[];
  readonly columns: readonly ReadColumn[];
  readonly warnings: readonly Warning[];
}

/** All the tables of a file share these. */
export interface FileContext {
  readonly table: Table;
  readonly titles: readonly Row[];
  readonly options: ReadingOptions & PortfolioColumnOption;
}

/** Returns the position that stands for a bad line. Any error but a refusal is a bug, and is thrown on. */
export function refusedPosition(line: number, error: unknown): FilePosition {
  if (!(error instanceof RiskError)) throw error;
  return { key: '', line, units: [], stated: {}, mayBeTotal: false, refusal: error.toRefusal() };
}

function figureReader(headings: readonly string[], mark: DecimalMark): FigureReader {
  return ({ cells, line }, column) =>
    isNumberWith(mark, cells[column]) ? new NumberReader(mark, headings[column]).read(cells[column], line) : null;
}

/** A total is known by its sum, which a bad line spoils. So a row that may be one is not blamed as well. */
function withBadLines(
  positions: readonly FilePosition[],
  rows: readonly Row[],
  lacking: readonly Row[],
  columns: HoldingsColumns,
): FilePosition[] {
  const mayBeTotal = (row: Row): boolean =>
    (row === rows.at(-1) && nameOf(row, columns) === '') || MAYBE_TOTAL.test(nameOf(row, columns));
  const isSumSpoilt = lacking.length > 0 || rows.some((row, i) => positions[i].refusal && !mayBeTotal(row));
  const refused = lacking.map((row) => refusedPosition(row.line, lacksSize(nameOf(row, columns), row.line)));
  const kept = positions.filter((_, i) => !(isSumSpoilt && mayBeTotal(rows[i])));
  return [...kept, ...refused].sort((a, b) => a.line - b.line);
}

/** Writes a row that the user has left out like "7 (ESZ4, worth 1,200.00)". */
function describeSkipped(row: Row, columns: HoldingsColumns): string {
  const value = textAt(row, columns.value) || textAt(row, columns.amount);
  const figure = roughNumber(value);
  // A workbook's sums of money are held in a form that is not meant for reading.
  const shown = /\de/.test(value) && !Number.isNaN(figure) ? String(figure) : value;
  const facts = [nameOf(row, columns), shown && `stated value ${shown}`].filter(Boolean);
  return facts.length > 0 ? `${row.line} (${facts.join(', ')})` : String(row.line);
}

/** Reads one table of holdings. `skipped` are those of its rows that the user has left out. */
export function readHoldingsTable(
  { header, body: below, given }: StatementTable,
  skipped: readonly Row[],
  { table, titles, options }: FileContext,
): HoldingsTable {
  const { columns: columnsAsHeaded, body } = findColumns(header, below, given);
  const { headings, instrument, key, quantity, shortQuantity, amount, side, price, value } = columnsAsHeaded;
  const { sized, unsized, lacking } = splitBySize(
    body.filter((row) => !isTitleOfSide(row)),
    columnsAsHeaded,
  );
  checkWidths(sized, headings.length, table.separator);

  const termColumns = new TermColumns(headings);
  const portfolioColumn = new PortfolioColumn(headings, options);
  const otherColumns = [portfolioColumn.index, ...termColumns.allColumns()];
  checkNotRepeated(columnsAsHeaded, [instrument, key, quantity < 0 ? amount : quantity, side, ...otherColumns]);
  const numberColumns = [quantity, shortQuantity, amount, ...termColumns.columnsOf('number')];
  const { mark, warnings: markWarnings } = decimalMarkOf(
    table,
    sized,
    [...numberColumns, value, price],
    options.decimalMark,
  );
  const figureAt = figureReader(headings, mark);
  const columns = withCountedAmount(columnsAsHeaded, sized, figureAt);

  // A total still counts the rows that were left out. One that has a name may yet prove to be an instrument, so only
  // those without one are dropped here.
  const summed = [...sized, ...skipped].sort((a, b) => a.line - b.line);
  const totals = findTotals(summed, columns, figureAt);
  const unnamedTotals = new Set(sized.filter((row) => totals.has(row) && isMissing(nameOf(row, columns))));
  const rows = sized.filter((row) => !unnamedTotals.has(row));
  const heldRows = rows.filter((row) => !totals.has(row));
  checkOneDate(heldRows, headings);

  const readers = cellReaders(mark, dateReader(rows, termColumns.columnsOf('date'), options.dateOrder, 'terms'));
  const unreadColumns = unreadColumnsOf(columns, [...otherColumns, price, columns.value]);
  const tagColumns = tagColumnsAmong(unreadColumns, headings, heldRows);
  const tagsOf = tagReader(headings, tagColumns);
  const sizeOf = sizeReader(columns, mark);
  const derivativeSignOf = derivativeFinder(columns);
  const statedFacts = new StatedFactsReader(columns, mark);

  const positionOf = (row: Row): FilePosition => {
    // A total that is a failed formula does no harm.
    const size = totals.has(row) ? (unlessRefused(() => sizeOf(row)) ?? { units: [] }) : sizeOf(row);
    const stated = statedFacts.read(row, size.quantity);
    const isUnnamedCash = isMissing(nameOf(row, columns)) && stated.cashLabel !== undefined;
    const name = isUnnamedCash ? (stated.cashLabel ?? '') : nameOf(row, columns);
    if (name === '') throw badFile(`Line ${row.line} has a size, but no ${headings[Math.max(instrument, key)]}.`);
    // A total may sum the columns of terms as well, and those sums are not terms.
    const terms = totals.has(row) && !termColumns.namesKind(row) ? undefined : termColumns.read(row, readers);
    return {
      ...(terms ? { terms } : { instrument: name, derivativeSign: derivativeSignOf(row) }),
      ...size,
      key: isUnnamedCash ? name : keyOf(row, columns),
      portfolio: totals.has(row) && isMissing(row.cells[portfolioColumn.index]) ? undefined : portfolioColumn.read(row),
      tags: tagsOf(row),
      line: row.line,
      stated,
      mayBeTotal: !terms && totals.has(row),
    };
  };
  const positions = rows.map((row) => {
    try {
      return positionOf(row);
    } catch (error) {
      return refusedPosition(row.line, error);
    }
  });

  const rowsWithTerms = rows.filter((_, i) => positions[i].terms);
  // Values in several currencies do not add up, and nor do those of shorts without their signs.
  const isSummable =
    new Set(positions.map(({ stated }) => stated.localCurrency ?? stated.currency).filter(isGiven)).size <= 1 &&
    side < 0 &&
    !body.some(isTitleOfSide);
  const pointsMayPartThousands = table.separator === ';' && mark === 'POINT' && !options.decimalMark;
  return {
    positions: withBadLines(positions, rows, lacking, columns),
    unsized: unsized.map((row) => ({ instrument: nameOf(row, columns), line: row.line })),
    columns: describeColumns(header.cells.map(String), {
      CODE: [instrument, key, portfolioColumn.index],
      QUANTITY: [columns.quantity, shortQuantity, side],
      AMOUNT: positions.some(
        (position) => position.amount !== undefined && !position.mayBeTotal && !position.stated.cashLabel,
      )
        ? [columns.amount]
        : [],
      VALUE: [columns.value],
      PRICE: [price],
      TERM: termColumns.allColumns(),
      CURRENCY: statedFacts.currencyColumns,
      TAG: tagColumns,
    }),
    warnings: [
      ...skippedLineWarnings({ skipped }, (row) => describeSkipped(row, columns)),
      ...portfolioColumn.warnings(heldRows),
      ...markWarnings,
      ...statedFacts.warnings(heldRows),
      ...(isSummable ? totalWarnings(summed, totals, (row) => figureAt(row, columns.value)) : []),
      ...(pointsMayPartThousands ? thousandsWarnings(heldRows, columns) : []),
      ...warnOfLines('SKIPPED', 'Totals were skipped, on lines', [...unnamedTotals]),
      ...(rowsWithTerms.length === 0 ? amountWarnings(columns) : []),
      ...doubtWarnings(titles, headings, heldRows, unreadColumns, rowsWithTerms),
    ],
  };
}
