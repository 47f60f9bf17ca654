import type { DataSource, EntityManager } from 'typeorm';
import { MIGRATIONS } from '../../../migrations';
import { ENTITY_TABLES } from '../../domain/entities';
import { conflict } from '../../engine/errors';
import { driverOf } from './data-source';
import type { Driver } from './drivers/driver';
import { FAULTS, storageFailed } from './faults';

/** Refuses a database that this version must not touch. Returns how many migrations it has had. */
export async function checkFormat(source: DataSource, driver: Driver, name: string): Promise<number> {
  const tables = await driver.tableNames(source);
  if (tables.length === 0) return 0;
  const foreign = conflict(`${name} holds some other program's tables. Choose another database.`);
  if (!tables.includes('migrations')) throw foreign;
  const applied = await source.query<{ name?: string }[]>('SELECT * FROM "migrations"');
  const unknown = applied.filter((row) => !MIGRATIONS.some((migration) => migration.name === row.name));
  if (unknown.length === 0) return applied.length;
  if (unknown.length === applied.length) throw foreign;
  throw conflict(`${name} was written by a newer riskgraph (migration ${unknown[0].name}). Upgrade to open it.`);
}

/** This is what a database's tables were like when it was opened. */
export interface Layout {
  readonly migrationCount: number;
  readonly tables: readonly string[];
  readonly keyCount: number;
}

interface Counts {
  readonly migrationCount: number;
  readonly keyCount: number | null;
}

async function readCounts(manager: EntityManager, tables: readonly string[]): Promise<Counts> {
  const [counts] = await manager.query<Counts[]>(
    `SELECT COUNT(*) AS "migrationCount", ${driverOf(manager).keyCount(tables)} AS "keyCount" FROM "migrations"`,
  );
  return counts;
}

export async function readLayout(source: DataSource): Promise<Layout> {
  const present = await driverOf(source.manager).tableNames(source);
  const tables = ['migrations', ...ENTITY_TABLES].filter((table) => present.includes(table));
  const { migrationCount, keyCount } = await readCounts(source.manager, tables);
  if (keyCount === null) throw FAULTS.incomplete();
  return { migrationCount, tables, keyCount };
}

/**
 * Every transaction starts with this check, as a backup may have been restored since the database was opened. Half
 * restored data would give wrong answers, and would be cached under the stamps of the whole.
 */
export async function checkLayout(manager: EntityManager, opened: Layout): Promise<void> {
  const { migrationCount, keyCount } = await readCounts(manager, opened.tables);
  if (keyCount === null || migrationCount === 0) throw FAULTS.incomplete();
  if (migrationCount !== opened.migrationCount)
    throw storageFailed('now has the format of another version', 'Restart riskgraph');
  if (keyCount < opened.keyCount) throw FAULTS.incomplete();
}
