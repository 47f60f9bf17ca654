import type { BusinessCalendar } from './business-calendar';
import { yearFraction, type DayCount } from './day-count';
import { addMonths, civilDate, daysInMonth, type CivilDate, type Day } from './days';

/** Interest in a coupon period runs from `start`, which is after `regularStart` in a short first period. */
export interface Period {
  readonly regularStart: Day;
  readonly start: Day;
  readonly end: Day;
  readonly payment: Day;
  /** Its dates have been rolled to business days. */
  readonly isRolled: boolean;
}

/** Under the month-end rule, a schedule keeps to month ends if its maturity is one. */
function withMonthEndRule(maturity: Day): CivilDate {
  const date = civilDate(maturity);
  return date.day === daysInMonth(date.year, date.month) ? { ...date, day: 31 } : date;
}

/** Returns the periods that end after `after`, earliest first. They run back from maturity under the month-end rule. */
export function periodsAfter(after: Day, maturity: Day, perYear: number, firstDay: Day = -Infinity): Period[] {
  const anchor = withMonthEndRule(maturity);
  const periods: Period[] = [];
  let end = maturity;
  while (end > after && end > firstDay) {
    const regularStart = addMonths(anchor, (-12 / perYear) * (periods.length + 1));
    const start = regularStart < firstDay ? firstDay : regularStart;
    periods.push({ regularStart, start, end, payment: end, isRolled: false });
    end = regularStart;
  }
  return periods.reverse();
}

/** Returns the first period that `periodsAfter` would, without working out the others. `day` is before maturity. */
export function periodOn(day: Day, maturity: Day, perYear: number): Period {
  const anchor = withMonthEndRule(maturity);
  const months = 12 / perYear;
  const { year, month } = civilDate(day);
  let periodsLeft = Math.floor((12 * (anchor.year - year) + anchor.month - month) / months);
  if (addMonths(anchor, -months * periodsLeft) <= day) periodsLeft--;
  const start = addMonths(anchor, -months * (periodsLeft + 1));
  const end = addMonths(anchor, -months * periodsLeft);
  return { regularStart: start, start, end, payment: end, isRolled: false };
}

/** These terms settle a schedule on business days. Without a start, it runs back for ever. */
export interface RolledSchedule {
  readonly calendar: BusinessCalendar;
  readonly start?: Day;
  readonly maturity: Day;
  readonly paymentLagDays: number;
}

export function lastPayment({ calendar, maturity, paymentLagDays }: RolledSchedule): Day {
  return calendar.addBusinessDays(calendar.modifiedFollowing(maturity), paymentLagDays);
}

/**
 * Returns the periods that are paid after `after`, earliest first. They run back from maturity without a month-end rule,
 * and each date is rolled modified following.
 */
export function rolledPeriodsAfter(after: Day, schedule: RolledSchedule, perYear: number): Period[] {
  const { calendar, maturity, paymentLagDays } = schedule;
  const anchor = civilDate(maturity);
  const firstDay = schedule.start === undefined ? -Infinity : calendar.modifiedFollowing(schedule.start);
  const periods: Period[] = [];
  let end = calendar.modifiedFollowing(maturity);
  while (end > firstDay) {
    const payment = calendar.addBusinessDays(end, paymentLagDays);
    if (payment <= after) break;
    const regularStart = calendar.modifiedFollowing(addMonths(anchor, (-12 / perYear) * (periods.length + 1)));
    periods.push({ regularStart, start: Math.max(regularStart, firstDay), end, payment, isRolled: true });
    end = regularStart;
  }
  return periods.reverse();
}

/** Returns the year fraction between two days of a period, which by default are its start and its end. */
export function accrual(
  dayCount: DayCount,
  perYear: number,
  period: Period,
  from: Day = period.start,
  to: Day = period.end,
): number {
  if (dayCount === 'ACT_ACT_ICMA') return (to - from) / (period.end - period.regularStart) / perYear;
  const isRegularCoupon = from === period.regularStart && to === period.end && !period.isRolled;
  return dayCount === 'THIRTY_360_US' && isRegularCoupon ? 1 / perYear : yearFraction(dayCount, from, to);
}
