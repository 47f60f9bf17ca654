import type { Maybe } from '../../engine/checks';
import type { FactorDefinition } from '../../engine/market/factor';
import type { Day } from '../../engine/market/time/days';
import type { PositionRequest, Tag } from '../../engine/portfolio/positions';
import type { TermsChoice } from '../../engine/pricing/instruments/registry';
import type { Warning } from '../../engine/warnings';
import type { ReadColumn } from '../../files/tables/column-roles';

interface SeriesSummary extends Pick<FactorDefinition, 'code' | 'kind' | 'currency' | 'baseCurrency'> {
  readonly count: number;
  readonly from?: Day;
  readonly to?: Day;
  readonly latest?: number;
}

export interface PositionSummary extends Pick<PositionRequest, 'quantity' | 'amount'> {
  readonly key: string;
  readonly instrument: string;
  readonly givenTerms?: Maybe<TermsChoice>;
  readonly tags: readonly Tag[];
  readonly statedValue: number | null;
  readonly marketValue: number | null;
}

export interface ImportReport {
  readonly codes: readonly string[];
  readonly count: number;
  readonly warnings: readonly Warning[];
  readonly columns?: readonly ReadColumn[];
  readonly holdingsDate?: Day | null;
  readonly series?: readonly SeriesSummary[];
  readonly positions?: readonly PositionSummary[];
}
