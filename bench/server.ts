import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { PACKAGE_ROOT } from '../src/package-root';

export interface Request {
  readonly query: string;
  readonly variables?: object;
}

export interface BenchServer {
  /** This is the address of the dashboard. */
  readonly home: string;
  ask(request: Request): Promise<unknown>;
  /** Returns the most memory that the process has held, or null where the system does not say. */
  peakMegabytes(): number | null;
  stop(): Promise<void>;
}

function start(args: string[]): ChildProcessByStdio<null, Readable, null> {
  const main = join(PACKAGE_ROOT, 'dist/src/cli/main.js');
  return spawn(process.execPath, [main, ...args, '--log-level', 'error'], { stdio: ['ignore', 'pipe', 'inherit'] });
}

/** Starts a worker process with one thread, and returns a function that stops it. */
export async function startWorker(database: string): Promise<() => Promise<unknown>> {
  const child = start(['worker', '--database', database, '--threads', '1']);
  await once(child.stdout, 'data');
  return () => {
    child.kill();
    return once(child, 'exit');
  };
}

export async function startServer(command: 'serve' | 'demo', database: string): Promise<BenchServer> {
  const child = start([command, '--port', '0', '--database', database]);
  const exited = once(child, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (chunk) => {
      output += String(chunk);
      const match = /http:\S+\/graphql/.exec(output);
      // The demo goes on closing its days for a while, which would disturb the timing.
      if (match && (command === 'serve' || output.includes('quarter is closed'))) resolve(match[0]);
    });
    void exited.then(() => reject(new Error('The server did not start.')));
  });
  const status = `/proc/${child.pid}/status`;
  return {
    home: url.replace(/graphql$/, ''),
    async ask(request) {
      const response = await fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(request),
      });
      const { data, errors } = (await response.json()) as { data: unknown; errors?: { message: string }[] };
      if (errors) throw new Error(errors[0].message);
      return data;
    },
    peakMegabytes() {
      if (!existsSync(status)) return null;
      // Linux gives the peak resident memory as VmHWM, in kB.
      const match = /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'));
      return match && Number(match[1]) / 1024;
    },
    async stop() {
      child.kill();
      await exited;
    },
  };
}

export async function withServer<T>(
  command: 'serve' | 'demo',
  database: string,
  use: (server: BenchServer) => Promise<T>,
): Promise<T> {
  const server = await startServer(command, database);
  try {
    return await use(server);
  } finally {
    await server.stop();
  }
}
