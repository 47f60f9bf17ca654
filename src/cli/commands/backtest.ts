import type { Application } from '../../api/application';
import type { PnlBasis } from '../../engine/backtest/actual-pnl';
import {
  isExceeded,
  type BacktestStatistics,
  type ExceedanceCount,
  type StatisticalTest,
} from '../../engine/backtest/statistics';
import { badInput } from '../../engine/errors';
import { formatDay, parseDay } from '../../engine/market/time/days';
import type { Warning } from '../../engine/warnings';
import { pastBacktest } from '../../services/backtests/past-backtest';
import { chosenRevision, type AsKnownOptions } from '../as-known';
import { withExistingDatabase, type DatabaseOptions } from '../database';
import { modelChoiceOf } from '../model-choice';
import { print, printJson, printWarnings, table, withProgress } from '../terminal';

export interface BacktestOptions extends DatabaseOptions, AsKnownOptions {
  readonly portfolio: string;
  readonly from: string;
  readonly to: string;
  readonly model?: unknown;
  readonly confidence: number;
  readonly pnlBasis: PnlBasis;
  readonly json?: boolean;
}

const START = 'mutation ($input: BacktestInput!) { runBacktest(input: $input) { id } }';
const CANCEL = 'mutation ($id: ID!) { cancelBacktest(id: $id) { id } }';
const RESULT = `query ($id: ID!) { backtestRun(id: $id) { id status error revision pnlBasis report {
  overall { days exceedances expected } trafficLight addend expectedShortfallZ2 quantileLoss
  kupiec { statistic pValue } independence { statistic pValue } conditionalCoverage { statistic pValue }
  days { date pnl valueAtRisk expectedShortfall exceeded } warnings { code message subjects } } } }`;

interface RunReport {
  readonly overall: Pick<ExceedanceCount, 'days' | 'exceedances' | 'expected'>;
  readonly trafficLight: string;
  readonly addend: number | null;
  readonly quantileLoss: number;
  readonly days: readonly object[];
  readonly expectedShortfallZ2: number | null;
  readonly kupiec: StatisticalTest;
  readonly independence: StatisticalTest;
  readonly conditionalCoverage: StatisticalTest;
  readonly warnings: Warning[];
}

interface Run {
  /** A backtest on past data is not stored, and so has no id. */
  readonly id: string | null;
  readonly revision: number;
  readonly pnlBasis: PnlBasis;
  readonly status: string;
  readonly error: string | null;
  readonly report: RunReport | null;
}

const SIGNIFICANCE = 0.05;

async function runToEnd(application: Application, options: BacktestOptions): Promise<Run> {
  const { portfolio, from, to, model, confidence, pnlBasis } = options;
  const input = { portfolio, from, to, model, confidence, pnlBasis };
  const started = await application.execute<{ runBacktest: { id: string } }>(START, { input });
  const { id } = started.runBacktest;
  // Ctrl-C cancels the run, because the next server would take up one that was left unfinished.
  const cancel = (): void => {
    void application.execute(CANCEL, { id });
  };
  process.once('SIGINT', cancel);
  await withProgress('Backtest', async (show) => {
    for await (const { progress } of application.backtests.watch(Number(id))) show(progress);
  });
  process.off('SIGINT', cancel);
  const ended = await application.execute<{ backtestRun: Run }>(RESULT, { id });
  return ended.backtestRun;
}

/** Returns the fields that `RESULT` selects of a stored run. */
function reportOf(statistics: BacktestStatistics): RunReport {
  const { days, exceedances, expected } = statistics.overall();
  return {
    overall: { days, exceedances, expected },
    trafficLight: statistics.trafficLight(),
    addend: statistics.addend(),
    expectedShortfallZ2: statistics.expectedShortfallZ2(),
    quantileLoss: statistics.quantileLoss(),
    kupiec: statistics.kupiec(),
    independence: statistics.independence(),
    conditionalCoverage: statistics.conditionalCoverage(),
    days: statistics.forecasts.map((day) => ({ ...day, date: formatDay(day.date), exceeded: isExceeded(day) })),
    warnings: statistics.warnings(),
  };
}

async function runInPast(application: Application, options: BacktestOptions): Promise<Run> {
  const { portfolio, confidence, pnlBasis } = options;
  const revision = await chosenRevision(application, options);
  const request = {
    portfolio,
    confidence,
    pnlBasis,
    from: parseDay(options.from),
    to: parseDay(options.to),
    model: modelChoiceOf(options.model),
  };
  const statistics = await withProgress('Backtest', (show) =>
    application.withContext((context) => pastBacktest(context.request, request, revision, show)),
  );
  return { id: null, status: 'SUCCEEDED', error: null, revision, pnlBasis, report: reportOf(statistics) };
}

export async function backtest(options: BacktestOptions): Promise<void> {
  const compute = options.asKnown === undefined ? runToEnd : runInPast;
  const run = await withExistingDatabase(options.database, (application) => compute(application, options));
  const { report } = run;
  if (!report) throw badInput(run.error ?? `The backtest is ${run.status}.`);
  if (options.json) return printJson(run);
  const { days, exceedances, expected } = report.overall;
  const verdict = (name: string, { statistic, pValue }: StatisticalTest): string[] => [
    name,
    statistic.toFixed(2),
    pValue.toFixed(4),
    pValue < SIGNIFICANCE ? 'rejected' : 'not rejected',
  ];
  printWarnings(report.warnings);
  print(
    `Backtest ${run.id ?? `as known at revision ${run.revision}`}: ${exceedances} exceedances${run.pnlBasis === 'ACTUAL' ? ' of actual P&L' : ''} in ${days} days, where ${expected.toFixed(1)} are expected`,
    `Traffic light: ${report.trafficLight}`,
    `Z2 of expected shortfall: ${report.expectedShortfallZ2?.toFixed(2) ?? '-'}`,
    '',
    table([
      ['Test', 'Statistic', 'p-value', 'At 5%'],
      verdict('Kupiec', report.kupiec),
      verdict('Independence', report.independence),
      verdict('Conditional coverage', report.conditionalCoverage),
    ]),
  );
}
