import type { MigrationInterface, QueryRunner } from 'typeorm';
import { alterVersionedTable, dropHistory, keepVersions } from './history';
import { createTables, dropTables, ID, nullable, reference, required } from './tables';

const TABLES = ['split', 'amendment', 'trade', 'actual_pnl'];

const ADDED_COLUMNS = [
  { table: 'instrument', name: 'termsFrom', definition: 'integer' },
  { table: 'holding_set', name: 'firstRevision', definition: 'integer NOT NULL DEFAULT 0' },
  {
    table: 'backtest_run',
    name: 'pnlBasis',
    definition: `text NOT NULL DEFAULT 'HYPOTHETICAL'`,
    untracked: ['status', 'progress', 'heartbeats', 'error'],
  },
];

/** Adds splits, dated terms, trades and actual P&L. */
export class Books1798150000010 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTables(
      runner,
      {
        name: 'split',
        columns: [
          ID,
          ...required('text', 'riskFactor'),
          ...required('integer', 'exDate'),
          ...required('double precision', 'ratio'),
          ...required('boolean', 'pricesAdjusted'),
        ],
        uniques: [{ columnNames: ['riskFactor', 'exDate'] }],
      },
      {
        name: 'amendment',
        columns: [ID, ...required('text', 'instrument'), ...required('integer', 'from'), ...required('text', 'terms')],
        uniques: [{ columnNames: ['instrument', 'from'] }],
      },
      {
        name: 'trade',
        columns: [
          ID,
          ...required('integer', 'portfolioId', 'date', 'ordinal', 'instrumentId', 'firstRevision'),
          ...required('text', 'reference', 'key', 'currency', 'tags'),
          ...required('double precision', 'quantity', 'cash', 'checksum'),
          ...nullable('double precision', 'price'),
        ],
        uniques: [{ columnNames: ['portfolioId', 'reference'] }, { columnNames: ['portfolioId', 'ordinal'] }],
        indices: [{ columnNames: ['portfolioId', 'date', 'ordinal', 'checksum'] }, { columnNames: ['instrumentId'] }],
        foreignKeys: [
          reference('portfolioId', 'portfolio', 'CASCADE'),
          reference('instrumentId', 'instrument', 'NO ACTION'),
        ],
      },
      {
        name: 'actual_pnl',
        columns: [
          ID,
          ...required('integer', 'portfolioId', 'date'),
          ...required('text', 'currency'),
          ...required('double precision', 'value'),
        ],
        uniques: [{ columnNames: ['portfolioId', 'date'] }],
        foreignKeys: [reference('portfolioId', 'portfolio', 'CASCADE')],
      },
    );
    for (const table of TABLES) await keepVersions(runner, table);
    for (const { table, name, definition, untracked } of ADDED_COLUMNS)
      await alterVersionedTable(runner, table, `ADD COLUMN "${name}" ${definition}`, untracked);
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const { table, name, untracked } of ADDED_COLUMNS)
      await alterVersionedTable(runner, table, `DROP COLUMN "${name}"`, untracked);
    for (const table of TABLES) await dropHistory(runner, table);
    await dropTables(runner, ...TABLES);
  }
}
