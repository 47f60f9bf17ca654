// An exponential twist multiplies the density of the draws by exp(θ·loss), for a quadratic loss. They stay normal and
// independent along its directions (Glasserman, Heidelberger and Shahabuddin, 2000).

import { steerDraws, drawIndex, drawNormals } from '../../kernels/draws';
import { roundUp } from '../../kernels/runtime';
import { Matrix } from '../../math/matrix';
import { normalQuantile } from '../../math/normal';
import { findRoot } from '../../math/optimise';
import { sum, dot, range } from '../../math/vector';
import { normalLosses } from '../../measures/linear';
import { QuadraticLoss } from './quadratic-loss';

/** Along each direction, the twisted draws have this mean and this standard deviation. */
export interface Twist {
  readonly directions: Matrix;
  readonly means: Float64Array;
  readonly deviations: Float64Array;
}

function twistBy({ directions, slopes, curvatures }: QuadraticLoss, theta: number): Twist {
  const variances = curvatures.map((curvature) => 1 / (1 - theta * curvature));
  const means = slopes.map((slope, j) => theta * slope * variances[j]);
  return { directions, means, deviations: variances.map(Math.sqrt) };
}

/** Returns the relative entropy of the twisted draws to standard ones. */
function entropyOf({ means, deviations }: Twist): number {
  return sum(deviations.map((deviation, j) => (deviation ** 2 - 1 + means[j] ** 2) / 2 - Math.log(deviation)));
}

/**
 * For a linear loss, this centres the draws on the ES. Any other loss gets the twist of the same entropy, which needs
 * no estimate of its VaR.
 */
export function twistTowards(loss: QuadraticLoss, confidence: number): Twist {
  const { slopes, curvatures } = loss;
  const size = Math.sqrt(dot(slopes, slopes) + dot(curvatures, curvatures));
  const steepest = Math.max(0, ...curvatures);
  // As t goes from 0 to 1, θ goes from 0 to where a variance becomes infinite.
  const twistAt = (t: number): Twist => twistBy(loss, t / ((1 - t) * size + t * steepest));
  const [, shortfall] = normalLosses(confidence);
  return twistAt(findRoot((t) => entropyOf(twistAt(t)) - shortfall ** 2 / 2, 0, 1 - 1e-9));
}

/** Returns a twist as strong as `twistTowards` gives, which widens the draws alike along all of the directions. */
export function widening({ directions, slopes }: QuadraticLoss, confidence: number): Twist {
  return twistTowards({ directions, slopes: slopes.map(() => 0), curvatures: slopes.map(() => 1) }, confidence);
}

/** The draws along the directions have a stream of their own, under a step that no path reaches. */
const OWN_STREAM = 2 ** 30;
const SCENARIOS_AT_ONCE = 1024;

/**
 * Each scenario is plain with the chance `plainShare`, and twisted otherwise. The plain ones keep every weight below
 * 1/plainShare, however poor the approximation of the loss is (Hesterberg, 1995).
 */
export class TwistedMixture {
  /** A scenario has a draw for each direction, and one that says whether it is twisted. The kernel draws pairs. */
  private readonly depth: number;

  constructor(
    private readonly twist: Twist,
    private readonly plainShare: number,
    private readonly seed: number,
  ) {
    this.depth = roundUp(twist.directions.rows + 1, 2);
  }

  /** Returns a function to call with the independent draws of each of the steps in turn, which it changes. */
  steering(scenarios: Int32Array, steps: number): (draws: Float32Array) => void {
    const remaining = this.alongDirections(scenarios).map((length) => length * Math.sqrt(steps));
    let stepsLeft = steps;
    return (draws) => {
      steerDraws(draws, this.twist.directions, remaining, stepsLeft);
      stepsLeft--;
    };
  }

  /**
   * Returns, for each scenario from `first` on, how many times as likely a twist makes it as plain draws do. That twist
   * must have the same directions as the mixture's own.
   */
  densityRatios(first: number, count: number, { means, deviations }: Twist = this.twist): Float64Array {
    const logOfDeviations = sum(deviations.map(Math.log));
    const ratios = new Float64Array(count);
    for (let start = 0; start < count; start += SCENARIOS_AT_ONCE) {
      const scenarios = range(first + start, first + Math.min(start + SCENARIOS_AT_ONCE, count));
      const lengths = this.alongDirections(scenarios);
      for (let s = 0; s < scenarios.length; s++) {
        let logRatio = -logOfDeviations;
        for (let j = 0; j < means.length; j++) {
          const length = lengths[drawIndex(s, j, this.depth)];
          logRatio += (length ** 2 - ((length - means[j]) / deviations[j]) ** 2) / 2;
        }
        ratios[start + s] = Math.exp(logRatio);
      }
    }
    return ratios;
  }

  /** Returns the lengths of the scenarios' draws along the directions, over the whole horizon. */
  private alongDirections(scenarios: Int32Array): Float32Array {
    const { depth, twist } = this;
    const { means, deviations } = twist;
    const lengths = drawNormals(scenarios, depth, this.seed, OWN_STREAM);
    const plainBelow = normalQuantile(this.plainShare);
    for (let s = 0; s < scenarios.length; s++) {
      if (lengths[drawIndex(s, means.length, depth)] < plainBelow) continue;
      for (let j = 0; j < means.length; j++) {
        const index = drawIndex(s, j, depth);
        lengths[index] = means[j] + deviations[j] * lengths[index];
      }
    }
    return lengths;
  }
}

/** Returns the likelihood ratios that weight a mixture's scenarios back, from their `densityRatios`. */
export function likelihoodRatios(densityRatios: Float64Array, plainShare: number): Float64Array {
  return densityRatios.map((ratio) => 1 / (plainShare + (1 - plainShare) * ratio));
}
