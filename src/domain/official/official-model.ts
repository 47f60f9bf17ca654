import { Float, ObjectType } from 'type-graphql';
import { Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { OfficialSettings } from '../../engine/capital/official-model';
import type { Day, Period } from '../../engine/market/time/days';
import { RISK_MODEL, type ModelChoice } from '../../engine/models/registry';
import { PERIOD } from '../../engine/stress/scenario-definition';
import { AmountColumn, DayColumn, IntegerColumn, JsonColumn, ModelColumn, TextColumn } from '../types/columns';
import { settingsTypeOf } from '../types/declared';
import { NonNullField, NullableField } from '../types/fields';
import { DateScalar } from '../types/scalars';

@Entity('official_model')
@ObjectType({ description: 'The approved settings with which a portfolio is closed, from a day on.' })
export class OfficialModel implements OfficialSettings {
  @PrimaryGeneratedColumn() id!: number;
  @IntegerColumn() portfolioId!: number;
  @DayColumn() @NonNullField(() => DateScalar, 'The first day to which it applies.') from!: Day;
  @ModelColumn()
  @NullableField(() => settingsTypeOf(RISK_MODEL), 'The risk model. Null stands for historical simulation.')
  model!: ModelChoice | null;
  @JsonColumn()
  @NonNullField(() => settingsTypeOf(PERIOD), 'The period whose moves give the stressed VaR.')
  stressedPeriod!: Period;
  @AmountColumn()
  @NonNullField(() => Float, 'The multiplier that the supervisor has set, before the addend for exceedances.')
  baseMultiplier!: number;
  @TextColumn('nullable') @NullableField(() => String, 'A note, such as who approved it.') comment!: string | null;
}
