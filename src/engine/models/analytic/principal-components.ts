import { POSITIVE_INTEGER } from '../../declarations/scalars';
import { defaulted, recordOf, type ValueOf } from '../../declarations/types';
import type { Covariance } from '../../math/covariance';
import { Matrix } from '../../math/matrix';
import { spectrumOf, type Spectrum } from '../../math/spectrum';
import { dot } from '../../math/vector';
import { PolynomialBook } from '../../measures/polynomial-risk';
import { getOrAdd } from '../../memo';
import { warning, type Warning } from '../../warnings';
import { checkCovered, estimateCovariance, garchSeriesOf } from '../covariance/estimate';
import type { ModelResult, RiskModel, RiskRequest } from '../model';
import { COVARIANCE_OPTION, readsCovariance } from '../past-data';
import { ANALYTIC_ROW_SECONDS, componentsSeconds, covarianceWork, withSetUp } from '../work';
import { structuredRisk } from './factor-structure';

const OPTIONS = recordOf(
  'PrincipalComponents',
  "The linear model on the leading components of the holdings' factors.",
  {
    components: defaulted(POSITIVE_INTEGER, 3, 'How many to keep, at most.'),
    covariance: COVARIANCE_OPTION,
  },
);

/** There is a warning if the components explain less than this share of the holdings' variance. */
const ENOUGH_EXPLAINED = 0.9;
const decompositions = new WeakMap<Covariance, Spectrum>();

function build(
  { components, covariance: covarianceOptions }: ValueOf<typeof OPTIONS>,
  request: RiskRequest,
): ModelResult {
  const valuation = request.analysis.valuation();
  const estimate = estimateCovariance(request.analysis, covarianceOptions, { horizonDays: request.horizonDays });
  checkCovered(estimate, () => new PolynomialBook(valuation.expansion(1), null).usedFactors());
  const { covariance, means, history } = estimate;
  const spectrum = getOrAdd(decompositions, covariance, () => spectrumOf(covariance));
  const kept = spectrum.values.subarray(0, components).map((value) => Math.max(value, 0));
  const betas = Matrix.fromRows(Array.from(kept, (_, rank) => spectrum.vector(rank))).transposed();
  const explainedVariance = (exposures: Float64Array): number =>
    dot(
      exposures.map((x) => x * x),
      kept,
    );
  const specificVariances = covariance.variances.map((variance, i) =>
    Math.max(variance - explainedVariance(betas.row(i)), 0),
  );

  const deltas = valuation.coefficients(1);
  const total = dot(deltas, covariance.times(deltas));
  const explained = explainedVariance(betas.transposeTimes(deltas));
  const message = `The ${kept.length} components explain only ${((100 * explained) / total).toFixed(1)}% of the holdings' variance. Keep more.`;
  const lowCoverageWarnings: Warning[] =
    total > 0 && explained < ENOUGH_EXPLAINED * total ? [warning('UNEXPLAINED_VARIANCE', message)] : [];
  return structuredRisk(
    {
      names: Array.from(kept, (_, j) => `PC${j + 1}`),
      betas,
      covariance: Matrix.of(kept.length, kept.length, (i, j) => (i === j ? kept[i] : 0)),
      means: means && betas.transposeTimes(means),
      specificVariances,
      countsSpecific: false,
      alphas: null,
      rSquared: Array.from(covariance.variances, (variance, i) =>
        variance > 0 ? 1 - specificVariances[i] / variance : null,
      ),
      unexplained: Math.max(total - explained, 0),
      history: history?.span ?? null,
      warnings: [...estimate.warnings, ...lowCoverageWarnings],
    },
    request,
  );
}

/** This is the linear model on the leading components. It keeps them all if there are no more than were asked for. */
export const principalComponents: RiskModel<typeof OPTIONS> = {
  options: OPTIONS,
  ...readsCovariance,
  explanatoryFactors: () => [],
  estimatedWork: ({ covariance }, size) => ({
    ...withSetUp(covarianceWork(covariance, size), componentsSeconds(covariance, size)),
    rowSeconds: ANALYTIC_ROW_SECONDS,
  }),
  garchSeries: ({ covariance }, analysis) => garchSeriesOf(analysis, covariance),
  build,
};
