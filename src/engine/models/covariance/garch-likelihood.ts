// The search for a GARCH fit moves over points of ω, the persistence α + β, and α's share of that. Each of the three
// has bounds of its own.
import type { Bounds, Derivatives } from '../../math/optimise';
import { dot } from '../../math/vector';
import { VarianceRecursion } from './garch';

export const BOUNDS: Bounds = { lower: [1e-10, 0, 0], upper: [Infinity, 1, 1] };

export function recursionAt([omega, persistence, share]: readonly number[]): VarianceRecursion {
  return { omega, alpha: persistence * share, beta: persistence * (1 - share) };
}

/**
 * The deviance is twice the negative log-likelihood, less its constant, of squared changes whose sample variance is 1.
 * Its derivatives by ω, α and β follow recursions of their own (Fiorentini, Calzolari and Panattoni, 1996).
 */
function deviance(squares: Float64Array, { omega, alpha, beta }: VarianceRecursion): Derivatives {
  // These are the day's variance and those of its derivatives that are not zero.
  let [variance, byOmega, byAlpha, byBeta, byOmegaBeta, byAlphaBeta, byBetaBeta] = [1, 0, 0, 0, 0, 0, 0];
  // The gradient g and the Hessian h are indexed by ω, α and β in that order.
  let [value, g0, g1, g2, h00, h01, h02, h11, h12, h22] = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  let product = 1;
  for (let i = 0; i < squares.length; i++) {
    const precision = 1 / variance;
    const ratio = squares[i] * precision;
    value += ratio;
    // One logarithm serves several days.
    product *= variance;
    if (i % 16 === 15) {
      value += Math.log(product);
      product = 1;
    }
    const slope = (1 - ratio) * precision;
    const curvature = (2 * ratio - 1) * precision * precision;
    g0 += slope * byOmega;
    g1 += slope * byAlpha;
    g2 += slope * byBeta;
    h00 += curvature * byOmega * byOmega;
    h01 += curvature * byOmega * byAlpha;
    h02 += curvature * byOmega * byBeta + slope * byOmegaBeta;
    h11 += curvature * byAlpha * byAlpha;
    h12 += curvature * byAlpha * byBeta + slope * byAlphaBeta;
    h22 += curvature * byBeta * byBeta + slope * byBetaBeta;
    byOmegaBeta = byOmega + beta * byOmegaBeta;
    byAlphaBeta = byAlpha + beta * byAlphaBeta;
    byBetaBeta = 2 * byBeta + beta * byBetaBeta;
    byOmega = 1 + beta * byOmega;
    byAlpha = squares[i] + beta * byAlpha;
    byBeta = variance + beta * byBeta;
    variance = omega + alpha * squares[i] + beta * variance;
  }
  const hessian = [
    [h00, h01, h02],
    [h01, h11, h12],
    [h02, h12, h22],
  ];
  return { value: value + Math.log(product), gradient: [g0, g1, g2], hessian };
}

/** Returns the deviance with its derivatives by the coordinates of the point, which follow by the chain rule. */
export function devianceAt(squares: Float64Array, point: readonly number[]): Derivatives {
  const { value, gradient, hessian } = deviance(squares, recursionAt(point));
  const [, persistence, share] = point;
  // Each row has the derivatives of ω, α and β by one coordinate.
  const jacobian = [
    [1, 0, 0],
    [0, share, 1 - share],
    [0, persistence, -persistence],
  ];
  // Of their second derivatives, only those by the persistence and the share together are not zero.
  const mixed = gradient[1] - gradient[2];
  const fromCoordinates = [
    [0, 0, 0],
    [0, 0, mixed],
    [0, mixed, 0],
  ];
  return {
    value,
    gradient: jacobian.map((row) => dot(row, gradient)),
    hessian: jacobian.map((row, i) => {
      const image = hessian.map((entries) => dot(entries, row));
      return jacobian.map((other, j) => dot(other, image) + fromCoordinates[i][j]);
    }),
  };
}
