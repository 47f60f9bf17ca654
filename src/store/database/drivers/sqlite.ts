import { closeSync, existsSync, openSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import sqlite3 from 'sqlite3';
import { DataSource } from 'typeorm';
import { badInput } from '../../../engine/errors';
import { FAULTS, type DatabaseFault } from '../faults';
import { describeLocation } from '../locations';
import { ATTEMPT_MILLISECONDS, LOCK_MILLISECONDS, type Driver } from './driver';
import { SqliteReaders } from './sqlite-readers';

const RETRY_MILLISECONDS = 20;

const FAULTS_BY_CODE: Partial<Record<string, () => DatabaseFault>> = {
  SQLITE_BUSY: FAULTS.locked,
  SQLITE_LOCKED: FAULTS.locked,
  SQLITE_FULL: FAULTS.full,
  SQLITE_READONLY: FAULTS.readOnly,
  SQLITE_CORRUPT: FAULTS.corrupt,
  SQLITE_NOTADB: FAULTS.corrupt,
  SQLITE_IOERR: FAULTS.unreadable,
  SQLITE_CANTOPEN: FAULTS.unreadable,
};

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

function checkFile(location: string): void {
  if (location === '' || location === ':memory:')
    throw badInput('The database must be a file, as readers and the writer each open it.');
  if (location.includes('://'))
    throw badInput(`${describeLocation(location)} is neither a file nor a postgres:// URL.`);
  if (!existsSync(dirname(location))) throw badInput(`The folder ${dirname(location)} does not exist.`);
  if (existsSync(location) && statSync(location).isDirectory())
    throw badInput(`${location} is a folder, not a database file.`);
}

/** Positions are confidential, so only its owner may read a new file. */
function createPrivately(location: string): void {
  try {
    closeSync(openSync(location, 'wx', 0o600));
  } catch {
    // Either the file exists, or SQLite will say what is wrong when it opens it.
  }
}

/**
 * The write-ahead log lets readers keep their snapshots during a write. If two processes switch to it at once, SQLite
 * refuses one of them without waiting, so that one tries again.
 */
async function useWriteAheadLog(writer: DataSource): Promise<void> {
  const deadline = Date.now() + LOCK_MILLISECONDS;
  for (;;) {
    try {
      await writer.query('PRAGMA journal_mode = WAL');
      return;
    } catch (error) {
      if (codeOf(error) !== 'SQLITE_BUSY' || Date.now() > deadline) throw error;
    }
    await sleep(RETRY_MILLISECONDS);
  }
}

export const sqlite: Driver = {
  async tryBeginReading(runner) {
    await runner.query('BEGIN');
    return true;
  },
  async tryBeginWriting(runner) {
    try {
      await runner.query('BEGIN IMMEDIATE');
      return true;
    } catch (error) {
      if (codeOf(error) === 'SQLITE_BUSY') return false;
      throw error;
    }
  },
  // A file is restored whole.
  keyCount: () => '0',
  storedTable: (table) => `main."${table}"`,
  isNotAscii: (column) => `${column} GLOB '*[^ -~]*'`,
  create(location, _connections, shared) {
    checkFile(location);
    if (!existsSync(location)) createPrivately(location);
    // TypeORM asks sqlite3 for its verbose mode, which takes a stack trace for every statement.
    const driver = { verbose: (): typeof sqlite3 => sqlite3 };
    return new DataSource({ ...shared, type: 'sqlite', driver, database: location, busyTimeout: LOCK_MILLISECONDS });
  },
  faultIn: (error) => FAULTS_BY_CODE[codeOf(error)]?.() ?? null,
  openingFault: (error) =>
    ['SQLITE_NOTADB', 'SQLITE_CANTOPEN'].includes(codeOf(error))
      ? 'is not a database that riskgraph can open and write'
      : null,
  async tableNames(source) {
    const sql = `SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite_%'`;
    return (await source.query<{ name: string }[]>(sql)).map(({ name }) => name);
  },
  async prepare(writer) {
    await useWriteAheadLog(writer);
    await writer.query('PRAGMA synchronous = FULL');
    // On macOS, a plain fsync leaves the data in the drive's own cache. Other systems ignore this.
    await writer.query('PRAGMA fullfsync = ON');
    await writer.query(`PRAGMA busy_timeout = ${ATTEMPT_MILLISECONDS}`);
  },
  async aroundMigrations(writer, migrate) {
    // A migration may rebuild a table, which must not cascade. Inside a transaction the pragma would do nothing.
    await writer.query('PRAGMA foreign_keys = OFF');
    const result = await migrate();
    await writer.query('PRAGMA foreign_keys = ON');
    return result;
  },
  runner: (source) => source.createQueryRunner(),
  openReaders: (connect) => Promise.resolve(new SqliteReaders(() => connect(1))),
  async lastId(manager, table) {
    const rows = await manager.query<{ seq: number }[]>('SELECT seq FROM sqlite_sequence WHERE name = ?', [table]);
    return rows.at(0)?.seq ?? 0;
  },
  async setLastId(manager, table, id) {
    await manager.query('DELETE FROM sqlite_sequence WHERE name = ?', [table]);
    await manager.query('INSERT INTO sqlite_sequence (name, seq) VALUES (?, ?)', [table, id]);
  },
};
