import { markFiguresOf } from '../../../src/engine/books/mark-figures';
import { Market } from '../../../src/engine/market/market';
import { Random } from '../../../src/engine/math/random';
import { Analysis } from '../../../src/engine/portfolio/analysis';
import { Holdings } from '../../../src/engine/portfolio/holdings';
import { resolvePositions, type PositionRequest } from '../../../src/engine/portfolio/positions';
import { takesMarks, valueAtMark } from '../../../src/engine/pricing/marks';
import { chosenTerms } from '../../../src/engine/pricing/terms';
import {
  analyse,
  codesOf,
  expectClose,
  INSTRUMENTS,
  MARKET,
  pnlOf,
  position,
  times,
  TODAY,
  valueOf,
} from '../fixtures';

/** Analyses one unit of a listed instrument that has these marks. */
function marked(request: PositionRequest, marks: [number, number][], asOf: number, currency = 'USD') {
  const series = {
    days: Int32Array.from(marks, ([day]) => day),
    values: Float64Array.from(marks, ([, price]) => price),
  };
  const market = new Market(MARKET.factors, MARKET.objects, TODAY, new Map([['X', series]]));
  const stored = new Map([['X', chosenTerms(request.terms!)]]);
  const positions = resolvePositions([{ instrument: 'X', quantity: 1 }], { catalog: market, stored });
  const holdings = new Holdings(market, currency, [{ path: ['BOOK'], currency, positions }]);
  return new Analysis(holdings, holdings, asOf);
}

const named = (key: string) => ({ ...INSTRUMENTS.find((request) => request.key === key)!, quantity: 1 });
const UNMARKED = INSTRUMENTS.filter(({ terms, price }) => price === undefined && takesMarks(chosenTerms(terms!)));

describe.each(UNMARKED)('the $key', (request) => {
  const terms = chosenTerms(request.terms!);
  const day = TODAY - 21;
  const modelValue = analyse([request], MARKET, day).valuation().unitPrice(0);
  const [atZero, atOne] = [0, 1].map((price) => valueAtMark(terms, { date: day, price }, MARKET));
  const priceOf = (value: number) => (value - atZero) / (atOne - atZero);

  test.each(['USD', 'JPY'])("is worth its mark on the mark's date, in %s", (currency) => {
    const analysis = marked(request, [[day, priceOf(1.03 * modelValue)]], day, currency);
    const valuation = analysis.valuation();
    expectClose(valuation.unitPrice(0), 1.03 * modelValue, 1e-10);
    expectClose(markFiguresOf(valuation)(0).modelValue! * 1.03, valuation.marketValue, 1e-10);
    expect(analysis.warnings()).toEqual([]);
  });

  // The terms of the American option give a volatility for whichever day it is valued on, which a mark would date.
  if (request.key !== 'american')
    test("goes on as without a mark if that was its model's value", () => {
      const later = marked(request, [[day, priceOf(modelValue)]], TODAY).valuation();
      expectClose(later.marketValue, valueOf({ ...request, quantity: 1 }), 1e-8);
    });
});

test('from day to day, a marked bond and option move as a scenario of that day says, apart from carry', () => {
  for (const [key, price] of [
    ['credit', 93],
    ['call', 9],
    ['smile put', 14],
  ] as const) {
    const [before, after] = [TODAY - 1, TODAY].map((asOf) => marked(named(key), [[TODAY - 9, price]], asOf));
    const moves = before.set.factors.map(({ code, values, shockType }): [string, number] => {
      const [earlier, later] = values.slice(-2);
      return [code, shockType === 'RELATIVE' ? later / earlier - 1 : later - earlier];
    });
    const carry = before.valuation().revaluation('FULL', 1).carry![0];
    const change = after.valuation().marketValue - before.valuation().marketValue;
    expectClose(change, pnlOf(before, moves) + carry, 0.01, 0.1 * Math.abs(carry), key);
  }
});

test('the last mark up to asOf counts, with a warning once it is over a week old', () => {
  const marks: [number, number][] = [
    [TODAY - 30, 90],
    [TODAY - 7, 95],
    [TODAY + 1, 99],
  ];
  const figuresOn = (asOf: number) => {
    const analysis = marked(named('bond'), marks, asOf);
    return [markFiguresOf(analysis.valuation())(0).mark, codesOf(analysis.warnings())];
  };
  expect([TODAY - 31, TODAY - 8, TODAY].map(figuresOn)).toEqual([
    [null, []],
    [90, ['STALE_MARK']],
    [95, []],
  ]);
});

const PUT = { underlying: 'ACME', type: 'PUT', strike: 105, expiry: TODAY + 200, rate: 0.04, dividendYield: 0.01 };
const figuresAt = (terms: object, price: number) => {
  const analysis = analyse([{ ...position('o', 'option', { ...PUT, volatility: 0.2, ...terms }), price }]);
  const valuation = analysis.valuation();
  return { ...markFiguresOf(valuation)(0), value: valuation.marketValue, codes: codesOf(analysis.warnings()) };
};

test.each([
  [{}, 11.4, 0.324975150178436, 1e-10],
  [{}, 3.5, 0.04128588164935165, 1e-10],
  [{}, 70, 2.665982808132316, 1e-10],
  [{ exercise: 'AMERICAN' }, 10.892323027991024, 0.3, 1e-4],
])('QuantLib: the volatility that is implied for %j at %f', (terms, price, expected, tolerance) => {
  expectClose(figuresAt(terms, price).volatility, expected, tolerance);
});

test('any price that some volatility gives is reached, however far the option is from the money', () => {
  const random = new Random(3);
  times(300, (i) => {
    const terms = {
      type: i % 2 ? 'PUT' : 'CALL',
      exercise: i % 5 ? 'EUROPEAN' : 'AMERICAN',
      strike: 100 * Math.exp(0.5 * random.normal()),
      expiry: TODAY + 1 + random.below(900),
    };
    const price = valueOf(position('o', 'option', { ...PUT, ...terms, volatility: 0.03 * 100 ** random.uniform() }));
    const { value, codes } = figuresAt(terms, Math.max(price, 0));
    expectClose(value, price, 1e-9, 1e-10);
    expect([terms, codes]).toEqual([terms, []]);
  });
});

test.each([
  [1, 0],
  [104, 5],
])('a price of %i, which no volatility reaches, is kept with the nearest one', (price, volatility) => {
  expect(figuresAt({}, price)).toMatchObject({
    value: expect.closeTo(price, 10),
    volatility,
    codes: ['MARK_OUT_OF_REACH'],
  });
});

test.each([
  ['bond', 0.97],
  ['overnight swap', 1.5],
])('the %s at %f is probably marked in another unit', (key, price) => {
  expect(codesOf(analyse([{ ...named(key), price }]).warnings())).toEqual(['UNUSUAL_INPUT']);
});

test.each(['stock', 'cash', 'future'])('the %s takes no mark', (key) => {
  expect(() => analyse([{ ...named(key), price: 1 }])).toThrow(`Position ${key}: It takes no mark`);
});

test('a mark from before the market data is refused by name', () => {
  expect(() => marked(named('bond'), [[TODAY - 900, 99]], TODAY).valuation()).toThrow(
    /^The mark of X on 2021-09-27: UST/,
  );
});
