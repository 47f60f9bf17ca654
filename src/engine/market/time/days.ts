import { badInput } from '../../errors';

/** A calendar day is counted from 1970-01-01, because an integer has no time zone. */
export type Day = number;

/** A period includes both of its days. */
export interface Period {
  readonly from: Day;
  readonly to: Day;
}

export interface CivilDate {
  readonly year: number;
  /** January is 1, and December is 12. */
  readonly month: number;
  readonly day: number;
}

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
const daysBeforeMonth = (year: number, month: number): number =>
  DAYS_BEFORE_MONTH[month - 1] + (month > 2 && isLeap(year) ? 1 : 0);

export function daysInMonth(year: number, month: number): number {
  return daysBeforeMonth(year, month + 1) - daysBeforeMonth(year, month);
}

const DAYS_BEFORE_1970 = 719_162;

export function dayOf(year: number, month: number, day: number): Day {
  const past = year - 1;
  const leapDays = (past >> 2) - ((past / 100) | 0) + ((past / 400) | 0);
  return 365 * past + leapDays + daysBeforeMonth(year, month) + day - 1 - DAYS_BEFORE_1970;
}

export function civilDate(date: Day): CivilDate {
  // The year is guessed at most one too high, and the month at most one too low.
  let year = Math.floor((date + 2) / 365.2425) + 1970;
  if (dayOf(year, 1, 1) > date) year--;
  const dayOfYear = date - dayOf(year, 1, 1);
  let month = (dayOfYear >> 5) + 1;
  if (dayOfYear >= daysBeforeMonth(year, month + 1)) month++;
  return { year, month, day: dayOfYear - daysBeforeMonth(year, month) + 1 };
}

/** A day that the other month lacks, such as the 31st, becomes that month's last. */
export function addMonths({ year, month, day }: CivilDate, months: number): Day {
  const count = year * 12 + month - 1 + months;
  const newYear = (count / 12) | 0;
  const newMonth = count - newYear * 12 + 1;
  return dayOf(newYear, newMonth, day <= 28 ? day : Math.min(day, daysInMonth(newYear, newMonth)));
}

export const FIRST_YEAR = 1800;
export const LAST_YEAR = 2200;

/** Returns null if there is no such day, or if its year can only be a typing error. */
export function validDay(year: number, month: number, day: number): Day | null {
  const inRange = year >= FIRST_YEAR && year <= LAST_YEAR && month >= 1 && month <= 12;
  return inRange && day >= 1 && day <= daysInMonth(year, month) ? dayOf(year, month, day) : null;
}

export function parseDay(text: string): Day {
  const parts = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  const day = parts && validDay(Number(parts[1]), Number(parts[2]), Number(parts[3]));
  if (day !== null) return day;
  throw badInput(`${JSON.stringify(text)} is not a day from ${FIRST_YEAR} to ${LAST_YEAR}, written as YYYY-MM-DD.`);
}

export function formatDay(date: Day): string {
  const { year, month, day } = civilDate(date);
  return `${year}-${month < 10 ? '0' : ''}${month}-${day < 10 ? '0' : ''}${day}`;
}

/** Returns 0 for a Monday, and 6 for a Sunday. */
export function weekday(date: Day): number {
  return (((date + 3) % 7) + 7) % 7;
}

export function isWeekend(date: Day): boolean {
  return weekday(date) >= 5;
}

/** Returns the day itself, or the Friday before a Saturday or Sunday. */
export function lastWeekday(date: Day): Day {
  return date - Math.max(weekday(date) - 4, 0);
}

/** Returns the first day after this one that is neither a Saturday nor a Sunday. */
export function nextWeekday(date: Day): Day {
  return isWeekend(date + 1) ? nextWeekday(date + 1) : date + 1;
}

/** Returns each of the days once, earliest first. */
export function distinctDays(days: readonly Day[]): Day[] {
  return [...new Set(days)].sort((a, b) => a - b);
}

export function checkPeriod(from: Day, to: Day): void {
  if (from > to) throw badInput(`from (${formatDay(from)}) is after to (${formatDay(to)}). Exchange them.`, 'from');
}
