import { In, type EntityManager } from 'typeorm';
import { BacktestResult, BacktestRun, UNFINISHED } from '../../domain/backtest-run';
import type { PnlBasis } from '../../engine/backtest/actual-pnl';
import { checkBacktest, type BacktestOptions } from '../../engine/backtest/backtest-days';
import { forecastsIn, type ForecastTable } from '../../engine/backtest/forecast-table';
import type { Forecast } from '../../engine/backtest/statistics';
import { conflict, limitExceeded, notFound } from '../../engine/errors';
import { requiredCodes } from '../../engine/market/requirements';
import { ChosenModel } from '../../engine/models/registry';
import type { Warning } from '../../engine/warnings';
import { findInScope, loadHierarchy } from '../books/hierarchy';
import { bytesOf, fromLittleEndian, toLittleEndian } from '../database/little-endian';
import { insertRows } from '../database/sql';
import { loadCatalog } from '../market/catalog';
import { lastRevision } from '../record/revisions';

export interface BacktestRequest extends BacktestOptions {
  readonly portfolio: string;
  readonly pnlBasis: PnlBasis;
}

const MOST_UNFINISHED = 1000;

/** Refuses a backtest that cannot be run, and returns the id of its portfolio. */
export async function checkRequest(manager: EntityManager, request: BacktestRequest): Promise<number> {
  checkBacktest(request);
  const chosen = new ChosenModel(request.model);
  // The catalog can have thousands of factors, and most models name none.
  const namesFactors = requiredCodes(chosen.requirements()).length > 0;
  chosen.check(namesFactors ? await loadCatalog(manager) : undefined);
  return (await loadHierarchy(manager)).portfolio(request.portfolio).id;
}

export async function createRun(manager: EntityManager, request: BacktestRequest): Promise<BacktestRun> {
  const { from, to, model = null, confidence, pnlBasis } = request;
  const portfolioId = await checkRequest(manager, request);
  if ((await manager.countBy(BacktestRun, { status: In(UNFINISHED) })) >= MOST_UNFINISHED)
    throw limitExceeded('The queue of backtests is full. Try again when some have ended.');
  const run = {
    portfolioId,
    from,
    to,
    model,
    confidence,
    pnlBasis,
    status: 'QUEUED' as const,
    progress: 0,
    heartbeats: 0,
    createdAt: new Date().toISOString(),
    revision: (await lastRevision(manager)).id,
    error: null,
  };
  return manager.save(manager.create(BacktestRun, run), { transaction: false });
}

export type RunChange = Partial<Pick<BacktestRun, 'status' | 'progress' | 'error'>>;

/** After a backup has been restored, another run may get the same id. The instant of its creation tells them apart. */
export type RunIdentity = Pick<BacktestRun, 'id' | 'createdAt'>;

export const keyOfRun = ({ id, createdAt }: RunIdentity): string => `${id} ${createdAt}`;

/** Changes a run only while it is unfinished, so that a cancellation is final. Returns whether it was changed. */
export async function updateRun(
  manager: EntityManager,
  { id, createdAt }: RunIdentity,
  change: RunChange,
): Promise<boolean> {
  return ((await manager.update(BacktestRun, { id, createdAt, status: In(UNFINISHED) }, change)).affected ?? 0) > 0;
}

export function unfinishedRuns(manager: EntityManager): Promise<BacktestRun[]> {
  return manager.find(BacktestRun, { where: { status: In(UNFINISHED) }, order: { id: 'ASC' } });
}

export async function raiseHeartbeats(manager: EntityManager, runs: readonly RunIdentity[]): Promise<void> {
  const where = { id: In(runs.map(({ id }) => id)), createdAt: In(runs.map(({ createdAt }) => createdAt)) };
  await manager.increment(BacktestRun, where, 'heartbeats', 1);
}

/** Takes over a run. Returns false if another process has raised its heartbeats or claimed it since it was read. */
export async function claimRun(manager: EntityManager, { id, createdAt, heartbeats }: BacktestRun): Promise<boolean> {
  const where = { id, createdAt, heartbeats, status: In(UNFINISHED) };
  return ((await manager.update(BacktestRun, where, { heartbeats: heartbeats + 1 })).affected ?? 0) > 0;
}

export function findRun(manager: EntityManager, id: number): Promise<BacktestRun | null> {
  return findInScope(manager, BacktestRun, id);
}

export async function requireRun(manager: EntityManager, id: number): Promise<BacktestRun> {
  const run = await findRun(manager, id);
  if (!run) throw notFound(`There is no backtest run ${id}.`, 'id');
  return run;
}

/** Returns the run as it stands now. */
export async function reloadRun(manager: EntityManager, { id, createdAt }: RunIdentity): Promise<BacktestRun> {
  const run = await requireRun(manager, id);
  if (run.createdAt !== createdAt) throw notFound(`The backtest run ${id} is gone, as a backup was restored.`, 'id');
  return run;
}

/** Returns whether the run was still unfinished. */
export async function cancelRun(manager: EntityManager, id: number): Promise<boolean> {
  return updateRun(manager, await requireRun(manager, id), { status: 'CANCELLED' });
}

export async function deleteRun(manager: EntityManager, id: number): Promise<boolean> {
  const run = await findRun(manager, id);
  if (!run) return false;
  if (UNFINISHED.includes(run.status)) throw conflict(`The backtest run ${id} has not ended. Cancel it first.`);
  await manager.delete(BacktestRun, { id });
  return true;
}

export interface FinishedRun {
  readonly run: BacktestRun;
  readonly result: BacktestResult;
}

/** Returns null if the run has ended meanwhile. The days are stored as a `ForecastTable` of little-endian doubles. */
export async function finishRun(
  manager: EntityManager,
  run: BacktestRun,
  tables: readonly ForecastTable[],
  warnings: Warning[],
): Promise<FinishedRun | null> {
  const change = { status: 'SUCCEEDED', progress: 1 } as const;
  if (!(await updateRun(manager, run, change))) return null;
  const result = { runId: run.id, days: Buffer.concat(tables.map(toLittleEndian)), warnings };
  await insertRows(manager, BacktestResult, [result]);
  return { run: { ...run, ...change }, result };
}

export function forecastsOf({ days }: BacktestResult): Forecast[] {
  const table = new Float64Array(days.length / Float64Array.BYTES_PER_ELEMENT);
  days.copy(bytesOf(table));
  return forecastsIn(fromLittleEndian(table));
}
