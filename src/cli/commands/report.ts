import { extname } from 'node:path';
import type { FrozenContribution } from '../../domain/report';
import { badInput } from '../../engine/errors';
import { withExistingDatabase, type DatabaseOptions } from '../database';
import { checkWritable, writeWhole } from '../local-files';
import { signalFailedLimits, signallingIncompleteData } from '../report/exit-codes';
import { limitTables } from '../report/limit-table';
import { reportData, type ReportChoice } from '../report/report-data';
import { reportCsv, reportXlsx, type ReportData } from '../report/report-sheets';
import { settingsLine, totalsTable } from '../risk-summary';
import { amountFormat, percent, print, printable, printJson, printWarnings, table } from '../terminal';

export interface ReportOptions extends DatabaseOptions, ReportChoice {
  readonly output?: string;
  readonly top: number;
  readonly json?: boolean;
}

function printReport(report: ReportData, top: number): void {
  const amount = amountFormat(report.valueAtRisk);
  const contributionTable = (heading: string, contributions: readonly FrozenContribution[]): string => {
    const rows = contributions
      .slice(0, top)
      .map(({ key, componentVar }) => [key, amount(componentVar), percent(componentVar / report.valueAtRisk)]);
    return table([[heading, 'Component VaR', 'Share'], ...rows]);
  };
  const sections = [
    `${printable(report.portfolio.code)}: ${settingsLine(report)}`,
    totalsTable(report),
    ...limitTables(report.limits, amount),
    contributionTable('Portfolio', report.portfolios),
    contributionTable('Position', report.positions),
    contributionTable('Risk factor', report.riskFactors),
  ];
  print(sections.join('\n\n'));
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
  signalFailedLimits([data]);
}

export function report(options: ReportOptions): Promise<void> {
  return signallingIncompleteData(produceReport(options));
}
