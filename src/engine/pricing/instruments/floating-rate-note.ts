import { isGiven } from '../../checks';
import { defaulted, recordOf, required, type ValueOf } from '../../declarations/types';
import { insufficientData } from '../../errors';
import { DAY_COUNT } from '../../market/time/day-count';
import { formatDay, type Day } from '../../market/time/days';
import { RATE, SPREAD } from '../../market/value-types';
import { fixingServes, payFloating } from '../floating-leg';
import type { Pricer } from '../pricer';
import { accrual, periodsAfter } from '../schedule';
import {
  checkBeforeMaturity,
  DEBT_TERMS,
  debtPricer,
  FIXED_ON,
  fixedSpread,
  PAYMENTS_A_YEAR,
  QUOTED_FACE,
  SPREAD_TERMS,
} from './debt';

const TERMS = recordOf(
  'FloatingRateNote',
  "A bond whose coupon resets. A position's quantity is the face amount.",
  {
    ...DEBT_TERMS,
    couponsPerYear: defaulted(PAYMENTS_A_YEAR, 4, 'The number of coupons in a year.'),
    currentRate: required(RATE, 'The rate of the running period, margin included.'),
    fixedOn: FIXED_ON,
    margin: defaulted(SPREAD, 0, 'Paid over the floating rate.'),
    dayCount: defaulted(DAY_COUNT, 'ACT_360', 'How interest accrues.'),
    ...SPREAD_TERMS,
  },
  ({ fixedOn, maturity }) => checkBeforeMaturity('fixedOn', fixedOn, maturity),
);

/** Returns the interest that one unit of face has accrued on a day before maturity. */
function accruedCoupon(terms: ValueOf<typeof TERMS>, day: Day): number {
  const { maturity, couponsPerYear, dayCount, currentRate, fixedOn } = terms;
  const [period] = periodsAfter(day, maturity, couponsPerYear);
  if (period.start < day && !fixingServes(fixedOn, period))
    throw insufficientData(
      `currentRate is not that of the period from ${formatDay(period.start)}, so the accrued interest is not known. Give cash, or that period's rate.`,
      'cash',
    );
  return currentRate * accrual(dayCount, couponsPerYear, period, period.start, day);
}

export const floatingRateNotePricer: Pricer<typeof TERMS> = {
  terms: TERMS,
  ...debtPricer,
  fixedInput: fixedSpread,
  hasUndatedFixing: ({ fixedOn }) => !isGiven(fixedOn),
  costOfUnit: (terms, price, day) => price / QUOTED_FACE + accruedCoupon(terms, day),
  resolve(terms, legs) {
    const { couponsPerYear, currentRate, fixedOn } = terms;
    payFloating({ ...terms, perYear: couponsPerYear, fixing: currentRate, fixedOn }, 1, legs);
  },
};
