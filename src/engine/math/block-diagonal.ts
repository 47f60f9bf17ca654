import type { SparseMatrix, SparseVector } from './sparse';

function joined(first: Float64Array, second: Float64Array): Float64Array {
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Returns the entries from an index on. */
const tail = (vector: ArrayLike<number>, start: number): ArrayLike<number> =>
  vector instanceof Float64Array ? vector.subarray(start) : Array.from(vector).slice(start);

/** This matrix has one sparse matrix at its top left and another at its bottom right, and copies neither. */
export class BlockDiagonal implements SparseMatrix {
  constructor(
    private readonly upper: SparseMatrix,
    private readonly upperColumns: number,
    private readonly lower: SparseMatrix,
  ) {}

  get rowCount(): number {
    return this.upper.rowCount + this.lower.rowCount;
  }

  row(i: number): SparseVector {
    return i < this.upper.rowCount ? this.upper.row(i) : this.movedRight(this.lower.row(i - this.upper.rowCount));
  }

  times(vector: ArrayLike<number>): Float64Array {
    return joined(this.upper.times(vector), this.lower.times(tail(vector, this.upperColumns)));
  }

  combine({ indices, values }: SparseVector): SparseVector {
    const { rowCount } = this.upper;
    const inUpper = { indices: [] as number[], values: [] as number[] };
    const inLower = { indices: [] as number[], values: [] as number[] };
    for (let k = 0; k < indices.length; k++) {
      const block = indices[k] < rowCount ? inUpper : inLower;
      block.indices.push(block === inUpper ? indices[k] : indices[k] - rowCount);
      block.values.push(values[k]);
    }
    const sums = [this.upper.combine(inUpper), this.movedRight(this.lower.combine(inLower))];
    return {
      indices: sums.flatMap((sum) => Array.from(sum.indices)),
      values: sums.flatMap((sum) => Array.from(sum.values)),
    };
  }

  transposeTimes(weights: ArrayLike<number>, columnCount: number): Float64Array {
    const { upper, upperColumns, lower } = this;
    return joined(
      upper.transposeTimes(weights, upperColumns),
      lower.transposeTimes(tail(weights, upper.rowCount), columnCount - upperColumns),
    );
  }

  transposed(columnCount: number): SparseMatrix {
    const { upper, upperColumns, lower } = this;
    return new BlockDiagonal(
      upper.transposed(upperColumns),
      upper.rowCount,
      lower.transposed(columnCount - upperColumns),
    );
  }

  private movedRight({ indices, values }: SparseVector): SparseVector {
    return { indices: Array.from(indices, (column) => column + this.upperColumns), values };
  }
}
