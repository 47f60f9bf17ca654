import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application } from '../../src/api/application';
import { createLogger } from '../../src/api/logger';
import { startServer, type ServerOptions } from '../../src/api/http/server';
import { DEFAULT_LIMITS, type WorkLimits } from '../../src/compute/budget';
import type { Role } from '../../src/domain/roles';
import { lazy } from '../../src/engine/memo';
import { createToken } from '../../src/store/access/tokens';
import { DatabaseFault } from '../../src/store/database/faults';
import type { Store } from '../../src/store/store';
import { Client } from './client';

const cleanUps: (() => unknown)[] = [];

/** Undoes everything that a test has started, the last thing first. */
export async function cleanUp() {
  for (const undo of cleanUps.splice(0).reverse()) await undo();
}

export function atCleanUp(undo: () => unknown) {
  cleanUps.push(undo);
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'riskgraph-test-'));
  atCleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const temporaryFile = (name = 'test.sqlite') => join(temporaryFolder(), name);

/** With this set to a PostgreSQL server's URL, tests keep their data there. */
const POSTGRES = process.env.TEST_POSTGRES_URL;

export function temporaryDatabase() {
  if (!POSTGRES) return temporaryFile();
  const name = `riskgraph_test_${randomBytes(8).toString('hex')}`;
  psql(POSTGRES, `CREATE DATABASE ${name}`);
  atCleanUp(() => psql(POSTGRES, `DROP DATABASE ${name} WITH (FORCE)`));
  return Object.assign(new URL(POSTGRES), { pathname: name }).href;
}

/** Starts a real server in this process. An internal error fails the test at clean-up, as does an unexpected fault. */
export async function serve({
  database = temporaryDatabase(),
  threads = 2,
  limits = {} as Partial<WorkLimits>,
  options = {} as Partial<ServerOptions>,
  expectsFaults = false,
} = {}) {
  const log: string[] = [];
  const bugs: unknown[] = [];
  const statements: string[] = [];
  const application = await Application.open({
    database,
    threads,
    limits: { ...DEFAULT_LIMITS, ...limits },
    onBug: (bug) => (expectsFaults && bug instanceof DatabaseFault) || bugs.push(bug),
    onStatement: (sql) => statements.push(sql),
  });
  atCleanUp(async () => {
    await application.close();
    expect(bugs).toEqual([]);
  });
  const logger = createLogger('info', { write: (line) => log.push(line) });
  const server = await startServer(application, { port: 0, logger, ...options });
  const stop = lazy(() => server.stop());
  atCleanUp(stop);
  const token = (name: string, role: Role, portfolios: string[] | null = null) =>
    application.resources.store.write(createToken, { name, role, portfolios });
  return Object.assign(new Client(server.url), { application, database, statements, bugs, log, token, stop });
}

/** Calls `look` until it finds something, and returns that. */
export async function until<T>(look: () => Promise<T | false | null | undefined> | T | false): Promise<T> {
  for (;;) {
    const found = await look();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

/** Runs one statement behind the back of any server. */
export const runSql = (store: Store, sql: string, parameters?: unknown[]) =>
  store.autocommit.run((manager) => manager.query(sql, parameters));

/** Runs statements on a PostgreSQL database in psql, and returns their rows as text. */
export const psql = (database: string, sql: string) =>
  execFileSync('psql', ['--quiet', '--tuples-only', '--no-align', '--command', sql, database], {
    encoding: 'utf8',
  }).trim();

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
