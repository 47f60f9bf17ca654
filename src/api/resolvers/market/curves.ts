import { Args, Ctx, Float, Resolver, Root } from 'type-graphql';
import { Curve } from '../../../domain/market/curve';
import { NullableArg, RequiredArg } from '../../../domain/types/fields';
import { outputTypeOf } from '../../../domain/types/output-types';
import { DateScalar } from '../../../domain/types/scalars';
import type { Maybe } from '../../../engine/checks';
import { PAR_SWAP, RATE_INDEX } from '../../../engine/market/objects/curve-definition';
import type { Day } from '../../../engine/market/time/days';
import type { Page } from '../../../store/database/pages';
import { deleteCurve, pageOfCurves, saveCurve } from '../../../store/market/curves';
import type { Context } from '../../context';
import { withinInput } from '../../errors';
import { PageArgs } from '../../inputs/arguments';
import { AS_OF } from '../../inputs/descriptions';
import { CurveInput } from '../../inputs/market';
import { connectionOf } from '../../results/common';
import {
  CodeArg,
  DeleteMutation,
  NonNullMutation,
  NonNullQuery,
  NullableFieldResolver,
  NullableQuery,
} from '../decorators';

const CurveConnection = connectionOf('Curve', Curve);
const RateIndex = outputTypeOf(RATE_INDEX);
const ParSwap = outputTypeOf(PAR_SWAP);

@Resolver(() => Curve)
export class CurveResolver {
  @NullableQuery(() => Curve, 'The curve with this code, or null if there is none.')
  curve(@CodeArg() code: string, @Ctx() { loaders }: Context): Promise<Curve | null> {
    return loaders.curve.load(code);
  }

  @NonNullQuery(() => CurveConnection, 'The stored curves, in the order of their codes.')
  curves(@Args(() => PageArgs) page: PageArgs, @Ctx() { request }: Context): Promise<Page<Curve>> {
    return request.read(pageOfCurves, page);
  }

  @NullableFieldResolver(() => RateIndex, 'The floating rate that the curve projects, if any.')
  index(@Root() { index }: Curve): Curve['index'] {
    return index;
  }

  @NullableFieldResolver(() => ParSwap, 'The terms of the quoted swaps. They are null unless the quote is PAR_SWAP.')
  swaps(@Root() { swaps }: Curve): Curve['swaps'] {
    return swaps;
  }

  @NullableFieldResolver(
    () => Float,
    'The value on `asOf` of 1 paid at `maturity`. It is null if `maturity` is before `asOf`.',
  )
  async discountFactor(
    @Root() { code }: Curve,
    @RequiredArg('maturity', () => DateScalar, 'The day of the payment.') maturity: Day,
    @NullableArg('asOf', () => DateScalar, AS_OF) asOf: Maybe<Day>,
    @Ctx() { request }: Context,
  ): Promise<number | null> {
    const market = await request.data.marketFor({ curves: [code] });
    return request.run('discountFactor', [market, code, maturity, asOf ?? undefined]);
  }

  @NonNullMutation(() => Curve, 'Creates a curve, or updates the one with the same code.')
  saveCurve(
    @RequiredArg('input', () => CurveInput, 'The curve to save.') input: CurveInput,
    @Ctx() { request }: Context,
  ): Promise<Curve> {
    return withinInput(request.write(saveCurve, input));
  }

  @DeleteMutation('Deletes a curve, unless it is in use. Its factors stay.')
  deleteCurve(@CodeArg() code: string, @Ctx() { request }: Context): Promise<boolean> {
    return request.write(deleteCurve, code);
  }
}
