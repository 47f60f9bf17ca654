import { checkCount, doesNotApply, labelled } from '../../checks';
import { BOOLEAN, NUMBER } from '../../declarations/scalars';
import {
  defaulted,
  distinctListOf,
  listOf,
  optional,
  recordOf,
  required,
  type ValueOf,
} from '../../declarations/types';
import { badInput, insufficientData } from '../../errors';
import { levelPerChange, type Factor } from '../../market/factor';
import { levelsOn } from '../../market/series/alignment';
import type { History } from '../../market/series/history';
import { formatDay } from '../../market/time/days';
import { FACTOR_CODE } from '../../market/value-types';
import { Design, type LinearFit } from '../../math/regression';
import { dot, mean, sum } from '../../math/vector';
import { netValue } from '../../measures/contributions';
import type { RegressionFit } from '../../measures/distribution';
import { atLeastVar, type Estimate } from '../../measures/estimator';
import { checkScenarioCount, historicalShares } from '../../measures/quantile';
import type { Analysis } from '../../portfolio/analysis';
import { listed, percentText, warning, type Warning } from '../../warnings';
import { withWarnings, type ModelResult, type RiskModel, type RiskRequest } from '../model';
import { HISTORY_OPTION, readsHistory } from '../past-data';
import { replayWork } from '../work';
import { fitToHistory } from './past-days';

/** ES is the mean of this many quantiles, which are spread evenly over the tail. */
const TAIL_SLICES = 10;
const MOST_PREDICTORS = 50;

const COEFFICIENTS = recordOf(
  'Coefficients',
  "A tail quantile of one day's P&L that was fitted elsewhere. A gain is positive.",
  {
    intercept: required(NUMBER, "The intercept, in the analysis's currency unless `inReturns` is set."),
    slopes: required(listOf(NUMBER), "Per unit of each predictor's level."),
    inReturns: defaulted(
      BOOLEAN,
      false,
      "The coefficients give a return, such as -0.02, which is multiplied by the holdings' net market value.",
    ),
  },
);

const OPTIONS = recordOf(
  'QuantileRegression',
  "The tail quantile of a day's P&L, as a linear function of levels the day before.",
  {
    predictors: required(distinctListOf(FACTOR_CODE), 'Factors whose level on one day predicts the P&L of the next.'),
    history: HISTORY_OPTION,
    given: optional(COEFFICIENTS, 'Coefficients from elsewhere, in place of the fit. They give no ES.'),
  },
  ({ predictors, given }) => {
    checkCount(labelled('predictors', 'The number of predictors'), predictors.length, MOST_PREDICTORS);
    if (given && given.slopes.length !== predictors.length)
      throw badInput(`slopes has ${given.slopes.length} entries, but predictors has ${predictors.length}.`, 'slopes');
  },
);

/** Returns the level on the day before each change. */
function laggedLevels(predictor: Factor, { panel, first, count, set }: History): Float64Array {
  const dates = panel.dates.subarray(first - 1, first + count - 1);
  const levels = levelsOn(predictor, dates, set.timelineOf(predictor).gapAt(dates[count - 1]));
  const hole = levels.findIndex(Number.isNaN);
  if (hole < 0) return levels;
  throw insufficientData(
    `The predictor ${predictor.code} has no level on ${formatDay(dates[hole])}. Fill the gap, or shorten the window.`,
    'window',
  );
}

function currentLevel(predictor: Factor, analysis: Analysis): number {
  const state = analysis.state();
  if (predictor.kind !== 'RETURN') return state.level(predictor);
  const [latest] = levelsOn(predictor, [state.close], analysis.set.timelineOf(predictor).gapAt(state.close));
  if (Number.isNaN(latest))
    throw insufficientData(`The predictor ${predictor.code} has no value on ${formatDay(state.close)}.`, 'predictors');
  return latest;
}

function inCurrency({ intercept, slopes, inReturns }: ValueOf<typeof COEFFICIENTS>, analysis: Analysis): RegressionFit {
  if (!inReturns) return { intercept, slopes };
  const value = netValue(analysis.valuation().marketValues);
  // A short position loses in the upper tail of the returns, of which the coefficients say nothing.
  if (value <= 0)
    throw badInput(`inReturns needs holdings with a positive net value, but theirs is ${value}.`, 'inReturns');
  return { intercept: value * intercept, slopes: slopes.map((slope) => value * slope) };
}

/** The exposure to prices may be this many times the net value without a warning. */
const TOLERATED_GEARING = 1.1;

/** Futures, options and short positions have more exposure than value, which a return on the net value misses. */
function gearingWarnings(analysis: Analysis): Warning[] {
  const valuation = analysis.valuation();
  const deltas = valuation.coefficients(1);
  const exposures = analysis.set.factors.map((factor, i) => {
    if (factor.kind !== 'PRICE') return 0;
    const level = valuation.state.level(factor);
    return Math.abs((deltas[i] * level) / levelPerChange(factor, level));
  });
  const gearing = sum(exposures) / valuation.marketValue;
  const message = `inReturns multiplies the coefficients by the net value, but the holdings' gross exposure to prices is ${percentText(gearing)} of that. Unless they were fitted to these holdings' own returns, give them in currency.`;
  return gearing > TOLERATED_GEARING ? [warning('UNUSUAL_INPUT', message)] : [];
}

function build(
  { predictors: codes, history: window, given }: ValueOf<typeof OPTIONS>,
  request: RiskRequest,
): ModelResult {
  const { analysis, confidence } = request;
  const predictors = codes.map((code) => analysis.market.factor(code));
  const history = analysis.history(window ?? {}, { factors: codes });
  const today = predictors.map((predictor) => currentLevel(predictor, analysis));
  const scale = Math.sqrt(request.horizonDays / history.periodDays);
  const lossAt = ({ intercept, slopes }: RegressionFit): number => 0 - intercept - dot(slopes, today);
  if (given) {
    const fit = inCurrency(given, analysis);
    const result = withGivenFit(request, history, fit, scale * lossAt(fit));
    return given.inReturns ? withWarnings(result, gearingWarnings(analysis)) : result;
  }

  checkScenarioCount(history.count, confidence);
  const design =
    history.count > codes.length + 1 && Design.of(predictors.map((predictor) => laggedLevels(predictor, history)));
  if (!design)
    throw insufficientData(
      `The predictors ${listed(codes)} are constant or collinear in the window. Leave one out.`,
      'predictors',
    );
  const tail = 1 - confidence;
  const probabilities = [
    tail,
    ...Array.from({ length: TAIL_SLICES }, (_, j) => (tail * (TAIL_SLICES - j - 0.5)) / TAIL_SLICES),
  ];
  const forOneDay = ({ intercept, slopes }: LinearFit): LinearFit => ({
    intercept: intercept / scale,
    slopes: slopes.map((slope) => slope / scale),
  });
  return fitToHistory(request, history, (pnl): Estimate => {
    const [fit, ...beyond] = design.quantiles(pnl, probabilities);
    const valueAtRisk = lossAt(fit);
    const { expectedShortfall, warnings } = atLeastVar(valueAtRisk, mean(beyond.map(lossAt)));
    const weightings = historicalShares(pnl, confidence, [valueAtRisk, expectedShortfall]);
    return { valueAtRisk, expectedShortfall, warnings, fitted: { regression: forOneDay(fit) }, weightings };
  });
}

/** Given coefficients describe the whole holdings' quantile, and so neither ES nor any part alone. */
function withGivenFit(request: RiskRequest, history: History, given: RegressionFit, valueAtRisk: number): ModelResult {
  if (request.timeDecay) throw doesNotApply('timeDecay', 'to given coefficients');
  const message = 'Given coefficients describe one quantile, so there is no ES.';
  const estimator = (pnl: Float64Array): Estimate => ({
    valueAtRisk,
    expectedShortfall: null,
    fitted: { regression: given },
    warnings: [warning('ES_UNDEFINED', message)],
    weightings: historicalShares(pnl, request.confidence, [valueAtRisk]),
  });
  return fitToHistory(request, history, estimator, {
    message: 'Given coefficients describe the whole holdings, so a part of them has no VaR of its own.',
    argument: 'given',
  });
}

/** This model regresses the tail quantile of a day's P&L on the predictors' levels of the day before. */
export const quantileRegression: RiskModel<typeof OPTIONS> = {
  options: OPTIONS,
  ...readsHistory,
  explanatoryFactors: ({ predictors }) => predictors,
  estimatedWork: ({ history, predictors }, size) => replayWork(history, size, 3e-6 * (1 + predictors.length)),
  build,
};
