import { badValue, doesNotApply, isGiven, type Maybe } from '../../checks';
import { defaulted, enumeration, optional, recordOf, required, type ValueOf } from '../../declarations/types';
import { countsActualDays, DAY_COUNT, type PlainDayCount } from '../time/day-count';
import { TENOR } from '../time/tenors';
import { CALENDAR_CODE, CURVE_CODE, factorCodeOfKind, LAG_DAYS, PAYMENTS_A_YEAR } from '../value-types';

export const CURVE_QUOTE = enumeration('CurveQuote', "What the rates at a curve's nodes are.", {
  ZERO_CONTINUOUS: 'Zero rates, continuously compounded.',
  ZERO_ANNUAL: 'Zero rates, compounded yearly.',
  ZERO_SIMPLE: 'Zero rates, as simple interest.',
  PAR_ANNUAL: 'Yields of par bonds with yearly coupons.',
  PAR_SEMIANNUAL: 'Yields of par bonds with half-yearly coupons, as the US Treasury publishes.',
  PAR_SWAP: "Par rates of spot-starting swaps on the curve's `index`.",
});
export type CurveQuote = ValueOf<typeof CURVE_QUOTE>;

export const RATE_INDEX = recordOf(
  'RateIndex',
  'A published floating rate, such as SOFR or six-month Euribor.',
  {
    fixings: required(
      factorCodeOfKind('INTEREST_RATE'),
      'An INTEREST_RATE factor with the published rates. An overnight rate is dated on the day that it is for, and a term rate on its fixing day.',
    ),
    calendar: required(CALENDAR_CODE, 'The days on which the rate is fixed.'),
    tenor: optional(TENOR, 'Such as 6M. Without it the rate is overnight, and compounded in arrears.'),
    dayCount: defaulted(DAY_COUNT, 'ACT_360', 'How the rate accrues.'),
    fixingDays: optional(LAG_DAYS, 'With a tenor: the business days from a fixing to its period. It is 2 by default.'),
  },
  ({ tenor, dayCount, fixingDays }) => {
    if (!isGiven(tenor) && isGiven(fixingDays)) throw doesNotApply('fixingDays', 'to an overnight rate');
    if (isGiven(tenor) ? dayCount === 'ACT_ACT_ICMA' : !countsActualDays(dayCount))
      throw badValue('dayCount', `cannot be ${dayCount} for this index. Use ACT_360 or ACT_365_FIXED.`);
  },
);
export type RateIndexDefinition = ValueOf<typeof RATE_INDEX>;

export const PAR_SWAP = recordOf('ParSwap', 'The terms of the swaps whose rates a PAR_SWAP curve quotes.', {
  settlementDays: defaulted(LAG_DAYS, 2, 'The business days from the day of the quotes to the start of the swaps.'),
  fixedPerYear: defaulted(PAYMENTS_A_YEAR, 1, 'The number of fixed payments in a year.'),
  fixedDayCount: defaulted(DAY_COUNT, 'ACT_360', 'How the fixed leg accrues.'),
  floatingPerYear: defaulted(PAYMENTS_A_YEAR, 1, 'The number of floating payments in a year.'),
  paymentLagDays: defaulted(LAG_DAYS, 0, 'The business days from the end of a period to its payment.'),
  discountCurve: optional(CURVE_CODE, 'Discounts the swaps. It is the curve itself by default.'),
});
export type ParSwapTerms = ValueOf<typeof PAR_SWAP>;

export interface CurveDefinition {
  readonly code: string;
  readonly currency: string;
  readonly quote: CurveQuote;
  readonly dayCount: PlainDayCount;
  /** The shortest tenor comes first. */
  readonly nodes: readonly { readonly tenor: string; readonly riskFactor: string }[];
  /** The curve projects this floating rate. */
  readonly index?: Maybe<RateIndexDefinition>;
  /** A curve has these exactly if it is quoted as PAR_SWAP, and then it has an index too. */
  readonly swaps?: Maybe<ParSwapTerms>;
}

/** Returns the other curve that discounts a curve's quoted swaps, if there is one. */
export function discountCurveOf({ code, swaps }: CurveDefinition): string | undefined {
  return swaps?.discountCurve === code ? undefined : (swaps?.discountCurve ?? undefined);
}
