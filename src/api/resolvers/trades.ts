import { Args, Ctx, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { REFERENCE, Trade } from '../../domain/books/trade';
import { Instrument } from '../../domain/instruments/instrument';
import { Portfolio } from '../../domain/portfolio';
import { NonNullField, RequiredArg } from '../../domain/types/fields';
import { DateScalar } from '../../domain/types/scalars';
import type { Day } from '../../engine/market/time/days';
import { bookTrades, cancelTrade } from '../../store/books/booking';
import { asHeldOn } from '../../store/books/dated-terms';
import { pageOfTrades } from '../../store/books/trades';
import type { Page } from '../../store/database/pages';
import type { Context } from '../context';
import { PageArgs, PeriodArgs, periodOf } from '../inputs/arguments';
import { TradeInput } from '../inputs/portfolio';
import { connectionOf, Warnings, type Warning } from '../results/common';
import { DeleteMutation, DryRunArg, NonNullFieldResolver, NonNullMutation, PortfolioArg } from './decorators';

const TradeConnection = connectionOf('Trade', Trade);

@ObjectType({ description: 'What booking some trades did.' })
class BookingReport {
  @NonNullField(() => Int, 'The number of trades that were sent, whether they were new or not.')
  readonly count!: number;
  @Warnings() readonly warnings!: readonly Warning[];
}

@Resolver(() => Trade)
export class TradeResolver {
  @NonNullFieldResolver(() => Instrument, 'The instrument that was traded, with its latest terms.')
  async instrument(@Root() { instrumentId, date }: Trade, @Ctx() { loaders }: Context): Promise<Instrument | null> {
    const instrument = await loaders.instrument.load(instrumentId);
    return instrument && asHeldOn(instrument, date);
  }

  @NonNullMutation(
    () => BookingReport,
    'Adds trades to the holdings from their date on. A reference that is booked already is replaced, so repeating it is safe.',
  )
  bookTrades(
    @PortfolioArg() portfolio: string,
    @RequiredArg('date', () => DateScalar, 'The date of the trades.') date: Day,
    @RequiredArg('trades', () => [TradeInput], 'The trades, with each reference at most once.') trades: TradeInput[],
    @DryRunArg() dryRun: boolean,
    @Ctx() { request }: Context,
  ): Promise<BookingReport> {
    const requests = trades.map((trade) => ({ ...trade, date }));
    return request.transact((transaction) => transaction.run(bookTrades, portfolio, requests), dryRun);
  }

  @DeleteMutation('Deletes a trade, with its cash.')
  cancelTrade(
    @PortfolioArg() portfolio: string,
    @RequiredArg('reference', () => String, REFERENCE) reference: string,
    @Ctx() { request }: Context,
  ): Promise<boolean> {
    return request.write(cancelTrade, portfolio, reference);
  }
}

@Resolver(() => Portfolio)
export class PortfolioTradesResolver {
  @NonNullFieldResolver(
    () => TradeConnection,
    "This portfolio's own trades as they were given, by date and then in the order in which they were first booked.",
  )
  trades(
    @Root() { id }: Portfolio,
    @Args(() => PeriodArgs) { from, to }: PeriodArgs,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() { request }: Context,
  ): Promise<Page<Trade>> {
    return request.read(pageOfTrades, id, periodOf(from, to), page);
  }
}
