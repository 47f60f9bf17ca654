import writeXlsx, { type Cell } from 'write-excel-file/node';
import type { FrozenContribution, FrozenLimit } from '../../domain/report';
import type { Warning } from '../../engine/warnings';
import { csvLine } from '../../files/tables/csv-line';

/** This is a report as the API gives it, with the name of its model. */
export interface ReportData {
  readonly portfolio: { readonly code: string };
  readonly series: string;
  readonly asOf: string;
  /** A report that is computed from past data is not frozen, and so has no such instant. */
  readonly createdAt: string | null;
  readonly revision: number | null;
  readonly modelName: string;
  readonly confidence: number;
  readonly horizonDays: number;
  readonly currency: string;
  readonly marketValue: number;
  readonly valueAtRisk: number;
  readonly expectedShortfall: number | null;
  readonly limits: readonly FrozenLimit[];
  readonly portfolios: readonly FrozenContribution[];
  readonly positions: readonly FrozenContribution[];
  readonly riskFactors: readonly FrozenContribution[];
  readonly warnings: readonly Warning[];
}

type Value = string | number | null;

/** The first row of a sheet holds its headings. */
interface Sheet {
  readonly name: string;
  readonly rows: Value[][];
}

export function limitStatus({ breached, near }: FrozenLimit): string {
  if (breached === null) return 'NOT MEASURED';
  if (breached) return 'BREACHED';
  return near ? 'near' : 'within';
}

/** Returns a sheet with a row for each item. Each key of `columns` is a heading. */
function sheetOf<Item>(name: string, items: readonly Item[], columns: Record<string, (item: Item) => Value>): Sheet {
  const rows = items.map((item) => Object.values(columns).map((valueOf) => valueOf(item)));
  return { name, rows: [Object.keys(columns), ...rows] };
}

function contributionSheet(name: string, keyHeading: string, contributions: readonly FrozenContribution[]): Sheet {
  return sheetOf(name, contributions, {
    [keyHeading]: (row) => row.key,
    'Market value': (row) => row.marketValue,
    'Component VaR': (row) => row.componentVar,
    'Component ES': (row) => row.componentEs,
  });
}

function sheetsOf(report: ReportData): Sheet[] {
  const summary = {
    Portfolio: report.portfolio.code,
    Series: report.series,
    'As of': report.asOf,
    'Frozen at': report.createdAt,
    Model: report.modelName,
    Confidence: report.confidence,
    'Horizon in days': report.horizonDays,
    Currency: report.currency,
    'Market value': report.marketValue,
    VaR: report.valueAtRisk,
    ES: report.expectedShortfall,
    Revision: report.revision,
  };
  return [
    { name: 'Summary', rows: [Object.keys(summary), Object.values(summary)] },
    sheetOf('Limits', report.limits, {
      Portfolio: (limit) => limit.portfolio,
      Limit: (limit) => limit.code,
      Measure: (limit) => limit.measure,
      Currency: (limit) => limit.currency,
      Value: (limit) => limit.value,
      Maximum: (limit) => limit.maximum,
      Utilization: (limit) => limit.utilization,
      Status: limitStatus,
      Error: (limit) => limit.error,
    }),
    contributionSheet('Portfolios', 'Portfolio', report.portfolios),
    contributionSheet('Positions', 'Position', report.positions),
    contributionSheet('Risk factors', 'Risk factor', report.riskFactors),
    sheetOf('Warnings', report.warnings, { Warning: (warning) => warning.code, Message: (warning) => warning.message }),
  ];
}

/** Returns one table after another, each under its name. The byte order mark tells Excel that it is UTF-8. */
export function reportCsv(report: ReportData): string {
  const tables = sheetsOf(report).map(({ name, rows }) => [[name], ...rows].map(csvLine).join(''));
  return `\uFEFF${tables.join('\r\n')}`;
}

/** Every text goes into a cell of type string, which Excel never runs as a formula. */
function cellOf(value: Value, isHeading: boolean): Cell {
  if (value === null) return null;
  if (typeof value === 'number')
    return { value, type: Number, format: Number.isInteger(value) ? '#,##0' : '#,##0.00##' };
  return isHeading ? { value, type: String, fontWeight: 'bold' } : { value, type: String };
}

export function reportXlsx(report: ReportData): Promise<Buffer> {
  const sheets = sheetsOf(report).map(({ name, rows }) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: rows[0].map((_, column) => ({ width: column === 0 ? 32 : 18 })),
    data: rows.map((row, index) => row.map((value) => cellOf(value, index === 0))),
  }));
  return writeXlsx(sheets).toBuffer();
}
