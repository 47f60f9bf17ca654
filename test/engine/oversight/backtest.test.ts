import { findTestDays } from '../../../src/engine/backtest/backtest-days';
import { forecastsIn } from '../../../src/engine/backtest/forecast-table';
import { forecastDays } from '../../../src/engine/backtest/forecasts';
import { BacktestStatistics } from '../../../src/engine/backtest/statistics';
import { Random } from '../../../src/engine/math/random';
import { quantileEstimator } from '../../../src/engine/measures/quantile';
import { worstWindow } from '../../../src/engine/stress/stressed-period';
import { analyse, expectClose, factor, marketOf, pricesWith, times, TODAY, weekdays, wobble } from '../fixtures';

const year = (exceeded: (i: number) => boolean) =>
  new BacktestStatistics(
    weekdays(250).map((date, i) => ({ date, pnl: exceeded(i) ? -3 : -1, valueAtRisk: 1, expectedShortfall: 2 })),
    0.99,
  );

test('a loss equal to VaR is no exceedance, and a year of none has closed-form statistics', () => {
  const calm = year(() => false);
  expectClose(calm.kupiec().statistic, -500 * Math.log(0.99));
  // The p-value is that of scipy.stats.chi2.sf.
  expectClose(calm.kupiec().pValue, 0.02498150305344973);
  expectClose(calm.overall().probabilityAtMost, 0.99 ** 250);
  expect([calm.independence(), calm.expectedShortfallZ2(), calm.quantileLoss()]).toEqual([
    { statistic: 0, pValue: 1 },
    1,
    0,
  ]);
  expect(calm.dayAfter()).toMatchObject({
    days: 0,
    probabilityExactly: 1,
    probabilityAtMost: 1,
    probabilityAtLeast: 1,
  });
});

test('nothing but exceedances has closed-form statistics', () => {
  const wild = year(() => true);
  expectClose(wild.conditionalCoverage().statistic, -500 * Math.log(0.01));
  // By their definitions, Z2 is 1 − (3/2)/0.01, and the quantile loss is (0.01 − 1)·(−3 + 1).
  expectClose(wild.expectedShortfallZ2(), -149);
  expectClose(wild.quantileLoss(), 1.98);
});

test('the size of the tail losses is told apart from their number, and the last year from all the days', () => {
  // Six losses of 0.96 ES in 260 days, of which the first lies before the last 250.
  const days = weekdays(260).map((date, i) => ({
    date,
    pnl: i % 50 === 5 ? -1.92 : 0,
    valueAtRisk: 1,
    expectedShortfall: 2,
  }));
  const statistics = new BacktestStatistics(days, 0.99);
  expectClose(statistics.tailLossRatio(), 0.96);
  expectClose(statistics.expectedShortfallZ2(), 1 - (6 * 0.96) / 2.6);
  expect([statistics.overall().exceedances, statistics.lastYear()]).toMatchObject([6, { days: 250, exceedances: 5 }]);
  expect(year(() => false).tailLossRatio()).toBeNull();
});

test("Christoffersen's statistic follows from the transition counts", () => {
  const likelihood = (hits: number, misses: number) =>
    hits * Math.log(hits / (hits + misses)) + misses * Math.log(misses / (hits + misses));
  expectClose(
    year((i) => [10, 11, 12, 100].includes(i)).independence().statistic,
    2 * (likelihood(2, 243) + likelihood(2, 2) - likelihood(4, 245)),
  );
});

test.each([
  [4, 'GREEN', 0],
  [5, 'YELLOW', 0.4],
  [9, 'YELLOW', 0.85],
  [10, 'RED', 1],
])('%i exceedances are %s in the Basel table', (count, light, addend) => {
  const report = year((i) => i < count);
  expect([report.trafficLight(), report.addend()]).toEqual([light, addend]);
});

test('each day is forecast from the days before it alone', () => {
  const changes = wobble(1, 60);
  const prices = pricesWith(changes);
  const market = marketOf([factor('A', 'PRICE', prices)]);
  const history = {
    firstDay: -Infinity,
    changeDays: [],
    analysisOn: (day: number, asOf = day) => analyse([{ instrument: 'A', quantity: 1 }], market, asOf),
  };
  const model = { historical: { history: { window: 10 } } };
  const { table } = forecastDays(history, findTestDays(history, weekdays(40)[0], TODAY, model), model, 0.9);
  const days = forecastsIn(table);
  expect(days).toHaveLength(40);
  days.forEach(({ pnl, valueAtRisk }, i) => {
    expectClose(pnl, prices[21 + i] - prices[20 + i], 0, 1e-12);
    expectClose(valueAtRisk, -prices[20 + i] * Math.min(...changes.slice(10 + i, 20 + i)), 0, 1e-12);
  });
});

test.each(['CONSERVATIVE', 'FIRST_REACHING', 'INTERPOLATED', 'PERCENTILE_INCLUSIVE'] as const)(
  'the stressed window under %s is the one that brute force finds',
  (rule) => {
    for (let seed = 0; seed < 40; seed++) {
      const random = new Random(seed);
      const pnl = Float64Array.from(times(200, () => (seed % 2 ? random.normal() : Math.round(3 * random.normal()))));
      const window = 20 + seed;
      const windows = times(201 - window, (start) => ({
        start,
        ...quantileEstimator(0.9, rule, null)(pnl.subarray(start, start + window)),
      }));
      windows.sort((a, b) => b.valueAtRisk - a.valueAtRisk || b.expectedShortfall! - a.expectedShortfall!);
      expect(worstWindow(pnl, window, 0.9, rule).start).toBe(windows[0].start);
    }
  },
);

test('two days without an exceedance are green', () => {
  const days = weekdays(2).map((date) => ({ date, pnl: 0, valueAtRisk: 1, expectedShortfall: 2 }));
  expect(new BacktestStatistics(days, 0.99).trafficLight()).toBe('GREEN');
});
