import { Float, Int, ObjectType, Root } from 'type-graphql';
import { NonNullField, NullableField } from '../../domain/types/fields';
import { DateScalar } from '../../domain/types/scalars';
import { chargeOf, type Capital } from '../../engine/capital/formula';
import type { Day } from '../../engine/market/time/days';
import type { Warning } from '../../engine/warnings';
import { HistorySpan, Warnings } from './common';

@ObjectType({ description: "One day's figures at 99% over 10 days. A loss is positive." })
class CapitalDay {
  @NonNullField(() => DateScalar, 'The day.') readonly date!: Day;
  @NonNullField(() => Float, "The VaR of that day's holdings.") readonly valueAtRisk!: number;
  @NonNullField(() => Float, "The stressed VaR of that day's holdings.") readonly stressedValueAtRisk!: number;
}

@ObjectType({
  description:
    'Market risk capital, in the currency of its analysis or close. VaRs are at 99% over 10 days, and a loss is positive.',
})
export class Basel25Capital implements Capital {
  @NonNullField(
    () => Float,
    'The capital charge: max(VaR, m × average VaR) + max(stressed VaR, m × average stressed VaR), where m is `multiplier`.',
  )
  readonly total!: number;
  @NonNullField(() => Float, 'The VaR of the last of `days`.') readonly valueAtRisk!: number;
  @NonNullField(() => Float, 'The mean VaR of `days`.') readonly averageValueAtRisk!: number;
  @NonNullField(
    () => Float,
    'The stressed VaR of the last of `days`, by historical simulation over the stressed period.',
  )
  readonly stressedValueAtRisk!: number;
  @NonNullField(() => Float, 'The mean stressed VaR of `days`.') readonly averageStressedValueAtRisk!: number;
  @NonNullField(
    () => [CapitalDay],
    'The last 60 days or closes, oldest first, each with its own holdings. Days before the first holdings are left out.',
  )
  readonly days!: readonly CapitalDay[];
  @NonNullField(
    () => HistorySpan,
    "The period that was pinned, or else the 250 days that are worst for the last day's holdings.",
  )
  readonly stressedPeriod!: HistorySpan;
  @NonNullField(
    () => Int,
    'The number of exceedances of the one-day VaR in the last 250 days or closes. A close takes the higher of the counts on hypothetical and on actual P&L.',
  )
  readonly exceedances!: number;
  @NonNullField(() => [DateScalar], 'The days that `exceedances` counts.') readonly exceedanceDates!: readonly Day[];
  @NonNullField(() => [DateScalar], 'The days on which the hypothetical loss was above the one-day VaR.')
  readonly hypotheticalExceedanceDates!: readonly Day[];
  @NullableField(
    () => [DateScalar],
    'The days on which the actual loss was above the one-day VaR. Only a close counts those, so it is null in an analysis, and also where none of the days has actual P&L.',
  )
  readonly actualExceedanceDates!: readonly Day[] | null;
  @NonNullField(() => Float, "The base multiplier, plus Basel's addend for the exceedances.")
  readonly multiplier!: number;
  @Warnings() readonly warnings!: readonly Warning[];

  @NonNullField(() => Float, 'The part of `total` that is charged for VaR.')
  valueAtRiskCharge(@Root() { valueAtRisk, averageValueAtRisk, multiplier }: Capital): number {
    return chargeOf(valueAtRisk, averageValueAtRisk, multiplier);
  }

  @NonNullField(() => Float, 'The part of `total` that is charged for stressed VaR.')
  stressedValueAtRiskCharge(@Root() { stressedValueAtRisk, averageStressedValueAtRisk, multiplier }: Capital): number {
    return chargeOf(stressedValueAtRisk, averageStressedValueAtRisk, multiplier);
  }
}
