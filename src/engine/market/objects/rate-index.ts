import { isGiven } from '../../checks';
import { insufficientData } from '../../errors';
import { lastAtMost } from '../../math/vector';
import type { Factor } from '../factor';
import type { BusinessCalendar } from '../time/business-calendar';
import { yearFraction, type PlainDayCount } from '../time/day-count';
import { formatDay, type Day } from '../time/days';
import type { Period } from '../time/schedule';
import { HIGHEST_RATE } from '../value-types';
import type { RateIndexDefinition } from './curve-definition';
import type { MarketLevels } from './market-object';

/**
 * Over a period, one unit grows to `known` × DF(projectedFrom) / DF(end), and the coupon is that less 1. Once the whole
 * period is fixed, `projectedFrom` is its end.
 */
export interface Growth {
  readonly known: number;
  readonly projectedFrom: Day;
}

/** While an instrument is aged up to `valuedOn`, each fixing is read off the curve as it would stand on `fixingDay`. */
export interface Ageing {
  readonly valuedOn: Day;
  growthOnCurve(fixingDay: Day, from: Day, to: Day): number;
}

const USUAL_FIXING_DAYS = 2;

/** A rate index works out floating coupons from its stored fixings. */
export class RateIndex {
  readonly calendar: BusinessCalendar;
  private readonly fixings: Factor;
  private readonly dayCount: PlainDayCount;

  constructor(
    private readonly definition: RateIndexDefinition,
    market: MarketLevels['market'],
  ) {
    this.calendar = market.calendar(definition.calendar);
    this.fixings = market.factor(definition.fixings);
    // The check of the definition refuses the one day count that needs a coupon period.
    this.dayCount = definition.dayCount as PlainDayCount;
  }

  /** No fixing that is dated after asOf is read. */
  growthOver({ start, end }: Pick<Period, 'start' | 'end'>, asOf: Day, ageing?: Ageing): Growth {
    const valuedOn = ageing?.valuedOn ?? asOf;
    if (!isGiven(this.definition.tenor)) return this.compounded(start, end, asOf, ageing);
    const fixingDay = this.fixingDayOf(start);
    if (fixingDay < asOf || (fixingDay === asOf && this.storedOn(asOf) !== undefined))
      return { known: this.growthAtFixing(fixingDay, start, end), projectedFrom: end };
    if (ageing && fixingDay < valuedOn)
      return { known: ageing.growthOnCurve(fixingDay, start, end), projectedFrom: end };
    return { known: 1, projectedFrom: start };
  }

  /** Returns the interest that one unit has earned by a day of the period that begins on `start`. */
  accruedBy(day: Day, start: Day): number {
    return day > start ? this.growthOver({ start, end: day }, day).known - 1 : 0;
  }

  private fixingDayOf(start: Day): Day {
    const { calendar } = this;
    const lag = this.definition.fixingDays ?? USUAL_FIXING_DAYS;
    return lag === 0 ? calendar.preceding(start) : calendar.addBusinessDays(start, -lag);
  }

  /** Each business day's rate runs to the next business day. */
  private compounded(start: Day, end: Day, asOf: Day, ageing?: Ageing): Growth {
    const { calendar } = this;
    const fixedBefore = Math.min(ageing?.valuedOn ?? asOf, end);
    let known = 1;
    let day = start;
    while (day < fixedBefore) {
      const next = Math.min(calendar.following(day + 1), end);
      // A swap with a calendar of its own can start on a holiday of the index.
      const fixingDay = day === start ? calendar.preceding(day) : day;
      known *= ageing && day >= asOf ? ageing.growthOnCurve(day, day, next) : this.growthAtFixing(fixingDay, day, next);
      day = next;
    }
    return { known, projectedFrom: day };
  }

  private storedOn(day: Day): number | undefined {
    const { days, values } = this.fixings;
    const last = lastAtMost(days, day);
    return last >= 0 && days[last] === day ? values[last] : undefined;
  }

  private growthAtFixing(fixingDay: Day, from: Day, to: Day): number {
    const { code } = this.fixings;
    const rate = this.storedOn(fixingDay);
    if (rate === undefined)
      throw insufficientData(
        `${code} has no fixing for ${formatDay(fixingDay)}, which a floating coupon needs. Load it or, if no rate was published for that day, add the day to the calendar ${this.definition.calendar}.`,
      );
    if (Math.abs(rate) > HIGHEST_RATE)
      throw insufficientData(
        `The fixing of ${code} for ${formatDay(fixingDay)} is ${rate}. Fixings must be decimals: 0.05 for 5%.`,
      );
    return 1 + rate * yearFraction(this.dayCount, from, to);
  }
}
