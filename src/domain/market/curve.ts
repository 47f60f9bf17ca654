import { ObjectType } from 'type-graphql';
import { Entity } from 'typeorm';
import type {
  CurveDefinition,
  CurveQuote,
  ParSwapTerms,
  RateIndexDefinition,
} from '../../engine/market/objects/curve-definition';
import type { PlainDayCount } from '../../engine/market/time/day-count';
import { RiskFactor } from './risk-factor';
import { ByCode } from '../types/by-code';
import { IdColumn, JsonColumn, TextColumn } from '../types/columns';
import { CurveQuoteEnum, DayCountEnum } from '../types/enums';
import { NonNullField } from '../types/fields';
import { CurrencyScalar } from '../types/scalars';

@ObjectType({ description: 'One quoted rate of a curve.' })
export class CurveNode {
  @NonNullField(() => String, "The node's time to maturity, such as 6W, 3M or 10Y.") tenor!: string;
  @ByCode('riskFactor')
  @NonNullField(() => RiskFactor, 'The risk factor that holds the rate at this tenor.')
  riskFactor!: string;
}

@Entity('curve')
@ObjectType({ description: 'A yield curve, built from a rate at each tenor.' })
export class Curve implements CurveDefinition {
  @IdColumn() id!: number;
  @TextColumn() @NonNullField(() => String, 'The code that names the curve in inputs and files.') code!: string;
  @TextColumn()
  @NonNullField(() => CurrencyScalar, 'The currency of the payments that the curve discounts.')
  currency!: string;
  @TextColumn() @NonNullField(() => CurveQuoteEnum, 'The kind of rate that the nodes quote.') quote!: CurveQuote;
  @TextColumn()
  @NonNullField(() => DayCountEnum, 'The day count that turns dates into years.')
  dayCount!: PlainDayCount;
  @JsonColumn() @NonNullField(() => [CurveNode], "The curve's nodes, shortest tenor first.") nodes!: CurveNode[];
  @JsonColumn('nullable') index!: RateIndexDefinition | null;
  @JsonColumn('nullable') swaps!: ParSwapTerms | null;
}
