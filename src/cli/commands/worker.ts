import { bugReporter, createLogger } from '../../api/logger';
import { capacityFor, type CapacitySettings } from '../../compute/capacity';
import { startQueueWorker } from '../../compute/distributed/queue-worker';
import { WorkerPool } from '../../compute/threads/pool';
import { badInput } from '../../engine/errors';
import { isPostgres } from '../../store/database/locations';
import { withStore, type DatabaseOptions } from '../database';
import { stopSignal } from '../signals';
import { print } from '../terminal';

export interface WorkerOptions extends DatabaseOptions, CapacitySettings {
  readonly timeLimit: number;
  readonly logLevel: string;
}

export async function worker(options: WorkerOptions): Promise<void> {
  const { database, timeLimit, logLevel } = options;
  if (!isPostgres(database)) throw badInput("A worker needs the servers' PostgreSQL: give --database postgres://…");
  const logger = createLogger(logLevel);
  const stopped = stopSignal();
  const capacity = capacityFor(options);
  const pool = new WorkerPool(capacity);
  await withStore(database, async (store) => {
    const stop = await startQueueWorker(store, pool, {
      database,
      seconds: timeLimit,
      cacheBytes: capacity.mainCacheBytes,
      onPiece: (task, milliseconds) => logger.info({ task, ms: Math.round(milliseconds) }, 'Piece'),
      onBug: bugReporter(logger),
    });
    pool.warmUp();
    print(`riskgraph is working for ${store.name}. Threads: ${pool.size}`);
    await stopped;
    await stop();
  }).finally(() => pool.close());
}
