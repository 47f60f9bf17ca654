import { closeSync, openSync, statSync, writeSync } from 'node:fs';
import { Store } from '../../src/store/store';
import * as op from '../generated/operations';
import type { Client } from '../support/client';
import { riskgraph, spawnServer } from '../support/command';
import { loadFirm, plainVar, riskReply, valueAtRiskOf } from '../support/firm';
import { atCleanUp, cleanUp, runSql, serve, temporaryFile } from '../support/server';

afterEach(cleanUp);

const positions = Array.from({ length: 5000 }, (_, i) => ({ key: `P${i}`, instrument: 'A', quantity: 1 }));
const write = (client: Client) => client.refusal(op.SetPositionsDocument, { portfolio: 'east', positions });
const report = (database: string) => riskgraph('report', '--database', database, '--portfolio', 'east');
const oneLine = (cause: string, code: string) => ({
  status: 1,
  stderr: expect.stringMatching(new RegExp(`^error: .*${cause}.* \\(${code}\\)\\n$`)),
});

async function closedFirm() {
  const database = temporaryFile();
  const server = await spawnServer('serve', '--database', database, '--threads', '1');
  await loadFirm(server);
  await server.stop('SIGTERM');
  return database;
}

function overwrite(file: string, offset: number, bytes: Buffer) {
  const descriptor = openSync(file, 'r+');
  writeSync(descriptor, bytes, 0, bytes.length, offset);
  closeSync(descriptor);
}

test('a write behind a lock gives up at the time limit, while reads go on', async () => {
  const server = await serve({ database: await closedFirm(), limits: { seconds: 2 }, expectsFaults: true });
  const other = await Store.open(server.database);
  atCleanUp(() => other.close());
  await runSql(other, 'BEGIN IMMEDIATE');
  expect(await write(server)).toMatch(/^UNAVAILABLE: The database has been locked .* 2 s, so nothing was stored/);
  expect((await server.post('{ portfolios { totalCount } }')).errors).toBeUndefined();
  await runSql(other, 'ROLLBACK');
  expect(await write(server)).toBe('no error');
});

test('a full database refuses a write whole, and a retry under the same key stores it once there is room', async () => {
  const server = await serve({ database: await closedFirm(), expectsFaults: true });
  const allowPages = (count: number) =>
    server.application.resources.store.write((manager) => manager.query(`PRAGMA max_page_count = ${count}`));
  const keyed = Object.create(server, { headers: { value: { 'idempotency-key': 'one' } } });
  await allowPages(statSync(server.database).size / 4096 + 10);
  expect(await write(keyed)).toMatch(/^STORAGE_FAILED: The database has no room left/);
  expect(await valueAtRiskOf(server)).toBeCloseTo(plainVar({ A: 100, B: -50 }), 8);
  await allowPages(1e6);
  expect(await write(keyed)).toBe('no error');
});

test('a read-only database says so in one line', async () => {
  const database = await closedFirm();
  // Permissions do not stop root. By SQLite's file format, a write version above 2 makes a file read-only for anyone.
  overwrite(database, 18, Buffer.of(3));
  expect(report(database)).toMatchObject(oneLine('is read-only', 'STORAGE_FAILED'));
});

test('a corrupt database says so in one line, to a command and to a client', async () => {
  const database = await closedFirm();
  const store = await Store.open(database);
  const [{ rootpage }] = await runSql(store, `SELECT rootpage FROM sqlite_master WHERE name = 'position'`);
  await store.close();
  overwrite(database, 4096 * (rootpage - 1), Buffer.alloc(4096, 0xff));
  expect(report(database)).toMatchObject(oneLine('is corrupt', 'STORAGE_FAILED'));
  const server = await spawnServer('serve', '--database', database);
  expect((await riskReply(server)).errors).toMatchObject([
    { message: 'The database is corrupt. Restore a backup.', extensions: { code: 'STORAGE_FAILED' } },
  ]);
  expect(server.log()).not.toMatch(/SELECT|\.js:\d/);
});

test("a write is synced past the drive's own cache", async () => {
  const store = await Store.open(temporaryFile());
  atCleanUp(() => store.close());
  expect(await store.write((manager) => manager.query('PRAGMA fullfsync'))).toEqual([{ fullfsync: 1 }]);
});
