import tDensity from '@stdlib/stats-base-dists-t-pdf';
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { doesNotApply, isGiven } from '../../checks';
import { BOOLEAN, numberAbove } from '../../declarations/scalars';
import { defaulted, optional, recordOf, type ValueOf } from '../../declarations/types';
import { mean, sampleVariance } from '../../math/vector';
import { LinearDistribution, linearMeasures, normalLosses, type StandardLosses } from '../../measures/linear';
import { PolynomialBook } from '../../measures/polynomial-risk';
import { scaledOptionsWarnings } from '../../portfolio/position-warnings';
import { checkCovered, estimateCovariance, garchSeriesOf } from '../covariance/estimate';
import { ewmaVariance } from '../covariance/estimators';
import { elapsedDays, RolledSettings, type ModelResult, type RiskModel, type RiskRequest } from '../model';
import { COVARIANCE_OPTION, readsCovariance } from '../past-data';
import { hasOnly, onlyWindow, windowOf } from '../rolled-options';
import { ANALYTIC_ROW_SECONDS, covarianceWork } from '../work';
import { mapRates, mapsOntoNodes, RATE_MAPPING } from './rate-mapping';

const OPTIONS = recordOf(
  'DeltaNormal',
  'The linear, or variance-covariance, model.',
  {
    covariance: COVARIANCE_OPTION,
    degreesOfFreedom: optional(numberAbove(2), 'Use a Student t with the same variance. It must be above 2.'),
    rateMapping: optional(
      RATE_MAPPING,
      'How cash flows are mapped to a curve. By default, each node gets its exact sensitivity.',
    ),
    logChanges: defaulted(
      BOOLEAN,
      false,
      'Measure RELATIVE factors by their log changes instead of their simple ones.',
    ),
  },
  ({ covariance, logChanges }) => {
    if (covariance?.given && logChanges)
      throw doesNotApply('logChanges', 'to a given covariance, which is taken as it is');
  },
);
type Options = ValueOf<typeof OPTIONS>;

/**
 * Returns the VaR and ES of a Student t scaled to variance 1 (McNeil, Frey and Embrechts, 2005, examples 2.14 and
 * 2.19).
 */
function studentLosses(confidence: number, freedom: number): StandardLosses {
  const t = tQuantile(confidence, freedom);
  const scale = Math.sqrt((freedom - 2) / freedom);
  return [scale * t, (scale * tDensity(t, freedom) * (freedom + t * t)) / (freedom - 1) / (1 - confidence)];
}

function standardLosses({ degreesOfFreedom }: Options, confidence: number): StandardLosses {
  return isGiven(degreesOfFreedom) ? studentLosses(confidence, degreesOfFreedom) : normalLosses(confidence);
}

/** Under a sample or an EWMA covariance, the variance of a linear book is that of its own P&L. */
function rolledSettings(options: Options): RolledSettings | null {
  const { covariance, degreesOfFreedom } = options;
  const { history, estimator, decay: givenDecay, includeMean } = covariance ?? {};
  const understood = covariance && { history: onlyWindow(history), estimator, decay: givenDecay, includeMean };
  if (!hasOnly(OPTIONS, options, { covariance: understood, degreesOfFreedom })) return null;
  if (isGiven(estimator) && estimator !== 'SAMPLE' && estimator !== 'EWMA') return null;
  const decay = readsCovariance.ageDecay(options);
  const window = windowOf(history);
  return {
    window,
    revaluation: 'DELTA',
    dayWeights: { decay },
    estimator(confidence) {
      const losses = standardLosses(options, confidence);
      const varianceOf = isGiven(decay) ? ewmaVariance(window, decay) : sampleVariance;
      return (pnl) => ({ ...linearMeasures(losses, includeMean ? mean(pnl) : 0, varianceOf(pnl)), warnings: [] });
    },
  };
}

function build(options: Options, request: RiskRequest): ModelResult {
  const { rateMapping, logChanges } = options;
  const { analysis, confidence, horizonDays } = request;
  const given = options.covariance?.given;
  const valuation = analysis.valuation();
  const keepReturns = Boolean(given?.zeroCouponReturns && rateMapping && mapsOntoNodes(valuation, rateMapping));
  const estimate = estimateCovariance(analysis, options.covariance, { logChanges, keepReturns, horizonDays });
  const mapping = rateMapping ? mapRates(valuation, rateMapping, estimate.covariance, keepReturns) : undefined;
  const book = new PolynomialBook(mapping?.expansion ?? valuation.expansion(1), valuation.theta(elapsedDays(request)));
  checkCovered(estimate, () => book.usedFactors());
  const distribution = new LinearDistribution({
    ...estimate,
    valuation,
    book,
    horizonDays,
    losses: standardLosses(options, confidence),
    history: estimate.history?.span ?? null,
    correction: mapping?.correction,
  });
  const warnings = [...scaledOptionsWarnings(valuation, Math.sqrt(horizonDays)), ...(mapping?.warnings ?? [])];
  return { distribution, warnings, mappedValues: mapping?.mappedValues };
}

/** This is the linear, or variance-covariance, model. */
export const deltaNormal: RiskModel<typeof OPTIONS> = {
  options: OPTIONS,
  ...readsCovariance,
  explanatoryFactors: () => [],
  estimatedWork: ({ covariance }, size) => ({ ...covarianceWork(covariance, size), rowSeconds: ANALYTIC_ROW_SECONDS }),
  garchSeries: ({ covariance, logChanges }, analysis) => garchSeriesOf(analysis, covariance, logChanges),
  rolledSettings,
  build,
};
