import type { ReferenceCatalog } from '../../declarations/values';
import type { InputName } from '../../checks';
import type { Factor, FactorDefinition, FactorKind } from '../factor';
import type { MarketObjectKind, MarketRequirements } from '../requirements';
import type { BusinessCalendar } from '../time/business-calendar';
import type { Day } from '../time/days';
import type { CurveDefinition } from './curve-definition';
import type { YieldCurve } from './yield-curve';

/** A market object looks up here what it refers to, in order to check it. */
export interface DefinitionLookup extends ReferenceCatalog {
  factorOfKind(input: InputName, code: string, kinds: readonly FactorKind[]): FactorDefinition;
  curve(code: string): CurveDefinition;
}

/** A market object is built from these levels of one day. */
export interface MarketLevels {
  readonly asOf: Day;
  readonly market: { factor(code: string): Factor; calendar(code: string): BusinessCalendar };
  level(factor: Factor): number;
  /** Returns a curve that this object depends on, built on the same levels. */
  curve(code: string): YieldCurve;
}

/** A market object is rebuilt from these levels in a block of scenarios. */
export interface ScenarioLevels {
  levels(factor: Factor): Float64Array;
}

/** A built object is a market object on one day's quotes, such as a yield curve with its zero rates. */
export interface BuiltObject<InScenarios = unknown> {
  rebuild(scenarios: ScenarioLevels): InScenarios;
}

/**
 * A market object is a curve, a surface or a calendar. Loading, the dates of history, the filling of gaps and the guard
 * against deleting what is in use all work through this interface.
 */
export interface MarketObject {
  readonly kind: MarketObjectKind;
  readonly code: string;
  /** Messages call it by this name, such as "the curve USD.GOV". */
  readonly name: string;
  /** The definition is its stored form, which is plain data and can be sent to another thread. */
  readonly definition: object;
  /** It is built from the risk factors with these codes. */
  readonly quotes: readonly string[];
  /** It reads the past values of these factors. They are loaded with it, but no scenario moves them. */
  readonly fixings?: readonly string[];
  /** It needs these other objects and currencies beside its quotes. */
  readonly dependencies: MarketRequirements;
  check(catalog: DefinitionLookup): void;
  /**
   * Estimates one quote from a day's levels of all of them, where NaN marks a missing one. Returns NaN if it cannot.
   */
  interpolateQuote?(place: number, levels: readonly number[]): number;
}

/** Such an object is built anew on the levels of each day. */
export interface QuotedObject<Built extends BuiltObject = BuiltObject> extends MarketObject {
  build(levels: MarketLevels): Built;
}
