import { randomUUID } from 'node:crypto';
import type { MigrationInterface, QueryRunner } from 'typeorm';
import { dropHistory, keepDeletedRows, keepVersions } from './history';
import { bytesType, createTables, dropTables, ID, nullable, primary, required } from './tables';

/** Each table is listed with the columns whose changes make no new version. */
const VERSIONED_TABLES: Record<string, readonly string[]> = {
  risk_factor: ['observationCount', 'latestDay', 'latestValue'],
  curve: [],
  instrument: [],
  portfolio: [],
  holding_set: [],
  scenario: [],
  risk_limit: [],
  backtest_run: ['status', 'progress', 'heartbeats', 'error'],
  report: [],
  audit_entry: [],
};
const DEPENDENT_TABLES = ['position', 'backtest_result', 'report_breakdown'];
const TABLES_WITH_REVISION = ['report', 'backtest_run', 'audit_entry'];

function createLogs(runner: QueryRunner): Promise<void> {
  return createTables(
    runner,
    {
      name: 'data_revision',
      columns: [
        ...primary('integer', 'id'),
        ...required('text', 'at', 'actor', 'action', 'marketStamp', 'instrumentsStamp', 'portfoliosStamp'),
      ],
      indices: [{ columnNames: ['at'] }],
    },
    {
      name: 'observation_batch',
      columns: [
        ID,
        ...required('integer', 'revision', 'firstFactorId', 'lastFactorId', 'firstDay', 'changeCount'),
        ...required(bytesType(runner), 'factors', 'latestBefore', 'before', 'after'),
      ],
      indices: [{ columnNames: ['revision'] }],
    },
    {
      name: 'change_entry',
      columns: [
        ID,
        ...required('integer', 'revision', 'changeCount'),
        ...required('text', 'subject'),
        ...nullable('text', 'code', 'key'),
        ...nullable('integer', 'date', 'portfolioId', 'batchId'),
        ...nullable('text', 'before', 'after'),
      ],
      indices: [{ columnNames: ['revision'] }, { columnNames: ['code'] }],
    },
  );
}

/** What is stored already becomes revision 0. An empty database gets no such row, so that it can take a copy of another. */
async function recordStartingState(runner: QueryRunner): Promise<void> {
  const hasData = Object.keys(VERSIONED_TABLES).map((table) => `EXISTS (SELECT 1 FROM "${table}")`);
  const stamp = `'${randomUUID()}'`;
  await runner.query(
    `INSERT INTO "data_revision" ("id", "at", "actor", "action", "marketStamp", "instrumentsStamp", "portfoliosStamp")
     SELECT 0, '${new Date().toISOString()}', 'riskgraph', 'upgrade', ${stamp}, ${stamp}, ${stamp}
     WHERE ${hasData.join(' OR ')}`,
  );
  // A run that was left unfinished starts again, on this state.
  await runner.query(`UPDATE "backtest_run" SET "revision" = 0 WHERE "status" IN ('QUEUED', 'RUNNING')`);
}

/** Writes get revisions, and whatever they replace or remove is kept. */
export class Revisions1798150000009 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createLogs(runner);
    for (const table of TABLES_WITH_REVISION)
      await runner.query(`ALTER TABLE "${table}" ADD COLUMN "revision" integer`);
    await recordStartingState(runner);
    for (const [table, untracked] of Object.entries(VERSIONED_TABLES)) await keepVersions(runner, table, untracked);
    for (const table of DEPENDENT_TABLES) await keepDeletedRows(runner, table);
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of [...DEPENDENT_TABLES, ...Object.keys(VERSIONED_TABLES)]) await dropHistory(runner, table);
    for (const table of TABLES_WITH_REVISION) await runner.query(`ALTER TABLE "${table}" DROP COLUMN "revision"`);
    await dropTables(runner, 'change_entry', 'observation_batch', 'data_revision');
  }
}
