import { RequestEnded } from '../../store/database/snapshot';
import type { Capacity } from '../capacity';
import type { TaskArguments, TaskName, TaskResult } from '../worker/tasks';
import { Affinity, TaskQueue, type Job } from './task-queue';
import { Thread } from './thread';

export interface TaskOptions {
  readonly affinity?: Affinity;
  /** The task is expected to take this long. */
  readonly seconds?: number;
  /** Stops the task, even in mid-computation. */
  readonly signal?: AbortSignal;
}

/** A task that is expected to take longer than this never gets the spare thread. */
const LONG_SECONDS = 0.5;
/** A thread that has been on one task for this long is not worth waiting for. */
const STUCK_MILLISECONDS = 300;
/** A task that has had the spare thread for this long gives it up, if another request waits for it. */
const SPARE_MILLISECONDS = 1000;
/** While tasks wait, the pool looks this often at how long the running ones have taken. */
const WATCH_MILLISECONDS = 50;

const NEVER_ABORTED = new AbortController().signal;

/**
 * This pool is written by hand, because a general one would send a result's later fields to threads that must rebuild
 * it. Some work cannot be cut into pieces, such as finding eigenvalues. While such work fills every thread, a spare one
 * does the short tasks of other requests, and the operating system shares out the cores.
 */
export class WorkerPool {
  readonly size: number;
  private readonly threads: readonly Thread[];
  private readonly spare: Thread;
  private readonly queue = new TaskQueue();
  private readonly knownRequests = new WeakSet<AbortSignal>();
  private watch?: NodeJS.Timeout;
  private isClosed = false;

  constructor(capacity: Capacity) {
    const newThread = (): Thread =>
      new Thread(capacity, (unfinished) => {
        this.queue.putBack(unfinished);
        this.dispatch();
      });
    this.size = capacity.threads;
    this.threads = Array.from({ length: this.size }, newThread);
    this.spare = newThread();
  }

  /** Starts the threads now, rather than at their first tasks. */
  warmUp(): void {
    for (const thread of this.threads) thread.warmUp();
  }

  get idleCount(): number {
    return this.threads.filter(({ job }) => !job).length;
  }

  get queuedCount(): number {
    return this.queue.count;
  }

  run<Name extends TaskName>(
    task: Name,
    args: TaskArguments<Name>,
    { affinity = new Affinity(), seconds = 0, signal = NEVER_ABORTED }: TaskOptions = {},
  ): Promise<TaskResult<Name>> {
    return new Promise<unknown>((resolve, reject) => {
      signal.throwIfAborted();
      if (this.isClosed) throw new RequestEnded('The worker pool is closed.');
      if (signal !== NEVER_ABORTED && !this.knownRequests.has(signal)) {
        this.knownRequests.add(signal);
        signal.addEventListener('abort', () => void this.abandon(signal.reason, signal));
      }
      this.queue.add({ message: { task, args }, affinity, signal, isLong: seconds > LONG_SECONDS, resolve, reject });
      this.dispatch();
    }) as Promise<TaskResult<Name>>;
  }

  forget(ids: readonly string[]): void {
    if (ids.length > 0) for (const thread of [...this.threads, this.spare]) thread.forget(ids);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.watch);
    await this.abandon(new RequestEnded('The worker pool is closed.'));
  }

  /** Fails the jobs of one request, or else all jobs, and ends the threads that run them. */
  private async abandon(reason: unknown, signal?: AbortSignal): Promise<void> {
    for (const job of this.queue.takeAll(signal)) job.reject(reason);
    const affected = [...this.threads, this.spare].filter(({ job }) => !signal || job?.signal === signal);
    await Promise.all(affected.map((thread) => thread.stop(reason)));
  }

  /** Another thread would have to build again what the running task of the same affinity is building now. */
  private waitsForSibling({ affinity }: Job): boolean {
    return affinity.thread?.job?.affinity === affinity;
  }

  private dispatch(): void {
    while (this.idleCount > 0) {
      const job = this.queue.peek((candidate) => !this.waitsForSibling(candidate));
      if (!job) return;
      const idle = this.threads.filter((thread) => !thread.job);
      const thread = idle.find((candidate) => candidate === job.affinity.thread) ?? idle[0];
      thread.start(this.queue.takeBatch(job));
    }
    this.lendSpare();
    if (this.watch || this.queue.isEmpty) return;
    this.watch = setTimeout(() => {
      this.watch = undefined;
      this.dispatch();
    }, WATCH_MILLISECONDS);
  }

  private lendSpare(): void {
    const { spare, threads } = this;
    if (spare.job && spare.busyMilliseconds < SPARE_MILLISECONDS) return;
    if (!threads.every(({ job, busyMilliseconds }) => job?.isLong || busyMilliseconds > STUCK_MILLISECONDS)) return;
    const served = [...threads, spare].map(({ job }) => job?.signal);
    const job = this.queue.peek(
      ({ isLong }) => !isLong,
      (signal) => !served.includes(signal),
    );
    if (!job) return;
    if (!spare.job) {
      spare.start(this.queue.takeBatch(job));
      return;
    }
    for (const interrupted of spare.batch) interrupted.isLong = true;
    void spare.interrupt();
  }
}
