import { Args, Ctx, Int, Resolver, Root } from 'type-graphql';
import { Portfolio } from '../../../domain/portfolio';
import { RequiredArg } from '../../../domain/types/fields';
import { DateScalar } from '../../../domain/types/scalars';
import type { Day } from '../../../engine/market/time/days';
import { seriesFrom } from '../../../services/imports/observations';
import { actualPnlOf, deleteActualPnl, saveActualPnl } from '../../../store/books/actual-pnl';
import type { Context } from '../../context';
import { PeriodArgs, periodOf } from '../../inputs/arguments';
import { ObservationInput } from '../../inputs/market';
import { Observation } from '../../results/common';
import { NonNullFieldResolver, NonNullMutation, PortfolioArg } from '../decorators';

@Resolver(() => Portfolio)
export class ActualPnlResolver {
  @NonNullFieldResolver(
    () => [Observation],
    'The P&L that was saved for this portfolio, oldest first. A gain is positive.',
  )
  async actualPnl(
    @Root() portfolio: Portfolio,
    @Args(() => PeriodArgs) { from, to }: PeriodArgs,
    @Ctx() { request }: Context,
  ): Promise<Observation[]> {
    // The figures cover all below the portfolio, so in a past state the credential must see all of that.
    (await request.data.hierarchy()).subtree(portfolio);
    return request.read(actualPnlOf, portfolio, periodOf(from, to));
  }

  @NonNullMutation(
    () => Portfolio,
    'Stores the daily P&L that the accounts show for a portfolio and all below it, merged by date.',
  )
  saveActualPnl(
    @PortfolioArg() code: string,
    @RequiredArg('days', () => [ObservationInput], "Each day's P&L, in the portfolio's currency. A gain is positive.")
    days: ObservationInput[],
    @Ctx() { request }: Context,
  ): Promise<Portfolio> {
    return request.write(saveActualPnl, code, seriesFrom(code, days, 'days'));
  }

  @NonNullMutation(() => Int, 'Removes actual P&L. Returns how many of the dates had a figure.')
  deleteActualPnl(
    @PortfolioArg() code: string,
    @RequiredArg('dates', () => [DateScalar], 'The days to remove.') dates: Day[],
    @Ctx() { request }: Context,
  ): Promise<number> {
    return request.write(deleteActualPnl, code, dates);
  }
}
