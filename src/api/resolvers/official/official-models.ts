import { Ctx, Resolver, Root } from 'type-graphql';
import { OfficialModel } from '../../../domain/official/official-model';
import { Portfolio } from '../../../domain/portfolio';
import { RequiredArg } from '../../../domain/types/fields';
import { DateScalar } from '../../../domain/types/scalars';
import type { Day } from '../../../engine/market/time/days';
import { approveModel } from '../../../services/official/approve-model';
import { deleteOfficialModel } from '../../../store/official/official-models';
import type { Context } from '../../context';
import { withinInput } from '../../errors';
import { OfficialModelInput } from '../../inputs/oversight';
import { DeleteMutation, NonNullFieldResolver, NonNullMutation, PortfolioArg } from '../decorators';

@Resolver(() => Portfolio)
export class OfficialModelResolver {
  @NonNullFieldResolver(() => [OfficialModel], "The portfolio's official models, oldest first.")
  async officialModels(@Root() { id }: Portfolio, @Ctx() { loaders }: Context): Promise<OfficialModel[]> {
    return (await loaders.officialModels.load(id)).toSorted((a, b) => a.from - b.from);
  }

  @NonNullMutation(
    () => OfficialModel,
    'Creates an official model, or updates the one with the same portfolio and `from`. Days that are closed stay as they are.',
  )
  saveOfficialModel(
    @RequiredArg('input', () => OfficialModelInput, 'The official model to save.') input: OfficialModelInput,
    @Ctx() { request }: Context,
  ): Promise<OfficialModel> {
    return withinInput(approveModel(request, input));
  }

  @DeleteMutation('Deletes an official model, so that the one before it stays in force. Closes keep their own copy.')
  deleteOfficialModel(
    @PortfolioArg() portfolio: string,
    @RequiredArg('from', () => DateScalar, 'The day that it was saved for.') from: Day,
    @Ctx() { request }: Context,
  ): Promise<boolean> {
    return request.write(deleteOfficialModel, portfolio, from);
  }
}
