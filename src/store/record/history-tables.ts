// The triggers of migrations/history.ts copy each replaced or deleted row of these tables to `<table>_past`.
import { AuditEntry } from '../../domain/audit-entry';
import { BacktestResult, BacktestRun } from '../../domain/backtest-run';
import { ActualPnl } from '../../domain/books/actual-pnl';
import { Split } from '../../domain/books/split';
import { Trade } from '../../domain/books/trade';
import { Breach } from '../../domain/breach';
import { Calendar } from '../../domain/market/calendar';
import { Curve } from '../../domain/market/curve';
import { Amendment } from '../../domain/instruments/amendment';
import { Instrument } from '../../domain/instruments/instrument';
import { Limit } from '../../domain/limit';
import { Mark } from '../../domain/market/mark';
import { Surface } from '../../domain/market/surface';
import { DailyClose } from '../../domain/official/daily-close';
import { OfficialModel } from '../../domain/official/official-model';
import { ScenarioPnl } from '../../domain/official/scenario-pnl';
import { HoldingSet, Portfolio, Position } from '../../domain/portfolio';
import { Report, ReportBreakdown } from '../../domain/report';
import { RiskFactor } from '../../domain/market/risk-factor';
import { Scenario } from '../../domain/scenario';

export type EntityClass<E extends object = object> = new () => E;

export interface HistoryTable {
  readonly entity: EntityClass;
  /** Each row is in force for as long as the row of `entity` whose id is in `column`, and has no revision of its own. */
  readonly owner?: { readonly entity: EntityClass; readonly column: string };
  /** The table does not keep the past of these columns, so they read as null in a past state. */
  readonly unknownInPast?: readonly string[];
}

/** An owner comes before the tables that depend on it. */
export const HISTORY_TABLES: readonly HistoryTable[] = [
  // The log of observations has what these columns summed up.
  { entity: RiskFactor, unknownInPast: ['observationCount', 'latestDay', 'latestValue', 'seriesStamp'] },
  { entity: Split },
  { entity: Calendar },
  { entity: Curve },
  { entity: Surface },
  { entity: Instrument },
  { entity: Amendment },
  { entity: ScenarioPnl },
  { entity: Mark },
  { entity: Portfolio },
  { entity: HoldingSet },
  { entity: Position, owner: { entity: HoldingSet, column: 'holdingSetId' } },
  { entity: Trade },
  { entity: ActualPnl },
  { entity: Scenario },
  { entity: Limit },
  // A run's progress makes no version, so a past state shows how far it has got by now.
  { entity: BacktestRun },
  { entity: BacktestResult, owner: { entity: BacktestRun, column: 'runId' } },
  { entity: Report },
  { entity: ReportBreakdown, owner: { entity: Report, column: 'reportId' } },
  { entity: Breach },
  { entity: OfficialModel },
  { entity: DailyClose },
  { entity: AuditEntry },
];

export const pastTableOf = (table: string): string => `${table}_past`;
