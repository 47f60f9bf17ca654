import binomialCdf from '@stdlib/stats-base-dists-binomial-cdf';
import { checkAtLeast, checkCount, checkFraction, doesNotApply } from '../checks';
import { badInput, insufficientData, limitExceeded } from '../errors';
import { normalDensity, normalQuantile } from '../math/normal';
import { Random } from '../math/random';
import { percentile, sampleVariance, scaled } from '../math/vector';
import type { SimulatedDistribution } from './simulated';
import { smallest } from '../math/select';
import { pnlAtWeight } from './quantile';

export type IntervalMethod = 'ORDER_STATISTICS' | 'BOOTSTRAP' | 'PARAMETRIC';

export interface IntervalOptions {
  readonly method: IntervalMethod;
  readonly level: number;
  readonly resamples: number;
  readonly seed: number;
}

export const INTERVAL_DEFAULTS = { resamples: 1000, seed: 1 };

export interface Interval {
  readonly lower: number;
  readonly upper: number;
  readonly coverage: number;
  readonly standardError: number | null;
}

function orderStatistics(pnl: Float64Array, confidence: number, level: number): Interval {
  const n = pnl.length;
  const losses = scaled(pnl, -1).sort();
  const k = Math.min(Math.max(Math.round(n * confidence), 1), n);
  for (let j = 1; ; j++) {
    const low = Math.max(k - j, 1);
    const high = Math.min(k + j, n);
    const coverage = binomialCdf(high - 1, n, confidence) - binomialCdf(low - 1, n, confidence);
    if (coverage >= level) return { lower: losses[low - 1], upper: losses[high - 1], coverage, standardError: null };
    if (low === 1 && high === n) {
      throw insufficientData(
        `${n} scenarios cover at most ${coverage.toFixed(4)}, short of the level ${level}. Use more, or lower the level.`,
        'level',
      );
    }
  }
}

/** Returns the standard error of the weight that the scenarios give to losses of VaR or more. */
function tailWeightError(distribution: SimulatedDistribution): number {
  const { weights, confidence } = distribution.simulation;
  const pnl = distribution.pnl();
  if (!weights) return Math.sqrt((confidence * (1 - confidence)) / pnl.length);
  const { valueAtRisk } = distribution.estimate();
  return Math.sqrt(pnl.length * sampleVariance(weights.map((weight, s) => (pnl[s] <= -valueAtRisk ? weight : 0))));
}

/** The weight of a tail is about normal, so the losses at its two bounds are those of VaR (Glynn, 1996). */
function weightedOrderStatistics(distribution: SimulatedDistribution, level: number): Interval {
  const { weights, confidence } = distribution.simulation;
  const pnl = distribution.pnl();
  const reach = normalQuantile((1 + level) / 2) * tailWeightError(distribution);
  if (reach >= Math.min(confidence, 1 - confidence))
    throw insufficientData(
      `${pnl.length} scenarios are too few for the level ${level}. Use more, or lower it.`,
      'level',
    );
  const lower = 0 - pnlAtWeight(pnl, 1 - confidence + reach, 'FIRST_REACHING', weights);
  const upper = 0 - pnlAtWeight(pnl, 1 - confidence - reach, 'CONSERVATIVE', weights);
  return { lower, upper, coverage: level, standardError: null };
}

/** Returns a function that draws as many scenarios again from those of a simulation, and gives their VaR. */
function resampler(distribution: SimulatedDistribution): (random: Random) => number {
  const { estimator, weights, confidence } = distribution.simulation;
  const pnl = distribution.pnl();
  const { length } = pnl;
  if (!weights) {
    const sample = new Float64Array(length);
    return (random) => {
      for (let s = 0; s < length; s++) sample[s] = pnl[random.below(length)];
      return estimator(sample).valueAtRisk;
    };
  }
  // The tail holds too many scenarios to sort each time, so they are sorted once, and drawn by their ranks.
  const order = smallest(pnl, length);
  const drawnWeights = new Float64Array(length);
  return (random) => {
    drawnWeights.fill(0);
    for (let s = 0; s < length; s++) {
      const rank = random.below(length);
      drawnWeights[rank] += weights[order[rank]];
    }
    let rank = 0;
    for (let covered = drawnWeights[0]; covered < 1 - confidence && rank + 1 < length; covered += drawnWeights[rank])
      rank++;
    return 0 - pnl[order[rank]];
  };
}

const MOST_RESAMPLED = 2e9;

function bootstrap(distribution: SimulatedDistribution, { level, resamples, seed }: IntervalOptions): Interval {
  const pnl = distribution.pnl();
  checkCount('resamples', resamples, 1_000_000);
  checkAtLeast('resamples', resamples, 2);
  if (resamples * pnl.length > MOST_RESAMPLED) {
    throw limitExceeded(
      `${resamples} resamples of ${pnl.length} scenarios pass the limit of ${MOST_RESAMPLED} draws. Use ORDER_STATISTICS.`,
      'resamples',
    );
  }
  const resampledVar = resampler(distribution);
  const figures = new Float64Array(resamples).map((_, r) => resampledVar(new Random(seed, r)));
  figures.sort();
  const [lower, upper] = [(1 - level) / 2, (1 + level) / 2].map((share) => percentile(figures, share));
  return { lower, upper, coverage: level, standardError: Math.sqrt(sampleVariance(figures)) };
}

function parametric(distribution: SimulatedDistribution, level: number): Interval {
  const { valueAtRisk, volatility } = distribution.summary();
  const density = normalDensity(normalQuantile(distribution.simulation.confidence));
  const standardError = (tailWeightError(distribution) * volatility) / density;
  const reach = normalQuantile((1 + level) / 2) * standardError;
  return { lower: valueAtRisk - reach, upper: valueAtRisk + reach, coverage: level, standardError };
}

/** Returns the sampling error of a simulated VaR. */
export function confidenceInterval(distribution: SimulatedDistribution, options: IntervalOptions): Interval {
  const { confidence, weights, isQuantile } = distribution.simulation;
  const hasAgeWeights = weights !== null && !distribution.isImportanceSample;
  checkFraction('level', options.level);
  if (hasAgeWeights || !isQuantile) {
    throw badInput(
      'confidenceInterval applies to a quantile of equally weighted scenarios: not with decay, nor to a fitted tail.',
      hasAgeWeights ? 'decay' : 'model',
    );
  }
  if (options.method === 'BOOTSTRAP') return bootstrap(distribution, options);
  // The API fills in the defaults, so only another value shows that one was asked for.
  const { resamples, seed } = INTERVAL_DEFAULTS;
  const reason = `to ${options.method}, only to BOOTSTRAP`;
  if (options.resamples !== resamples) throw doesNotApply('resamples', reason);
  if (options.seed !== seed) throw doesNotApply('seed', reason);
  if (options.method === 'PARAMETRIC') return parametric(distribution, options.level);
  return weights
    ? weightedOrderStatistics(distribution, options.level)
    : orderStatistics(distribution.pnl(), confidence, options.level);
}
