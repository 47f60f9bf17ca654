import type { DataSource, EntityManager, Logger } from 'typeorm';
import { MIGRATIONS } from '../../../migrations';
import { ENTITIES } from '../../domain/entities';
import type { Driver } from './drivers/driver';
import { postgres } from './drivers/postgres';
import { sqlite } from './drivers/sqlite';
import { isPostgres } from './locations';

/** One statement gets at most this many parameters, which is well under SQLite's limit of 32,766. */
export const MOST_PARAMETERS = 8000;

export type StatementListener = (sql: string) => void;

function loggerFor(listener: StatementListener = () => undefined): Logger {
  const ignore = (): void => undefined;
  return {
    logQuery: listener,
    logQueryError: ignore,
    logQuerySlow: ignore,
    logSchemaBuild: ignore,
    logMigration: ignore,
    log: ignore,
  };
}

export const driverFor = (location: string): Driver => (isPostgres(location) ? postgres : sqlite);
export const driverOf = ({ connection }: EntityManager): Driver =>
  connection.options.type === 'postgres' ? postgres : sqlite;

export function createDataSource(
  location: string,
  connections: number = 1,
  onStatement?: StatementListener,
): DataSource {
  return driverFor(location).create(location, connections, {
    entities: ENTITIES,
    migrations: MIGRATIONS,
    synchronize: false,
    logger: loggerFor(onStatement),
    // Otherwise an undefined in a `where` is dropped, and the query matches the first row.
    invalidWhereValuesBehavior: { null: 'throw', undefined: 'throw' },
  });
}
