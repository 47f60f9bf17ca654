import { Float, Int, ObjectType } from 'type-graphql';
import { NonNullField, NullableField } from '../../domain/types/fields';
import { DateScalar } from '../../domain/types/scalars';
import { isExceeded, type BacktestStatistics, type TrafficLight } from '../../engine/backtest/statistics';
import type { Day } from '../../engine/market/time/days';
import { TrafficLightEnum } from '../enums';
import { Warnings, type Warning } from './common';

@ObjectType({ description: "One day's P&L beside its forecast." })
class BacktestDay {
  @NonNullField(() => DateScalar, 'The day of the P&L.') readonly date!: Day;
  @NonNullField(
    () => Float,
    "The P&L of the holdings of the close before, revalued at this day's levels. A gain is positive.",
  )
  readonly pnl!: number;
  @NonNullField(() => Float, 'The VaR that was forecast for this day at the close before. A loss is positive.')
  readonly valueAtRisk!: number;
  @NullableField(() => Float, 'The ES that was forecast for this day at the close before. A loss is positive.')
  readonly expectedShortfall?: number | null;
  @NonNullField(() => Boolean, 'Whether the loss was strictly above VaR.') readonly exceeded!: boolean;
}

@ObjectType({ description: 'The exceedances in a group of days, and how likely that number is if the model is right.' })
class ExceedanceCount {
  @NonNullField(() => String, 'The name of the group of days, such as ALL or MONDAY.') readonly label!: string;
  @NonNullField(() => Int, 'The number of days in the group.') readonly days!: number;
  @NonNullField(() => Int, 'The number of those days on which the loss was above VaR.') readonly exceedances!: number;
  @NonNullField(() => Float, 'The number of exceedances that a correct model would have on average.')
  readonly expected!: number;
  @NonNullField(() => Float, 'The probability that a correct model has exactly this many exceedances.')
  readonly probabilityExactly!: number;
  @NonNullField(
    () => Float,
    'The probability that a correct model has this many exceedances or fewer. A small one means that VaR is too high.',
  )
  readonly probabilityAtMost!: number;
  @NonNullField(
    () => Float,
    'The probability that a correct model has this many exceedances or more. A small one means that VaR is too low.',
  )
  readonly probabilityAtLeast!: number;
}

@ObjectType({ description: 'A likelihood-ratio test.' })
class StatisticalTest {
  @NonNullField(() => Float, 'The test statistic, which is chi-squared if the model is right.')
  readonly statistic!: number;
  @NonNullField(
    () => Float,
    'The probability of a statistic at least this large if the model is right. A value below 0.05 speaks against the model.',
  )
  readonly pValue!: number;
}

@ObjectType({ description: 'How a run of daily VaR forecasts fared.' })
export class BacktestReport {
  constructor(private readonly statistics: BacktestStatistics) {}

  @NonNullField(() => [BacktestDay], "Each day's P&L and forecast, oldest first.")
  days(): BacktestDay[] {
    return this.statistics.forecasts.map((day) => ({ ...day, exceeded: isExceeded(day) }));
  }

  @NonNullField(() => ExceedanceCount, 'The exceedances among all the days.')
  overall(): ExceedanceCount {
    return this.statistics.overall();
  }

  @NonNullField(
    () => ExceedanceCount,
    'The exceedances among the last 250 days, or among all if there are fewer. They decide `trafficLight` and `addend`.',
  )
  lastYear(): ExceedanceCount {
    return this.statistics.lastYear();
  }

  @NonNullField(() => ExceedanceCount, 'The exceedances among the days that follow an exceedance.')
  dayAfter(): ExceedanceCount {
    return this.statistics.dayAfter();
  }

  @NonNullField(() => ExceedanceCount, 'The exceedances among the days that follow a gain.')
  afterGain(): ExceedanceCount {
    return this.statistics.afterGain();
  }

  @NonNullField(() => ExceedanceCount, 'The exceedances among the days that follow a loss.')
  afterLoss(): ExceedanceCount {
    return this.statistics.afterLoss();
  }

  @NonNullField(() => [ExceedanceCount], 'The exceedances on each weekday that occurs, labelled MONDAY to SUNDAY.')
  byWeekday(): ExceedanceCount[] {
    return this.statistics.byWeekday();
  }

  @NonNullField(
    () => [ExceedanceCount],
    'The exceedances on days with a VaR at or below the median, labelled LOW, and on the other days, labelled HIGH.',
  )
  byRiskLevel(): ExceedanceCount[] {
    return this.statistics.byRiskLevel();
  }

  @NonNullField(() => StatisticalTest, "Kupiec's test of whether the number of exceedances fits the confidence level.")
  kupiec(): StatisticalTest {
    return this.statistics.kupiec();
  }

  @NonNullField(() => StatisticalTest, "Christoffersen's test of whether exceedances follow one another.")
  independence(): StatisticalTest {
    return this.statistics.independence();
  }

  @NonNullField(() => StatisticalTest, "Christoffersen's joint test, which combines `kupiec` and `independence`.")
  conditionalCoverage(): StatisticalTest {
    return this.statistics.conditionalCoverage();
  }

  @NullableField(
    () => Float,
    "Acerbi and Székely's Z2 statistic. A negative value means that the losses beyond VaR were larger or more frequent than foreseen. It is null unless every day has an ES, and every exceedance a positive one.",
  )
  expectedShortfallZ2(): number | null {
    return this.statistics.expectedShortfallZ2();
  }

  @NullableField(
    () => Float,
    'The mean of the loss divided by ES, on the days of exceedance. Above 1, those losses were larger than ES foresaw. It is null without an exceedance, and wherever `expectedShortfallZ2` is.',
  )
  tailLossRatio(): number | null {
    return this.statistics.tailLossRatio();
  }

  @NonNullField(
    () => Float,
    "The sum of the days' P&L. Runs that differ in it were not made on the same holdings and data.",
  )
  totalPnl(): number {
    return this.statistics.totalPnl();
  }

  @NonNullField(() => Float, 'The mean pinball loss, in currency, for ranking models: lower is better.')
  quantileLoss(): number {
    return this.statistics.quantileLoss();
  }

  @NonNullField(
    () => TrafficLightEnum,
    "Basel's traffic light over the last 250 days, or over all the days if there are fewer.",
  )
  trafficLight(): TrafficLight {
    return this.statistics.trafficLight();
  }

  @NullableField(
    () => Float,
    "Basel's plus factor, which is added to the capital multiplier. It is null unless the confidence is 99% and there are at least 250 days.",
  )
  addend(): number | null {
    return this.statistics.addend();
  }

  @Warnings()
  warnings(): Warning[] {
    return this.statistics.warnings();
  }
}
