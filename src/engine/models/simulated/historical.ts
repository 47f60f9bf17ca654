import { isGiven } from '../../checks';
import { NUMBER } from '../../declarations/scalars';
import { defaulted, optional, recordOf, type ValueOf } from '../../declarations/types';
import { ageWeights } from '../../math/weights';
import { checkWeights, quantileEstimator } from '../../measures/quantile';
import { atHorizon } from '../../measures/scenario-pnl';
import { DEFAULT_DECAY } from '../covariance/volatility';
import type { ModelResult, RiskModel, RiskRequest, RolledSettings } from '../model';
import { HISTORY_OPTION, readsHistory } from '../past-data';
import { hasOnly, onlyWindow, windowOf } from '../rolled-options';
import { replayWork, volatilityWork, windowLength, type WorkEstimate, type WorkSize } from '../work';
import { HORIZON_METHOD, horizonScenarios } from './horizons';
import { checkRevaluation, revaluationFor, separatingTagged } from './revaluation';
import { scaledToTomorrow, seriesToForecast, VOLATILITY_SCALING } from './scaled-changes';
import { quantileReading, simulate, SIMULATION_FIELDS } from './simulation';

const OPTIONS = recordOf(
  'Historical',
  'Plain, age-weighted (hybrid) or volatility-scaled (filtered) historical simulation.',
  {
    ...SIMULATION_FIELDS,
    history: HISTORY_OPTION,
    decay: optional(NUMBER, 'Each scenario weighs this much of the next, such as 0.995.'),
    volatilityScaling: optional(VOLATILITY_SCALING, "Brings past changes to today's volatility."),
    horizon: defaulted(HORIZON_METHOD, 'SQUARE_ROOT_OF_TIME', 'How to reach a horizon of several days.'),
  },
  (options) => {
    checkWeights(options.decay, options.quantile);
    checkRevaluation(options);
  },
);
type Options = ValueOf<typeof OPTIONS>;

function rolledSettings(options: Options): RolledSettings | null {
  const { history, quantile, horizon, decay, volatilityScaling: scaling } = options;
  const volatilityScaling = scaling && { decay: scaling.decay };
  if (!hasOnly(OPTIONS, options, { history: onlyWindow(history), quantile, horizon, decay, volatilityScaling }))
    return null;
  const window = windowOf(history);
  const scalingDecay = scaling ? (scaling.decay ?? DEFAULT_DECAY) : undefined;
  return {
    window,
    revaluation: 'FULL',
    scalingDecay,
    dayWeights: scaling ? { decay: scalingDecay, isStandardised: true } : { decay },
    plainQuantile: scaling || isGiven(decay) ? undefined : quantile,
    estimator: (confidence) => quantileEstimator(confidence, quantile, ageWeights(window, decay)),
  };
}

function estimatedWork({ history, volatilityScaling }: Options, size: WorkSize): WorkEstimate {
  const replay = replayWork(history, size);
  if (!volatilityScaling) return replay;
  const isGarch = volatilityScaling.model === 'GARCH';
  const { garchSeconds, setUpSeconds } = volatilityWork(isGarch, windowLength(history, size), size);
  return { ...replay, garchSeconds, setUpSeconds };
}

function build(options: Options, request: RiskRequest): ModelResult {
  const { horizon, volatilityScaling, decay } = options;
  const { horizonDays } = request;
  const history = request.analysis.history(options.history ?? {});
  const { columns, warnings } = volatilityScaling
    ? scaledToTomorrow(history, volatilityScaling, horizonDays)
    : { columns: history, warnings: history.warnings({ decay }) };
  const { source, scale } = horizonScenarios(history, horizon, horizonDays, columns);
  return simulate(request, atHorizon(source, revaluationFor(request, options)), scale, {
    ...quantileReading(request, source.count, options.quantile, decay),
    dates: source.dates,
    history: history.span,
    warnings,
  });
}

/** Historical simulation replays past days on the holdings. */
export const historical: RiskModel<typeof OPTIONS> = {
  options: OPTIONS,
  ...readsHistory,
  ageDecay: ({ decay }) => decay,
  explanatoryFactors: () => [],
  estimatedWork,
  garchSeries: ({ history, volatilityScaling }, analysis) =>
    volatilityScaling?.model === 'GARCH' ? seriesToForecast(analysis.history(history ?? {})) : [],
  rolledSettings,
  takesSuppliedPnl: ({ volatilityScaling, horizon, revaluation }) =>
    !volatilityScaling && horizon === 'SQUARE_ROOT_OF_TIME' && revaluation === 'FULL',
  stressedSettings: ({ quantile, horizon }) => ({ quantile, horizon }),
  build: separatingTagged(build),
};
