import { Maybe, isGiven, checkAbsent } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { FactorKind } from '../../engine/market/factor';
import { CurveQuote } from '../../engine/market/objects/curve-definition';
import { ReadingOptions } from '../tables/read-table';

export interface MarketColumns {
  readonly date?: Maybe<string>;
  readonly code?: Maybe<string>;
  readonly values?: Maybe<readonly string[]>;
}

export interface MarketFileOptions extends ReadingOptions {
  readonly kind?: Maybe<FactorKind>;
  readonly currency?: Maybe<string>;
  readonly code?: Maybe<string>;
  readonly curve?: Maybe<string>;
  readonly curveQuote?: Maybe<CurveQuote>;
  readonly percent?: Maybe<boolean>;
  readonly basisPoints?: Maybe<boolean>;
  readonly columns?: Maybe<MarketColumns>;
}

/** Refuses options that do not go together, whatever the file holds. */
export function checkMarketOptions({
  code,
  curve,
  curveQuote,
  percent,
  basisPoints,
  columns,
}: MarketFileOptions): void {
  if (isGiven(curve)) checkAbsent({ code }, 'with curve');
  else checkAbsent({ curveQuote }, 'without curve');
  if (basisPoints) checkAbsent({ percent }, 'with basisPoints');
  if (columns?.values?.length === 0) throw badInput('columns has no values. Name at least one column.', 'columns');
}
