import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { getJobData, putJobData } from '../../store/queue/job-data';
import { dropHeartbeat, recordHeartbeat } from '../../store/queue/worker-heartbeats';
import type { Store } from '../../store/store';
import { Budget, NO_LIMITS } from '../budget';
import { LoadingCache } from '../data/loading-cache';
import { sharedDataBytes, type SharedData } from '../data/shared-data';
import { errorOf, replyFor } from '../threads/messages';
import type { WorkerPool } from '../threads/pool';
import type { TaskArguments, TaskName } from '../worker/tasks';
import { explainedQueueError, migrateQueueIfNeeded, QUEUE_NAME, queuePool, Worker, type Piece } from './connection';
import { attachSharedData, decode, decodeSharedData, encode } from './job-input';

/** A piece goes to another worker once its lock has lapsed. Threads compute, so the event loop is free to renew it. */
const LOCK_MILLISECONDS = 6000;
const STALLED_MILLISECONDS = 2000;
const BEAT_MILLISECONDS = 1000;
/** After a fault of the database, BullMQ asks for pieces again this soon. */
const RETRY_MILLISECONDS = 1000;

export interface QueueWorkerOptions {
  readonly database: string;
  /** One piece is stopped after this long. */
  readonly seconds: number;
  readonly cacheBytes: number;
  readonly onPiece: (task: TaskName, milliseconds: number) => void;
  readonly onBug: (error: unknown) => void;
}

/** Takes pieces from the queue, one for each thread. Returns how to stop, which lets those under way finish. */
export async function startQueueWorker(
  store: Store,
  pool: WorkerPool,
  { database, seconds, cacheBytes, onPiece, onBug }: QueueWorkerOptions,
): Promise<() => Promise<void>> {
  const cached = new LoadingCache(cacheBytes).section<SharedData>(sharedDataBytes);
  const download = async (key: string): Promise<SharedData> =>
    decodeSharedData(await store.autocommit.run(getJobData, key));
  const work = async ({ data: { task, args, dataKeys, reply: replyKey } }: { data: Piece }): Promise<void> => {
    const start = performance.now();
    const budget = new Budget({ ...NO_LIMITS, seconds });
    const data = new Map<string, SharedData>();
    for (const key of dataKeys) data.set(key, await cached(key, () => download(key)));
    const whole = attachSharedData(decode(Buffer.from(args, 'base64')), data) as TaskArguments<TaskName>;
    const reply = await replyFor(() => pool.run(task, whole, { signal: budget.signal() }));
    budget.stop(new Error('The piece has ended.'));
    // A refusal is an answer. Anything else may be this machine's fault, so the piece is tried again.
    if ('bug' in reply) throw errorOf(reply.bug);
    await store.autocommit.run(putJobData, replyKey, () => encode(reply));
    onPiece(task, performance.now() - start);
  };
  const report = (error: unknown): void => onBug(explainedQueueError(error));
  const connections = queuePool(database);
  try {
    await migrateQueueIfNeeded(connections);
  } catch (error) {
    await connections.end();
    throw explainedQueueError(error);
  }
  const worker = new Worker<Piece>(QUEUE_NAME, work, {
    connection: connections,
    concurrency: pool.size,
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: STALLED_MILLISECONDS,
    maxStalledCount: 3,
    runRetryDelay: RETRY_MILLISECONDS,
  });
  await worker
    .on('error', report)
    .on('failed', (_, error) => report(error))
    .waitUntilReady();

  const heartbeat = { id: randomUUID(), queue: QUEUE_NAME, threads: pool.size };
  const beat = async (): Promise<void> => {
    await store.checkReadable();
    // A database that `riskgraph copy` has restored has no queue.
    await migrateQueueIfNeeded(connections);
    await store.autocommit.run(recordHeartbeat, heartbeat);
  };
  const stopBeating = await repeat(() => beat().catch(report), BEAT_MILLISECONDS);
  return async () => {
    await worker.close();
    await stopBeating();
    await store.autocommit.run(dropHeartbeat, heartbeat.id).catch(report);
    await connections.end();
  };
}

/** Does the action once, and then again after each pause, until the function that it returns is called. */
async function repeat(action: () => Promise<void>, pauseMilliseconds: number): Promise<() => Promise<void>> {
  const stopper = new AbortController();
  const pause = (): Promise<boolean> => sleep(pauseMilliseconds, true, { signal: stopper.signal }).catch(() => false);
  const loop = async (): Promise<void> => {
    while (await pause()) await action();
  };
  await action();
  const looping = loop();
  return () => {
    stopper.abort();
    return looping;
  };
}
