import { isGiven } from '../../engine/checks';
import { unlessRefused } from '../../engine/errors';
import type { Warning } from '../../engine/warnings';
import { warnOfLines } from '../problems';
import type { ReadColumn } from '../tables/column-roles';
import type { ReadingOptions } from '../tables/read-table';
import { type Table, type Row, textAt, checkWidths, skippedLineWarnings } from '../tables/table';
import { type DecimalMark, isNumberWith, roughNumber, isMissing } from '../values/number-spellings';
import { NumberReader, decimalMarkOf } from '../values/numbers';
import { type HoldingsColumns, findColumns } from './columns';
import { withCountedAmount } from './counted-amount';
import { type StatedDate, type DateColumnOption, statedDateOf } from './date-column';
import { thousandsWarnings } from './doubts';
import type { PortfolioColumnOption } from './portfolio-column';
import { type FilePosition, refusedPosition, PositionReader } from './position-reader';
import { nameOf, MAYBE_TOTAL, lacksSize, splitBySize } from './rows';
import { isTitleOfSide } from './statements/short-sections';
import type { StatementTable } from './statements/tables';
import { TermColumns } from './term-columns';
import { type FigureReader, findTotals, totalWarnings } from './totals';

export interface HoldingsTable {
  /** A line that cannot be read is among these, with its `refusal`. `resolvePositions` throws all of them together. */
  readonly positions: readonly FilePosition[];
  /** A row without a size is the title of a section, unless an instrument has its name. */
  readonly unsized: readonly { readonly instrument: string; readonly line: number }[];
  /** Each table that has a column of dates states one, if the options ask for it. */
  readonly statedDates: readonly StatedDate[];
  readonly columns: readonly ReadColumn[];
  readonly warnings: readonly Warning[];
}

/** All the tables of a file share these. */
export interface FileContext {
  readonly table: Table;
  readonly titles: readonly Row[];
  readonly options: ReadingOptions & PortfolioColumnOption & DateColumnOption;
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

/** Writes a row that the user has left out like "7 (ESZ4, stated value 1,200.00)". */
function describeSkipped(row: Row, columns: HoldingsColumns): string {
  const value = textAt(row, columns.value) || textAt(row, columns.amount);
  const figure = roughNumber(value);
  // A workbook's sums of money are held in a form that is not meant for reading.
  const shown = /\de/.test(value) && !Number.isNaN(figure) ? String(figure) : value;
  const facts = [nameOf(row, columns), shown && `stated value ${shown}`].filter(Boolean);
  return facts.length > 0 ? `${row.line} (${facts.join(', ')})` : String(row.line);
}

/** A price that could be read in two ways only serves as a check, and so is no reason to refuse the file. */
function decimalsOf(
  { headings, quantity, shortQuantity, amount, price, value, mark }: HoldingsColumns,
  rows: readonly Row[],
  { table, options }: FileContext,
): ReturnType<typeof decimalMarkOf> {
  const needed = [quantity, shortQuantity, amount, mark, ...new TermColumns(headings).columnsOf('number')];
  return (
    unlessRefused(() => decimalMarkOf(table, rows, [...needed, value, price], options.decimalMark)) ??
    decimalMarkOf(table, rows, needed, options.decimalMark)
  );
}

/** Values in several currencies do not add up, and nor do those of shorts without their signs. */
function addsUp(positions: readonly FilePosition[], { side }: HoldingsColumns, body: readonly Row[]): boolean {
  const currencies = new Set(positions.map(({ stated }) => stated.localCurrency ?? stated.currency).filter(isGiven));
  return currencies.size <= 1 && side < 0 && !body.some(isTitleOfSide);
}

/** Reads one table of holdings. `skipped` are those of its rows that the user has left out. */
export function readHoldingsTable(
  { header, body: below, given }: StatementTable,
  skipped: readonly Row[],
  context: FileContext,
): HoldingsTable {
  const { table, titles, options } = context;
  const { columns: columnsAsHeaded, body } = findColumns(header, below, given);
  const { headings } = columnsAsHeaded;
  const { sized, unsized, lacking } = splitBySize(
    body.filter((row) => !isTitleOfSide(row)),
    columnsAsHeaded,
  );
  checkWidths(sized, headings.length, table.separator);
  const { mark, warnings: markWarnings } = decimalsOf(columnsAsHeaded, sized, context);
  const figureAt = figureReader(headings, mark);
  const columns = withCountedAmount(columnsAsHeaded, sized, figureAt);

  // A total still counts the rows that were left out. One that has a name may yet prove to be an instrument, so only
  // those without one are dropped here.
  const summed = [...sized, ...skipped].sort((a, b) => a.line - b.line);
  const totals = findTotals(summed, columns, figureAt);
  const unnamedTotals = new Set(sized.filter((row) => totals.has(row) && isMissing(nameOf(row, columns))));
  const rows = sized.filter((row) => !unnamedTotals.has(row));
  const held = rows.filter((row) => !totals.has(row));
  const statedDate = statedDateOf(held, headings, options);

  const reader = new PositionReader(columns, { all: rows, held, totals }, mark, options, statedDate?.column);
  const positions = rows.map((row) => reader.read(row));
  const pointsMayPartThousands = table.separator === ';' && mark === 'POINT' && !options.decimalMark;
  return {
    positions: withBadLines(positions, rows, lacking, columns),
    unsized: unsized.map((row) => ({ instrument: nameOf(row, columns), line: row.line })),
    statedDates: statedDate ? [statedDate] : [],
    columns: reader.describeColumns(header, positions),
    warnings: [
      ...skippedLineWarnings({ skipped }, (row) => describeSkipped(row, columns)),
      ...reader.warnings(titles),
      ...markWarnings,
      ...(pointsMayPartThousands ? thousandsWarnings(held, columns) : []),
      ...(addsUp(positions, columns, body) ? totalWarnings(summed, totals, (row) => figureAt(row, columns.value)) : []),
      ...warnOfLines('SKIPPED', 'Totals were skipped, on lines', [...unnamedTotals]),
    ],
  };
}
