// Rebuilds a database as a release wrote it, from a recording of scripts/record-format.mjs.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MIGRATIONS } from '../../migrations';
import { createDataSource, driverFor } from '../../src/store/database/data-source';
import { insertValues } from '../../src/store/database/sql';
import type { PositionInput } from '../generated/operations';

type Cell = string | number | null | { base64: string };

export interface Recording {
  migrations: number;
  tables: { name: string; lastId?: number; columns: string[]; rows: Cell[][] }[];
  /** The portfolio `firm` was given these positions, whose terms came with them and so got generated codes. */
  positions: PositionInput[];
  answers: { name: string; query: string; data: unknown }[];
}

export const RECORDINGS = readdirSync(__dirname)
  .filter((name) => /^format-\d+\.json$/.test(name))
  .map((name): [string, Recording] => [name, JSON.parse(readFileSync(join(__dirname, name), 'utf8'))]);

const valueOf = (cell: Cell) => (typeof cell === 'object' && cell ? Buffer.from(cell.base64, 'base64') : cell);

/** Runs only the migrations that the release had, and fills their tables with its rows. */
export async function writeReleasedDatabase(location: string, { migrations, tables }: Recording) {
  const driver = driverFor(location);
  const source = createDataSource(location).setOptions({ migrations: MIGRATIONS.slice(0, migrations) });
  await source.initialize();
  await driver.aroundMigrations(source, async () => {
    await source.runMigrations();
  });
  for (const { name, lastId, columns, rows } of tables) {
    const values = rows.map((row) => row.map(valueOf));
    await insertValues(source.manager, name, columns, values);
    if (lastId) await driver.setLastId(source.manager, name, lastId);
  }
  await source.destroy();
  return location;
}
