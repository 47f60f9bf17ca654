import { checkAtLeast, isGiven, type Maybe } from '../checks';
import { insufficientData } from '../errors';
import type { HistorySpan } from '../market/series/history';
import type { HistoryOptions } from '../market/series/history-options';
import { formatDay, type Day, type Period } from '../market/time/days';
import { sparseDot } from '../math/sparse';
import { checkScenarioCount, findTail, type QuantileRule } from '../measures/quantile';
import { atHorizon, RevaluedScenarios } from '../measures/scenario-pnl';
import { checkConfidenceAndHorizon } from '../models/confidence-and-horizon';
import { withWarnings, type ModelResult, type RiskRequest, type StressedSettings } from '../models/model';
import { ChosenModel, type ModelChoice } from '../models/registry';
import { horizonScenarios } from '../models/simulated/horizons';
import type { Warning } from '../warnings';

export const DEFAULT_STRESSED_WINDOW = 250;

export interface StressedOptions extends StressedSettings {
  readonly window: number;
  readonly searchFrom?: Maybe<Day>;
}

interface MeasuredWindow {
  readonly start: number;
  readonly valueAtRisk: number;
  readonly expectedShortfall: number;
}

const NO_WINDOW: MeasuredWindow = { start: 0, valueAtRisk: -Infinity, expectedShortfall: -Infinity };

/** The higher VaR is worse. The higher ES settles a tie, and then the earlier window. */
function worseOf(one: MeasuredWindow, other: MeasuredWindow): MeasuredWindow {
  if (one.valueAtRisk !== other.valueAtRisk) return one.valueAtRisk > other.valueAtRisk ? one : other;
  if (one.expectedShortfall !== other.expectedShortfall)
    return one.expectedShortfall > other.expectedShortfall ? one : other;
  return one.start <= other.start ? one : other;
}

/** Returns the worst run of `window` consecutive scenarios. */
export function worstWindow(pnl: Float64Array, window: number, confidence: number, rule: QuantileRule): MeasuredWindow {
  let worst = NO_WINDOW;
  let threshold = Infinity;
  for (let start = 0; start + window <= pnl.length; start++) {
    // The figures change only when a day of the tail leaves or enters.
    if (start > 0 && pnl[start - 1] > threshold && pnl[start + window - 1] >= threshold) continue;
    const windowPnl = pnl.subarray(start, start + window);
    const { quantile, beyond } = findTail(windowPnl, 1 - confidence, rule, null);
    threshold = Math.max(
      windowPnl[quantile.indices[quantile.indices.length - 1]],
      windowPnl[beyond.indices[beyond.indices.length - 1]],
    );
    const valueAtRisk = -sparseDot(quantile, windowPnl);
    const expectedShortfall = -sparseDot(beyond, windowPnl);
    worst = worseOf(worst, { start, valueAtRisk, expectedShortfall });
  }
  return worst;
}

/**
 * Returns the worst window of runs that do not overlap. `pnl` has the run of `length` days that starts on each day.
 * Windows that start `length` days apart share their runs, so each such group is searched on its own.
 */
function worstOfDisjointRuns(
  pnl: Float64Array,
  length: number,
  window: number,
  confidence: number,
  rule: QuantileRule,
): MeasuredWindow {
  const runCount = Math.floor(window / length);
  checkScenarioCount(runCount, confidence);
  // The runs are counted back from the end of a window, so its first few days may be in none.
  const unused = window - runCount * length;
  return Array.from({ length }, (_, firstStart) => {
    const runs = pnl.subarray(firstStart + unused).filter((_, day) => day % length === 0);
    const worst = worstWindow(runs, runCount, confidence, rule);
    return { ...worst, start: firstStart + worst.start * length };
  }).reduce(worseOf);
}

export function findStressedPeriod(
  { window, searchFrom, quantile, horizon }: StressedOptions,
  request: RiskRequest,
): { span: HistorySpan; warnings: readonly Warning[] } {
  const { analysis, confidence, horizonDays } = request;
  checkConfidenceAndHorizon(request);
  checkScenarioCount(window, confidence);
  const valuation = analysis.valuation();
  const history = analysis.history(isGiven(searchFrom) ? { from: searchFrom } : { isWhole: true });
  if (history.count < window) {
    const cause =
      history.warnings().find(({ code }) => code === 'SHORT_HISTORY')?.message ??
      'Shorten the window, or search from earlier.';
    throw insufficientData(
      `The search from ${formatDay(history.span.from)} has ${history.count} changes, but the window needs ${window}. ${cause}`,
      'window',
    );
  }
  const isDisjoint = horizon === 'NON_OVERLAPPING';
  const { source, length } = horizonScenarios(history, isDisjoint ? 'OVERLAPPING' : horizon, horizonDays);
  const runsInWindow = Math.max(window - length + 1, 0);
  checkScenarioCount(runsInWindow, confidence);
  const scenarios = new RevaluedScenarios(atHorizon(source, valuation.revaluation('FULL', 0)));
  const [pnl] = scenarios.pnl([{ units: valuation.units, part: 'WHOLE', source: null }], 0, source.count);
  const { start } = isDisjoint
    ? worstOfDisjointRuns(pnl, length, window, confidence, quantile)
    : worstWindow(pnl, runsInWindow, confidence, quantile);
  return {
    span: { from: history.dates[start], to: history.dates[start + window - 1], days: window },
    warnings: history.warnings(),
  };
}

/** Returns historical simulation over the changes that end on the days from `from` to `to`. */
export function modelOfSpan({ from, to }: Period, { quantile, horizon }: StressedSettings): ModelChoice {
  const history: HistoryOptions = { from, to, mayLookAhead: true };
  return { historical: { history, quantile, horizon } };
}

/** A pinned period runs from one close to another, so its first change ends after `from`. */
export const spanOfPinned = ({ from, to }: Period): Period => ({ from: from + 1, to });

export function riskInPeriod(span: Period, settings: StressedSettings, request: RiskRequest): ModelResult {
  return new ChosenModel(modelOfSpan(span, settings)).build(request);
}

/** Runs historical simulation over the stretch of history that is worst for the holdings. */
export function stressedRisk(options: StressedOptions, request: RiskRequest): ModelResult {
  checkAtLeast('window', options.window, 1);
  if (request.analysis.set.factors.length === 0) return new ChosenModel(null).build(request);
  const { span, warnings } = findStressedPeriod(options, request);
  return withWarnings(riskInPeriod(span, options, request), warnings);
}
