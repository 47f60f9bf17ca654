import { Random } from '../../../src/engine/math/random';
import { Design } from '../../../src/engine/math/regression';
import { sampleVariance } from '../../../src/engine/math/vector';
import {
  fourMomentExpansion,
  monotoneWarnings,
  skewExpansion,
  standardLosses,
} from '../../../src/engine/measures/cornish-fisher';
import { ewmaCovariance, ledoitWolfCovariance } from '../../../src/engine/models/covariance/estimators';
import { fitGarch, VarianceRecursion } from '../../../src/engine/models/covariance/garch';
import { recursionAt } from '../../../src/engine/models/covariance/garch-likelihood';
import { volatilityPath } from '../../../src/engine/models/covariance/volatility';
import { fitPareto } from '../../../src/engine/models/simulated/extreme-value';
import { expectClose, times, total, wobble } from '../fixtures';

const a = Float64Array.from(wobble(1, 200));
const b = Float64Array.from(wobble(2, 200), (x, t) => 0.6 * a[t] + x);
const c = Float64Array.from(wobble(3, 200), (x, t) => 0.5 * x - 0.3 * b[t] + 0.4 * a[t]);

test('EWMA agrees with the recursion in NumPy', () => {
  const matrix = ewmaCovariance([a, b, c], 0.99).dense();
  expectClose(matrix.at(0, 0), 0.0001250567185439201);
  expectClose(matrix.at(0, 1), 8.503880839886903e-5);
  expectClose(matrix.at(1, 2), -1.6120896621333686e-5);
});

// The NumPy program follows the paper's π, ρ and γ, with n − 1 for n throughout.
test('Ledoit-Wolf agrees with the double sums in NumPy', () => {
  const matrix = ledoitWolfCovariance([a, b, c]).dense();
  expectClose(matrix.at(0, 1), 8.624582278043329e-5);
  expectClose(matrix.at(1, 2), -1.4110787632608803e-5);
});

test.each([
  [0.05, [-0.00973431492863901, 0.38994582465148303, -0.29120988202284076]],
  [0.5, [-4.035179783617223e-5, 0.36718230713829825, -0.26703622377869607]],
])('quantile regression at %f agrees with scipy.optimize.linprog', (probability, expected) => {
  const [{ intercept, slopes }] = Design.of([a, b])!.quantiles(c, [probability]);
  [intercept, ...slopes].forEach((x, i) => expectClose(x, expected[i], 1e-8));
});

test('quantile regression on tied data is as good as the best line through any two points', () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const [x, y] = [4, 3].map((levels) => Float64Array.from(times(25, () => random.below(levels))));
    const p = [0.04, 0.2, 0.5][seed % 3];
    const loss = (intercept: number, slope: number) =>
      total(y.map((value, t) => value - intercept - slope * x[t]).map((r) => r * (p - Number(r < 0))));
    const lines = times(625, (k) => [k % 25, Math.floor(k / 25)])
      .filter(([i, j]) => x[i] < x[j])
      .map(([i, j]) => {
        const slope = (y[j] - y[i]) / (x[j] - x[i]);
        return loss(y[i] - slope * x[i], slope);
      });
    const [fit] = Design.of([x])!.quantiles(y, [p]);
    expectClose(loss(fit.intercept, fit.slopes[0]), Math.min(...lines), 1e-9);
  }
});

test('collinear and constant regressors have no design', () => {
  expect(Design.of([a, b, a.map((x, t) => x - 2 * b[t])])).toBeNull();
  expect(Design.of([a.map(() => 0.1)])).toBeNull();
});

test.each([
  [fourMomentExpansion(-0.5, 2), 3.067496763759961, 3.979962892346103, 0],
  [skewExpansion(1.2), 1.4439689878299728, 1.4491575808361965, 1],
  [fourMomentExpansion(0.9, 0.2), 1.40648768120665, 1.40648768120665, 1],
  [fourMomentExpansion(0, -1.5), 1.9756662814099528, 1.9897774866202675, 1],
])(
  'Cornish-Fisher losses agree with numerical integration in SciPy (%#)',
  (cubic, valueAtRisk, shortfall, warnings) => {
    const losses = standardLosses(cubic, 0.99);
    expectClose(losses[0], valueAtRisk);
    expectClose(losses[1], shortfall, 1e-9);
    expect(monotoneWarnings(cubic, 0.99)).toHaveLength(warnings);
  },
);

test.each([
  [0.08, 0.9],
  [0.25, 0.5],
])('GARCH recovers α = %f and β = %f', (alpha, beta) => {
  const random = new Random(5);
  const omega = 1e-4 * (1 - alpha - beta);
  let variance = 1e-4;
  const fit = fitGarch(
    Float64Array.from(
      times(30_000, () => {
        const change = Math.sqrt(variance) * random.normal();
        variance = omega + alpha * change ** 2 + beta * variance;
        return change;
      }),
    ),
  );
  expect(fit.isSound).toBe(true);
  expectClose(fit.alpha, alpha, 0.1);
  expectClose(fit.beta, beta, 0.05);
  expectClose(fit.omega, omega, 0.2);
});

// The expected value is the best of 16 starts of scipy.optimize.minimize (L-BFGS-B), at ω = α = 0 and β = 0.99927. A
// lower peak forecasts 5.5% more.
test('GARCH finds the highest peak where volatility does not cluster, and doubts it', () => {
  const changes = Float64Array.from(wobble(14, 120));
  const fit = fitGarch(changes);
  expectClose(volatilityPath(changes, fit)[120], 0.010453052546378797, 1e-4);
  expect(fit.isSound).toBe(false);
});

const paretoQuantiles = (shape: number, count: number) =>
  Float64Array.from(times(count, (i) => (2 * ((1 - (i + 0.5) / count) ** -shape - 1)) / shape));

// SciPy was run with floc=0, and the optimiser's xtol and ftol at 1e-12.
test('the Pareto fit agrees with scipy.stats.genpareto.fit', () => {
  const { shape, scale } = fitPareto(paretoQuantiles(0.3, 200));
  expectClose(shape, 0.29169485083666324, 1e-6);
  expectClose(scale, 2.012104009857145, 1e-6);
});

test.each([-0.4, 0.001, 0.5, 1.3])('the Pareto fit recovers the shape %f', (shape) => {
  const fit = fitPareto(paretoQuantiles(shape, 2000));
  expectClose(fit.shape, shape, 0, 0.01);
  expectClose(fit.scale, 2, 0.01);
});

// The expected value is the least on a grid over all that the parameters can be.
test.each(times(12, (seed) => seed))('no GARCH parameters are likelier than the fit, with seed %i', (seed) => {
  const random = new Random(seed);
  const fading = seed % 3 === 0 ? 0.995 : 1;
  const changes = new Float64Array(250).map(
    (_, t) => (fading ** t * random.normal()) / Math.sqrt(random.chiSquared(4)),
  );
  const devianceOf = (recursion: VarianceRecursion) => {
    const path = volatilityPath(changes, recursion);
    return total(changes.map((change, t) => (change / path[t]) ** 2 + 2 * Math.log(path[t])));
  };
  const grid = [0.05, 0.3, 0.6, 0.8, 0.9, 0.97, 0.99, 0.999].flatMap((persistence) =>
    [0, 0.02, 0.1, 0.4, 1].flatMap((share) =>
      [0.01, 0.5, 1, 2].map((level) =>
        recursionAt([level * sampleVariance(changes) * (1 - persistence), persistence, share]),
      ),
    ),
  );
  expect(devianceOf(fitGarch(changes))).toBeLessThanOrEqual(Math.min(...grid.map(devianceOf)) + 1e-6);
});
