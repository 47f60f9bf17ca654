import type { Maybe } from '../checks';
import type { DayCount } from '../market/time/day-count';
import type { Day } from '../market/time/days';
import { accrual, periodOn, periodsAfter, type Period } from '../market/time/schedule';
import { findRoot } from '../math/optimise';
import { sum } from '../math/vector';
import type { BondDurations } from './pricer';

/** These terms of a bond settle its payments. */
interface Coupons {
  readonly couponRate: number;
  readonly couponsPerYear: number;
  readonly maturity: Day;
  readonly issueDate?: Maybe<Day>;
  readonly dayCount: DayCount;
}

/** The yield of a zero-coupon bond is compounded yearly. */
const compoundingsAYear = ({ couponsPerYear }: Coupons): number => couponsPerYear || 1;

interface BondFlow {
  /** The time from asOf is counted by the bond's day count. */
  readonly years: number;
  readonly amount: number;
}

/** No interest runs before the issue. */
function sinceIssue({ issueDate }: Coupons, regular: Period): Period {
  return { ...regular, start: Math.min(Math.max(regular.start, issueDate ?? -Infinity), regular.end) };
}

/** Returns the flows of one unit of face after `asOf`. */
function remainingFlows(terms: Coupons, asOf: Day): BondFlow[] {
  const { maturity, dayCount, couponRate } = terms;
  const perYear = compoundingsAYear(terms);
  let years = 0;
  return periodsAfter(asOf, maturity, perYear).map((regular) => {
    const period = sinceIssue(terms, regular);
    const whole = accrual(dayCount, perYear, period);
    if (period.start > asOf) {
      years += accrual(dayCount, perYear, period, Math.max(regular.start, asOf), period.start) + whole;
    } else {
      years += whole - accrual(dayCount, perYear, period, period.start, asOf);
    }
    return { years, amount: couponRate * whole + Number(period.end === maturity) };
  });
}

/** The continuously compounded yield is sought between these two. */
const LOWEST_YIELD = -2;
const HIGHEST_YIELD = 20;

/** Returns the interest that one unit of face has accrued. */
export function accruedInterest(terms: Coupons, asOf: Day): number {
  if (terms.maturity <= asOf) return 0;
  const perYear = compoundingsAYear(terms);
  const period = sinceIssue(terms, periodOn(asOf, terms.maturity, perYear));
  return period.start > asOf ? 0 : terms.couponRate * accrual(terms.dayCount, perYear, period, period.start, asOf);
}

export interface YieldMeasures {
  readonly yieldToMaturity: number;
  readonly durations: BondDurations;
  readonly convexity: number;
}

/** `price` is the dirty price of one unit of face. Returns null if no yield gives it. */
export function yieldMeasures(terms: Coupons, asOf: Day, price: number): YieldMeasures | null {
  const perYear = compoundingsAYear(terms);
  const flows = remainingFlows(terms, asOf);
  /** Returns Σ weight(t)·PV, at a continuously compounded yield. */
  const moment = (rate: number, weight: (t: number) => number): number =>
    sum(flows.map((flow) => weight(flow.years) * flow.amount * Math.exp(-rate * flow.years)));
  const excess = (rate: number): number => moment(rate, () => 1) - price;
  if (!(excess(LOWEST_YIELD) > 0 && excess(HIGHEST_YIELD) < 0)) return null;
  const rate = findRoot(excess, LOWEST_YIELD, HIGHEST_YIELD);
  const growth = Math.exp(rate / perYear);
  const macaulay = moment(rate, (t) => t) / price;
  return {
    yieldToMaturity: perYear * Math.expm1(rate / perYear),
    durations: { macaulay, modified: macaulay / growth, maturity: flows[flows.length - 1].years },
    convexity: moment(rate, (t) => t * (t + 1 / perYear)) / price / growth ** 2,
  };
}
