import { randomUUID } from 'node:crypto';
import type { Principal } from '../domain/access';
import type { AuditNote } from '../domain/audit-entry';
import type { WriteJournal } from '../store/access/write-journal';
import { RequestEnded } from '../store/database/snapshot';
import type { StoreFunction, Work } from '../store/database/transaction';
import type { UnchangedSince } from '../store/record/lost-updates';
import type { AsKnown } from '../store/record/revisions';
import type { Store } from '../store/store';
import { Budget, type WorkLimits } from './budget';
import type { DataCache } from './data/data-cache';
import { RequestData } from './data/request-data';
import type { JobQueue } from './distributed/job-queue';
import type { Executor, TaskHints } from './executor';
import type { WorkerPool } from './threads/pool';
import type { TaskArguments, TaskName, TaskResult } from './worker/tasks';

/** All the requests of a process share these. */
export interface Resources {
  readonly store: Store;
  readonly cache: DataCache;
  readonly pool: WorkerPool;
  /** There is a queue for worker processes only on PostgreSQL. */
  readonly jobQueue: JobQueue | null;
}

/** For a job of fewer seconds than this, sending work to other processes costs more than it saves. */
const WORTH_DISTRIBUTING = 1;
const THREAD_PIECE_SECONDS = 0.025;
const PROCESS_PIECE_SECONDS = 0.25;

/** A request's context gives it one state of the data, and the use of the workers within its budget. */
export class RequestContext {
  readonly budget: Budget;
  private journal?: WriteJournal;

  private currentData: RequestData;
  private readonly specIds: string[] = [];
  private audit?: AuditNote;
  private asKnown?: AsKnown;
  private unchangedSince?: UnchangedSince;
  private readonly ownRevisions = new Set<number>();
  private responseKey = '';
  private writeCount = 0;
  private hasEnded = false;

  constructor(
    private readonly resources: Resources,
    readonly principal: Principal,
    limits: WorkLimits,
    private readonly requestId: string | null = null,
  ) {
    this.budget = new Budget(limits);
    this.currentData = this.newData();
  }

  /** This is the state of the data that the request sees. A write replaces it with a later one. */
  get data(): RequestData {
    return this.currentData;
  }

  read<Args extends unknown[], Result>(storeFunction: StoreFunction<Args, Result>, ...args: Args): Promise<Result> {
    return this.data.snapshot.read(storeFunction, ...args);
  }

  /** Makes the whole request read a past state. This must come before its first read, and only the first call counts. */
  readAsKnown(asKnown: AsKnown): void {
    if (this.asKnown) return;
    this.asKnown = asKnown;
    if (!this.hasEnded) this.currentData = this.newData();
  }

  /** Makes the request's writes refuse to change what another request has changed after this revision. */
  requireUnchangedSince(revision: number): void {
    this.unchangedSince = { revision, ownRevisions: this.ownRevisions };
  }

  /**
   * Says how the audit trail is to describe the writes that follow. `responseKey` is the mutation's name in the answer,
   * which differs from `action` under an alias.
   */
  auditAs(action: string, details: string, responseKey: string = action): void {
    this.responseKey = responseKey;
    this.writeCount = 0;
    this.audit = { actor: this.principal.name, action, details, requestId: this.requestId };
  }

  /** A request that came with an idempotency key writes through a journal, so that no retry repeats its writes. */
  useJournal(journal: WriteJournal): void {
    this.journal = journal;
  }

  /** Runs one function of the store in a transaction of its own. */
  write<Args extends unknown[], Result>(storeFunction: StoreFunction<Args, Result>, ...args: Args): Promise<Result> {
    return this.transact((transaction) => transaction.run(storeFunction, ...args));
  }

  /** Stores all of the work or none of it. Later reads see what was written. */
  transact<Result>(work: Work<Result>, dryRun: boolean = false): Promise<Result> {
    return this.prepareAndTransact(() => Promise.resolve(work), dryRun);
  }

  /**
   * `prepare` does what is too slow for a transaction, and returns the work. If an earlier attempt under the same
   * idempotency key has stored that work, both are skipped, as preparing could now fail on the changed data.
   */
  async prepareAndTransact<Result>(prepare: () => Promise<Work<Result>>, dryRun: boolean = false): Promise<Result> {
    const { audit, principal, unchangedSince } = this;
    if (this.asKnown) throw new Error('A request that reads the past cannot write.');
    if (!audit && !dryRun) throw new Error('A write needs auditAs first.');
    this.writeCount++;
    const name = `${this.responseKey} ${this.writeCount}`;
    const journal = dryRun ? undefined : this.journal;
    if (journal?.has(name)) return journal.resultOf(name) as Result;
    const work = await prepare();
    await this.refresh();
    const transact = (wholeWork: Work<Result>): Promise<Result> =>
      this.resources.store.transact(wholeWork, {
        dryRun,
        audit,
        unchangedSince,
        scope: principal.portfolios,
        role: principal.role,
        onRevision: (revision) => this.ownRevisions.add(revision),
      });
    const result = await (journal ? journal.record(name, work, transact) : transact(work));
    // A field of an earlier mutation, left running when its sibling failed, may have pinned the old state meanwhile.
    await this.refresh();
    return result;
  }

  /** Lets go of the present state of the data. The next read sees the latest one, unless it reads the past. */
  async refresh(): Promise<void> {
    const outdated = this.currentData;
    if (!this.hasEnded) this.currentData = this.newData();
    await outdated.snapshot.close();
  }

  /** Runs a task on one of this process's worker threads. */
  run<Name extends TaskName>(task: Name, args: TaskArguments<Name>, hints?: TaskHints): Promise<TaskResult<Name>> {
    return this.resources.pool.run(task, args, { ...hints, signal: this.budget.signal() });
  }

  /** Chooses who computes a job of about this many seconds. Worker processes take a long one, if there are any. */
  async executorFor(seconds: number): Promise<Executor> {
    const { pool, jobQueue } = this.resources;
    const threads = jobQueue && seconds >= WORTH_DISTRIBUTING ? await jobQueue.threads() : 0;
    if (!jobQueue || threads === 0)
      return { threads: pool.size, pieceSeconds: THREAD_PIECE_SECONDS, run: this.run.bind(this) };
    return {
      threads,
      pieceSeconds: PROCESS_PIECE_SECONDS,
      run: (task, args, hints) => jobQueue.run(task, args, this.budget.signal(), () => this.run(task, args, hints)),
    };
  }

  /**
   * Workers keep what they build from a spec under its id, until the request ends. The id is random, because a worker
   * process sees the specs of many servers.
   */
  newSpecId(): string {
    const id = randomUUID();
    this.specIds.push(id);
    return id;
  }

  /** Stops any computation that is still going on. */
  async end(): Promise<void> {
    this.hasEnded = true;
    this.budget.stop(new RequestEnded('The request has ended.'));
    this.resources.pool.forget(this.specIds.splice(0));
    await this.data.snapshot.close();
  }

  private newData(): RequestData {
    const { store, cache } = this.resources;
    return new RequestData(store.snapshot(this.principal.portfolios, this.asKnown), cache);
  }
}
