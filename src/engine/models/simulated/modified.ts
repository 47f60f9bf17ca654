import { recordOf, type ValueOf } from '../../declarations/types';
import { insufficientData } from '../../errors';
import { centred, dot, mean, range, scaled } from '../../math/vector';
import { fourMomentExpansion, lossSlopes, monotoneWarnings, standardLosses } from '../../measures/cornish-fisher';
import { checkNoAllocation, type Estimate } from '../../measures/estimator';
import type { ModelResult, RiskModel, RiskRequest, RolledSettings } from '../model';
import { HISTORY_OPTION, readsHistory } from '../past-data';
import { hasOnly, onlyWindow, windowOf } from '../rolled-options';
import { replayWork } from '../work';
import { fitToHistory } from './past-days';

const OPTIONS = recordOf('Modified', 'Cornish-Fisher on the skewness and kurtosis of the historical P&L.', {
  history: HISTORY_OPTION,
});

/** Fewer changes than this say next to nothing of skewness and kurtosis. */
const LEAST_CHANGES = 20;

function estimate(pnl: Float64Array, confidence: number): Estimate {
  const n = pnl.length;
  if (n < LEAST_CHANGES)
    throw insufficientData(`Modified VaR needs at least ${LEAST_CHANGES} changes, but the window has ${n}.`, 'window');
  const deviations = centred(pnl);
  const sigma = Math.sqrt(dot(deviations, deviations) / n);
  const z = scaled(deviations, sigma > 0 ? 1 / sigma : 0);
  const skewness = mean(z.map((x) => x * x * x));
  const excess = sigma > 0 ? mean(z.map((x) => x * x * x * x)) - 3 : 0;
  const cubic = fourMomentExpansion(skewness, excess);
  const losses = standardLosses(cubic, confidence);
  return {
    valueAtRisk: sigma * losses[0] - mean(pnl),
    expectedShortfall: sigma * losses[1] - mean(pnl),
    fitted: sigma > 0 ? { excessKurtosis: excess } : {},
    warnings: monotoneWarnings(cubic, confidence),
    // Each weight is the figure's derivative by one day's P&L, which is Euler allocation through the co-moments.
    weightings(allocation) {
      checkNoAllocation(allocation);
      const bySkewness = lossSlopes((by) => fourMomentExpansion(skewness + by, excess), confidence);
      const byKurtosis = lossSlopes((by) => fourMomentExpansion(skewness, excess + by), confidence);
      return losses.map((multiple, figure) => {
        const shape = (x: number): number =>
          3 * bySkewness[figure] * (x * x - 1 - skewness * x) +
          4 * byKurtosis[figure] * (x ** 3 - skewness - (excess + 3) * x);
        return {
          scenarios: { indices: range(0, n), values: z.map((x) => (sigma > 0 ? multiple * x + shape(x) : 0) - 1) },
          scale: 1 / n,
        };
      });
    },
  };
}

function build(options: ValueOf<typeof OPTIONS>, request: RiskRequest): ModelResult {
  return fitToHistory(request, request.analysis.history(options.history ?? {}), (pnl) =>
    estimate(pnl, request.confidence),
  );
}

function rolledSettings(options: ValueOf<typeof OPTIONS>): RolledSettings | null {
  const { history } = options;
  if (!hasOnly(OPTIONS, options, { history: onlyWindow(history) })) return null;
  const estimator: RolledSettings['estimator'] = (confidence) => (pnl) => estimate(pnl, confidence);
  return { window: windowOf(history), revaluation: 'FULL', dayWeights: {}, estimator };
}

/** Modified VaR applies the Cornish-Fisher expansion to the four moments of the historical P&L. */
export const modified: RiskModel<typeof OPTIONS> = {
  options: OPTIONS,
  ...readsHistory,
  explanatoryFactors: () => [],
  estimatedWork: ({ history }, size) => replayWork(history, size),
  rolledSettings,
  build,
};
