import { checkName } from '../../checks';
import type { MarketRequirements } from '../requirements';
import { BusinessCalendar } from '../time/business-calendar';
import type { Day } from '../time/days';
import { HOLIDAY_RULES } from '../time/holiday-rules';
import type { MarketObject } from './market-object';

export interface CalendarDefinition {
  readonly code: string;
  /** A built-in calendar has these holidays beside those of its rules. Any other has only these. */
  readonly addedHolidays: readonly Day[];
}

/** A calendar is a market object without quotes. */
export class CalendarObject implements MarketObject {
  readonly kind = 'calendars';
  readonly code: string;
  readonly name: string;
  readonly quotes: readonly string[] = [];
  readonly dependencies: MarketRequirements = {};
  readonly businessDays: BusinessCalendar;

  constructor(readonly definition: CalendarDefinition) {
    this.code = definition.code;
    this.name = `the calendar ${definition.code}`;
    this.businessDays = new BusinessCalendar(HOLIDAY_RULES.get(definition.code), definition.addedHolidays);
  }

  check(): void {
    checkName('code', this.code);
  }
}

const BUILT_IN_CALENDARS = [...HOLIDAY_RULES.keys()].map((code) => new CalendarObject({ code, addedHolidays: [] }));

/** Returns the built-in calendars and those among the objects, by code. A stored one takes a built-in one's place. */
export function calendarsAmong(objects: readonly MarketObject[]): Map<string, CalendarObject> {
  const stored = objects.filter((object) => object instanceof CalendarObject);
  return new Map([...BUILT_IN_CALENDARS, ...stored].map((calendar) => [calendar.code, calendar]));
}
