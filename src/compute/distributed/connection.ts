import {
  assertSchemaCompatibility,
  createPostgresBackend,
  LATEST_SCHEMA_VERSION,
  runMigrations,
  SchemaMigrationRequiredError,
  withBackend,
} from 'bullmq';
import { Pool } from 'pg';
import { VERSION } from '../../package-root';
import { explained, LOCK_MILLISECONDS } from '../../store/database/drivers/driver';
import { postgres } from '../../store/database/drivers/postgres';
import { poolConfig } from '../../store/database/drivers/postgres-client';
import type { TaskName } from '../worker/tasks';

export const { Queue, Worker } = withBackend(createPostgresBackend);

/** Another version might give other digits, so its workers never see these pieces. */
export const QUEUE_NAME = `riskgraph-${VERSION}`;
export const QUEUE_SCHEMA = 'bullmq';

export interface Piece {
  readonly task: TaskName;
  /** The task's arguments are encoded, and then written in base64. */
  readonly args: string;
  /** The arguments refer to the shared data that is stored under these keys. */
  readonly dataKeys: readonly string[];
  /** The reply is stored under this key, because a result that BullMQ carried would stay in its log of events. */
  readonly reply: string;
}

/** A worker keeps one of these connections to listen for new pieces. */
const CONNECTIONS = 4;
/** A statement gives up on a lock before PostgreSQL looks for a deadlock, in which it might undo a restore instead. */
const SET_UP = `SET search_path = ${QUEUE_SCHEMA}; SET lock_timeout = 800`;

/** BullMQ's own pool would choose its schema in a way that PgBouncer refuses, so it is given this one. */
export function queuePool(location: string): Pool {
  // An idle connection that breaks is replaced when it is next needed.
  return new Pool({ ...poolConfig(location, SET_UP), max: CONNECTIONS }).on('error', () => undefined);
}

/** Returns the fault of the database that an error of BullMQ shows, or else the error itself. */
export const explainedQueueError = (error: unknown): unknown => explained(postgres, error);

/** BullMQ's migration alters a table even if nothing is missing, which takes its owner, and waits for any backup. */
export async function migrateQueueIfNeeded(pool: Pool): Promise<void> {
  const client = await pool.connect();
  try {
    const version = await assertSchemaCompatibility(client, QUEUE_SCHEMA).catch((error: unknown) => {
      if (error instanceof SchemaMigrationRequiredError) return 0;
      throw error;
    });
    if (version >= LATEST_SCHEMA_VERSION) return;
    // Another process may be migrating too.
    await client.query(`SET lock_timeout = ${LOCK_MILLISECONDS}`);
    await runMigrations(client, QUEUE_SCHEMA).finally(() => client.query(SET_UP));
  } finally {
    client.release();
  }
}
