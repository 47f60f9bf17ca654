import { checkFraction, isGiven, type Maybe } from '../checks';
import { enumeration, type ValueOf } from '../declarations/types';
import { badInput, insufficientData } from '../errors';
import { smallest } from '../math/select';
import { sparseDot, type SparseVector } from '../math/sparse';
import { dot, gather, mean, range, scaled, sum } from '../math/vector';
import type { Allocation } from './distribution';
import { atLeastVar, checkNoAllocation, type Estimate, type Estimator, type Weighting } from './estimator';

export const QUANTILE_RULE = enumeration('QuantileRule', 'Which scenario is the VaR.', {
  CONSERVATIVE: 'The last loss whose cumulative weight is within the tail: the 2nd worst of 250 at 99%.',
  FIRST_REACHING: 'The first loss whose cumulative weight reaches the tail: the 3rd worst of 250 at 99%.',
  INTERPOLATED: 'Between those two, in proportion.',
  PERCENTILE_INCLUSIVE: "The rule of Excel's PERCENTILE, and the default in NumPy and R. It needs equal weights.",
});
export type QuantileRule = ValueOf<typeof QUANTILE_RULE>;

/** 500 × (1 − 0.99) is 5, though floating point says 5.000000000000004. */
const ROUNDING = 1e-10;

export function checkWeights(decay: Maybe<number>, rule: Maybe<QuantileRule>): void {
  if (!isGiven(decay) || decay === 1) return;
  checkFraction('decay', decay);
  if (rule === 'PERCENTILE_INCLUSIVE')
    throw badInput(
      'PERCENTILE_INCLUSIVE needs equal weights. Leave out decay, or choose another quantile rule.',
      'decay',
    );
}

export function checkScenarioCount(count: number, confidence: number): void {
  const needed = Math.ceil((1 - ROUNDING) / (1 - confidence));
  if (count >= needed) return;
  throw insufficientData(
    `A confidence of ${confidence} needs at least ${needed} scenarios, but there are ${count}. Use more, or lower the confidence.`,
    'confidence',
  );
}

/** A tail holds sets of scenarios, each with weights that add up to 1. */
export interface Tail {
  /** These one or two scenarios give VaR. */
  readonly quantile: SparseVector;
  /** ES averages these scenarios. */
  readonly beyond: SparseVector;
  /** VaR lies at this rank among the scenarios, counted from 0 for the worst. */
  readonly rank: number;
}

/** Returns how many of the worst equally weighted scenarios any rule can read. */
export function tailDepth(count: number, tail: number): number {
  return Math.ceil(count * tail) + 1;
}

/** Returns the worst scenarios, worst first. They are enough to outweigh the tail. */
function worstScenarios(pnl: Float64Array, tail: number, weights: Float64Array | null): Int32Array {
  for (let depth = tailDepth(pnl.length, tail); ; depth *= 8) {
    const order = smallest(pnl, depth);
    if (!weights || depth >= pnl.length || sum(gather(weights, order)) > tail * (1 + 2 * ROUNDING)) return order;
  }
}

export function findTail(pnl: Float64Array, tail: number, rule: QuantileRule, weights: Float64Array | null): Tail {
  const order = worstScenarios(pnl, tail, weights);
  const weightAt = (rank: number): number => (weights ? weights[order[rank]] : 1);
  const mass = weights ? tail : tail * pnl.length;
  let within = 0;
  let covered = 0;
  while (within < order.length && covered + weightAt(within) <= mass * (1 + ROUNDING)) {
    covered += weightAt(within);
    within++;
  }
  const shortBy = within < order.length && covered < mass * (1 - ROUNDING) ? mass - covered : 0;
  const conservative = Math.max(within - 1, 0);
  const rank = {
    CONSERVATIVE: conservative,
    FIRST_REACHING: shortBy > 0 ? within : conservative,
    INTERPOLATED: shortBy > 0 && within > 0 ? conservative + shortBy / weightAt(within) : conservative,
    PERCENTILE_INCLUSIVE: (pnl.length - 1) * tail,
  }[rule];
  const masses: number[] = [];
  for (let k = 0; k < within; k++) masses.push(weightAt(k));
  if (within === 0 || (rule !== 'CONSERVATIVE' && shortBy > 0)) masses.push(shortBy);
  const total = masses.reduce((a, b) => a + b);
  const lower = Math.floor(rank);
  const share = rank % 1;
  return {
    rank,
    quantile:
      share > 0
        ? { indices: [order[lower], order[lower + 1]], values: [1 - share, share] }
        : { indices: [order[lower]], values: [1] },
    beyond: { indices: order.subarray(0, masses.length), values: masses.map((weight) => weight / total) },
  };
}

/** Returns the P&L at which the worst scenarios reach this weight, or the last one before that under CONSERVATIVE. */
export function pnlAtWeight(pnl: Float64Array, tail: number, rule: QuantileRule, weights: Float64Array | null): number {
  return sparseDot(findTail(pnl, tail, rule, weights).quantile, pnl);
}

/** Shares out `figure` as the scenarios share their weighted P&L, or returns null if that P&L is zero. */
function proportional(figure: number, scenarios: SparseVector, pnl: Float64Array): Weighting | null {
  const total = sparseDot(scenarios, pnl);
  return total === 0 ? null : { scenarios, scale: figure / total };
}

/**
 * A fitted tail has no scenarios, so its rows get their shares of the historical tail, scaled to the model's figures.
 */
export function historicalShares(
  pnl: Float64Array,
  confidence: number,
  figures: readonly (number | null)[],
): Estimate['weightings'] {
  return (allocation) => {
    checkNoAllocation(allocation);
    const { beyond } = findTail(pnl, 1 - confidence, 'CONSERVATIVE', null);
    // A tail without any P&L says nothing of who causes a loss, so the gains have to.
    const everyDay = (): SparseVector => ({ indices: range(0, pnl.length), values: pnl });
    return figures
      .filter(isGiven)
      .map(
        (figure) =>
          proportional(figure, beyond, pnl) ?? proportional(figure, everyDay(), pnl) ?? { scenarios: beyond, scale: 0 },
      );
  };
}

function deviations(pnl: Float64Array, weights: Float64Array | null): SparseVector {
  const centred = scaled(pnl, 1, -(weights ? dot(weights, pnl) : mean(pnl)));
  const isConstant = pnl.every((value) => value === pnl[0]);
  return {
    indices: range(0, isConstant ? 0 : pnl.length),
    values: weights ? centred.map((x, s) => x * weights[s]) : centred,
  };
}

/** Returns the scenarios around VaR. By default it takes half as many on each side as the tail has. */
function neighbourhood(
  pnl: Float64Array,
  weights: Float64Array | null,
  rank: number,
  neighbours?: number,
): SparseVector {
  const centre = Math.round(rank);
  const reach = Math.min(neighbours ?? Math.ceil(centre / 2), centre, pnl.length - 1 - centre);
  const indices = smallest(pnl, centre + reach + 1).subarray(centre - reach);
  return { indices, values: Array.from(indices, (s) => weights?.[s] ?? 1) };
}

/** Returns the scenarios within half of the tail's weight on each side of VaR. */
function neighbourhoodByWeight(pnl: Float64Array, weights: Float64Array | null, tail: number): SparseVector {
  const { indices, values } = findTail(pnl, Math.min(1.5 * tail, 1), 'FIRST_REACHING', weights).beyond;
  const { rank } = findTail(pnl, 0.5 * tail, 'FIRST_REACHING', weights);
  return { indices: Array.from(indices).slice(rank), values: Array.from(values).slice(rank) };
}

/**
 * Reads VaR and ES off the scenarios. Importance sampling crowds those into the tail, so it has the neighbourhood of
 * VaR chosen by weight instead of by rank.
 */
export function quantileEstimator(
  confidence: number,
  rule: QuantileRule,
  weights: Float64Array | null,
  isImportanceSample: boolean = false,
): Estimator {
  return (pnl) => {
    checkScenarioCount(pnl.length, confidence);
    const { quantile, beyond, rank } = findTail(pnl, 1 - confidence, rule, weights);
    const valueAtRisk = 0 - sparseDot(quantile, pnl);
    const tailMean = 0 - sparseDot(beyond, pnl);
    const { expectedShortfall, warnings } = atLeastVar(valueAtRisk, tailMean);
    const weightings = ({ method = 'EXPECTED_SHORTFALL', neighbours }: Allocation): Weighting[] => {
      const atVar = { scenarios: quantile, scale: -1 };
      const ofShortfall =
        warnings.length === 0
          ? { scenarios: beyond, scale: -1 }
          : (tailMean > 0 && proportional(expectedShortfall, beyond, pnl)) || atVar;
      const aroundVar = (): SparseVector =>
        isImportanceSample && !isGiven(neighbours)
          ? neighbourhoodByWeight(pnl, weights, 1 - confidence)
          : neighbourhood(pnl, weights, rank, neighbours);
      const ofVar = {
        EXPECTED_SHORTFALL: () => (valueAtRisk > 0 && tailMean > 0 ? proportional(valueAtRisk, beyond, pnl) : null),
        VAR_SCENARIO: () => atVar,
        COVARIANCE: () => proportional(valueAtRisk, deviations(pnl, weights), pnl),
        VAR_NEIGHBOURHOOD: () => (valueAtRisk > 0 ? proportional(valueAtRisk, aroundVar(), pnl) : null),
      }[method]();
      return [ofVar ?? atVar, ofShortfall];
    };
    return { valueAtRisk, expectedShortfall, warnings, weightings };
  };
}
