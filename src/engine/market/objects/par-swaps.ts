import { getOrAdd } from '../../memo';
import type { Day } from '../time/days';
import { accrual, lastPayment, rolledPeriodsAfter } from '../time/schedule';
import { addTenor } from '../time/tenors';
import type { ParSwapTerms } from './curve-definition';
import type { RateIndex } from './rate-index';

/** One unit is paid on `day`. With `growth`, it is first multiplied by the curve's DF(from) / DF(to). */
export interface UnitPayment {
  readonly day: Day;
  readonly growth?: { readonly from: Day; readonly to: Day };
}

/** A swap receives `amount` + `perRate` × its fixed rate of such units. */
interface SwapPayment {
  readonly unit: UnitPayment;
  amount: number;
  perRate: number;
}

/** This is a swap that pays the fixed leg on a notional of 1. */
export interface ParSwap {
  readonly lastPayment: Day;
  readonly payments: readonly SwapPayment[];
}

/** Returns the swap of each tenor that is quoted on asOf. Swaps with a payment in common share one object for it. */
export function parSwapsOn(asOf: Day, tenors: readonly string[], terms: ParSwapTerms, index: RateIndex): ParSwap[] {
  const calendar = index.calendar;
  const { fixedPerYear, fixedDayCount, floatingPerYear, paymentLagDays } = terms;
  const start = calendar.addBusinessDays(asOf, terms.settlementDays);
  const units = new Map<string, UnitPayment>();
  return tenors.map((tenor) => {
    const end = addTenor(start, tenor);
    // On the last business day of a month, a swap of one day would roll back onto its start.
    const maturity = calendar.modifiedFollowing(end) > start ? end : calendar.following(end);
    const schedule = { calendar, start, maturity, paymentLagDays };
    const payments = new Map<UnitPayment, SwapPayment>();
    const paymentOf = (day: Day, growth?: UnitPayment['growth']): SwapPayment => {
      const unit = getOrAdd(units, `${day} ${growth?.from} ${growth?.to}`, () => ({ day, growth }));
      return getOrAdd(payments, unit, () => ({ unit, amount: 0, perRate: 0 }));
    };
    for (const period of rolledPeriodsAfter(asOf, schedule, fixedPerYear))
      paymentOf(period.payment).perRate -= accrual(fixedDayCount, fixedPerYear, period);
    const floating = rolledPeriodsAfter(asOf, schedule, floatingPerYear);
    for (const period of floating) {
      const { end, payment } = period;
      // A swap whose only coupon is fixed already would say nothing about the curve, so that coupon is projected.
      const { known, projectedFrom } =
        floating.length > 1 ? index.growthOver(period, asOf) : { known: 1, projectedFrom: period.start };
      paymentOf(payment, projectedFrom < end ? { from: projectedFrom, to: end } : undefined).amount += known;
      paymentOf(payment).amount -= 1;
    }
    return { lastPayment: lastPayment(schedule), payments: [...payments.values()] };
  });
}
