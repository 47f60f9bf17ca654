// A floating leg either states the fixing of its running period, or follows an index that has all its fixings.
import { badValue, isGiven, type Maybe } from '../checks';
import type { Catalog } from '../market/catalog';
import type { RateIndexDefinition } from '../market/objects/curve-definition';
import { yearFraction, type DayCount } from '../market/time/day-count';
import type { Day } from '../market/time/days';
import { accrual, type Period } from '../market/time/schedule';
import { tenorYears } from '../market/time/tenors';
import type { Discounting, LegWriter } from './legs/leg-writer';

export interface FloatingLeg {
  readonly discounting: Discounting;
  readonly projectionCurve: string;
  /** These are the periods that are still to be paid. */
  readonly periods: readonly Period[];
  readonly perYear: number;
  readonly dayCount: DayCount;
  readonly margin: number;
}

interface StatedFixing {
  /** The fixing is the rate of the running period, margin included. */
  readonly fixing: Maybe<number>;
  readonly fixedOn: Maybe<Day>;
  /** The leg may be discounted at a spread, whether that is its own or one that a mark implies. */
  readonly hasSpread: boolean;
}

/** A rate is usually fixed two business days before its period, which holidays can stretch to this many days. */
const LONGEST_FIXING_LAG = 7;

/** A fixing without a date is taken for whichever period is running. */
export function fixingServes(fixedOn: Maybe<Day>, { start, end }: Period): boolean {
  return !isGiven(fixedOn) || (fixedOn >= start - LONGEST_FIXING_LAG && fixedOn < end);
}

function payMargins(leg: FloatingLeg, periods: readonly Period[], face: number, legs: LegWriter): void {
  if (leg.margin === 0) return;
  const pay = legs.payments(leg.discounting);
  for (const period of periods) pay(period.payment, face * leg.margin * accrual(leg.dayCount, leg.perYear, period));
}

/** Pays the coupon of each period as what the face grows to, less the face. The face itself is not paid. */
export function payProjected(leg: FloatingLeg, face: number, legs: LegWriter): void {
  const pay = legs.payments(leg.discounting);
  const payGrowth = legs.growthPayments(leg.discounting, leg.projectionCurve);
  for (const period of leg.periods) payGrowth(period, face);
  for (const period of leg.periods) pay(period.payment, -face);
  payMargins(leg, leg.periods, face, legs);
}

/**
 * Pays floating coupons, and the face with the last of them. On one curve they are worth the face at the next reset,
 * apart from margin and spread.
 */
export function payFloating(leg: FloatingLeg & StatedFixing, face: number, legs: LegWriter): void {
  const { asOf, valuedOn } = legs;
  const { discounting, projectionCurve, periods, dayCount, perYear, fixing, fixedOn, margin } = leg;
  const pay = legs.payments(discounting);
  // A period that starts while the leg is aged is fixed on its first day, on a curve that has not moved.
  const readOffCurve = (period: Period): number => {
    const curve = legs.state.origin.curve(projectionCurve);
    const from = period.end > asOf ? Math.max(period.start, asOf) : period.start;
    const discount = curve.discount(yearFraction(curve.definition.dayCount, from, period.end));
    const remaining = accrual(dayCount, perYear, period, from);
    return margin + (remaining > 0 ? (1 / discount - 1) / remaining : 0);
  };
  const started = periods.filter(({ start }) => start <= valuedOn);
  for (const period of started) {
    const fixingApplies = isGiven(fixing) && period.start <= asOf && fixingServes(fixedOn, period);
    // On a period's first day, the curve still gives its rate. One fixing cannot serve two periods.
    if ((!fixingApplies && period.start < asOf) || (period.end <= asOf && !isGiven(fixedOn))) legs.noteMissingFixing();
    pay(period.payment, face * (fixingApplies ? fixing : readOffCurve(period)) * accrual(dayCount, perYear, period));
  }
  const later = periods.slice(started.length);
  const lastPayment = periods[periods.length - 1].payment;
  if (projectionCurve !== discounting.curve || later.some(({ end, payment }) => payment !== end)) {
    payProjected({ ...leg, periods: later }, face, legs);
    pay(lastPayment, face);
    return;
  }
  payMargins(leg, later, face, legs);
  if (!leg.hasSpread) {
    pay(later.at(0)?.start ?? lastPayment, face);
    return;
  }
  // A projected coupon is worth DF(start) − DF(end). With a spread, these no longer cancel from one period to the next.
  for (const { start, end } of later) {
    pay(start, face, end);
    pay(end, -face);
  }
  pay(lastPayment, face);
}

/** These terms say on which curves a floating leg is valued. */
interface FloatingCurves {
  readonly curve: string;
  readonly projectionCurve?: Maybe<string>;
}

export const projectionCurveOf = ({ curve, projectionCurve }: FloatingCurves): string => projectionCurve ?? curve;

export function indexOf(terms: FloatingCurves, catalog: Catalog): RateIndexDefinition | undefined {
  return catalog.curve(projectionCurveOf(terms)).index ?? undefined;
}

export function checkProjectionCurrency(terms: FloatingCurves, catalog: Catalog): void {
  const { currency } = catalog.curve(terms.curve);
  const projecting = catalog.curve(projectionCurveOf(terms));
  if (projecting.currency !== currency)
    throw badValue('projectionCurve', `must be in ${currency}, but ${projecting.code} is in ${projecting.currency}.`);
}

/** Describes a frequency that differs from the tenor of a term index. `name` is that of the term that holds it. */
export function frequencyMisfit(
  index: RateIndexDefinition | undefined,
  name: string,
  perYear: number,
): string | undefined {
  if (!isGiven(index?.tenor) || tenorYears(index.tenor) === 1 / perYear) return undefined;
  return `${name} ${perYear}, on a ${index.tenor} index`;
}
