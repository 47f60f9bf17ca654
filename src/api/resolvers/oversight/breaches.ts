import { Args, Ctx, Resolver, Root, Subscription } from 'type-graphql';
import { Breach, BreachStatusEnum } from '../../../domain/breach';
import { Portfolio } from '../../../domain/portfolio';
import { NullableArg, RequiredArg } from '../../../domain/types/fields';
import { DateScalar } from '../../../domain/types/scalars';
import type { Maybe } from '../../../engine/checks';
import type { BreachStatus } from '../../../engine/limits/breaches';
import type { Day } from '../../../engine/market/time/days';
import type { Page } from '../../../store/database/pages';
import { breachesOpenedBetween, pageOfBreaches, signOffBreach } from '../../../store/oversight/breaches';
import type { Context } from '../../context';
import { PageArgs } from '../../inputs/arguments';
import { connectionOf } from '../../results/common';
import { untilLeft } from '../../until-left';
import { IdArg, NonNullFieldResolver, NonNullMutation, parseId, PortfolioArg } from '../decorators';

const BreachConnection = connectionOf('Breach', Breach);

/** Yields each breach that opens after a revision, on whichever server, for as long as the credential sees the portfolio. */
async function* breachesOpening(
  portfolioId: number,
  since: number,
  { request, revisions }: Context,
  signal: AbortSignal,
): AsyncGenerator<Breach> {
  let announced = since;
  for await (const revision of revisions.watch(request, signal)) {
    const hierarchy = await request.data.hierarchy();
    const portfolio = hierarchy.withId(portfolioId);
    if (!portfolio) return;
    const opened = await request.read(breachesOpenedBetween, hierarchy.subtreeIds(portfolio), announced, revision);
    announced = revision;
    yield* opened;
    await request.refresh();
  }
}

async function subscribe({
  args,
  context,
}: {
  args: { portfolio: string };
  context: Context;
}): Promise<AsyncGenerator<Breach>> {
  const { data } = context.request;
  const { id } = (await data.hierarchy()).portfolio(args.portfolio);
  const since = (await data.revision()).id;
  await context.request.refresh();
  return untilLeft((signal) => breachesOpening(id, since, context, signal));
}

@Resolver(() => Breach)
export class BreachResolver {
  @NonNullFieldResolver(() => String, "The code of the limit's portfolio.")
  async portfolio(@Root() breach: Breach, @Ctx() { request }: Context): Promise<string> {
    return (await request.data.hierarchy()).owner(breach).code;
  }

  @NonNullMutation(() => Breach, 'Accepts a breach up to a day, after which it is open again if it lasts.')
  signOffBreach(
    @IdArg() id: string,
    @RequiredArg('comment', () => String, 'Why the breach is accepted.') comment: string,
    @NullableArg(
      'until',
      () => DateScalar,
      'The last day that is covered. Without it, the sign-off holds until the breach closes.',
    )
    until: Maybe<Day>,
    @Ctx() { request }: Context,
  ): Promise<Breach> {
    return request.write(signOffBreach, parseId(id), { actor: request.principal.name, comment, until });
  }

  @Subscription(() => Breach, { description: 'Each breach as it opens, in the portfolio and below it.', subscribe })
  breachOpened(@Root() breach: Breach, @PortfolioArg() _portfolio: string): Breach {
    return breach;
  }
}

@Resolver(() => Portfolio)
export class PortfolioBreachesResolver {
  @NonNullFieldResolver(() => BreachConnection, 'The breaches in this portfolio and below it, newest first.')
  async breaches(
    @Root() portfolio: Portfolio,
    @NullableArg('status', () => BreachStatusEnum, 'Keeps only the breaches with this status.')
    status: Maybe<BreachStatus>,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() { request }: Context,
  ): Promise<Page<Breach>> {
    return request.read(pageOfBreaches, (await request.data.hierarchy()).subtreeIds(portfolio), status, page);
  }
}
