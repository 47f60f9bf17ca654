import { isGiven, type Maybe } from '../../checks';
import { badInput, insufficientData } from '../../errors';
import type { Factor } from '../../market/factor';
import type { MarketRequirements } from '../../market/requirements';
import type { History } from '../../market/series/history';
import type { HistoryOptions } from '../../market/series/history-options';
import { denseCovariance, fromCorrelations, volatilitiesOf, type Covariance } from '../../math/covariance';
import { Matrix } from '../../math/matrix';
import { scaled } from '../../math/vector';
import type { HistorySource } from '../../portfolio/analysis';
import { listed, warning, type Warning } from '../../warnings';
import { zeroIfConstant } from './constants';
import { cachedFit, dailyChanges } from './fit';
import type { VarianceRecursion } from './garch';
import { indefiniteWarnings, readGiven, type GivenCovariance } from './given';
import { covarianceSettings, type CovarianceOptions } from './options';
import { shrinkageWarnings, shrinks } from './shrinkage-warnings';
import { constantVolatilityWarnings, DEFAULT_DECAY } from './volatility';

/** A model says with this request which covariance it needs. */
export interface CovarianceRequest {
  /** The covariance covers these factors, which by default are all those of the source. */
  readonly factors?: readonly Factor[];
  /** The model names these factors beyond the source's. */
  readonly extraRequirements?: MarketRequirements;
  /** If this is set, RELATIVE factors are measured by their log changes. */
  readonly logChanges?: boolean;
  /** If this is set, given zero-coupon returns are not turned into changes of the quotes. */
  readonly keepReturns?: boolean;
  /** The model holds the covariance constant for this many days. */
  readonly horizonDays?: number;
}

export interface CovarianceEstimate {
  readonly factors: readonly Factor[];
  /** The covariance is that of one day's changes. */
  readonly covariance: Covariance;
  /** The means are those of one day's changes, and are null without `includeMean`. */
  readonly means: Float64Array | null;
  /** Under EWMA and GARCH, each factor's variance follows one of these. */
  readonly recursions: readonly VarianceRecursion[] | null;
  /** The history is null where the figures were given. */
  readonly history: History | null;
  /** The given figures leave out these factors. */
  readonly missing: ReadonlySet<Factor>;
  readonly warnings: readonly Warning[];
}

/** Refuses a given covariance that leaves out a factor which is used. */
export function checkCovered({ missing }: CovarianceEstimate, used: () => Iterable<Factor>): void {
  const lacking = missing.size > 0 ? [...new Set(used())].filter((factor) => missing.has(factor)) : [];
  if (lacking.length === 0) return;
  throw badInput(
    `The given covariance lacks ${listed(lacking.map(({ code }) => code))}, which this needs. Add to riskFactors.`,
    'riskFactors',
  );
}

/** With fewer changes than this, a normal sample's volatility is uncertain by more than a quarter, at 95%. */
const FEW_CHANGES = 30;

/** A caller who chose the window knows how short it is. */
function fewChangesWarnings(count: number, { window, from }: HistoryOptions): Warning[] {
  const message = `The covariance rests on only ${count} changes, so it is very uncertain. Load more history.`;
  return count < FEW_CHANGES && !isGiven(window) && !isGiven(from) ? [warning('SHORT_HISTORY', message)] : [];
}

function estimateFromHistory(
  source: HistorySource,
  options: CovarianceOptions,
  request: CovarianceRequest,
): CovarianceEstimate {
  const estimator = options.estimator ?? 'SAMPLE';
  const decay = options.decay ?? DEFAULT_DECAY;
  const history = source.history(options.history ?? {}, request.extraRequirements);
  if (history.count < 2)
    throw insufficientData(`A covariance needs at least 2 changes, but the window has ${history.count}.`, 'window');
  const { factors = history.set.factors, logChanges = false, horizonDays = 1 } = request;
  const settings = { estimator, decay, logChanges, factors: request.factors };
  const { covariance, means, recursions, garch } = cachedFit(history, settings);
  const sample = (): Covariance => cachedFit(history, { ...settings, estimator: 'SAMPLE' }).covariance;
  const deltas = (): Float64Array | null =>
    factors === source.set.factors ? (source.valuation?.().coefficients(1) ?? null) : null;
  return {
    factors,
    covariance,
    means: options.includeMean ? means() : null,
    recursions,
    history,
    missing: new Set(),
    warnings: [
      ...history.warnings(recursions ? { decay, isStandardised: garch !== null } : {}),
      ...fewChangesWarnings(history.count, options.history ?? {}),
      ...(garch ? [...garch.warnings, ...constantVolatilityWarnings(garch, horizonDays / history.periodDays)] : []),
      ...(shrinks(estimator)
        ? shrinkageWarnings({ estimator, factors, shrunk: covariance, sample, deltas: deltas() })
        : []),
    ],
  };
}

function estimateFromGiven(
  source: HistorySource,
  given: GivenCovariance,
  request: CovarianceRequest,
): CovarianceEstimate {
  const {
    factors = (request.extraRequirements ? source.set.and(request.extraRequirements) : source.set).factors,
    keepReturns = false,
  } = request;
  const { matrix, ...rest } = readGiven(given, factors, source, keepReturns);
  return { factors, covariance: denseCovariance(matrix), recursions: null, history: null, ...rest };
}

function withStress(
  unstressed: CovarianceEstimate,
  multiplier: number,
  correlation: Maybe<number>,
): CovarianceEstimate {
  if (multiplier === 1 && !isGiven(correlation)) return unstressed;
  const recursions = unstressed.recursions?.map((each) => ({ ...each, omega: each.omega * multiplier ** 2 })) ?? null;
  const estimate = { ...unstressed, recursions };
  const { covariance } = estimate;
  const { size } = covariance;
  if (!isGiven(correlation)) {
    return {
      ...estimate,
      covariance: denseCovariance(new Matrix(size, size, scaled(covariance.dense().data, multiplier ** 2))),
    };
  }
  const moving = covariance.variances.filter((variance) => variance > 0).length;
  return {
    ...estimate,
    covariance: denseCovariance(fromCorrelations(scaled(volatilitiesOf(covariance), multiplier), () => correlation)),
    warnings: [...estimate.warnings, ...indefiniteWarnings(1 + (moving - 1) * correlation, 'correlation')],
  };
}

export function estimateCovariance(
  source: HistorySource,
  choice: Maybe<CovarianceOptions>,
  request: CovarianceRequest = {},
): CovarianceEstimate {
  const options = covarianceSettings(choice);
  const { given, volatilityMultiplier, correlation } = options;
  const estimate = given ? estimateFromGiven(source, given, request) : estimateFromHistory(source, options, request);
  return withStress(estimate, volatilityMultiplier, correlation);
}

/** Returns the changes that `estimateCovariance` fits GARCH to, of which there are none under any other estimator. */
export function garchSeriesOf(
  source: HistorySource,
  choice: Maybe<CovarianceOptions>,
  logChanges: boolean = false,
): Float64Array[] {
  const options = covarianceSettings(choice);
  if (options.estimator !== 'GARCH') return [];
  const history = source.history(options.history ?? {});
  return history.set.factors.map((factor) => zeroIfConstant(dailyChanges(history, factor, logChanges)));
}
