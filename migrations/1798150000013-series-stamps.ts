import { randomUUID } from 'node:crypto';
import type { MigrationInterface, QueryRunner } from 'typeorm';
import { alterVersionedTable } from './history';

const SUMMARY_COLUMNS = ['observationCount', 'latestDay', 'latestValue'];

/** Gives each factor's history a stamp of its own, so that one new price outdates no other series in the caches. */
export class SeriesStamps1798150000013 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    const clause = `ADD COLUMN "seriesStamp" text NOT NULL DEFAULT ''`;
    await alterVersionedTable(runner, 'risk_factor', clause, [...SUMMARY_COLUMNS, 'seriesStamp']);
    // Two backups of one database can differ in any series, so each gets a stamp of its own when it is upgraded.
    await runner.query(`UPDATE "risk_factor" SET "seriesStamp" = '${randomUUID()}'`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await alterVersionedTable(runner, 'risk_factor', 'DROP COLUMN "seriesStamp"', SUMMARY_COLUMNS);
  }
}
