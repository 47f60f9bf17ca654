import { extname } from 'node:path';
import type { FrozenContribution, FrozenLimit } from '../../domain/report';
import { badInput } from '../../engine/errors';
import { withExistingDatabase, type DatabaseOptions } from '../database';
import { checkWritable, writeWhole } from '../local-files';
import { IncompleteData, reportData, type ReportChoice } from '../report/report-data';
import { limitStatus, reportCsv, reportXlsx, type ReportData } from '../report/report-sheets';
import { settingsLine, totalsTable } from '../risk-summary';
import { amountFormat, percent, print, printable, printJson, printWarnings, table } from '../terminal';

export interface ReportOptions extends DatabaseOptions, ReportChoice {
  readonly output?: string;
  readonly top: number;
  readonly json?: boolean;
}

const EXIT_BREACHED = 2;
const EXIT_UNMEASURED = 3;
const EXIT_INCOMPLETE = 4;

const limitName = ({ portfolio, code }: FrozenLimit): string => `${portfolio}/${code}`;

function printReport(report: ReportData, top: number): void {
  const amount = amountFormat(report.valueAtRisk);
  const contributionTable = (heading: string, contributions: readonly FrozenContribution[]): string => {
    const rows = contributions
      .slice(0, top)
      .map(({ key, componentVar }) => [key, amount(componentVar), percent(componentVar / report.valueAtRisk)]);
    return table([[heading, 'Component VaR', 'Share'], ...rows]);
  };
  const limitRows = report.limits.map((limit) => [
    limitName(limit),
    limitStatus(limit),
    limit.currency,
    amount(limit.value),
    amount(limit.maximum),
    percent(limit.utilization),
  ]);
  const limitTable = table([['Limit', 'Status', 'Currency', 'Value', 'Maximum', 'Used'], ...limitRows], 3);
  const sections = [
    `${printable(report.portfolio.code)}: ${settingsLine(report)}`,
    totalsTable(report),
    ...(limitRows.length > 0 ? [limitTable] : []),
    contributionTable('Portfolio', report.portfolios),
    contributionTable('Position', report.positions),
    contributionTable('Risk factor', report.riskFactors),
  ];
  print(sections.join('\n\n'));
}

/** Names each limit that is breached or could not be measured, and sets the exit code that a scheduler looks at. */
function signalFailedLimits(limits: readonly FrozenLimit[]): void {
  const failed = limits.filter(({ breached }) => breached !== false);
  if (failed.length === 0) return;
  for (const limit of failed) {
    const reason = limit.error ? `: ${limit.error}` : '';
    const line = `${limitStatus(limit)}: ${limitName(limit)}${reason}`;
    process.stderr.write(`${printable(line)}\n`);
  }
  process.exitCode = failed.some(({ breached }) => breached) ? EXIT_BREACHED : EXIT_UNMEASURED;
}

async function produceReport(options: ReportOptions): Promise<void> {
  const { output } = options;
  const format = extname(output ?? '').toLowerCase();
  if (output !== undefined && format !== '.csv' && format !== '.xlsx')
    throw badInput(`--output must end in .csv or .xlsx, but is ${output}.`);
  if (output) await checkWritable(output);
  const data = await withExistingDatabase(options.database, (application) => reportData(application, options));
  if (output) await writeWhole(output, format === '.csv' ? reportCsv(data) : await reportXlsx(data));
  printWarnings(data.warnings);
  if (options.json) printJson(data);
  else if (output) print(printable(`Wrote ${output}`));
  else printReport(data, options.top);
  signalFailedLimits(data.limits);
}

export async function report(options: ReportOptions): Promise<void> {
  try {
    await produceReport(options);
  } catch (error) {
    if (!(error instanceof IncompleteData)) throw error;
    process.stderr.write(`error: ${printable(error.message)}\n`);
    process.exitCode = EXIT_INCOMPLETE;
  }
}
