import * as op from '../generated/operations';
import { write, setPrice } from '../record/support';
import type { Client } from '../support/client';
import { spawnCommand } from '../support/command';
import { DATES, LAST, loadFirm, loadWideBook } from '../support/firm';
import { cleanUp, psql, serve, until } from '../support/server';

afterEach(cleanUp);

const SIMULATION = `{ portfolio(code: "firm") { analysis { risk(horizonDays: 100, model: { monteCarlo: { scenarios: 1000000, path: {} } }) {
  valueAtRisk expectedShortfall contributions { key componentEs } } } } }`;
const BACKTEST = {
  portfolio: 'firm',
  from: DATES[600],
  to: DATES[LAST],
  model: { monteCarlo: { scenarios: 200_000 } },
};

const backtest = async (client: Client) =>
  (await client.ask(op.RunBacktestDocument, { input: BACKTEST, wait: true })).runBacktest.report;

async function firmWithWorkers(count: number) {
  const server = await serve();
  await loadFirm(server);
  const alone = { simulation: await server.post(SIMULATION), backtest: await backtest(server) };
  expect([alone.simulation.errors, alone.backtest]).toEqual([undefined, expect.any(Object)]);
  const workers = await Promise.all(
    Array.from({ length: count }, () =>
      spawnCommand(/is working/, 'worker', '--database', server.database, '--threads', '1'),
    ),
  );
  await until(async () => (await server.application.resources.jobQueue?.threads()) === count);
  return { server, alone, workers };
}

test('workers share simulations and backtests, give the same digits, and stop cleanly', async () => {
  const { server, alone, workers } = await firmWithWorkers(2);
  expect({ simulation: await server.post(SIMULATION), backtest: await backtest(server) }).toEqual(alone);
  for (const worker of workers) {
    expect(worker.log()).toMatch(/"task":"pnlPiece"[^]*"task":"forecasts"/);
    expect(await worker.stop('SIGTERM')).toBe(0);
  }
});

test('after a new price, the workers get only the block of history that has it', async () => {
  const server = await serve();
  await loadWideBook(server, 200);
  await spawnCommand(/is working/, 'worker', '--database', server.database, '--threads', '1');
  await until(async () => (await server.application.resources.jobQueue?.threads()) === 1);
  const bytesAfterSimulating = async () => {
    const { errors } = await server.post(
      '{ portfolio(code: "wide") { analysis { risk(model: { monteCarlo: { scenarios: 600000 } }) { valueAtRisk } } } }',
    );
    expect(errors).toBeUndefined();
    return Number(psql(server.database, 'SELECT SUM(LENGTH(data)) FROM cargo_part'));
  };
  const before = await bytesAfterSimulating();
  await write(server, setPrice('S100', DATES[LAST], 99));
  const added = (await bytesAfterSimulating()) - before;
  expect(added).toBeGreaterThan(0);
  expect(added).toBeLessThan(before / 10);
});

test("a worker's refusal reaches the client as it is", async () => {
  const server = await serve();
  await loadFirm(server);
  const query = SIMULATION.replace('path: {}', 'path: {}, covariance: { history: { window: 5000 } }');
  const alone = await server.post(query);
  expect(alone.errors?.[0].extensions.code).toBe('INSUFFICIENT_DATA');
  await spawnCommand(/is working/, 'worker', '--database', server.database, '--threads', '1');
  await until(async () => (await server.application.resources.jobQueue?.threads()) === 1);
  expect(await server.post(query)).toEqual(alone);
});

test('kill -9 of a worker in mid-job loses nothing, even if it is the last', async () => {
  const { server, alone, workers } = await firmWithWorkers(2);
  const tested = backtest(server);
  await until(() => workers[0].log().includes('forecasts'));
  await new Promise((resolve) => setTimeout(resolve, 100));
  await workers[0].stop('SIGKILL');
  expect(await tested).toEqual(alone.backtest);

  const simulated = server.post(SIMULATION);
  await until(() => workers[1].log().includes('pnlPiece'));
  // The pieces that are left go on from the data that the request saw.
  await server.ask(op.SetPositionsDocument, { portfolio: 'east', positions: [] });
  await workers[1].stop('SIGKILL');
  expect(await simulated).toEqual(alone.simulation);
});

test('the server does the work of its only worker while that is paused, and uses it again afterwards', async () => {
  const { server, alone, workers } = await firmWithWorkers(1);
  const [worker] = workers;
  const simulated = server.post(SIMULATION);
  await until(() => worker.log().includes('pnlPiece'));
  worker.child.kill('SIGSTOP');
  expect(await simulated).toEqual(alone.simulation);
  expect(await backtest(server)).toEqual(alone.backtest);
  worker.child.kill('SIGCONT');
  await until(async () => (await server.application.resources.jobQueue?.threads()) === 1);
  expect(await backtest(server)).toEqual(alone.backtest);
  expect(worker.log()).toContain('forecasts');
});
