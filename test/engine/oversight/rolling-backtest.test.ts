// The expected values are those of the general path, which builds a whole analysis for each day.
import { findTestDays, type TestDays } from '../../../src/engine/backtest/backtest-days';
import { forecastsIn } from '../../../src/engine/backtest/forecast-table';
import { forecastDays } from '../../../src/engine/backtest/forecasts';
import { RiskError } from '../../../src/engine/errors';
import type { Market } from '../../../src/engine/market/market';
import { Random } from '../../../src/engine/math/random';
import { lastAtMost } from '../../../src/engine/math/vector';
import type { ModelChoice } from '../../../src/engine/models/registry';
import { Analysis } from '../../../src/engine/portfolio/analysis';
import type { HoldingsHistory } from '../../../src/engine/portfolio/holdings-history';
import type { PositionRequest } from '../../../src/engine/portfolio/positions';
import {
  analyse,
  curve,
  expectClose,
  factor,
  INSTRUMENTS,
  MARKET,
  marketOf,
  position,
  scaledBy,
  times,
  TODAY,
  weekdays,
} from '../fixtures';

const DAYS = weekdays(301);
const CONFIDENCE = 0.93;
const STOCKS = INSTRUMENTS.slice(0, 4);
const PLAIN = { historical: { history: { window: 60 } } };

const CODES = ['ACME', 'BERLIN', 'TOKYO', 'EURUSD', 'GBPUSD', 'USDJPY'];
const history = { window: 61 };
const ROLLED_MODELS: ModelChoice[] = [
  PLAIN,
  { historical: { history, decay: 0.97, quantile: 'INTERPOLATED' } },
  { historical: { history, volatilityScaling: {} } },
  { historical: { history: { window: 80 }, volatilityScaling: { decay: 0.8 }, decay: 0.99 } },
  { deltaNormal: { covariance: { history } } },
  { deltaNormal: { covariance: { history, includeMean: true }, degreesOfFreedom: 5 } },
  { deltaNormal: { covariance: { history, estimator: 'EWMA', decay: 0.9 } } },
  { modified: { history } },
  { extremeValue: { history: { window: 190 }, tailFraction: 0.2 } },
];

/** Each book after the first takes over on its change day. */
function historyOf(
  books: PositionRequest[][],
  market = MARKET,
  changeDays: number[] = [],
  currency = 'USD',
): HoldingsHistory {
  const holdings = books.map((book) => analyse(book, market, TODAY, currency).held);
  return {
    firstDay: -Infinity,
    changeDays,
    analysisOn(day, asOf = day) {
      const held = holdings[lastAtMost(changeDays, day) + 1];
      return new Analysis(held, held, asOf);
    },
  };
}

/** Returns how many days were rolled. */
function expectSameAsDayByDay(holdings: HoldingsHistory, model: ModelChoice = PLAIN, from = DAYS[200]) {
  const days = findTestDays(holdings, from, TODAY, model);
  const [rolled, plain] = [days.runs, days.runs.map(() => 0)].map((runs) =>
    forecastDays(holdings, { ...days, runs }, model, CONFIDENCE),
  );
  expect(rolled.table).toHaveLength(plain.table.length);
  plain.table.forEach((expected, k) => expectClose(rolled.table[k], expected, 1e-11, 1e-8, `entry ${k}`));
  expect([rolled.warnings, rolled.shortestWindow]).toEqual([plain.warnings, plain.shortestWindow]);
  return days.runs.filter((run) => run !== 0).length;
}

test.each(['CONSERVATIVE', 'FIRST_REACHING', 'INTERPOLATED', 'PERCENTILE_INCLUSIVE'] as const)(
  'rolling equals going day by day under %s',
  (quantile) => {
    for (const window of [15, 100]) {
      expect(expectSameAsDayByDay(historyOf([STOCKS]), { historical: { quantile, history: { window } } })).toBe(101);
    }
  },
);

test.each(['USD', 'EUR', 'JPY'])(
  'rolling equals going day by day for a long-short book of units and amounts in %s',
  (currency) => {
    const book = [
      ...scaledBy(STOCKS, -1),
      { instrument: 'INDEX', amount: 2e5 },
      { instrument: 'TOKYO', amount: -1e5 },
      { instrument: 'TOKYO', quantity: 900, key: 'more' },
      { instrument: 'EUR', amount: 5e4 },
    ];
    expect(expectSameAsDayByDay(historyOf([book], MARKET, [], currency))).toBe(101);
  },
);

test.each(['OVERLAPPING', 'NON_OVERLAPPING'] as const)(
  'rolling equals going day by day with %s changes of one day',
  (horizon) => {
    expect(expectSameAsDayByDay(historyOf([STOCKS]), { historical: { ...PLAIN.historical, horizon } })).toBe(101);
  },
);

test('rolling equals going day by day when the holdings change, even on a weekend or to nothing', () => {
  const books = [STOCKS, scaledBy(STOCKS.slice(1), -2), [], STOCKS.slice(0, 1)];
  expect(expectSameAsDayByDay(historyOf(books, MARKET, [DAYS[222], TODAY - 69, DAYS[270]]))).toBeGreaterThan(70);
});

/** The fixture's stocks and exchange rates, each on only some of its days. */
function thinned(keeps: (code: string, i: number) => boolean): Market {
  return marketOf(
    CODES.map((code) => {
      const { kind, currency, values } = MARKET.factor(code);
      const kept = times(301, (i) => i).filter((i) => keeps(code, i));
      return factor(
        code,
        kind,
        kept.map((i) => values[i]),
        kept.map((i) => DAYS[i]),
        { currency },
      );
    }),
  );
}

test.each(times(8, (seed) => seed))(
  'rolling equals going day by day across holidays and changing holdings, with seed %i',
  (seed) => {
    const random = new Random(seed);
    const market = thinned((_, i) => i === 0 || i === 300 || random.uniform() > 0.08);
    const books = [STOCKS, STOCKS.slice(0, 1), STOCKS.slice(1, 3), STOCKS.slice(3)];
    const changeDays = [225, 250, 275].map((i) => DAYS[i] + random.below(7));
    expect(expectSameAsDayByDay(historyOf(books, market, changeDays))).toBeGreaterThan(50);
  },
);

test('other models, other instruments and a window that is still filling go day by day', () => {
  const from = DAYS[285];
  const models: ModelChoice[] = [
    { historical: { history, revaluation: 'DELTA' } },
    { deltaNormal: { covariance: { history, estimator: 'LEDOIT_WOLF' } } },
    { deltaNormal: { covariance: { history }, logChanges: true } },
  ];
  for (const model of models) expect(expectSameAsDayByDay(historyOf([STOCKS]), model, from)).toBe(0);
  expect(expectSameAsDayByDay(historyOf([INSTRUMENTS.slice(0, 5)]), PLAIN, from)).toBe(0);
  expect(expectSameAsDayByDay(historyOf([STOCKS], MARKET.withShockType('ABSOLUTE')), PLAIN, from)).toBe(0);
  expect(expectSameAsDayByDay(historyOf([STOCKS]), { historical: {} }, from)).toBe(0);
});

/** The fixture's stocks and exchange rates, with the levels of one of them replaced. */
function withLevels(replaced: string, levelOn: (level: number, i: number) => number): Market {
  return marketOf(
    CODES.map((code) => {
      const { kind, currency, values } = MARKET.factor(code);
      const levels = Array.from(values, (level, i) => (code === replaced ? levelOn(level, i) : level));
      return factor(code, kind, levels, DAYS, { currency });
    }),
  );
}

describe.each(ROLLED_MODELS.map((model) => [JSON.stringify(model), model] as const))('%s', (_, model) => {
  test.each(['USD', 'JPY'])('is rolled to the same figures in %s, with new quantities on every day', (currency) => {
    const random = new Random(3);
    const books = times(101, () => [
      ...STOCKS.flatMap((stock) => scaledBy([stock], random.normal())),
      { instrument: 'INDEX', amount: 1e5 * random.normal() },
    ]);
    expect(expectSameAsDayByDay(historyOf(books, MARKET, DAYS.slice(200, 300), currency), model)).toBe(101);
  });

  test('is rolled to the same figures and warnings across holidays', () => {
    const random = new Random(4);
    const market = thinned((_code, i) => i === 0 || i === 300 || random.uniform() > 0.03);
    expect(expectSameAsDayByDay(historyOf([STOCKS], market), model)).toBeGreaterThan(90);
  });

  test.each<[string, string, (level: number, i: number) => number]>([
    ['a price that never moves', 'ACME', () => 50],
    ['a price that only accrues', 'ACME', (_level, i) => 50 * 1.0001 ** i],
    ['a price that stops moving', 'ACME', (level, i) => (i < 170 ? level : 50)],
    ['a price that falls after a calm spell', 'ACME', (level, i) => (i < 250 ? 50 + 1e-3 * (i % 3) : 0.3 * level)],
    ['a peg that breaks', 'USDJPY', (level, i) => (i < 240 ? 100 : level)],
  ])('has the same figures and warnings with %s', (_name, code, levelOn) => {
    expectSameAsDayByDay(historyOf([STOCKS], withLevels(code, levelOn)), model);
  });

  test.each([292, 294, 295, 296])('has the same warnings if a proxy fills in after day %i, at the very end', (last) => {
    const kept = times(301, (i) => i).filter((i) => i <= last);
    const { values } = MARKET.factor('ACME');
    const acme = factor(
      'ACME',
      'PRICE',
      kept.map((i) => values[i]),
      kept.map((i) => DAYS[i]),
      { proxy: 'INDEX' },
    );
    const market = marketOf([acme, factor('INDEX', 'PRICE', [...MARKET.factor('INDEX').values])]);
    expectSameAsDayByDay(historyOf([[STOCKS[0], { instrument: 'INDEX', quantity: 1 }]], market), model);
  });

  test('gives the same digits however the days are shared out', () => {
    const holdings = historyOf([STOCKS]);
    const { closes, dates, runs } = findTestDays(holdings, DAYS[200], TODAY, model);
    const piece = (start: number, end: number) => {
      const days: TestDays = {
        closes: closes.slice(start, end),
        dates: dates.slice(start, end),
        runs: runs.slice(start, end),
      };
      return forecastsIn(forecastDays(holdings, days, model, CONFIDENCE).table);
    };
    expect([...piece(0, 1), ...piece(1, 38), ...piece(38, 101)]).toEqual(piece(0, 101));
  });
});

test.each<ModelChoice>([
  { historical: { history: { window: 10 } } },
  { historical: { history: { window: 10 }, decay: 0.9 } },
  { historical: { history: { window: 10 }, volatilityScaling: {} } },
  { historical: { history, decay: 0.9, quantile: 'PERCENTILE_INCLUSIVE' } },
  { deltaNormal: { covariance: { history: { window: 1 } } } },
  { deltaNormal: { covariance: { history }, degreesOfFreedom: 2 } },
  { modified: { history: { window: 15 } } },
  { extremeValue: { history } },
  { extremeValue: { history: { window: 199 }, tailFraction: 0.06 } },
])('%j is refused in the same words, whether or not it is rolled', (model) => {
  const holdings = historyOf([STOCKS]);
  const days = findTestDays(holdings, DAYS[201], TODAY, model);
  const [rolled, plain] = [days.runs, days.runs.map(() => 0)].map((runs) => {
    try {
      return forecastDays(holdings, { ...days, runs }, model, CONFIDENCE);
    } catch (error) {
      return error;
    }
  });
  expect(plain).toBeInstanceOf(RiskError);
  expect(rolled).toEqual(plain);
});

test("a matured bond's curve no longer adds days to test", () => {
  const holidays = [DAYS[210], DAYS[280]];
  const open = DAYS.filter((day) => !holidays.includes(day));
  const market = marketOf(
    [
      factor(
        'S',
        'PRICE',
        open.map(() => 100),
        open,
      ),
      factor(
        'C.1Y',
        'INTEREST_RATE',
        DAYS.map(() => 0.03),
      ),
    ],
    [curve('C', 'USD', 'ZERO_ANNUAL', ['1Y'])],
  );
  const book = [
    { instrument: 'S', quantity: 1 },
    position('bond', 'bond', { curve: 'C', couponRate: 0, maturity: DAYS[250] }),
  ];
  const { dates, closes } = findTestDays(historyOf([book], market), DAYS[200], TODAY, PLAIN);
  // By the definition of the calendar: the stock's holiday counts only while the curve is needed.
  const expected = DAYS.slice(199).filter((day) => day !== holidays[1]);
  expect([[...closes], [...dates]]).toEqual([expected.slice(0, -1), expected.slice(1)]);
});
