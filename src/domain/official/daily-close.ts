import { Float, ObjectType } from 'type-graphql';
import { Entity } from 'typeorm';
import type { ClosedDay } from '../../engine/capital/closes';
import type { Capital } from '../../engine/capital/formula';
import type { OfficialSettings } from '../../engine/capital/official-model';
import { withDefaults } from '../../engine/declarations/defaults';
import type { Day } from '../../engine/market/time/days';
import { RISK_MODEL } from '../../engine/models/registry';
import { AmountColumn, DayColumn, IdColumn, IntegerColumn, JsonColumn, UpdatedJsonColumn } from '../types/columns';
import { NonNullField, NullableField } from '../types/fields';
import { DateScalar } from '../types/scalars';
import { OfficialModel } from './official-model';

@Entity('daily_close')
@ObjectType({
  description: "A portfolio's official figures for one day, frozen. Later models and corrections do not change them.",
})
export class DailyClose implements ClosedDay {
  @IdColumn() id!: number;
  @IntegerColumn() portfolioId!: number;
  @DayColumn() @NonNullField(() => DateScalar, 'The day that was closed.') asOf!: Day;
  @IntegerColumn() reportId!: number;
  /** The close read the data of this revision, so the next close finds the same holdings there. */
  @IntegerColumn() revision!: number;
  @UpdatedJsonColumn(({ model, ...rest }: OfficialSettings) => ({
    ...rest,
    model: model && withDefaults(RISK_MODEL, model),
  }))
  @NonNullField(() => OfficialModel, 'The official model, as it was when the day was closed.')
  officialModel!: OfficialSettings;
  @AmountColumn() oneDayVar!: number;
  @AmountColumn() tenDayVar!: number;
  @AmountColumn() stressedVar!: number;
  @AmountColumn('nullable')
  @NullableField(
    () => Float,
    "The P&L of the holdings of the close before, at this day's levels. A gain is positive. It is null for the first close.",
  )
  hypotheticalPnl!: number | null;
  @JsonColumn() missedDays!: readonly Day[];
  @JsonColumn() capital!: Capital;
}
