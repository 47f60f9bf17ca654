import type { Factor } from '../market/factor';
import { SparseRows, type SparseMatrix, type SparseVector } from '../math/sparse';
import type { Shares } from './distribution';

/** This arranges the factors' shares by instrument, so that a few positions can be split without reading them all. */
export class InstrumentShares {
  private readonly factors: readonly Factor[];
  private readonly rows: SparseMatrix;

  constructor(shares: Shares) {
    const byFactor = new SparseRows();
    for (const perUnit of shares.byFactor().values()) byFactor.appendRow(perUnit);
    this.factors = [...shares.byFactor().keys()];
    this.rows = byFactor.transposed(shares.whole.length);
  }

  /** Returns the share of each factor that moves any of the units, in the order in which the shares list them. */
  amountsByFactor(units: SparseVector): Map<Factor, number> {
    const { indices, values } = this.rows.combine(units);
    const entries = Array.from(indices, (place, k) => ({ place, amount: values[k] }));
    return new Map(entries.sort((a, b) => a.place - b.place).map(({ place, amount }) => [this.factors[place], amount]));
  }
}
