import { getIntrospectionQuery } from 'graphql';
import { MOST_TASKS_A_REQUEST } from '../../src/compute/threads/task-queue';
import * as op from '../generated/operations';
import { subscribe } from '../support/client';
import { DATES, LAST, loadFirm } from '../support/firm';
import { cleanUp, serve, until } from '../support/server';

afterEach(cleanUp);

const risk = (args: string) => `{ portfolio(code: "firm") { analysis { risk(${args}) { valueAtRisk } } } }`;
const LONG = risk('horizonDays: 2000, model: { monteCarlo: { scenarios: 2000000, path: {} } }');
const repeated = (count: number, make: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join(' ');

test('a query past a limit is refused before it runs, over HTTP and over a WebSocket', async () => {
  const server = await serve();
  const doubling = repeated(
    22,
    (i) => `fragment F${i} on Portfolio { parent { ...F${i + 1} } children { ...F${i + 1} } }`,
  );
  const queries = {
    depth: `{ portfolios { nodes { ${'parent {'.repeat(30)} code ${'}'.repeat(30)} } } }`,
    'depth,': `${'{ a '.repeat(20_000)}${'}'.repeat(20_000)}`,
    aliases: `{ ${repeated(5000, (i) => `a${i}: __typename`)} }`,
    fields: `{ portfolios { nodes { ...F0 } } } ${doubling} fragment F22 on Portfolio { code }`,
    repeats: `{ ${'__typename '.repeat(4000)} }`,
    tokens: `{ pnlRisk(vectors: [{ key: "a", pnl: [${'1 '.repeat(250_000)}] }]) { valueAtRisk } }`,
  };
  server.statements.length = 0;
  for (const [limit, query] of Object.entries(queries)) {
    const refusal = { errors: [{ message: expect.stringContaining(limit), extensions: { code: 'LIMIT_EXCEEDED' } }] };
    expect([await server.post(query), ...(await subscribe(server, query))]).toEqual([refusal, refusal]);
  }
  expect(server.statements).toEqual([]);
  expect((await server.post(getIntrospectionQuery())).errors).toBeUndefined();
});

test('too many scenarios, too long a horizon and too much work are refused without computing', async () => {
  const server = await serve({ limits: { work: 5 } });
  await loadFirm(server);
  const refusal = async (query: string) =>
    (await server.post(query)).errors?.map(({ extensions, message }) => `${extensions.code} ${message}`)[0];
  expect(await refusal(risk('model: { monteCarlo: { scenarios: 2000000000 } }'))).toMatch(/^LIMIT_EXCEEDED.*scenarios/);
  expect(await refusal(risk('horizonDays: 1000000'))).toMatch(/^LIMIT_EXCEEDED.*horizonDays/);
  expect(await refusal(LONG)).toMatch(/^LIMIT_EXCEEDED.*limit is 5 s/);
  const input = {
    portfolio: 'firm',
    from: DATES[600],
    to: DATES[LAST],
    model: { bootstrap: { scenarios: 5_000_000 } },
  };
  const strict = await serve({ database: server.database, limits: { work: 1 } });
  expect((await strict.ask(op.RunBacktestDocument, { input, wait: true })).runBacktest.error).toContain(
    'limit is 100 s',
  );
});

test('lists within lists end at the limit on values', async () => {
  const server = await serve({ limits: { values: 5000 } });
  await loadFirm(server);
  const { errors } = await server.post(
    `{ portfolio(code: "firm") { ${'children { parent {'.repeat(11)} code ${'} }'.repeat(11)} } }`,
  );
  expect(errors?.[0]).toMatchObject({
    message: expect.stringContaining('5000 values'),
    extensions: { code: 'LIMIT_EXCEEDED' },
  });
});

test('a computation stops at its time limit, or when its client goes away, and its threads are replaced', async () => {
  const server = await serve({ limits: { seconds: 4, work: Infinity } });
  await loadFirm(server);
  const { pool } = server.application.resources;
  expect((await server.post(LONG)).errors?.[0]).toMatchObject({
    message: expect.stringContaining('time limit'),
    extensions: { code: 'LIMIT_EXCEEDED' },
  });
  expect([pool.idleCount, pool.queuedCount]).toEqual([2, 0]);
  const patient = await serve({ database: server.database, limits: { work: Infinity } });
  const leaving = new AbortController();
  const abandoned = patient.post(LONG, {}, leaving.signal).catch(() => 'gone');
  await until(() => patient.application.resources.pool.idleCount === 0);
  leaving.abort();
  expect(await abandoned).toBe('gone');
  await until(() => patient.application.resources.pool.idleCount === 2);
  expect((await patient.post(risk('horizonDays: 1'))).errors).toBeUndefined();
});

test('a small request gets its turn between the pieces of a large one', async () => {
  const server = await serve({ threads: 1 });
  await loadFirm(server);
  const { pool } = server.application.resources;
  const leaving = new AbortController();
  const large = server
    .post(risk('horizonDays: 200, model: { monteCarlo: { scenarios: 5000000, path: {} } }'), {}, leaving.signal)
    .catch(() => undefined);
  await until(() => pool.queuedCount > 20);
  expect((await server.post(risk('horizonDays: 1'))).errors).toBeUndefined();
  expect(pool.queuedCount).toBeGreaterThan(0);
  leaving.abort();
  await large;
});

test("a request's queue of computations is bounded, and a thread that dies is replaced", async () => {
  const server = await serve({ threads: 1 });
  const { pool } = server.application.resources;
  const stopper = new AbortController();
  const upload = { name: 'a.csv', text: 'Date,A\n2024-01-02,1' };
  const task = (signal?: AbortSignal) => pool.run('readMarketFile', [upload, {}], { signal });
  const queued = Promise.allSettled(Array.from({ length: MOST_TASKS_A_REQUEST + 1 }, () => task(stopper.signal)));
  await expect(task(stopper.signal)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  expect((await task()).series).toHaveLength(1);
  stopper.abort();
  await queued;
  const doomed = task();
  void pool['threads'][0]['worker']?.terminate();
  await expect(doomed).rejects.toThrow('A worker exited');
  expect((await task()).series).toHaveLength(1);
});
