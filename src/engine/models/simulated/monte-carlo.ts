import { checkAbsent, doesNotApply } from '../../checks';
import { BOOLEAN, decimalBetween, numberAbove } from '../../declarations/scalars';
import { defaulted, optional, recordOf, type ValueOf } from '../../declarations/types';
import type { Shocks } from '../../market/shocked-market';
import { atHorizon, type StagedScenarios } from '../../measures/scenario-pnl';
import type { Valuation } from '../../portfolio/valuation';
import { warnAbout, type Warning } from '../../warnings';
import { checkCovered, estimateCovariance, garchSeriesOf } from '../covariance/estimate';
import { COVARIANCE, type CovarianceOptions } from '../covariance/options';
import type { ModelResult, RiskModel, RiskRequest } from '../model';
import { readsCovariance } from '../past-data';
import { covarianceWork, withSetUp, type WorkEstimate, type WorkSize } from '../work';
import { CorrelatedDraws } from './correlated-draws';
import { checkRevaluation, revaluationFor, separatingTagged } from './revaluation';
import { DRAWING_FIELDS, drawnRowSeconds, quantileReading, simulate } from './simulation';
import { STOP_LOSS, stopLossStages } from './stop-loss';
import { VolatilityPaths } from './volatility-paths';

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
  },
  (options) => {
    const { path, scaleFromOneDay, covariance } = options;
    checkRevaluation(options);
    if (scaleFromOneDay) checkAbsent({ path }, 'with scaleFromOneDay');
    if (path?.updateVolatility) checkCanUpdate(covariance ?? {});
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

function estimatedWork({ scenarios, path, covariance }: Options, size: WorkSize): WorkEstimate {
  const { horizonDays, factorCount, revaluationNanoseconds } = size;
  const steps = path ? horizonDays : 1;
  const revaluations = path?.stopLoss ? horizonDays : 1;
  const drawingNanoseconds = 6 * factorCount;
  const correlatingNanoseconds = 4 * factorCount + factorCount ** 2 / 50;
  const updatingNanoseconds = path?.updateVolatility ? correlatingNanoseconds + 5 * factorCount : 0;
  const choleskySeconds = 2e-10 * factorCount ** 3;
  return {
    ...withSetUp(covarianceWork(covariance, size, true), choleskySeconds),
    drawingSeconds:
      1e-9 * scenarios * (steps * (drawingNanoseconds + updatingNanoseconds) + revaluations * correlatingNanoseconds),
    revaluationSeconds: 1e-9 * scenarios * revaluations * revaluationNanoseconds,
    rowSeconds: revaluations * drawnRowSeconds(scenarios, blockSizeFor(factorCount * revaluations)),
  };
}

function build(options: Options, request: RiskRequest): ModelResult {
  const { scenarios: count, seed, degreesOfFreedom = null, path, scaleFromOneDay } = options;
  const { analysis, horizonDays } = request;
  const valuation = analysis.valuation();
  const estimate = estimateCovariance(analysis, options.covariance, {
    logChanges: true,
    horizonDays: path?.updateVolatility ? 1 : horizonDays,
  });
  checkCovered(estimate, () => valuation.book.legsByFactor().keys());
  const draws = new CorrelatedDraws(analysis.set, estimate, seed, degreesOfFreedom);
  const days = scaleFromOneDay ? 1 : horizonDays;

  /** Returns the cumulative shocks after each day of a path, or only after the last. */
  const drawPath = (scenarios: Int32Array, everyDay: boolean): Shocks[] => {
    if (!path) return [draws.jump(scenarios, days)];
    const kept: Shocks[] = [];
    let day = 0;
    const size = scenarios.length;
    const updating = path.updateVolatility ? new VolatilityPaths(analysis.set, estimate, size) : null;
    for (const { today, total } of draws.walk(scenarios, days, path.serialCorrelation)) {
      day++;
      updating?.advance(draws.correlated(today, size));
      if (day === days || everyDay) kept.push(updating?.shocks(day) ?? draws.shocks(total, size, 1, day));
    }
    return kept;
  };
  const stagesOf = path?.stopLoss ? stopLossStages(path.stopLoss, request, options) : null;
  const blockSize = blockSizeFor(estimate.factors.length * (stagesOf ? days : 1));
  const staged: StagedScenarios = stagesOf
    ? { count, blockSize, stages: (scenarios) => stagesOf(drawPath(scenarios, true)) }
    : atHorizon(
        { count, blockSize, draw: (scenarios) => drawPath(scenarios, false)[0] },
        revaluationFor(request, options),
      );
  return simulate(request, staged, Math.sqrt(horizonDays / days), {
    ...quantileReading(request, count, options.quantile),
    dates: null,
    history: estimate.history?.span ?? null,
    warnings: [...estimate.warnings, ...(degreesOfFreedom === null ? [] : infiniteTailWarnings(valuation))],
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
