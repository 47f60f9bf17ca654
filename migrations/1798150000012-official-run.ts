import type { MigrationInterface, QueryRunner } from 'typeorm';
import { alterVersionedTable, dropHistory, keepVersions } from './history';
import { bytesType, createTables, dropTables, ID, nullable, reference, required } from './tables';

const TABLES = ['official_model', 'daily_close', 'scenario_pnl'];

const LIMIT_COLUMNS = { warnAt: 'double precision', temporary: 'text' };

/** Adds official models, daily closes, scenario P&L from other systems, and the warning levels and increases of limits. */
export class OfficialRun1798150000012 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTables(
      runner,
      {
        name: 'official_model',
        columns: [
          ID,
          ...required('integer', 'portfolioId', 'from'),
          ...required('text', 'stressedPeriod'),
          ...required('double precision', 'baseMultiplier'),
          ...nullable('text', 'model', 'comment'),
        ],
        uniques: [{ columnNames: ['portfolioId', 'from'] }],
        foreignKeys: [reference('portfolioId', 'portfolio', 'CASCADE')],
      },
      {
        name: 'daily_close',
        columns: [
          ID,
          ...required('integer', 'portfolioId', 'asOf', 'reportId', 'revision'),
          ...required('text', 'officialModel', 'missedDays', 'capital'),
          ...required('double precision', 'oneDayVar', 'tenDayVar', 'stressedVar'),
          ...nullable('double precision', 'hypotheticalPnl'),
        ],
        uniques: [{ columnNames: ['portfolioId', 'asOf'] }],
        indices: [{ columnNames: ['reportId'] }],
        foreignKeys: [reference('portfolioId', 'portfolio', 'NO ACTION'), reference('reportId', 'report', 'NO ACTION')],
      },
      {
        name: 'scenario_pnl',
        columns: [
          ID,
          ...required('text', 'instrument'),
          ...required('integer', 'asOf'),
          ...required('double precision', 'value'),
          ...required(bytesType(runner), 'pnl'),
        ],
        uniques: [{ columnNames: ['instrument', 'asOf'] }],
      },
    );
    for (const table of TABLES) await keepVersions(runner, table);
    for (const [name, type] of Object.entries(LIMIT_COLUMNS))
      await alterVersionedTable(runner, 'risk_limit', `ADD COLUMN "${name}" ${type}`);
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const name of Object.keys(LIMIT_COLUMNS))
      await alterVersionedTable(runner, 'risk_limit', `DROP COLUMN "${name}"`);
    for (const table of TABLES) await dropHistory(runner, table);
    await dropTables(runner, ...TABLES);
  }
}
