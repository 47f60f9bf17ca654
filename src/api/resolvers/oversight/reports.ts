import { Args, Ctx, Resolver, Root } from 'type-graphql';
import { Portfolio } from '../../../domain/portfolio';
import { Report, SERIES_OF_CLOSES } from '../../../domain/report';
import { DefaultArg, NullableArg, RequiredArg } from '../../../domain/types/fields';
import { DateScalar } from '../../../domain/types/scalars';
import { checkName, isGiven, type Maybe } from '../../../engine/checks';
import { badInput, blaming, notFound } from '../../../engine/errors';
import { formatDay, type Day } from '../../../engine/market/time/days';
import { pageBounds, type Grouping } from '../../../engine/measures/breakdown';
import { DEFAULT_SERIES, draftReport, FROZEN_GROUPINGS } from '../../../services/reports/draft-report';
import { explainChange, type ExplainedChange } from '../../../services/reports/explain-change';
import { pageInOrder, type Page } from '../../../store/database/pages';
import { deleteReport, findReport, freezeReport } from '../../../store/oversight/reports';
import { checkSeesAllCovered } from '../../../store/record/past-hierarchies';
import { authorize } from '../../access/policy';
import type { Context } from '../../context';
import { GroupingEnum } from '../../enums';
import { withinInput } from '../../errors';
import { PageArgs, periodFilter, SliceArgs } from '../../inputs/arguments';
import { ReportInput } from '../../inputs/oversight';
import { connectionOf, Warning } from '../../results/common';
import { ReportedContribution } from '../../results/contribution';
import { ReportedLimit, VarChange } from '../../results/report';
import {
  DeleteMutation,
  IdArg,
  NonNullFieldResolver,
  NonNullMutation,
  NullableFieldResolver,
  NullableQuery,
  parseId,
} from '../decorators';

const ReportConnection = connectionOf('Report', Report);
const SeriesArg = (): ParameterDecorator =>
  DefaultArg('series', () => String, DEFAULT_SERIES, 'The name of the series of reports to look in.');

/** Returns a portfolio's reports in one series, oldest first. */
async function seriesOf(portfolioId: number, series: string, { loaders }: Context): Promise<Report[]> {
  return (await loaders.reports.load(portfolioId))
    .filter((report) => report.series === series)
    .sort((a, b) => a.asOf - b.asOf);
}

/** A client names any series but that of the closes. */
function namedSeriesOf(portfolioId: number, series: string, context: Context): Promise<Report[]> {
  return series === SERIES_OF_CLOSES ? Promise.resolve([]) : seriesOf(portfolioId, series, context);
}

const seriesName = ({ series }: Report): string => (series === SERIES_OF_CLOSES ? 'official' : series);

/** Returns the report of the date, or the last one if no date is given. */
function reportOn(reports: readonly Report[], date: Maybe<Day>): Report | undefined {
  return isGiven(date) ? reports.find(({ asOf }) => asOf === date) : reports.at(-1);
}

/** In a past state, a report may cover a portfolio that the credential may no longer see. */
async function allowed(report: Maybe<Report>, { request }: Context): Promise<Report | null> {
  if (report) await request.read(checkSeesAllCovered, [report]);
  return report ?? null;
}

@Resolver(() => Report)
export class ReportResolver {
  @NullableQuery(() => Report, 'The report with this id, or null if there is none.')
  async report(@IdArg() id: string, @Ctx() context: Context): Promise<Report | null> {
    return allowed(await context.request.read(findReport, parseId(id)), context);
  }

  @NonNullFieldResolver(
    () => String,
    'The name of the series that the report belongs to. That of a close is `official`, though no series lists it.',
  )
  series(@Root() report: Report): string {
    return seriesName(report);
  }

  @NonNullFieldResolver(
    () => [ReportedLimit],
    'The limits of the portfolio and of all below it, with their usage when the report was frozen.',
  )
  limits(@Root() { limits }: Report): ReportedLimit[] {
    return limits;
  }

  @NonNullFieldResolver(() => [Warning], "The warnings that the report's figures came with.")
  warnings(@Root() { warnings }: Report): Warning[] {
    return warnings;
  }

  @NullableFieldResolver(
    () => [ReportedContribution],
    'The frozen breakdown of VaR and ES, largest component VaR first.',
  )
  async contributions(
    @Root() { id }: Report,
    @DefaultArg(
      'by',
      () => GroupingEnum,
      'POSITION',
      'The grouping, which says what each row stands for. A report keeps every grouping but TAG and MODEL_FACTOR.',
    )
    by: Grouping,
    @Args(() => SliceArgs) page: SliceArgs,
    @Ctx() { loaders }: Context,
  ): Promise<ReportedContribution[]> {
    const frozen = (await loaders.reportBreakdowns.load(id)).find(({ grouping }) => grouping === by);
    if (!frozen)
      throw badInput(`A report keeps its contributions by ${FROZEN_GROUPINGS.join(', ')}, but not by ${by}.`, 'by');
    return frozen.rows.slice(...pageBounds(page, frozen.rows.length));
  }

  @NullableFieldResolver(
    () => VarChange,
    'Why VaR moved since an earlier report of the series. It is null for the first report.',
  )
  async change(
    @Root() report: Report,
    @NullableArg(
      'since',
      () => DateScalar,
      'The date of the earlier report. It defaults to that of the report just before this one.',
    )
    since: Maybe<Day>,
    @Ctx() context: Context,
  ): Promise<ExplainedChange | null> {
    const reports = await seriesOf(report.portfolioId, report.series, context);
    const earlierReports = reports.filter(({ asOf }) => asOf < report.asOf);
    const earlier = await allowed(reportOn(earlierReports, since), context);
    if (!earlier && isGiven(since))
      throw notFound(
        `There is no ${seriesName(report)} report for ${formatDay(since)} before that of ${formatDay(report.asOf)}.`,
        'since',
      );
    return earlier ? explainChange(context.request, earlier, report) : null;
  }

  @NonNullMutation(() => Report, "Computes a portfolio's figures and limit usage for a date, and freezes them.")
  async createReport(
    @RequiredArg('input', () => ReportInput, 'The portfolio, date and model to report on.') input: ReportInput,
    @DefaultArg(
      'replace',
      () => Boolean,
      false,
      'Whether to replace a report of the same series and date, instead of refusing. Only an admin may do so.',
    )
    replace: boolean,
    @Ctx() { request }: Context,
  ): Promise<Report> {
    if (replace) blaming('replace', () => authorize(request.principal, { role: 'admin' }, 'Replacing a report'));
    return request.prepareAndTransact(async () => {
      checkName('series', input.series);
      const draft = await withinInput(draftReport(request, input));
      return (transaction) => transaction.run(freezeReport, draft, replace);
    });
  }

  @DeleteMutation('Deletes a report.')
  deleteReport(@IdArg() id: string, @Ctx() { request }: Context): Promise<boolean> {
    return request.write(deleteReport, parseId(id));
  }
}

@Resolver(() => Portfolio)
export class PortfolioReportsResolver {
  @NonNullFieldResolver(
    () => ReportConnection,
    "The portfolio's reports in one series, oldest first. They show its VaR over time.",
  )
  async reports(
    @Root() { id }: Portfolio,
    @SeriesArg() series: string,
    @NullableArg('from', () => DateScalar, 'The earliest report date to include.') from: Maybe<Day>,
    @NullableArg('to', () => DateScalar, 'The latest report date to include.') to: Maybe<Day>,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Page<Report>> {
    const isInPeriod = periodFilter(from, to);
    const reports = (await namedSeriesOf(id, series, context)).filter(({ asOf }) => isInPeriod(asOf));
    const onPage = pageInOrder(reports, page, ({ asOf }) => asOf);
    await context.request.read(checkSeesAllCovered, onPage.nodes);
    return onPage;
  }

  @NullableFieldResolver(() => Report, "The portfolio's report of one series and date, or null if there is none.")
  async report(
    @Root() { id }: Portfolio,
    @SeriesArg() series: string,
    @NullableArg('asOf', () => DateScalar, "The report's date. By default, the latest report is returned.")
    date: Maybe<Day>,
    @Ctx() context: Context,
  ): Promise<Report | null> {
    return allowed(reportOn(await namedSeriesOf(id, series, context), date), context);
  }
}
