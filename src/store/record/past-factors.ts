// A factor keeps its code for good, but one that is deleted and saved again is a new factor with the same code.
import type { EntityManager } from 'typeorm';
import { RiskFactor } from '../../domain/market/risk-factor';
import { idList } from '../database/sql';
import { allVersions } from './past';

const fromAllVersions = (manager: EntityManager): string => `FROM (${allVersions(manager, RiskFactor)}) AS version`;

/** Returns the ids of all the factors that have had a code. */
export async function factorsEverCalled(manager: EntityManager, code: string): Promise<number[]> {
  const parameter = manager.connection.driver.createParameter('', 0);
  const sql = `SELECT DISTINCT "id" ${fromAllVersions(manager)} WHERE "code" = ${parameter}`;
  return (await manager.query<{ id: number }[]>(sql, [code])).map(({ id }) => id);
}

/** Returns the codes, by id, of these factors and of all others that have had one of their codes. */
export async function factorsSharingCodes(
  manager: EntityManager,
  ids: readonly number[],
): Promise<Map<number, string>> {
  const codes = `SELECT "code" ${fromAllVersions(manager)} WHERE "id" IN (${idList(ids)})`;
  const sql = `SELECT "id", "code" ${fromAllVersions(manager)} WHERE "code" IN (${codes})`;
  const rows = await manager.query<Pick<RiskFactor, 'id' | 'code'>[]>(sql);
  return new Map(rows.map(({ id, code }) => [id, code]));
}
