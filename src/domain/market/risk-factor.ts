import { Int, ObjectType } from 'type-graphql';
import { Entity, PrimaryColumn } from 'typeorm';
import type { FactorDefinition, FactorKind, ShockType } from '../../engine/market/factor';
import type { Day } from '../../engine/market/time/days';
import { ByCode } from '../types/by-code';
import { AmountColumn, BytesColumn, DayColumn, IdColumn, IntegerColumn, TextColumn } from '../types/columns';
import { RiskFactorKindEnum, ShockTypeEnum } from '../types/enums';
import { NonNullField, NullableField } from '../types/fields';
import { CurrencyScalar } from '../types/scalars';
import { Calendar } from './calendar';

@Entity('risk_factor')
@ObjectType({ description: 'A market variable, with its history.' })
export class RiskFactor implements FactorDefinition {
  @IdColumn() id!: number;
  @TextColumn() @NonNullField(() => String, 'The code that names the factor in inputs and files.') code!: string;
  @TextColumn('nullable') @NullableField(() => String, "The factor's display name.") name!: string | null;
  @TextColumn()
  @NonNullField(() => RiskFactorKindEnum, 'The kind of market variable, such as a price or an interest rate.')
  kind!: FactorKind;
  @TextColumn('nullable') @NullableField(() => CurrencyScalar, 'The currency that the factor is quoted in.') currency!:
    string | null;
  @TextColumn('nullable')
  @NullableField(() => CurrencyScalar, 'The currency that an FX_RATE prices: EUR in EURUSD.')
  baseCurrency!: string | null;
  @TextColumn() @NonNullField(() => ShockTypeEnum, "How the factor's changes are measured.") shockType!: ShockType;
  @TextColumn('nullable')
  @ByCode('riskFactor')
  @NullableField(() => RiskFactor, 'The factor whose changes stand in where this one has no history.')
  proxy!: string | null;
  @TextColumn('nullable')
  @ByCode('calendar')
  @NullableField(() => Calendar, "Its market's calendar, on whose holidays it is not missing.")
  calendar!: string | null;
  // The next three columns sum up the observations, so that a list of factors need not read them.
  @IntegerColumn() @NonNullField(() => Int, 'The number of days with a value.') observationCount!: number;
  @DayColumn('nullable') latestDay!: Day | null;
  @AmountColumn('nullable') latestValue!: number | null;
  /** Each write to the observations renews this random text, which the caches know the series by. */
  @TextColumn() seriesStamp!: string;
}

export type SeriesSummary = Pick<RiskFactor, 'observationCount' | 'latestDay' | 'latestValue'>;

/** A chunk holds one year of a factor's observations, packed as `store/market/series-codec.ts` describes. */
@Entity('series_chunk')
export class SeriesChunk {
  @PrimaryColumn('integer') riskFactorId!: number;
  @PrimaryColumn('integer') year!: number;
  @BytesColumn() data!: Buffer;
}
