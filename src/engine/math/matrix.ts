import { limitExceeded } from '../errors';
import { addScaled, dot } from './vector';

/** This many doubles take a gigabyte. */
const MOST_CELLS = 2 ** 27;

function allocate(rows: number, columns: number): Float64Array {
  if (rows * columns <= MOST_CELLS) return new Float64Array(rows * columns);
  throw limitExceeded(`A matrix of ${rows} by ${columns} is past the limit of 1 GB. Use fewer risk factors or days.`);
}

/** A matrix is dense, and is stored row by row. */
export class Matrix {
  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly data: Float64Array = allocate(rows, columns),
  ) {}

  static of(rows: number, columns: number, entry: (i: number, j: number) => number): Matrix {
    const matrix = new Matrix(rows, columns);
    for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) matrix.data[i * columns + j] = entry(i, j);
    return matrix;
  }

  static fromRows(rows: readonly ArrayLike<number>[]): Matrix {
    const matrix = new Matrix(rows.length, rows[0]?.length ?? 0);
    rows.forEach((row, i) => matrix.data.set(row, i * matrix.columns));
    return matrix;
  }

  at(i: number, j: number): number {
    return this.data[i * this.columns + j];
  }

  /** Returns a view, so writing to it changes the matrix. */
  row(i: number): Float64Array {
    return this.data.subarray(i * this.columns, (i + 1) * this.columns);
  }

  /** Returns a view of each row. Hundreds of arrays are several times quicker to make this way than one by one. */
  allRows(): Float64Array[] {
    return Array.from({ length: this.rows }, (_, i) => this.row(i));
  }

  toRows(): number[][] {
    return this.allRows().map((row) => Array.from(row));
  }

  transposed(): Matrix {
    return Matrix.of(this.columns, this.rows, (i, j) => this.at(j, i));
  }

  /** Returns the submatrix of the rows and the columns with these indices. */
  principal(indices: ArrayLike<number>): Matrix {
    return Matrix.of(indices.length, indices.length, (i, j) => this.at(indices[i], indices[j]));
  }

  times(vector: ArrayLike<number>): Float64Array {
    return new Float64Array(this.rows).map((_, i) => dot(this.row(i), vector));
  }

  transposeTimes(vector: ArrayLike<number>): Float64Array {
    const result = new Float64Array(this.columns);
    for (let i = 0; i < this.rows; i++) if (vector[i] !== 0) addScaled(result, this.row(i), vector[i]);
    return result;
  }
}

/** Inverts a small matrix by Gauss-Jordan with partial pivoting. Returns null if a pivot is under `tolerance`. */
export function inverse(matrix: Matrix, tolerance: number = 1e-12): Matrix | null {
  const size = matrix.rows;
  const rows = matrix.toRows().map((row, i) => Float64Array.from([...row, ...row.map((_, j) => Number(i === j))]));
  for (let k = 0; k < size; k++) {
    for (let i = k + 1; i < size; i++) {
      if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) [rows[i], rows[k]] = [rows[k], rows[i]];
    }
    const pivot = rows[k][k];
    if (!(Math.abs(pivot) > tolerance)) return null;
    rows[k] = rows[k].map((x) => x / pivot);
    for (let i = 0; i < size; i++) if (i !== k) addScaled(rows[i], rows[k], -rows[i][k]);
  }
  return Matrix.fromRows(rows.map((row) => row.subarray(size)));
}
