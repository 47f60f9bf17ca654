import { insufficientData } from '../../errors';
import { minimise, type Minimum } from '../../math/optimise';
import { sampleVariance } from '../../math/vector';
import { BOUNDS, devianceAt, recursionAt } from './garch-likelihood';

/** The variance follows σ²ᵢ₊₁ = ω + α·xᵢ² + β·σᵢ². */
export interface VarianceRecursion {
  readonly omega: number;
  readonly alpha: number;
  readonly beta: number;
}

export function nextVariance({ omega, alpha, beta }: VarianceRecursion, variance: number, change: number): number {
  return omega + alpha * change ** 2 + beta * variance;
}

const LEAST_CHANGES = 100;
const HIGHEST_PERSISTENCE = 0.9999;
/**
 * The search starts from each of these pairs of persistence α + β and α's share of it. The likelihood can have a peak
 * near each: the usual clustering, a short memory, none beyond yesterday, and a slow drift.
 */
const STARTS = [
  [0.97, 0.08],
  [0.8, 0.3],
  [0.1, 1],
  [0.999, 0.01],
];

/** Returns null if the variance has no level that it returns to. */
export function longRunVariance({ omega, alpha, beta }: VarianceRecursion): number | null {
  return alpha + beta < HIGHEST_PERSISTENCE ? omega / (1 - alpha - beta) : null;
}

/** Returns the mean of the variances that the recursion expects for the next `steps` changes. */
export function meanForecast({ omega, alpha, beta }: VarianceRecursion, tomorrow: number, steps: number): number {
  let variance = tomorrow;
  let total = 0;
  for (let step = 0; step < steps; step++) {
    total += variance;
    variance = omega + (alpha + beta) * variance;
  }
  return total / steps;
}

export interface GarchFit extends VarianceRecursion {
  /** A fit is not sound if the search did not settle, or ended where the variance has no long-run level. */
  readonly isSound: boolean;
}

/** Fits GARCH(1,1) by zero-mean Gaussian maximum likelihood. */
export function fitGarch(changes: Float64Array): GarchFit {
  if (changes.length < LEAST_CHANGES) {
    throw insufficientData(
      `GARCH needs at least ${LEAST_CHANGES} changes, but the window has ${changes.length}. Lengthen it, or use EWMA.`,
      'window',
    );
  }
  const variance = sampleVariance(changes);
  if (variance === 0) return { omega: 0, alpha: 0, beta: 1, isSound: true };
  const squares = changes.map((change) => (change * change) / variance);
  const searchFrom = ([persistence, share]: number[]): Minimum =>
    minimise((point) => devianceAt(squares, point), [1 - persistence, persistence, share], BOUNDS, 1e-9);
  const [best] = STARTS.map(searchFrom).sort((a, b) => a.value - b.value);
  const { omega, alpha, beta } = recursionAt(best.point);
  return {
    omega: omega * variance,
    alpha,
    beta,
    isSound: best.converged && alpha + beta < HIGHEST_PERSISTENCE && omega > 1e-8,
  };
}
