import { randomUUID } from 'node:crypto';
import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTables, dropTables, primary, required } from './tables';

const PARTS = ['market', 'instruments', 'portfolios'];
const HAS_DATA = ['risk_factor', 'instrument', 'portfolio']
  .map((table) => `EXISTS (SELECT 1 FROM "${table}")`)
  .join(' OR ');

/** Random stamps take the place of the counters that caches were keyed by, and worker processes get a heartbeat. */
export class StampsAndHeartbeats1798150000008 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTables(
      runner,
      { name: 'data_stamp', columns: [...primary('text', 'part'), ...required('text', 'stamp')] },
      {
        name: 'worker_heartbeat',
        columns: [
          ...primary('text', 'id'),
          ...required('text', 'queue'),
          ...required('integer', 'threads'),
          ...required('double precision', 'beatAt'),
        ],
      },
    );
    // An empty database gets no stamps, so that it can take a copy of another.
    for (const part of PARTS)
      await runner.query(`INSERT INTO "data_stamp" SELECT '${part}', '${randomUUID()}' WHERE ${HAS_DATA}`);
    await runner.query(`ALTER TABLE "holding_set" ADD COLUMN "stamp" text NOT NULL DEFAULT ''`);
    await dropTables(runner, 'revision');
  }

  async down(runner: QueryRunner): Promise<void> {
    await createTables(runner, {
      name: 'revision',
      columns: [...primary('integer', 'id'), ...required('integer', ...PARTS)],
    });
    await runner.query('INSERT INTO "revision" VALUES (1, 0, 0, 0)');
    await runner.query('ALTER TABLE "holding_set" DROP COLUMN "stamp"');
    await dropTables(runner, 'worker_heartbeat', 'data_stamp');
  }
}
