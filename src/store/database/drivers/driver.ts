import type { DataSource, DataSourceOptions, EntityManager, QueryRunner } from 'typeorm';
import type { DatabaseFault } from '../faults';

export type SharedOptions = Pick<
  DataSourceOptions,
  'entities' | 'migrations' | 'synchronize' | 'logger' | 'invalidWhereValuesBehavior'
>;

/** A lease is one connection, which is lent until it is released. */
export interface Lease {
  readonly runner: QueryRunner;
  release(): Promise<void>;
}

/** A reader pool lends the connections of snapshots. When all are lent, the next borrower waits. */
export interface ReaderPool {
  lend(): Promise<Lease>;
  close(): Promise<void>;
}

/** One attempt to get the turn to write waits this long. */
export const ATTEMPT_MILLISECONDS = 1000;
/** A statement waits this long for any other lock. */
export const LOCK_MILLISECONDS = 10_000;

/** A driver holds all that differs between one kind of database and another. */
export interface Driver {
  /**
   * Starts a transaction whose reads all see one state, and that may idle this long. If another process keeps one of
   * the tables locked for a whole attempt, this returns false and starts nothing.
   */
  tryBeginReading(runner: QueryRunner, tables: readonly string[], idleSeconds: number): Promise<boolean>;
  /**
   * Takes the turn to write, and starts a transaction that sees what the last writer stored. If another process keeps
   * the turn or a table for a whole attempt, this returns false and starts nothing.
   */
  tryBeginWriting(runner: QueryRunner, tables: readonly string[]): Promise<boolean>;
  /**
   * Returns an SQL expression that counts the keys of the tables, which a restore drops first and adds last. It is null while any
   * table lacks its primary key.
   */
  keyCount(tables: readonly string[]): string;
  /** Returns how the WITH clause that takes over a table's name can name the table itself. */
  storedTable(table: string): string;
  /** Returns the SQL condition that a column has a character outside printable ASCII. */
  isNotAscii(column: string): string;
  /**
   * Returns a data source, or refuses a location that cannot work. `connections` is how many statements may run at
   * once.
   */
  create(location: string, connections: number, shared: SharedOptions): DataSource;
  /** Returns what is wrong with the database, or null if the error is about something else. */
  faultIn(error: Error): DatabaseFault | null;
  /** Returns why the database could not be opened, or null if `faultIn` says it as well. */
  openingFault(error: Error): string | null;
  tableNames(source: DataSource | EntityManager): Promise<string[]>;
  /** Readies the writer's connection. */
  prepare?(writer: DataSource): Promise<void>;
  /** Wraps the transaction in which the migrations run. */
  aroundMigrations<Result>(writer: DataSource, migrate: () => Promise<Result>): Promise<Result>;
  runner(source: DataSource): QueryRunner;
  openReaders(connect: (connections: number) => DataSource): Promise<ReaderPool>;
  /** Returns the highest id that a table has ever given out, or 0. */
  lastId(manager: EntityManager, table: string): Promise<number>;
  setLastId(manager: EntityManager, table: string, id: number): Promise<void>;
}

/** Returns the fault of the database that an error shows, or else the error itself. */
export function explained(driver: Driver, error: unknown): unknown {
  return (error instanceof Error && driver.faultIn(error)) || error;
}
