import { CsvError, parse, type Options } from 'csv-parse/sync';
import { badFile, fileTooLarge } from '../problems';
import { MOST_CELLS, MOST_ROWS, type Progress, type Row, type Table } from './table';

const CSV: Options = { relax_column_count: true, relax_quotes: true, record_delimiter: ['\r\n', '\n', '\r'] };
const SAMPLE_CHARACTERS = 1_000_000;
const SAMPLE_LINES = 200;
const QUOTED_CELL = /(?<=^|[\s,;|])"(?:[^"]|"")*"/g;
/** Excel lets a file name its separator on a first line of its own, such as sep=;. */
const SEPARATOR_LINE = /^"?sep=([,;|\t :])"?[,;|\t]*(?=[\r\n])/i;

/** A comma also turns up in numbers and prose, so another separator wins if it is on over half as many lines. */
function separatorOf(text: string): string {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(QUOTED_CELL, 'x')
    .split(/[\r\n]+/, SAMPLE_LINES);
  const linesWith = (separator: string): number => lines.filter((line) => line.includes(separator)).length;
  const [best] = ['\t', ';', '|'].sort((a, b) => linesWith(b) - linesWith(a));
  // Neither a number nor prose has a comma right before a letter, or between a letter and a digit.
  const surelyByComma = lines.filter((line) => /,\p{L}|\p{L},\S/u.test(line)).length;
  if (linesWith(best) > 0 && 2 * linesWith(best) > linesWith(',') && linesWith(best) >= surelyByComma) return best;
  return 2 * linesWith(',') >= linesWith(' ') ? ',' : ' ';
}

/** A quotation mark that is left open runs on to the next one, and takes the rows between into its cell. */
function checkNoRowInside(record: readonly string[], separator: string, lastLine: number): void {
  if (record.length <= 1) return;
  const isRow = (line: string): boolean => {
    const cells = line.split(separator);
    return cells.length >= record.length && cells.some((cell) => /^\s*-?\d[\d.,/-]*\s*$/.test(cell));
  };
  for (const cell of record) {
    if (!/[\r\n]/.test(cell)) continue;
    const laterLines = cell.split(/[\r\n]+/).slice(1);
    if (laterLines.some(isRow))
      throw badFile(`A quotation mark before line ${lastLine} is not closed, at ${JSON.stringify(cell.slice(0, 30))}.`);
  }
}

type RecordHandler = (record: string[], line: number) => void;

/** Splits a text that has no quotation marks, several times as fast as the parser would. */
function splitUnquoted(text: string, separator: string, onRecord: RecordHandler): void {
  let start = 0;
  for (let line = 1; start < text.length; line++) {
    const lineBreak = text.indexOf('\n', start);
    const end = lineBreak < 0 ? text.length : lineBreak;
    if (end > start) onRecord(text.slice(start, end).split(separator, MOST_CELLS + 1), line);
    start = end + 1;
  }
}

function splitQuoted(text: string, separator: string, onRecord: RecordHandler): void {
  parse(text, {
    ...CSV,
    ltrim: !/\s/.test(separator),
    delimiter: separator,
    on_record: (record: string[], { lines }: { lines: number }): null => {
      checkNoRowInside(record, separator, lines);
      onRecord(record, lines);
      // Null stops the parser from keeping a second copy of every record.
      return null;
    },
  });
}

/** Reads CSV and its relatives, whatever their separator. */
export function readDelimited(whole: string, onProgress?: Progress): Pick<Table, 'rows' | 'separator'> {
  const separatorLine = SEPARATOR_LINE.exec(whole);
  const text = whole.slice(separatorLine?.[0].length ?? 0).replace(/\r\n?/g, '\n');
  const separator = separatorLine?.[1] ?? separatorOf(text);
  const rows: Row[] = [];
  let cellCount = 0;
  let charactersRead = 0;
  const addRow: RecordHandler = (record, line) => {
    cellCount += record.length;
    if (cellCount > MOST_CELLS || line > MOST_ROWS)
      throw fileTooLarge(`The file has more than ${MOST_ROWS} lines or ${MOST_CELLS} cells. Split it.`);
    if (onProgress) {
      for (const cell of record) charactersRead += cell.length + 1;
      onProgress(charactersRead / (text.length + 1));
    }
    const above = rows.at(-1)?.cells;
    // A long table repeats its dates or its codes, which then share one string in memory.
    const cells = record.map((cell, i) => (above?.[i] === cell ? above[i] : cell.trim()));
    if (cells.some((cell) => cell !== ''))
      rows.push({ line, cells: separator === ' ' ? cells.filter((cell) => cell !== '') : cells });
  };
  try {
    if (text.includes('"')) splitQuoted(text, separator, addRow);
    else splitUnquoted(text, separator, addRow);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw badFile(`A quotation mark after line ${rows.at(-1)?.line ?? 0} is not closed, or is out of place.`);
  }
  return { rows, separator };
}
