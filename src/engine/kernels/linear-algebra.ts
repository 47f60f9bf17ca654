import { Matrix } from '../math/matrix';
import { doublesAt, heap, kernels, reserve, roundUp } from './runtime';

/** The kernel that multiplies takes this many rows and columns at a time. */
export const TILE = { rows: 4, columns: 2 };

function putPadded(address: number, matrix: Matrix, rows: number, depth: number): void {
  doublesAt(address, rows * depth).fill(0);
  for (let i = 0; i < matrix.rows; i++) heap.f64.set(matrix.row(i), address / 8 + i * depth);
}

/** Returns a·bᵀ. Leave `b` out for a·aᵀ, which costs half as much. */
export function multiplyTransposed(a: Matrix, b: Matrix = a): Matrix {
  const aRows = roundUp(a.rows, TILE.rows);
  const bRows = roundUp(b.rows, TILE.rows);
  const depth = roundUp(a.columns, TILE.columns);
  const [out, left, right] = reserve(aRows * bRows * 8, aRows * depth * 8, a === b ? 0 : bRows * depth * 8);
  putPadded(left, a, aRows, depth);
  if (a !== b) putPadded(right, b, bRows, depth);
  kernels.multiplyTransposed(out, left, aRows, a === b ? left : right, bRows, depth);
  const product = new Matrix(a.rows, b.rows);
  for (let i = 0; i < a.rows; i++) product.row(i).set(doublesAt(out + i * bRows * 8, b.rows));
  return product;
}

/** Below this, a factor's variance counts as wholly explained by those before it. */
const ZERO_PIVOT = 1e-11;
/** Rounding in a singular matrix can push a pivot this far below zero. */
const ROUNDED_PIVOT = -1e-6;

/** Returns the lower factor of a correlation matrix, which may be singular, or null if the matrix is indefinite. */
export function cholesky(correlations: Matrix): Matrix | null {
  const { rows, data } = correlations;
  const [address] = reserve(data.byteLength);
  heap.f64.set(data, address / 8);
  const worstPivot = kernels.choleskyInPlace(address, rows, ZERO_PIVOT);
  return worstPivot >= ROUNDED_PIVOT ? new Matrix(rows, rows, doublesAt(address, data.length).slice()) : null;
}

export interface Eigen {
  /** The largest value comes first. */
  readonly values: Float64Array;
  /** Each value has a row of unit length, whose largest entry is positive. */
  readonly vectors: Matrix;
}

export function withLargestPositive(vector: Float64Array): Float64Array {
  const largest = vector.reduce((best, x) => (Math.abs(x) > Math.abs(best) ? x : best), 0);
  return largest < 0 ? vector.map((x) => 0 - x) : vector;
}

export function symmetricEigen(matrix: Matrix): Eigen {
  const size = matrix.rows;
  const sorted = { values: new Float64Array(size), vectors: new Matrix(size, size) };
  if (size === 0) return sorted;
  const [input, values, vectors, work] = reserve(size * size * 8, size * 8, size * size * 8, size * 16);
  heap.f64.set(matrix.data, input / 8);
  if (!kernels.symmetricEigen(input, size, values, vectors, work)) throw new Error('Eigenvalues did not converge.');
  const found = doublesAt(values, size);
  [...found.keys()]
    .sort((i, j) => found[j] - found[i])
    .forEach((source, rank) => {
      sorted.values[rank] = found[source];
      sorted.vectors.row(rank).set(withLargestPositive(doublesAt(vectors + source * size * 8, size)));
    });
  return sorted;
}
