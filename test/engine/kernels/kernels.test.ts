import { EigenvalueDecomposition, Matrix as Reference } from 'ml-matrix';
import { correlate, drawNormals, packRoot } from '../../../src/engine/kernels/draws';
import { logarithms } from '../../../src/engine/kernels/elementwise';
import { flowChanges } from '../../../src/engine/kernels/flows';
import { cholesky, multiplyTransposed, symmetricEigen } from '../../../src/engine/kernels/linear-algebra';
import { correlationsOf, rootedCovariance, standardisedCovariance } from '../../../src/engine/math/covariance';
import { Matrix } from '../../../src/engine/math/matrix';
import { normalCdf } from '../../../src/engine/math/normal';
import { Random } from '../../../src/engine/math/random';
import { spectrumOf } from '../../../src/engine/math/spectrum';
import { dot, mean, range } from '../../../src/engine/math/vector';
import { expectClose, times, total } from '../fixtures';
import { heap, reserve } from '../../../src/engine/kernels/runtime';

const random = new Random(3);
const noise = (rows: number, columns: number) => Matrix.of(rows, columns, () => random.normal());
const plainProduct = (a: Matrix, b: Matrix) => Matrix.of(a.rows, b.rows, (i, j) => dot(a.row(i), b.row(j)));
function expectSame(actual: Matrix, expected: Matrix, tolerance: number) {
  expect([actual.rows, actual.columns]).toEqual([expected.rows, expected.columns]);
  expected.data.forEach((x, k) => expectClose(actual.data[k], x, 0, tolerance));
}

/** Returns exp(x) − 1, as the change in value of one unit paid in a year when its rate falls from 0 by x. */
function expLessOne(powers: Float64Array) {
  const byScenario = new Float64Array(powers.length);
  flowChanges(
    Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1),
    new Matrix(
      1,
      powers.length,
      powers.map((x) => -x),
    ),
    0,
    { byScenario },
  );
  return byScenario;
}

test.each([1, 2, 3, 1001])('exp and log of %i values agree with Math', (count) => {
  const powers = Float64Array.from(times(count, (i) => 690 * (2 * random.uniform() - 1) * 10 ** -(i % 9)));
  expLessOne(powers).forEach((x, i) => expectClose(x, Math.expm1(powers[i]), 1e-15, 1e-15));
  const values = powers.map(Math.exp);
  logarithms(values).forEach((x, i) => expectClose(x, Math.log(values[i]), 1e-15));
});

test('exp(0) and log(1) are exact, so that no move gives no P&L', () => {
  expect([expLessOne(Float64Array.of(0))[0], logarithms(Float64Array.of(1))[0]]).toEqual([0, 0]);
});

test('exp holds arguments beyond ±700 there, so that it never overflows', () => {
  const values = expLessOne(Float64Array.of(-1e300, -800, -700, 700, 800, 1e300));
  values.forEach((x, i) => expectClose(x, Math.expm1(i < 3 ? -700 : 700), 1e-15));
});

test('log agrees with Math at the ends of the range, next to 1 and where the mantissa is halved', () => {
  const values = Float64Array.of(2 ** -1022, Number.MAX_VALUE, 1 + 2 ** -52, 1 - 2 ** -53, Math.SQRT2, Math.SQRT1_2, 2);
  logarithms(values).forEach((x, i) => expectClose(x, Math.log(values[i]), 1e-15));
});

test('log takes no values at all', () => {
  expect(logarithms(new Float64Array(0))).toHaveLength(0);
});

test.each([
  [1, 1, 1],
  [2, 5, 3],
  [7, 1, 8],
  [3, 4, 0],
  [101, 50, 13],
])('the product of %i and %i rows of length %i equals plain sums', (rows, others, depth) => {
  const a = noise(rows, depth);
  const b = noise(others, depth);
  expectSame(multiplyTransposed(a, b), plainProduct(a, b), 1e-13);
  expectSame(multiplyTransposed(a), plainProduct(a, a), 1e-13);
});

const SHAPES = [
  [1, 3],
  [2, 1],
  [5, 9],
  [12, 4],
  [61, 100],
  [90, 30],
];
test.each(SHAPES)('the Cholesky factor of %i factors on %i days is triangular and multiplies back', (size, days) => {
  const correlations = correlationsOf(rootedCovariance(noise(size, days)));
  const root = cholesky(correlations)!;
  expect(
    times(size, (i) =>
      root
        .row(i)
        .subarray(i + 1)
        .some((x) => x !== 0),
    ),
  ).not.toContain(true);
  expectSame(plainProduct(root, root), correlations, 1e-6);
});

test.each([0.9, 1])('Cholesky reports an indefinite matrix with correlations of ±%f', (r) => {
  expect(
    cholesky(
      Matrix.fromRows([
        [1, r, r],
        [r, 1, -r],
        [r, -r, 1],
      ]),
    ),
  ).toBeNull();
});

const symmetric = (a: Matrix) => Matrix.of(a.rows, a.rows, (i, j) => a.at(i, j) + a.at(j, i));
test.each([
  ...SHAPES.map(([size, days]) => [`${size} factors on ${days} days`, multiplyTransposed(noise(size, days))] as const),
  ['an indefinite matrix', symmetric(noise(9, 9))],
  ['zeros', new Matrix(3, 3)],
  ['repeated values', Matrix.of(6, 6, (i, j) => (i === j ? 1 : 0.5))],
  ['a diagonal matrix', Matrix.of(5, 5, (i, j) => (i === j ? 10 ** -(3 * i) : 0))],
] as const)('the eigenvalues of %s agree with ml-matrix, and the vectors are orthonormal', (_, matrix) => {
  const { values, vectors } = symmetricEigen(matrix);
  const expected = new EigenvalueDecomposition(new Reference(matrix.toRows())).realEigenvalues.sort((a, b) => b - a);
  expected.forEach((value, i) => expectClose(values[i], value, 0, 1e-10));
  const size = matrix.rows;
  expectSame(
    plainProduct(vectors, vectors),
    Matrix.of(size, size, (i, j) => Number(i === j)),
    1e-12,
  );
  expectSame(
    plainProduct(vectors, matrix),
    Matrix.of(size, size, (i, j) => values[i] * vectors.at(i, j)),
    1e-10,
  );
  expect(vectors.toRows().every((row) => Math.max(...row) >= -Math.min(...row))).toBe(true);
});

describe('normal draws, within four standard errors', () => {
  const draws = Float64Array.from(drawNormals(range(0, 200_000), 10, 1, 0));
  const n = draws.length;

  // For a standard normal, the even moments are (k − 1)!!, and the variance of xᵏ is moment 2k less moment k squared.
  test.each([
    [1, 0, 1],
    [2, 1, 2],
    [3, 0, 15],
    [4, 3, 96],
  ])('moment %i is %i', (power, expected, variance) => {
    expectClose(mean(draws.map((x) => x ** power)), expected, 0, 4 * Math.sqrt(variance / n));
  });

  test.each([0.1, 1, 2.33, 3, 3.7, 4.2])('each tail beyond %f has the normal frequency', (edge) => {
    const expected = n * normalCdf(-edge);
    for (const sign of [1, -1])
      expectClose(draws.filter((x) => sign * x > edge).length, expected, 0, 4 * Math.sqrt(expected));
  });

  test('neighbouring scenarios, factors, seeds and steps are uncorrelated', () => {
    const others = [
      draws.subarray(1),
      draws.subarray(8),
      drawNormals(range(0, 200_000), 10, 2, 0),
      drawNormals(range(0, 200_000), 10, 1, 1),
    ];
    for (const other of others) expectClose(dot(other, draws) / n, 0, 0, 4 / Math.sqrt(n));
  });
});

test.each([
  [1, 1],
  [3, 7],
  [5, 9],
  [14, 33],
])('correlating %i factors in %i scenarios equals the plain product', (size, count) => {
  const root = Matrix.of(size, size, (i, j) => (j <= i ? random.normal() : 0));
  const packed = packRoot(root);
  const marginals = times(size, (i) => ({ scale: 0.02, shift: 0.001 * i, logarithmic: i % 2 === 0 }));
  const changes = correlate(packed, marginals, drawNormals(range(0, count), packed.depth, 5, 0), count);
  for (let s = 0; s < count; s++) {
    // Drawn alone, a scenario is the first of a panel of eight.
    const drawnAlone = drawNormals(Int32Array.of(s), packed.depth, 5, 0);
    marginals.forEach(({ scale, shift, logarithmic }, i) => {
      const x = scale * total(times(size, (k) => root.at(i, k) * drawnAlone[8 * k])) + shift;
      expectClose(changes[i][s], logarithmic ? Math.expm1(x) : x, 0, 1e-7);
    });
  }
});

test('exp(x) − 1 keeps its digits near 0 and on both sides of 1/16, whatever stands beside it', () => {
  const powers = [1e-300, -1e-9, 0.0625, -0.0625, 0.06250001, -0.06250001];
  for (const x of powers) {
    const [alone] = expLessOne(Float64Array.of(x, 0));
    const [besideLarge] = expLessOne(Float64Array.of(x, 5));
    expectClose(alone, Math.expm1(x), 5e-15);
    expect(besideLarge).toBe(alone);
  }
});

test.each([false, true])(
  'with fewer days than factors, components agree with ml-matrix (standardised: %s)',
  (isStandard) => {
    const rooted = rootedCovariance(noise(12, 5));
    const matrix = isStandard ? correlationsOf(rooted) : rooted.dense();
    const { values, vector } = spectrumOf(isStandard ? standardisedCovariance(rooted) : rooted);
    const expected = new EigenvalueDecomposition(new Reference(matrix.toRows())).realEigenvalues.sort((a, b) => b - a);
    const vectors = Matrix.fromRows(times(12, vector));
    expectSame(
      plainProduct(vectors, vectors),
      Matrix.of(12, 12, (i, j) => Number(i === j)),
      1e-12,
    );
    expected.forEach((value, k) => {
      expectClose(values[k], value, 0, 1e-12);
      matrix.times(vector(k)).forEach((x, i) => expectClose(x, value * vector(k)[i], 0, 1e-12));
      expect(Math.max(...vector(k))).toBeGreaterThan(-Math.min(...vector(k)));
    });
  },
);

test('the kernels get more memory without detaching the old, and give the same results on it', () => {
  const matrix = Matrix.of(5, 7, (i, j) => Math.sin(i + 3 * j));
  const before = multiplyTransposed(matrix).data;
  const { buffer, byteLength } = heap.f64;
  reserve(byteLength + 1);
  expect(heap.f64.byteLength).toBeGreaterThan(byteLength);
  expect(buffer.byteLength).toBe(byteLength);
  expect(multiplyTransposed(matrix).data).toEqual(before);
});
