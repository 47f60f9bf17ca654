// A refusal names the input that is at fault or would cure it, and a warning lists all that it is about.
import { readFileSync } from 'node:fs';
import { findTestDays } from '../../../src/engine/backtest/backtest-days';
import { forecastDays } from '../../../src/engine/backtest/forecasts';
import { checkedForecasts } from '../../../src/engine/backtest/statistics';
import { checkFraction } from '../../../src/engine/checks';
import { blaming, concerning } from '../../../src/engine/errors';
import type { SplitRule } from '../../../src/engine/measures/breakdown';
import { Attribution } from '../../../src/engine/measures/contributions';
import { confidenceInterval, INTERVAL_DEFAULTS, type IntervalOptions } from '../../../src/engine/measures/intervals';
import type { SimulatedDistribution } from '../../../src/engine/measures/simulated';
import type { RiskRequest } from '../../../src/engine/models/model';
import { pnlVectors } from '../../../src/engine/models/pnl-vectors';
import type { ModelChoice } from '../../../src/engine/models/registry';
import { Analysis } from '../../../src/engine/portfolio/analysis';
import type { TermsField } from '../../../src/engine/pricing/instruments/registry';
import { reverseStress } from '../../../src/engine/stress/reverse-stress';
import { scenarioMoves } from '../../../src/engine/stress/scenario';
import { stressedRisk } from '../../../src/engine/stress/stressed-period';
import type { Warning } from '../../../src/engine/warnings';
import {
  analyse,
  factor,
  INSTRUMENTS,
  MARKET,
  marketOf,
  position,
  pricesWith,
  refusalOf,
  run,
  times,
  TODAY,
  weekdays,
  wobble,
} from '../fixtures';

const SCHEMA = readFileSync('schema/schema.graphql', 'utf8');
const stock = analyse([{ instrument: 'ACME', quantity: 1 }]);
const bond = position('bond', 'bond', { curve: 'UST', couponRate: 0.04, maturity: TODAY + 900 });
const bonds = analyse([bond, { ...bond, key: 'short', quantity: -2 }]);
const DAYS = weekdays(301);
const fridays = times(201, (i) => TODAY - 7 * (200 - i));
const weekly = analyse(
  [{ instrument: 'A', quantity: 1 }],
  marketOf([factor('A', 'PRICE', pricesWith(wobble(1, 200)), fridays)]),
);
const REQUEST = { analysis: stock, confidence: 0.99, horizonDays: 1, timeDecay: false };
const HISTORY_OF_STOCK = {
  firstDay: -Infinity,
  changeDays: [],
  analysisOn: (day: number, asOf = day) => new Analysis(stock.held, stock.held, asOf),
};

const risk =
  (model: ModelChoice, analysis = stock, request: Partial<RiskRequest> = {}) =>
  () =>
    run(analysis, model, request).summary();
const givenCovariance = (given: object) =>
  risk({ deltaNormal: { covariance: { given: { riskFactors: ['ACME', 'INDEX'], ...given } } } });
const rows = (rule: SplitRule) => () =>
  new Attribution(run(stock, { historical: {} })).contributions({ ...rule, allocation: {}, path: [] }, {});
const interval =
  (model: ModelChoice, options: Partial<IntervalOptions> = {}) =>
  () =>
    confidenceInterval(run(stock, model) as SimulatedDistribution, {
      ...INTERVAL_DEFAULTS,
      method: 'PARAMETRIC',
      level: 0.9,
      ...options,
    });
const vectors =
  (...series: number[][]) =>
  () =>
    pnlVectors({ vectors: series.map((pnl, i) => ({ key: `V${i}`, pnl })), confidence: 0.5, quantile: 'CONSERVATIVE' });
const givenFit = { quantileRegression: { predictors: ['VOL'], given: { intercept: -1, slopes: [0] } } };
const forecast = { date: TODAY, pnl: 0, valueAtRisk: 2 };

test.each<[string, string, () => unknown]>([
  ['two models', 'model', risk({ historical: {}, modified: {} })],
  ['too few scenarios', 'confidence', risk({ historical: { history: { window: 50 } } })],
  ['a covariance of one change', 'window', risk({ deltaNormal: { covariance: { history: { window: 1 } } } })],
  [
    'GARCH on a short window',
    'window',
    risk({ deltaNormal: { covariance: { estimator: 'GARCH', history: { window: 50 } } } }),
  ],
  ['modified VaR on a short window', 'window', risk({ modified: { history: { window: 10 } } })],
  ['a block beyond the window', 'blockDays', risk({ bootstrap: { blockDays: 400 } })],
  ['a horizon of part of a period', 'horizonDays', risk({ bootstrap: { history: { periodDays: 5 } } }, weekly)],
  ['a thin tail', 'tailFraction', risk({ extremeValue: { tailFraction: 0.01 } })],
  ['a confidence outside the tail', 'confidence', risk({ extremeValue: {} }, stock, { confidence: 0.9 })],
  ['a missing loading', 'loadings', risk({ factor: { factors: ['INDEX'], loadings: [] } })],
  ['time decay with given coefficients', 'timeDecay', risk(givenFit, stock, { timeDecay: true })],
  ['a part under given coefficients', 'given', () => new Attribution(run(stock, givenFit)).undiversifiedVar()],
  [
    'a stop-loss on a negative value',
    'stopLoss',
    risk({ monteCarlo: { path: { stopLoss: { trigger: 0.1, reduction: 1 } } } }, bonds),
  ],
  [
    'an average of long and short flows',
    'method',
    risk({ deltaNormal: { rateMapping: { method: 'DURATION' } } }, bonds),
  ],
  [
    'an empty list of tenors',
    'tenors',
    risk({ deltaNormal: { rateMapping: { method: 'CASH_FLOW', tenors: [] } } }, bonds),
  ],
  [
    'an impossible common correlation',
    'correlation',
    risk({ deltaNormal: { covariance: { correlation: -0.9 } } }, analyse(INSTRUMENTS)),
  ],
  [
    'a covariance without a held factor',
    'riskFactors',
    givenCovariance({ riskFactors: ['INDEX'], volatilities: [0.01] }),
  ],
  ['volatilities without correlations', 'correlations', givenCovariance({ volatilities: [0.01, 0.01] })],
  ['a short row', 'covariances', givenCovariance({ covariances: [[1, 0], [0]] })],
  [
    'covariances beyond a correlation of 1',
    'covariances',
    givenCovariance({
      covariances: [
        [1, 2],
        [2, 1],
      ],
    }),
  ],
  ['a grouping by tag without one', 'tag', rows({ by: 'TAG' })],
  ['a grouping by factors that the model lacks', 'by', rows({ by: 'MODEL_FACTOR' })],
  ['an interval under age weights', 'decay', interval({ historical: { decay: 0.99 } })],
  ['an interval of a fitted tail', 'model', interval({ modified: {} })],
  ['a seed where nothing is drawn', 'seed', interval({ historical: {} }, { seed: 2 })],
  ['a level out of reach', 'level', interval({ historical: {} }, { method: 'ORDER_STATISTICS', level: 0.999 })],
  ['no vectors', 'vectors', vectors()],
  ['vectors of two lengths', 'pnl', vectors([1, 2], [1])],
  ['an unknown instrument', 'instrument', () => analyse([{ instrument: 'ACNE', quantity: 1 }])],
  ['terms without a key', 'key', () => analyse([{ ...bond, key: null }])],
  ['an amount of futures', 'amount', () => analyse([{ ...INSTRUMENTS[4], quantity: null, amount: 1 }])],
  ['a shock below zero', 'absolute', () => scenarioMoves(stock, { shocks: [{ kind: 'PRICE', absolute: -101 }] })],
  ['a replay before the data', 'replay', () => scenarioMoves(stock, { replay: { from: 100, to: 200 } })],
  ['a loss out of reach', 'loss', () => reverseStress(stock, { loss: 101, horizonDays: 1 })],
  [
    'a stressed window beyond the history',
    'window',
    () => stressedRisk({ window: 400, quantile: 'CONSERVATIVE', horizon: 'SQUARE_ROOT_OF_TIME' }, REQUEST),
  ],
  ['a backtest from the first day', 'from', () => findTestDays(HISTORY_OF_STOCK, DAYS[0], TODAY, null)],
  ['a backtest beyond the data', 'to', () => findTestDays(HISTORY_OF_STOCK, DAYS[200], TODAY + 90, null)],
  ['a backtest wholly after the data', 'to', () => findTestDays(HISTORY_OF_STOCK, TODAY + 1, TODAY + 2, null)],
  ['a repeated forecast', 'days', () => checkedForecasts([forecast, forecast], 0.99)],
  ['an ES below VaR', 'expectedShortfall', () => checkedForecasts([{ ...forecast, expectedShortfall: 1 }], 0.99)],
])('the refusal of %s names %s', (_, argument, work) => {
  expect(refusalOf(work)?.argument).toBe(argument);
  expect(SCHEMA).toMatch(new RegExp(`^ +${argument}: `, 'm'));
});

test('a refusal keeps its argument when it is put in context', () => {
  const work = () => checkFraction('decay', 2);
  expect(refusalOf(() => concerning('The limit L', () => blaming('model', work)))?.argument).toBe('decay');
});

describe('a warning lists more subjects than its message can name:', () => {
  const codes = times(12, (i) => `S${i + 10}`);
  // GARCH finds no long-run variance in these changes, as estimators.test.ts shows.
  const market = marketOf(codes.map((code) => factor(code, 'PRICE', pricesWith(wobble(14, 120)))));
  const short = analyse(
    codes.map((instrument) => ({ instrument, quantity: -1 })),
    market,
  );
  const keys = codes.map((code, p) => `${p % 2 === 0 ? 'A' : 'B'}/${code}`);
  const holding = (field: TermsField, terms: object) =>
    analyse(
      codes.map((key) => position(key, field, terms)),
      MARKET,
      TODAY,
    );

  function backtestWarnings() {
    const { held } = holding('floatingRateNote', { curve: 'UST', maturity: TODAY + 900, currentRate: 0.05 });
    const history = {
      firstDay: -Infinity,
      changeDays: [],
      analysisOn: (day: number, asOf = day) => new Analysis(held, held, asOf),
    };
    return forecastDays(history, findTestDays(history, TODAY, TODAY, null), null, 0.99).warnings;
  }

  test.each<[string, string[], () => readonly Warning[]]>([
    ['INFINITE_TAIL', codes, () => risk({ monteCarlo: { scenarios: 100, degreesOfFreedom: 5 } }, short)().warnings],
    ['GARCH_FIT', codes, () => risk({ deltaNormal: { covariance: { estimator: 'GARCH' } } }, short)().warnings],
    ['MATURED', keys, () => holding('bond', { curve: 'UST', couponRate: 0, maturity: TODAY - 5 }).warnings()],
    ['FIXING_ASSUMED', keys, backtestWarnings],
  ])('%s', (code, subjects, warnings) => {
    const found = warnings().find((candidate) => candidate.code === code);
    expect(found?.message).toContain('and 4 more');
    expect(found?.subjects.toSorted()).toEqual(subjects.toSorted());
  });
});
