import type { EntityManager } from 'typeorm';
import { ENTITIES } from '../../domain/entities';
import { JobDataPart, WorkerHeartbeat } from '../../domain/job-queue';
import { conflict } from '../../engine/errors';
import { MEGABYTE } from '../../engine/memo';
import { loadWholeHierarchy } from '../books/hierarchy';
import { HISTORY_TABLES, pastTableOf } from '../record/history-tables';
import type { Store } from '../store';
import { MOST_PARAMETERS } from './data-source';
import { insertValues } from './sql';

type Row = Record<string, unknown>;

const BATCH_BYTES = 8 * MEGABYTE;

interface CopiedTable {
  readonly name: string;
  readonly keys: readonly string[];
  readonly generatesIds: boolean;
}

/** Returns the tables to copy, each after those that it refers to. A database in an older format lacks some. */
function tablesOf({ connection }: EntityManager, present: readonly string[]): CopiedTable[] {
  const tables: CopiedTable[] = [];
  for (const entity of ENTITIES.filter((each) => each !== WorkerHeartbeat && each !== JobDataPart)) {
    const { tableType, tableName, primaryColumns, generatedColumns } = connection.getMetadata(entity);
    if (tableType !== 'regular') continue;
    const keys = primaryColumns.map(({ databaseName }) => databaseName);
    tables.push({ name: tableName, keys, generatesIds: generatedColumns.length > 0 });
    if (HISTORY_TABLES.some((history) => history.entity === entity))
      tables.push({ name: pastTableOf(tableName), keys: [...keys, 'untilRevision'], generatesIds: false });
  }
  return tables.filter(({ name }) => present.includes(name));
}

function approximateBytes(row: Row): number {
  const size = (value: unknown): number => (typeof value === 'string' || value instanceof Buffer ? value.length : 8);
  return Object.values(row).reduce<number>((total, value) => total + size(value), 0);
}

/**
 * Yields a table's raw rows in the order of their keys. The size of a row is not known beforehand, so the batches start
 * at one row, and double for as long as they fit in memory and in one statement.
 */
async function* batchesOf(manager: EntityManager, { name: tableName, keys }: CopiedTable): AsyncGenerator<Row[]> {
  const { driver } = manager.connection;
  const order = keys.map((key) => driver.escape(key)).join(', ');
  const afterLastKey = `WHERE (${order}) > (${keys.map((_, i) => driver.createParameter('', i)).join(', ')})`;
  let lastKey: unknown[] | undefined;
  let batchSize = 1;
  for (;;) {
    const rows = await manager.query<Row[]>(
      `SELECT * FROM ${driver.escape(tableName)} ${lastKey ? afterLastKey : ''} ORDER BY ${order} LIMIT ${batchSize}`,
      lastKey,
    );
    if (rows.length === 0) return;
    yield rows;
    const lastRow = rows[rows.length - 1];
    lastKey = keys.map((key) => lastRow[key]);
    const mostByBytes = BATCH_BYTES / Math.max(...rows.map(approximateBytes));
    const mostByParameters = MOST_PARAMETERS / Object.keys(lastRow).length;
    batchSize = Math.max(Math.floor(Math.min(2 * batchSize, mostByBytes, mostByParameters)), 1);
  }
}

/** Yields each portfolio after its parent, which may be younger than itself. */
async function* portfoliosFromTheTop(manager: EntityManager): AsyncGenerator<Row[]> {
  const hierarchy = await loadWholeHierarchy(manager);
  for (const top of hierarchy.portfolios.filter(({ parentId }) => parentId === null))
    for (const { portfolio } of hierarchy.subtree(top)) yield [{ ...portfolio }];
}

async function copyTable(from: EntityManager, to: EntityManager, table: CopiedTable): Promise<number> {
  let count = 0;
  for await (const rows of table.name === 'portfolio' ? portfoliosFromTheTop(from) : batchesOf(from, table)) {
    const names = Object.keys(rows[0]);
    const values = rows.map((row) => names.map((name) => row[name]));
    await insertValues(to, table.name, names, values);
    count += rows.length;
  }
  return count;
}

/**
 * Copies one state of `source` into an empty `target` of the same format, all or nothing. Returns the number of rows.
 */
export function copyAll(source: Store, target: Store): Promise<number> {
  if (source.layout.migrationCount !== target.layout.migrationCount) throw new Error('The databases differ in format.');
  const copyTables = async (to: EntityManager, from: EntityManager): Promise<number> => {
    const tables = tablesOf(from, await source.driver.tableNames(from));
    for (const { name } of tables) {
      const rows = await to.query<unknown[]>(`SELECT 1 FROM "${name}" LIMIT 1`);
      if (rows.length > 0) throw conflict(`${target.name} is not empty. Copy into a new database.`);
    }
    let count = 0;
    for (const table of tables) {
      count += await copyTable(from, to, table);
      // An id that was deleted must not be given out again.
      const lastId = table.generatesIds ? await source.driver.lastId(from, table.name) : 0;
      if (lastId > 0) await target.driver.setLastId(to, table.name, lastId);
    }
    return count;
  };
  return source.read((from) => target.fill(copyTables, from));
}
