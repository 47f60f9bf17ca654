import { getMetadataArgsStorage } from 'typeorm';
import { ApiToken } from './access';
import { AuditEntry } from './audit-entry';
import { BacktestResult, BacktestRun } from './backtest-run';
import { ActualPnl } from './books/actual-pnl';
import { Split } from './books/split';
import { Trade } from './books/trade';
import { Breach } from './breach';
import { IdempotencyKey } from './idempotency-key';
import { INSTRUMENT_ENTITIES } from './instruments';
import { Amendment } from './instruments/amendment';
import { Instrument } from './instruments/instrument';
import { JobDataPart, WorkerHeartbeat } from './job-queue';
import { Limit } from './limit';
import { Calendar } from './market/calendar';
import { Curve } from './market/curve';
import { Mark } from './market/mark';
import { RiskFactor, SeriesChunk } from './market/risk-factor';
import { Surface } from './market/surface';
import { DailyClose } from './official/daily-close';
import { OfficialModel } from './official/official-model';
import { ScenarioPnl } from './official/scenario-pnl';
import { HoldingSet, Portfolio, Position } from './portfolio';
import { Report, ReportBreakdown } from './report';
import { ChangeEntry, ObservationBatch, Revision } from './revision';
import { Scenario } from './scenario';

/** Each entity comes after those that it refers to, which is the order in which they are copied. */
export const ENTITIES = [
  Revision,
  ChangeEntry,
  ObservationBatch,
  RiskFactor,
  SeriesChunk,
  Split,
  Calendar,
  Curve,
  Surface,
  Instrument,
  ...INSTRUMENT_ENTITIES,
  Amendment,
  ScenarioPnl,
  Mark,
  Portfolio,
  HoldingSet,
  Position,
  Trade,
  ActualPnl,
  Scenario,
  Limit,
  BacktestRun,
  BacktestResult,
  Report,
  ReportBreakdown,
  Breach,
  OfficialModel,
  DailyClose,
  ApiToken,
  AuditEntry,
  IdempotencyKey,
  JobDataPart,
  WorkerHeartbeat,
];

export const ENTITY_TABLES = getMetadataArgsStorage()
  .filterTables([...ENTITIES])
  .flatMap(({ name }) => name ?? []);
