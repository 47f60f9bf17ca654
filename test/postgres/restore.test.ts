// Each test restores a backup under a server and a worker that stay up. The expected VaR is the plain one of the firm's
// support file, which does not use the engine.
import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';
import * as op from '../generated/operations';
import type { Client } from '../support/client';
import { riskgraphAsync, spawnCommand } from '../support/command';
import { DATES, LAST, loadFirm, plainVar, riskReply, valueAtRiskOf } from '../support/firm';
import { cleanUp, psql, serve, temporaryFile, until } from '../support/server';

afterEach(cleanUp);

const SIMULATION = `{ portfolio(code: "east") { analysis {
  risk(horizonDays: 200, model: { monteCarlo: { scenarios: 1000000, path: {} } }) { valueAtRisk } } } }`;

const hold = (client: Client, quantity: number) =>
  client.ask(op.SetPositionsDocument, { portfolio: 'east', positions: [{ instrument: 'A', quantity }] });

/** Two such firms have had the same writes, so all their ids and counts agree, but their data differs. */
async function firm(quantity: number, lastPriceOfB: number) {
  const server = await serve({ expectsFaults: true });
  await loadFirm(server);
  await hold(server, quantity);
  const series = [{ riskFactor: 'B', observations: [{ date: DATES[LAST], value: lastPriceOfB }] }];
  await server.ask(op.SaveObservationsDocument, { series, rescale: false });
  return server;
}

function dump(database: string) {
  const file = temporaryFile('backup.dump');
  execFileSync('pg_dump', ['--format=custom', '--file', file, database]);
  return file;
}

const pgRestore = (file: string, database: string, ...flags: string[]) =>
  execFileSync('pg_restore', [...flags, '--dbname', database, file]);
const empty = (database: string) =>
  psql(database, 'SET client_min_messages = error; DROP SCHEMA public, bullmq CASCADE; CREATE SCHEMA public');

const CLEAN = ['--clean', '--if-exists', '--single-transaction'];

const RESTORES: Record<string, (from: string, to: string) => unknown> = {
  pg_restore: (from, to) => pgRestore(dump(from), to, ...CLEAN),
  async copy(from, to) {
    empty(to);
    expect(await riskgraphAsync('copy', '--from', from, '--to', to)).toMatchObject({ status: 0, stderr: '' });
  },
};

test.each(Object.keys(RESTORES))('after %s, a server and its worker answer from the restored data', async (name) => {
  const server = await firm(10, 40);
  const other = await firm(30, 60);
  const worker = await spawnCommand(/is working/, 'worker', '--database', server.database, '--threads', '1');
  const answers = async (client: Client) => [
    await client.post(SIMULATION),
    await client.ask(op.AdHocRiskDocument, { positions: [{ instrument: 'B', quantity: 1 }] }),
  ];
  const expected = await answers(other);
  expect(await answers(server)).not.toEqual(expected);

  await RESTORES[name](other.database, server.database);
  await until(async () => (await server.application.resources.jobQueue?.threads()) === 1);
  const piecesBefore = worker.log().split('pnlPiece').length;
  expect(await valueAtRiskOf(server)).toBeCloseTo(plainVar({ A: 30 }), 8);
  expect(await answers(server)).toEqual(expected);
  expect(worker.log().split('pnlPiece').length).toBeGreaterThan(piecesBefore);
});

test('holdings that get an id a second time, after a restore, are not taken for the first ones', async () => {
  const server = await firm(10, 40);
  const backup = dump(server.database);
  await hold(server, 20);
  expect(await valueAtRiskOf(server)).toBeCloseTo(plainVar({ A: 20 }), 8);
  pgRestore(backup, server.database, ...CLEAN);
  await hold(server, 50);
  expect(await valueAtRiskOf(server)).toBeCloseTo(plainVar({ A: 50 }), 8);
});

test('halfway through a restore, reads and writes are refused, and nothing is cached', async () => {
  const server = await firm(10, 40);
  const backup = dump((await firm(30, 60)).database);
  const codes = async () => [
    (await riskReply(server)).errors?.[0].extensions.code,
    (await server.reply(op.SetPositionsDocument, { portfolio: 'east', positions: [] })).errors?.[0].extensions.code,
    (await fetch(`${server.url}/ready`)).status,
  ];
  empty(server.database);
  pgRestore(backup, server.database, '--section=pre-data');
  const allButPositions = ['migrations', 'data_revision', 'portfolio', 'holding_set', 'risk_factor', 'instrument'];
  pgRestore(backup, server.database, '--data-only', ...allButPositions.map((table) => `--table=${table}`));
  expect(await codes()).toEqual(['UNAVAILABLE', 'UNAVAILABLE', 503]);
  empty(server.database);
  expect(await codes()).toEqual(['UNAVAILABLE', 'UNAVAILABLE', 503]);
  pgRestore(backup, server.database);
  expect(await valueAtRiskOf(server)).toBeCloseTo(plainVar({ A: 30 }), 8);
});

test("a backup in another version's format is refused until the server is restarted", async () => {
  const server = await firm(10, 40);
  psql(server.database, `INSERT INTO "migrations" ("timestamp", "name") VALUES (9999999999999, 'Later9999999999999')`);
  expect((await riskReply(server)).errors?.[0]).toMatchObject({
    message: expect.stringContaining('format of another version'),
    extensions: { code: 'STORAGE_FAILED' },
  });
});

test('a backtest that spans a restore is not stored in another run that gets its id', async () => {
  const server = await firm(10, 40);
  const backup = dump(server.database);
  const slow = { portfolio: 'firm', from: DATES[600], to: DATES[LAST], model: { monteCarlo: { scenarios: 200_000 } } };
  const first = (await server.ask(op.RunBacktestDocument, { input: slow })).runBacktest;
  await until(() => server.application.resources.pool.idleCount === 0);
  await promisify(execFile)('pg_restore', [...CLEAN, '--dbname', server.database, backup]);
  const quick = { portfolio: 'east', from: DATES[LAST - 9], to: DATES[LAST] };
  const second = (await server.ask(op.RunBacktestDocument, { input: quick, wait: true })).runBacktest;
  expect(second.id).toBe(first.id);
  expect(second.report?.days).toHaveLength(10);
});

/** Reads and writes without pause until the work has ended, and returns the codes of the errors that this met. */
async function underLoad(server: Client, work: () => Promise<unknown>) {
  const codes = new Set<string>();
  let isDone = false;
  const requests = [
    () => riskReply(server, 'firm'),
    () => server.post(SIMULATION.replace('1000000', '10000')),
    () => server.post(SIMULATION.replace('1000000', '20000')),
    () => server.reply(op.SetPositionsDocument, { portfolio: 'west', positions: [{ instrument: 'A', quantity: 1 }] }),
    () => server.reply(op.SavePortfolioDocument, { input: { code: 'new', currency: 'USD' } }),
  ];
  const loops = requests.map(async (request) => {
    while (!isDone) for (const { extensions } of (await request()).errors ?? []) codes.add(extensions.code);
  });
  await work().finally(async () => {
    isDone = true;
    await Promise.all(loops);
  });
  return [...codes].filter((code) => code !== 'UNAVAILABLE');
}

test('reads and writes that go on during a restore neither fail it nor get into it', async () => {
  const server = await firm(10, 40);
  await spawnCommand(/is working/, 'worker', '--database', server.database, '--threads', '1');
  const other = await firm(30, 60);
  const backup = dump(other.database);
  for (const flags of [CLEAN, CLEAN, CLEAN, ['--clean'], ['--clean']]) {
    const restore = () => promisify(execFile)('pg_restore', [...flags, '--dbname', server.database, backup]);
    expect(await underLoad(server, restore)).toEqual([]);
  }
  empty(server.database);
  const copy = async () =>
    expect(await riskgraphAsync('copy', '--from', other.database, '--to', server.database)).toMatchObject({
      stderr: '',
    });
  expect(await underLoad(server, copy)).toEqual([]);
  expect(await valueAtRiskOf(server)).toBeCloseTo(plainVar({ A: 30 }), 8);
});
