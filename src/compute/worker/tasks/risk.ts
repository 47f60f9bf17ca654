import type { Page } from '../../../engine/measures/breakdown';
import type { Contribution, ListedRow, Listing } from '../../../engine/measures/contributions';
import type { Measures, Summary } from '../../../engine/measures/distribution';
import { confidenceInterval, type Interval, type IntervalOptions } from '../../../engine/measures/intervals';
import { SimulatedDistribution, type Bin, type RankedScenario } from '../../../engine/measures/simulated';
import { confidenceWarnings } from '../../../engine/models/confidence-and-horizon';
import { cachedGarchFit, hasGarchFit, type KeyedGarchFit } from '../../../engine/models/covariance/garch-fits';
import { summaryOf, type FactorDecomposition, type MappedValue } from '../../../engine/models/model';
import { distinctWarnings } from '../../../engine/warnings';
import type { GarchSpec, RiskSpec } from '../../specs';
import { analysisOf, garchSeriesFor, riskOf } from '../workspace';

function simulationOf(spec: RiskSpec): SimulatedDistribution {
  const { distribution } = riskOf(spec);
  if (distribution instanceof SimulatedDistribution) return distribution;
  throw new Error('An analytic model has no scenarios.');
}

export const hasGarchFits = (spec: GarchSpec): boolean => garchSeriesFor(spec).every(hasGarchFit);

export function garchPiece(spec: GarchSpec, index: number, count: number): KeyedGarchFit[] {
  return garchSeriesFor(spec)
    .filter((_, i) => i % count === index)
    .map(cachedGarchFit);
}

/** The piece is empty where the model turns out to have no scenarios. */
export function pnlPiece(spec: RiskSpec, index: number, count: number): Float64Array {
  const { distribution } = riskOf(spec);
  return distribution instanceof SimulatedDistribution ? distribution.piece(index, count) : new Float64Array(0);
}

export function riskSummary(spec: RiskSpec): Summary {
  const summary = summaryOf(riskOf(spec));
  const valuation = spec.type === 'vectors' ? [] : analysisOf(spec.analysis).warnings();
  const warnings = distinctWarnings([...confidenceWarnings(spec.confidence), ...valuation, ...summary.warnings]);
  return { ...summary, warnings };
}

/** Rows cross between threads several times faster as one list for each property. */
export type ContributionColumns = { readonly [Name in keyof Contribution]: readonly Contribution[Name][] };

export function contributions(spec: RiskSpec, listing: Listing, page: Page): ContributionColumns {
  const rows = riskOf(spec).attribution.contributions(listing, page);
  const column = <Name extends keyof Contribution>(name: Name): Contribution[Name][] => rows.map((row) => row[name]);
  return {
    key: column('key'),
    kind: column('kind'),
    group: column('group'),
    positionId: column('positionId'),
    marketValue: column('marketValue'),
    componentVar: column('componentVar'),
    componentEs: column('componentEs'),
    marginalVar: column('marginalVar'),
    marginalVarPerUnit: column('marginalVarPerUnit'),
  };
}

export const standalone = (spec: RiskSpec, rows: readonly ListedRow[]): Measures[] =>
  riskOf(spec).attribution.standalone(rows);
export const incrementalVar = (spec: RiskSpec, rows: readonly ListedRow[]): number[] =>
  riskOf(spec).attribution.incrementalVar(rows);
export const undiversifiedVar = (spec: RiskSpec): number => riskOf(spec).attribution.undiversifiedVar();
export const factorModel = (spec: RiskSpec): FactorDecomposition | null => riskOf(spec).factorModel?.() ?? null;
export const mappedValues = (spec: RiskSpec): readonly MappedValue[] | null => riskOf(spec).mappedValues ?? null;
export const scenarioPnl = (spec: RiskSpec): Float64Array => simulationOf(spec).pnl();
export const scenarioWeights = (spec: RiskSpec): Float64Array | null =>
  simulationOf(spec).simulation.weights?.slice() ?? null;
export const scenarioDates = (spec: RiskSpec): Int32Array | null =>
  simulationOf(spec).simulation.dates?.slice() ?? null;
export const worstScenarios = (spec: RiskSpec, first: number): RankedScenario[] => simulationOf(spec).worst(first);
export const histogram = (spec: RiskSpec, bins: number): Bin[] => simulationOf(spec).histogram(bins);
export const interval = (spec: RiskSpec, options: IntervalOptions): Interval =>
  confidenceInterval(simulationOf(spec), options);
