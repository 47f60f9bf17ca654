import { yearFraction } from '../../../src/engine/market/time/day-count';
import { formatDay, parseDay } from '../../../src/engine/market/time/days';
import { accrual, periodOn, periodsAfter, rolledPeriodsAfter } from '../../../src/engine/market/time/schedule';
import { Random } from '../../../src/engine/math/random';
import { missingData } from '../../../src/engine/portfolio/missing-data';
import {
  analyse,
  codesOf,
  factor,
  MARKET,
  marketOf,
  position,
  riskOf,
  times,
  TODAY,
  total,
  weekdays,
} from '../fixtures';

// The count and the sum of the days since 1970 are those of QuantLib 1.29's lists for 1981 to 2100. It lacks the days
// beside them: a Good Friday on which bonds traded for a morning, President Carter's funeral, and a royal wedding.
test.each([
  ['USGS', 1366, 36_041_760, ['2015-04-03']],
  ['NYSE', 1136, 30_198_024, ['2025-01-09']],
  ['EUTA', 520, 14_588_388, []],
  ['GBLO', 967, 25_002_232, ['1981-07-29']],
])("%s has QuantLib's holidays over 120 years", (code, count, sum, lacking) => {
  const holidays = MARKET.calendar(code).holidaysBetween(parseDay('1981-01-01'), parseDay('2100-12-31'));
  expect([holidays.length, total(holidays)]).toEqual([count + lacking.length, sum + total(lacking.map(parseDay))]);
});

test('a schedule rolls modified following, has no month-end rule, and lags its payments', () => {
  const schedule = {
    calendar: MARKET.calendar('GBLO'),
    start: parseDay('2023-12-25'),
    maturity: parseDay('2024-11-30'),
    paymentLagDays: 2,
  };
  const dates = rolledPeriodsAfter(-Infinity, schedule, 4).map(({ start, end, payment }) =>
    [start, end, payment].map(formatDay),
  );
  // 30 November is a Saturday, and the next business day is in December.
  expect(dates).toEqual([
    ['2023-12-27', '2024-02-29', '2024-03-04'],
    ['2024-02-29', '2024-05-30', '2024-06-03'],
    ['2024-05-30', '2024-08-30', '2024-09-03'],
    ['2024-08-30', '2024-11-29', '2024-12-03'],
  ]);
});

test('the running period is the first of the remaining ones, on any day', () => {
  const random = new Random(5);
  times(2000, () => {
    const perYear = [1, 2, 3, 4, 6, 12][random.below(6)];
    const day = TODAY + random.below(800);
    const maturity = day + 1 + random.below(1500);
    expect(periodOn(day, maturity, perYear)).toEqual(periodsAfter(day, maturity, perYear)[0]);
  });
});

// The days follow the rule of the Securities Industry Association, Standard Securities Calculation Methods (1993).
test.each([
  ['2024-02-29', '2024-03-15', 15],
  ['2023-02-28', '2024-02-29', 360],
  ['2023-02-28', '2023-08-31', 180],
  ['2023-08-31', '2024-02-29', 179],
  ['2024-02-28', '2024-03-31', 33],
  ['2024-01-30', '2024-03-31', 60],
])('THIRTY_360_US counts from %s to %s as %i days', (from, to, days) => {
  expect(yearFraction('THIRTY_360_US', parseDay(from), parseDay(to))).toBe(days / 360);
});

test.each(['2031-08-31', '2031-08-30', '2031-02-28'])('a US bond of %s has equal coupons', (maturity) => {
  const periods = periodsAfter(TODAY, parseDay(maturity), 2);
  expect(new Set(periods.map((period) => accrual('THIRTY_360_US', 2, period)))).toEqual(new Set([0.5]));
});

describe("on its market's holiday, a factor", () => {
  // The exchange is closed for the nine days up to today, which is longer than a level is otherwise carried.
  const holidays = times(9, (i) => TODAY - i);
  const marketWith = (calendar: string | null, lastOpen = TODAY - 9) => {
    const days = weekdays(320).filter((day) => day <= lastOpen);
    const prices = days.map((day) => 100 + Math.sin(day));
    const { days: allDays, values } = MARKET.factor('ACME');
    return marketOf(
      [factor('FAR', 'PRICE', prices, days, { calendar }), factor('ACME', 'PRICE', [...values], [...allDays])],
      [],
      {
        calendars: [{ code: 'EAST', addedHolidays: holidays }],
      },
    );
  };
  const stocks = ['FAR', 'ACME'].map((price) => position(price, 'asset', { price }));

  test('is neither missing nor stale, and has a history', () => {
    const analysis = analyse(stocks, marketWith('EAST'), TODAY);
    expect(missingData(analysis.held, {}, TODAY)).toEqual([]);
    expect(riskOf(analysis, { historical: { history: { window: 250 } } }).warnings).toEqual([]);
    expect(analyse([stocks[0]], marketWith('EAST'), TODAY).warnings()).toEqual([]);
  });

  test('is missing if it has no calendar, or if it lacks the last business day', () => {
    for (const market of [marketWith(null), marketWith('EAST', TODAY - 10)]) {
      expect(missingData(analyse(stocks, market, TODAY).held, {}, TODAY)).toMatchObject([{ riskFactor: 'FAR' }]);
      expect(codesOf(analyse(stocks, market, TODAY - 7).warnings())).toEqual(['STALE_LEVEL']);
    }
  });
});
