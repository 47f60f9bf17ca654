import type { Maybe } from '../checks';
import type { InputOf, RecordType, ValueOf } from '../declarations/types';
import type { HistoryOptions } from '../market/series/history-options';
import { DayWeights } from '../market/series/unchanged-levels';
import type { LossDistribution, Measures, Summary } from '../measures/distribution';
import type { Outcome } from '../measures/outcome';
import type { QuantileRule } from '../measures/quantile';
import type { Analysis } from '../portfolio/analysis';
import type { Warning } from '../warnings';
import type { HorizonMethod } from './simulated/horizons';
import type { WorkEstimate, WorkSize } from './work';

/** Every model answers this request. */
export interface RiskRequest {
  readonly analysis: Analysis;
  readonly confidence: number;
  readonly horizonDays: number;
  /** With time decay, the instruments age over the horizon. */
  readonly timeDecay: boolean;
}

/** Rate mapping places this present value at one vertex of a curve. */
export interface MappedValue {
  readonly curve: string;
  readonly tenor: string;
  readonly presentValue: number;
}

export interface FactorDecomposition {
  readonly exposures: readonly { readonly factor: string; readonly exposure: number; readonly beta: number | null }[];
  readonly loadings: readonly {
    readonly riskFactor: string;
    readonly alpha: number | null;
    readonly betas: readonly number[];
    readonly specificVolatility: number;
    readonly rSquared: number | null;
  }[];
  readonly systematicVolatility: number;
  readonly specificVolatility: number;
}

/** A model returns its distribution, with whatever only that model can tell. */
export interface ModelResult {
  readonly distribution: LossDistribution;
  /** A simulation can show one of its scenarios in detail. */
  readonly outcome?: (scenario: number) => Outcome;
  /** These warnings come on top of the distribution's. */
  readonly warnings?: readonly Warning[];
  readonly mappedValues?: readonly MappedValue[];
  readonly factorModel?: () => FactorDecomposition;
}

/**
 * This describes a model whose figures follow from the total P&L on each day of its window, so that it can be rolled.
 * Its estimator must raise every warning and refusal that does not come from the history or the valuation.
 */
export interface RolledSettings {
  readonly window: number;
  readonly revaluation: 'FULL' | 'DELTA';
  /** If this is set, each factor's changes are first scaled to tomorrow's volatility, by an EWMA with this decay. */
  readonly scalingDecay?: number;
  readonly dayWeights: DayWeights;
  /**
   * If the figures are no more than this quantile of unscaled and equally weighted P&L, only the tails are worked out.
   */
  readonly plainQuantile?: QuantileRule;
  estimator(confidence: number): (pnl: Float64Array) => Measures & { readonly warnings: readonly Warning[] };
}

export interface StressedSettings {
  readonly quantile: QuantileRule;
  readonly horizon: HorizonMethod;
}

/** This is all that the rest of the program knows about a model. Nothing outside its file tests for its name. */
export interface RiskModel<Declared extends RecordType, Options = ValueOf<Declared>> {
  /** The declaration gives the model its GraphQL types, its defaults, its checks and its market requirements. */
  readonly options: Declared;
  /** Returns the option that says which past days it reads. */
  historyOf(options: Options): Maybe<HistoryOptions>;
  /** Returns the options with other past days. Options that read no history come back as they are. */
  withHistory(options: Options, history: HistoryOptions): InputOf<Declared>;
  /** Returns how much each past day weighs of the next, if the days do not all count alike. */
  ageDecay?(options: Options): Maybe<number>;
  /** Returns the factors that it reads beside those of the holdings, whose dates then join the calendar. */
  explanatoryFactors(options: Options): readonly string[];
  estimatedWork(options: Options, size: WorkSize): WorkEstimate;
  /** Returns the changes that it will fit GARCH to, so that several threads can fit them beforehand. */
  garchSeries?(options: Options, analysis: Analysis): readonly Float64Array[];
  /** A model can offer the fast path of a backtest, for the options that `RolledSettings` can describe. */
  rolledSettings?(options: Options): RolledSettings | null;
  /** Says whether these options replay each past day as it was, so that an instrument that is priced elsewhere can join. */
  takesSuppliedPnl?(options: Options): boolean;
  /** A model that is historical simulation returns the settings that stressed VaR takes over from it. */
  stressedSettings?(options: Options): StressedSettings;
  build(options: Options, request: RiskRequest): ModelResult;
}

/** Returns the days by which the instruments age. */
export function elapsedDays({ timeDecay, horizonDays }: RiskRequest): number {
  return timeDecay ? horizonDays : 0;
}

/** Returns the figures, with the model's warnings and then the distribution's. */
export function summaryOf({ distribution, warnings = [] }: ModelResult): Summary {
  const summary = distribution.summary();
  return { ...summary, warnings: [...warnings, ...summary.warnings] };
}

export function withWarnings(result: ModelResult, warnings: readonly Warning[]): ModelResult {
  return { ...result, warnings: [...warnings, ...(result.warnings ?? [])] };
}
