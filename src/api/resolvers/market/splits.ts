import { Ctx, ObjectType, Resolver, Root } from 'type-graphql';
import { EX_DATE, Split } from '../../../domain/books/split';
import { RiskFactor } from '../../../domain/market/risk-factor';
import { ByCode } from '../../../domain/types/by-code';
import { NonNullField, RequiredArg } from '../../../domain/types/fields';
import { DateScalar } from '../../../domain/types/scalars';
import type { Day } from '../../../engine/market/time/days';
import { deleteSplit, saveSplit } from '../../../store/books/split-changes';
import type { Context } from '../../context';
import { SplitInput } from '../../inputs/market';
import { Warnings, type Warning } from '../../results/common';
import { DeleteMutation, DryRunArg, NonNullFieldResolver, NonNullMutation } from '../decorators';

@ObjectType({ description: 'What saving a split did.' })
class SplitReport {
  @ByCode('riskFactor')
  @NonNullField(() => RiskFactor, 'The factor as it is stored. After a dry run, that is without the split.')
  readonly riskFactor!: string;
  @Warnings() readonly warnings!: readonly Warning[];
}

@Resolver(() => RiskFactor)
export class SplitResolver {
  @NonNullFieldResolver(
    () => [Split],
    "The factor's recorded splits, oldest first. Its prices are in the shares after them all.",
  )
  async splits(@Root() { code }: RiskFactor, @Ctx() { loaders }: Context): Promise<Split[]> {
    return (await loaders.splits.load(code)).toSorted((a, b) => a.exDate - b.exDate);
  }

  @NonNullMutation(
    () => SplitReport,
    'Records a split, so that prices, quantities and options agree on every date. A factor has at most one on a day. Saving it again corrects it, and never divides the prices twice.',
  )
  saveSplit(
    @RequiredArg('input', () => SplitInput, 'The split to save.') input: SplitInput,
    @DryRunArg() dryRun: boolean,
    @Ctx() { request }: Context,
  ): Promise<SplitReport> {
    return request.transact((transaction) => transaction.run(saveSplit, input), dryRun);
  }

  @DeleteMutation('Deletes a split, and multiplies the prices again if saving it divided them.')
  deleteSplit(
    @RequiredArg('riskFactor', () => String, "The factor's code.") code: string,
    @RequiredArg('exDate', () => DateScalar, EX_DATE) exDate: Day,
    @Ctx() { request }: Context,
  ): Promise<boolean> {
    return request.write(deleteSplit, code, exDate);
  }
}
