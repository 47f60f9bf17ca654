import type { DataSource, EntityManager } from 'typeorm';
import { MIGRATIONS } from '../../../migrations';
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

/**
 * Every transaction starts with this check, as a backup may have been restored since the database was opened. Half
 * restored data would give wrong answers, and would be cached under the stamps of the whole.
 */
export async function checkUsable(manager: EntityManager, migrationCount: number): Promise<void> {
  const [{ applied, isWhole }] = await manager.query<{ applied: number; isWhole: boolean }[]>(
    `SELECT COUNT(*) AS "applied", ${driverOf(manager).isWhole} AS "isWhole" FROM "migrations"`,
  );
  if (!isWhole || applied === 0) throw FAULTS.incomplete();
  if (applied !== migrationCount) throw storageFailed('now has the format of another version', 'Restart riskgraph');
}
