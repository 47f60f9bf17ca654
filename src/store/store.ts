import type { DataSource } from 'typeorm';
import { MIGRATIONS } from '../../migrations';
import type { AuditNote } from '../domain/audit-entry';
import { badInput, conflict, RiskError } from '../engine/errors';
import { createDataSource, driverFor, type StatementListener } from './database/data-source';
import { explained, LOCK_MILLISECONDS, type Driver, type ReaderPool } from './database/drivers/driver';
import { DatabaseFault, FAULTS } from './database/faults';
import { checkFormat, checkLayout, readLayout, type Layout } from './database/format';
import { describeLocation } from './database/locations';
import { migrateAnd } from './database/migrate';
import { confine, type Scope } from './database/scope';
import { DataSnapshot, endReading, type OpenSnapshot } from './database/snapshot';
import { Transaction, type StoreFunction } from './database/transaction';
import { WriteQueue } from './database/write-queue';
import { recordWrite, type WriteConditions } from './record/end-of-write';
import { asKnownAt } from './record/past';
import { findRevision, type AsKnown } from './record/revisions';

/** Credentials and the data of jobs have connections of their own, so that they never wait behind long requests. */
const AUTOCOMMIT_CONNECTIONS = 3;
/** A snapshot may stay idle for this much longer than its request may compute. */
const SNAPSHOT_GRACE_SECONDS = 60;

export interface OpenOptions {
  readonly onStatement?: StatementListener;
  /** A request may compute for this many seconds, which bounds how long a write waits and a snapshot idles. */
  readonly timeLimit?: number;
  /** The database stays in its present format, and an empty one is refused. It can then only be copied. */
  readonly asItIs?: boolean;
  /** No more than this many migrations are run, so that the database can take a copy of an older one. */
  readonly migrationCount?: number;
  /** The migrations are left to `fill`, which is then all that the store can do. */
  readonly toFill?: boolean;
}

export interface WriteOptions extends WriteConditions {
  /** A dry run is rolled back at its end. */
  readonly dryRun?: boolean;
  readonly scope?: Scope;
  /** This note is recorded unless the work returns false, which means that there was nothing to change. */
  readonly audit?: AuditNote;
  /** This is told the number of the revision that the write has made, if it has made one. */
  readonly onRevision?: (revision: number) => void;
}

/** The store is the database: one queue of writes, and any number of snapshots beside it. */
export class Store {
  /** What runs here is outside any transaction, queue or scope, so each statement sees the latest state. */
  readonly autocommit: Transaction;

  private constructor(
    /** The name is its location, without any password. */
    readonly name: string,
    readonly driver: Driver,
    readonly layout: Layout,
    private readonly writer: DataSource,
    private readonly autocommitSource: DataSource,
    private readonly readers: ReaderPool,
    private readonly writes: WriteQueue,
    private readonly timeLimit: number,
  ) {
    this.autocommit = new Transaction(autocommitSource.manager);
  }

  /** Creates the database if need be, and brings it up to date. */
  static async open(location: string, options: OpenOptions = {}): Promise<Store> {
    const { onStatement, asItIs, toFill, timeLimit = Infinity, migrationCount = MIGRATIONS.length } = options;
    const name = describeLocation(location);
    const driver = driverFor(location);
    const connect = (connections: number): DataSource => createDataSource(location, connections, onStatement);
    const writer = connect(1).setOptions({ migrations: MIGRATIONS.slice(0, migrationCount) });
    const autocommitSource = createDataSource(location, AUTOCOMMIT_CONNECTIONS);
    try {
      await writer.initialize();
      const applied = await checkFormat(writer, driver, name);
      if (asItIs && applied === 0) throw conflict(`${name} holds no riskgraph data.`);
      const wanted = asItIs ? applied : Math.max(applied, migrationCount);
      await driver.prepare?.(writer);
      if (applied < wanted && !toFill) await migrateAnd(writer, () => Promise.resolve());
      const layout = toFill ? { migrationCount: wanted, tables: [], keyCount: 0 } : await readLayout(writer);
      await autocommitSource.initialize();
      const readers = await driver.openReaders(connect);
      const writes = new WriteQueue(driver, writer, layout.tables, timeLimit);
      return new Store(name, driver, layout, writer, autocommitSource, readers, writes, timeLimit);
    } catch (error) {
      await closeAll([autocommitSource, writer]);
      throw openingError(error, driver, name);
    }
  }

  /** Returns the latest state of the data, or a past one. */
  snapshot(scope: Scope = null, asKnown?: AsKnown): DataSnapshot {
    return new DataSnapshot(() => this.beginReading(scope, asKnown));
  }

  /** Runs one function of the store on a snapshot of its own. */
  async read<Args extends unknown[], Result>(
    storeFunction: StoreFunction<Args, Result>,
    ...args: Args
  ): Promise<Result> {
    const snapshot = this.snapshot();
    try {
      return await snapshot.read(storeFunction, ...args);
    } finally {
      await snapshot.close();
    }
  }

  /** Runs one function of the store in a transaction of its own, without an entry in the audit trail. */
  write<Args extends unknown[], Result>(storeFunction: StoreFunction<Args, Result>, ...args: Args): Promise<Result> {
    return this.transact((transaction) => transaction.run(storeFunction, ...args));
  }

  /** Stores all of the work or none of it, after every earlier write. */
  async transact<Result>(
    work: (transaction: Transaction) => Promise<Result>,
    options: WriteOptions = {},
  ): Promise<Result> {
    const { dryRun, scope = null, audit, onRevision } = options;
    const written = await this.writes.run(async ({ manager }) => {
      const transaction = new Transaction(confine(manager, scope));
      await transaction.run(checkLayout, this.layout);
      const result = await work(transaction);
      const revision = await transaction.run(recordWrite, result === false ? undefined : audit, options);
      return { result, revision };
    }, dryRun);
    if (written.revision !== null && !dryRun) onRevision?.(written.revision);
    return written.result;
  }

  /** Creates the tables and runs the function in one transaction, so that no running server sees them empty. */
  fill<Args extends unknown[], Result>(storeFunction: StoreFunction<Args, Result>, ...args: Args): Promise<Result> {
    return migrateAnd(this.writer, (manager) => storeFunction(manager, ...args));
  }

  /** Throws the fault that keeps the database from being read, if there is one. */
  checkReadable(): Promise<void> {
    return this.autocommit.run(checkLayout, this.layout);
  }

  /** From now on, a write that another process holds up gives up soon. */
  prepareToClose(): void {
    this.writes.shortenWaits();
  }

  async close(): Promise<void> {
    this.prepareToClose();
    await this.writes.drained();
    await this.readers.close();
    await closeAll([this.autocommitSource, this.writer]);
  }

  private async beginReading(scope: Scope, asKnown?: AsKnown): Promise<OpenSnapshot> {
    // The wait for a connection counts too, so that the requests behind locked ones do not each wait anew.
    const deadline = performance.now() + LOCK_MILLISECONDS;
    const lease = await this.readers.lend().catch((error: unknown) => {
      throw explained(this.driver, error);
    });
    try {
      const idleSeconds = this.timeLimit + SNAPSHOT_GRACE_SECONDS;
      while (!(await this.driver.tryBeginReading(lease.runner, this.layout.tables, idleSeconds)))
        if (performance.now() > deadline) throw FAULTS.locked();
      const today = confine(lease.runner.manager, scope);
      // The first read is what pins the state.
      await checkLayout(today, this.layout);
      const manager = asKnown ? asKnownAt(today, await findRevision(today, asKnown)) : today;
      return { lease, transaction: new Transaction(manager) };
    } catch (error) {
      await endReading(lease);
      throw explained(this.driver, error);
    }
  }
}

/** Returns the error as one line that names the database. */
function openingError(error: unknown, driver: Driver, name: string): unknown {
  if (!(error instanceof Error) || error instanceof RiskError) return error;
  const reason = error instanceof DatabaseFault ? null : driver.openingFault(error);
  if (reason) return badInput(`${name} ${reason}.`);
  const fault = explained(driver, error);
  return fault instanceof DatabaseFault ? new DatabaseFault(fault.code, `${name}: ${fault.message}`) : error;
}

async function closeAll(sources: readonly DataSource[]): Promise<void> {
  for (const source of sources) if (source.isInitialized) await source.destroy();
}
