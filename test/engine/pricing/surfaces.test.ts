import { SurfaceObject } from '../../../src/engine/market/objects/surface';
import { optionAnalytics, surfaceVolatility } from '../../../src/engine/pricing/analytics';
import type { OptionTerms } from '../../../src/engine/pricing/instruments/option';
import { chosenTerms } from '../../../src/engine/pricing/terms';
import { analyse, codesOf, expectClose, factor, marketOf, pnlOf, position, surface, TODAY, valueOf } from '../fixtures';

const GRID = surface('G', ['73D', '1Y'], [0.8, 1, 1.1]);
const QUOTES = [0.3, 0.2, 0.18, 0.28, 0.24, 0.22];
/** A day ago the spot was 110, and each volatility was half of today's. */
const marketWith = (shockType: 'RELATIVE' | 'ABSOLUTE') =>
  marketOf(
    [
      factor('S', 'PRICE', [110, 100]),
      factor('V', 'VOLATILITY', [0.1, 0.2], undefined, { shockType }),
      ...GRID.nodes.map(({ riskFactor }, i) =>
        factor(riskFactor, 'VOLATILITY', [QUOTES[i] / 2, QUOTES[i]], undefined, { shockType }),
      ),
    ],
    [],
    { surfaces: [GRID] },
  );
const MARKET = marketWith('RELATIVE');
const PUT = { underlying: 'S', type: 'PUT', strike: 105, expiry: TODAY + 200, rate: 0.04 };
const option = (terms: object) => position('o', 'option', { ...PUT, ...terms });
const analyticsOf = (terms: object) => optionAnalytics(MARKET, chosenTerms(option(terms).terms!) as OptionTerms, TODAY);

// By hand: at 0.9 the smiles are 0.25 and 0.26, and 219 days lie halfway between their 0.2 and 1 years.
test.each([
  [73, 0.9, 0.25],
  [219, 0.9, Math.sqrt((0.5 * 0.25 ** 2 * 0.2 + 0.5 * 0.26 ** 2) / 0.6)],
  [0, 0.5, 0.3],
  [10, 1.05, 0.19],
  [900, 2, 0.22],
])('the volatility for %i days at a moneyness of %f', (days, moneyness, expected) => {
  expectClose(surfaceVolatility(MARKET, 'G', TODAY + days, moneyness, TODAY), expected, 1e-14);
});

test('in a scenario an option is read off the moved surface at the moved spot, even past a node', () => {
  const analysis = analyse([option({ surface: 'G', expiry: TODAY + 73 })], MARKET);
  const pnl = pnlOf(analysis, [
    ['S', 105 / 0.9 / 100 - 1],
    ['G.73D.0.8', 0.2],
  ]);
  const after = marketOf([factor('S', 'PRICE', [105 / 0.9])]);
  const expected = valueOf(option({ volatility: (0.36 + 0.2) / 2, expiry: TODAY + 73 }), after);
  expectClose(analysis.valuation().marketValue + pnl, expected);
});

test('at the money, where the smile has a kink, delta is the central difference', () => {
  const analysis = analyse([option({ surface: 'G', strike: 100 })], MARKET);
  const [up, down] = [1e-7, -1e-7].map((by) => pnlOf(analysis, [['S', by]]));
  expectClose(analysis.valuation().exposures()[0].delta, (up - down) / 2e-7, 1e-6);
});

test("an option's analytics hold its volatility still", () => {
  const volatility = surfaceVolatility(MARKET, 'G', PUT.expiry, 1.05, TODAY);
  expect(analyticsOf({ surface: 'G' })).toEqual(analyticsOf({ volatility }));
});

// Yesterday a strike of 88 was at 0.8, where the smile had 0.14. Today it is at 0.88, where it has 0.264.
test.each([
  ['RELATIVE', { volatilityFactor: 'V' }, 0.6],
  ['ABSOLUTE', { volatilityFactor: 'V' }, 0.4],
  ['RELATIVE', { surface: 'G' }, (0.3 * 0.264) / 0.14],
  ['ABSOLUTE', { surface: 'G' }, 0.3 + 0.264 - 0.14],
] as const)('a volatility of yesterday has made the %s move of %j', (shockType, source, expected) => {
  const terms = { strike: 88, expiry: TODAY + 400 };
  const dated = option({ ...terms, ...source, volatility: 0.3, volatilityOn: TODAY - 1 });
  const market = marketWith(shockType);
  const value = valueOf(option({ ...terms, volatility: expected }), market);
  expectClose(valueOf(dated, market), value);
  // A model that measures changes another way starts from the same value.
  expectClose(valueOf(dated, market.withShockType(shockType === 'RELATIVE' ? 'ABSOLUTE' : 'RELATIVE')), value);
});

test("QuantLib: an option on a future has Black's value and rho, and its lattice's if it is American", () => {
  const { price, rho } = analyticsOf({ volatility: 0.3, onFuture: true });
  expectClose(price, 11.523701373787146);
  expectClose(rho, (11.523695059431958 - 11.523707688145793) / 2e-6, 1e-7);
  expectClose(analyticsOf({ volatility: 0.3, onFuture: true, exercise: 'AMERICAN' }).price, 11.580351990742248, 1e-4);
});

test('a future has risk up to its expiry, and none after it', () => {
  const expiring = (expiry: number) => analyse([position('f', 'future', { price: 'S', expiry })], MARKET, TODAY);
  expect(pnlOf(expiring(TODAY), [['S', 0.01]])).toBe(1);
  expect([pnlOf(expiring(TODAY - 1), [['S', 0.01]]), codesOf(expiring(TODAY - 1).warnings())]).toEqual([
    0,
    ['MATURED'],
  ]);
});

test.each([
  [GRID.nodes.toSpliced(4, 1), 'no node for 1Y at 1.'],
  [[...GRID.nodes, { expiry: '12M', moneyness: 1, riskFactor: 'V' }], '12M at 1 is repeated'],
  [[{ expiry: '1Y', moneyness: 110, riskFactor: 'V' }], 'write 1.1 for 110%'],
  [[{ expiry: '1Y', moneyness: 1, riskFactor: 'S' }], 'of kind VOLATILITY'],
  [[], 'nodes has 0 entries'],
])('a bad grid is refused with its cause (%#)', (nodes, message) => {
  expect(() => new SurfaceObject({ code: 'G', nodes }).check(MARKET)).toThrow(message);
});
