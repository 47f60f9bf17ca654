import { Float, Int, ObjectType } from 'type-graphql';
import { Entity, PrimaryColumn } from 'typeorm';
import { PNL_BASIS, type PnlBasis } from '../engine/backtest/actual-pnl';
import type { BacktestOptions } from '../engine/backtest/backtest-days';
import type { Day } from '../engine/market/time/days';
import type { ModelChoice } from '../engine/models/registry';
import type { Warning } from '../engine/warnings';
import {
  AmountColumn,
  BytesColumn,
  DayColumn,
  IdColumn,
  IntegerColumn,
  ModelColumn,
  TextColumn,
  WarningsColumn,
} from './types/columns';
import { enumType, enumTypeOf } from './types/enums';
import { NonNullField, NullableField } from './types/fields';
import { DateScalar, DateTimeScalar } from './types/scalars';

export type RunStatus = 'QUEUED' | 'RUNNING' | 'SUCCEEDED' | 'FAILED' | 'CANCELLED';
export const UNFINISHED: readonly RunStatus[] = ['QUEUED', 'RUNNING'];

const RunStatusEnum = enumType<RunStatus>('RunStatus', 'How far a run has got.', {
  QUEUED: 'The run is waiting for its turn.',
  RUNNING: 'The run is under way.',
  SUCCEEDED: 'The run has ended, and has a `report`.',
  FAILED: 'The run has ended, and has an `error`.',
  CANCELLED: 'The run was stopped on request.',
});

export const PnlBasisEnum = enumTypeOf(PNL_BASIS);

@Entity('backtest_run')
@ObjectType({ description: "A stored job that tests a model's one-day VaR against a portfolio's P&L." })
export class BacktestRun implements BacktestOptions {
  @IdColumn() id!: number;
  @IntegerColumn() portfolioId!: number;
  @DayColumn() @NonNullField(() => DateScalar, 'The first day whose P&L is tested.') from!: Day;
  @DayColumn() @NonNullField(() => DateScalar, 'The last day whose P&L is tested.') to!: Day;
  @ModelColumn() model!: ModelChoice | null;
  @AmountColumn()
  @NonNullField(() => Float, 'The confidence level of the VaR that is tested: 0.99 is 99%.')
  confidence!: number;
  @TextColumn() @NonNullField(() => PnlBasisEnum, 'The P&L that the forecasts are compared with.') pnlBasis!: PnlBasis;
  @TextColumn()
  @NonNullField(() => RunStatusEnum, 'Whether the run is waiting, is under way or has ended.')
  status!: RunStatus;
  @AmountColumn() @NonNullField(() => Float, 'The share of the work that is done, from 0 to 1.') progress!: number;
  /** The process that computes the run raises this count every few seconds. If it stops, another takes the run over. */
  @IntegerColumn() heartbeats!: number;
  @TextColumn() @NonNullField(() => DateTimeScalar, 'The instant at which the run was requested.') createdAt!: string;
  @IntegerColumn('nullable')
  @NullableField(
    () => Int,
    'The revision of the data that the run is computed from, which is the last one before it was requested. It is null for a run that is older than revisions.',
  )
  revision!: number | null;
  @TextColumn('nullable')
  @NullableField(() => String, 'The reason why the run failed, or null if it has not failed.')
  error!: string | null;
}

/** A run that succeeded keeps its forecasts here, packed as `store/oversight/backtests.ts` describes. */
@Entity('backtest_result')
export class BacktestResult {
  @PrimaryColumn('integer') runId!: number;
  @BytesColumn() days!: Buffer;
  @WarningsColumn() warnings!: Warning[];
}
