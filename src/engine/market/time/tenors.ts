import { TEXT } from '../../declarations/scalars';
import type { ScalarType } from '../../declarations/types';
import { badInput } from '../../errors';
import { DAYS_A_YEAR } from './day-count';
import { addMonths, civilDate, type Day } from './days';

const LONGEST_TENOR = 100;

/** A tenor is a count of days, weeks, months or years. */
interface Tenor {
  readonly years: number;
  /** Weeks are counted in days here, and years in months. */
  readonly count: number;
  readonly isInMonths: boolean;
}

function parseTenor(text: string): Tenor {
  const match = /^(\d+(?:\.\d+)?)([DWMY])$/.exec(text);
  if (match) {
    const [, digits, unit] = match;
    const length = Number(digits);
    const isInMonths = unit === 'M' || unit === 'Y';
    const count = { W: 7 * length, Y: 12 * length }[unit] ?? length;
    const years = unit === 'Y' ? length : count / (isInMonths ? 12 : DAYS_A_YEAR);
    if (years > 0 && years <= LONGEST_TENOR) return { years, count, isInMonths };
  }
  throw badInput(`The tenor ${JSON.stringify(text)} is not one such as 1D, 6W, 3M or 10Y, up to ${LONGEST_TENOR}Y.`);
}

export const tenorYears = (tenor: string): number => parseTenor(tenor).years;

export const TENOR: ScalarType<string> = { ...TEXT, check: tenorYears };

/** Only a whole number of days or months leads from one date to another. */
export const isWholeTenor = (tenor: string): boolean => Number.isInteger(parseTenor(tenor).count);

/** The tenor must be a whole one. */
export function addTenor(day: Day, tenor: string): Day {
  const { count, isInMonths } = parseTenor(tenor);
  return isInMonths ? addMonths(civilDate(day), count) : day + count;
}
