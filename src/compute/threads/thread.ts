import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { limitExceeded } from '../../engine/errors';
import { MEGABYTE } from '../../engine/memo';
import { PACKAGE_ROOT } from '../../package-root';
import type { Capacity } from '../capacity';
import { valueOf, type Reply, type WorkerMessage, type WorkerSettings } from './messages';
import type { Job } from './task-queue';

const SCRIPT = join(PACKAGE_ROOT, 'dist/src/compute/worker/main.js');
const YOUNG_GENERATION_MEGABYTES = 48;

/** This is one place in the pool. It starts a worker thread when it first needs one, and again after that has died. */
export class Thread {
  /** These are the jobs under way, which all have the same request and affinity. */
  batch: readonly Job[] = [];
  private startedAt = 0;
  private worker?: Worker;

  constructor(
    private readonly capacity: Capacity,
    /** This is called when the thread becomes free, with the jobs that it had no time for. */
    private readonly onFree: (unfinished: readonly Job[]) => void,
  ) {}

  get job(): Job | undefined {
    return this.batch.at(0);
  }

  get busyMilliseconds(): number {
    return this.job ? performance.now() - this.startedAt : 0;
  }

  start(batch: readonly Job[]): void {
    this.batch = batch;
    this.startedAt = performance.now();
    batch[0].affinity.thread = this;
    this.send({ tasks: batch.map(({ message }) => message) });
  }

  warmUp(): void {
    this.send({ warmUp: true });
  }

  forget(ids: readonly string[]): void {
    if (this.worker) this.send({ forget: ids });
  }

  /** Ends the worker, even in mid-computation, and fails its jobs. */
  async stop(reason: unknown): Promise<void> {
    for (const job of this.batch) job.reject(reason);
    await this.endWorker([]);
  }

  /** Ends the worker, and hands its jobs back. A task is a pure function, so it can simply be started again. */
  async interrupt(): Promise<void> {
    await this.endWorker(this.batch);
  }

  private async endWorker(unfinished: readonly Job[]): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    this.batch = [];
    this.onFree(unfinished);
    await worker?.terminate();
  }

  private send(message: WorkerMessage): void {
    this.worker ??= this.spawn();
    this.worker.postMessage(message);
  }

  private spawn(): Worker {
    const worker = new Worker(SCRIPT, {
      workerData: { cacheBytes: this.capacity.threadCacheBytes } satisfies WorkerSettings,
      resourceLimits: {
        maxOldGenerationSizeMb: this.capacity.threadHeapBytes / MEGABYTE,
        maxYoungGenerationSizeMb: YOUNG_GENERATION_MEGABYTES,
      },
    });
    const stopIfCurrent = (reason: unknown): void => {
      if (this.worker === worker) void this.stop(reason);
    };
    return worker
      .on('message', (replies: Reply[]) => {
        if (this.worker === worker) this.settle(replies);
      })
      .on('error', (error: NodeJS.ErrnoException) => {
        const isMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
        stopIfCurrent(isMemory ? limitExceeded('The computation ran out of memory. Ask for less at once.') : error);
      })
      .on('exit', (code) => stopIfCurrent(new Error(`A worker exited with the code ${code}.`)));
  }

  private settle(replies: readonly Reply[]): void {
    const { batch } = this;
    this.batch = [];
    replies.forEach((reply, i) => {
      try {
        batch[i].resolve(valueOf(reply));
      } catch (error) {
        batch[i].reject(error);
      }
    });
    this.onFree(batch.slice(replies.length));
  }
}
