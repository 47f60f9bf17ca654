import { Float, Int, ObjectType } from 'type-graphql';
import { Curve } from '../../domain/market/curve';
import { RiskFactor } from '../../domain/market/risk-factor';
import { ByCode } from '../../domain/types/by-code';
import { NonNullField, NullableField } from '../../domain/types/fields';

@ObjectType({ description: "The holdings' sensitivity to one factor of a model." })
class FactorExposure {
  @NonNullField(() => String, "The factor's code, or PC1, PC2 and so on.") readonly factor!: string;
  @NonNullField(() => Float, 'The gain when the factor changes by 1.') readonly exposure!: number;
  @NullableField(() => Float, 'The exposure per unit of market value. It is null where the market value is zero.')
  readonly beta!: number | null;
}

@ObjectType({ description: "How one risk factor's change follows those of a model's factors." })
class Loading {
  @ByCode('riskFactor')
  @NonNullField(() => RiskFactor, 'The risk factor whose changes are explained.')
  readonly riskFactor!: string;
  @NullableField(() => Float, "The regression's daily intercept. It is null if the model has no regression.")
  readonly alpha!: number | null;
  @NonNullField(
    () => [Float],
    "The risk factor's sensitivity to each of the model's factors, in the order of `exposures`.",
  )
  readonly betas!: readonly number[];
  @NonNullField(() => Float, 'The standard deviation of the daily residual.') readonly specificVolatility!: number;
  @NullableField(() => Float, "The share of the risk factor's variance that the model's factors explain.")
  readonly rSquared!: number | null;
}

@ObjectType({ description: 'The workings of a factor or principal-components model.' })
export class FactorDecomposition {
  @NonNullField(() => [FactorExposure], "The portfolio's P&L per unit change of each factor.")
  readonly exposures!: readonly FactorExposure[];
  @NonNullField(() => [Loading], "How each of the holdings' risk factors follows the model's factors.")
  readonly loadings!: readonly Loading[];
  @NonNullField(() => Float, 'The standard deviation of the P&L that the factors explain, over the horizon.')
  readonly systematicVolatility!: number;
  @NonNullField(
    () => Float,
    'The standard deviation of the P&L that the factors leave unexplained, over the horizon. It is reported even where the model leaves it out of VaR.',
  )
  readonly specificVolatility!: number;
}

@ObjectType({ description: "The fitted quantile of one day's P&L. A gain is positive." })
export class QuantileRegressionFit {
  @NonNullField(() => Float, "The quantile when every predictor is zero, in the analysis's currency.")
  readonly intercept!: number;
  @NonNullField(() => [Float], "The change in the quantile per unit of each predictor's level.")
  readonly slopes!: readonly number[];
}

@ObjectType({ description: 'The generalised Pareto tail of one-day losses. A loss is positive.' })
export class ParetoFit {
  @NonNullField(() => Float, "The loss beyond which the tail is fitted, in the analysis's currency.")
  readonly threshold!: number;
  @NonNullField(() => Int, 'The number of losses beyond the threshold.') readonly exceedances!: number;
  @NonNullField(() => Float, 'The shape ξ. Above 0 the tail is heavy, and from 1 it has no mean.')
  readonly shape!: number;
  @NonNullField(() => Float, "The scale β, in the analysis's currency.") readonly scale!: number;
}

@ObjectType({ description: 'A zero-coupon bond that stands for cash flows.' })
export class MappedValue {
  @ByCode('curve') @NonNullField(() => Curve, 'The curve that the vertex belongs to.') readonly curve!: string;
  @NonNullField(() => String, "The vertex's tenor.") readonly tenor!: string;
  @NonNullField(
    () => Float,
    "The present value placed on the vertex, in the analysis's currency. A short position is negative.",
  )
  readonly presentValue!: number;
}
