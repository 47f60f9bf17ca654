import { Maybe, isGiven } from '../../engine/checks';
import { badInput, type RiskError } from '../../engine/errors';
import type { Warning } from '../../engine/warnings';
import { badFile, strayLine, warnOfLines, warnOfPlaces } from '../problems';
import { checkWidths, textAt, type Cell, type Row, type Table } from '../tables/table';
import { isSurelyDate, looksLikeSerial, writtenDate } from '../values/date-spellings';
import { isMissing, looksNumeric } from '../values/number-spellings';
import { isCurrencyHeading, unitNamed } from '../values/units';
import { checkOneDateColumn, findDateColumn, givenDateColumn, isDateHeading, type DateColumn } from './date-column';

/** This is the part of a table that has a date in each row, together with what stands above it. */
export interface DatedRows {
  readonly dateColumn: number;
  readonly above: readonly Row[];
  /** These are the rows above the data, other than the header. */
  readonly titles: readonly Row[];
  /** The list is empty if the file has no header. */
  readonly headings: readonly string[];
  /** Some files have a row next to the header that gives nothing but units. */
  readonly units: Row | undefined;
  readonly rows: readonly Row[];
  readonly warnings: readonly Warning[];
}

/** Tells kinds of row apart, once the date column is known. */
class RowKinds {
  constructor(private readonly dates: DateColumn) {}

  /** Returns the text in the date column. */
  label(row: Row): string {
    return textAt(row, this.dates.column);
  }

  /** Returns the filled cells beside the date. */
  valueCells({ cells }: Row): Cell[] {
    return cells.filter((cell, column) => column !== this.dates.column && cell !== '');
  }

  hasDate({ cells }: Row): boolean {
    return cells.length > 1 && this.dates.isDate(cells[this.dates.column]);
  }

  hasNumbers({ cells }: Row): boolean {
    return cells.some((cell, column) => column !== this.dates.column && looksNumeric(cell));
  }

  /** A header has a heading for its dates. So has a title such as "As of, 2024-06-28", but with only dates beside it. */
  isHeader(row: Row): boolean {
    // A month such as Mar-24 may be the heading of a future.
    const isStamp = (cell: Cell): boolean => isSurelyDate(cell) && writtenDate(cell)?.form !== 'month';
    return isDateHeading(this.label(row)) && !this.valueCells(row).every(isStamp);
  }

  isUnits(row: Row): boolean {
    const cells = this.valueCells(row);
    return cells.length > 0 && cells.every((cell) => cell === '$' || unitNamed(String(cell)));
  }

  /** Says whether a row has values beside a failed date, which has digits or is a spreadsheet's #VALUE! or #####. */
  isMistyped(row: Row): boolean {
    return this.hasNumbers(row) && /\d|^#[#A-Z/]+[!?]?$/.test(this.label(row));
  }

  /**
   * Says whether a row of numbers holds values rather than headings. Codes such as 7203 may head columns, but they have
   * no decimals, and do not stand right below other headings.
   */
  isValues(row: Row, above: Row | undefined): boolean {
    const cells = this.valueCells(row).filter((cell) => !isMissing(cell));
    const isBelowHeadings = above !== undefined && cells.length > 1 && this.valueCells(above).length >= cells.length;
    return (
      cells.length > 0 &&
      cells.every(looksNumeric) &&
      (isBelowHeadings || cells.some((cell) => /\D/.test(String(cell))))
    );
  }

  notADate(row: Row): RiskError {
    const label = this.label(row).slice(0, 60);
    return strayLine(
      label ? `Line ${row.line}: ${JSON.stringify(label)} is not a date.` : `Line ${row.line} has values, but no date.`,
    );
  }
}

/** Returns the index of the first row of data. A dated title has no number beside it, and stands above any header. */
function startOf(all: readonly Row[], kinds: RowKinds, givenHeader: Row | undefined): number {
  const firstValue = all.findIndex((row) => kinds.hasDate(row) && kinds.hasNumbers(row));
  const candidates = all.slice(0, firstValue < 0 ? undefined : firstValue);
  const headerAt = givenHeader ? all.indexOf(givenHeader) : candidates.findLastIndex((row) => kinds.isHeader(row));
  const isData = (row: Row, i: number): boolean =>
    kinds.hasDate(row) && (headerAt >= 0 ? i > headerAt : i === firstValue || kinds.valueCells(row).some(isMissing));
  const start = all.findIndex(isData);
  if (start < 0)
    throw badInput(
      'No row below the headings has both a date and a value. Give headerLine, or the date of columns.',
      'columns',
    );
  // Without a header, rows of no values may come first.
  let first = start;
  while (headerAt < 0 && first > 0 && kinds.hasDate(all[first - 1])) first--;
  return first;
}

const UNITS_LABEL = /^(units?|currency|ccy|währung|einheit)$/i;

/** The header is the last row that has a heading for its dates or, failing that, the last that is not all units. */
function headerOf(above: readonly Row[], kinds: RowKinds, givenHeader: Row | undefined): { header?: Row; units?: Row } {
  const filled = above.filter((row) => kinds.valueCells(row).length > 0);
  const named = givenHeader ?? filled.findLast((row) => kinds.isHeader(row));
  const isUnits = (row: Row): boolean => row !== named && (kinds.isUnits(row) || UNITS_LABEL.test(kinds.label(row)));
  const header = named ?? filled.findLast((row) => !isUnits(row)) ?? filled.at(-1);
  if (!header) return {};
  // A row of values whose date is mistyped or left out must not pass for a part of the header.
  const lost = filled.find(
    (row) =>
      row.line >= header.line &&
      row !== givenHeader &&
      (kinds.isMistyped(row) || (row !== header && kinds.hasNumbers(row) && isMissing(kinds.label(row)))),
  );
  if (lost) throw kinds.notADate(lost);
  if (!named && kinds.isValues(header, filled[filled.indexOf(header) - 1])) throw kinds.notADate(header);
  const isLabelled = (row: Row): boolean => kinds.label(row) === '' || UNITS_LABEL.test(kinds.label(row));
  const units = filled.findLast((row) => row !== header && isUnits(row) && (row.line > header.line || isLabelled(row)));
  return { header, units };
}

/**
 * Separates the dated rows from those that are skipped with a warning. A row with numbers but no date is refused,
 * unless it is a summary at the end. Notes below the data are in neither list.
 */
function splitByDate(body: readonly Row[], header: Row | undefined, kinds: RowKinds): { rows: Row[]; skipped: Row[] } {
  const lastDated = body.findLastIndex((row) => kinds.hasDate(row) && kinds.valueCells(row).length > 0);
  const headerText = header?.cells.join();
  const rows: Row[] = [];
  const skipped: Row[] = [];
  let isInNotes = false;
  for (const [i, row] of body.entries()) {
    if (kinds.hasDate(row)) {
      rows.push(row);
      continue;
    }
    if (row.cells.join() === headerText) continue;
    if (i < lastDated) {
      if (kinds.hasNumbers(row)) throw kinds.notADate(row);
      if (row.cells.filter((cell) => !isMissing(cell)).length > 1)
        throw badInput(
          `Line ${row.line} seems to start a second table. Read one at a time, and leave out the other with skipLines.`,
          'skipLines',
        );
      skipped.push(row);
    } else if (kinds.hasNumbers(row)) {
      if (kinds.isMistyped(row) && !isInNotes) throw kinds.notADate(row);
      skipped.push(row);
    } else {
      isInNotes = true;
    }
  }
  return { rows, skipped };
}

/** Says whether some row has a date and a number. */
export function hasDatedValues(rows: readonly Row[]): boolean {
  const dates = findDateColumn(rows);
  const kinds = dates && new RowKinds(dates);
  return rows.some((row) => kinds?.hasDate(row) && kinds.hasNumbers(row));
}

function datesOf(table: Table, givenDate: Maybe<string>): DateColumn & { readonly header?: Row } {
  if (isGiven(givenDate)) return givenDateColumn(table, givenDate);
  const { header, rows } = table;
  const dates = findDateColumn(header ? rows.slice(rows.indexOf(header)) : rows);
  if (dates) return { ...dates, header };
  throw badInput('No column holds dates. If one does, give its heading as the date of columns.', 'columns');
}

/** Finds the data among titles and notes. `givenDate` is the heading of the dates, if the user has named it. */
export function findDatedRows(table: Table, givenDate?: Maybe<string>): DatedRows {
  const { rows: all, separator } = table;
  const dates = datesOf(table, givenDate);
  const kinds = new RowKinds(dates);
  const start = startOf(all, kinds, dates.header);
  const { header, units } = headerOf(all.slice(0, start), kinds, dates.header);
  const above = all.slice(0, start);
  const headings = header?.cells.map(String) ?? [];
  const { rows, skipped } = splitByDate(all.slice(start), header, kinds);
  if (table.countsFrom1904 && looksLikeSerial(rows[0].cells[dates.column]))
    throw badFile(
      `Line ${rows[0].line} has a bare number as its date, in a workbook that counts from 1904. Format the dates as dates.`,
    );
  checkWidths(rows, (header ?? rows[0]).cells.length, separator);
  if (!isGiven(givenDate)) checkOneDateColumn(headings, rows, dates.column);
  const width = headings.findLastIndex((heading) => heading !== '') + 1;
  const shortRows = rows.filter(({ cells }) => cells.length < width);
  const belowHeader =
    header && (dates.header ?? kinds.isHeader(header))
      ? above.filter((row) => row.line > header.line && kinds.hasNumbers(row))
      : [];
  const unknownCurrencies =
    units && isCurrencyHeading(kinds.label(units))
      ? kinds
          .valueCells(units)
          .map(String)
          .filter((text) => !isMissing(text) && text !== '$' && !unitNamed(text))
      : [];
  const warnings = [
    ...dates.warnings,
    ...warnOfPlaces('ASSUMED_FORMAT', 'These currencies are not ISO codes, and were passed over', unknownCurrencies),
    ...warnOfLines('SKIPPED', 'Rows without a date were skipped, on lines', [...belowHeader, ...skipped]),
    ...warnOfLines(
      'ASSUMED_FORMAT',
      'Rows shorter than the header were taken to lack their last values, on lines',
      shortRows,
    ),
  ];
  const titles = above.filter((row) => row !== header);
  return { dateColumn: dates.column, above, titles, headings, units, rows, warnings };
}
