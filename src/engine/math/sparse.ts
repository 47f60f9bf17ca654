export interface SparseVector {
  readonly indices: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

export function sparseDot({ indices, values }: SparseVector, dense: ArrayLike<number>, offset: number = 0): number {
  let total = 0;
  for (let k = 0; k < indices.length; k++) total += values[k] * dense[offset + indices[k]];
  return total;
}

/** Adds scale·vector to `into`, and returns that. */
export function scatter(into: Float64Array, { indices, values }: SparseVector, scale: number = 1): Float64Array {
  for (let k = 0; k < indices.length; k++) into[indices[k]] += scale * values[k];
  return into;
}

export function keepEntries({ indices, values }: SparseVector, keep: (index: number) => boolean): SparseVector {
  return {
    indices: Array.from(indices).filter(keep),
    values: Array.from(values).filter((_, k) => keep(indices[k])),
  };
}

/** An accumulator adds up entries by index, at a cost that does not depend on how many indices there could be. */
export class Accumulator {
  private totals = new Float64Array(64);
  private seen = new Uint8Array(64);
  private indices: number[] = [];

  add(index: number, value: number): void {
    if (index >= this.totals.length) this.grow(2 * index);
    if (this.seen[index] === 0) {
      this.seen[index] = 1;
      this.indices.push(index);
    }
    this.totals[index] += value;
  }

  addAll({ indices, values }: SparseVector, scale: number): void {
    for (let k = 0; k < indices.length; k++) this.add(indices[k], scale * values[k]);
  }

  /** Returns the sums in order of first appearance, and leaves the accumulator empty. */
  drain(): SparseVector {
    const { indices, totals, seen } = this;
    const values = indices.map((index) => totals[index]);
    for (const index of indices) {
      totals[index] = 0;
      seen[index] = 0;
    }
    this.indices = [];
    return { indices, values };
  }

  private grow(size: number): void {
    const totals = new Float64Array(size);
    const seen = new Uint8Array(size);
    totals.set(this.totals);
    seen.set(this.seen);
    this.totals = totals;
    this.seen = seen;
  }
}

/** This is all that can be read from a sparse matrix. */
export interface SparseMatrix {
  readonly rowCount: number;
  row(i: number): SparseVector;
  times(vector: ArrayLike<number>): Float64Array;
  /** Returns the weighted sum of some rows. */
  combine(weights: SparseVector): SparseVector;
  /** Returns the weighted sum of all the rows as a dense vector, which is quicker than `combine`. */
  transposeTimes(weights: ArrayLike<number>, columnCount: number): Float64Array;
  transposed(columnCount: number): SparseMatrix;
}

/** This sparse matrix is written row by row, and stored in compressed sparse row form. */
export class SparseRows implements SparseMatrix {
  private readonly starts: number[] = [0];
  private columns = new Int32Array(16);
  private values = new Float64Array(16);
  private size = 0;
  private readonly accumulator = new Accumulator();

  get rowCount(): number {
    return this.starts.length - 1;
  }

  append(column: number, value: number): void {
    if (this.size === this.columns.length) this.grow();
    this.columns[this.size] = column;
    this.values[this.size] = value;
    this.size++;
  }

  private grow(): void {
    const capacity = 3 * this.size;
    const columns = new Int32Array(capacity);
    const values = new Float64Array(capacity);
    columns.set(this.columns);
    values.set(this.values);
    this.columns = columns;
    this.values = values;
  }

  endRow(): void {
    this.starts.push(this.size);
  }

  /** The row's entries go `offset` columns further right. */
  appendRow({ indices, values }: SparseVector, offset: number = 0): void {
    for (let k = 0; k < indices.length; k++) this.append(offset + indices[k], values[k]);
    this.endRow();
  }

  row(i: number): SparseVector {
    const start = this.starts[i];
    const end = this.starts[i + 1];
    return { indices: this.columns.subarray(start, end), values: this.values.subarray(start, end) };
  }

  times(vector: ArrayLike<number>): Float64Array {
    const { starts, columns, values } = this;
    const result = new Float64Array(this.rowCount);
    for (let i = 0; i < result.length; i++) {
      let total = 0;
      const end = starts[i + 1];
      for (let k = starts[i]; k < end; k++) total += values[k] * vector[columns[k]];
      result[i] = total;
    }
    return result;
  }

  combine({ indices, values: weights }: SparseVector): SparseVector {
    const { starts, columns, values, accumulator } = this;
    for (let r = 0; r < indices.length; r++) {
      const weight = weights[r];
      const end = starts[indices[r] + 1];
      for (let k = starts[indices[r]]; k < end; k++) {
        accumulator.add(columns[k], weight * values[k]);
      }
    }
    return accumulator.drain();
  }

  transposeTimes(weights: ArrayLike<number>, columnCount: number): Float64Array {
    const { starts, columns, values } = this;
    const result = new Float64Array(columnCount);
    for (let i = 0; i < starts.length - 1; i++) {
      const weight = weights[i];
      const end = starts[i + 1];
      for (let k = starts[i]; k < end; k++) result[columns[k]] += weight * values[k];
    }
    return result;
  }

  transposed(columnCount: number): SparseMatrix {
    const result = new SparseRows();
    // A counting sort by column leaves in `next` the slot for each column's next entry.
    const next = new Int32Array(columnCount + 1);
    for (let k = 0; k < this.size; k++) next[this.columns[k] + 1]++;
    for (let j = 0; j < columnCount; j++) {
      next[j + 1] += next[j];
      result.starts.push(next[j + 1]);
    }
    result.size = this.size;
    result.columns = new Int32Array(this.size + 1);
    result.values = new Float64Array(this.size + 1);
    for (let i = 0; i < this.rowCount; i++) {
      for (let k = this.starts[i]; k < this.starts[i + 1]; k++) {
        const slot = next[this.columns[k]];
        next[this.columns[k]] = slot + 1;
        result.columns[slot] = i;
        result.values[slot] = this.values[k];
      }
    }
    return result;
  }
}
