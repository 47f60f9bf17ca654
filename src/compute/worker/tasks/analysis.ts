import type { MarketRequirements } from '../../../engine/market/requirements';
import type { Day } from '../../../engine/market/time/days';
import { pageBounds, type Page } from '../../../engine/measures/breakdown';
import { bondDurationOf } from '../../../engine/portfolio/bond-duration';
import { cashFlowsOf, type CashFlow } from '../../../engine/portfolio/cash-flows';
import { grossMarketValue as grossOf } from '../../../engine/portfolio/gross-value';
import { LATEST } from '../../../engine/portfolio/holdings-history';
import { missingData as missingDataOf, type MissingFactor } from '../../../engine/portfolio/missing-data';
import type { Exposure } from '../../../engine/portfolio/valuation';
import type { BondDurations } from '../../../engine/pricing/pricer';
import { distinctWarnings, type Warning } from '../../../engine/warnings';
import type { AnalysisSpec } from '../../specs';
import { marketOf } from '../unpacked-data';
import { holdingsOn } from '../unpacked-holdings';
import { analysisOf } from '../workspace';

export interface HoldingRow {
  readonly key: string;
  readonly positionId: number | null;
  readonly quantity: number;
  readonly marketValue: number;
}

export const asOf = (spec: AnalysisSpec): Day => analysisOf(spec).asOf;
export const holdingsDate = (spec: AnalysisSpec): Day | null => analysisOf(spec).whole.date;
export const holdingCount = (spec: AnalysisSpec): number => analysisOf(spec).held.positions.length;
export const tagNames = (spec: AnalysisSpec): string[] =>
  [...new Set(analysisOf(spec).held.positions.flatMap(({ tags }) => tags.map(({ name }) => name)))].sort();
export const marketValue = (spec: AnalysisSpec): number => analysisOf(spec).valuation().marketValue;
export const grossMarketValue = (spec: AnalysisSpec): number => grossOf(analysisOf(spec).valuation());
export const exposures = (spec: AnalysisSpec): Exposure[] => analysisOf(spec).valuation().exposures();
export const bondDuration = (spec: AnalysisSpec): BondDurations | null => bondDurationOf(analysisOf(spec).valuation());
export const analysisWarnings = (spec: AnalysisSpec): Warning[] => distinctWarnings(analysisOf(spec).warnings());

export function holdings(spec: AnalysisSpec, page: Page): HoldingRow[] {
  const valuation = analysisOf(spec).valuation();
  const [from, to] = pageBounds(page, valuation.quantities.length);
  return Array.from(valuation.quantities.subarray(from, to), (quantity, k) => ({
    key: valuation.key(from + k),
    positionId: valuation.positionId(from + k),
    quantity,
    marketValue: valuation.marketValues[from + k],
  }));
}

export function cashFlows(spec: AnalysisSpec, page: Page): CashFlow[] {
  const flows = cashFlowsOf(analysisOf(spec).valuation());
  return flows.slice(...pageBounds(page, flows.length));
}

/** This needs no date of the analysis's own, and so works also where a factor has no observations at all. */
export function missingData(
  { book, asOf }: AnalysisSpec,
  further: MarketRequirements,
  date: Day | null,
): MissingFactor[] {
  const termsDay = date ?? asOf ?? marketOf(book.market).latestDay ?? LATEST;
  return missingDataOf(holdingsOn(book, book.from, termsDay).held, further, date);
}
