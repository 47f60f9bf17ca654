import { checkAbsent, doesNotApply } from '../../checks';
import { BOOLEAN, decimalBetween, numberAbove } from '../../declarations/scalars';
import { defaulted, optional, recordOf, type ValueOf } from '../../declarations/types';
import type { Shocks } from '../../market/shocked-market';
import { atHorizon, RevaluedScenarios, ScenarioPnl, type StagedScenarios } from '../../measures/scenario-pnl';
import type { Valuation } from '../../portfolio/valuation';
import { warnAbout, type Warning } from '../../warnings';
import { checkCovered, CovarianceEstimate, estimateCovariance, garchSeriesOf } from '../covariance/estimate';
import { COVARIANCE, type CovarianceOptions } from '../covariance/options';
import type { ModelResult, RiskModel, RiskRequest } from '../model';
import { readsCovariance } from '../past-data';
import { covarianceWork, scenarioSeconds, withSetUp, type WorkEstimate, type WorkSize } from '../work';
import { CorrelatedDraws } from './correlated-draws';
import { checkRevaluation, revaluationFor, separatingTagged } from '../simulated/revaluation';
import { DRAWING_FIELDS, drawnRowSeconds, quantileReading, simulate } from '../simulated/simulation';
import { STOP_LOSS, stopLossStages } from './stop-loss';
import { VolatilityPaths } from './volatility-paths';
import { badInput } from '../../errors';
import { quantileEstimator } from '../../measures/quantile';
import { SAMPLING, PILOT_SCENARIOS, importanceSample } from './importance-sampling';
import { quadraticLoss } from './quadratic-loss';
import { TwistedMixture } from './twist';

const PATH = recordOf('Path', 'Simulates the horizon day by day.', {
  serialCorrelation: defaulted(decimalBetween(-1, 1), 0, "Between one day's change and the next, from -1 to 1."),
  stopLoss: optional(STOP_LOSS, 'Cuts the holdings after a bad day.'),
  updateVolatility: defaulted(
    BOOLEAN,
    false,
    "Under EWMA and GARCH, each day's draw updates the next day's volatility.",
  ),
});

function checkCanUpdate({ estimator, history }: CovarianceOptions): void {
  if (estimator !== 'EWMA' && estimator !== 'GARCH')
    throw doesNotApply('updateVolatility', 'unless the estimator is EWMA or GARCH');
  if ((history?.periodDays ?? 1) !== 1)
    throw doesNotApply('updateVolatility', 'with periodDays, as a path is drawn day by day');
}

const OPTIONS = recordOf(
  'MonteCarlo',
  'Scenarios drawn from a covariance. RELATIVE factors are drawn as log changes.',
  {
    ...DRAWING_FIELDS,
    covariance: optional(COVARIANCE, 'The covariance to draw from.'),
    degreesOfFreedom: optional(
      numberAbove(2),
      'Draw from a multivariate Student t with the same covariance. It must be above 2.',
    ),
    path: optional(PATH, 'Simulate the horizon day by day.'),
    scaleFromOneDay: defaulted(
      BOOLEAN,
      false,
      'Simulate one day, and multiply its P&L by the square root of the horizon.',
    ),
    sampling: defaulted(SAMPLING, 'PLAIN', 'IMPORTANCE gives VaR and ES less sampling error from as many scenarios.'),
  },
  (options) => {
    const { path, scaleFromOneDay, covariance, sampling, quantile } = options;
    checkRevaluation(options);
    if (scaleFromOneDay) checkAbsent({ path }, 'with scaleFromOneDay');
    if (path?.updateVolatility) checkCanUpdate(covariance ?? {});
    if (sampling === 'IMPORTANCE' && quantile === 'PERCENTILE_INCLUSIVE')
      throw badInput(
        'PERCENTILE_INCLUSIVE needs equal weights, and importance sampling has none. Choose another quantile rule.',
        'quantile',
      );
  },
);
type Options = ValueOf<typeof OPTIONS>;

/** About this many changes are held at once, which keeps a block in the processor's cache. */
const BLOCK_CHANGES = 2 ** 16;

function blockSizeFor(changesPerScenario: number): number {
  return 8 * Math.max(4, Math.min(Math.floor(BLOCK_CHANGES / changesPerScenario / 8), 128));
}

function infiniteTailWarnings(valuation: Valuation): Warning[] {
  const deltas = valuation.coefficients(1);
  const short = valuation.set.factors.filter(({ shockType }, i) => shockType === 'RELATIVE' && deltas[i] < 0);
  const lead =
    "Under Student t log changes a short position's true ES is infinite, so the sample's is unstable. The holdings are short";
  return warnAbout(
    'INFINITE_TAIL',
    lead,
    short.map(({ code }) => code),
  );
}

function estimatedWork({ scenarios, path, covariance, sampling }: Options, size: WorkSize): WorkEstimate {
  const { horizonDays, factorCount, revaluationNanoseconds } = size;
  const steps = path ? horizonDays : 1;
  const revaluations = path?.stopLoss ? horizonDays : 1;
  const drawingNanoseconds = 6 * factorCount;
  const correlatingNanoseconds = 4 * factorCount + factorCount ** 2 / 50;
  const updatingNanoseconds = path?.updateVolatility ? correlatingNanoseconds + 5 * factorCount : 0;
  const choleskySeconds = 2e-10 * factorCount ** 3;
  const work = {
    ...withSetUp(covarianceWork(covariance, size, true), choleskySeconds),
    drawingSeconds:
      1e-9 * scenarios * (steps * (drawingNanoseconds + updatingNanoseconds) + revaluations * correlatingNanoseconds),
    revaluationSeconds: 1e-9 * scenarios * revaluations * revaluationNanoseconds,
    rowSeconds: revaluations * drawnRowSeconds(scenarios, blockSizeFor(factorCount * revaluations)),
  };
  const pilotShare = sampling === 'IMPORTANCE' ? Math.min(PILOT_SCENARIOS / scenarios, 1) : 0;
  return withSetUp(work, pilotShare * scenarioSeconds(work));
}

/** Returns the scenarios over `days` that some draws give. */
function stagedScenarios(
  options: Options,
  request: RiskRequest,
  estimate: CovarianceEstimate,
  days: number,
): (draws: CorrelatedDraws) => StagedScenarios {
  const { scenarios: count, path } = options;
  const { set } = request.analysis;

  /** Returns the cumulative shocks after each day of a path, or only after the last. */
  const drawPath = (draws: CorrelatedDraws, scenarios: Int32Array, everyDay: boolean): Shocks[] => {
    if (!path) return [draws.jump(scenarios, days)];
    const kept: Shocks[] = [];
    let day = 0;
    const size = scenarios.length;
    const updating = path.updateVolatility ? new VolatilityPaths(set, estimate, size) : null;
    for (const { today, total } of draws.walk(scenarios, days, path.serialCorrelation)) {
      day++;
      updating?.advance(draws.correlated(today, size));
      if (day === days || everyDay) kept.push(updating?.shocks(day) ?? draws.shocks(total, size, 1, day));
    }
    return kept;
  };
  const blockSize = blockSizeFor(estimate.factors.length * (path?.stopLoss ? days : 1));
  if (path?.stopLoss) {
    const stagesOf = stopLossStages(path.stopLoss, request, options);
    return (draws) => ({ count, blockSize, stages: (scenarios) => stagesOf(drawPath(draws, scenarios, true)) });
  }
  const revaluation = revaluationFor(request, options);
  return (draws) =>
    atHorizon({ count, blockSize, draw: (scenarios) => drawPath(draws, scenarios, false)[0] }, revaluation);
}

function build(options: Options, request: RiskRequest): ModelResult {
  const { scenarios: count, seed, degreesOfFreedom = null, path, scaleFromOneDay, quantile } = options;
  const { analysis, confidence, horizonDays } = request;
  const valuation = analysis.valuation();
  const estimate = estimateCovariance(analysis, options.covariance, {
    logChanges: true,
    horizonDays: path?.updateVolatility ? 1 : horizonDays,
  });
  checkCovered(estimate, () => valuation.book.legsByFactor().keys());
  const days = scaleFromOneDay ? 1 : horizonDays;
  const scale = Math.sqrt(horizonDays / days);
  const stagedBy = stagedScenarios(options, request, estimate, days);
  const drawsFrom = (mixture?: TwistedMixture): CorrelatedDraws =>
    new CorrelatedDraws(analysis.set, estimate, seed, degreesOfFreedom, mixture);
  const revalued = (mixture?: TwistedMixture): ScenarioPnl =>
    new RevaluedScenarios(stagedBy(drawsFrom(mixture)), scale);
  const plain = {
    ...quantileReading(request, count, quantile),
    dates: null,
    history: estimate.history?.span ?? null,
    warnings: [...estimate.warnings, ...(degreesOfFreedom === null ? [] : infiniteTailWarnings(valuation))],
  };
  const order = options.revaluation === 'DELTA' && !options.fullRevaluationFor ? 1 : 2;
  const loss = options.sampling === 'IMPORTANCE' && quadraticLoss(valuation, order, drawsFrom().loadings(days));
  const sample = loss && importanceSample(request, loss, options, revalued);
  if (!sample) return simulate(request, stagedBy(drawsFrom()), scale, plain);
  return simulate(request, stagedBy(drawsFrom(sample.mixture)), scale, {
    ...plain,
    weights: sample.weights,
    estimator: quantileEstimator(confidence, quantile, sample.weights, true),
    plainSample: { scenarios: revalued(), estimator: plain.estimator },
  });
}

/** Monte Carlo draws its scenarios from a covariance. */
export const monteCarlo: RiskModel<typeof OPTIONS> = {
  options: OPTIONS,
  ...readsCovariance,
  explanatoryFactors: () => [],
  estimatedWork,
  garchSeries: ({ covariance }, analysis) => garchSeriesOf(analysis, covariance, true),
  build: separatingTagged(build),
};
