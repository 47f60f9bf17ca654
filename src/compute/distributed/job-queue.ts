import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { Pool } from 'pg';
import { getOrAdd } from '../../engine/memo';
import { DatabaseFault } from '../../store/database/faults';
import {
  dropJobData,
  dropJobDataUnusedSince,
  dropQueueEventsBefore,
  getJobData,
  putJobData,
  storedJobKeys,
} from '../../store/queue/job-data';
import { liveThreadCount } from '../../store/queue/worker-heartbeats';
import type { Store } from '../../store/store';
import type { SharedData } from '../data/shared-data';
import { valueOf, type Reply } from '../threads/messages';
import type { TaskName } from '../worker/tasks';
import {
  explainedQueueError,
  migrateQueueIfNeeded,
  Queue,
  QUEUE_NAME,
  QUEUE_SCHEMA,
  queuePool,
  type Piece,
} from './connection';
import { decode, detachSharedData, encode, encodeSharedData } from './job-input';

const HOUR_MILLISECONDS = 3_600_000;
const KEPT_MILLISECONDS = 24 * HOUR_MILLISECONDS;
/** Asking for replies, unlike being told of them, cannot miss one while a connection is down. */
const POLL_MILLISECONDS = 10;
/** A piece is checked this often for whether it still has somebody to do it. */
const WATCH_MILLISECONDS = 1000;

type PieceQueue = InstanceType<typeof Queue<Piece>>;

/**
 * This is a server's side of the queue that worker processes take pieces from. The server can do any piece itself, so
 * no fault of the queue fails a request.
 */
export class JobQueue {
  private readonly uploads = new LRUCache<string, Promise<void>>({ max: 10_000, ttl: HOUR_MILLISECONDS });
  /** Each function wakes the piece whose reply has that key. */
  private readonly waiting = new Map<string, () => void>();
  private isPolling = false;
  private readonly sweeper: NodeJS.Timeout;
  private queue?: PieceQueue;

  private constructor(
    private readonly pool: Pool,
    private readonly store: Store,
    private readonly onBug: (error: unknown) => void,
  ) {
    this.sweeper = setInterval(() => void this.maintain(), HOUR_MILLISECONDS).unref();
  }

  static async open(location: string, store: Store, onBug: (error: unknown) => void): Promise<JobQueue> {
    const jobQueue = new JobQueue(queuePool(location), store, onBug);
    await jobQueue.maintain();
    return jobQueue;
  }

  /** Counts the threads of the worker processes that are alive now. */
  threads(): Promise<number> {
    return this.store.autocommit.run(liveThreadCount, QUEUE_NAME).catch((error: unknown) => {
      this.report(error);
      return 0;
    });
  }

  /** `instead` does the piece here, if the workers have all gone or have given it up. */
  async run<T>(task: TaskName, args: readonly unknown[], signal: AbortSignal, instead: () => Promise<T>): Promise<T> {
    const reply = await this.send(task, args, signal).catch((error: unknown) => {
      this.report(error);
      return null;
    });
    if (reply) return valueOf(reply) as T;
    signal.throwIfAborted();
    // A restore may have taken the uploaded data away.
    this.uploads.clear();
    return instead();
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
    await this.queue?.close();
    await this.pool.end();
  }

  private report(error: unknown): void {
    this.onBug(explainedQueueError(error));
  }

  /** A queue that has failed to start stays failed, so the next piece gets a new one. */
  private async readyQueue(): Promise<PieceQueue> {
    this.queue ??= new Queue<Piece>(QUEUE_NAME, {
      connection: this.pool,
      defaultJobOptions: { attempts: 3, removeOnComplete: true, removeOnFail: true },
    }).on('error', () => undefined);
    const { queue } = this;
    try {
      await queue.waitUntilReady();
      return queue;
    } catch (error) {
      if (this.queue === queue) this.queue = undefined;
      throw error;
    }
  }

  /** Returns null if no reply will come, or none is wanted any more. */
  private async send(task: TaskName, given: readonly unknown[], signal: AbortSignal): Promise<Reply | null> {
    if ((await this.threads()) === 0) return null;
    const { args, data } = detachSharedData(given);
    for (const shared of data.values()) await this.upload(shared);
    const queue = await this.readyQueue();
    if (signal.aborted) return null;
    const jobId = `reply-${randomUUID()}`;
    const piece = { task, args: encode(args).toString('base64'), dataKeys: [...data.keys()], reply: jobId };
    await queue.add(task, piece, { jobId });
    if (!(await this.awaitReply(queue, jobId, signal))) {
      await queue.remove(jobId);
      return null;
    }
    const reply = decode(await this.store.autocommit.run(getJobData, jobId)) as Reply;
    await this.store.autocommit.run(dropJobData, [jobId]);
    return reply;
  }

  private upload(data: SharedData): Promise<void> {
    const start = async (): Promise<void> => {
      try {
        await this.store.autocommit.run(putJobData, data.key, () => encodeSharedData(data));
      } catch (error) {
        this.uploads.delete(data.key);
        throw error;
      }
    };
    return getOrAdd<string, Promise<void>>(this.uploads, data.key, start);
  }

  private async awaitReply(queue: PieceQueue, key: string, signal: AbortSignal): Promise<boolean> {
    const arrival = new Promise<boolean>((resolve) => this.waiting.set(key, () => resolve(true)));
    if (!this.isPolling) void this.poll();
    try {
      for (;;) {
        const timeout = sleep(WATCH_MILLISECONDS, false, { signal, ref: false }).catch(() => false);
        if (await Promise.race([arrival, timeout])) return true;
        if (signal.aborted) return false;
        if ((await this.threads()) === 0 || (await queue.getJobState(key)) === 'unknown')
          return (await this.store.autocommit.run(storedJobKeys, [key])).length > 0;
      }
    } finally {
      this.waiting.delete(key);
    }
  }

  private async poll(): Promise<void> {
    this.isPolling = true;
    try {
      await sleep(POLL_MILLISECONDS);
      while (this.waiting.size > 0) {
        const arrived = await this.store.autocommit.run(storedJobKeys, [...this.waiting.keys()]);
        for (const key of arrived) this.waiting.get(key)?.();
        await sleep(POLL_MILLISECONDS);
      }
    } catch (error) {
      // Each piece's own watch still finds its reply.
      this.report(error);
    }
    this.isPolling = false;
  }

  /** A role that may not do this can still serve. A worker, which needs the queue, says what is lacking. */
  private async maintain(): Promise<void> {
    const before = new Date(Date.now() - KEPT_MILLISECONDS);
    try {
      await this.store.checkReadable();
      await migrateQueueIfNeeded(this.pool);
      await this.store.autocommit.run(dropJobDataUnusedSince, before);
      await this.store.autocommit.run(dropQueueEventsBefore, QUEUE_SCHEMA, QUEUE_NAME, before);
    } catch (error) {
      if (!(explainedQueueError(error) instanceof DatabaseFault)) this.onBug(error);
    }
  }
}
