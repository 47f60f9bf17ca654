// These are the rules of the built-in calendars. They hold from 1981 on, and earlier years get the same ones.
import { dayOf, daysInMonth, isWeekend, parseDay, weekday, type Day } from './days';

const MONDAY = 0;
const THURSDAY = 3;
const SATURDAY = 5;
const SUNDAY = 6;

const firstOnOrAfter = (wanted: number, day: Day): Day => day + ((wanted - weekday(day) + 7) % 7);

function nthInMonth(nth: number, wanted: number, year: number, month: number): Day {
  return firstOnOrAfter(wanted, dayOf(year, month, 1)) + 7 * (nth - 1);
}

function lastMonday(year: number, month: number): Day {
  return firstOnOrAfter(MONDAY, dayOf(year, month, daysInMonth(year, month) - 6));
}

/** This is the Gregorian computus, in Gauss's form with Lichtenberg's (1997) correction. */
function easterSunday(year: number): Day {
  const century = Math.floor(year / 100);
  const lunarShift = 15 + Math.floor((3 * century + 3) / 4) - Math.floor((8 * century + 13) / 25);
  const metonicYear = year % 19;
  const moonAge = (19 * metonicYear + lunarShift) % 30;
  const fullMoon = dayOf(year, 3, 21) + moonAge - Math.floor((moonAge + Math.floor(metonicYear / 11)) / 29);
  return firstOnOrAfter(SUNDAY, fullMoon + 1);
}

const goodFriday = (year: number): Day => easterSunday(year) - 2;
const easterMonday = (year: number): Day => easterSunday(year) + 1;

const mondayForSunday = (day: Day): Day => (weekday(day) === SUNDAY ? day + 1 : day);
const nearestWeekday = (day: Day): Day => (weekday(day) === SATURDAY ? day - 1 : mondayForSunday(day));
const mondayForWeekend = (day: Day): Day => (isWeekend(day) ? firstOnOrAfter(MONDAY, day) : day);

/** The bond market and the stock exchange of the United States both close on these days. */
function unitedStates(year: number, firstKingDay: number): Day[] {
  return [
    mondayForSunday(dayOf(year, 1, 1)),
    ...(year >= firstKingDay ? [nthInMonth(3, MONDAY, year, 1)] : []),
    nthInMonth(3, MONDAY, year, 2), // Washington's Birthday
    goodFriday(year),
    lastMonday(year, 5), // Memorial Day
    ...(year >= 2022 ? [nearestWeekday(dayOf(year, 6, 19))] : []), // Juneteenth
    nearestWeekday(dayOf(year, 7, 4)),
    nthInMonth(1, MONDAY, year, 9), // Labor Day
    nthInMonth(4, THURSDAY, year, 11), // Thanksgiving
    nearestWeekday(dayOf(year, 12, 25)),
  ];
}

function governmentSecurities(year: number): Day[] {
  const columbusDay = nthInMonth(2, MONDAY, year, 10);
  const veteransDay = mondayForSunday(dayOf(year, 11, 11));
  return [...unitedStates(year, 1983), columbusDay, veteransDay];
}

function target(year: number): Day[] {
  const since2000 = [goodFriday(year), easterMonday(year), dayOf(year, 5, 1), dayOf(year, 12, 26)];
  return [dayOf(year, 1, 1), dayOf(year, 12, 25), ...(year >= 2000 ? since2000 : [])];
}

/** The early May holiday made way for anniversaries of VE Day, and the spring holiday for royal jubilees. */
const VE_DAY_YEARS = [1995, 2020];
const JUBILEE_YEARS = [2002, 2012, 2022];

function london(year: number): Day[] {
  const christmas = mondayForWeekend(dayOf(year, 12, 25));
  return [
    mondayForWeekend(dayOf(year, 1, 1)),
    goodFriday(year),
    easterMonday(year),
    VE_DAY_YEARS.includes(year) ? dayOf(year, 5, 8) : nthInMonth(1, MONDAY, year, 5),
    ...(JUBILEE_YEARS.includes(year) ? [] : [lastMonday(year, 5)]),
    lastMonday(year, 8),
    christmas,
    mondayForWeekend(christmas + 1),
  ];
}

export interface HolidayRules {
  holidaysIn(year: number): Day[];
  readonly oneOffClosures: readonly Day[];
}

const days = (...dates: string[]): Day[] => dates.map(parseDay);

export const HOLIDAY_RULES: ReadonlyMap<string, HolidayRules> = new Map([
  [
    'EUTA',
    {
      holidaysIn: target,
      // TARGET closed for the start of the euro, for the millennium, and for the arrival of euro cash.
      oneOffClosures: days('1998-12-31', '1999-12-31', '2001-12-31'),
    },
  ],
  [
    'GBLO',
    {
      holidaysIn: london,
      oneOffClosures: [
        ...days('2002-06-03', '2002-06-04', '2012-06-04', '2012-06-05', '2022-06-02', '2022-06-03'), // Jubilees
        ...days('1981-07-29', '2011-04-29', '2022-09-19', '2023-05-08'), // Weddings, a funeral and a coronation
        ...days('1999-12-31'),
      ],
    },
  ],
  [
    'NYSE',
    {
      holidaysIn: (year) => unitedStates(year, 1998),
      oneOffClosures: [
        ...days('1994-04-27', '2004-06-11', '2007-01-02', '2018-12-05', '2025-01-09'), // Presidents' funerals
        ...days('1985-09-27', '2012-10-29', '2012-10-30'), // Hurricanes
        ...days('2001-09-11', '2001-09-12', '2001-09-13', '2001-09-14'),
      ],
    },
  ],
  ['USGS', { holidaysIn: governmentSecurities, oneOffClosures: days('2004-06-11', '2012-10-30', '2018-12-05') }],
]);
