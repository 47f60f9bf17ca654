// The expected values are those of the general way: a set of days, and a series that is aligned on its own.
import { align } from '../../../src/engine/market/series/alignment';
import { panelOf } from '../../../src/engine/market/series/panel';
import { unionOfDays } from '../../../src/engine/market/time/day-sets';
import { FactorSet } from '../../../src/engine/market/factor-set';
import { Random } from '../../../src/engine/math/random';
import { curve, factor, marketOf, times, weekdays } from '../fixtures';

test.each(times(20, (seed) => seed))('a union of days by bits is that of a set, with seed %i', (seed) => {
  const random = new Random(seed);
  const lists = times(1 + random.below(5), () => {
    // Days before 1970 are negative.
    const first = random.below(200) - 100;
    return Int32Array.from(times(random.below(150), (i) => first + i).filter(() => random.uniform() < 0.8));
  });
  const all = [...new Set(lists.flatMap((days) => [...days]))].sort((a, b) => a - b);
  expect([...unionOfDays(lists)]).toEqual(all);
  const inEach = all.filter((day) => lists.every((days) => days.includes(day)));
  expect([...unionOfDays(lists, (_, isInAll) => isInAll)]).toEqual(inEach);
});

function gappy(code: string, random: Random, more = {}) {
  const hole = random.below(100);
  const days = weekdays(120).filter((_, i) => random.uniform() > 0.05 && (i < hole || i > hole + 12));
  const levels = days.map(() => 1 + random.uniform());
  return factor(code, code.startsWith('C.') ? 'INTEREST_RATE' : 'PRICE', levels, days, more);
}

test.each(times(6, (seed) => seed))(
  'shared columns are those aligned afresh, while one series after another is replaced, with seed %i',
  (seed) => {
    const random = new Random(seed);
    const codes = ['A', 'B', 'INDEX', 'C.1Y', 'C.2Y', 'C.5Y'];
    const make = (code: string) => gappy(code, random, { proxy: code === 'A' ? 'INDEX' : null });
    const factors = codes.map(make);
    for (let round = 0; round < 30; round++) {
      const replaced = random.below(codes.length);
      factors[replaced] = make(codes[replaced]);
      const stored = marketOf(factors, [curve('C', 'USD', 'ZERO_ANNUAL', ['1Y', '2Y', '5Y'])]);
      for (const market of [stored, stored.withShockType('ABSOLUTE')]) {
        for (const requirements of [{ factors: codes }, { factors: ['A', 'B'], curves: ['C'] }, { factors: ['A'] }]) {
          const set = new FactorSet(market, [requirements]);
          const { columns, dates } = panelOf(set);
          expect(columns).toEqual(set.factors.map((each) => align(market, each, set.objectOf(each), dates)));
        }
      }
    }
  },
);

test('portfolios and states of the market with the same calendar read the same column', () => {
  const series = (code: string) =>
    factor(
      code,
      'PRICE',
      times(30, (i) => 100 + i),
    );
  const [a, b] = ['A', 'B'].map(series);
  const columnsOf = (factors: (typeof a)[]) =>
    panelOf(new FactorSet(marketOf(factors), [{ factors: factors.map(({ code }) => code) }])).columns;
  expect(columnsOf([a])[0]).toBe(columnsOf([a, b])[0]);
  expect(columnsOf([a, series('B')])[0]).toBe(columnsOf([a, b])[0]);
  expect(columnsOf([a, series('B')])[1]).not.toBe(columnsOf([a, b])[1]);
});
