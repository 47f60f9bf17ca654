import { ByteCache } from '../../byte-cache';
import type { Factor } from '../../market/factor';
import type { History } from '../../market/series/history';
import type { Covariance } from '../../math/covariance';
import { mean, scaled } from '../../math/vector';
import { identityOf, lazy } from '../../memo';
import { zeroIfConstant } from './constants';
import {
  ewmaCovariance,
  garchCovariance,
  homogeneousCovariance,
  ledoitWolfCovariance,
  sampleCovariance,
} from './estimators';
import type { VarianceRecursion } from './garch';
import type { EstimatorName } from './options';
import { ewma, forecastVolatilities, type VolatilityForecasts } from './volatility';

/** Returns a factor's changes, scaled to the variance of one day. */
export function dailyChanges(history: History, factor: Factor, logChanges: boolean = false): Float64Array {
  const simple = history.changes(factor);
  const changes = logChanges && factor.shockType === 'RELATIVE' ? history.logChanges(factor) : simple;
  return history.periodDays === 1 ? changes : scaled(changes, 1 / Math.sqrt(history.periodDays));
}

export interface FitSettings {
  readonly estimator: EstimatorName;
  readonly decay: number;
  readonly logChanges: boolean;
  /** The fit covers these factors, which by default are all those of the history. */
  readonly factors?: readonly Factor[];
}

/** A fit is what an estimator makes of a window of history. */
export interface Fit {
  readonly covariance: Covariance;
  readonly means: () => Float64Array;
  /** Under EWMA and GARCH, each factor's variance follows one of these. */
  readonly recursions: readonly VarianceRecursion[] | null;
  readonly garch: VolatilityForecasts | null;
  readonly bytes: number;
  /** The fit reads the aligned history in this memory. */
  readonly buffers: readonly ArrayBufferLike[];
}

function fit(history: History, { estimator, decay, logChanges, factors = history.set.factors }: FitSettings): Fit {
  const { periodDays } = history;
  const observed = factors.map((factor) => dailyChanges(history, factor, logChanges));
  const series = observed.map(zeroIfConstant);
  const codes = factors.map(({ code }) => code);
  const garch = estimator === 'GARCH' ? forecastVolatilities(codes, series, estimator, decay) : null;
  const covariance = {
    SAMPLE: () => sampleCovariance(series),
    EWMA: () => ewmaCovariance(series, decay),
    GARCH: () => garchCovariance(series, garch?.paths ?? []),
    LEDOIT_WOLF: () => ledoitWolfCovariance(series),
    HOMOGENEOUS_CORRELATION: () => homogeneousCovariance(series),
  }[estimator]();
  return {
    covariance,
    means: lazy(() => Float64Array.from(observed, (changes) => mean(changes) / Math.sqrt(periodDays))),
    recursions: estimator === 'EWMA' ? factors.map(() => ewma(decay)) : (garch?.recursions ?? null),
    garch,
    // The covariance may come to hold its dense form and a factorisation as well, so its bytes allow for those.
    bytes: 16 * factors.length * (history.count + factors.length),
    buffers: observed.map(({ buffer }) => buffer),
  };
}

const fits = new ByteCache<Fit>(
  ({ bytes }) => bytes,
  ({ buffers }) => buffers,
);

export function cachedFit(history: History, settings: FitSettings): Fit {
  const { estimator, decay, logChanges, factors } = settings;
  const window = [identityOf(history.panel), identityOf(history.set), history.first, history.count, history.periodDays];
  const key = [...window, estimator, decay, logChanges, factors?.map(({ index }) => index)].join(' ');
  return fits.get(key, () => fit(history, settings));
}
