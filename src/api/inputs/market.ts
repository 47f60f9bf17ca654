import { Float, InputType } from 'type-graphql';
import { EX_DATE, SPLIT_RATIO } from '../../domain/books/split';
import { MARK_UNITS } from '../../domain/market/mark';
import { inputTypeOf } from '../../domain/types/declared';
import { CurveQuoteEnum, DayCountEnum, RiskFactorKindEnum, ShockTypeEnum } from '../../domain/types/enums';
import { NonNullField, NullableField } from '../../domain/types/fields';
import { CurrencyScalar, DateScalar } from '../../domain/types/scalars';
import type { FactorKind, ShockType } from '../../engine/market/factor';
import { PAR_SWAP, RATE_INDEX, type CurveQuote } from '../../engine/market/objects/curve-definition';
import { SURFACE_NODE, type SurfaceDefinition, type SurfaceNode } from '../../engine/market/objects/surface';
import type { DayCount } from '../../engine/market/time/day-count';
import type { Day } from '../../engine/market/time/days';
import type { SplitChange } from '../../store/books/split-changes';
import type { CurveChange } from '../../store/market/curves';
import type { MarkRow } from '../../store/market/marks';
import type { FactorChange } from '../../store/market/risk-factors';

@InputType({ description: 'A value on one day.' })
export class ObservationInput {
  @NonNullField(() => DateScalar, 'The day of the close.') date!: Day;
  @NonNullField(() => Float, 'The value. Rates, volatilities and returns are decimals: 0.05 is 5%.')
  value!: number;
}

@InputType({ description: 'New observations of a stored factor.' })
export class SeriesInput {
  @NonNullField(() => String, "The factor's code.") riskFactor!: string;
  @NonNullField(() => [ObservationInput], 'The observations to store, in any order.') observations!: ObservationInput[];
}

@InputType({ description: 'A market variable, with any history.' })
export class RiskFactorInput implements FactorChange {
  @NonNullField(() => String, 'The code that names the factor in inputs and files.') code!: string;
  @NonNullField(() => RiskFactorKindEnum, 'The kind of market variable, such as a price or an interest rate.')
  kind!: FactorKind;
  @NullableField(() => String, "The factor's display name.") name?: string | null;
  @NullableField(() => CurrencyScalar, 'The currency that the factor is quoted in. A PRICE and an FX_RATE need one.')
  currency?: string | null;
  @NullableField(() => CurrencyScalar, 'The currency that an FX_RATE prices: EUR in EURUSD.') baseCurrency?:
    string | null;
  @NullableField(
    () => ShockTypeEnum,
    "How the factor's changes are measured. It defaults to ABSOLUTE for rates and spreads, and to RELATIVE otherwise.",
  )
  shockType?: ShockType | null;
  @NullableField(() => String, 'The code of a factor whose changes stand in where this one has no history.') proxy?:
    string | null;
  @NullableField(() => String, "The code of its market's calendar, on whose holidays it is not missing.")
  calendar?: string | null;
  @NullableField(
    () => [ObservationInput],
    "The factor's history, which is merged by date into the observations already stored.",
  )
  observations?: ObservationInput[] | null;
}

@InputType({ description: 'One quoted rate of a curve.' })
class CurveNodeInput {
  @NonNullField(() => String, "The node's time to maturity, such as 6W, 3M or 10Y.") tenor!: string;
  @NonNullField(() => String, 'The code of the INTEREST_RATE factor that holds the rate at this tenor.')
  riskFactor!: string;
}

const RateIndexInput = inputTypeOf(RATE_INDEX);
const ParSwapInput = inputTypeOf(PAR_SWAP);

@InputType({ description: 'A yield curve.' })
export class CurveInput implements CurveChange {
  @NonNullField(() => String, 'The code that names the curve in inputs and files.') code!: string;
  @NonNullField(() => CurrencyScalar, 'The currency of the payments that the curve discounts.') currency!: string;
  @NonNullField(() => CurveQuoteEnum, 'The kind of rate that the nodes quote.') quote!: CurveQuote;
  @NullableField(
    () => DayCountEnum,
    'The day count that turns dates into years. A new curve defaults to ACT_365_FIXED. ACT_ACT_ICMA is refused, as it needs coupons.',
  )
  dayCount?: DayCount | null;
  @NonNullField(() => [CurveNodeInput], "The curve's nodes, in any order.") nodes!: CurveNodeInput[];
  @NullableField(() => RateIndexInput, 'The floating rate that the curve projects. PAR_SWAP needs one.')
  index?: CurveChange['index'];
  @NullableField(() => ParSwapInput, 'With PAR_SWAP: the terms of the quoted swaps.') swaps?: CurveChange['swaps'];
}

const SurfaceNodeInput = inputTypeOf(SURFACE_NODE);

@InputType({ description: 'A surface of implied volatilities.' })
export class SurfaceInput implements SurfaceDefinition {
  @NonNullField(() => String, 'The code that names the surface in inputs and files.') code!: string;
  @NonNullField(() => [SurfaceNodeInput], 'A full grid, with a node for every expiry and moneyness, in any order.')
  nodes!: SurfaceNode[];
}

@InputType({
  description:
    "An instrument's price on one day. An asset, cash or a future takes none, as their prices are risk factors, and nor does what is priced elsewhere.",
})
export class MarkInput implements MarkRow {
  @NonNullField(() => String, 'The code of a saved instrument.') instrument!: string;
  @NonNullField(() => DateScalar, 'The day of the close.') date!: Day;
  @NonNullField(() => Float, `The price, in the shares of its date. ${MARK_UNITS}`) price!: number;
}

@InputType({ description: 'A split of a stock, or a reverse split.' })
export class SplitInput implements SplitChange {
  @NonNullField(() => String, 'The code of the PRICE factor.') riskFactor!: string;
  @NonNullField(() => DateScalar, EX_DATE) exDate!: Day;
  @NonNullField(() => Float, SPLIT_RATIO) ratio!: number;
  @NonNullField(
    () => Boolean,
    'Whether the stored prices before `exDate` are in new shares already, apart from this split. If not, they are divided by the ratio.',
  )
  pricesAdjusted!: boolean;
}
