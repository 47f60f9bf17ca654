import { checkAbsent, type Maybe } from '../../checks';
import { FRACTION } from '../../declarations/scalars';
import { enumeration, optional, type ValueOf } from '../../declarations/types';
import { Matrix } from '../../math/matrix';
import { sampleVariance } from '../../math/vector';
import { percentText, warnAbout, warnOfFindings, type Finding, type Warning } from '../../warnings';
import { meanForecast, nextVariance, type VarianceRecursion } from './garch';
import { cachedGarchFit } from './garch-fits';

/** This is RiskMetrics' daily decay. */
export const DEFAULT_DECAY = 0.94;

export const EWMA_DECAY = optional(FRACTION, `It applies to EWMA only, where it defaults to ${DEFAULT_DECAY}.`);

export function checkDecayApplies(estimator: string, decay: Maybe<number>): void {
  if (estimator !== 'EWMA') checkAbsent({ decay }, `to ${estimator}, only to EWMA`);
}

export function ewma(decay: number): VarianceRecursion {
  return { omega: 0, alpha: 1 - decay, beta: decay };
}

/** Returns the volatility forecast before each change, and then that for the next day. The first is the sample's. */
export function volatilityPath(
  changes: Float64Array,
  recursion: VarianceRecursion,
  path: Float64Array = new Float64Array(changes.length + 1),
): Float64Array {
  let variance = sampleVariance(changes);
  for (let i = 0; i < changes.length; i++) {
    path[i] = Math.sqrt(variance);
    variance = nextVariance(recursion, variance, changes[i]);
  }
  path[changes.length] = Math.sqrt(variance);
  return path;
}

/** Returns a row for each series, with each change as it would have been at the volatility after the last. */
export function atLastVolatility(series: readonly Float64Array[], paths: readonly Float64Array[]): Matrix {
  const rescaled = new Matrix(series.length, series.at(0)?.length ?? 0);
  rescaled.allRows().forEach((row, i) => {
    const changes = series[i];
    const path = paths[i];
    const last = path[row.length];
    for (let t = 0; t < row.length; t++) row[t] = path[t] > 0 ? last * (changes[t] / path[t]) : 0;
  });
  return rescaled;
}

export const VOLATILITY_MODEL = enumeration('VolatilityModel', "How a factor's volatility is forecast.", {
  EWMA: 'An exponentially weighted mean of squared changes.',
  GARCH: 'GARCH(1,1), fitted by maximum likelihood.',
});
export type VolatilityModel = ValueOf<typeof VOLATILITY_MODEL>;

/** The lists have an entry for each factor. */
export interface VolatilityForecasts {
  readonly codes: readonly string[];
  readonly recursions: readonly VarianceRecursion[];
  /** Each is a `volatilityPath`. */
  readonly paths: readonly Float64Array[];
  readonly warnings: readonly Warning[];
}

export function forecastVolatilities(
  codes: readonly string[],
  series: readonly Float64Array[],
  model: VolatilityModel,
  decay: number,
): VolatilityForecasts {
  const fits = series.map((changes) =>
    model === 'GARCH' ? cachedGarchFit(changes).fit : { ...ewma(decay), isSound: true },
  );
  const paths = new Matrix(series.length, (series.at(0)?.length ?? 0) + 1);
  const doubtful = codes.filter((_, i) => !fits[i].isSound);
  return {
    codes,
    recursions: fits,
    paths: series.map((changes, i) => volatilityPath(changes, fits[i], paths.row(i))),
    warnings: warnAbout('GARCH_FIT', 'The GARCH fit did not converge to a variance with a long-run level', doubtful),
  };
}

/** A horizon's volatility may be this share away from tomorrow's without a warning. */
const TOLERATED_DRIFT = 0.1;

/** Warns where a model holds tomorrow's volatility for `steps` changes, although its own forecast moves away. */
export function constantVolatilityWarnings(
  { codes, recursions, paths }: VolatilityForecasts,
  steps: number,
): Warning[] {
  if (steps <= 1) return [];
  const findings = codes.flatMap((code, i): Finding[] => {
    const tomorrow = paths[i][paths[i].length - 1];
    const drift =
      tomorrow > 0 ? Math.sqrt(meanForecast(recursions[i], tomorrow ** 2, Math.ceil(steps))) / tomorrow - 1 : 0;
    const text = `${code} (${percentText(Math.abs(drift))} ${drift > 0 ? 'higher' : 'lower'})`;
    return Math.abs(drift) > TOLERATED_DRIFT ? [{ subject: code, text }] : [];
  });
  return warnOfFindings(
    'CONSTANT_VOLATILITY',
    "Tomorrow's volatility is held for the whole horizon, but GARCH forecasts another one over that time for",
    findings,
    'Use Monte Carlo with path: { updateVolatility: true }.',
  );
}
