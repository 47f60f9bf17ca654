// The expected values are closed forms for a lognormal price, or else those of plain sampling over the same seeds.
import { Matrix } from '../../../src/engine/math/matrix';
import { normalCdf, normalQuantile } from '../../../src/engine/math/normal';
import { Random } from '../../../src/engine/math/random';
import { dot, mean, sampleVariance, sum } from '../../../src/engine/math/vector';
import { Attribution } from '../../../src/engine/measures/contributions';
import { confidenceInterval, INTERVAL_DEFAULTS } from '../../../src/engine/measures/intervals';
import type { SimulatedDistribution } from '../../../src/engine/measures/simulated';
import type { RiskRequest } from '../../../src/engine/models/model';
import { quadraticLoss } from '../../../src/engine/models/monte-carlo/quadratic-loss';
import type { ModelChoice } from '../../../src/engine/models/registry';
import type { Analysis } from '../../../src/engine/portfolio/analysis';
import {
  analyse,
  expectClose,
  INSTRUMENTS,
  position,
  refusalOf,
  run,
  scaledBy,
  times,
  TODAY,
  total,
} from '../fixtures';

type Options = NonNullable<ModelChoice['monteCarlo']>;

const SEEDS = 60;
const option = (underlying: string, type: string, strike: number, quantity: number, days = 30) =>
  position(
    `${underlying} ${type}`,
    'option',
    { underlying, type, strike, expiry: TODAY + days, volatility: 0.3, rate: 0 },
    quantity,
  );
const straddle = (underlying: string, strike: number, quantity: number) =>
  ['CALL', 'PUT'].map((type) => option(underlying, type, strike, quantity));

const STOCKS = analyse(INSTRUMENTS.slice(0, 4));
const SHORT_STRADDLES = analyse([
  ...straddle('ACME', 100, -1000),
  ...straddle('INDEX', 5000, -60),
  ...straddle('BERLIN', 50, -2000),
]);

const simulated = (book: Analysis, options: Options, request: Partial<RiskRequest> = {}) =>
  run(book, { monteCarlo: { scenarios: 4000, sampling: 'IMPORTANCE', ...options } }, request) as SimulatedDistribution;

const overSeeds = (book: Analysis, options: Options, request?: Partial<RiskRequest>) =>
  times(SEEDS, (seed) => simulated(book, { ...options, seed }, request));

function figuresOf(runs: SimulatedDistribution[]) {
  const summaries = runs.map((distribution) => distribution.summary());
  return {
    vars: Float64Array.from(summaries, ({ valueAtRisk }) => valueAtRisk),
    shortfalls: Float64Array.from(summaries, ({ expectedShortfall }) => expectedShortfall!),
  };
}

/** The mean must be within four standard errors of the expected value, counting that value's own variance. */
function expectUnbiased(estimates: Float64Array, expected: number, varianceOfExpected = 0) {
  expectClose(mean(estimates), expected, 0, 4 * Math.sqrt(sampleVariance(estimates) / SEEDS + varianceOfExpected));
}

describe('a lognormal price', () => {
  const volatility = 0.02;
  const covariance = { given: { riskFactors: ['ACME'], volatilities: [volatility] } };
  const stock = analyse([{ instrument: 'ACME', amount: 1e6 }]);
  const exactVar = (confidence: number, width: number) => -1e6 * Math.expm1(-width * normalQuantile(confidence));

  test.each<[number, number, Options]>([
    [0.99, 1, {}],
    [0.999, 10, { scenarios: 10_000 }],
    [0.95, 5, { path: {} }],
  ])('has its exact VaR and ES at %f over %i days with %j', (confidence, horizonDays, options) => {
    const runs = overSeeds(stock, { covariance, quantile: 'INTERPOLATED', ...options }, { confidence, horizonDays });
    const { vars, shortfalls } = figuresOf(runs);
    const width = volatility * Math.sqrt(horizonDays);
    const meanLevel = (Math.exp(width ** 2 / 2) * normalCdf(-normalQuantile(confidence) - width)) / (1 - confidence);
    expectUnbiased(vars, exactVar(confidence, width));
    expectUnbiased(shortfalls, 1e6 * (1 - meanLevel));
  });

  test('has its exact histogram and moments, as they use the weights', () => {
    const distribution = simulated(stock, { covariance, scenarios: 100_000 });
    const below = (pnl: number) => normalCdf(Math.log1p(pnl / 1e6) / volatility);
    const bins = distribution.histogram(12);
    expectClose(below(bins[0].from), 1e-5, 0.2);
    expectClose(total(bins.map(({ probability }) => probability)), 1);
    for (const { from, to, probability } of bins) expectClose(probability, below(to) - below(from), 0.05, 5e-4);
    expectClose(distribution.summary().volatility, 1e6 * volatility, 0.02);
    expectClose(distribution.summary().expectedPnl, 1e6 * Math.expm1(volatility ** 2 / 2), 0, 500);
    expectClose(sum(distribution.simulation.weights!), 1);
    expect(distribution.worst(1)[0].weight).toBeLessThan(1e-3 / 100_000);
  });

  test.each(['ORDER_STATISTICS', 'BOOTSTRAP', 'PARAMETRIC'] as const)(
    'has its exact VaR in an interval by %s, which is as wide as the seeds scatter',
    (method) => {
      const runs = overSeeds(stock, { covariance, scenarios: 2000 });
      const resamples = method === 'BOOTSTRAP' ? 100 : INTERVAL_DEFAULTS.resamples;
      const intervals = runs.map((sample) => confidenceInterval(sample, { method, level: 0.9, resamples, seed: 1 }));
      const exact = exactVar(0.99, volatility);
      expect(intervals.filter(({ lower, upper }) => lower <= exact && exact <= upper).length / SEEDS).toBeGreaterThan(
        0.78,
      );
      const scatter = Math.sqrt(sampleVariance(figuresOf(runs).vars));
      expectClose(mean(intervals.map(({ lower, upper }) => upper - lower)), 2 * normalQuantile(0.95) * scatter, 0.3);
    },
  );
});

// The delta of this book says that it loses as the price rises, but its tail is where the price falls.
const MISLEADING = analyse([option('ACME', 'PUT', 96, -1e5, 0), { instrument: 'ACME', quantity: -100 }]);

// This book loses on its stock as the price falls, and far more on its calls on one day in a thousand.
const RARE_LOSS = analyse([option('ACME', 'CALL', 106.5, -1e4, 0), { instrument: 'ACME', quantity: 100 }]);

test.each<[string, number, Analysis, Options, Partial<RiskRequest>?]>([
  ['stocks', 20, STOCKS, {}],
  ['short straddles', 5, SHORT_STRADDLES, {}],
  ['short straddles over ten days', 5, SHORT_STRADDLES, {}, { horizonDays: 10, timeDecay: true }],
  ['long straddles', 5, analyse(straddle('ACME', 100, 1000)), {}],
  ['bonds, swaps and options', 20, analyse(INSTRUMENTS.filter(({ key }) => key !== 'american')), {}],
  ['Student t draws', 2, STOCKS, { degreesOfFreedom: 5 }],
  ['a correlated path', 10, STOCKS, { path: { serialCorrelation: 0.3 } }, { horizonDays: 4 }],
  ['a path with a stop-loss', 5, STOCKS, { path: { stopLoss: { trigger: 0.01, reduction: 0.5 } } }, { horizonDays: 3 }],
  ['a book whose delta misleads', 0.8, MISLEADING, {}],
  ['a book with a rare, large loss on the other side', 0.8, RARE_LOSS, {}],
])(
  'on %s, the figures are those of plain sampling, and ES has %f times less variance',
  (_, gain, book, options, request = {}) => {
    const [plain, weighted] = (['PLAIN', 'IMPORTANCE'] as const).map((sampling) =>
      figuresOf(overSeeds(book, { ...options, sampling }, request)),
    );
    for (const figure of ['vars', 'shortfalls'] as const)
      expectUnbiased(weighted[figure], mean(plain[figure]), sampleVariance(plain[figure]) / SEEDS);
    expect(sampleVariance(plain.shortfalls) / sampleVariance(weighted.shortfalls)).toBeGreaterThan(gain);
  },
);

test('holdings without a slope or a curvature get the digits of plain sampling', () => {
  const flat = analyse([INSTRUMENTS[0], { ...scaledBy([INSTRUMENTS[0]], -1)[0], key: 'hedge' }]);
  expect(simulated(flat, {}).simulation.weights).toBeNull();
  expect(simulated(flat, {}).summary()).toEqual(simulated(flat, { sampling: 'PLAIN' }).summary());
});

describe('the rows of a long-short book', () => {
  const book = analyse([
    { instrument: 'ACME', amount: 1e6 },
    { instrument: 'INDEX', amount: -2e5 },
    { instrument: 'TOKYO', amount: 3e5 },
  ]);
  const listing = { by: 'POSITION', allocation: {}, path: [] } as const;
  const rowsOf = (distribution: SimulatedDistribution) => {
    const attribution = new Attribution(distribution);
    const rows = attribution.contributions(listing, {}).sort((a, b) => a.key.localeCompare(b.key));
    const alone = attribution.standalone(rows.map(({ group }) => ({ listing, group })));
    return rows.map((row, i) => ({ ...row, aloneEs: alone[i].expectedShortfall }));
  };
  const runs = overSeeds(book, {});
  const weighted = runs.map(rowsOf);
  const plain = overSeeds(book, { sampling: 'PLAIN' }).map(rowsOf);

  test('add up', () => {
    runs.forEach((distribution, seed) => {
      const { valueAtRisk, expectedShortfall } = distribution.summary();
      expectClose(total(weighted[seed].map((row) => row.componentVar)), valueAtRisk);
      expectClose(total(weighted[seed].map((row) => row.componentEs!)), expectedShortfall!);
    });
  });

  test.each(['componentEs', 'aloneEs'] as const)(
    'each have the %s of plain sampling, with no more variance',
    (field) => {
      for (let row = 0; row < 3; row++) {
        const [before, after] = [plain, weighted].map((seeds) => Float64Array.from(seeds, (rows) => rows[row][field]!));
        expectUnbiased(after, mean(before), sampleVariance(before) / SEEDS);
        expect(sampleVariance(after)).toBeLessThanOrEqual(1.2 * sampleVariance(before));
      }
    },
  );
});

test('the neighbourhood of VaR is as wide as under plain sampling, and so gives the same components', () => {
  const book = analyse([{ instrument: 'INDEX', quantity: 2 }, option('ACME', 'PUT', 96, -600, 6)]);
  const listing = { by: 'POSITION', allocation: { method: 'VAR_NEIGHBOURHOOD' }, path: [] } as const;
  const [plain, weighted] = (['PLAIN', 'IMPORTANCE'] as const).map((sampling) =>
    Float64Array.from(
      overSeeds(book, { sampling, scenarios: 10_000 }),
      (distribution) => new Attribution(distribution).contributions(listing, {})[1].componentVar,
    ),
  );
  expectUnbiased(weighted, mean(plain), sampleVariance(plain) / SEEDS);
});

test('a scenario has the same digits in any piece', () => {
  const distribution = simulated(SHORT_STRADDLES, { path: {} }, { horizonDays: 3 });
  expect(times(7, (i) => [...distribution.piece(i, 7)]).flat()).toEqual([...distribution.pnl()]);
});

test("the quadratic loss is the holdings' delta-gamma P&L in any draws", () => {
  const random = new Random(5);
  const valuation = analyse(INSTRUMENTS).valuation();
  const { set } = valuation;
  const loadings = Matrix.of(set.factors.length, 30, () => 1e-3 * random.normal());
  const { directions, slopes, curvatures } = quadraticLoss(valuation, 2, loadings)!;
  const draws = times(30, () => random.normal());
  const changes = loadings.times(draws);
  const terms = valuation
    .expansion(2)
    .legs.map(({ one, other }) => changes[set.indexOf(one)] * (other ? changes[set.indexOf(other)] : 1));
  const lengths = directions.times(draws);
  const loss =
    dot(slopes, lengths) +
    dot(
      curvatures,
      lengths.map((length) => length ** 2),
    ) /
      2;
  expectClose(loss, -dot(valuation.coefficients(2), terms), 1e-6);
});

test('a quantile rule that needs equal weights is refused', () => {
  expect(refusalOf(() => simulated(STOCKS, { quantile: 'PERCENTILE_INCLUSIVE' }))).toMatchObject({
    argument: 'quantile',
  });
});
