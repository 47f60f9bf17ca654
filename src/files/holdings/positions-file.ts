import type { Maybe } from '../../engine/checks';
import { RiskError } from '../../engine/errors';
import type { PositionRequest } from '../../engine/portfolio/positions';
import type { Warning } from '../../engine/warnings';
import { badFile, warnOfLines } from '../problems';
import { readTable } from '../tables/read-table';
import { checkWidths, textAt, type Row } from '../tables/table';
import type { Upload } from '../tables/upload';
import { dateReader, type DateOrder } from '../values/dates';
import { isMissing, isNumberWith, type DecimalMark } from '../values/number-spellings';
import { decimalMarkOf, NumberReader } from '../values/numbers';
import { currencyInTitles, isCurrencyHeading, splitUnit, unitNamed } from '../values/units';
import { findHeader, headerIndex, unreadColumnsOf, type HoldingsColumns } from './columns';
import { amountWarnings, priceBesideAmount, withCountedAmount } from './counted-amount';
import { checkOneDate, derivativeFinder, doubtWarnings, thousandsWarnings } from './doubts';
import { PortfolioColumn, type PortfolioColumnOption } from './portfolio-column';
import { keyOf, lacksSize, MAYBE_TOTAL, nameOf, splitBySize } from './rows';
import { checkShortsAreSigned, signOf } from './signs';
import { holdingsPart } from './statements';
import { tagColumnsAmong, tagsOf } from './tags';
import { cellReaders, TermColumns } from './term-columns';
import { findTotals, type FigureReader } from './totals';

export interface PositionsFileOptions extends PortfolioColumnOption {
  readonly dateOrder?: Maybe<DateOrder>;
  readonly decimalMark?: Maybe<DecimalMark>;
}

export interface FilePosition extends PositionRequest {
  readonly key: string;
  readonly line: number;
  /** These are the currencies, or signs such as $, in which the file says that the amount is. */
  readonly units: readonly string[];
  /** The row reads like a total, and is one unless an instrument has its name. */
  readonly mayBeTotal: boolean;
  /** This quotes a cell, such as "Strike 140", which shows that a row without terms is a derivative. */
  readonly derivativeSign?: string;
}

export interface PositionsFile {
  /** A line that cannot be read is among these, with its `refusal`. `resolvePositions` throws all of them together. */
  readonly positions: readonly FilePosition[];
  /** A row without a size is the title of a section, unless an instrument has its name. */
  readonly unsized: readonly { readonly instrument: string; readonly line: number }[];
  /** A title above the header, such as "Holdings in EUR", names this currency. */
  readonly titleCurrency?: string;
  readonly warnings: readonly Warning[];
}

/** Returns the position that stands for a bad line. Any error but a refusal is a bug, and is thrown on. */
export function refusedPosition(line: number, error: unknown): FilePosition {
  if (!(error instanceof RiskError)) throw error;
  return { key: '', line, units: [], mayBeTotal: false, refusal: error.toRefusal() };
}

type Size = Pick<FilePosition, 'quantity' | 'amount' | 'units'>;

/** Returns a reader of a row's quantity or, failing that, of its amount. */
function sizeReader(columns: HoldingsColumns, mark: DecimalMark): (row: Row) => Size {
  const { headings, quantity, amount } = columns;
  const headedCurrency = splitUnit(headings[amount] ?? '').unit.currency ?? /\$/.exec(headings[amount] ?? '')?.[0];
  const currencyColumns = [...headings.keys()].filter((column) => isCurrencyHeading(headings[column]));
  return (row) => {
    const column = isMissing(row.cells[quantity]) ? amount : quantity;
    const numbers = new NumberReader(mark, headings[column]);
    const written = numbers.read(row.cells[column], row.line) ?? 0;
    if (numbers.hasPercentSigns)
      throw badFile(`Line ${row.line}: ${headings[column]} is a percentage. Give a quantity or an amount.`);
    const size = signOf(row, columns, written) * Math.abs(written);
    if (column === quantity) return { quantity: size, units: [] };
    const texts = currencyColumns
      .map((currencyColumn) => textAt(row, currencyColumn))
      .filter((text) => !isMissing(text));
    const stated = headedCurrency ? [headedCurrency] : texts.map((text) => unitNamed(text)?.currency ?? text);
    return { amount: size, units: [...numbers.units, ...stated] };
  };
}

function figureReader(headings: readonly string[], mark: DecimalMark): FigureReader {
  return ({ cells, line }, column) =>
    isNumberWith(mark, cells[column]) ? new NumberReader(mark, headings[column]).read(cells[column], line) : null;
}

/** Reads a file of holdings. It needs nothing that is stored: `positionsFor` settles what depends on that. */
export async function readPositionsFile(upload: Upload, options: PositionsFileOptions): Promise<PositionsFile> {
  const table = await readTable(upload, { fits: (rows) => headerIndex(rows) >= 0, ifSeveralFit: 'refuse' });
  const statement = holdingsPart(table);
  const { titles, columns: columnsAsHeaded, body } = findHeader(statement.rows);
  const { headings, instrument, key, quantity, amount } = columnsAsHeaded;
  const { sized, unsized, lacking } = splitBySize(body, columnsAsHeaded);
  checkWidths(sized, headings.length, table.separator);

  const termColumns = new TermColumns(headings);
  const numberColumns = [quantity, amount, priceBesideAmount(columnsAsHeaded), ...termColumns.columnsOf('number')];
  const { mark, warnings: markWarnings } = decimalMarkOf(table, sized, numberColumns, options.decimalMark);
  const figureAt = figureReader(headings, mark);
  const columns = withCountedAmount(columnsAsHeaded, sized, figureAt);

  // A total that has a name may yet prove to be an instrument, so only those without one are dropped here.
  const totals = findTotals(sized, columns, figureAt);
  const unnamedTotals = new Set([...totals].filter((row) => isMissing(nameOf(row, columns))));
  const rows = sized.filter((row) => !unnamedTotals.has(row));
  const heldRows = rows.filter((row) => !totals.has(row));
  checkOneDate(heldRows, headings);

  const readers = cellReaders(mark, dateReader(rows, termColumns.columnsOf('date'), options.dateOrder, 'terms'));
  const portfolioColumn = new PortfolioColumn(headings, options);
  const unreadColumns = unreadColumnsOf(columns, [portfolioColumn.index, ...termColumns.allColumns()]);
  const tagColumns = tagColumnsAmong(unreadColumns, headings, heldRows);
  const sizeOf = sizeReader(columns, mark);
  const derivativeSignOf = derivativeFinder(columns);

  const positionOf = (row: Row): FilePosition => {
    const name = nameOf(row, columns);
    if (name === '') throw badFile(`Line ${row.line} has a size, but no ${headings[Math.max(instrument, key)]}.`);
    // A total may sum the columns of terms as well, and those sums are not terms.
    const terms = totals.has(row) && !termColumns.namesKind(row) ? undefined : termColumns.read(row, readers);
    return {
      ...(terms ? { terms } : { instrument: name, derivativeSign: derivativeSignOf(row) }),
      ...sizeOf(row),
      key: keyOf(row, columns),
      portfolio: totals.has(row) && isMissing(row.cells[portfolioColumn.index]) ? undefined : portfolioColumn.read(row),
      tags: tagsOf(row, headings, tagColumns),
      line: row.line,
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
  const unsizedRows = unsized.map((row) => ({ instrument: nameOf(row, columns), line: row.line }));
  if (lacking.length > 0 || positions.some(({ refusal }) => refusal)) {
    // A total is known by its sum, which a bad line spoils. So a row that may be one is not blamed as well.
    const mayBeTotal = (row: Row): boolean =>
      (row === rows.at(-1) && nameOf(row, columns) === '') || MAYBE_TOTAL.test(nameOf(row, columns));
    const isSumSpoilt = lacking.length > 0 || rows.some((row, i) => positions[i].refusal && !mayBeTotal(row));
    const refused = lacking.map((row) => refusedPosition(row.line, lacksSize(nameOf(row, columns), row.line)));
    const kept = positions.filter((_, i) => !(isSumSpoilt && mayBeTotal(rows[i])));
    return { positions: [...kept, ...refused].sort((a, b) => a.line - b.line), unsized: unsizedRows, warnings: [] };
  }
  if (positions.length === 0) throw badFile('The file has a header, but no positions.');
  checkShortsAreSigned(heldRows, [...titles, ...body], columns, (row) => {
    const size = sizeOf(row);
    return (size.quantity ?? size.amount ?? 0) < 0;
  });

  const rowsWithTerms = rows.filter((_, i) => positions[i].terms);
  const pointsMayPartThousands = table.separator === ';' && mark === 'POINT' && !options.decimalMark;
  return {
    positions,
    titleCurrency: currencyInTitles(titles),
    unsized: unsizedRows,
    warnings: [
      ...statement.warnings,
      ...portfolioColumn.warnings(heldRows),
      ...markWarnings,
      ...(pointsMayPartThousands ? thousandsWarnings(heldRows, columns) : []),
      ...warnOfLines('SKIPPED', 'Totals were skipped, on lines', [...unnamedTotals]),
      ...(rowsWithTerms.length === 0 ? amountWarnings(columns) : []),
      ...doubtWarnings(titles, headings, heldRows, unreadColumns, rowsWithTerms),
    ],
  };
}
