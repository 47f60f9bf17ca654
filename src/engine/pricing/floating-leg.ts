import { isGiven, type Maybe } from '../checks';
import { yearFraction, type DayCount } from '../market/time/day-count';
import type { Day } from '../market/time/days';
import type { Discounting, LegWriter } from './legs/leg-writer';
import { accrual, periodsAfter, type Period } from './schedule';

export interface FloatingLeg extends Discounting {
  readonly start?: Maybe<Day>;
  readonly maturity: Day;
  readonly perYear: number;
  readonly dayCount: DayCount;
  readonly margin: number;
  /** The fixing is the rate of the running period, margin included. */
  readonly fixing: Maybe<number>;
  readonly fixedOn: Maybe<Day>;
}

/** A rate is usually fixed two business days before its period, which holidays can stretch to this many days. */
const LONGEST_FIXING_LAG = 7;

/** A fixing without a date is taken for whichever period is running. */
export function fixingServes(fixedOn: Maybe<Day>, { start, end }: Period): boolean {
  return !isGiven(fixedOn) || (fixedOn >= start - LONGEST_FIXING_LAG && fixedOn < end);
}

/**
 * Pays floating coupons, and the face at maturity. They are worth the face at the next reset, apart from margin and
 * spread.
 */
export function payFloating(leg: FloatingLeg, face: number, legs: LegWriter): void {
  const { asOf, valuedOn } = legs;
  const { dayCount, perYear, fixing, fixedOn, margin } = leg;
  const pay = legs.payments(leg);
  const periods = periodsAfter(asOf, leg.maturity, perYear, leg.start ?? undefined);
  // A period that starts while the leg is aged is fixed on its first day, on a curve that has not moved.
  const readOffCurve = (period: Period): number => {
    const curve = legs.state.origin.curve(leg.curve);
    const from = Math.max(period.start, asOf);
    const discount = curve.discount(yearFraction(curve.definition.dayCount, from, period.end));
    const remaining = accrual(dayCount, perYear, period, from);
    return margin + (remaining > 0 ? (1 / discount - 1) / remaining : 0);
  };
  const started = periods.filter(({ start }) => start <= valuedOn);
  for (const period of started) {
    const { start, end } = period;
    const fixingApplies = isGiven(fixing) && start <= asOf && fixingServes(fixedOn, period);
    // On a period's first day, the curve still gives its rate.
    if (!fixingApplies && start < asOf) legs.noteMissingFixing();
    pay(end, face * (fixingApplies ? fixing : readOffCurve(period)) * accrual(dayCount, perYear, period));
  }
  const later = periods.slice(started.length);
  if (margin !== 0) for (const period of later) pay(period.end, face * margin * accrual(dayCount, perYear, period));
  if (!leg.spread && !leg.spreadFactor) {
    pay(later.at(0)?.start ?? leg.maturity, face);
    return;
  }
  // A projected coupon is worth DF(start) − DF(end). With a spread, these no longer cancel from one period to the next.
  for (const { start, end } of later) {
    pay(start, face, end);
    pay(end, -face);
  }
  pay(leg.maturity, face);
}
