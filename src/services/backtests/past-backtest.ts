import type { RequestContext } from '../../compute/request-context';
import { forecastsIn } from '../../engine/backtest/forecast-table';
import { BacktestStatistics } from '../../engine/backtest/statistics';
import { checkRequest, type BacktestRequest } from '../../store/oversight/backtests';
import { forecastRun } from './forecast-run';

/** Runs a backtest on the data of a revision. It is not stored, as it would then pass for the portfolio's latest run. */
export async function pastBacktest(
  context: RequestContext,
  request: BacktestRequest,
  revision: number,
  onProgress: (share: number) => void,
): Promise<BacktestStatistics> {
  context.readAsKnown({ revision });
  const portfolioId = await context.read(checkRequest, request);
  const { tables, warnings } = await forecastRun({ ...request, portfolioId }, context, (share) =>
    Promise.resolve(onProgress(share)),
  );
  return new BacktestStatistics(tables.flatMap(forecastsIn), request.confidence, warnings);
}
