import { Args, Ctx, Float, Resolver, Root } from 'type-graphql';
import { Surface } from '../../../domain/market/surface';
import { NullableArg, RequiredArg } from '../../../domain/types/fields';
import { outputTypeOf } from '../../../domain/types/output-types';
import { DateScalar } from '../../../domain/types/scalars';
import type { Maybe } from '../../../engine/checks';
import { SURFACE_NODE } from '../../../engine/market/objects/surface';
import type { Day } from '../../../engine/market/time/days';
import type { Page } from '../../../store/database/pages';
import { deleteSurface, pageOfSurfaces, saveSurface } from '../../../store/market/surfaces';
import type { Context } from '../../context';
import { withinInput } from '../../errors';
import { PageArgs } from '../../inputs/arguments';
import { AS_OF } from '../../inputs/descriptions';
import { SurfaceInput } from '../../inputs/market';
import { connectionOf } from '../../results/common';
import {
  CodeArg,
  DeleteMutation,
  NonNullFieldResolver,
  NonNullMutation,
  NonNullQuery,
  NullableFieldResolver,
  NullableQuery,
} from '../decorators';

const SurfaceConnection = connectionOf('Surface', Surface);
const SurfaceNode = outputTypeOf(SURFACE_NODE);

@Resolver(() => Surface)
export class SurfaceResolver {
  @NullableQuery(() => Surface, 'The volatility surface with this code, or null if there is none.')
  surface(@CodeArg() code: string, @Ctx() { loaders }: Context): Promise<Surface | null> {
    return loaders.surface.load(code);
  }

  @NonNullQuery(() => SurfaceConnection, 'The stored volatility surfaces, in the order of their codes.')
  surfaces(@Args(() => PageArgs) page: PageArgs, @Ctx() { request }: Context): Promise<Page<Surface>> {
    return request.read(pageOfSurfaces, page);
  }

  @NonNullFieldResolver(() => [SurfaceNode], "The surface's nodes, by expiry and then by moneyness.")
  nodes(@Root() { nodes }: Surface): Surface['nodes'] {
    return nodes;
  }

  @NullableFieldResolver(() => Float, 'The implied volatility on `asOf`. It is null if `expiry` is before `asOf`.')
  async volatility(
    @Root() { code }: Surface,
    @RequiredArg('expiry', () => DateScalar, 'The day on which the option expires.') expiry: Day,
    @RequiredArg('moneyness', () => Float, 'Strike over spot: 1 is at the money.') moneyness: number,
    @NullableArg('asOf', () => DateScalar, AS_OF) asOf: Maybe<Day>,
    @Ctx() { request }: Context,
  ): Promise<number | null> {
    const market = await request.data.marketFor({ surfaces: [code] });
    return request.run('surfaceVolatility', [market, code, expiry, moneyness, asOf ?? undefined]);
  }

  @NonNullMutation(() => Surface, 'Creates a volatility surface, or updates the one with the same code.')
  saveSurface(
    @RequiredArg('input', () => SurfaceInput, 'The surface to save.') input: SurfaceInput,
    @Ctx() { request }: Context,
  ): Promise<Surface> {
    return withinInput(request.write(saveSurface, input));
  }

  @DeleteMutation('Deletes a surface, unless it is in use. Its factors stay.')
  deleteSurface(@CodeArg() code: string, @Ctx() { request }: Context): Promise<boolean> {
    return request.write(deleteSurface, code);
  }
}
