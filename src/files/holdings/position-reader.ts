import type { Tag } from '../../domain/portfolio';
import { RiskError, unlessRefused } from '../../engine/errors';
import type { PositionRequest } from '../../engine/portfolio/positions';
import type { Warning } from '../../engine/warnings';
import { badFile } from '../problems';
import { type ReadColumn, describeColumns } from '../tables/column-roles';
import type { ReadingOptions } from '../tables/read-table';
import type { Row } from '../tables/table';
import { dateReader } from '../values/dates';
import { type DecimalMark, isMissing } from '../values/number-spellings';
import { type HoldingsColumns, checkNotRepeated, unreadColumnsOf } from './columns';
import { amountWarnings } from './counted-amount';
import { derivativeFinder, doubtWarnings } from './doubts';
import { PortfolioColumn, type PortfolioColumnOption } from './portfolio-column';
import { nameOf, keyOf } from './rows';
import { type Size, sizeReader } from './sizes';
import { type StatedFacts, StatedFactsReader } from './stated-facts';
import { tagColumnsAmong, tagReader } from './tags';
import { TermColumns, cellReaders } from './term-columns';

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

/** Returns the position that stands for a bad line. Any error but a refusal is a bug, and is thrown on. */
export function refusedPosition(line: number, error: unknown): FilePosition {
  if (!(error instanceof RiskError)) throw error;
  return { key: '', line, units: [], stated: {}, mayBeTotal: false, refusal: error.toRefusal() };
}

/** These are the rows of a table that have a size. Some read like totals, and the others are surely held. */
export interface SizedRows {
  readonly all: readonly Row[];
  readonly held: readonly Row[];
  readonly totals: ReadonlySet<Row>;
}

/** This turns the rows of one table into positions, once its columns and its decimal mark are known. */
export class PositionReader {
  private readonly termColumns: TermColumns;
  private readonly portfolioColumn: PortfolioColumn;
  private readonly statedFacts: StatedFactsReader;
  private readonly unreadColumns: readonly number[];
  private readonly tagColumns: readonly number[];
  private readonly cellReaders: ReturnType<typeof cellReaders>;
  private readonly sizeOf: (row: Row) => Size;
  private readonly tagsOf: (row: Row) => Tag[];
  private readonly derivativeSignOf: (row: Row) => string | undefined;

  constructor(
    private readonly columns: HoldingsColumns,
    private readonly rows: SizedRows,
    mark: DecimalMark,
    options: ReadingOptions & PortfolioColumnOption,
    private readonly dateColumn: number = -1,
  ) {
    const { headings, instrument, key, quantity, amount, side, price, value } = columns;
    this.termColumns = new TermColumns(headings.map((heading, column) => (column === columns.mark ? '' : heading)));
    this.portfolioColumn = new PortfolioColumn(headings, options);
    const otherColumns = [this.portfolioColumn.index, dateColumn, ...this.termColumns.allColumns()];
    checkNotRepeated(columns, [instrument, key, quantity < 0 ? amount : quantity, side, ...otherColumns]);
    const readDate = dateReader(rows.all, this.termColumns.columnsOf('date'), options.dateOrder, 'terms');
    this.cellReaders = cellReaders(mark, readDate);
    this.unreadColumns = unreadColumnsOf(columns, [...otherColumns, price, value, columns.mark]);
    this.tagColumns = tagColumnsAmong(this.unreadColumns, headings, rows.held);
    this.tagsOf = tagReader(headings, this.tagColumns);
    this.sizeOf = sizeReader(columns, mark);
    this.derivativeSignOf = derivativeFinder(columns);
    this.statedFacts = new StatedFactsReader(columns, mark);
  }

  /** A bad line gives a position with its refusal. */
  read(row: Row): FilePosition {
    try {
      return this.positionOf(row);
    } catch (error) {
      return refusedPosition(row.line, error);
    }
  }

  /** `positions` are what was read. A column of values counts as one of amounts if it has sized any of them. */
  describeColumns(header: Row, positions: readonly FilePosition[]): ReadColumn[] {
    const { instrument, key, quantity, shortQuantity, amount, side, price, value } = this.columns;
    const isSizedByAmount = (position: FilePosition): boolean =>
      position.amount !== undefined && !position.mayBeTotal && !position.stated.cashLabel;
    return describeColumns(header.cells.map(String), {
      DATE: [this.dateColumn],
      CODE: [instrument, key, this.portfolioColumn.index],
      QUANTITY: [quantity, shortQuantity, side],
      AMOUNT: positions.some(isSizedByAmount) ? [amount] : [],
      VALUE: [value],
      MARK: [this.columns.mark],
      PRICE: [price],
      TERM: this.termColumns.allColumns(),
      CURRENCY: this.statedFacts.currencyColumns,
      TAG: this.tagColumns,
    });
  }

  warnings(titles: readonly Row[]): Warning[] {
    const { held } = this.rows;
    const rowsWithTerms = held.filter((row) => this.termColumns.namesKind(row));
    return [
      ...this.portfolioColumn.warnings(held),
      ...this.statedFacts.warnings(held),
      ...(rowsWithTerms.length === 0 ? amountWarnings(this.columns) : []),
      ...doubtWarnings(titles, this.columns.headings, held, this.unreadColumns, rowsWithTerms),
    ];
  }

  private positionOf(row: Row): FilePosition {
    const { columns, termColumns, portfolioColumn } = this;
    const isTotal = this.rows.totals.has(row);
    // A total that is a failed formula does no harm.
    const size = isTotal ? (unlessRefused(() => this.sizeOf(row)) ?? { units: [] }) : this.sizeOf(row);
    const stated = this.statedFacts.read(row, size.quantity);
    const nameOfCash = isMissing(nameOf(row, columns)) ? stated.cashLabel : undefined;
    const name = nameOfCash ?? nameOf(row, columns);
    if (name === '')
      throw badFile(
        `Line ${row.line} has a size, but no ${columns.headings[Math.max(columns.instrument, columns.key)]}.`,
      );
    // A total may sum the columns of terms as well, and those sums are not terms.
    const terms = isTotal && !termColumns.namesKind(row) ? undefined : termColumns.read(row, this.cellReaders);
    // Naming the fields is many times quicker than spreading them, and a file may have 100,000 rows.
    return {
      terms,
      instrument: terms ? undefined : name,
      derivativeSign: terms ? undefined : this.derivativeSignOf(row),
      quantity: size.quantity,
      amount: size.amount,
      units: size.units,
      key: nameOfCash ?? keyOf(row, columns),
      portfolio: isTotal && isMissing(row.cells[portfolioColumn.index]) ? undefined : portfolioColumn.read(row),
      tags: this.tagsOf(row),
      line: row.line,
      stated,
      mayBeTotal: isTotal && !terms,
    };
  }
}
