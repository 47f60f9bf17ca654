import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { isEnumType, isInputObjectType, isInterfaceType, isObjectType } from 'graphql';
import { MIGRATIONS } from '../../migrations';
import { schema, schemaText } from '../../src/api/schema';
import { createDataSource } from '../../src/store/database/data-source';
import { Store } from '../../src/store/store';
import * as op from '../generated/operations';
import { loadFirm } from '../support/firm';
import { cleanUp, runSql, serve, temporaryFile } from '../support/server';

afterEach(cleanUp);

test('schema/schema.graphql is what the code emits', () => {
  expect(readFileSync('schema/schema.graphql', 'utf8')).toBe(schemaText());
});

test('every type, field, argument and enum value has a description', () => {
  const parts = Object.values(schema().getTypeMap())
    .filter(({ name }) => !name.startsWith('__'))
    .flatMap((type) => {
      const fields = isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : [];
      const others = isInputObjectType(type)
        ? Object.values(type.getFields())
        : isEnumType(type)
          ? type.getValues()
          : [];
      return [type, ...fields, ...fields.flatMap(({ args }) => args), ...others].map(({ name, description }) => ({
        name: `${type.name}.${name}`,
        description,
      }));
    });
  expect(parts.length).toBeGreaterThan(500);
  expect(parts.filter(({ description }) => !description)).toEqual([]);
});

test('a browser gets Sandbox, and an explorer whose files are all local', async () => {
  const { url } = await serve();
  expect(await (await fetch(`${url}/graphql`, { headers: { accept: 'text/html' } })).text()).toContain(
    'embeddable-sandbox',
  );
  const links = [...(await (await fetch(`${url}/explorer`)).text()).matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(
    ([, link]) => link,
  );
  expect(links.filter((link) => link.startsWith('/explorer/'))).toHaveLength(5);
  expect(await Promise.all(links.map(async (link) => (await fetch(url + link)).status))).toEqual([
    200, 200, 200, 200, 200,
  ]);
});

test('malformed requests get JSON errors with a code', async () => {
  const server = await serve();
  const broken = await fetch(`${server.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{"query":',
  });
  expect([broken.status, await broken.json()]).toMatchObject([
    400,
    { errors: [{ extensions: { code: 'BAD_USER_INPUT' } }] },
  ]);
  expect((await server.post('{ nothing }')).errors?.[0].extensions.code).toBe('BAD_USER_INPUT');
  expect(await server.refusal(op.PositionsDocument, { portfolio: 'p', date: '2023-02-29' })).toMatch(
    /^BAD_USER_INPUT.*2023-02-29.*YYYY-MM-DD/,
  );
  expect(await server.refusal(op.AdHocRiskDocument, { positions: [], currency: 'usd' })).toMatch(
    /^BAD_USER_INPUT.*Write USD/,
  );
});

test('an internal error is reported in full, and masked for the client', async () => {
  const server = await serve();
  await loadFirm(server);
  await runSql(server.application.resources.store, `UPDATE "instrument" SET "terms" = 'secret'`);
  expect(await server.refusal(op.PortfolioRiskDocument, { portfolio: 'east' })).toBe(
    'INTERNAL_SERVER_ERROR: An internal error occurred. It is in the server log.',
  );
  expect(String(server.bugs.splice(0))).toContain('secret');
});

test.each([[{ host: 'other.example' }], [{ origin: 'https://other.example' }]])(
  "another site's page is refused: %j",
  async (headers) => {
    const { url } = await serve();
    const status = await new Promise((resolve) =>
      request(`${url}/health`, { headers }, (response) => resolve(response.resume().statusCode)).end(),
    );
    expect(status).toBe(403);
  },
);

describe('the database', () => {
  test('has, from its migrations alone, exactly the columns of the entities', async () => {
    const { database } = await serve();
    const source = await createDataSource(database).initialize();
    const runner = source.createQueryRunner();
    const describeAll = (columns: readonly { name: string; type: string; isNullable: boolean }[]) =>
      [
        ...new Set(
          columns.map(
            ({ name, type, isNullable }) =>
              `${name} ${type.replace('bigint', 'integer').replace('bytea', 'blob')} ${isNullable}`,
          ),
        ),
      ].sort();
    for (const entity of source.entityMetadatas.filter(({ tableType }) => tableType === 'regular')) {
      const table = await runner.getTable(entity.tableName);
      const expected = entity.columns.map((column) => ({
        name: column.databaseName,
        type: source.driver.normalizeType(column),
        isNullable: column.isNullable,
      }));
      // Only the triggers write `sinceRevision`, so no entity has it.
      const columns = table?.columns.filter(({ name }) => name !== 'sinceRevision') ?? [];
      expect(describeAll(columns)).toEqual(describeAll(expected));
    }
    expect(source.entityMetadatas.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['Portfolio', 'Position', 'Bond', 'Option', 'RiskFactor', 'Scenario', 'BacktestRun']),
    );
    await source.destroy();
  });

  test('is created once when several open it together, and then enforces its foreign keys', async () => {
    const file = temporaryFile();
    const stores = await Promise.all([Store.open(file), Store.open(file), Store.open(file)]);
    for (const store of stores) {
      expect(await runSql(store, 'SELECT * FROM "migrations"')).toHaveLength(MIGRATIONS.length);
      expect(await store.write((manager) => manager.query('PRAGMA foreign_keys'))).toEqual([{ foreign_keys: 1 }]);
      await store.close();
    }
  });

  test('is refused, untouched, if a newer version wrote it or it is not one', async () => {
    const newer = temporaryFile();
    const text = temporaryFile();
    const store = await Store.open(newer);
    await store.write((manager) =>
      manager.query(`INSERT INTO "migrations" ("timestamp", "name") VALUES (9999999999999, 'Later9999999999999')`),
    );
    await store.close();
    writeFileSync(text, 'Date,A\n'.repeat(100));
    const before = [readFileSync(newer), readFileSync(text)];
    await expect(Store.open(newer)).rejects.toThrow('newer riskgraph');
    await expect(Store.open(text)).rejects.toThrow('is not a database');
    expect([readFileSync(newer), readFileSync(text)]).toEqual(before);
  });
});
