import { recordOf, type ValueOf } from '../../declarations/types';
import { Matrix } from '../../math/matrix';
import { scaled } from '../../math/vector';
import { PolynomialBook } from '../../measures/polynomial-risk';
import { QuadraticDistribution } from '../../measures/quadratic';
import { checkCovered, estimateCovariance, garchSeriesOf } from '../covariance/estimate';
import { elapsedDays, type ModelResult, type RiskModel, type RiskRequest } from '../model';
import { COVARIANCE_OPTION, readsCovariance } from '../past-data';
import { ANALYTIC_ROW_SECONDS, covarianceWork } from '../work';

const OPTIONS = recordOf(
  'CornishFisher',
  'The quadratic model: delta-gamma moments through a Cornish-Fisher expansion.',
  {
    covariance: COVARIANCE_OPTION,
  },
);

function build(options: ValueOf<typeof OPTIONS>, request: RiskRequest): ModelResult {
  const { analysis, confidence, horizonDays } = request;
  const valuation = analysis.valuation();
  const estimate = estimateCovariance(analysis, options.covariance, { horizonDays });
  const book = new PolynomialBook(valuation.expansion(2), valuation.theta(elapsedDays(request)));
  checkCovered(estimate, () => book.usedFactors());
  const { size } = estimate.covariance;
  return {
    distribution: new QuadraticDistribution({
      valuation,
      book,
      covariance: new Matrix(size, size, scaled(estimate.covariance.dense().data, horizonDays)),
      means: estimate.means && scaled(estimate.means, horizonDays),
      confidence,
      history: estimate.history?.span ?? null,
      warnings: estimate.warnings,
    }),
  };
}

/** This is the quadratic, or delta-gamma, model. */
export const cornishFisher: RiskModel<typeof OPTIONS> = {
  options: OPTIONS,
  ...readsCovariance,
  explanatoryFactors: () => [],
  estimatedWork: ({ covariance }, size) => ({
    ...covarianceWork(covariance, size, true),
    rowSeconds: ANALYTIC_ROW_SECONDS,
  }),
  garchSeries: ({ covariance }, analysis) => garchSeriesOf(analysis, covariance),
  build,
};
