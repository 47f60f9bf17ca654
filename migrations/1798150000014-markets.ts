import type { MigrationInterface, QueryRunner } from 'typeorm';
import { alterOwnedTable, alterVersionedTable, dropHistory, keepVersions } from './history';
import { createTables, dropTables, ID, required } from './tables';

const TABLES = ['calendar', 'surface', 'mark'];
const CURVE_COLUMNS = ['index', 'swaps'];
const UNTRACKED_OF_FACTORS = ['observationCount', 'latestDay', 'latestValue', 'seriesStamp'];

/** Adds calendars, surfaces and marks, a curve's index and swaps, a factor's calendar, and a position's own price. */
export class Markets1798150000014 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTables(
      runner,
      {
        name: 'calendar',
        columns: [ID, ...required('text', 'code', 'addedHolidays')],
        uniques: [{ columnNames: ['code'] }],
      },
      { name: 'surface', columns: [ID, ...required('text', 'code', 'nodes')], uniques: [{ columnNames: ['code'] }] },
      {
        name: 'mark',
        columns: [
          ID,
          ...required('text', 'instrument'),
          ...required('integer', 'date'),
          ...required('double precision', 'price'),
        ],
        uniques: [{ columnNames: ['instrument', 'date'] }],
      },
    );
    for (const table of TABLES) await keepVersions(runner, table);
    for (const name of CURVE_COLUMNS) await alterVersionedTable(runner, 'curve', `ADD COLUMN "${name}" text`);
    await alterVersionedTable(runner, 'risk_factor', 'ADD COLUMN "calendar" text', UNTRACKED_OF_FACTORS);
    await alterOwnedTable(runner, 'position', 'ADD COLUMN "price" double precision');
  }

  async down(runner: QueryRunner): Promise<void> {
    await alterOwnedTable(runner, 'position', 'DROP COLUMN "price"');
    await alterVersionedTable(runner, 'risk_factor', 'DROP COLUMN "calendar"', UNTRACKED_OF_FACTORS);
    for (const name of CURVE_COLUMNS) await alterVersionedTable(runner, 'curve', `DROP COLUMN "${name}"`);
    for (const table of TABLES) await dropHistory(runner, table);
    await dropTables(runner, ...TABLES);
  }
}
