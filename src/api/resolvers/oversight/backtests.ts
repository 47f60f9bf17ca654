import { Args, Ctx, Float, Resolver, Root, Subscription } from 'type-graphql';
import { BacktestRun } from '../../../domain/backtest-run';
import { Portfolio } from '../../../domain/portfolio';
import { DefaultArg, NullableArg, RequiredArg } from '../../../domain/types/fields';
import { BacktestStatistics, checkedForecasts } from '../../../engine/backtest/statistics';
import { DEFAULT_CONFIDENCE } from '../../../engine/models/confidence-and-horizon';
import { pageInOrder, type Page } from '../../../store/database/pages';
import { deleteRun, findRun, forecastsOf, requireRun } from '../../../store/oversight/backtests';
import { checkSeesAllCovered } from '../../../store/record/past-hierarchies';
import type { Context } from '../../context';
import { withinInput } from '../../errors';
import { PageArgs } from '../../inputs/arguments';
import { CONFIDENCE } from '../../inputs/descriptions';
import { BacktestInput, ForecastDayInput } from '../../inputs/oversight';
import { BacktestReport } from '../../results/backtest-report';
import { connectionOf } from '../../results/common';
import { untilLeft } from '../../until-left';
import {
  DeleteMutation,
  IdArg,
  NonNullFieldResolver,
  NonNullMutation,
  NullableFieldResolver,
  NullableQuery,
  parseId,
} from '../decorators';
import { DateScalar } from '../../../domain/types/scalars';
import type { Maybe } from '../../../engine/checks';
import type { Day } from '../../../engine/market/time/days';
import { closeBefore } from '../../../services/backtests/forecast-run';
import { RiskModelInput } from '../../inputs/declared';

const BacktestRunConnection = connectionOf('BacktestRun', BacktestRun);

/** Each event's fields are read from the data as it is then. */
async function* progressOf(id: number, context: Context, signal: AbortSignal): AsyncGenerator<BacktestRun> {
  for await (const run of context.backtests.watch(id, signal)) {
    // The run's portfolio may have been moved out of the credential's reach.
    const hierarchy = await context.request.data.hierarchy();
    if (!hierarchy.withId(run.portfolioId)) return;
    yield run;
    await context.request.refresh();
  }
}

async function subscribe({
  args,
  context,
}: {
  args: { id: string };
  context: Context;
}): Promise<AsyncGenerator<BacktestRun>> {
  const id = parseId(args.id);
  await context.request.read(requireRun, id);
  await context.request.refresh();
  return untilLeft((signal) => progressOf(id, context, signal));
}

@Resolver(() => BacktestRun)
export class BacktestResolver {
  @NullableQuery(() => BacktestRun, 'The backtest run with this id, or null if there is none.')
  async backtestRun(@IdArg() id: string, @Ctx() { request }: Context): Promise<BacktestRun | null> {
    const run = await request.read(findRun, parseId(id));
    if (run) await request.read(checkSeesAllCovered, [run]);
    return run;
  }

  @NullableQuery(() => BacktestReport, 'Backtests VaR forecasts made by another system.')
  evaluateForecasts(
    @RequiredArg('days', () => [ForecastDayInput], "Each day's P&L and forecast. Give each date once, in any order.")
    days: ForecastDayInput[],
    @DefaultArg('confidence', () => Float, DEFAULT_CONFIDENCE, CONFIDENCE) confidence: number,
  ): BacktestReport {
    return new BacktestReport(new BacktestStatistics(checkedForecasts(days, confidence), confidence));
  }

  @NullableFieldResolver(
    () => BacktestReport,
    "The run's daily results and statistical tests. It is null until the run has succeeded.",
  )
  async report(
    @Root() { id, status, confidence }: BacktestRun,
    @Ctx() { loaders }: Context,
  ): Promise<BacktestReport | null> {
    const result = status === 'SUCCEEDED' ? await loaders.backtestResult.load(id) : null;
    return result && new BacktestReport(new BacktestStatistics(forecastsOf(result), confidence, result.warnings));
  }

  @NonNullMutation(() => BacktestRun, 'Queues a backtest. Returns the run at once or, with `wait`, when it has ended.')
  async runBacktest(
    @RequiredArg('input', () => BacktestInput, 'The portfolio, period and model to test.') input: BacktestInput,
    @DefaultArg('wait', () => Boolean, false, 'Whether to answer only when the run has ended.') wait: boolean,
    @Ctx() context: Context,
  ): Promise<BacktestRun> {
    const run = await withinInput(context.backtests.submit(context.request, input));
    if (!wait) return run;
    const { run: ended, result } = await context.backtests.ended(run);
    if (result) context.loaders.backtestResult.prime(run.id, result);
    return ended;
  }

  @NonNullMutation(() => BacktestRun, 'Stops a run. One that has ended stays as it is.')
  cancelBacktest(@IdArg() id: string, @Ctx() context: Context): Promise<BacktestRun> {
    return context.backtests.cancel(context.request, parseId(id));
  }

  @DeleteMutation('Deletes a run that has ended.')
  deleteBacktestRun(@IdArg() id: string, @Ctx() { request }: Context): Promise<boolean> {
    return request.write(deleteRun, parseId(id));
  }

  @Subscription(() => BacktestRun, {
    description: 'Follows a backtest run: its present state, and then each change until it ends.',
    subscribe,
  })
  backtestProgress(@Root() run: BacktestRun, @IdArg() _id: string): BacktestRun {
    return run;
  }
}

@Resolver(() => Portfolio)
export class PortfolioBacktestsResolver {
  @NonNullFieldResolver(() => BacktestRunConnection, "The portfolio's backtest runs, newest first.")
  async backtestRuns(
    @Root() { id }: Portfolio,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() { loaders, request }: Context,
  ): Promise<Page<BacktestRun>> {
    const runs = pageInOrder(await loaders.backtestRuns.load(id), page, (run) => -run.id);
    await request.read(checkSeesAllCovered, runs.nodes);
    return runs;
  }

  @NullableFieldResolver(
    () => DateScalar,
    "The close at which a backtest forecasts a trading day. That day's hypothetical P&L is a replay from this close to the day, on the analysis as of this close.",
  )
  closeBefore(
    @Root() portfolio: Portfolio,
    @RequiredArg('date', () => DateScalar, 'The day that is tested.') date: Day,
    @NullableArg(
      'from',
      () => DateScalar,
      "The backtest's first day, which matters where the holdings change on a holiday. It defaults to `date`.",
    )
    from: Maybe<Day>,
    @NullableArg('model', () => RiskModelInput, "The backtest's model, whose own factors can add days to the calendar.")
    model: Maybe<RiskModelInput>,
    @Ctx() { request }: Context,
  ): Promise<Day> {
    return closeBefore(request, portfolio, { from: from ?? date, to: date }, model);
  }
}
