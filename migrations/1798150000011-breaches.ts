import type { MigrationInterface, QueryRunner } from 'typeorm';
import { dropHistory, keepVersions } from './history';
import { createTables, dropTables, ID, nullable, reference, required } from './tables';

/** A report keeps a list of these, as JSON. */
interface FrozenLimit {
  readonly portfolio: string;
  readonly code: string;
  readonly measure: string;
  readonly currency: string;
  readonly maximum: number;
  readonly value: number | null;
  readonly breached: boolean | null;
}

interface Breach extends Omit<FrozenLimit, 'value' | 'breached'> {
  readonly firstDate: number;
  lastDate: number;
  value: number;
  maximum: number;
  isClosed: boolean;
}

const keyOf = ({ portfolio, code }: Pick<FrozenLimit, 'portfolio' | 'code'>): string =>
  JSON.stringify([portfolio, code]);

/** Goes through the reports by date. It has its own copy of the rules, as a migration must never change. */
async function breachesInReports(runner: QueryRunner): Promise<Breach[]> {
  const sql = `SELECT "asOf", "limits" FROM "report" WHERE "limits" <> '[]' ORDER BY "asOf", "id"`;
  const breaches: Breach[] = [];
  const latestByLimit = new Map<string, Breach>();
  for (const { asOf, limits } of (await runner.query(sql)) as { asOf: number; limits: string }[]) {
    for (const limit of JSON.parse(limits) as FrozenLimit[]) {
      const { value, maximum, breached } = limit;
      if (value === null) continue;
      const latest = latestByLimit.get(keyOf(limit));
      const compares = latest?.measure === limit.measure && latest.currency === limit.currency;
      if (breached && compares && !latest.isClosed) {
        latest.lastDate = asOf;
        if (value > latest.value) Object.assign(latest, { value, maximum });
        continue;
      }
      if (latest && (breached || asOf > latest.lastDate)) latest.isClosed = true;
      if (!breached) continue;
      const opened = { ...limit, value, firstDate: asOf, lastDate: asOf, isClosed: false };
      breaches.push(opened);
      latestByLimit.set(keyOf(limit), opened);
    }
  }
  return breaches;
}

/** A breach whose limit has been deleted is closed, and one whose portfolio has been deleted is left out. */
async function buildRegister(runner: QueryRunner): Promise<void> {
  const portfolios = (await runner.query('SELECT "id", "code" FROM "portfolio"')) as { id: number; code: string }[];
  const portfolioIds = new Map(portfolios.map(({ id, code }) => [code, id]));
  const limits = (await runner.query(
    `SELECT "risk_limit"."id", "risk_limit"."code", "portfolio"."code" AS "portfolio"
       FROM "risk_limit" JOIN "portfolio" ON "portfolio"."id" = "portfolioId"`,
  )) as { id: number; portfolio: string; code: string }[];
  const limitIds = new Map(limits.map((limit) => [keyOf(limit), limit.id]));
  for (const breach of await breachesInReports(runner)) {
    const { code, measure, currency, firstDate, lastDate, value, maximum } = breach;
    const portfolioId = portfolioIds.get(breach.portfolio);
    if (portfolioId === undefined) continue;
    const limitId = limitIds.get(keyOf(breach)) ?? null;
    const status = breach.isClosed || limitId === null ? 'CLOSED' : 'OPEN';
    const row = {
      portfolioId,
      limitId,
      limit: code,
      measure,
      currency,
      status,
      firstDate,
      lastDate,
      value,
      maximum,
      signOffs: '[]',
    };
    const names = Object.keys(row).map((name) => `"${name}"`);
    const parameters = names.map((_, i) => runner.connection.driver.createParameter('', i));
    await runner.query(
      `INSERT INTO "breach" (${names.join(', ')}) VALUES (${parameters.join(', ')})`,
      Object.values(row),
    );
  }
}

/** Adds the register of breaches, and fills it from the reports that are frozen already. */
export class Breaches1798150000011 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTables(runner, {
      name: 'breach',
      columns: [
        ID,
        ...required('integer', 'portfolioId', 'firstDate', 'lastDate'),
        ...nullable('integer', 'limitId', 'openedInRevision'),
        ...required('text', 'limit', 'measure', 'currency', 'status', 'signOffs'),
        ...required('double precision', 'value', 'maximum'),
      ],
      indices: [{ columnNames: ['portfolioId'] }, { columnNames: ['limitId'] }],
      foreignKeys: [reference('portfolioId', 'portfolio', 'CASCADE')],
    });
    await buildRegister(runner);
    await keepVersions(runner, 'breach');
    // The register sums up the reports as they are now, so no earlier revision may show it.
    await runner.query('UPDATE "breach" SET "sinceRevision" = (SELECT COALESCE(MAX("id"), 0) FROM "data_revision")');
  }

  async down(runner: QueryRunner): Promise<void> {
    await dropHistory(runner, 'breach');
    await dropTables(runner, 'breach');
  }
}
