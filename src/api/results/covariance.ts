import { Float, Int, ObjectType } from 'type-graphql';
import type { Remote } from '../../compute/remote';
import type { CovarianceSpec } from '../../compute/specs';
import { RiskFactor } from '../../domain/market/risk-factor';
import { ByCode } from '../../domain/types/by-code';
import { NonNullField, NullableArg, NullableField, RequiredArg } from '../../domain/types/fields';
import { pageBounds } from '../../engine/measures/breakdown';
import type { PrincipalComponent as ComponentSummary } from '../../engine/models/covariance/report';
import type { ComputedCovariance } from '../../services/analyses/covariances';
import { Observation, Warnings, type Warning } from './common';

@ObjectType({ description: 'A study of how some factors move together.' })
abstract class FactorStudy {
  @ByCode('riskFactor')
  @NonNullField(() => [RiskFactor], 'The risk factors, in the order that every list and matrix of this result follows.')
  readonly riskFactors: readonly string[];
  @Warnings() readonly warnings: readonly Warning[];

  protected readonly remote: Remote<CovarianceSpec>;

  constructor(protected readonly computed: ComputedCovariance) {
    const { remote, summary } = computed;
    this.remote = remote;
    this.riskFactors = summary.riskFactors;
    this.warnings = summary.warnings;
  }
}

@ObjectType({ description: "Tomorrow's variance is omega + alpha × today's change² + beta × today's variance." })
class GarchFit {
  @NonNullField(() => Float, 'The constant, as a daily variance.') readonly omega!: number;
  @NonNullField(() => Float, 'The weight of the latest squared change.') readonly alpha!: number;
  @NonNullField(() => Float, 'The weight of the latest variance.') readonly beta!: number;
  @NullableField(() => Float, 'The daily volatility that the forecasts return to. It is null where there is none.')
  readonly longRunVolatility!: number | null;
}

const RiskFactorArg = (): ParameterDecorator =>
  RequiredArg('riskFactor', () => String, 'The code of one of `riskFactors`.');

@ObjectType({ description: "Volatilities and correlations of factors' daily changes." })
export class Covariance extends FactorStudy {
  @NonNullField(
    () => [Float],
    "Each factor's daily volatility: 0.01 is 1% for a RELATIVE factor. Under EWMA and GARCH, it is the forecast for the next day.",
  )
  readonly volatilities: readonly number[];

  constructor(computed: ComputedCovariance) {
    super(computed);
    this.volatilities = computed.summary.volatilities;
  }

  @NonNullField(
    () => [[Float]],
    'The correlation matrix. A factor that never moves has a correlation of 0 with the others.',
  )
  correlations(): Promise<number[][]> {
    return this.remote.askCharging(this.computed.matrixSeconds, 'correlations');
  }

  @NonNullField(() => [[Float]], 'The covariance matrix of daily changes.')
  covariances(): Promise<number[][]> {
    return this.remote.askCharging(this.computed.matrixSeconds, 'covariances');
  }

  @NullableField(
    () => [Observation],
    'The daily volatility that EWMA or GARCH forecast for one factor on each day of the window. It is null under other estimators.',
  )
  volatilityHistory(@RiskFactorArg() code: string): Promise<Observation[] | null> {
    return this.remote.ask('volatilityHistory', code);
  }

  @NullableField(() => GarchFit, "One factor's fitted GARCH(1,1) parameters. It is null under other estimators.")
  garchFit(@RiskFactorArg() code: string): Promise<GarchFit | null> {
    return this.remote.ask('garchFit', code);
  }
}

@ObjectType({ description: 'One direction in which the factors move together.' })
class PrincipalComponent {
  @NonNullField(() => Float, "The standard deviation of the component's daily score.")
  readonly standardDeviation: number;
  @NonNullField(() => Float, "The component's share of the total variance.") readonly varianceExplained: number;
  @NonNullField(() => Float, 'The share of the total variance that this component and all those before it explain.')
  readonly cumulativeVarianceExplained: number;

  constructor(
    private readonly remote: Remote<CovarianceSpec>,
    private readonly rank: number,
    component: ComponentSummary,
  ) {
    this.standardDeviation = component.standardDeviation;
    this.varianceExplained = component.varianceExplained;
    this.cumulativeVarianceExplained = component.cumulativeVarianceExplained;
  }

  @NonNullField(
    () => [Float],
    "Each factor's weight in the component, in the order of `riskFactors`. The vector has unit length, and its largest entry is positive.",
  )
  loadings(): Promise<number[]> {
    return this.remote.ask('loadings', this.rank);
  }

  @NonNullField(
    () => [Observation],
    "Each day's demeaned changes, projected on the component. The list is empty if the covariance was given instead of estimated.",
  )
  scores(): Promise<Observation[]> {
    return this.remote.ask('scores', this.rank);
  }
}

@ObjectType({ description: "The principal components of factors' daily changes." })
export class PrincipalComponents extends FactorStudy {
  @NonNullField(() => [PrincipalComponent], 'The components, largest variance first.')
  async components(
    @NullableArg('first', () => Int, 'The largest number of components to return. By default, all are returned.')
    first?: number | null,
  ): Promise<PrincipalComponent[]> {
    const all = await this.remote.askCharging(this.computed.componentsSeconds, 'components');
    return all
      .slice(...pageBounds({ first }, all.length))
      .map((component, rank) => new PrincipalComponent(this.remote, rank, component));
  }
}
