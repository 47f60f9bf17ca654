// These are the types of the terms and options that quote the market or refer to it.
import { badValue } from '../checks';
import { decimalBetween, INTEGER } from '../declarations/scalars';
import type { ReferenceType, ScalarType } from '../declarations/types';
import type { FactorKind } from './factor';

/** A yearly rate beyond this is taken for a percentage that was typed by mistake. */
export const HIGHEST_RATE = 1;
/** A yearly volatility beyond this is taken for a percentage that was typed by mistake. */
export const HIGHEST_VOLATILITY = 5;

/** A yearly rate beyond this is possible, but more likely a percentage under 1, such as a coupon of 0.875. */
export const HIGHEST_USUAL_RATE = 0.25;

function yearlyRate(lowest: number, unit: string): ScalarType<number> {
  return { ...decimalBetween(lowest, HIGHEST_RATE, unit), usualUpTo: HIGHEST_USUAL_RATE };
}

export const RATE = yearlyRate(-HIGHEST_RATE, '0.05 is 5% a year.');
export const NON_NEGATIVE_RATE = yearlyRate(0, '0.05 is 5% a year.');
export const SPREAD = yearlyRate(-HIGHEST_RATE, '0.01 is 100 basis points a year.');
export const VOLATILITY = decimalBetween(0, HIGHEST_VOLATILITY, '0.2 is 20% a year.');

export const FREQUENCIES = [1, 2, 3, 4, 6, 12];

export function checkFrequency(perYear: number, name: string): void {
  if (!FREQUENCIES.includes(perYear))
    throw badValue(name, `must be one of ${FREQUENCIES.join(', ')}, but is ${perYear}.`);
}

export const PAYMENTS_A_YEAR: ScalarType<number> = {
  ...INTEGER,
  unit: 'It is 1, 2, 3, 4, 6 or 12.',
  check: checkFrequency,
};

const LONGEST_LAG = 30;

/** A lag is a count of business days, such as those from the end of a period to its payment. */
export const LAG_DAYS: ScalarType<number> = {
  ...INTEGER,
  check(days, name) {
    if (!(Number.isInteger(days) && days >= 0 && days <= LONGEST_LAG))
      throw badValue(name, `must be a whole number of business days from 0 to ${LONGEST_LAG}, but is ${days}.`);
  },
};

export const FACTOR_CODE: ReferenceType = { form: 'reference', to: 'factors' };
export const CURVE_CODE: ReferenceType = { form: 'reference', to: 'curves' };
export const SURFACE_CODE: ReferenceType = { form: 'reference', to: 'surfaces' };
export const CALENDAR_CODE: ReferenceType = { form: 'reference', to: 'calendars' };
export const CURRENCY_CODE: ReferenceType = { form: 'reference', to: 'currencies' };

export function factorCodeOfKind(...factorKinds: FactorKind[]): ReferenceType {
  return { ...FACTOR_CODE, factorKinds };
}
