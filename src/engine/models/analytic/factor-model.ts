import { mapRows } from '../../bad-rows';
import { checkAtLeast, checkCount, labelled } from '../../checks';
import { withDefaults } from '../../declarations/defaults';
import { BOOLEAN, NUMBER } from '../../declarations/scalars';
import {
  defaulted,
  distinctListOf,
  listOf,
  optional,
  recordOf,
  required,
  type InputOf,
  type ValueOf,
} from '../../declarations/types';
import { badInput, insufficientData } from '../../errors';
import type { Factor } from '../../market/factor';
import { FactorSet } from '../../market/factor-set';
import type { History } from '../../market/series/history';
import { FACTOR_CODE } from '../../market/value-types';
import { Matrix } from '../../math/matrix';
import { Design } from '../../math/regression';
import { dot, mean, sampleVariance } from '../../math/vector';
import { PolynomialBook } from '../../measures/polynomial-risk';
import { historyOfFactors, type Analysis } from '../../portfolio/analysis';
import { distinctWarnings, listed } from '../../warnings';
import { hasConstantChanges } from '../covariance/constants';
import { checkCovered, estimateCovariance } from '../covariance/estimate';
import { checkCovarianceRules, COVARIANCE, type CovarianceOptions } from '../covariance/options';
import type { ModelResult, RiskModel, RiskRequest } from '../model';
import { readsCovariance } from '../past-data';
import {
  ANALYTIC_ROW_SECONDS,
  covarianceWork,
  windowLength,
  withSetUp,
  type WorkEstimate,
  type WorkSize,
} from '../work';
import { structuredRisk, type FactorStructure } from './factor-structure';

const MOST_FACTORS = 500;

const LOADING = recordOf(
  'Loading',
  "How one risk factor follows a model's factors.",
  {
    riskFactor: required(FACTOR_CODE, "The risk factor's code."),
    betas: required(listOf(NUMBER), 'Its betas, in the order of `factors`.'),
    specificVolatility: defaulted(NUMBER, 0, 'The daily volatility that the factors leave unexplained: 0.01 is 1%.'),
  },
  ({ riskFactor, specificVolatility }) =>
    checkAtLeast(labelled('specificVolatility', `The specificVolatility of ${riskFactor}`), specificVolatility, 0),
);
type GivenLoading = InputOf<typeof LOADING>;

const OPTIONS = recordOf(
  'FactorModel',
  'The beta, diagonal and multi-factor models.',
  {
    factors: required(
      distinctListOf(FACTOR_CODE),
      'One market index for the beta and diagonal models, or several factors.',
    ),
    specificRisk: defaulted(BOOLEAN, true, 'With one factor, true is the diagonal model and false the beta model.'),
    // Here a history may stand beside a given covariance, so the covariance's rules are applied below instead.
    covariance: optional(
      { ...COVARIANCE, check: undefined },
      'The covariance of the factors. Its history also feeds the regressions.',
    ),
    loadings: optional(
      distinctListOf(LOADING, ({ riskFactor }) => riskFactor),
      'Loadings from elsewhere, in place of the regressions.',
    ),
  },
  ({ factors, loadings, covariance }) => {
    checkCount(labelled('factors', 'The number of factors'), factors.length, MOST_FACTORS);
    mapRows('loadings', loadings ?? [], ({ riskFactor, betas }) => {
      if (betas.length !== factors.length)
        throw badInput(
          `The loading of ${riskFactor} has ${betas.length} betas, but factors has ${factors.length}.`,
          'betas',
        );
    });
    if (covariance) checkCovarianceRules(loadings ? covariance : besideRegressions(covariance));
  },
);

type Loadings = Pick<FactorStructure, 'betas' | 'specificVariances' | 'alphas' | 'rSquared'>;

/** A given covariance leaves the window to the regressions. */
function besideRegressions(covarianceOptions: CovarianceOptions): CovarianceOptions {
  return covarianceOptions.given ? { ...covarianceOptions, history: null } : covarianceOptions;
}

function regressedLoadings(held: readonly Factor[], factors: readonly Factor[], history: History): Loadings {
  const { count, periodDays } = history;
  if (count < factors.length + 2)
    throw insufficientData(
      `${factors.length} factors need at least ${factors.length + 2} changes, but the window has ${count}.`,
      'window',
    );
  const moving = factors.filter((factor) => !hasConstantChanges(history.changes(factor)));
  const design = moving.length > 0 && Design.of(moving.map((factor) => history.changes(factor)));
  if (!design)
    throw insufficientData(
      `The factors ${listed(factors.map(({ code }) => code))} are constant or collinear in the window. Leave one out.`,
      'factors',
    );
  const places = factors.map((factor) => moving.indexOf(factor));
  const fits = held.map((factor) => {
    const observed = history.changes(factor);
    const changes = hasConstantChanges(observed) ? new Float64Array(count).fill(mean(observed)) : observed;
    const { intercept, slopes, residuals } = design.leastSquares(changes);
    return {
      intercept,
      // A constant explains no variance, so its beta is zero.
      slopes: places.map((place) => (place < 0 ? 0 : slopes[place])),
      specific: dot(residuals, residuals) / (count - 1),
      total: sampleVariance(changes),
    };
  });
  return {
    betas: Matrix.fromRows(fits.map(({ slopes }) => slopes)),
    specificVariances: Float64Array.from(fits, ({ specific }) => specific / periodDays),
    alphas: fits.map(({ intercept }) => intercept / periodDays),
    rSquared: fits.map(({ specific, total }) => (total > 0 ? 1 - specific / total : null)),
  };
}

/** A factor of the model that has no given loading loads on itself. */
function givenLoadings(analysis: Analysis, codes: readonly string[], loadings: readonly GivenLoading[]): Loadings {
  const byCode = new Map<string, GivenLoading>(
    codes.map((riskFactor) => [riskFactor, { riskFactor, betas: codes.map((code) => Number(code === riskFactor)) }]),
  );
  for (const loading of loadings) byCode.set(analysis.market.factor(loading.riskFactor).code, loading);
  const used = new PolynomialBook(analysis.valuation().expansion(1), null).usedFactors();
  const lacking = used.map(({ code }) => code).filter((code) => !byCode.has(code));
  if (lacking.length > 0)
    throw badInput(`loadings lacks ${listed(lacking)}, which the holdings depend on.`, 'loadings');
  const rows = analysis.set.factors.map(({ code }) => byCode.get(code));
  return {
    betas: Matrix.of(rows.length, codes.length, (i, j) => rows[i]?.betas[j] ?? 0),
    specificVariances: Float64Array.from(rows, (row) => (row?.specificVolatility ?? 0) ** 2),
    alphas: null,
    rSquared: null,
  };
}

function estimatedWork({ factors, covariance, loadings }: ValueOf<typeof OPTIONS>, size: WorkSize): WorkEstimate {
  const work = covarianceWork(covariance, { ...size, factorCount: factors.length }, true);
  const changeCount = loadings ? 0 : size.factorCount * windowLength(covariance?.history, size);
  const regressionSeconds = changeCount * (5e-8 + 1e-8 * factors.length);
  return { ...withSetUp(work, regressionSeconds), rowSeconds: ANALYTIC_ROW_SECONDS };
}

function build(options: ValueOf<typeof OPTIONS>, request: RiskRequest): ModelResult {
  const { factors: codes, specificRisk, loadings } = options;
  const { analysis, horizonDays } = request;
  const factors = codes.map((code) => analysis.market.factor(code));
  const extraRequirements = { factors: codes };
  const covarianceOptions = withDefaults(COVARIANCE, options.covariance ?? {});
  // Given loadings need no history of the holdings.
  const estimate = loadings
    ? estimateCovariance(
        historyOfFactors(new FactorSet(analysis.market, [extraRequirements]), analysis.asOf),
        covarianceOptions,
        { horizonDays },
      )
    : estimateCovariance(analysis, besideRegressions(covarianceOptions), { factors, extraRequirements, horizonDays });
  checkCovered(estimate, () => factors);
  const history = loadings
    ? estimate.history
    : (estimate.history ?? analysis.history(covarianceOptions.history ?? {}, extraRequirements));
  const fitted =
    history && !loadings
      ? regressedLoadings(analysis.set.factors, factors, history)
      : givenLoadings(analysis, codes, loadings ?? []);
  return structuredRisk(
    {
      ...fitted,
      specificVariances: fitted.specificVariances.map(
        (variance) => variance * covarianceOptions.volatilityMultiplier ** 2,
      ),
      names: codes,
      covariance: estimate.covariance.dense(),
      means: estimate.means,
      countsSpecific: specificRisk,
      history: history?.span ?? null,
      // The regressions weigh all days alike, whatever the estimator does.
      warnings: distinctWarnings([...estimate.warnings, ...(history?.warnings() ?? [])]),
    },
    request,
  );
}

/** These are the beta, diagonal and multi-factor models. */
export const factorModel: RiskModel<typeof OPTIONS> = {
  options: OPTIONS,
  ...readsCovariance,
  // The regressions read history even where the covariance is given.
  withHistory: (options, history) =>
    options.loadings
      ? readsCovariance.withHistory(options, history)
      : { ...options, covariance: { ...options.covariance, history } },
  explanatoryFactors: ({ factors }) => factors,
  estimatedWork,
  build,
};
