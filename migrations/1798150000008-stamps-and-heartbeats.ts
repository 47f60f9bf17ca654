import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTables, dropTables, primary, required } from './tables';

/** Holding sets get a random stamp, the counters that caches were keyed by go, and worker processes get a heartbeat. */
export class StampsAndHeartbeats1798150000008 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTables(runner, {
      name: 'worker_heartbeat',
      columns: [
        ...primary('text', 'id'),
        ...required('text', 'queue'),
        ...required('integer', 'threads'),
        ...required('double precision', 'beatAt'),
      ],
    });
    await runner.query(`ALTER TABLE "holding_set" ADD COLUMN "stamp" text NOT NULL DEFAULT ''`);
    await dropTables(runner, 'revision');
  }

  async down(runner: QueryRunner): Promise<void> {
    await createTables(runner, {
      name: 'revision',
      columns: [...primary('integer', 'id'), ...required('integer', 'market', 'instruments', 'portfolios')],
    });
    await runner.query('INSERT INTO "revision" VALUES (1, 0, 0, 0)');
    await runner.query('ALTER TABLE "holding_set" DROP COLUMN "stamp"');
    await dropTables(runner, 'worker_heartbeat');
  }
}
