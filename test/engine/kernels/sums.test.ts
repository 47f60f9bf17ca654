// Each kernel is compared with its formula, written out in plain TypeScript.
import { bootstrapPar, flowChanges } from '../../../src/engine/kernels/flows';
import { europeanChanges } from '../../../src/engine/kernels/options';
import { rollTails } from '../../../src/engine/kernels/rolling';
import type { Sums } from '../../../src/engine/kernels/sums';
import { Matrix } from '../../../src/engine/math/matrix';
import { normalCdf } from '../../../src/engine/math/normal';
import { Random } from '../../../src/engine/math/random';
import { expectClose, times, total } from '../fixtures';

const random = new Random(8);
const noise = (count: number, scale: number, shift = 0) =>
  Float64Array.from(times(count, () => shift + scale * random.normal()));

function expectSums(
  legs: number,
  count: number,
  run: (sums: Sums) => void,
  change: (leg: number, s: number) => number,
) {
  const byScenario = new Float64Array(count).fill(7);
  const byLeg = new Float64Array(legs);
  const weights = noise(count, 1);
  run({ byScenario });
  run({ byLeg, weights });
  byScenario.forEach((x, s) => expectClose(x, 7 + total(times(legs, (k) => change(k, s))), 1e-12, 1e-11));
  byLeg.forEach((x, k) => expectClose(x, total(times(count, (s) => weights[s] * change(k, s))), 1e-12, 1e-11));
}

test.each([1, 2, 7, 64])('flows in %i scenarios, under each compounding and with a spread', (count) => {
  const rates = new Matrix(2, count, noise(2 * count, 0.02, 0.01));
  const widening = noise(count, 0.01);
  const flows = [
    [0, 1, 0.25, 3, 0.012, 0, 0, 100],
    [0, 0, 0, 0.01, -0.004, 1, 0, -50],
    [1, 1, 0, 9, 0.02, 9, -9, 80],
    [0, 1, 0.5, 0, 0.02, 0, -0.25, 10],
  ];
  const discount = (rate: number, years: number, period: number) =>
    period === 0 ? Math.exp(-rate * years) : (1 + rate * period) ** (-years / period);
  expectSums(
    flows.length,
    count,
    (sums) => flowChanges(new Float64Array(flows.flat()), rates, widening, sums),
    (k, s) => {
      const [lower, upper, share, years, today, period, slope, value] = flows[k];
      const rate = (1 - share) * rates.at(lower, s) + share * rates.at(upper, s);
      return (
        value * ((discount(rate, years, period) / discount(today, years, period)) * Math.exp(slope * widening[s]) - 1)
      );
    },
  );
});

test('an annual rate of −100% or less has no discount factor', () => {
  const byScenario = new Float64Array(3);
  flowChanges(Float64Array.of(0, 0, 0, 2, 0.01, 1, 0, 1), new Matrix(1, 3, Float64Array.of(-1.5, 0.01, -1)), 0, {
    byScenario,
  });
  expect([...byScenario]).toEqual([NaN, 0, NaN]);
});

test.each([1, 2, 5])('in %i scenarios, bootstrapped rates price their par bonds at par', (count) => {
  const quotes = new Matrix(3, count, noise(3 * count, 0.01, 0.01));
  const pillars = [
    [0, 0, 0, 0.25],
    [1, 1, 0, 0.5],
    [1, 2, 0.5, 1],
    [2, 2, 0, 1.5],
  ];
  const rates = bootstrapPar(quotes, new Float64Array(pillars.flat()), 1, 2);
  for (let s = 0; s < count; s++) {
    const [bill, ...discounts] = pillars.map(([, , , years], j) => Math.exp(-rates.at(j, s) * years));
    expectClose(bill * (1 + quotes.at(0, s) / 4), 1, 1e-14);
    [quotes.at(1, s), (quotes.at(1, s) + quotes.at(2, s)) / 2, quotes.at(2, s)].forEach((coupon, j) =>
      expectClose((coupon / 2) * total(discounts.slice(0, j + 1)) + discounts[j], 1, 1e-14),
    );
  }
});

test('par yields that imply a negative discount factor give NaN, in their own scenario only', () => {
  const rates = bootstrapPar(
    new Matrix(2, 2, Float64Array.of(0.01, 0.01, 0.01, 3)),
    Float64Array.of(0, 0, 0, 1, 1, 1, 0, 2),
    0,
    1,
  );
  expect([...rates.data].map(Number.isNaN)).toEqual([false, false, false, true]);
});

test.each([1, 2, 9, 128])('options in %i scenarios, also far from the money and without volatility', (count) => {
  const spots = noise(count, 0.3).map((x) => 100 * Math.exp(x));
  const changes = noise(count, 0.5);
  const options = [1, -1].flatMap((sign) =>
    [
      [95, 0.2, 0.2],
      [1e-3, 0.3, 0],
      [1e5, 0.1, 0.1],
      [100, 0, 0],
      [110, 0.05, 1],
      [90, 8, 0],
    ].map(([cash, width, slope]) => [sign, cash, 0.98, Math.log(0.98 / cash), width, slope, 3, random.normal()]),
  );
  const run = (sums: Sums) =>
    europeanChanges(
      new Float64Array(options.flat()),
      { level: 100, slope: 2, changes: spots.map((spot) => (spot - 100) / 2) },
      changes,
      sums,
    );
  expectSums(options.length, count, run, (k, s) => {
    const [sign, cash, carry, , today, slope, value, weight] = options[k];
    const asset = carry * spots[s];
    const width = today + slope * changes[s];
    if (width <= 0) return weight * (Math.max(sign * (asset - cash), 0) - value);
    const d1 = Math.log(asset / cash) / width + width / 2;
    return weight * (sign * (asset * normalCdf(sign * d1) - cash * normalCdf(sign * (d1 - width))) - value);
  });
});

test.each([
  [1, 1, 1, 0.01],
  [1, 20, 3, 1e-12],
  [3, 21, 21, 0.01],
  [6, 50, 2, 0],
  [7, 33, 4, 0.2],
])(
  'rolled tails of %i holdings on %i days, %i deep, with prices that move by %f, equal sorted ones',
  (count, window, depth, move) => {
    const days = 150;
    const holdings = times(count, () => {
      let price = 100;
      // Rounded returns make ties.
      const returns = noise(window + days, 3).map((x) => Math.round(x) / 100);
      const units = random.normal();
      const weights = noise(days, move).map((x) => {
        price *= Math.exp(x);
        return units * price + 20;
      });
      return { changes: returns, weights };
    });
    const tails = new Matrix(days, depth + 1, rollTails(holdings, window, depth));
    for (let day = 0; day < days; day++) {
      const pnl = (s: number) => total(holdings.map(({ changes, weights }) => weights[day] * changes[s]));
      const worst = times(window, (s) => pnl(day + s)).sort((a, b) => a - b);
      [...worst.slice(0, depth), pnl(day + window)].forEach((x, k) => expectClose(tails.at(day, k), x, 1e-13, 1e-13));
    }
  },
);
