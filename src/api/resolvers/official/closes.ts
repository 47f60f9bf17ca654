import { Args, Ctx, Resolver, Root } from 'type-graphql';
import { DailyClose } from '../../../domain/official/daily-close';
import { Portfolio } from '../../../domain/portfolio';
import { Report } from '../../../domain/report';
import { DefaultArg, NullableArg, RequiredArg } from '../../../domain/types/fields';
import { DateScalar } from '../../../domain/types/scalars';
import type { Maybe } from '../../../engine/checks';
import { blaming } from '../../../engine/errors';
import type { Day } from '../../../engine/market/time/days';
import { closeDay } from '../../../services/official/close-day';
import type { Page } from '../../../store/database/pages';
import { checkSeesCloses, deleteClose, findClose, pageOfCloses } from '../../../store/official/closes';
import { authorize } from '../../access/policy';
import type { Context } from '../../context';
import { PageArgs, periodOf } from '../../inputs/arguments';
import { Basel25Capital } from '../../results/capital';
import { connectionOf } from '../../results/common';
import {
  DeleteMutation,
  NonNullFieldResolver,
  NonNullMutation,
  NullableFieldResolver,
  PortfolioArg,
} from '../decorators';
import type { Capital } from '../../../engine/capital/formula';

const DailyCloseConnection = connectionOf('DailyClose', DailyClose);

@Resolver(() => DailyClose)
export class CloseResolver {
  @NonNullFieldResolver(() => Report, 'The one-day 99% figures, with contributions and limits.')
  report(@Root() { reportId }: DailyClose, @Ctx() { loaders }: Context): Promise<Report | null> {
    return loaders.report.load(reportId);
  }

  @NonNullFieldResolver(
    () => Basel25Capital,
    'The capital, from the figures that this close and the earlier ones froze.',
  )
  capital(@Root() { capital }: DailyClose): Capital {
    return capital;
  }

  @NonNullMutation(
    () => DailyClose,
    "Freezes a day's official figures, and opens and closes breaches as a report does. A day that is closed already is given back as it is. Days are closed in order.",
  )
  closeDay(
    @PortfolioArg() portfolio: string,
    @RequiredArg('asOf', () => DateScalar, 'The day to close.') asOf: Day,
    @DefaultArg(
      'replace',
      () => Boolean,
      false,
      'Whether to compute a day that is closed already again. Only an admin may do so. The later closes stay as they are.',
    )
    replace: boolean,
    @DefaultArg(
      'requireComplete',
      () => Boolean,
      true,
      "Whether to refuse, naming the factors, if any has no observation on the day. False carries their levels forward with a warning, as on one market's holiday.",
    )
    requireComplete: boolean,
    @Ctx() { request }: Context,
  ): Promise<DailyClose> {
    if (replace) blaming('replace', () => authorize(request.principal, { role: 'admin' }, 'Replacing a close'));
    return closeDay(request, { portfolio, asOf, replace, requireComplete });
  }

  @DeleteMutation("Deletes a portfolio's latest close with its report. Its breaches stay in the register.")
  deleteClose(
    @PortfolioArg() portfolio: string,
    @RequiredArg('asOf', () => DateScalar, 'The day of the latest close.') asOf: Day,
    @Ctx() { request }: Context,
  ): Promise<boolean> {
    return request.write(deleteClose, portfolio, asOf);
  }
}

@Resolver(() => Portfolio)
export class PortfolioClosesResolver {
  @NullableFieldResolver(() => DailyClose, "The portfolio's close of one day, or null if there is none.")
  async close(
    @Root() { id }: Portfolio,
    @NullableArg('asOf', () => DateScalar, 'The day. By default, the latest close is returned.') asOf: Maybe<Day>,
    @Ctx() { request }: Context,
  ): Promise<DailyClose | null> {
    const close = await request.read(findClose, id, asOf);
    if (close) await request.read(checkSeesCloses, id, close.asOf);
    return close;
  }

  @NonNullFieldResolver(() => DailyCloseConnection, "The portfolio's closes, oldest first.")
  async closes(
    @Root() { id }: Portfolio,
    @NullableArg('from', () => DateScalar, 'The first day to include.') from: Maybe<Day>,
    @NullableArg('to', () => DateScalar, 'The last day to include.') to: Maybe<Day>,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() { request }: Context,
  ): Promise<Page<DailyClose>> {
    const found = await request.read(pageOfCloses, id, periodOf(from, to), page);
    const last = found.nodes.at(-1);
    if (last) await request.read(checkSeesCloses, id, last.asOf);
    return found;
  }
}
