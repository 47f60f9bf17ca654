import { print } from 'graphql';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import * as op from '../generated/operations';
import { socketUrlOf, type Client } from '../support/client';
import { spawnServer } from '../support/command';
import { DATES, LAST, loadFirm, plainVar, PRICES } from '../support/firm';
import { cleanUp, serve, temporaryDatabase, until } from '../support/server';

afterEach(cleanUp);

const PERIOD = { portfolio: 'east', from: DATES[600], to: DATES[700] };
/** This run takes some seconds, so that it can be watched and interrupted. */
const LONG = { ...PERIOD, to: DATES[LAST], model: { monteCarlo: { scenarios: 200_000 } } };

const run = async (client: Client, input: op.BacktestInput, wait = true) =>
  (await client.ask(op.RunBacktestDocument, { input, wait })).runBacktest;
const runWhen = (client: Client, id: string, test: (run: op.RunFragment) => boolean) =>
  until(async () => {
    const { backtestRun } = await client.ask(op.BacktestRunDocument, { id });
    return backtestRun && test(backtestRun) && backtestRun;
  });

test('each day is forecast from the holdings and prices of the close before, as worked out by hand', async () => {
  const server = await serve();
  await loadFirm(server);
  await server.ask(op.SetPositionsDocument, {
    portfolio: 'east',
    date: DATES[650],
    positions: [{ instrument: 'B', quantity: 400 }],
  });
  await server.ask(op.SetPositionsDocument, { portfolio: 'east', date: DATES[690], positions: [] });
  const expected = DATES.slice(600, 701).map((date, k) => {
    const close = 599 + k;
    const held = close < 650 ? { A: 100, B: -50 } : { A: 0, B: close < 690 ? 400 : 0 };
    const pnl = held.A * (PRICES.A[close + 1] - PRICES.A[close]) + held.B * (PRICES.B[close + 1] - PRICES.B[close]);
    return { date, pnl: expect.closeTo(pnl, 8), valueAtRisk: expect.closeTo(plainVar(held, close), 8) };
  });
  expect((await run(server, PERIOD)).report?.days).toMatchObject(expected);
});

test.each<op.RiskModelInput>([
  { historical: {} },
  { historical: { volatilityScaling: {} } },
  { deltaNormal: { covariance: { estimator: 'EWMA' } } },
  { monteCarlo: { scenarios: 500 } },
  { quantileRegression: { predictors: ['C'] } },
  { factor: { factors: ['C'] } },
])('a backtest never looks ahead: %j', async (model) => {
  const server = await serve();
  await loadFirm(server);
  const forecasts = async () =>
    (await run(server, { ...PERIOD, from: DATES[640], to: DATES[660], model })).report?.days.map(
      ({ valueAtRisk }) => valueAtRisk,
    ) ?? [];
  const before = await forecasts();
  const later = DATES.slice(650).map((date, k) => ({ date, value: 30 + (k % 7) }));
  await server.ask(op.SaveObservationsDocument, {
    series: ['A', 'B', 'C'].map((riskFactor) => ({ riskFactor, observations: later })),
    rescale: false,
  });
  const after = await forecasts();
  expect(after.slice(0, 11)).toEqual(before.slice(0, 11));
  expect(after[11]).not.toBe(before[11]);
});

test('a run that cannot be done fails with the cause, and bad input stores none', async () => {
  const server = await serve();
  await loadFirm(server);
  expect(await run(server, { ...PERIOD, from: DATES[20] })).toMatchObject({
    status: 'FAILED',
    report: null,
    error: expect.stringMatching(`${DATES[20]}.*100 scenarios`),
  });
  expect(
    await server.refusal(op.RunBacktestDocument, {
      input: { ...PERIOD, model: { historical: { history: { to: DATES[500] } } } },
    }),
  ).toMatch(/^BAD_USER_INPUT.*history.to/);
  expect(await server.ask(op.BacktestRunDocument, { id: '2' })).toEqual({ backtestRun: null });
});

test('a subscription follows a run to its end', async () => {
  const server = await serve();
  await loadFirm(server);
  const { id } = await run(server, LONG, false);
  const socket = createClient({ url: socketUrlOf(server.url), webSocketImpl: WebSocket });
  const events = [];
  for await (const { data } of socket.iterate<op.BacktestProgressSubscription>({
    query: print(op.BacktestProgressDocument),
    variables: { id },
  }))
    events.push(data?.backtestProgress);
  await socket.dispose();
  const progress = events.map((event) => event?.progress ?? NaN);
  expect(progress).toEqual([...progress].sort());
  expect(progress.some((share) => share > 0 && share < 1)).toBe(true);
  expect(events.at(-1)).toEqual({ status: 'SUCCEEDED', progress: 1, report: { overall: { days: LAST - 599 } } });
});

test('a cancelled run stays so, and the next one gets its turn', async () => {
  const server = await serve();
  await loadFirm(server);
  const first = await run(server, LONG, false);
  const second = await run(server, PERIOD, false);
  await runWhen(server, first.id, ({ status }) => status === 'RUNNING');
  expect(await server.ask(op.CancelBacktestDocument, { id: first.id })).toEqual({
    cancelBacktest: { status: 'CANCELLED' },
  });
  await runWhen(server, second.id, ({ status }) => status === 'SUCCEEDED');
  expect((await server.ask(op.BacktestRunDocument, { id: first.id })).backtestRun).toMatchObject({
    status: 'CANCELLED',
    report: null,
    model: LONG.model,
  });
  expect(await server.ask(op.CancelBacktestDocument, { id: second.id })).toEqual({
    cancelBacktest: { status: 'SUCCEEDED' },
  });
});

test('after kill -9 in mid-run, the next server goes on with the data that the run began with', async () => {
  const database = temporaryDatabase();
  const killed = await spawnServer('serve', '--database', database);
  await loadFirm(killed);
  const undisturbed = await run(killed, LONG);
  const { id } = await run(killed, LONG, false);
  await killed.ask(op.SetPositionsDocument, { portfolio: 'east', positions: [{ instrument: 'B', quantity: 1 }] });
  expect((await runWhen(killed, id, ({ progress }) => progress > 0)).status).toBe('RUNNING');
  await killed.stop('SIGKILL');
  const next = await spawnServer('serve', '--database', database, '--threads', '1');
  const resumed = await runWhen(next, id, ({ status }) => status === 'SUCCEEDED');
  expect(resumed.report).toEqual(undisturbed.report);
  expect(await next.stop('SIGTERM')).toBe(0);
});
