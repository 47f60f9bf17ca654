import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Client as PgClient } from 'pg';
import * as op from '../generated/operations';
import type { Client } from '../support/client';
import { spawnCommand, spawnScript, spawnServer } from '../support/command';
import { loadFirm, plainVar, riskReply, valueAtRiskOf } from '../support/firm';
import { atCleanUp, cleanUp, psql, runSql, serve, until } from '../support/server';

afterEach(cleanUp);

const ROOT = join(__dirname, '../..');
const write = (client: Client) => client.refusal(op.SavePortfolioDocument, { input: { code: 'new', currency: 'USD' } });
const statusOf = async ({ url }: Client, path: string) => (await fetch(url + path)).status;

/** The second pause comes while a statement is on its way, as its parameter is larger than any socket's buffer. */
const PAUSES = {
  'between two statements': 'pause()',
  'halfway through a statement': `(setTimeout(pause), manager.query('SELECT length($1::text)', ['x'.repeat(2e8)]))`,
};

function pausedWriter(database: string, pausing: string) {
  const script = `require('reflect-metadata');
    const { Store } = require(${JSON.stringify(join(ROOT, 'dist/src/store/store.js'))});
    const pause = () => (require('node:fs').writeSync(1, 'paused'), process.kill(process.pid, 'SIGSTOP'));
    Store.open(process.argv[1]).then((store) => store.write(async (manager) => {
      await manager.query("INSERT INTO portfolio (code, currency) VALUES ('half', 'USD')");
      await ${pausing};
    }));`;
  return spawnScript(/paused/, ['--eval', script, database]);
}

test('a writer that is paused fails other writes at their time limit, lets servers stop, and loses its turn', async () => {
  const check = async (pausing: string) => {
    const patient = await serve();
    const { database } = patient;
    const hasty = await serve({ database, limits: { seconds: 1 }, expectsFaults: true });
    const stopping = await spawnServer('serve', '--database', database, '--threads', '1');
    await pausedWriter(database, pausing);
    const waiting = write(stopping);
    const refusals = await Promise.all(Array.from({ length: 50 }, () => write(hasty)));
    expect(new Set(refusals)).toEqual(new Set([expect.stringMatching(/^UNAVAILABLE: .*locked by another.*for 1 s/)]));
    expect(await stopping.stop('SIGTERM')).toBe(0);
    expect(await waiting).toMatch(/^UNAVAILABLE/);
    expect(await write(patient)).toBe('no error');
    expect(psql(database, 'SELECT code FROM portfolio')).toBe('new');
  };
  await Promise.all(Object.values(PAUSES).map(check));
});

/** Starts a PostgreSQL server that no other test uses, so that it can be paused and stopped. */
async function ownPostgres() {
  const script = spawn(join(ROOT, 'scripts/with-postgres.sh'), ['sh', '-c', 'echo $TEST_POSTGRES_URL; cat']);
  const [output] = await once(script.stdout, 'data');
  const database = String(output).trim();
  const postmaster = Number(psql(database, `SELECT split_part(pg_read_file('postmaster.pid'), E'\\n', 1)`));
  let paused: number[] = [];
  const resume = () => paused.splice(0).forEach((pid) => process.kill(pid, 'SIGCONT'));
  atCleanUp(async () => {
    resume();
    script.stdin.end();
    await once(script, 'exit');
  });
  return {
    database,
    resume,
    pause() {
      const backends = psql(database, `SELECT pid FROM pg_stat_activity WHERE application_name = 'riskgraph'`);
      paused = [postmaster, ...backends.split('\n').map(Number)];
      for (const pid of paused) process.kill(pid, 'SIGSTOP');
    },
    stop: () => process.kill(postmaster, 'SIGINT'),
  };
}

test('while PostgreSQL is paused or stopped, every request gets an error, and the server is alive but not ready', async () => {
  const postgres = await ownPostgres();
  const server = await spawnServer('serve', '--database', postgres.database);
  await loadFirm(server);
  const expectOutage = async (cause: string) => {
    const replies = await Promise.all(Array.from({ length: 60 }, () => riskReply(server)));
    for (const { errors } of replies)
      expect(errors).toMatchObject([{ message: expect.stringContaining(cause), extensions: { code: 'UNAVAILABLE' } }]);
    expect([await statusOf(server, '/health'), await statusOf(server, '/ready')]).toEqual([200, 503]);
  };
  expect(await statusOf(server, '/ready')).toBe(200);
  postgres.pause();
  await expectOutage('does not answer');
  postgres.resume();
  await until(async () => !(await riskReply(server)).errors);
  expect(await valueAtRiskOf(server)).toBeCloseTo(plainVar({ A: 100, B: -50 }), 8);
  postgres.stop();
  await until(async () => (await statusOf(server, '/ready')) === 503);
  await expectOutage('has stopped');
  expect(await server.stop('SIGTERM')).toBe(0);
  expect(server.log()).not.toMatch(/Internal error|SELECT/);
});

test('a server and a worker stop cleanly while PostgreSQL is paused', async () => {
  const postgres = await ownPostgres();
  const server = await spawnServer('serve', '--database', postgres.database, '--threads', '1');
  const worker = await spawnCommand(/is working/, 'worker', '--database', postgres.database, '--threads', '1');
  postgres.pause();
  expect(await Promise.all([server.stop('SIGTERM'), worker.stop('SIGTERM')])).toEqual([0, 0]);
});

test('a statement that is only slow is waited for, but one behind a lock is not', async () => {
  const server = await serve({ expectsFaults: true });
  await loadFirm(server);
  const blocker = new PgClient(server.database);
  await blocker.connect();
  atCleanUp(() => blocker.end());
  await blocker.query('BEGIN; LOCK TABLE holding_set');
  const slow = runSql(server.application.resources.store, 'SELECT 1 AS one FROM pg_sleep(9)');
  expect((await riskReply(server)).errors?.[0].message).toContain('is locked by another process');
  expect(await slow).toEqual([{ one: 1 }]);
});
