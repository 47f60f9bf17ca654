import { Args, ArgsType, Float, Int, ObjectType } from 'type-graphql';
import type { Remote } from '../../compute/remote';
import type { RiskSpec } from '../../compute/specs';
import { DefaultArg, DefaultField, NonNullField, NullableField } from '../../domain/types/fields';
import { DateScalar } from '../../domain/types/scalars';
import type { Day } from '../../engine/market/time/days';
import { INTERVAL_DEFAULTS, type IntervalMethod, type IntervalOptions } from '../../engine/measures/intervals';
import type { RankedScenario } from '../../engine/measures/simulated';
import { computeOutcome } from '../../services/analyses/outcomes';
import { intervalOf } from '../../services/analyses/risk-details';
import type { ComputedRisk } from '../../services/analyses/risks';
import { IntervalMethodEnum } from '../enums';
import { StressResult } from './stress';
import { pageBounds } from '../../engine/measures/breakdown';

@ObjectType({ description: 'One scenario of a simulation.' })
class SimulatedScenario implements RankedScenario {
  @NonNullField(() => Int, "The scenario's number, counted from 1, oldest first.") readonly number: number;
  @NullableField(
    () => DateScalar,
    'The day on which the historical change ended. It is null for a scenario that was drawn at random.',
  )
  readonly date: Day | null;
  @NonNullField(() => Float, "The scenario's loss over the horizon. A loss is positive.") readonly loss: number;
  @NonNullField(() => Float, "The scenario's probability.") readonly weight: number;

  constructor(
    private readonly remote: Remote<RiskSpec>,
    scenario: RankedScenario,
  ) {
    this.number = scenario.number;
    this.date = scenario.date;
    this.loss = scenario.loss;
    this.weight = scenario.weight;
  }

  @NullableField(
    () => StressResult,
    'What moved in this scenario and which positions lost, before P&L is scaled by the square root of time. It is null for P&L vectors.',
  )
  async detail(): Promise<StressResult | null> {
    const { context, spec: risk, affinity } = this.remote;
    if (risk.type === 'vectors') return null;
    return new StressResult(
      await computeOutcome(context, { type: 'simulated', risk, index: this.number - 1 }, { affinity }),
    );
  }
}

@ObjectType({ description: 'One bar of a histogram of P&L. A gain is positive.' })
class Bin {
  @NonNullField(() => Float, "The P&L at the bin's lower edge.") readonly from!: number;
  @NonNullField(() => Float, "The P&L at the bin's upper edge.") readonly to!: number;
  @NonNullField(() => Float, 'The total weight of the scenarios in the bin.') readonly probability!: number;
}

@ObjectType({ description: 'A confidence interval for VaR. A loss is positive.' })
class Interval {
  @NonNullField(() => Float, 'The lower bound of the VaR.') readonly lower!: number;
  @NonNullField(() => Float, 'The upper bound of the VaR.') readonly upper!: number;
  @NonNullField(
    () => Float,
    'The confidence level that the interval reaches. With order statistics, it may be above the `level` asked for.',
  )
  readonly coverage!: number;
  @NullableField(() => Float, 'The standard error of the VaR. It is null with order statistics.')
  readonly standardError!: number | null;
}

@ArgsType()
class IntervalArgs implements IntervalOptions {
  @DefaultField(() => IntervalMethodEnum, 'ORDER_STATISTICS', 'The method of finding the interval.')
  method!: IntervalMethod;
  @DefaultField(() => Float, 0.95, 'The probability that the interval holds the true VaR.') level!: number;
  @DefaultField(() => Int, INTERVAL_DEFAULTS.resamples, 'The number of resamples that BOOTSTRAP draws.')
  resamples!: number;
  @DefaultField(
    () => Int,
    INTERVAL_DEFAULTS.seed,
    "The seed of BOOTSTRAP's random draws. The same seed gives the same digits.",
  )
  seed!: number;
}

@ObjectType({ description: 'The scenarios behind a result.' })
export class Simulation {
  @NonNullField(() => Int, 'The number of scenarios.') readonly scenarioCount: number;
  private readonly remote: Remote<RiskSpec>;

  constructor(
    private readonly risk: ComputedRisk,
    scenarioCount: number,
  ) {
    this.remote = risk.remote;
    this.scenarioCount = scenarioCount;
  }

  @NonNullField(
    () => [Float],
    'The P&L of each scenario over the horizon, in scenario order. A gain is positive. Read it with `weights`.',
  )
  pnl(): Promise<Float64Array> {
    return this.remote.ask('scenarioPnl');
  }

  @NullableField(
    () => [Float],
    'The weight of each scenario under `decay` or importance sampling, in the order of `pnl`. They add up to 1. It is null where all weigh the same.',
  )
  weights(): Promise<Float64Array | null> {
    return this.remote.ask('scenarioWeights');
  }

  @NullableField(
    () => [DateScalar],
    "The day on which each scenario's historical change ended, in the order of `pnl`. It is null for scenarios that were drawn at random or given.",
  )
  dates(): Promise<Int32Array | null> {
    return this.remote.ask('scenarioDates');
  }

  @NonNullField(() => [SimulatedScenario], 'The worst scenarios, largest loss first.')
  async worst(
    @DefaultArg('first', () => Int, 10, 'The number of scenarios to return.') first: number,
    @DefaultArg('skip', () => Int, 0, 'The number of worse scenarios to pass over.') skip: number,
  ): Promise<SimulatedScenario[]> {
    const [from, to] = pageBounds({ first, skip }, this.scenarioCount);
    const scenarios = await this.remote.ask('worstScenarios', to);
    return scenarios.slice(from).map((scenario) => new SimulatedScenario(this.remote, scenario));
  }

  @NonNullField(
    () => [Bin],
    'The distribution of P&L in bins of equal width, from the lowest P&L to the highest. Under importance sampling, the outer bins also take in the P&L that is too unlikely for plain scenarios to reach.',
  )
  histogram(
    @DefaultArg('bins', () => Int, 50, 'The number of bins. P&L that never varies gets only one.') bins: number,
  ): Promise<Bin[]> {
    return this.remote.ask('histogram', bins);
  }

  @NullableField(
    () => Interval,
    'The sampling error of the VaR, for a quantile of scenarios that are not weighted by their age.',
  )
  confidenceInterval(@Args(() => IntervalArgs) args: IntervalArgs): Promise<Interval> {
    return intervalOf(this.risk, args);
  }
}
