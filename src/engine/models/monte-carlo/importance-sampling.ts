import { enumeration } from '../../declarations/types';
import { unlessRefused } from '../../errors';
import { sparseDot } from '../../math/sparse';
import { scaled, sum, dot, gather } from '../../math/vector';
import { findTail } from '../../measures/quantile';
import { ScenarioPnl } from '../../measures/scenario-pnl';
import { RiskRequest } from '../model';
import { QuadraticLoss } from './quadratic-loss';
import { likelihoodRatios, Twist, TwistedMixture, twistTowards, widening } from './twist';

export const SAMPLING = enumeration('Sampling', 'How Monte Carlo draws its scenarios.', {
  PLAIN: 'Every scenario is drawn from the covariance, and has the same weight.',
  IMPORTANCE:
    'Draws more scenarios in the tail, and weights them back. VaR, ES and their components estimate the same figures with less error. Read the scenarios with their weights.',
});

/**
 * A pilot run decides among these shares of plain scenarios, and plain sampling itself. If it overlooks a loss, a share
 * of a half still keeps the variance within twice that of plain sampling.
 */
const PLAIN_SHARES = [0.5, 0.8];
const PILOT_PLAIN_SHARE = 0.4;
/** A pilot has this many scenarios at a confidence of 99%, and more at a higher one. */
export const PILOT_SCENARIOS = 2000;
/** The pilot's scenarios are none of the simulation's own, so what it decides cannot bias the figures. */
const FIRST_PILOT_SCENARIO = 2 ** 30;
/** The pilot is rough, so it must promise at most this share of plain sampling's variance. */
const WORTHWHILE = 0.7;

/**
 * Returns weights that add up to 1. Dividing the ratios by their sum would put the noise of the few large ones into the
 * tail, so each is instead multiplied by exp(c·ratio), which leaves the small ones as they are.
 */
function weightsFrom(ratios: Float64Array): Float64Array {
  let weights = scaled(ratios, 1 / ratios.length);
  // Newton's method finds c. The logarithm of the sum is convex and nearly straight in c, so a few steps are enough.
  for (let step = 0; step < 20 && Math.abs(sum(weights) - 1) > 1e-10; step++) {
    const total = sum(weights);
    const change = (-Math.log(total) * total) / dot(weights, ratios);
    weights = weights.map((weight, s) => weight * Math.exp(change * ratios[s]));
  }
  return scaled(weights, 1 / sum(weights));
}

/** Each scenario of a pilot has its P&L, its weight, and its density ratio under the twist towards the loss. */
interface Pilot {
  readonly pnl: Float64Array;
  readonly weights: Float64Array;
  readonly densityRatios: Float64Array;
}

/** Half of the pilot is widened rather than twisted, to find rare losses where the approximation expects none. */
function runPilot(
  twists: readonly [towardsLoss: Twist, widened: Twist],
  count: number,
  seed: number,
  pnlOf: (mixture: TwistedMixture, first: number, count: number) => Float64Array,
): Pilot {
  const half = Math.ceil(count / 2);
  const pnl = new Float64Array(2 * half);
  const ratios = twists.map(() => new Float64Array(2 * half));
  twists.forEach((twist, part) => {
    const mixture = new TwistedMixture(twist, PILOT_PLAIN_SHARE, seed);
    const first = FIRST_PILOT_SCENARIO + part * half;
    pnl.set(pnlOf(mixture, first, half), part * half);
    twists.forEach((other, k) => ratios[k].set(mixture.densityRatios(first, half, other), part * half));
  });
  const [densityRatios, widenedRatios] = ratios;
  const meanRatios = densityRatios.map((ratio, s) => (ratio + widenedRatios[s]) / 2);
  return { pnl, weights: weightsFrom(likelihoodRatios(meanRatios, PILOT_PLAIN_SHARE)), densityRatios };
}

/**
 * Returns the share of plain scenarios that gives ES the least variance, or null if plain sampling is about as good.
 */
function bestPlainShare({ pnl, weights, densityRatios }: Pilot, confidence: number): number | null {
  const { quantile, beyond } = findTail(pnl, 1 - confidence, 'FIRST_REACHING', weights);
  const atVar = sparseDot(quantile, pnl);
  const tailWeights = gather(weights, beyond.indices);
  const tailRatios = gather(densityRatios, beyond.indices);
  // The error of VaR is that of the mean of ones over the tail, and the error of ES that of the mean excess over VaR.
  const excesses = gather(pnl, beyond.indices).map((value) => atVar - value);
  const ones = excesses.map(() => 1);
  const varianceOf = (values: Float64Array, plainShare: number): number => {
    const squares = likelihoodRatios(tailRatios, plainShare).map((ratio, s) => ratio * values[s] ** 2);
    return dot(tailWeights, squares) - dot(tailWeights, values) ** 2;
  };
  const helps = (plainShare: number): boolean =>
    [ones, excesses].every((values) => varianceOf(values, plainShare) < WORTHWHILE * varianceOf(values, 1));
  const helpful = PLAIN_SHARES.filter(helps).sort((a, b) => varianceOf(excesses, a) - varianceOf(excesses, b));
  return helpful.at(0) ?? null;
}

export interface ImportanceSample {
  readonly mixture: TwistedMixture;
  /** Each scenario has a weight, and they add up to 1. */
  readonly weights: Float64Array;
}

/**
 * Plans `count` scenarios, or returns null where plain sampling is about as good. `scenariosOf` revalues the holdings
 * in the scenarios of a mixture.
 */
export function importanceSample(
  { analysis, confidence }: RiskRequest,
  loss: QuadraticLoss,
  { scenarios: count, seed }: { readonly scenarios: number; readonly seed: number },
  scenariosOf: (mixture: TwistedMixture) => ScenarioPnl,
): ImportanceSample | null {
  const twist = twistTowards(loss, confidence);
  const pilotCount = Math.min(count, Math.round(PILOT_SCENARIOS * Math.max(0.01 / (1 - confidence), 1)));
  const whole = { units: analysis.valuation().units, part: 'WHOLE', source: null } as const;
  // Moves that are too large to price rule the twist out, as plain draws may never come near them.
  const pilot = unlessRefused(() =>
    runPilot([twist, widening(loss, confidence)], pilotCount, seed, (mixture, first, length) => {
      const [pnl] = scenariosOf(mixture).pnl([whole], first, first + length);
      return pnl;
    }),
  );
  const plainShare = pilot && bestPlainShare(pilot, confidence);
  if (!plainShare) return null;
  const mixture = new TwistedMixture(twist, plainShare, seed);
  return { mixture, weights: weightsFrom(likelihoodRatios(mixture.densityRatios(0, count), plainShare)) };
}
