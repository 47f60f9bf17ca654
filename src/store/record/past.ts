// A past state is read through a manager that puts a WITH clause before each statement. The clause gives each table's
// name to the rows that were in force at a revision, so every query of the store reads the past without knowing it.
import type { EntityManager, QueryRunner } from 'typeorm';
import type { Day } from '../../engine/market/time/days';
import { driverOf } from '../database/data-source';
import { confine, scopeOf } from '../database/scope';
import { HISTORY_TABLES, pastTableOf, type EntityClass, type HistoryTable } from './history-tables';

/** A row that has not been replaced is in force until this revision, which is the largest that can be stored. */
const STILL_IN_FORCE = 2 ** 31 - 1;

interface PastState {
  readonly revision: number;
  /** This reads the tables as they are today, in the same transaction. */
  readonly today: EntityManager;
  /** If this is set, the state's holdings are those of this day, and are loaded in the shares of today's prices. */
  readonly heldOn?: Day;
}

const pastStates = new WeakMap<EntityManager, PastState>();

/** Returns null for a manager that reads today's data. */
export const pastStateOf = (manager: EntityManager): PastState | null => pastStates.get(manager) ?? null;

export const todayOf = (manager: EntityManager): EntityManager => pastStateOf(manager)?.today ?? manager;

export const tableOf = ({ connection }: EntityManager, entity: EntityClass): string =>
  connection.getMetadata(entity).tableName;

/** Entities that share a table can list the same column more than once. */
function columnsOf({ connection }: EntityManager, entity: EntityClass): string[] {
  return [...new Set(connection.getMetadata(entity).columns.map(({ databaseName }) => databaseName))];
}

const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(', ');

function storedTables(manager: EntityManager, entity: EntityClass): [live: string, past: string] {
  const table = tableOf(manager, entity);
  return [driverOf(manager).storedTable(table), `"${pastTableOf(table)}"`];
}

/** Returns a query of every version of a table's rows, each with its `sinceRevision` and `untilRevision`. */
export function allVersions(manager: EntityManager, entity: EntityClass): string {
  const [live, past] = storedTables(manager, entity);
  const columns = quoted([...columnsOf(manager, entity), 'sinceRevision']);
  return `SELECT ${columns}, ${STILL_IN_FORCE} AS "untilRevision" FROM ${live}
    UNION ALL SELECT ${columns}, "untilRevision" FROM ${past}`;
}

function rowsInForce(manager: EntityManager, history: HistoryTable, revision: number): string {
  const { entity, owner, unknownInPast = [] } = history;
  const columns = columnsOf(manager, entity);
  if (!owner) {
    const selected = columns.map((name) => (unknownInPast.includes(name) ? `NULL AS "${name}"` : `"${name}"`));
    return `SELECT ${selected.join(', ')} FROM (${allVersions(manager, entity)}) AS version
      WHERE "sinceRevision" <= ${revision} AND "untilRevision" > ${revision}`;
  }
  const [live, past] = storedTables(manager, entity);
  const [liveOwner, pastOwner] = storedTables(manager, owner.entity);
  const isOwner = `"id" = owned."${owner.column}" AND "sinceRevision" <= ${revision}`;
  return `SELECT * FROM (SELECT ${quoted(columns)} FROM ${live} UNION ALL SELECT ${quoted(columns)} FROM ${past}) AS owned
    WHERE EXISTS (SELECT 1 FROM ${liveOwner} WHERE ${isOwner})
       OR EXISTS (SELECT 1 FROM ${pastOwner} WHERE ${isOwner} AND "untilRevision" > ${revision})`;
}

/** Returns the clause that makes a statement read a revision. To be quick to parse, it has only the tables that are needed. */
function withClauseFor(manager: EntityManager, sql: string, revision: number): string {
  const words = new Set(sql.toLowerCase().match(/\w+/g));
  // PostgreSQL lets each part of the clause see those before it, so an owned table must come before its owner.
  const needed = HISTORY_TABLES.filter(({ entity }) => words.has(tableOf(manager, entity))).reverse();
  // Without NOT MATERIALIZED, a table that a statement names twice would be read whole.
  const tables = needed.map(
    (history) =>
      `"${tableOf(manager, history.entity)}" AS NOT MATERIALIZED (${rowsInForce(manager, history, revision)})`,
  );
  return tables.length > 0 ? `WITH ${tables.join(', ')} ` : '';
}

/** Returns a manager that reads the data as it stood after a revision, in the same transaction and scope. */
export function asKnownAt(manager: EntityManager, revision: number, heldOn?: Day): EntityManager {
  const today = todayOf(manager);
  const runner = today.queryRunner;
  if (!runner) throw new Error('The past is read inside a transaction.');
  const query = runner.query.bind(runner) as (sql: string, ...rest: unknown[]) => Promise<unknown>;
  const pastRunner = Object.assign(Object.create(runner) as QueryRunner, {
    query: (sql: string, ...rest: unknown[]) => query(withClauseFor(today, sql, Math.trunc(revision)) + sql, ...rest),
  });
  const past = today.connection.createEntityManager(pastRunner);
  pastStates.set(past, { revision, today, heldOn });
  return confine(past, scopeOf(today));
}
