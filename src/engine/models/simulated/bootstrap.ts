import { POSITIVE_INTEGER } from '../../declarations/scalars';
import { defaulted, recordOf, type ValueOf } from '../../declarations/types';
import { badInput } from '../../errors';
import type { Shocks } from '../../market/shocked-market';
import { Random } from '../../math/random';
import { checkScenarioCount } from '../../measures/quantile';
import { atHorizon } from '../../measures/scenario-pnl';
import type { ModelResult, RiskModel, RiskRequest } from '../model';
import { HISTORY_OPTION, readsHistory } from '../past-data';
import { NO_WORK, type WorkEstimate, type WorkSize } from '../work';
import { BLOCK_SIZE, chainedShocks } from './past-days';
import { checkRevaluation, revaluationFor, separatingTagged } from './revaluation';
import { DRAWING_FIELDS, drawnRowSeconds, quantileReading, simulate, wholeSteps } from './simulation';

const OPTIONS = recordOf(
  'Bootstrap',
  'Multi-day scenarios chained from days drawn with replacement.',
  {
    ...DRAWING_FIELDS,
    history: HISTORY_OPTION,
    blockDays: defaulted(POSITIVE_INTEGER, 1, 'Days drawn in a row, which keeps their serial dependence.'),
  },
  checkRevaluation,
);
type Options = ValueOf<typeof OPTIONS>;

function estimatedWork(
  { scenarios }: Options,
  { horizonDays, factorCount, revaluationNanoseconds }: WorkSize,
): WorkEstimate {
  const seedingNanoseconds = 300;
  const drawingNanoseconds = horizonDays * (30 + 3 * factorCount);
  return {
    ...NO_WORK,
    drawingSeconds: 1e-9 * scenarios * (seedingNanoseconds + drawingNanoseconds),
    revaluationSeconds: 1e-9 * scenarios * revaluationNanoseconds,
    rowSeconds: drawnRowSeconds(scenarios, BLOCK_SIZE),
  };
}

function build(options: Options, request: RiskRequest): ModelResult {
  const { scenarios: count, blockDays, seed } = options;
  const history = request.analysis.history(options.history ?? {});
  if (blockDays > history.count)
    throw badInput(`blockDays is ${blockDays}, but the window has only ${history.count} changes.`, 'blockDays');
  const length = wholeSteps(request.horizonDays, history.periodDays);
  // Drawing again and again from a few days does not make their tail any better known.
  if (length <= blockDays) checkScenarioCount(history.count, request.confidence);
  const draw = (scenarios: Int32Array): Shocks => {
    const steps = Array.from({ length }, () => new Int32Array(scenarios.length));
    scenarios.forEach((scenario, s) => {
      const random = new Random(seed, scenario);
      let day = 0;
      for (let step = 0; step < length; step++) {
        day = step % blockDays === 0 ? random.below(history.count) : (day + 1) % history.count;
        steps[step][s] = day;
      }
    });
    return chainedShocks(history, steps);
  };
  return simulate(request, atHorizon({ count, blockSize: BLOCK_SIZE, draw }, revaluationFor(request, options)), 1, {
    ...quantileReading(request, count, options.quantile),
    dates: null,
    history: history.span,
    warnings: history.warnings(),
  });
}

/** This model chains days drawn with replacement. Blocks wrap round the window's end, so that every day is as likely. */
export const bootstrap: RiskModel<typeof OPTIONS> = {
  options: OPTIONS,
  ...readsHistory,
  explanatoryFactors: () => [],
  estimatedWork,
  build: separatingTagged(build),
};
