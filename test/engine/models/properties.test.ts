import { Random } from '../../../src/engine/math/random';
import type { Grouping } from '../../../src/engine/measures/breakdown';
import { Attribution, type Listing } from '../../../src/engine/measures/contributions';
import { SimulatedDistribution } from '../../../src/engine/measures/simulated';
import { MODEL_NAMES, type ModelChoice } from '../../../src/engine/models/registry';
import type { PositionRequest } from '../../../src/engine/portfolio/positions';
import { analyse, expectClose, INSTRUMENTS, position, run, scaledBy, times, total } from '../fixtures';
import { exampleOf } from '../model-examples';

const scenarios = 600;
/** These variants reach code that the models' plain examples do not. */
const VARIANTS: Record<string, ModelChoice> = {
  'historical by delta': { historical: { revaluation: 'DELTA' } },
  'historical by delta-gamma': { historical: { revaluation: 'DELTA_GAMMA', quantile: 'PERCENTILE_INCLUSIVE' } },
  'age-weighted': { historical: { decay: 0.99, quantile: 'INTERPOLATED' } },
  overlapping: { historical: { horizon: 'OVERLAPPING', quantile: 'FIRST_REACHING' } },
  'EWMA-scaled': { historical: { volatilityScaling: {} } },
  'GARCH-scaled': { historical: { volatilityScaling: { model: 'GARCH' }, history: { window: 120 } } },
  'block bootstrap': { bootstrap: { scenarios, blockDays: 2 } },
  'Monte Carlo, Student t': { monteCarlo: { scenarios, degreesOfFreedom: 5, revaluation: 'DELTA_GAMMA' } },
  'Monte Carlo on a path': { monteCarlo: { scenarios, path: { serialCorrelation: 0.2 } } },
  'stop-loss': { monteCarlo: { scenarios, path: { stopLoss: { trigger: 0.003, reduction: 0.5 } } } },
  'delta-normal with a mean': { deltaNormal: { covariance: { includeMean: true } } },
  'delta-normal, Student t': { deltaNormal: { degreesOfFreedom: 4, covariance: { estimator: 'EWMA' } } },
  'cash-flow mapping': { deltaNormal: { rateMapping: { method: 'CASH_FLOW', split: 'VARIANCE_MATCHED' } } },
  'parallel shift': { deltaNormal: { rateMapping: { method: 'PARALLEL_SHIFT' } } },
  'Cornish-Fisher with a mean': { cornishFisher: { covariance: { includeMean: true } } },
  'factor with a mean': { factor: { factors: ['INDEX', 'UST.5Y'], covariance: { includeMean: true } } },
};
const MODELS: Record<string, ModelChoice> = {
  ...Object.fromEntries(MODEL_NAMES.map((name) => [name, exampleOf(name)])),
  ...VARIANTS,
};
const GROUPINGS: Grouping[] = [
  'POSITION',
  'PORTFOLIO',
  'INSTRUMENT_TYPE',
  'CURRENCY',
  'TAG',
  'RISK_FACTOR',
  'RISK_FACTOR_KIND',
];

const random = new Random(11);
const tagged = (requests: PositionRequest[]) =>
  requests.map((request, i) => ({ ...request, tags: i % 4 === 0 ? [] : [{ name: 'book', value: `B${i % 3}` }] }));
const resized = (size: () => number) => tagged(INSTRUMENTS.flatMap((request) => scaledBy([request], size())));
const mixed = resized(() => 2 * random.uniform() - 1);
const BOOKS: Record<string, PositionRequest[]> = {
  long: resized(() => 0.5 + random.uniform()),
  short: resized(() => -0.5 - random.uniform()),
  'zero-value': [...mixed, position('funding', 'cash', { currency: 'USD' }, -analyse(mixed).valuation().marketValue)],
};

const ruleOf = (by: Grouping) => ({ by, tag: by === 'TAG' ? 'book' : null });
const requestWith = (timeDecay: boolean) => ({ confidence: 0.95, horizonDays: 3, timeDecay });

function expectAdditive(
  attribution: Attribution,
  listing: Listing,
  valueAtRisk: number,
  shortfall: number,
  slack: number,
) {
  const rows = attribution.contributions(listing, {});
  const what = [...listing.path, listing].map(({ by }) => by).join(' > ');
  expectClose(total(rows.map((row) => row.componentVar)), valueAtRisk, 0, slack, `VaR by ${what}`);
  expectClose(total(rows.map((row) => row.componentEs!)), shortfall, 0, slack, `ES by ${what}`);
  return rows;
}

describe.each(Object.entries(MODELS))('%s', (name, model) => {
  // A stop-loss is a share of a positive value.
  const books = name === 'stop-loss' ? ['long'] : Object.keys(BOOKS);
  const cases = books.flatMap((book) => [false, true].map((timeDecay) => ({ book, timeDecay })));

  test.each(cases)(
    'is finite, additive and homogeneous on a $book book, timeDecay $timeDecay',
    ({ book, timeDecay }) => {
      const distribution = run(analyse(BOOKS[book]), model, requestWith(timeDecay));
      const { valueAtRisk, expectedShortfall, expectedPnl, volatility } = distribution.summary();
      expect([valueAtRisk, expectedShortfall, expectedPnl, volatility].every(Number.isFinite)).toBe(true);
      expect(valueAtRisk).toBeGreaterThan(0);
      expect(expectedShortfall).toBeGreaterThanOrEqual(valueAtRisk);

      const doubled = run(analyse(scaledBy(BOOKS[book], 2)), model, requestWith(timeDecay)).summary();
      expectClose(doubled.valueAtRisk, 2 * valueAtRisk);
      expectClose(doubled.expectedShortfall, 2 * expectedShortfall!);

      const attribution = new Attribution(distribution);
      const groupings: Grouping[] = distribution.sources ? [...GROUPINGS, 'MODEL_FACTOR'] : GROUPINGS;
      const slack = 1e-8 * valueAtRisk;
      for (const outer of groupings.map(ruleOf)) {
        const rows = expectAdditive(
          attribution,
          { ...outer, allocation: {}, path: [] },
          valueAtRisk,
          expectedShortfall!,
          slack,
        );
        for (const row of rows.filter(({ kind }, i) => i === 0 || kind !== 'GROUP')) {
          const path = [{ ...outer, group: row.group }];
          for (const inner of groupings.map(ruleOf))
            expectAdditive(attribution, { ...inner, allocation: {}, path }, row.componentVar, row.componentEs!, slack);
        }
      }
    },
  );

  test('gives finite figures on each instrument alone', () => {
    for (const request of name === 'stop-loss' ? INSTRUMENTS.slice(0, 4) : INSTRUMENTS) {
      const { valueAtRisk, expectedShortfall } = run(analyse([request]), model, requestWith(true)).summary();
      expect([request.key, Number.isFinite(valueAtRisk), expectedShortfall! >= valueAtRisk]).toEqual([
        request.key,
        true,
        true,
      ]);
    }
  });

  const whole = run(analyse(BOOKS.long), model, requestWith(true));
  if (whole instanceof SimulatedDistribution) {
    test('gives the same digits however the scenarios are shared out', () => {
      for (const count of [2, 3, 7]) {
        const fresh = run(analyse(BOOKS.long), model, requestWith(true)) as SimulatedDistribution;
        const pieces = times(count, (i) => Array.from(fresh.piece(count - 1 - i, count))).reverse();
        expect(pieces.flat()).toEqual(Array.from(whole.pnl()));
      }
    });
  }
});

describe('standalone and incremental figures equal separate runs', () => {
  function compare(requests: PositionRequest[], model: ModelChoice) {
    const distribution = run(analyse(requests), model, requestWith(true));
    const attribution = new Attribution(distribution);
    const { valueAtRisk } = distribution.summary();
    for (const by of ['POSITION', 'TAG'] as const) {
      const listing = { ...ruleOf(by), allocation: {}, path: [] };
      for (const { key, group } of attribution.contributions(listing, { first: 4 })) {
        const belongs = (request: PositionRequest) =>
          (by === 'TAG' ? (request.tags?.[0]?.value ?? 'UNTAGGED') : request.key) === key.split('/').at(-1);
        const [alone, rest] = [requests.filter(belongs), requests.filter((r) => !belongs(r))].map((part) =>
          run(analyse(part), model, requestWith(true)).summary(),
        );
        const [standalone] = attribution.standalone([{ listing, group }]);
        expectClose(standalone.valueAtRisk, alone.valueAtRisk, 1e-7, 0, `${key} VaR`);
        expectClose(standalone.expectedShortfall, alone.expectedShortfall!, 1e-7, 0, `${key} ES`);
        expectClose(
          attribution.incrementalVar([{ listing, group }])[0],
          valueAtRisk - rest.valueAtRisk,
          0,
          1e-7 * valueAtRisk,
          key,
        );
      }
    }
  }

  // Draws and principal components depend on which factors are held, so a separate run has others.
  const comparable = Object.entries(MODELS).filter(([, model]) => !model.monteCarlo && !model.principalComponents);
  test.each(comparable)('%s', (_, model) => compare(BOOKS['zero-value'].slice(0, -1), model));

  const bonds = tagged([
    ...INSTRUMENTS.filter(({ terms }) => terms?.bond),
    ...times(4, (i) =>
      position(`bond ${i}`, 'bond', { curve: 'UST', couponRate: 0.02 * i, maturity: 20_000 + 900 * i }, 2e5),
    ),
  ]);
  for (const method of ['DURATION', 'MATURITY'] as const) {
    test.each(['DURATION_MATCHED', 'VARIANCE_MATCHED'] as const)(`${method} mapping, %s`, (split) => {
      const model = { deltaNormal: { rateMapping: { method, split } } };
      compare(bonds, model);
      const distribution = run(analyse(bonds), model);
      const { valueAtRisk, expectedShortfall } = distribution.summary();
      for (const by of GROUPINGS)
        expectAdditive(
          new Attribution(distribution),
          { ...ruleOf(by), allocation: {}, path: [] },
          valueAtRisk,
          expectedShortfall!,
          1e-6,
        );
    });
  }
});

test.each(['delta-normal with a mean', 'Cornish-Fisher with a mean', 'modified', 'factor with a mean'])(
  '%s components are the finite-difference Euler shares',
  (name) => {
    const book = BOOKS.short;
    const rows = new Attribution(run(analyse(book), MODELS[name], requestWith(true))).contributions(
      { by: 'POSITION', allocation: {}, path: [] },
      {},
    );
    for (const { key, componentVar, componentEs } of rows) {
      const [up, down] = [1.0001, 0.9999].map((multiple) =>
        run(
          analyse(book.flatMap((r) => scaledBy([r], key.slice(2) === r.key ? multiple : 1))),
          MODELS[name],
          requestWith(true),
        ).summary(),
      );
      expectClose(componentVar, (up.valueAtRisk - down.valueAtRisk) / 0.0002, 1e-5, 1e-3, key);
      expectClose(componentEs, (up.expectedShortfall! - down.expectedShortfall!) / 0.0002, 1e-5, 1e-3, key);
    }
  },
);
