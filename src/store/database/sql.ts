import { In, type EntityManager, type EntityTarget, type FindOptionsWhere, type ObjectLiteral } from 'typeorm';
import { checkName, isGiven, type Maybe } from '../../engine/checks';
import { getOrAdd } from '../../engine/memo';
import { MOST_PARAMETERS } from './data-source';
import type { StoreFunction } from './transaction';

export function batches<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}

/** Returns the list of an IN clause. Ids are integers, so they can be written out without using up parameters. */
export function idList(ids: readonly number[]): string {
  return ids.length > 0 ? ids.map((id) => Math.trunc(id)).join(', ') : 'NULL';
}

const VALUES_A_QUERY = 2000;

/** Returns the rows whose `property` is one of `values`, however many those are. */
export async function findAmong<E extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<E>,
  property: keyof E & string,
  values: readonly unknown[],
  where: Partial<E> | FindOptionsWhere<E> = {},
  select?: (keyof E)[],
): Promise<E[]> {
  const found: E[][] = [];
  for (const batch of batches(values, VALUES_A_QUERY)) {
    found.push(await manager.find(entity, { select, where: { ...where, [property]: In(batch) } }));
  }
  return found.flat();
}

/** Returns a function of the store that gives, for each of some values, the rows whose `property` has that value. */
export function rowsBy<E extends ObjectLiteral, Property extends keyof E & string>(
  entity: new () => E,
  property: Property,
): StoreFunction<[values: readonly E[Property][]], E[][]> {
  return async (manager, values) => groupedBy(await findAmong(manager, entity, property, values), property, values);
}

/** Returns, for each of the values, the rows whose `property` has it. */
export function groupedBy<E, Property extends keyof E>(
  rows: readonly E[],
  property: Property,
  values: readonly E[Property][],
): E[][] {
  const groups = new Map<E[Property], E[]>();
  for (const row of rows) getOrAdd(groups, row[property], (): E[] => []).push(row);
  return values.map((value) => groups.get(value) ?? []);
}

export interface OnConflict {
  /** Two rows conflict if they agree in these columns. */
  readonly columns: readonly string[];
  /** True overwrites the stored row, and clears the columns that the new one lacks. False leaves it alone. */
  readonly replace: boolean;
}

function conflictClause(
  manager: EntityManager,
  insertedColumns: readonly string[],
  { columns, replace }: OnConflict,
): string {
  const escape = (name: string): string => manager.connection.driver.escape(name);
  const assignments = insertedColumns.map(escape).map((name) => `${name} = excluded.${name}`);
  const action = replace ? `UPDATE SET ${assignments.join(', ')}` : 'NOTHING';
  return ` ON CONFLICT (${columns.map(escape).join(', ')}) DO ${action}`;
}

/** Writes many rows with few statements. TypeORM's own insert builder is several times slower on thousands. */
export async function insertRows<E extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<E>,
  rows: readonly Partial<E>[],
  onConflict?: OnConflict,
): Promise<void> {
  const { driver } = manager.connection;
  const metadata = manager.connection.getMetadata(entity);
  // Entities that share a table can list the same column more than once.
  const distinct = [...new Map(metadata.columns.map((column) => [column.propertyName, column])).values()];
  const columns = distinct.filter(
    ({ isGenerated, propertyName }) =>
      !isGenerated && (onConflict?.replace || rows.some((row) => isGiven(row[propertyName]))),
  );
  const names = columns.map(({ databaseName }) => databaseName);
  const suffix = onConflict ? conflictClause(manager, names, onConflict) : '';
  const valuesOf = (row: Partial<E>): unknown[] =>
    columns.map((column): unknown => driver.preparePersistentValue(row[column.propertyName] ?? null, column));
  const rowsAStatement = Math.floor(MOST_PARAMETERS / Math.max(columns.length, 1));
  for (const batch of batches(rows, rowsAStatement))
    await insertValues(manager, metadata.tableName, names, batch.map(valuesOf), suffix);
}

/** Inserts raw values in one statement, so the caller must keep their number within `MOST_PARAMETERS`. */
export async function insertValues(
  manager: EntityManager,
  table: string,
  columns: readonly string[],
  rows: readonly unknown[][],
  suffix: string = '',
): Promise<void> {
  const { driver } = manager.connection;
  const names = columns.map((name) => driver.escape(name)).join(', ');
  const parameter = (row: number, column: number): string => driver.createParameter('', row * columns.length + column);
  const tuples = rows.map((_, row) => `(${columns.map((_, column) => parameter(row, column)).join(', ')})`);
  await manager.query(
    `INSERT INTO ${driver.escape(table)} (${names}) VALUES ${tuples.join(', ')}${suffix}`,
    rows.flat(),
  );
}

/** An update keeps a field that is left out, and clears one that is null. */
export function updated<T>(given: Maybe<T>, stored: Maybe<T>): T | null {
  return (given === undefined ? stored : given) ?? null;
}

export function updatedName(given: Maybe<string>, stored: Maybe<string>): string | null {
  const name = given === undefined ? stored : given?.trim();
  if (name) checkName('name', name);
  return name || null;
}
