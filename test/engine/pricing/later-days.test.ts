import { Attribution } from '../../../src/engine/measures/contributions';
import type { ModelChoice } from '../../../src/engine/models/registry';
import { Analysis } from '../../../src/engine/portfolio/analysis';
import { bondPricer } from '../../../src/engine/pricing/instruments/bond';
import { swapPricer } from '../../../src/engine/pricing/instruments/swap';
import { analyse, curve, factor, INSTRUMENTS, MARKET, marketOf, position, run, times, TODAY } from '../fixtures';

const put = { underlying: 'INDEX', type: 'PUT', strike: 5000, volatility: 0.2, rate: 0.01 };
const BOOK = [
  position('expired', 'option', { ...put, expiry: TODAY - 1 }),
  position('expiring', 'option', { ...put, expiry: TODAY }),
  position('redeemed', 'bond', { curve: 'GBP', couponRate: 0.03, maturity: TODAY }, 1e5),
  ...times(40, (i) =>
    position(`bond ${i}`, 'bond', { curve: 'UST', couponRate: 0.04, maturity: TODAY - 30 + 47 * i }, 1e4),
  ),
  ...INSTRUMENTS,
];

const MODELS: ModelChoice[] = [
  { historical: {} },
  { monteCarlo: { scenarios: 300, revaluation: 'DELTA_GAMMA' } },
  { deltaNormal: { rateMapping: { method: 'CASH_FLOW', split: 'VARIANCE_MATCHED' } } },
];

test.each(MODELS)('holdings that were valued on an earlier day give the digits of fresh ones under %j', (model) => {
  const earlier = analyse(BOOK, MARKET, TODAY - 70);
  earlier.valuation();
  const figures = (analysis: Analysis) => {
    const distribution = run(analysis, model, { timeDecay: true });
    const attribution = new Attribution(distribution);
    const rows = (['POSITION', 'RISK_FACTOR'] as const).map((by) =>
      attribution.contributions({ by, allocation: {}, path: [] }, {}),
    );
    return [analysis.warnings(), distribution.summary(), rows];
  };
  expect(figures(new Analysis(earlier.held, earlier.held, TODAY))).toEqual(figures(analyse(BOOK, MARKET, TODAY)));
});

test('on a later day, only the instruments whose weights change are resolved again', () => {
  const earlier = analyse(BOOK, MARKET, TODAY - 70);
  earlier.valuation();
  const resolveBond = jest.spyOn(bondPricer, 'resolve');
  const resolveSwap = jest.spyOn(swapPricer, 'resolve');
  new Analysis(earlier.held, earlier.held, TODAY).valuation();
  // The gilt has a fixed spread, and one bond is marked.
  expect(resolveBond.mock.calls.map(([{ curve }]) => curve).sort()).toEqual(['GBP', 'SOFR']);
  // Two swaps have no index. The marked one is resolved once to find its constant, and once more with it.
  expect(resolveSwap).toHaveBeenCalledTimes(4);
  jest.restoreAllMocks();
});

// A kind that wrongly claimed to keep its weights would be valued on stale ones, without an error.
test.each(INSTRUMENTS)(
  'the $key has the value and theta of a fresh one after a valuation on an earlier day',
  (request) => {
    const earlier = analyse([request], MARKET, TODAY - 200);
    earlier.valuation();
    const reused = new Analysis(earlier.held, earlier.held, TODAY).valuation();
    const fresh = analyse([request], MARKET, TODAY).valuation();
    expect([reused.marketValue, reused.theta(1)]).toEqual([fresh.marketValue, fresh.theta(1)]);
  },
);

// A bond's schedule is kept from 400 days before the date that it was first valued on.
test.each([0, 1, 399, 400, 401, 600])(
  'a bond that was first valued %i days later has the value of a fresh one',
  (days) => {
    const market = marketOf(
      [
        factor(
          'C.1Y',
          'INTEREST_RATE',
          times(500, () => 0.03),
        ),
      ],
      [curve('C', 'USD', 'ZERO_ANNUAL', ['1Y'])],
    );
    const bond = position('b', 'bond', { curve: 'C', couponRate: 0.05, couponsPerYear: 12, maturity: TODAY + 900 });
    const later = analyse([bond], market, TODAY);
    later.valuation();
    const reused = new Analysis(later.held, later.held, TODAY - days).valuation();
    expect(reused.marketValue).toBe(analyse([bond], market, TODAY - days).valuation().marketValue);
  },
);
