import { inOrder, type Executor } from '../../compute/executor';
import type { RequestContext } from '../../compute/request-context';
import type { BookSpec } from '../../compute/specs';
import type { BacktestRun } from '../../domain/backtest-run';
import type { Portfolio } from '../../domain/portfolio';
import { checkEveryDayHasPnl, untestedPnlWarnings, withActualPnl } from '../../engine/backtest/actual-pnl';
import type { BacktestOptions, TestDays } from '../../engine/backtest/backtest-days';
import { DailyWarnings } from '../../engine/backtest/daily-warnings';
import type { ForecastTable } from '../../engine/backtest/forecast-table';
import type { Forecasts } from '../../engine/backtest/forecasts';
import type { Maybe } from '../../engine/checks';
import { insufficientData } from '../../engine/errors';
import { checkPeriod, type Day, formatDay, type Period } from '../../engine/market/time/days';
import { ChosenModel, type ModelChoice } from '../../engine/models/registry';
import type { Warning } from '../../engine/warnings';
import { actualPnlOf } from '../../store/books/actual-pnl';
import { LoadedBook } from '../analyses/loaded-book';
import { type BookSize, forecastSeconds, rolledSeconds } from '../analyses/work-estimates';

/** Holdings are loaded from this many days before the first one, which covers the close that it is forecast at. */
const LEAD_DAYS = 45;
/** A piece takes this long on this process's threads, which is short enough for other requests to get their turn. */
const PIECE_MILLISECONDS = 100;
const FIRST_PIECE_DAYS = 4;
/** A rolled piece must first lay out a whole window of history, so it pays to make it longer than the others. */
const ROLLED_PIECE_SECONDS = 0.4;
const MOST_ROLLED_DAYS = 4096;
const PROGRESS_MILLISECONDS = 250;

const isRolled = ({ runs }: TestDays, day: number): boolean => runs[day] !== 0;

/** Returns the next piece of days, which are either all rolled or all forecast one by one. */
function pieceFrom(days: TestDays, start: number, mostDays: number): TestDays {
  const limit = Math.min(start + mostDays, days.dates.length);
  let end = start;
  while (end < limit && isRolled(days, end) === isRolled(days, start)) end++;
  return {
    closes: days.closes.slice(start, end),
    dates: days.dates.slice(start, end),
    runs: days.runs.slice(start, end),
  };
}

/** Each thread takes the next piece when it is free, and sizes its pieces by how long its last one took. */
async function forecastInPieces(
  executor: Executor,
  days: TestDays,
  rolledPieceDays: number,
  forecast: (piece: TestDays) => Promise<Forecasts>,
  onProgress: (share: number) => Promise<void>,
): Promise<Forecasts[]> {
  const dayCount = days.dates.length;
  const evenShare = Math.ceil(dayCount / executor.threads);
  const pieceMilliseconds = Math.max(PIECE_MILLISECONDS, 2000 * executor.pieceSeconds);
  const pieces: Promise<Forecasts>[] = [];
  let nextDay = 0;
  let doneDays = 0;
  let reportedAt = performance.now();
  let hasFailed = false;

  const takePieces = async (): Promise<void> => {
    let pieceDays = FIRST_PIECE_DAYS;
    while (nextDay < dayCount && !hasFailed) {
      const rolls = isRolled(days, nextDay);
      const piece = pieceFrom(days, nextDay, Math.min(rolls ? rolledPieceDays : pieceDays, evenShare));
      const { length } = piece.dates;
      nextDay += length;
      const startedAt = performance.now();
      const forecasting = forecast(piece);
      pieces.push(forecasting);
      await forecasting.catch(() => {
        hasFailed = true;
      });
      doneDays += length;
      if (!rolls) pieceDays = Math.ceil((length * pieceMilliseconds) / (performance.now() - startedAt));
      if (performance.now() - reportedAt < PROGRESS_MILLISECONDS || doneDays === dayCount) continue;
      reportedAt = performance.now();
      await onProgress(doneDays / dayCount);
    }
  };
  await Promise.all(Array.from({ length: executor.threads }, takePieces));
  return inOrder(pieces);
}

async function loadBook(
  context: RequestContext,
  portfolio: Portfolio,
  { from, to }: Period,
  model: ChosenModel,
): Promise<{ book: BookSpec; size: BookSize }> {
  const period = { from: from - LEAD_DAYS, to };
  const loaded = await LoadedBook.stored(context, portfolio, period.from, period.to);
  return { book: await loaded.spec([model.requirements()], period), size: loaded.size };
}

/** Returns the close at which a backtest of this period forecasts its last day. That is mostly the day tested before. */
export async function closeBefore(
  context: RequestContext,
  portfolio: Portfolio,
  period: Period,
  model: Maybe<ModelChoice>,
): Promise<Day> {
  checkPeriod(period.from, period.to);
  const { book } = await loadBook(context, portfolio, period, new ChosenModel(model));
  const { closes, dates } = await context.run('testDays', [book, { ...period, model }]);
  if (dates.at(-1) !== period.to)
    throw insufficientData(`${formatDay(period.to)} is no trading day of these holdings.`, 'date');
  return closes[closes.length - 1];
}

/** Forecasts every day of a backtest run. */
export async function forecastRun(
  run: BacktestOptions & Pick<BacktestRun, 'portfolioId' | 'pnlBasis'>,
  context: RequestContext,
  onProgress: (share: number) => Promise<void>,
): Promise<{ tables: ForecastTable[]; warnings: Warning[] }> {
  const model = new ChosenModel(run.model);
  const portfolio = (await context.data.hierarchy()).owner(run);
  const { book, size } = await loadBook(context, portfolio, run, model);
  const actual = run.pnlBasis === 'ACTUAL' ? await context.read(actualPnlOf, portfolio, run) : null;
  const pnlByDay = actual && new Map(actual.map(({ date, value }) => [date, value]));
  // The spec has all that the run needs, so a long run need not keep an old state of the database alive.
  const [days] = await Promise.all([context.run('testDays', [book, run]), context.refresh()]);
  if (pnlByDay) checkEveryDayHasPnl(portfolio.code, days.dates, pnlByDay);
  const unrolledCount = days.dates.filter((_, day) => !isRolled(days, day)).length;
  const daySeconds = forecastSeconds(model, book, size);
  const rolledDaySeconds = rolledSeconds(model, book);
  const seconds = unrolledCount * daySeconds + (days.dates.length - unrolledCount) * rolledDaySeconds;
  context.budget.chargeWork(seconds);
  const executor = await context.executorFor(seconds);
  const forecast = (piece: TestDays): Promise<Forecasts> =>
    executor.run('forecasts', [book, piece, run], {
      seconds: (isRolled(piece, 0) ? rolledDaySeconds : daySeconds) * piece.dates.length,
    });
  const rolledPieceDays = Math.min(Math.ceil(ROLLED_PIECE_SECONDS / rolledDaySeconds), MOST_ROLLED_DAYS);
  const pieces = await forecastInPieces(executor, days, rolledPieceDays, forecast, onProgress);
  const warnings = new DailyWarnings();
  for (const piece of pieces) warnings.merge(piece.warnings);
  const tables = pieces.map(({ table }) => (pnlByDay ? withActualPnl(table, pnlByDay) : table));
  const ofActualPnl = pnlByDay ? untestedPnlWarnings(days.dates, pnlByDay) : [];
  return { tables, warnings: [...days.warnings, ...ofActualPnl, ...warnings.all()] };
}
