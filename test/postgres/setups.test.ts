// These are the ways in which a firm's administrators set PostgreSQL up.
import { randomBytes } from 'node:crypto';
import { chmodSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Client as PgClient } from 'pg';
import * as op from '../generated/operations';
import { riskgraphAsync, spawnCommand, spawnProgram } from '../support/command';
import { loadFirm, plainVar, valueAtRiskOf } from '../support/firm';
import { atCleanUp, cleanUp, freePort, psql, serve, temporaryDatabase, temporaryFile } from '../support/server';

afterEach(cleanUp);

const EAST_VAR = plainVar({ A: 100, B: -50 });
const SIMULATION = `{ portfolio(code: "firm") { analysis {
  risk(horizonDays: 100, model: { monteCarlo: { scenarios: 1000000, path: {} } }) { valueAtRisk } } } }`;
const nameOf = (database: string) => new URL(database).pathname.slice(1);
const report = (database: string) =>
  riskgraphAsync('report', '--database', database, '--portfolio', 'east', '--replace');

async function throughPgBouncer(database: string) {
  const port = await freePort();
  const file = temporaryFile('pgbouncer.ini');
  const settings = `[databases]
* = host=127.0.0.1 port=${new URL(database).port} user=postgres
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = session
default_pool_size = 40
`;
  writeFileSync(file, settings);
  chmodSync(dirname(file), 0o755);
  // PgBouncer refuses to run as root.
  const user = process.getuid?.() === 0 ? ['--user', 'postgres'] : [];
  await spawnProgram(/process up/, '/usr/sbin/pgbouncer', [...user, file]);
  return Object.assign(new URL(database), { port }).href;
}

test('a server and a worker run through PgBouncer in session mode', async () => {
  const database = await throughPgBouncer(temporaryDatabase());
  const server = await serve({ database });
  await loadFirm(server);
  const alone = await server.post(SIMULATION);
  const worker = await spawnCommand(/is working/, 'worker', '--database', database, '--threads', '1');
  expect(await server.post(SIMULATION)).toEqual({ data: alone.data });
  expect(worker.log()).toContain('pnlPiece');
});

test('a command neither waits for a dump, nor needs to own the tables', async () => {
  const role = `riskgraph_${randomBytes(6).toString('hex')}`;
  psql(process.env.TEST_POSTGRES_URL!, `CREATE ROLE ${role} LOGIN`);
  atCleanUp(() => psql(process.env.TEST_POSTGRES_URL!, `DROP ROLE ${role}`));
  const server = await serve();
  const { database } = server;
  await loadFirm(server);
  // pg_dump holds this lock on every table until it ends.
  const dump = new PgClient(database);
  await dump.connect();
  atCleanUp(() => dump.end());
  const tables = psql(
    database,
    `SELECT string_agg(format('%I.%I', schemaname, tablename), ', ') FROM pg_tables WHERE schemaname IN ('public', 'bullmq')`,
  );
  await dump.query(`BEGIN; LOCK TABLE ${tables} IN ACCESS SHARE MODE`);
  const startWorker = (url: string) => spawnCommand(/is working/, 'worker', '--database', url, '--threads', '1');
  expect(await report(database)).toMatchObject({ status: 0, stderr: '' });
  expect(await (await startWorker(database)).stop('SIGTERM')).toBe(0);

  const grant = (schema: string) =>
    psql(
      database,
      `GRANT USAGE ON SCHEMA ${schema} TO ${role};
      GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA ${schema} TO ${role};
      GRANT USAGE, SELECT ON ALL SEQUENCES IN SCHEMA ${schema} TO ${role}`,
    );
  const asRole = Object.assign(new URL(database), { username: role }).href;
  grant('public');
  expect(await report(asRole)).toMatchObject({ status: 0, stderr: '' });
  expect((await riskgraphAsync('worker', '--database', asRole)).stderr).toMatch(/^error: .*rights on the tables.*\n$/);
  grant('bullmq');
  const worker = await startWorker(asRole);
  expect((await server.post(SIMULATION)).errors).toBeUndefined();
  expect(worker.log()).toContain('pnlPiece');
});

test("an extension's views do not make an empty database another program's", async () => {
  const database = temporaryDatabase();
  psql(database, 'CREATE EXTENSION pg_stat_statements');
  const server = await serve({ database });
  await loadFirm(server);
  expect(await valueAtRiskOf(server)).toBeCloseTo(EAST_VAR, 8);
});

test('a socket can be named in each of the ways that psql takes', async () => {
  const database = temporaryDatabase();
  await loadFirm(await serve({ database }));
  const folder = psql(database, 'SHOW unix_socket_directories');
  const { port } = new URL(database);
  for (const url of [
    `postgres://postgres:hush@/${nameOf(database)}?host=${folder}&port=${port}`,
    `postgres:///${nameOf(database)}?host=${folder}&port=${port}&user=postgres`,
    `postgres://postgres@${encodeURIComponent(folder)}:${port}/${nameOf(database)}`,
  ]) {
    const server = await serve({ database: url, threads: 1 });
    expect(await valueAtRiskOf(server)).toBeCloseTo(EAST_VAR, 8);
    expect(server.application.resources.store.name).not.toContain('hush');
  }
});

test('extra_float_digits = 0 rounds neither an answer nor a backup', async () => {
  const database = temporaryDatabase();
  psql(database, `ALTER DATABASE ${nameOf(database)} SET extra_float_digits = 0`);
  const server = await serve({ database });
  await loadFirm(server);
  const quantity = 0.1 + 0.2;
  await server.ask(op.SetPositionsDocument, { portfolio: 'east', positions: [{ instrument: 'A', quantity }] });
  const output = temporaryFile();
  await riskgraphAsync('backup', '--database', database, '--output', output);
  for (const client of [server, await serve({ database: output })]) {
    const { portfolio } = await client.ask(op.PositionsDocument, { portfolio: 'east' });
    expect(portfolio?.positions.nodes).toMatchObject([{ quantity }]);
  }
});

test('a read-only database is read, and says why it is not written', async () => {
  const database = temporaryDatabase();
  await loadFirm(await serve({ database }));
  psql(database, `ALTER DATABASE ${nameOf(database)} SET default_transaction_read_only = on`);
  const server = await serve({ database, expectsFaults: true });
  expect(await valueAtRiskOf(server)).toBeCloseTo(EAST_VAR, 8);
  expect(await server.refusal(op.SetPositionsDocument, { portfolio: 'east', positions: [] })).toMatch(
    /^STORAGE_FAILED: The database is read-only/,
  );
  expect(await report(database)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: .*read-only.*\n$/),
  });
});
