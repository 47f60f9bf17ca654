import {
  correlate,
  drawNormals,
  packRoot,
  ReusedBuffer,
  scaleDraws,
  unpackRoot,
  type PackedRoot,
} from '../../kernels/draws';
import { cholesky, symmetricEigen } from '../../kernels/linear-algebra';
import type { FactorSet } from '../../market/factor-set';
import type { Shocks } from '../../market/shocked-market';
import { correlationsOf, volatilitiesOf, type Covariance } from '../../math/covariance';
import { Matrix } from '../../math/matrix';
import { Random } from '../../math/random';
import { dot, scaled } from '../../math/vector';
import { getOrAdd } from '../../memo';
import type { CovarianceEstimate } from '../covariance/estimate';
import { TwistedMixture } from './twist';

/** Drops the negative eigenvalues, and scales each factor back to its own variance (Rebonato and Jäckel, 1999). */
function repairedRoot(correlations: Matrix): Matrix {
  const { values, vectors } = symmetricEigen(correlations);
  const rank = values.filter((value) => value > 1e-12).length;
  const root = Matrix.of(correlations.rows, rank, (i, k) => vectors.at(k, i) * Math.sqrt(values[k]));
  for (let i = 0; i < root.rows; i++)
    root.row(i).set(scaled(root.row(i), 1 / Math.sqrt(dot(root.row(i), root.row(i)))));
  return root;
}

const roots = new WeakMap<Covariance, PackedRoot>();

/**
 * The root is Cholesky's where possible, which keeps the earlier factors' draws as they are when a what-if trade adds
 * one.
 */
function rootOf(covariance: Covariance): PackedRoot {
  return getOrAdd(roots, covariance, () => {
    const correlations = correlationsOf(covariance);
    return packRoot(cholesky(correlations) ?? repairedRoot(correlations));
  });
}

/** Every block of scenarios reuses these buffers, which keeps down the memory that a thread needs. */
const BUFFERS = { innovations: new ReusedBuffer(), changes: new ReusedBuffer() };

/** Draws the factors' changes: normal or Student t, and in logs for RELATIVE factors. */
export class CorrelatedDraws {
  private readonly root: PackedRoot;
  private readonly volatilities: Float64Array;

  constructor(
    private readonly set: FactorSet,
    private readonly estimate: CovarianceEstimate,
    private readonly seed: number,
    private readonly degreesOfFreedom: number | null,
    /** Importance sampling draws from this. */
    private readonly mixture?: TwistedMixture,
  ) {
    this.root = rootOf(estimate.covariance);
    this.volatilities = volatilitiesOf(estimate.covariance);
  }

  /** Returns the matrix that turns independent standard draws into the factors' changes over `days`. */
  loadings(days: number): Matrix {
    const loadings = unpackRoot(this.root, this.volatilities.length);
    this.volatilities.forEach((volatility, i) =>
      loadings.row(i).set(scaled(loadings.row(i), volatility * Math.sqrt(days))),
    );
    return loadings;
  }

  /** Yields uncorrelated draws with variance 1 for each of the steps. */
  *innovations(scenarios: Int32Array, steps: number, buffer?: ReusedBuffer): Generator<Float32Array> {
    const { seed, degreesOfFreedom: freedom, root } = this;
    const steer = this.mixture?.steering(scenarios, steps);
    for (let step = 0; step < steps; step++) {
      const draws = drawNormals(scenarios, root.depth, seed, step, buffer);
      steer?.(draws);
      if (freedom !== null) {
        const scaleOf = (scenario: number): number =>
          Math.sqrt((freedom - 2) / new Random(seed, scenario, step).chiSquared(freedom));
        scaleDraws(draws, root.depth, Float64Array.from(scenarios, scaleOf));
      }
      yield draws;
    }
  }

  /** Returns the changes after `days`, from innovations that `spread` times a day's volatility turns into moves. */
  shocks(innovations: Float32Array, size: number, spread: number, days: number, buffer?: ReusedBuffer): Shocks {
    const { factors, means } = this.estimate;
    const marginals = factors.map(({ shockType }, i) => ({
      scale: spread * this.volatilities[i],
      shift: days * (means?.[i] ?? 0),
      logarithmic: shockType === 'RELATIVE',
    }));
    const changes = correlate(this.root, marginals, innovations, size, buffer);
    return { size, changes: (factor) => changes[this.set.indexOf(factor)] };
  }

  /**
   * Draws the changes over `days` in one step. The shocks of several scenarios are overwritten by those of the next
   * call.
   */
  jump(scenarios: Int32Array, days: number): Shocks {
    const [innovations] = this.innovations(scenarios, 1, BUFFERS.innovations);
    return this.shocks(
      innovations,
      scenarios.length,
      Math.sqrt(days),
      days,
      scenarios.length > 1 ? BUFFERS.changes : undefined,
    );
  }

  /** Returns each factor's innovation, with variance 1 and the covariance's correlations. */
  correlated(innovations: Float32Array, size: number): Float64Array[] {
    const standard = this.estimate.factors.map(() => ({ scale: 1, shift: 0, logarithmic: false }));
    return correlate(this.root, standard, innovations, size, BUFFERS.changes);
  }

  /** Yields each day's AR(1) innovations and their sum so far. The same two arrays are yielded each time. */
  *walk(
    scenarios: Int32Array,
    days: number,
    serialCorrelation: number,
  ): Generator<{ today: Float32Array; total: Float32Array }> {
    const newWeight = Math.sqrt(1 - serialCorrelation ** 2);
    const steps = this.innovations(scenarios, days);
    const today = steps.next().value as Float32Array;
    const total = today.slice();
    yield { today, total };
    for (const newDraws of steps) {
      for (let k = 0; k < total.length; k++) {
        const innovation = serialCorrelation * today[k] + newWeight * newDraws[k];
        today[k] = innovation;
        total[k] += innovation;
      }
      yield { today, total };
    }
  }
}
