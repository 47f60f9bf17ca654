import type { RequestContext } from '../../compute/request-context';
import type { DailyClose } from '../../domain/official/daily-close';
import type { Portfolio } from '../../domain/portfolio';
import { Report, SERIES_OF_CLOSES } from '../../domain/report';
import { BASEL_CONFIDENCE } from '../../engine/backtest/statistics';
import { checkNotHoliday, checkNotWeekend, isFirstOfMonth } from '../../engine/capital/closes';
import type { OfficialSettings } from '../../engine/capital/official-model';
import { about, conflict, insufficientData } from '../../engine/errors';
import { formatDay, type Day, type Period } from '../../engine/market/time/days';
import {
  describeMissing,
  distinctMissing,
  incompleteDataRefusal,
  type MissingFactor,
} from '../../engine/portfolio/missing-data';
import { distinctWarnings, warning, type Warning } from '../../engine/warnings';
import { rowsBy } from '../../store/database/sql';
import type { Work } from '../../store/database/transaction';
import { checkInOrder, closeBefore, findClose, freezeClose, type CloseDraft } from '../../store/official/closes';
import { officialSettingsOn } from '../../store/official/official-models';
import { BookAnalysis } from '../analyses/book-analysis';
import { LoadedBook } from '../analyses/loaded-book';
import { missingForReport } from '../reports/completeness';
import { draftReport } from '../reports/draft-report';
import { capitalRisks } from './capital-risks';

export interface CloseRequest {
  readonly portfolio: string;
  readonly asOf: Day;
  readonly replace: boolean;
  readonly requireComplete: boolean;
}

/** These are the holdings that the close before used, on its day. */
interface EarlierHoldings {
  readonly close: DailyClose;
  readonly analysis: BookAnalysis;
  readonly frozenValue: number;
}

const aboutCloseOf = <T>({ asOf }: DailyClose, work: Promise<T>): Promise<T> =>
  about(`The holdings of the close of ${formatDay(asOf)}`, work);

async function earlierHoldings(
  context: RequestContext,
  portfolio: Portfolio,
  day: Day,
): Promise<EarlierHoldings | null> {
  const close = await context.read(closeBefore, portfolio.id, day);
  if (!close) return null;
  const [[report]] = await context.read(rowsBy(Report, 'id'), [close.reportId]);
  if (report.currency !== portfolio.currency)
    throw conflict(
      `The closes of ${portfolio.code} are in ${report.currency}, but it is now in ${portfolio.currency}, and capital cannot average the two. Change it back, and give it a parent in ${portfolio.currency} to close.`,
    );
  const { asOf, revision } = close;
  const source = context.data.holdingsAsKnown(revision, asOf);
  const book = await LoadedBook.stored(context, portfolio, asOf, asOf, {}, source);
  return { close, analysis: new BookAnalysis(context, book, asOf), frozenValue: report.marketValue };
}

/** The day's P&L also needs the prices of what has been sold since the close before. */
async function missingForClose(
  context: RequestContext,
  { portfolio, asOf }: CloseRequest,
  { model }: OfficialSettings,
  earlier: EarlierHoldings | null,
): Promise<MissingFactor[]> {
  return distinctMissing([
    ...(await missingForReport(context, { portfolio, model }, asOf)),
    ...(earlier ? await aboutCloseOf(earlier.close, earlier.analysis.missingData(asOf)) : []),
  ]);
}

function carriedForwardWarnings(missing: readonly MissingFactor[], day: Day): Warning[] {
  if (missing.length === 0) return [];
  const message = `The day was closed with ${describeMissing(missing, day)}, so earlier levels were carried forward.`;
  return [
    warning(
      'STALE_LEVEL',
      message,
      missing.map(({ riskFactor }) => riskFactor),
    ),
  ];
}

const NO_PNL = { pnl: null, missedDays: [], warnings: [] };

async function draftClose(context: RequestContext, portfolio: Portfolio, request: CloseRequest): Promise<CloseDraft> {
  const { asOf } = request;
  const officialModel = await context.read(officialSettingsOn, portfolio, asOf);
  const analysis = await BookAnalysis.of(context, portfolio, { asOf });
  // A day before the first holdings would count as one without risk, and lower the averages.
  if (!analysis.book.hasHoldings)
    throw insufficientData(
      `${portfolio.code} has no holdings on ${formatDay(asOf)}. Load them, or start later.`,
      'asOf',
    );
  const earlier = await earlierHoldings(context, portfolio, asOf);
  const missing = await missingForClose(context, request, officialModel, earlier);
  if (missing.length > 0 && request.requireComplete)
    throw incompleteDataRefusal(missing, asOf, 'give requireComplete: false');
  const calendar = await analysis.ask('calendarOfHoldings');
  if (missing.length > 0) checkNotWeekend(calendar, asOf);
  else checkNotHoliday(calendar, asOf);

  const { model } = officialModel;
  const oneDay = {
    portfolio: portfolio.code,
    series: SERIES_OF_CLOSES,
    asOf,
    model,
    confidence: BASEL_CONFIDENCE,
    horizonDays: 1,
  };
  const draft = await draftReport(context, oneDay);
  const risks = await capitalRisks(analysis, officialModel, isFirstOfMonth(asOf, earlier?.close.asOf));
  const sinceClose = earlier
    ? await aboutCloseOf(earlier.close, earlier.analysis.pnlUpTo(asOf, earlier.frozenValue))
    : NO_PNL;
  const carriedForward = carriedForwardWarnings(missing, asOf);
  const reportWarnings = [...carriedForward, ...draft.report.warnings];
  return {
    ...risks,
    report: { ...draft, report: { ...draft.report, warnings: reportWarnings } },
    officialModel,
    closeBeforeId: earlier?.close.id,
    hypotheticalPnl: sinceClose.pnl,
    missedDays: sinceClose.missedDays,
    warnings: distinctWarnings([...carriedForward, ...sinceClose.warnings, ...risks.warnings]),
  };
}

/** A day that is closed already is given back as it is, unless it is to be replaced. */
export function closeDay(context: RequestContext, request: CloseRequest): Promise<DailyClose> {
  return context.prepareAndTransact(async (): Promise<Work<DailyClose>> => {
    const portfolio = (await context.data.hierarchy()).portfolio(request.portfolio);
    const stored = await context.read(findClose, portfolio.id, request.asOf);
    if (stored && !request.replace) return () => Promise.resolve(stored);
    if (!stored) await context.read(checkInOrder, portfolio, request.asOf);
    const draft = await draftClose(context, portfolio, request);
    return (transaction) => transaction.run(freezeClose, draft, request.replace);
  });
}

/** Returns the days of a period on which a portfolio's markets were open. */
export async function tradingDaysOf(context: RequestContext, code: string, period: Period): Promise<Day[]> {
  const portfolio = (await context.data.hierarchy()).portfolio(code);
  const book = await LoadedBook.stored(context, portfolio, period.from, period.to);
  return context.run('tradingDays', [await book.spec([], period), period]);
}
