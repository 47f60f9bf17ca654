// These rough costs are known before any work is done. They decide whether it is refused, and how it is shared out.
// The constants were measured on one core of an AMD EPYC, with 2,000 factors.
import { isGiven, type Maybe } from '../checks';
import { DEFAULT_WINDOW, type HistoryOptions } from '../market/series/history-options';
import type { Day } from '../market/time/days';
import type { CovarianceOptions } from './covariance/options';

/** This is the size of some market data, as far as it is known before it is aligned. */
export interface MarketSize {
  readonly factorCount: number;
  /** The longest series has this many observations. */
  readonly dayCount: number;
  readonly lastDay: Day;
}

export interface WorkSize extends MarketSize {
  readonly horizonDays: number;
  /** Revaluing the holdings in one scenario takes roughly this many nanoseconds. */
  readonly revaluationNanoseconds: number;
}

/** Each figure is in seconds on one thread. */
export interface WorkEstimate {
  /** Fitting GARCH takes this long, and can be shared out by factor. */
  readonly garchSeconds: number;
  /** Each thread that builds the model needs this long for its covariance and the like. */
  readonly setUpSeconds: number;
  /** Drawing all the scenarios takes this long, and is repeated for each pass over them. */
  readonly drawingSeconds: number;
  /** Revaluing the holdings in all the scenarios takes this long. */
  readonly revaluationSeconds: number;
  /** Measuring one row alone takes this long, beside its revaluation. */
  readonly rowSeconds: number;
}

export const NO_WORK: WorkEstimate = {
  garchSeconds: 0,
  setUpSeconds: 0,
  drawingSeconds: 0,
  revaluationSeconds: 0,
  rowSeconds: 0,
};

export const scenarioSeconds = (work: WorkEstimate): number => work.drawingSeconds + work.revaluationSeconds;
export const totalSeconds = (work: WorkEstimate): number =>
  work.garchSeconds + work.setUpSeconds + scenarioSeconds(work);

/** Returns about how many changes a window has. One that is longer than the data is refused, whatever it would cost. */
export function windowLength(history: Maybe<HistoryOptions>, { dayCount, lastDay }: MarketSize): number {
  const { window, from, to, periodDays } = history ?? {};
  const length = isGiven(from) ? (((to ?? lastDay) - from) * 5) / 7 / (periodDays ?? 1) : (window ?? DEFAULT_WINDOW);
  return Math.max(Math.min(length, dayCount), 0);
}

/** Returns the work of forecasting every factor's volatility over a window. */
export function volatilityWork(isGarch: boolean, days: number, { factorCount }: MarketSize): WorkEstimate {
  const changeCount = factorCount * days;
  return { ...NO_WORK, garchSeconds: isGarch ? 1.5e-6 * changeCount : 0, setUpSeconds: 5e-8 * changeCount };
}

const eigenSeconds = (size: number): number => 1.5e-9 * size ** 3;

/** Says whether an estimate is a full matrix. Any other is kept as its days' changes, and multiplied out on demand. */
function isFullMatrix(options: Maybe<CovarianceOptions>): boolean {
  const { given, estimator, correlation, volatilityMultiplier } = options ?? {};
  const isStressed = isGiven(correlation) || (volatilityMultiplier ?? 1) !== 1;
  return isGiven(given) || isStressed || estimator === 'LEDOIT_WOLF' || estimator === 'HOMOGENEOUS_CORRELATION';
}

/** Returns the seconds that it takes to multiply a covariance out. */
export function matrixSeconds(options: Maybe<CovarianceOptions>, size: MarketSize): number {
  const days = options?.given ? 0 : windowLength(options?.history, size);
  return size.factorCount ** 2 * (5e-8 + 3e-10 * days);
}

/** With `needsMatrix`, the covariance is multiplied out whatever its estimator. */
export function covarianceWork(
  options: Maybe<CovarianceOptions>,
  size: MarketSize,
  needsMatrix: boolean = false,
): WorkEstimate {
  const work = options?.given
    ? { ...NO_WORK, setUpSeconds: eigenSeconds(options.given.riskFactors.length) }
    : volatilityWork(options?.estimator === 'GARCH', windowLength(options?.history, size), size);
  return withSetUp(work, needsMatrix || isFullMatrix(options) ? matrixSeconds(options, size) : 0);
}

/** With fewer days than factors, the components come from a matrix of days by days. */
export function componentsSeconds(options: Maybe<CovarianceOptions>, size: MarketSize): number {
  const { factorCount } = size;
  const days = (options?.estimator === 'EWMA' ? 2 : 1) * windowLength(options?.history, size);
  if (isFullMatrix(options)) return eigenSeconds(factorCount);
  return eigenSeconds(Math.min(days, factorCount)) + 3e-10 * factorCount * days * Math.min(days, factorCount);
}

export function withSetUp(work: WorkEstimate, seconds: number): WorkEstimate {
  return { ...work, setUpSeconds: work.setUpSeconds + seconds };
}

/** Returns the work of replaying a window. The model's estimator takes `secondsADay` for each day of one row's P&L. */
export function replayWork(history: Maybe<HistoryOptions>, size: WorkSize, secondsADay: number = 1e-7): WorkEstimate {
  const days = windowLength(history, size);
  return { ...NO_WORK, revaluationSeconds: 1e-9 * days * size.revaluationNanoseconds, rowSeconds: days * secondsADay };
}

/** A row of an analytic model takes about this long. */
export const ANALYTIC_ROW_SECONDS = 2e-5;
