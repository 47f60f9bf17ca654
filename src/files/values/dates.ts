import { BadRows, FILE } from '../../engine/bad-rows';
import type { Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { validDay, weekday, type Day } from '../../engine/market/time/days';
import type { Warning } from '../../engine/warnings';
import { badFile, warnOfPlaces } from '../problems';
import { textAt, type Cell, type Row } from '../tables/table';
import { serialDay, writtenDate, type WrittenDate } from './date-spellings';

export type DateOrder = 'DAY_FIRST' | 'MONTH_FIRST';

/** A year of two digits means this year or one of the 99 after it. History lies in the past, but most terms ahead. */
const FIRST_SHORT_YEAR = { history: 1940, terms: 1980 };
type DatePurpose = keyof typeof FIRST_SHORT_YEAR;

/** Each distinct text in the date columns is read once, and is cited by the line on which it first appears. */
interface DateCell {
  readonly cell: Cell;
  readonly line: number;
  readonly date: WrittenDate | null;
}

const cite = ({ cell, line }: DateCell): string => `${cell} on line ${line}`;

function distinctDates(rows: readonly Row[], columns: readonly number[]): DateCell[] {
  const distinct = new Map<Cell, DateCell>();
  for (const { cells, line } of rows) {
    for (const column of columns) {
      const cell = cells[column] ?? '';
      if (!distinct.has(cell)) distinct.set(cell, { cell, line, date: writtenDate(cell) });
    }
  }
  return [...distinct.values()];
}

/** A part above 12 must be the day, and so shows the order of all the dates. */
function orderOf(all: readonly DateCell[]): DateOrder {
  const find = (test: (date: WrittenDate) => boolean): DateCell | undefined =>
    all.find(({ date }) => date?.form === 'open' && test(date));
  const dayFirst = find(({ day, month }) => day > 12 && day <= 31 && month <= 12);
  const monthFirst = find(({ day, month }) => month > 12 && month <= 31 && day <= 12);
  if (dayFirst && monthFirst) throw badFile(`The dates mix two orders: ${cite(dayFirst)}, and ${cite(monthFirst)}.`);
  const doubtful = find(({ day, month }) => day !== month && day <= 12 && month <= 12);
  if (doubtful && !dayFirst && !monthFirst) {
    throw badInput(
      `The file does not show whether ${cite(doubtful)} has the day or the month first. Give dateOrder: DAY_FIRST or MONTH_FIRST.`,
      'dateOrder',
    );
  }
  return monthFirst ? 'MONTH_FIRST' : 'DAY_FIRST';
}

function dayOfDate({ year, month, day, form }: WrittenDate, order: DateOrder, purpose: DatePurpose): Day | null {
  const first = FIRST_SHORT_YEAR[purpose];
  const fullYear = year < 100 ? first + ((year + 2000 - first) % 100) : year;
  return form === 'open' && order === 'MONTH_FIRST' ? validDay(fullYear, day, month) : validDay(fullYear, month, day);
}

/** Returns the sum of the steps between neighbours, in days. For sorted days, that is the span from first to last. */
const totalSteps = (days: readonly Day[]): number =>
  days.reduce((sum, day, i) => sum + Math.abs(day - (days[i - 1] ?? day)), 0);

/** 23/01/03, 23/01/04 and 23/01/05 would pass for a day in each of three years. Read year first, they lie far closer. */
function checkYearIsLast(all: readonly DateCell[], days: readonly Day[]): void {
  const yearFirst = all.flatMap(({ date }) => {
    if (!date || date.year >= 100 || date.form === 'month') return [];
    return dayOfDate({ ...date, year: date.day, day: date.year }, 'DAY_FIRST', 'history') ?? [];
  });
  if (yearFirst.length === all.length && 5 * totalSteps(yearFirst) < totalSteps(days))
    throw badFile(`${cite(all[0])} may start with its year. Write the years with four digits.`);
}

/** Jan-24 and Jan-25 would pass for a month in each of two years, though they are as likely two days. */
function checkMonthsAreNotDays(all: readonly DateCell[]): void {
  const mayBeDay = (date: WrittenDate | null | undefined): date is WrittenDate =>
    date?.form === 'month' && date.year <= 31;
  const doubtful = all.find(({ date }, i) => {
    const next = all[i + 1]?.date;
    return mayBeDay(date) && mayBeDay(next) && date.month === next.month;
  });
  if (doubtful) throw badFile(`${cite(doubtful)} may be a day without its year. Write the years with four digits.`);
}

/** A spreadsheet set to the other order converts the days up to 12, wrongly, and leaves the rest as text. */
function checkOneForm(all: readonly DateCell[], days: readonly Day[]): void {
  const formOf = ({ date }: DateCell): string => date?.form ?? 'serial';
  const other = all.find((entry) => formOf(entry) !== formOf(all[0]));
  if (!other) return;
  const isSorted = totalSteps(days) === Math.abs(days[days.length - 1] - days[0]);
  if (isSorted && !all.some((entry) => formOf(entry) === 'month')) return;
  throw badFile(
    `The dates are written in two ways that do not fit together: ${cite(all[0])}, and ${cite(other)}. Some may be cut short, or have their day and month exchanged. Write them all in one way.`,
  );
}

const SATURDAY = 5;
const SUNDAY = 6;
/** This matches a full or half hour from 10:00 to 23:30 in UTC, which is midnight somewhere east of London. */
const LATE_IN_UTC = /[T ](1\d|2[0-3]):[03]0(:00(\.0+)?)? ?(Z|UTC|\+00(:?00)?)$/i;

/**
 * Some programs write a local midnight in UTC. East of London that is on the day before, so a Monday's close is dated
 * on a Sunday. Such a file has Sundays but no Saturdays.
 */
export function zoneWarnings(rows: readonly Row[], column: number): Warning[] {
  if (!rows.some((row) => LATE_IN_UTC.test(textAt(row, column)))) return [];
  const all = distinctDates(rows, [column]);
  const fallingOn = (wanted: number): DateCell[] =>
    all.filter(({ date }) => {
      const day = date?.form === 'fixed' ? dayOfDate(date, 'DAY_FIRST', 'history') : null;
      return day !== null && weekday(day) === wanted;
    });
  if (fallingOn(SATURDAY).length > 0) return [];
  return warnOfPlaces(
    'ASSUMED_FORMAT',
    'Times in UTC were dropped, which may date each value a day early. Write local dates if so. The first Sunday is',
    fallingOn(SUNDAY).slice(0, 1).map(cite),
  );
}

/** Returns a reader of the dates in some columns. Any date that can be read only one way settles the order of all. */
export function dateReader(
  rows: readonly Row[],
  columns: readonly number[],
  givenOrder: Maybe<DateOrder>,
  purpose: DatePurpose,
): (cell: Cell, line: number) => Day {
  const all = distinctDates(rows, columns);
  const order = givenOrder ?? orderOf(all);
  const known = new Map(all.map(({ cell, date }) => [cell, date ? dayOfDate(date, order, purpose) : serialDay(cell)]));
  const read = (cell: Cell, line: number): Day => {
    if (purpose === 'terms' && writtenDate(cell)?.form === 'month')
      throw badFile(`Line ${line}: ${cell} names only a month. Give the day.`);
    const day = known.get(cell) ?? null;
    if (day !== null) return day;
    const refusal = `Line ${line}: ${JSON.stringify(String(cell).slice(0, 60))} is not a date`;
    if (givenOrder && writtenDate(cell)?.form === 'open')
      throw badInput(`${refusal} in the order ${givenOrder}.`, 'dateOrder');
    throw badFile(`${refusal}.`);
  };
  if (purpose === 'history') {
    // Many lines may share one bad date, and each of them is to be named.
    if ([...known.values()].includes(null))
      new BadRows(FILE).map(
        rows,
        ({ cells, line }) => columns.map((column) => read(cells[column] ?? '', line)),
        ({ line }) => line,
      );
    const days = all.map(({ cell, line }) => read(cell, line));
    checkMonthsAreNotDays(all);
    checkYearIsLast(all, days);
    checkOneForm(all, days);
  }
  return read;
}
