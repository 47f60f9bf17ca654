// Only PostgreSQL has worker processes. Its clock is used, so that the machines' clocks need not agree.
import type { EntityManager } from 'typeorm';
import { WorkerHeartbeat } from '../../domain/job-queue';

/** A worker whose heartbeat is older than this is dead, paused or cut off. */
const SILENT_SECONDS = 4;
const FORGOTTEN_SECONDS = 86_400;
const NOW = 'EXTRACT(EPOCH FROM clock_timestamp())';

export async function recordHeartbeat(
  manager: EntityManager,
  { id, queue, threads }: Omit<WorkerHeartbeat, 'beatAt'>,
): Promise<void> {
  await manager.query(
    `INSERT INTO "worker_heartbeat" ("id", "queue", "threads", "beatAt") VALUES ($1, $2, $3, ${NOW})
       ON CONFLICT ("id") DO UPDATE SET "beatAt" = excluded."beatAt"`,
    [id, queue, threads],
  );
}

/** Removes a worker's row, and those that killed workers have left behind. */
export async function dropHeartbeat(manager: EntityManager, id: string): Promise<void> {
  await manager
    .createQueryBuilder()
    .delete()
    .from(WorkerHeartbeat)
    .where(`"id" = :id OR "beatAt" < ${NOW} - ${FORGOTTEN_SECONDS}`, { id })
    .execute();
}

export async function liveThreadCount(manager: EntityManager, queue: string): Promise<number> {
  const [{ threads }] = await manager.query<{ threads: number | null }[]>(
    `SELECT SUM("threads") AS "threads" FROM "worker_heartbeat" WHERE "queue" = $1 AND "beatAt" > ${NOW} - ${SILENT_SECONDS}`,
    [queue],
  );
  return threads ?? 0;
}
