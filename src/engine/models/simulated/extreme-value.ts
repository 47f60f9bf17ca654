import { FRACTION } from '../../declarations/scalars';
import { defaulted, recordOf, type ValueOf } from '../../declarations/types';
import { badInput, insufficientData } from '../../errors';
import { findRoot } from '../../math/optimise';
import { smallest } from '../../math/select';
import { sparseDot } from '../../math/sparse';
import { mean } from '../../math/vector';
import type { Estimate } from '../../measures/estimator';
import { historicalShares } from '../../measures/quantile';
import { warning, type Warning } from '../../warnings';
import { elapsedDays, RolledSettings, type ModelResult, type RiskModel, type RiskRequest } from '../model';
import { HISTORY_OPTION, readsHistory } from '../past-data';
import { hasOnly, onlyWindow, windowOf } from '../rolled-options';
import { replayWork } from '../work';
import { fitToHistory } from './past-days';

const OPTIONS = recordOf('ExtremeValue', 'A generalised Pareto tail fitted to the historical P&L.', {
  history: HISTORY_OPTION,
  tailFraction: defaulted(FRACTION, 0.05, 'The share of the losses that the tail is fitted to.'),
});

export interface ParetoFit {
  /** The shape is usually written ξ. */
  readonly shape: number;
  /** The scale is usually written β. */
  readonly scale: number;
  /** This is false where the likelihood has no peak, and the uniform tail (ξ = −1) stands in. */
  readonly converged: boolean;
}

/** The grid steps through ln(1 + τ·largest), which spans tails from bounded to far heavier than any market's. */
const GRID = Array.from({ length: 113 }, (_, i) => -12.1 + i / 4);

/** Fits by maximum likelihood, as a search over τ = ξ/β alone (Grimshaw, 1993). */
export function fitPareto(excesses: Float64Array): ParetoFit {
  const largest = excesses.reduce((a, b) => Math.max(a, b));
  if (largest === 0) return { shape: 0, scale: 0, converged: true };
  const shares = excesses.map((excess) => excess / largest);
  const shapeAt = (tau: number): number => mean(shares.map((y) => Math.log1p(tau * y)));
  // The score is the slope of the profile likelihood, over a positive factor.
  const score = (x: number): number => {
    const tau = Math.expm1(x);
    const shape = shapeAt(tau);
    return ((1 + shape) * mean(shares.map((y) => 1 / (1 + tau * y))) - 1) / (tau * shape);
  };
  const scores = GRID.map(score);
  const peaks = GRID.slice(1).flatMap((x, i) => {
    if (!(scores[i] > 0 && scores[i + 1] <= 0)) return [];
    const tau = Math.expm1(findRoot(score, GRID[i], x));
    const shape = shapeAt(tau);
    return [{ shape, scale: (largest * shape) / tau, converged: true }];
  });
  const [best] = peaks.sort((a, b) => Math.log(a.scale) + a.shape - Math.log(b.scale) - b.shape);
  return peaks.length > 0 ? best : { shape: -1, scale: largest, converged: false };
}

const LEAST_POINTS = 10;
const FEW_POINTS = 20;

/** The P&L over the horizon is `stretch` times that of one day, plus `drift`. */
interface HorizonScaling {
  readonly stretch: number;
  readonly drift: number;
}

function estimate(pnl: Float64Array, confidence: number, count: number, { stretch, drift }: HorizonScaling): Estimate {
  const worst = smallest(pnl, count + 1);
  const threshold = 0 - pnl[worst[count]];
  const { shape, scale, converged } = fitPareto(
    Float64Array.from(worst.subarray(0, count), (s) => -pnl[s] - threshold),
  );
  const depth = Math.log(count / pnl.length / (1 - confidence));
  const valueAtRisk = threshold + scale * (shape === 0 ? depth : Math.expm1(shape * depth) / shape);
  const expectedShortfall = shape < 1 ? valueAtRisk + (scale + shape * (valueAtRisk - threshold)) / (1 - shape) : null;
  const warnings: Warning[] = [];
  if (count < FEW_POINTS) warnings.push(warning('THIN_TAIL', `The tail is fitted to only ${count} losses.`));
  if (!converged)
    warnings.push(
      warning('THIN_TAIL', 'The Pareto fit did not converge, so the tail is taken as uniform up to the worst loss.'),
    );
  if (shape >= 1)
    warnings.push(warning('ES_UNDEFINED', `The fitted tail has the shape ${shape.toFixed(2)}, and so no mean.`));
  return {
    valueAtRisk,
    expectedShortfall,
    fitted: {
      tailFit: { threshold: (threshold + drift) / stretch, exceedances: count, shape, scale: scale / stretch },
    },
    warnings,
    weightings: historicalShares(pnl, confidence, [valueAtRisk, expectedShortfall]),
  };
}

function tailCount(changeCount: number, tailFraction: number, confidence: number): number {
  const count = Math.min(Math.floor(changeCount * tailFraction + 1e-9), changeCount - 1);
  if (count < LEAST_POINTS) {
    throw insufficientData(
      `The tail has ${count} of ${changeCount} losses, but a fit needs ${LEAST_POINTS}. Lengthen the window, or raise tailFraction.`,
      'tailFraction',
    );
  }
  if (changeCount * (1 - confidence) > count + 1e-9) {
    throw badInput(
      `A confidence of ${confidence} lies outside the fitted tail of ${count} losses. Raise it, or raise tailFraction.`,
      'confidence',
    );
  }
  return count;
}

function build({ history: window, tailFraction }: ValueOf<typeof OPTIONS>, request: RiskRequest): ModelResult {
  const { confidence } = request;
  const history = request.analysis.history(window ?? {});
  const count = tailCount(history.count, tailFraction, confidence);
  const valuation = request.analysis.valuation();
  const { carry } = valuation.revaluation('FULL', elapsedDays(request));
  const scaling = { stretch: Math.sqrt(request.horizonDays), drift: carry ? sparseDot(valuation.units, carry) : 0 };
  return fitToHistory(request, history, (pnl) => estimate(pnl, confidence, count, scaling));
}

function rolledSettings(options: ValueOf<typeof OPTIONS>): RolledSettings | null {
  const { history, tailFraction } = options;
  if (!hasOnly(OPTIONS, options, { history: onlyWindow(history), tailFraction })) return null;
  const estimator: RolledSettings['estimator'] = (confidence) => (pnl) =>
    estimate(pnl, confidence, tailCount(pnl.length, tailFraction, confidence), { stretch: 1, drift: 0 });
  return { window: windowOf(history), revaluation: 'FULL', dayWeights: {}, estimator };
}

/** This model fits a generalised Pareto tail to the worst losses' excess over the next one. */
export const extremeValue: RiskModel<typeof OPTIONS> = {
  options: OPTIONS,
  ...readsHistory,
  explanatoryFactors: () => [],
  estimatedWork: ({ history }, size) => replayWork(history, size, 1.5e-6),
  rolledSettings,
  build,
};
