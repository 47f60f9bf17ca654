import type { PoolClient } from 'pg';
import { migrateQueueIfNeeded, Queue, QUEUE_NAME, queuePool } from '../../src/compute/distributed/connection';
import { savePortfolio } from '../../src/store/books/portfolios';
import { lastRevision } from '../../src/store/record/revisions';
import { Store } from '../../src/store/store';
import * as op from '../generated/operations';
import { riskgraph, spawnServer } from '../support/command';
import { DATES, LAST, loadFirm, plainVar } from '../support/firm';
import { atCleanUp, cleanUp, runSql, serve, temporaryDatabase, until } from '../support/server';

afterEach(cleanUp);

test('servers that start together share a database, and each sees the writes of the other at once', async () => {
  const database = temporaryDatabase();
  const [one, other] = await Promise.all([serve({ database }), serve({ database })]);
  await loadFirm(one);
  const valueAtRisk = async () =>
    (await other.ask(op.PortfolioRiskDocument, { portfolio: 'east' })).portfolio?.analysis?.risk?.valueAtRisk;
  expect(await valueAtRisk()).toBeCloseTo(plainVar({ A: 100, B: -50 }), 8);
  await one.ask(op.SetPositionsDocument, { portfolio: 'east', positions: [{ instrument: 'A', quantity: 7 }] });
  expect(await valueAtRisk()).toBeCloseTo(plainVar({ A: 7 }), 8);
  await one.ask(op.SaveObservationsDocument, {
    series: [{ riskFactor: 'A', observations: [{ date: DATES[LAST - 5], value: 60 }] }],
    rescale: false,
  });
  expect(await valueAtRisk()).toBeGreaterThan(plainVar({ A: 7 }));
  // Each merge reads the stored year and writes it back, so writers that overlapped would lose days.
  await one.ask(op.SaveRiskFactorsDocument, { inputs: [{ code: 'NEW', kind: 'PRICE', currency: 'USD' }] });
  await Promise.all(
    DATES.slice(0, 30).map((date, i) =>
      (i % 2 ? one : other).ask(op.SaveObservationsDocument, {
        series: [{ riskFactor: 'NEW', observations: [{ date, value: 10 + i / 100 }] }],
      }),
    ),
  );
  expect((await one.ask(op.ObservationsDocument, { code: 'NEW' })).riskFactor?.observations).toHaveLength(30);
});

test('a server takes over the backtest of one that has died', async () => {
  const database = temporaryDatabase();
  const survivor = await serve({ database });
  const doomed = await spawnServer('serve', '--database', database);
  await loadFirm(doomed);
  const input = { portfolio: 'firm', from: DATES[600], to: DATES[LAST], model: { monteCarlo: { scenarios: 100_000 } } };
  const { id } = (await doomed.ask(op.RunBacktestDocument, { input })).runBacktest;
  await doomed.stop('SIGKILL');
  const status = async () => (await survivor.ask(op.BacktestRunDocument, { id })).backtestRun?.status;
  expect(await status()).not.toBe('SUCCEEDED');
  await until(async () => (await status()) === 'SUCCEEDED');
});

test('a server carries on after its connections have been cut', async () => {
  const server = await serve({ expectsFaults: true });
  await loadFirm(server);
  const admin = await Store.open(server.database);
  await runSql(
    admin,
    'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
  );
  await admin.close();
  await until(async () => !(await server.reply(op.SetPositionsDocument, { portfolio: 'east', positions: [] })).errors);
});

test('a connection that is cut just as a pool lends it fails its statement, and not the process', async () => {
  const database = temporaryDatabase();
  const store = await Store.open(database);
  const pool = queuePool(database);
  const [lent, giveBack] = await store.autocommit.run(({ connection }) => connection.driver.obtainMasterConnection());
  const clients: PoolClient[] = [lent, await pool.connect()];
  for (const client of clients) {
    const [{ pid }] = (await client.query('SELECT pg_backend_pid() AS pid')).rows;
    const ended = new Promise((resolve) => client.once('end', resolve));
    await runSql(store, 'SELECT pg_terminate_backend($1)', [pid]);
    await ended;
    await expect(client.query('SELECT 1')).rejects.toThrow('not queryable');
  }
  giveBack();
  clients[1].release();
  await Promise.all([store.close(), pool.end()]);
});

test('a newer database is refused, and no message shows the password', async () => {
  const database = temporaryDatabase();
  const store = await Store.open(database);
  await runSql(store, `INSERT INTO "migrations" ("timestamp", "name") VALUES (9999999999999, 'Later9999999999999')`);
  await store.close();
  await expect(Store.open(database)).rejects.toThrow('newer riskgraph');
  const { status, stderr } = riskgraph(
    'serve',
    '--database',
    Object.assign(new URL(`${database}_none`), { password: 'hush' }).href,
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: postgres.* cannot be opened: .*\n$/)]);
  expect(stderr).not.toContain('hush');
});

test("writers take turns whatever the database's default isolation", async () => {
  const database = `${temporaryDatabase()}?options=-c%20default_transaction_isolation%3Dserializable`;
  const stores = [await Store.open(database), await Store.open(database)];
  const create = (i: number) => stores[i % 2].write(savePortfolio, { code: `desk${i}`, currency: 'USD' });
  await Promise.all(Array.from({ length: 20 }, (_, i) => create(i)));
  expect((await stores[0].read(lastRevision)).id).toBe(20);
  for (const store of stores) await store.close();
});

test('the queue finds its schema when the URL has options of its own', async () => {
  const connection = queuePool(`${temporaryDatabase()}?options=-c%20statement_timeout%3D600000`);
  atCleanUp(() => connection.end());
  await migrateQueueIfNeeded(connection);
  const queue = new Queue(QUEUE_NAME, { connection });
  atCleanUp(() => queue.close());
  await queue.add('piece', {}, { jobId: 'one' });
  const { rows } = await connection.query('SHOW statement_timeout');
  expect([rows, await queue.getJobState('one')]).toEqual([[{ statement_timeout: '10min' }], 'waiting']);
});

test('snapshots beyond the size of the pool wait for a connection, and then read', async () => {
  const store = await Store.open(temporaryDatabase());
  atCleanUp(() => store.close());
  const revisions = await Promise.all(Array.from({ length: 100 }, () => store.read(lastRevision)));
  expect(revisions.map(({ id }) => id)).toEqual(Array(100).fill(0));
});
