import {
  Table,
  type QueryRunner,
  type TableColumnOptions,
  type TableForeignKeyOptions,
  type TableOptions,
} from 'typeorm';

// Released migrations are built from these, so what they return must never change.

export const ID: TableColumnOptions = {
  name: 'id',
  type: 'integer',
  isPrimary: true,
  isGenerated: true,
  generationStrategy: 'increment',
};

export const required = (type: string, ...names: string[]): TableColumnOptions[] =>
  names.map((name) => ({ name, type }));

export const nullable = (type: string, ...names: string[]): TableColumnOptions[] =>
  names.map((name) => ({ name, type, isNullable: true }));

export const primary = (type: string, ...names: string[]): TableColumnOptions[] =>
  names.map((name) => ({ name, type, isPrimary: true }));

export const isPostgres = (runner: QueryRunner): boolean => runner.connection.options.type === 'postgres';

export const bytesType = (runner: QueryRunner): string => (isPostgres(runner) ? 'bytea' : 'blob');

/** As in SQLite, text sorts by its bytes, and an id has 64 bits. */
function forPostgres(column: TableColumnOptions): TableColumnOptions {
  if (column.type === 'text') return { ...column, collation: 'C' };
  return /^id$|Id$/.test(column.name) ? { ...column, type: 'bigint' } : column;
}

export function reference(column: string, table: string, onDelete: 'CASCADE' | 'NO ACTION'): TableForeignKeyOptions {
  return { columnNames: [column], referencedTableName: table, referencedColumnNames: ['id'], onDelete };
}

export async function createTables(runner: QueryRunner, ...tables: TableOptions[]): Promise<void> {
  for (const { columns = [], ...table } of tables)
    await runner.createTable(new Table({ ...table, columns: isPostgres(runner) ? columns.map(forPostgres) : columns }));
}

export async function dropTables(runner: QueryRunner, ...names: string[]): Promise<void> {
  for (const name of names) await runner.dropTable(name);
}
