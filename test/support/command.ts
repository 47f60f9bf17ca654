import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Client } from './client';
import { atCleanUp, until } from './server';

export const MAIN = join(__dirname, '../../dist/src/cli/main.js');

/** Runs a command to its end. This blocks the event loop, so beside a server from `serve` use `riskgraphAsync`. */
export function riskgraph(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], { encoding: 'utf8' });
  return { status, stdout, stderr };
}

/**
 * Runs a command while a server in this process goes on working. If the event loop were blocked past the keep-alive
 * timeout, the server would close its idle connection just as the client sent the next request on it.
 */
export async function riskgraphAsync(...args: string[]) {
  const child = spawn(process.execPath, [MAIN, ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status: child.exitCode, stdout, stderr };
}

/** Starts a script that keeps running, which a test can kill, and waits until its output matches `ready`. */
export async function spawnScript(ready: RegExp, args: string[], env = process.env) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'pipe'], env });
  const exited = once(child, 'exit');
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const stop = async (signal: NodeJS.Signals) => {
    child.kill(signal);
    const [exitCode] = await exited;
    return exitCode;
  };
  atCleanUp(() => stop('SIGKILL'));
  const found = await new Promise<string>((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (chunk) => {
      output += chunk;
      const match = ready.exec(output);
      if (match) resolve(match[0]);
    });
    void exited.then(() => reject(new Error(`It did not start: ${log}`)));
  });
  return { found, child, stop, log: () => log };
}

export const spawnCommand = (ready: RegExp, ...args: string[]) => spawnScript(ready, [MAIN, ...args]);

export async function spawnServer(...args: string[]) {
  const { found, ...rest } = await spawnCommand(/http:\/\/[\d.]+:\d+(?=\/)/, ...args, '--port', '0');
  return Object.assign(new Client(found), rest);
}

/** Starts the demo, and waits until it has closed its quarter. */
export async function spawnDemo() {
  const demo = await spawnServer('demo');
  type Closed = { portfolio: { close: object | null } };
  await until(
    async () =>
      (await demo.post<Closed>('{ portfolio(code: "firm") { close(asOf: "2025-12-31") { id } } }')).data.portfolio
        .close,
  );
  return demo;
}

/** Starts another program that keeps running, and waits until its log matches `ready`. */
export async function spawnProgram(ready: RegExp, program: string, args: string[]) {
  const child = spawn(program, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(child, 'exit');
  atCleanUp(() => child.kill('SIGTERM') && exited);
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const failed = exited.then(() => Promise.reject(new Error(`${program} did not start: ${log}`)));
  await Promise.race([until(() => ready.test(log) || child.exitCode !== null), failed]);
}
