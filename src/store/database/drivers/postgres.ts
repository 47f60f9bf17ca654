import { types } from 'pg';
import { DataSource, type QueryRunner } from 'typeorm';
import { badInput } from '../../../engine/errors';
import { parseUrl } from '../locations';
import { ATTEMPT_MILLISECONDS, LOCK_MILLISECONDS, type Driver } from './driver';
import { poolConfig, SILENT_WRITER_SECONDS } from './postgres-client';
import { postgresFaultIn } from './postgres-faults';

/** Writers take turns through an advisory lock. Its key only has to differ from those of other programs. */
const WRITE_LOCK = 742_651_093;
const LOCK_NOT_AVAILABLE = '55P03';
const IN_FAILED_TRANSACTION = '25P02';
/** Requests beyond this many wait for a connection. */
const MOST_READERS = 16;

/** Ids are 64 bits wide, which pg would give as text. */
const TYPES = {
  getTypeParser: (...[oid, format]: Parameters<typeof types.getTypeParser>): unknown =>
    oid === types.builtins.INT8 ? Number : types.getTypeParser(oid, format),
};

/**
 * PostgreSQL fails on a text with U+0000, where SQLite finds no row. No stored name has any control character, so
 * looking for another one gives SQLite's answer.
 */
const withoutNul = (value: unknown): unknown => (typeof value === 'string' ? value.replaceAll('\0', '\x01') : value);

const codeOf = (error: unknown): unknown => (error as { code?: unknown }).code;

/**
 * Makes a runner send its statements in turn, as a connection takes one at a time. After one has failed, PostgreSQL
 * refuses the rest of the transaction without saying why, so those get the first error.
 */
function serialized(runner: QueryRunner): QueryRunner {
  const query = runner.query.bind(runner) as (...args: unknown[]) => Promise<unknown>;
  let last: Promise<unknown> = Promise.resolve();
  let cause: unknown;
  const withCause = (error: unknown): never => {
    if (codeOf(error) !== IN_FAILED_TRANSACTION) cause = error;
    throw cause;
  };
  const inTurn = (sql: string, parameters?: unknown[], ...rest: unknown[]): Promise<unknown> => {
    const result = last.then(() => query(sql, parameters?.map(withoutNul), ...rest)).catch(withCause);
    last = result.catch(() => undefined);
    return result;
  };
  return Object.assign(runner, { query: inTurn });
}

/** This is well below the second after which PostgreSQL looks for a deadlock. */
const TABLE_LOCK_MILLISECONDS = 200;

const TAKE_TURN = `BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL lock_timeout = ${ATTEMPT_MILLISECONDS};
  SELECT pg_advisory_xact_lock(${WRITE_LOCK}, hashtext(current_schema()))`;

/**
 * Begins a transaction with the weakest lock on all its tables. One that took them as it went could deadlock with a
 * restore, which takes them in another order, and PostgreSQL might then undo the restore.
 */
async function tryBegin(runner: QueryRunner, begin: string, tables: readonly string[]): Promise<boolean> {
  const lock =
    tables.length > 0 ? `LOCK TABLE ${tables.map((name) => `"${name}"`).join(', ')} IN ACCESS SHARE MODE` : '';
  try {
    await runner.query(`${begin}; SET LOCAL lock_timeout = ${TABLE_LOCK_MILLISECONDS}; ${lock};
      SET LOCAL lock_timeout = ${LOCK_MILLISECONDS}`);
    return true;
  } catch (error) {
    if (codeOf(error) !== LOCK_NOT_AVAILABLE) throw error;
    await runner.query('ROLLBACK');
    return false;
  }
}

/** PostgreSQL ends an idle transaction by itself, but not one whose client went silent halfway through a statement. */
const END_SILENT_WRITER = `SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_stat_activity USING (pid)
  WHERE locktype = 'advisory' AND classid = ${WRITE_LOCK} AND granted AND datname = current_database()
    AND usename = current_user AND wait_event_type = 'Client'
    AND state_change < now() - interval '${SILENT_WRITER_SECONDS} seconds'`;

const sequenceOf = (table: string): string => `pg_get_serial_sequence('"${table}"', 'id')`;

export const postgres: Driver = {
  tryBeginReading(runner, tables, idleSeconds) {
    const begin = `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
      SET LOCAL idle_in_transaction_session_timeout = '${Number.isFinite(idleSeconds) ? idleSeconds : 0}s'`;
    return tryBegin(runner, begin, tables);
  },
  async tryBeginWriting(runner, tables) {
    if (await tryBegin(runner, TAKE_TURN, tables)) return true;
    await runner.query(END_SILENT_WRITER);
    return false;
  },
  keyCount: (tables) => `(SELECT CASE WHEN COUNT(*) FILTER (WHERE contype = 'p') = ${tables.length} THEN COUNT(*) END
    FROM pg_constraint WHERE contype IN ('p', 'u', 'f')
    AND conrelid IN (${tables.map((name) => `'"${name}"'::regclass`).join(', ')}))`,
  storedTable: (table) => `"${table}"`,
  isNotAscii: (column) => `${column} ~ '[^ -~]'`,
  create(url, poolSize, shared) {
    if (!parseUrl(url)) throw badInput('The database URL is not one such as postgres://user@host/name.');
    const source = new DataSource({
      ...shared,
      type: 'postgres',
      poolSize,
      installExtensions: false,
      extra: { ...poolConfig(url), types: TYPES },
    });
    // TypeORM has no name for bytes that both databases know. It only checks this one, as migrations make the columns.
    source.driver.supportedDataTypes.push('blob');
    return source;
  },
  faultIn: postgresFaultIn,
  openingFault: ({ message, code }: NodeJS.ErrnoException) => `cannot be opened: ${message || code}`,
  async tableNames(source) {
    // An extension's own tables and views, such as those of pg_stat_statements, are no other program's data.
    const sql = `SELECT relname AS name FROM pg_class WHERE relkind IN ('r', 'p')
      AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
      AND NOT EXISTS (SELECT 1 FROM pg_depend WHERE objid = pg_class.oid AND deptype = 'e')`;
    return (await source.query<{ name: string }[]>(sql)).map(({ name }) => name);
  },
  aroundMigrations: (_writer, migrate) => migrate(),
  runner: (source) => serialized(source.createQueryRunner()),
  async openReaders(connect) {
    // The data source holds a pg.Pool, from which a runner borrows a connection at its first statement.
    const source = await connect(MOST_READERS).initialize();
    return {
      lend() {
        const runner = postgres.runner(source);
        return Promise.resolve({ runner, release: () => runner.release() });
      },
      close: () => source.destroy(),
    };
  },
  async lastId(manager, table) {
    const [{ id }] = await manager.query<{ id: number | null }[]>(
      `SELECT pg_sequence_last_value(${sequenceOf(table)}) AS id`,
    );
    return id ?? 0;
  },
  async setLastId(manager, table, id) {
    await manager.query(`SELECT setval(${sequenceOf(table)}, $1)`, [id]);
  },
};
