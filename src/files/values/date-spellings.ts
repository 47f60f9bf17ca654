import { dayOf, daysInMonth, type Day } from '../../engine/market/time/days';
import { plain, type Cell } from '../tables/table';
import { looksNumeric } from './number-spellings';

/** A date is held here as it was written, so its year may have two digits. */
export interface WrittenDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /**
   * A fixed date shows which part is its day. An open one, such as 03/04/2024, is held with its day first, but may mean
   * the other order. A month alone stands for its last day.
   */
  readonly form: 'fixed' | 'open' | 'month';
}

/** The names are in English, German, French, Spanish, Italian and Dutch, without accents. */
const MONTHS = [
  'january januar janner janvier enero gennaio januari',
  'february februar fevrier febrero febbraio februari',
  'march marz maerz mrz mars marzo maart mrt',
  'april avril abril aprile',
  'may mai mayo maggio mei',
  'june juni juin junio giugno',
  'july juli juillet julio luglio',
  'august aout agosto augustus',
  'september septembre septiembre settembre',
  'october oktober octobre octubre ottobre',
  'november novembre noviembre',
  'december dezember decembre diciembre dicembre',
].map((names) => names.split(' '));

/** Returns the month, from 1 to 12, that a name or the start of a name means. Returns 0 if it fits none, or several. */
function monthNamed(name: string): number {
  const start = plain(name);
  const fits = (names: string[]): boolean => names.some((monthName) => monthName.startsWith(start));
  const first = MONTHS.findIndex(fits);
  return first === MONTHS.findLastIndex(fits) ? first + 1 : 0;
}

const dateOf = (year: string, month: number, day: string, form: WrittenDate['form'] = 'fixed'): WrittenDate => ({
  year: Number(year),
  month,
  day: Number(day),
  form,
});
const monthEnd = (year: string, month: number): WrittenDate =>
  dateOf(year, month, String(month > 0 ? daysInMonth(Number(year), month) : 0), 'month');

const TIME = /(?:T|,?\s+)\d{1,2}:\d\d.*$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const SPELLINGS: [RegExp, (parts: string[]) => WrittenDate][] = [
  // This reads 2024-03-15, 2024/3/15, 2024年3月15日 and 20240315.
  [
    /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?$|^((?:18|19|20|21)\d\d)(\d\d)(\d\d)(?:\.0)?$/,
    ([year, month, day]) => dateOf(year, Number(month), day),
  ],
  // This reads 15/03/2024, 3/15/24 and 15.03.2024.
  [/^(\d\d?)[-/.] ?(\d\d?)[-/.] ?([1-9]\d{3}|\d\d)$/, ([day, month, year]) => dateOf(year, Number(month), day, 'open')],
  // This reads 15-Mar-24 and 15. März 2024.
  [
    /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(\p{L}{3,10})\.?,?[-/ ]?([1-9]\d{3}|\d\d)$/iu,
    ([day, month, year]) => dateOf(year, monthNamed(month), day),
  ],
  // This reads March 15th, 2024.
  [
    /^(\p{L}{3,10})\.?[-/ ](\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])([1-9]\d{3}|\d\d)$/iu,
    ([month, day, year]) => dateOf(year, monthNamed(month), day),
  ],
  // This reads 2024-Mar-15.
  [/^(\d{4})[-/ ](\p{L}{3,10})[-/ ](\d\d?)$/u, ([year, month, day]) => dateOf(year, monthNamed(month), day)],
  // This reads 2024-03, 2024M03 and 202403.
  [/^((?:18|19|20|21)\d\d)[-/M]?(0[1-9]|1[0-2])$/i, ([year, month]) => monthEnd(year, Number(month))],
  // This reads Mar 2024, and Mar-24 as Excel shows a month.
  [/^(\p{L}{3,10})\.?(?:[- ](\d{4})|(?:-| ')(\d\d))$/u, ([month, year]) => monthEnd(year, monthNamed(month))],
];

/** Returns the parts of a date, without its weekday or time, or null if the cell is not spelt like one. */
export function writtenDate(cell: Cell | undefined): WrittenDate | null {
  const whole = String(cell ?? '');
  // A year such as 0023 is a typing error, and not one of two digits.
  if (whole.length >= 60 || /^00\d\d/.test(whole)) return null;
  const text = whole.replace(/\s+/g, ' ').replace(WEEKDAY, '').replace(TIME, '');
  for (const [pattern, read] of SPELLINGS) {
    const parts = pattern.exec(text)?.slice(1).filter(Boolean);
    const date = parts && read(parts);
    if (date && (date.month > 0 || date.form === 'open')) return date;
  }
  return null;
}

/** A spreadsheet stores a date as a serial number, which counts the days since this one. */
export const SERIAL_ZERO = dayOf(1899, 12, 30);

/** Returns the day of a serial number from 10000 to 79999, which covers 1927 to 2118, or else null. */
export function serialDay(cell: Cell | undefined): Day | null {
  const [, days] = /^([1-7]\d{4})(?:[.,]\d+)?$/.exec(String(cell ?? '')) ?? [];
  return days ? SERIAL_ZERO + Number(days) : null;
}

export const looksLikeDate = (cell: Cell | undefined): boolean => writtenDate(cell) !== null;
/** A price or a volume can look like 20240315, but never like the other spellings of a date. */
export const isSurelyDate = (cell: Cell | undefined): boolean => looksLikeDate(cell) && !looksNumeric(cell);
export const looksLikeSerial = (cell: Cell | undefined): boolean => serialDay(cell) !== null;
