import { enumeration, type ValueOf } from '../../declarations/types';
import { civilDate, daysInMonth, type CivilDate, type Day } from './days';

export const DAY_COUNT = enumeration('DayCount', 'How two dates become a fraction of a year.', {
  ACT_360: 'Actual days over 360.',
  ACT_365_FIXED: 'Actual days over 365.',
  ACT_ACT_ICMA: 'Actual days over those of the coupon period.',
  THIRTY_360: 'The US bond basis.',
  THIRTY_E_360: 'The Eurobond basis.',
  THIRTY_360_US: 'For US bonds, whose regular coupons are equal also where they fall at the end of February.',
});
export type DayCount = ValueOf<typeof DAY_COUNT>;
/** These day counts need no coupon period. */
export type PlainDayCount = Exclude<DayCount, 'ACT_ACT_ICMA'>;

export const DAYS_A_YEAR = 365;

/** Returns the length of an average calendar day, in years. */
export function yearsADay(dayCount: PlainDayCount): number {
  return 1 / (dayCount === 'ACT_360' ? 360 : DAYS_A_YEAR);
}

/** Under these day counts, time in years is proportional to time in days. */
export const countsActualDays = (dayCount: DayCount): boolean => dayCount === 'ACT_360' || dayCount === 'ACT_365_FIXED';

const isEndOfFebruary = ({ year, month, day }: CivilDate): boolean => month === 2 && day === daysInMonth(year, month);

export function yearFraction(dayCount: PlainDayCount, from: Day, to: Day): number {
  if (dayCount === 'ACT_365_FIXED') return (to - from) / DAYS_A_YEAR;
  if (dayCount === 'ACT_360') return (to - from) / 360;
  const start = civilDate(from);
  const end = civilDate(to);
  const countsFebruaryInFull = dayCount === 'THIRTY_360_US' && isEndOfFebruary(start);
  const startDay = countsFebruaryInFull ? 30 : Math.min(start.day, 30);
  // The bond basis shortens a 31st at the end only if the period starts on a 30th or 31st.
  const shortenedDay = dayCount === 'THIRTY_E_360' || startDay === 30 ? Math.min(end.day, 30) : end.day;
  const endDay = countsFebruaryInFull && isEndOfFebruary(end) ? 30 : shortenedDay;
  return (360 * (end.year - start.year) + 30 * (end.month - start.month) + endDay - startDay) / 360;
}
