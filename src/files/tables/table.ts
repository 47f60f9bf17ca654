import { BadRows, FILE } from '../../engine/bad-rows';
import { listed, warning, type Warning } from '../../engine/warnings';
import { badFile } from '../problems';

export const MOST_CELLS = 15_000_000;
export const MOST_ROWS = 2_000_000;
const MOST_SKIPPED_NAMED = 100;

/** A cell is a number only in a workbook. In any other file, numbers are still text. */
export type Cell = string | number;

/** This stands in a cell whose formula has no result, and reads like a spreadsheet's own errors. */
export const UNCALCULATED = '#UNCALCULATED!';

export interface Row {
  /** Lines are counted from 1, as an editor or a spreadsheet shows them. */
  readonly line: number;
  readonly cells: readonly Cell[];
}

export interface Table {
  /** Empty rows are left out. */
  readonly rows: readonly Row[];
  /** This is the row that the option `headerLine` names. Without it, each reader looks for its header. */
  readonly header: Row | undefined;
  /** The option `skipLines` has taken these out of `rows`. */
  readonly skipped: readonly Row[];
  /** A workbook has no separator. */
  readonly separator: string | null;
  /** The serial numbers of such a workbook are four years short of the usual ones. */
  readonly countsFrom1904?: boolean;
  readonly warnings: readonly Warning[];
}

/** `describe` says what a skipped row held. */
export function skippedLineWarnings(
  { skipped }: Pick<Table, 'skipped'>,
  describe: (row: Row) => string = ({ line }) => String(line),
): Warning[] {
  if (skipped.length === 0) return [];
  const lines = listed(skipped.map(describe), MOST_SKIPPED_NAMED);
  return [warning('SKIPPED', `These lines were left out, as asked: ${lines}.`)];
}

/** A reader calls this with the share of its work that is done, from 0 to 1. */
export type Progress = (share: number) => void;

/** Returns a cell's text. A column that the row lacks, such as −1, gives an empty text. */
export const textAt = ({ cells }: Row, column: number): string => String(cells[column] ?? '');

/** Returns a heading without its case, accents, spaces and punctuation. */
export function plain(heading: string): string {
  return heading
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Returns the first column that has one of the plain names, which are tried in order, or −1 if none has. */
export function columnNamed(headings: readonly string[], names: readonly string[]): number {
  const known = headings.map(plain);
  return names.map((name) => known.indexOf(name)).find((column) => column >= 0) ?? -1;
}

/** Splits a text at its spaces, which keeps a long list of headings short to write. */
export const words = (text: string): string[] => text.split(' ');

/** Says whether two neighbouring cells look like the halves of a number such as 1,200. */
const hasSplitNumber = (cells: readonly Cell[]): boolean =>
  cells.some((cell, i) => /^[-($]{0,2}\d{1,3}$/.test(String(cell)) && /^\d{3}(\.\d+)?\)?$/.test(String(cells[i + 1])));

/** Refuses a row whose cells have slipped, as with an unquoted 1,200. */
export function checkWidths(rows: readonly Row[], width: number, separator: string | null): void {
  // Some programs end every row but the header with a separator.
  const usualWidth = rows.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const checkWidth = ({ cells, line }: Row): void => {
    const counts = `Line ${line} has ${cells.length} cells, but the table has ${width} columns`;
    if (separator === ' ') throw badFile(`${counts}. Spaces cannot show which is which, so use commas or tabs.`);
    const pushesEmptyCell = separator === ',' && cells.length > Math.max(width, usualWidth) && hasSplitNumber(cells);
    if (pushesEmptyCell || cells.slice(width).some((cell) => cell !== ''))
      throw badFile(`${counts}. A value with the separator in it needs quotation marks.`);
  };
  const uneven = rows.filter(({ cells }) => cells.length !== width);
  new BadRows(FILE).map(uneven, checkWidth, ({ line }) => line);
}
