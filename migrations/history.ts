// These functions make the database itself keep each row that is replaced or deleted, in the table `<table>_past`.
// Released migrations are built from them, so what they do must never change.
import type { QueryRunner, TableColumnOptions } from 'typeorm';
import { createTables, dropTables, isPostgres, primary } from './tables';

/** A write gets its row in `data_revision` at its end, so until then it is the one after the last. */
const THIS_REVISION = '(SELECT COALESCE(MAX("id"), 0) + 1 FROM "data_revision")';
const EVENTS = ['INSERT', 'UPDATE', 'DELETE'] as const;

interface Trigger {
  readonly event: (typeof EVENTS)[number];
  readonly condition: string;
  readonly statements: readonly string[];
}

const quoted = (names: readonly string[], prefix: string = ''): string =>
  names.map((name) => `${prefix}"${name}"`).join(', ');

const triggerName = (table: string, event: string): string => `"${table}_on_${event.toLowerCase()}"`;

async function createTrigger(runner: QueryRunner, table: string, trigger: Trigger): Promise<void> {
  const { event, condition, statements } = trigger;
  const name = triggerName(table, event);
  const body = statements.map((statement) => `${statement};`).join(' ');
  const target = `${event} ON "${table}" FOR EACH ROW WHEN (${condition})`;
  if (!isPostgres(runner)) {
    await runner.query(`CREATE TRIGGER ${name} AFTER ${target} BEGIN ${body} END`);
    return;
  }
  await runner.query(`CREATE OR REPLACE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql
    AS $$ BEGIN ${body} RETURN ${event === 'DELETE' ? 'OLD' : 'NEW'}; END $$`);
  await runner.query(`CREATE TRIGGER ${name} BEFORE ${target} EXECUTE FUNCTION ${name}()`);
}

/** Creates a table with the same columns and indices, but without the constraints. Returns the names of the columns. */
async function createPastTable(runner: QueryRunner, name: string): Promise<string[]> {
  const table = await runner.getTable(name);
  if (!table) throw new Error(`There is no table ${name}.`);
  const columns = table.columns.map(({ name, type, isPrimary }): TableColumnOptions => ({
    name,
    type,
    isPrimary,
    isNullable: !isPrimary,
  }));
  const indices = [...table.uniques, ...table.indices].map(({ columnNames }) => ({
    // TypeORM does not keep the order of an index's columns. In these tables, a parent's id comes first.
    columnNames: columns.map((column) => column.name).filter((column) => columnNames.includes(column)),
  }));
  await createTables(runner, {
    name: `${name}_past`,
    columns: [...columns, ...primary('integer', 'untilRevision')],
    indices,
  });
  return columns.map((column) => column.name);
}

const keepOldRow = (table: string, columns: readonly string[]): string =>
  `INSERT INTO "${table}_past" (${quoted(columns)}, "untilRevision") SELECT ${quoted(columns, 'OLD.')}, ${THIS_REVISION}`;

/** The rows that are there already count as those of revision 0. */
async function addSinceRevision(runner: QueryRunner, table: string): Promise<void> {
  await runner.query(`ALTER TABLE "${table}" ADD COLUMN "sinceRevision" integer`);
  await runner.query(`UPDATE "${table}" SET "sinceRevision" = 0`);
}

/**
 * Keeps every version of a table's rows. A version is in force from its `sinceRevision` up to but not including its
 * `untilRevision`. A change to one of the `untracked` columns alone makes no new version.
 */
export async function keepVersions(
  runner: QueryRunner,
  table: string,
  untracked: readonly string[] = [],
): Promise<void> {
  await addSinceRevision(runner, table);
  const columns = await createPastTable(runner, table);
  await runner.query(`CREATE INDEX "${table}_since" ON "${table}" ("sinceRevision")`);
  await runner.query(`CREATE INDEX "${table}_until" ON "${table}_past" ("untilRevision")`);
  await createVersionTriggers(runner, table, columns, untracked);
}

async function createVersionTriggers(
  runner: QueryRunner,
  table: string,
  columns: readonly string[],
  untracked: readonly string[],
): Promise<void> {
  const tracked = columns.filter((column) => column !== 'sinceRevision' && !untracked.includes(column));
  const markAsNew = isPostgres(runner)
    ? `NEW."sinceRevision" := ${THIS_REVISION}`
    : `UPDATE "${table}" SET "sinceRevision" = ${THIS_REVISION} WHERE "id" = NEW."id"`;
  // A version that the same write has made was never in force.
  const keepOldVersion = `${keepOldRow(table, columns)} WHERE OLD."sinceRevision" < ${THIS_REVISION}`;
  const triggers: Trigger[] = [
    // A row that is copied from another database brings its revision along.
    { event: 'INSERT', condition: 'NEW."sinceRevision" IS NULL', statements: [markAsNew] },
    {
      event: 'UPDATE',
      condition: `(${quoted(tracked, 'OLD.')}) IS DISTINCT FROM (${quoted(tracked, 'NEW.')})`,
      statements: [keepOldVersion, markAsNew],
    },
    { event: 'DELETE', condition: 'TRUE', statements: [keepOldVersion] },
  ];
  for (const trigger of triggers) await createTrigger(runner, table, trigger);
}

/**
 * Keeps the deleted rows of a table whose rows come and go with a row of another, as positions do with their set. Such
 * rows need no revision of their own. An update would rewrite the past, and so is refused.
 */
export async function keepDeletedRows(runner: QueryRunner, table: string): Promise<void> {
  await createDeletionTriggers(runner, table, await createPastTable(runner, table));
}

async function createDeletionTriggers(runner: QueryRunner, table: string, columns: readonly string[]): Promise<void> {
  const message = `'The rows of ${table} never change.'`;
  const refusal = isPostgres(runner) ? `RAISE EXCEPTION ${message}` : `SELECT RAISE(ABORT, ${message})`;
  await createTrigger(runner, table, { event: 'UPDATE', condition: 'TRUE', statements: [refusal] });
  await createTrigger(runner, table, { event: 'DELETE', condition: 'TRUE', statements: [keepOldRow(table, columns)] });
}

async function dropTriggers(runner: QueryRunner, table: string): Promise<void> {
  for (const name of EVENTS.map((event) => triggerName(table, event)))
    await runner.query(
      isPostgres(runner) ? `DROP FUNCTION IF EXISTS ${name} CASCADE` : `DROP TRIGGER IF EXISTS ${name}`,
    );
}

/** Applies a clause of ALTER TABLE to a table and to its past, and leaves it without triggers. Returns its columns. */
async function alterWithPast(runner: QueryRunner, table: string, clause: string): Promise<string[]> {
  await dropTriggers(runner, table);
  for (const name of [table, `${table}_past`]) await runner.query(`ALTER TABLE "${name}" ${clause}`);
  return (await runner.getTable(table))?.columns.map(({ name }) => name) ?? [];
}

/** Applies a clause of ALTER TABLE, such as ADD COLUMN, to a table of `keepDeletedRows` and to its past. */
export async function alterOwnedTable(runner: QueryRunner, table: string, clause: string): Promise<void> {
  await createDeletionTriggers(runner, table, await alterWithPast(runner, table, clause));
}

/** Applies a clause of ALTER TABLE, such as ADD COLUMN, to a table of `keepVersions` and to its past. */
export async function alterVersionedTable(
  runner: QueryRunner,
  table: string,
  clause: string,
  untracked: readonly string[] = [],
): Promise<void> {
  await createVersionTriggers(runner, table, await alterWithPast(runner, table, clause), untracked);
}

/** Undoes `keepVersions` or `keepDeletedRows`. */
export async function dropHistory(runner: QueryRunner, table: string): Promise<void> {
  await dropTriggers(runner, table);
  await dropTables(runner, `${table}_past`);
  await runner.query(`DROP INDEX IF EXISTS "${table}_since"`);
  if (await runner.hasColumn(table, 'sinceRevision'))
    await runner.query(`ALTER TABLE "${table}" DROP COLUMN "sinceRevision"`);
}
