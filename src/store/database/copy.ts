import type { EntityManager, EntityMetadata } from 'typeorm';
import { ENTITIES } from '../../domain/entities';
import { JobDataPart, WorkerHeartbeat } from '../../domain/job-queue';
import { Portfolio } from '../../domain/portfolio';
import { conflict } from '../../engine/errors';
import { MEGABYTE } from '../../engine/memo';
import type { Store } from '../store';
import { MOST_PARAMETERS } from './data-source';
import { insertValues } from './sql';

type Row = Record<string, unknown>;

const BATCH_BYTES = 8 * MEGABYTE;

/** Returns the tables to copy, each after those that it refers to. A database in an older format lacks some. */
function tablesOf({ connection }: EntityManager, source: Store): EntityMetadata[] {
  const present = source.layout.tables;
  return ENTITIES.filter((entity) => entity !== WorkerHeartbeat && entity !== JobDataPart)
    .map((entity) => connection.getMetadata(entity))
    .filter(({ tableType, tableName }) => tableType === 'regular' && present.includes(tableName));
}

function approximateBytes(row: Row): number {
  const size = (value: unknown): number => (typeof value === 'string' || value instanceof Buffer ? value.length : 8);
  return Object.values(row).reduce<number>((total, value) => total + size(value), 0);
}

/**
 * Yields a table's raw rows in the order of their keys. The size of a row is not known beforehand, so the batches start
 * at one row, and double for as long as they fit in memory and in one statement.
 */
async function* batchesOf(
  manager: EntityManager,
  { tableName, primaryColumns }: EntityMetadata,
): AsyncGenerator<Row[]> {
  const { driver } = manager.connection;
  const keys = primaryColumns.map(({ databaseName }) => databaseName);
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

async function copyTable(from: EntityManager, to: EntityManager, table: EntityMetadata): Promise<number> {
  // A portfolio's parent may be younger than itself, so parents are set once all are there.
  const isTree = table.target === Portfolio;
  const parents: Pick<Portfolio, 'id' | 'parentId'>[] = [];
  let count = 0;
  for await (const rows of batchesOf(from, table)) {
    const names = Object.keys(rows[0]).filter((name) => !isTree || name !== 'parentId');
    const values = rows.map((row) => names.map((name) => row[name]));
    await insertValues(to, table.tableName, names, values);
    if (isTree) parents.push(...(rows as unknown as Portfolio[]));
    count += rows.length;
  }
  for (const { id, parentId } of parents) if (parentId !== null) await to.update(Portfolio, { id }, { parentId });
  return count;
}

/**
 * Copies one state of `source` into an empty `target` of the same format, all or nothing. Returns the number of rows.
 */
export function copyAll(source: Store, target: Store): Promise<number> {
  if (source.layout.migrationCount !== target.layout.migrationCount) throw new Error('The databases differ in format.');
  const copyTables = async (to: EntityManager, from: EntityManager): Promise<number> => {
    const tables = tablesOf(from, source);
    for (const { target: entity } of tables)
      if (await to.exists(entity)) throw conflict(`${target.name} is not empty. Copy into a new database.`);
    let count = 0;
    for (const table of tables) {
      count += await copyTable(from, to, table);
      // An id that was deleted must not be given out again.
      const lastId = table.generatedColumns.length > 0 ? await source.driver.lastId(from, table.tableName) : 0;
      if (lastId > 0) await target.driver.setLastId(to, table.tableName, lastId);
    }
    return count;
  };
  return source.read((from) => target.fill(copyTables, from));
}
