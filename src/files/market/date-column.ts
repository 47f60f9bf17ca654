import { badInput } from '../../engine/errors';
import { warning, type Warning } from '../../engine/warnings';
import { isColumnNumber, columnsMeant, givenColumn } from '../tables/column-roles';
import { plain, Table, textAt, type Cell, type Row } from '../tables/table';
import { isSurelyDate, looksLikeDate, looksLikeSerial } from '../values/date-spellings';

export interface DateColumn {
  readonly column: number;
  readonly isDate: (cell: Cell | undefined) => boolean;
  readonly warnings: readonly Warning[];
}

const DATE_HEADING =
  /^(date|dates|datum|fecha|data|day|tag|time|timestamp|datetime|period|timeperiod|month|asof|datadate|(dly|mth)?caldt|(observation|trade|trading|price|asof|effective|business|value|exchange)(date|day))$/;
const SAMPLE_ROWS = 300;
const SAMPLE_COLUMNS = 50;

export const isDateHeading = (cell: string): boolean => DATE_HEADING.test(plain(cell));

const dateOrSerial = (cell: Cell | undefined): boolean => looksLikeDate(cell) || looksLikeSerial(cell);

/** An index level can look like a spreadsheet's serial date, but levels are seldom whole and sorted. */
function couldBeSerials(cells: readonly Cell[]): boolean {
  const numbers = cells.filter(looksLikeSerial).map(Number);
  const steps = numbers.slice(1).map((number, i) => number - numbers[i]);
  return numbers.every(Number.isInteger) && (steps.every((step) => step >= 0) || steps.every((step) => step <= 0));
}

interface Candidate {
  readonly column: number;
  readonly isDate: DateColumn['isDate'];
  /** The score is the number of dates in the column, weighted by how sure it is that they are dates. */
  readonly score: number;
  /** The column holds bare numbers, and no heading says that they are dates. */
  readonly isGuess: boolean;
}

function candidateOf(sample: readonly Row[], column: number, isFirstColumn: boolean): Candidate {
  const cells = sample.map((row) => textAt(row, column));
  const count = (test: (cell: Cell) => boolean): number => cells.filter(test).length;
  const isNamed = cells.some(isDateHeading);
  const hasSerials = count(looksLikeSerial) > 0 && (isNamed || (count(looksLikeDate) === 0 && couldBeSerials(cells)));
  const isDate = hasSerials ? dateOrSerial : looksLikeDate;
  const candidate = { column, isDate, isGuess: hasSerials && !isNamed };
  if (isNamed) return { ...candidate, score: 4 * count(isDate) };
  const sureDates = count(isSurelyDate);
  if (sureDates > 0) return { ...candidate, score: 2 * sureDates };
  // A volume can look like 20230103, so bare numbers without a heading count as dates only in the first column.
  return { ...candidate, score: isFirstColumn ? count(isDate) : 0 };
}

export function findDateColumn(rows: readonly Row[]): DateColumn | undefined {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const width = Math.max(0, ...sample.map(({ cells }) => cells.length));
  const tabular = sample.filter(({ cells }) => cells.filter((cell) => cell !== '').length > 1);
  const firstUsed = Math.min(...tabular.map(({ cells }) => cells.findIndex((cell) => cell !== '')));
  // The dates of a very wide table are near one of its ends.
  const columns = [...new Set([...Array(Math.min(width, SAMPLE_COLUMNS)).keys(), width - 1])];
  const candidates = columns.map((column) => candidateOf(sample, column, column === firstUsed));
  const [{ column, isDate, score, isGuess }] = candidates.sort((a, b) => b.score - a.score);
  if (score === 0) return undefined;
  const message = `The numbers in column ${column + 1} were read as a spreadsheet's dates. If they are, give it as the date of columns.`;
  return { column, isDate, warnings: isGuess ? [warning('ASSUMED_FORMAT', message)] : [] };
}

/** Returns the column of dates that the option `columns` names, in the header if that is known, or else in any row. */
export function givenDateColumn({ rows, header }: Table, given: string): DateColumn & { readonly header?: Row } {
  const headingsOf = ({ cells }: Row): string[] => cells.map(String);
  const sample = rows.slice(0, SAMPLE_ROWS);
  const widest = sample.reduce((best, row) => (row.cells.length > best.cells.length ? row : best));
  const named = isColumnNumber(given)
    ? undefined
    : sample.find((row) => columnsMeant(headingsOf(row), given).length > 0);
  const column = givenColumn(headingsOf(header ?? named ?? widest), given, 'date');
  return { column, isDate: dateOrSerial, warnings: [], header: header ?? named };
}

/** Series that stand side by side, each with its own dates, would all be given the dates of the first. */
export function checkOneDateColumn(headings: readonly string[], rows: readonly Row[], dateColumn: number): void {
  // A program that meets Date twice calls the second one Date.1 or Date2.
  const stem = (heading: string = ''): string => plain(heading).replace(/\d+$/, '');
  const differs = (row: Row, column: number): boolean =>
    dateOrSerial(row.cells[column]) && row.cells[column] !== row.cells[dateColumn];
  const other = headings.findIndex(
    (heading, column) =>
      isDateHeading(stem(heading)) &&
      stem(heading) === stem(headings[dateColumn]) &&
      rows.some((row) => differs(row, column)),
  );
  if (other >= 0)
    throw badInput(
      `Columns ${dateColumn + 1} and ${other + 1} hold different dates. Give all series one date column, or import each by itself: give columns, with a date such as #${other + 1} and its values.`,
      'columns',
    );
}
