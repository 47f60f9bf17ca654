import { checkAbsent, isGiven, type Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { badFile } from '../problems';
import type { DateOrder } from '../values/dates';
import type { DecimalMark } from '../values/numbers';
import { isZip } from '../workbooks/archive';
import { chooseSheet, type SheetChoice } from '../workbooks/sheet-choice';
import { readWorkbook } from '../workbooks/workbook';
import { readDelimited } from './delimited';
import type { Progress, Row, Table } from './table';
import { textOf } from './text';
import { contentOf, type Upload } from './upload';

/** These options tell any reader what it cannot work out from the file. */
export interface ReadingOptions {
  readonly dateOrder?: Maybe<DateOrder>;
  readonly decimalMark?: Maybe<DecimalMark>;
  readonly sheet?: Maybe<string>;
  readonly headerLine?: Maybe<number>;
  readonly skipLines?: Maybe<readonly number[]>;
}

type WholeTable = Omit<Table, 'header' | 'skipped'>;

function readWhole(upload: Upload, { sheet }: ReadingOptions, choice: SheetChoice, onProgress?: Progress): WholeTable {
  const content = contentOf(upload);
  if (typeof content !== 'string' && isZip(content)) {
    const { sheets, countsFrom1904 } = readWorkbook(content);
    return { ...chooseSheet(sheets, choice, sheet), separator: null, countsFrom1904 };
  }
  const text = textOf(content);
  checkAbsent({ sheet }, 'to a text file');
  return { ...readDelimited(text, onProgress), warnings: [] };
}

function headerOn(headerLine: number, rows: readonly Row[]): Row {
  const header = rows.find(({ line }) => line === headerLine);
  if (header) return header;
  throw badInput(`headerLine is ${headerLine}, but that line is empty or skipped. Lines count from 1.`, 'headerLine');
}

function linesToSkip(skipLines: readonly number[], lastLine: number): Set<number> {
  const stray = skipLines.find((line) => line < 1 || line > lastLine);
  if (stray === undefined) return new Set(skipLines);
  throw badInput(`skipLines has ${stray}, but the table is on lines 1 to ${lastLine}.`, 'skipLines');
}

export function readTable(upload: Upload, options: ReadingOptions, choice: SheetChoice, onProgress?: Progress): Table {
  const { headerLine, skipLines } = options;
  const whole = readWhole(upload, options, choice, onProgress);
  const lastRow = whole.rows.at(-1);
  if (!lastRow) throw badFile('The file is empty.');
  const unwanted = linesToSkip(skipLines ?? [], lastRow.line);
  const rows = whole.rows.filter(({ line }) => !unwanted.has(line));
  if (rows.length === 0) throw badInput('skipLines leaves nothing of the file.', 'skipLines');
  return {
    ...whole,
    rows,
    skipped: whole.rows.filter(({ line }) => unwanted.has(line)),
    header: isGiven(headerLine) ? headerOn(headerLine, rows) : undefined,
  };
}
