import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../support/client';
import { MAIN, spawnServer } from '../support/command';
import { loadFirm } from '../support/firm';
import { atCleanUp, cleanUp, freePort, serve, temporaryFile, until } from '../support/server';

afterEach(cleanUp);

const withFullDevice = existsSync('/dev/full') ? test : test.skip;

function fullDevice() {
  const descriptor = openSync('/dev/full', 'w');
  atCleanUp(() => closeSync(descriptor));
  return descriptor;
}

withFullDevice('a server goes on when neither its log nor its output can be written', async () => {
  const port = await freePort();
  const args = [MAIN, 'serve', '--database', temporaryFile(), '--port', String(port)];
  const child = spawn(process.execPath, args, { stdio: ['ignore', fullDevice(), fullDevice()] });
  const exited = once(child, 'exit');
  atCleanUp(() => child.kill('SIGKILL'));
  const client = new Client(`http://127.0.0.1:${port}`);
  await until(() => fetch(`${client.url}/ready`).catch(() => child.exitCode !== null));
  for (let i = 0; i < 20; i++) expect(await client.post('{ __typename }')).toEqual({ data: { __typename: 'Query' } });
  child.kill('SIGTERM');
  await exited;
});

withFullDevice('a command whose output is lost fails', () => {
  const lost = spawnSync(process.execPath, [MAIN, 'schema'], {
    stdio: ['ignore', fullDevice(), 'pipe'],
    encoding: 'utf8',
  });
  expect(lost).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: The output cannot be written.*\n$/) });
});

test('the SIGINT that npm repeats does not cut a request short', async () => {
  const server = await spawnServer('serve', '--database', temporaryFile());
  await loadFirm(server);
  const answer = server.post(`{ portfolio(code: "firm") { analysis {
    risk(horizonDays: 50, model: { monteCarlo: { scenarios: 1000000, path: {} } }) { valueAtRisk } } } }`);
  await until(async () => /busy_threads [1-9]/.test(await (await fetch(`${server.url}/metrics`)).text()));
  server.child.kill('SIGINT');
  await sleep(50);
  expect(await server.stop('SIGINT')).toBe(0);
  expect((await answer).errors).toBeUndefined();
});

test('every spelling of a route that is served is logged as that route', async () => {
  const server = await serve();
  for (const path of ['/graphql/', '/GraphQL', '/graphql/x']) {
    server.log.length = 0;
    const reply = await fetch(`${server.url}${path}?query={__typename}`, {
      headers: { 'apollo-require-preflight': '1' },
    });
    expect(reply.status).toBe(200);
    expect(JSON.parse(await until(() => server.log.at(0)))).toMatchObject({ route: '/graphql', status: 200 });
  }
});

test("the event loop's lag leaves out the period of its own timer", async () => {
  const server = await serve();
  const lags = async () => {
    const metrics = await (await fetch(`${server.url}/metrics`)).text();
    const valueOf = (name: string) =>
      Number(new RegExp(`^nodejs_eventloop_lag_${name}_seconds (.*)`, 'm').exec(metrics)?.[1]);
    return { least: valueOf('min'), most: valueOf('max') };
  };
  await sleep(1000);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
  await sleep(50);
  const { least, most } = await lags();
  expect(least).toBeLessThan(0.005);
  expect(most).toBeGreaterThan(0.25);
});
