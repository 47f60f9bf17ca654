import { lazy } from '../../memo';
import { civilDate, FIRST_YEAR, isWeekend, LAST_YEAR, type Day } from './days';
import type { HolidayRules } from './holiday-rules';

/** A swap of the longest tenor ends this many years after the last date that can be given. */
const YEARS_BEYOND = 101;

/** A business day is a weekday that is no holiday. */
export class BusinessCalendar {
  constructor(
    private readonly rules: HolidayRules | undefined,
    private readonly addedHolidays: readonly Day[],
  ) {}

  private readonly holidays = lazy(() => {
    const { rules } = this;
    const holidays = new Set([...this.addedHolidays, ...(rules?.oneOffClosures ?? [])]);
    for (let year = FIRST_YEAR; rules && year <= LAST_YEAR + YEARS_BEYOND; year++)
      for (const day of rules.holidaysIn(year)) holidays.add(day);
    return holidays;
  });

  isBusinessDay(day: Day): boolean {
    return !isWeekend(day) && !this.holidays().has(day);
  }

  /** Returns the holidays that fall on weekdays, from one day to another inclusive. */
  holidaysBetween(from: Day, to: Day): Day[] {
    return [...this.holidays()].filter((day) => day >= from && day <= to && !isWeekend(day)).sort((a, b) => a - b);
  }

  /** Returns the day itself if it is a business day, and else the next one. */
  following(day: Day): Day {
    let rolled = day;
    while (!this.isBusinessDay(rolled)) rolled++;
    return rolled;
  }

  /** Returns the day itself if it is a business day, and else the one before. */
  preceding(day: Day): Day {
    let rolled = day;
    while (!this.isBusinessDay(rolled)) rolled--;
    return rolled;
  }

  /** Rolls to the following business day, unless that is in another month, and then to the preceding one. */
  modifiedFollowing(day: Day): Day {
    const following = this.following(day);
    return following === day || civilDate(following).month === civilDate(day).month ? following : this.preceding(day);
  }

  /** A negative count goes back. A count of zero rolls to the following business day. */
  addBusinessDays(day: Day, count: number): Day {
    let moved = day;
    for (let step = 0; step < Math.abs(count); step++)
      moved = count > 0 ? this.following(moved + 1) : this.preceding(moved - 1);
    return this.following(moved);
  }
}
