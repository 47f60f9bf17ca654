import type { FactorSet } from '../../market/factor-set';
import type { Shocks } from '../../market/shocked-market';
import { scaled } from '../../math/vector';
import type { CovarianceEstimate } from '../covariance/estimate';
import { nextVariance } from '../covariance/garch';

/** Along these paths, each day's change updates the next day's variance by the factor's EWMA or GARCH recursion. */
export class VolatilityPaths {
  /** Each factor has an array here, with an entry for each path. */
  private readonly variances: Float64Array[];
  private readonly totals: Float64Array[];

  constructor(
    private readonly set: FactorSet,
    private readonly estimate: CovarianceEstimate,
    private readonly size: number,
  ) {
    this.variances = Array.from(estimate.covariance.variances, (variance) => new Float64Array(size).fill(variance));
    this.totals = this.variances.map(() => new Float64Array(size));
  }

  /** Adds one day, given each factor's innovations with variance 1. */
  advance(innovations: readonly Float64Array[]): void {
    this.estimate.recursions?.forEach((recursion, i) => {
      const draws = innovations[i];
      const variances = this.variances[i];
      const totals = this.totals[i];
      for (let s = 0; s < this.size; s++) {
        const change = Math.sqrt(variances[s]) * draws[s];
        totals[s] += change;
        variances[s] = nextVariance(recursion, variances[s], change);
      }
    });
  }

  /** Returns the changes after the `days` so far. Those of RELATIVE factors were drawn as log changes. */
  shocks(days: number): Shocks {
    const { factors, means } = this.estimate;
    const changes = factors.map(({ shockType }, i) => {
      const total = scaled(this.totals[i], 1, days * (means?.[i] ?? 0));
      return shockType === 'RELATIVE' ? total.map(Math.expm1) : total;
    });
    return { size: this.size, changes: (factor) => changes[this.set.indexOf(factor)] };
  }
}
