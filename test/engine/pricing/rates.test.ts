import type { CurveQuote } from '../../../src/engine/market/objects/curve-definition';
import { tenorYears } from '../../../src/engine/market/time/tenors';
import { yearFraction } from '../../../src/engine/market/time/day-count';
import { formatDay, parseDay } from '../../../src/engine/market/time/days';
import { bondAnalytics, discountFactor } from '../../../src/engine/pricing/analytics';
import { accrual, periodsAfter } from '../../../src/engine/market/time/schedule';
import {
  analyse,
  curve,
  expectClose,
  factor,
  MARKET,
  marketOf,
  pnlOf,
  position,
  times,
  TODAY,
  total,
  valueOf,
} from '../fixtures';

const TENORS = ['3M', '1Y', '2Y', '5Y', '10Y'];
/** On 30/360, coupon dates fall exactly on the tenors. */
function marketWith(quote: CurveQuote, quotes: number[]) {
  const definition = curve('C', 'USD', quote, TENORS, 'THIRTY_360');
  return marketOf(
    definition.nodes.map(({ riskFactor }, i) => factor(riskFactor, 'INTEREST_RATE', [quotes[i]])),
    [definition],
  );
}
const inYears = (years: number) => parseDay(`${2024 + years}-03-15`);
const discount = (day: number, code = 'UST') => discountFactor(MARKET, code, day, TODAY)!;

describe.each([
  ['rising', [0.01, 0.02, 0.03, 0.04, 0.045]],
  ['inverted', [0.06, 0.055, 0.05, 0.04, 0.035]],
  ['negative', [-0.008, -0.007, -0.005, -0.002, 0.001]],
])('%s quotes', (_, quotes) => {
  test.each([
    ['PAR_ANNUAL', 1],
    ['PAR_SEMIANNUAL', 2],
  ] as const)('%s reprices par swaps to zero and par bonds to par', (quote, perYear) => {
    const market = marketWith(quote, quotes);
    const between = quotes[3] + 0.4 * (quotes[4] - quotes[3]);
    for (const [years, rate] of [
      [1, quotes[1]],
      [2, quotes[2]],
      [5, quotes[3]],
      [7, between],
      [10, quotes[4]],
    ]) {
      const shared = { curve: 'C', maturity: inYears(years) };
      expectClose(
        valueOf(position('s', 'swap', { ...shared, payFixed: true, fixedRate: rate, fixedPerYear: perYear }), market),
        0,
        0,
        1e-14,
      );
      if (rate > 0)
        expectClose(
          valueOf(position('b', 'bond', { ...shared, couponRate: rate, couponsPerYear: perYear }), market),
          1,
          1e-14,
        );
    }
    expectClose(discountFactor(market, 'C', parseDay('2024-06-15'), TODAY), 1 / (1 + quotes[0] / 4));
  });

  test.each([
    ['ZERO_CONTINUOUS', (r: number, t: number) => Math.exp(-r * t)],
    ['ZERO_ANNUAL', (r: number, t: number) => (1 + r) ** -t],
    ['ZERO_SIMPLE', (r: number, t: number) => 1 / (1 + r * t)],
  ] as const)('%s is linear as quoted and flat beyond the ends', (quote, formula) => {
    const at = (day: number) => discountFactor(marketWith(quote, quotes), 'C', day, TODAY);
    expectClose(at(inYears(3)), formula(quotes[2] + (quotes[3] - quotes[2]) / 3, 3));
    expectClose(at(inYears(30)), formula(quotes[4], 30));
    expectClose(at(parseDay('2024-04-15')), formula(quotes[0], 1 / 12));
  });
});

test('a tenor is M/12, 7W/365 or Y years', () => {
  expect(['18M', '2W', '30Y'].map(tenorYears)).toEqual([1.5, 14 / 365, 30]);
});

test.each([
  ['THIRTY_360', '2023-01-15', '2023-03-31', 76 / 360],
  ['THIRTY_E_360', '2023-01-15', '2023-03-31', 75 / 360],
  ['THIRTY_360', '2023-01-31', '2023-03-31', 60 / 360],
  ['THIRTY_360', '2023-02-28', '2023-08-31', 183 / 360],
  ['THIRTY_E_360', '2023-02-28', '2023-08-31', 182 / 360],
  ['ACT_360', '2024-01-01', '2025-01-01', 366 / 360],
  ['ACT_365_FIXED', '2024-01-01', '2025-01-01', 366 / 365],
] as const)('%s from %s to %s follows its definition', (dayCount, from, to, expected) => {
  expect(yearFraction(dayCount, parseDay(from), parseDay(to))).toBe(expected);
});

describe('coupon dates', () => {
  const ends = (maturity: string) =>
    periodsAfter(parseDay('2023-06-01'), parseDay(maturity), 2).map(({ end }) => formatDay(end));
  test('keep to month ends', () =>
    expect(ends('2025-02-28')).toEqual(['2023-08-31', '2024-02-29', '2024-08-31', '2025-02-28']));
  test('return to the 30th after February', () =>
    expect(ends('2024-08-30')).toEqual(['2023-08-30', '2024-02-29', '2024-08-30']));
  test('leave out a flow paid today', () => expect(periodsAfter(TODAY, inYears(1), 2)).toHaveLength(2));
  test('a short first coupon is its share of the regular period', () => {
    const [first] = periodsAfter(TODAY, parseDay('2026-07-01'), 2, parseDay('2024-02-01'));
    expectClose(accrual('ACT_ACT_ICMA', 2, first), 151 / 182 / 2);
  });
});

test('a par bond has the closed-form yield, duration and convexity', () => {
  const terms = {
    curve: 'C',
    couponRate: 0.06,
    couponsPerYear: 2,
    maturity: inYears(10),
    dayCount: 'ACT_ACT_ICMA',
    spread: 0,
  } as const;
  const analytics = bondAnalytics(
    marketWith(
      'PAR_SEMIANNUAL',
      times(5, () => 0.06),
    ),
    terms,
    TODAY,
  );
  expectClose(analytics.cleanPrice, 100);
  expectClose(analytics.yieldToMaturity, 0.06);
  expectClose(analytics.modifiedDuration, (1 - 1.03 ** -20) / 0.06);
  expectClose(analytics.convexity, (2 * (1 - 1.03 ** -20)) / 0.06 ** 2 - (20 * 1.03 ** -21) / 0.06);
  // By hand, 74 of the period's 182 days have passed, and its coupon is 3.
  expectClose(
    bondAnalytics(MARKET, { ...terms, curve: 'UST', maturity: parseDay('2030-07-01') }, TODAY).accruedInterest,
    (3 * 74) / 182,
  );
});

test.each([{ spread: 0 }, { spread: 0.02 }, { spread: 0.005, spreadFactor: 'SPREAD' }])(
  'a floating-rate note with %j equals its projected coupons',
  (credit) => {
    const dates = ['2024-02-10', '2024-05-10', '2024-08-10', '2024-11-10', '2025-02-10', '2025-05-10'].map(parseDay);
    const spread = credit.spread + (credit.spreadFactor ? 0.015 : 0);
    const flows = dates.slice(1).map((end, i) => {
      const years = (end - dates[i]) / 360;
      const coupon = i === 0 ? 0.05 * years : discount(dates[i]) / discount(end) - 1 + 0.01 * years;
      return (coupon + Number(i === 4)) * discount(end) * Math.exp((-spread * (end - TODAY)) / 365);
    });
    expectClose(
      valueOf(
        position('n', 'floatingRateNote', {
          curve: 'UST',
          maturity: dates[5],
          currentRate: 0.05,
          margin: 0.01,
          ...credit,
        }),
      ),
      total(flows),
    );
  },
);

test.each([5, 30, 200])('a negligible spread does not change what a floating-rate note earns in %i days', (days) => {
  const note = { curve: 'UST', maturity: parseDay('2026-03-20'), currentRate: 0.05, margin: 0.01 };
  const [without, withSpread] = [0, 1e-13].map(
    (spread) =>
      analyse([position('n', 'floatingRateNote', { ...note, spread })])
        .valuation()
        .revaluation('FULL', days).carry![0],
  );
  expectClose(withSpread, without, 1e-8);
});

test.each([30, 200])('a floating-rate note goes on earning after it resets, over %i days', (days) => {
  const market = marketWith(
    'ZERO_CONTINUOUS',
    times(5, () => 0.04),
  );
  const note = position('n', 'floatingRateNote', { curve: 'C', maturity: parseDay('2026-03-20'), currentRate: 0.04 });
  // On a flat curve everything earns the short rate, less a little as coupons are not reinvested.
  expectClose(analyse([note], market).valuation().revaluation('FULL', days).carry![0], (0.04 * days) / 365, 0.03);
});

test('a forward-starting swap at the forward par rate is worth nothing', () => {
  const fixedRate = (discount(inYears(2)) - discount(inYears(5))) / total([3, 4, 5].map((y) => discount(inYears(y))));
  const terms = { curve: 'UST', payFixed: false, fixedRate, fixedPerYear: 1, start: inYears(2), maturity: inYears(5) };
  expectClose(valueOf(position('s', 'swap', terms)), 0, 0, 1e-14);
});

test('an FX forward at the covered-interest-parity rate is worth nothing', () => {
  const maturity = TODAY + 400;
  const rate = ((1.1 / 1.3) * discount(maturity, 'EUR')) / discount(maturity, 'GBP');
  expectClose(valueOf(position('f', 'fxForward', { buyCurve: 'EUR', sellCurve: 'GBP', rate, maturity })), 0, 0, 1e-14);
});

test('a coupon paid within the horizon is kept as cash', () => {
  const bond = position('b', 'bond', { curve: 'UST', couponRate: 0.06, maturity: TODAY + 3 });
  expectClose(analyse([bond]).valuation().revaluation('FULL', 10).carry![0], 1.03 * (1 - discount(TODAY + 3)));
});

test.each(['UST', 'EUR', 'GBP'])('compressed flows on %s move as the sum of the single flows does', (code) => {
  const zeros = times(900, (i) =>
    position(
      `z${i}`,
      'bond',
      { curve: code, couponRate: 0, maturity: TODAY + 1 + 7 * i, spreadFactor: i % 2 ? 'SPREAD' : null },
      1 + Math.sin(i),
    ),
  );
  const changes = MARKET.curve(code).nodes.map(({ riskFactor }, i): [string, number] => [
    riskFactor,
    0.03 + 0.005 * (-1) ** i,
  ]);
  changes.push(['SPREAD', 0.05], ['EURUSD', -0.1]);
  expectClose(
    pnlOf(analyse(zeros), changes),
    total(zeros.map((zero) => pnlOf(analyse([zero], MARKET, TODAY), changes))),
    1e-11,
  );
});
