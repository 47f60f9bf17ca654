import { Float, ObjectType } from 'type-graphql';
import { LimitMeasureEnum } from '../../domain/limit';
import { Report, type FrozenLimit } from '../../domain/report';
import { NonNullField, NullableField } from '../../domain/types/fields';
import { CurrencyScalar } from '../../domain/types/scalars';
import type { LimitMeasure } from '../../engine/limits/registry';

@ObjectType({ description: 'A limit and its usage, as they were when a report was frozen.' })
export class ReportedLimit implements FrozenLimit {
  @NonNullField(() => String, "The code of the limit's portfolio.") readonly portfolio!: string;
  @NonNullField(() => String, "The limit's code.") readonly code!: string;
  @NonNullField(() => LimitMeasureEnum, 'The figure that the limit capped.') readonly measure!: LimitMeasure;
  @NonNullField(() => CurrencyScalar, 'The currency of `maximum` and `value`.') readonly currency!: string;
  @NonNullField(() => Float, 'The highest value that the limit allowed on the day. A loss is positive.')
  readonly maximum!: number;
  @NullableField(
    () => Float,
    'The measured value of the capped figure. A loss is positive. It is null if there is an `error`.',
  )
  readonly value!: number | null;
  @NullableField(() => Float, 'The value divided by the maximum: 0.8 is 80%. It is null if there is an `error`.')
  readonly utilization!: number | null;
  @NullableField(() => Boolean, 'Whether the value was above the maximum. It is null if there is an `error`.')
  readonly breached!: boolean | null;
  @NullableField(
    () => Boolean,
    "Whether the utilization was at or above the limit's `warnAt`, without a breach. It is null if there is an `error`, or if the report is older than warning levels.",
  )
  readonly near?: boolean | null;
  @NullableField(() => String, 'The reason why the limit could not be measured, or null if it was measured.')
  readonly error!: string | null;
}

@ObjectType({
  description: 'Why VaR moved between two reports. A rise is positive, and the four parts add up to the total.',
})
export class VarChange {
  @NonNullField(() => Report, 'The earlier report.') readonly from!: Report;
  @NonNullField(() => Float, "The later report's VaR, less the earlier one's.") readonly total!: number;
  @NonNullField(
    () => Float,
    'The first part of the change, from valuing the earlier holdings at the later levels and date, with the earlier window of history.',
  )
  readonly marketLevels!: number;
  @NonNullField(() => Float, 'The second part of the change, from then moving the window of history to the later date.')
  readonly historyWindow!: number;
  @NonNullField(
    () => Float,
    'The third part of the change, from then replacing the earlier holdings with the later ones.',
  )
  readonly trades!: number;
  @NonNullField(
    () => Float,
    "The rest of the change. The other parts are computed on today's data, so this is zero unless the data was corrected after either report was frozen.",
  )
  readonly corrections!: number;
}
