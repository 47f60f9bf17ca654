import { Ctx, Float, ObjectType, Resolver, Root } from 'type-graphql';
import type { TaskArguments } from '../../compute/worker/tasks';
import { Bond } from '../../domain/instruments/bond';
import type { Instrument } from '../../domain/instruments/instrument';
import { Option } from '../../domain/instruments/option';
import { NonNullField, NullableArg, NullableField } from '../../domain/types/fields';
import { DateScalar } from '../../domain/types/scalars';
import type { Maybe } from '../../engine/checks';
import type { Day } from '../../engine/market/time/days';
import { termsRequirements } from '../../engine/pricing/terms';
import type { Context } from '../context';
import { AS_OF } from '../inputs/descriptions';
import { Warnings, type Warning } from '../results/common';
import { NullableFieldResolver } from './decorators';

@ObjectType({
  description:
    "A bond's price, yield and durations. Prices are per 100 of face. A bond that has matured has prices of 0, and no yield.",
})
class BondAnalytics {
  @NonNullField(() => Float, 'The price with accrued interest.') readonly dirtyPrice!: number;
  @NonNullField(() => Float, 'The price without accrued interest.') readonly cleanPrice!: number;
  @NonNullField(() => Float, 'The interest accrued since the last coupon.') readonly accruedInterest!: number;
  @NullableField(
    () => Float,
    'The yield, compounded as often as the bond pays, or yearly for a zero-coupon bond. 0.05 is 5%.',
  )
  readonly yieldToMaturity!: number | null;
  @NullableField(() => Float, "The mean time to the bond's payments, weighted by present value, in years.")
  readonly macaulayDuration!: number | null;
  @NullableField(() => Float, 'The relative fall of the dirty price per 1.00 of yield.') readonly modifiedDuration!:
    number | null;
  @NullableField(() => Float, 'The second derivative of the dirty price by yield, divided by the dirty price.')
  readonly convexity!: number | null;
  @Warnings() readonly warnings!: readonly Warning[];
}

@ObjectType({
  description:
    "An option's price and Greeks, per unit of the underlying and in the option's currency. All are 0 after expiry.",
})
class OptionAnalytics {
  @NonNullField(() => Float, "The option's value.") readonly price!: number;
  @NonNullField(() => Float, "The gain per rise of 1 in the underlying's level.") readonly delta!: number;
  @NonNullField(() => Float, "The change of delta per rise of 1 in the underlying's level.") readonly gamma!: number;
  @NonNullField(() => Float, 'The gain per rise of 1.00 (100 points) in volatility.') readonly vega!: number;
  @NonNullField(() => Float, 'The gain per year that passes.') readonly theta!: number;
  @NonNullField(() => Float, 'The gain per rise of 1.00 (100 points) in the interest rate.') readonly rho!: number;
  @Warnings() readonly warnings!: readonly Warning[];
}

const AsOfArg = (): ParameterDecorator => NullableArg('asOf', () => DateScalar, AS_OF);

async function taskArguments(
  instrument: Instrument,
  asOf: Maybe<Day>,
  { request, loaders }: Context,
): Promise<TaskArguments<'bondAnalytics'>> {
  const history = await loaders.termsInTodaysShares.load(instrument);
  const market = await request.data.marketFor(...history.map(({ terms }) => termsRequirements(terms)));
  return [market, instrument.code, history, asOf ?? undefined];
}

@Resolver(() => Bond)
export class BondResolver {
  @NullableFieldResolver(
    () => BondAnalytics,
    "The bond's price, yield and durations, under the terms in force on `asOf`. No mark counts here.",
  )
  async analytics(@Root() bond: Bond, @AsOfArg() asOf: Maybe<Day>, @Ctx() context: Context): Promise<BondAnalytics> {
    return context.request.run('bondAnalytics', await taskArguments(bond, asOf, context));
  }
}

@Resolver(() => Option)
export class OptionResolver {
  @NullableFieldResolver(
    () => OptionAnalytics,
    "The option's price and Greeks, under the terms in force on `asOf`, and in today's shares. No mark counts here.",
  )
  async analytics(
    @Root() option: Option,
    @AsOfArg() asOf: Maybe<Day>,
    @Ctx() context: Context,
  ): Promise<OptionAnalytics> {
    return context.request.run('optionAnalytics', await taskArguments(option, asOf, context));
  }
}
