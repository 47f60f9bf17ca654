// A server that is paused or cut off closes no connection, so each connection must find out by itself that it is dead.
import type { Socket } from 'node:net';
import { performance } from 'node:perf_hooks';
import { setImmediate } from 'node:timers/promises';
import { Client, DatabaseError, type ClientConfig, type PoolConfig } from 'pg';
import { unavailable } from '../faults';
import { LOCK_MILLISECONDS } from './driver';

/** A process that says nothing for this long inside a write loses its transaction, and so its turn. */
export const SILENT_WRITER_SECONDS = 30;
/** The client has this limit, and not its pool, which would also apply it to the wait for a free connection. */
const CONNECT_MILLISECONDS = 8000;
/** After this long without a byte, a statement's client asks on another connection whether it is still being run. */
const SILENCE_MILLISECONDS = 2000;
const PROBE_MILLISECONDS = 5000;
/** After a server has been found silent, connections to it fail at once for this long, which empties a pool's queue. */
const FAIL_FAST_MILLISECONDS = 1000;

/** A database's or a role's own default for `extra_float_digits` could round the numbers that are read. */
const SESSION_SETTINGS = `SELECT pg_backend_pid() AS pid,
  set_config('extra_float_digits', '3', false),
  set_config('lock_timeout', '${LOCK_MILLISECONDS}', false),
  set_config('idle_in_transaction_session_timeout', '${SILENT_WRITER_SECONDS}s', false)`;

const foundSilentAt = new Map<string, number>();

const silence = (): Error => unavailable('does not answer');

/** pg gives these errors no code. */
const isTimeout = (error: unknown): boolean =>
  error instanceof Error && ['timeout expired', 'Query read timeout'].includes(error.message);

type ConnectCallback = (error: Error | null) => void;

class GuardedClient extends Client {
  /** pg keeps this false while a statement waits for its answer. */
  declare private readonly readyForQuery: boolean;
  private readonly settings: ClientConfig;
  /** Behind a pooler, this differs from the process id that pg is told. */
  private backendPid = 0;

  constructor(config: ClientConfig = {}) {
    // The pool hides the password from a spread.
    const settings = { ...config, password: config.password };
    super({ ...settings, connectionTimeoutMillis: CONNECT_MILLISECONDS });
    this.settings = settings;
    // A pool stops listening for a client's errors before the borrower starts to, and an error that nobody hears ends
    // the process. The client's next statement still fails, which tells the borrower.
    this.on('error', () => undefined);
  }

  private get socket(): Socket {
    return this.connection.stream as Socket;
  }

  private get server(): string {
    return `${this.host}:${this.port}`;
  }

  /** A pool always passes a callback. */
  override connect(): Promise<Client>;
  override connect(callback: ConnectCallback): void;
  override connect(callback?: ConnectCallback): Promise<Client> | void {
    const connecting = this.connectAndPrepare();
    if (!callback) return connecting;
    connecting.then(() => callback(null), callback);
  }

  private async connectAndPrepare(): Promise<Client> {
    if (performance.now() - (foundSilentAt.get(this.server) ?? -Infinity) < FAIL_FAST_MILLISECONDS) throw silence();
    try {
      await super.connect();
      this.socket.setTimeout(SILENCE_MILLISECONDS).on('timeout', () => void this.checkSilence());
      this.backendPid = (await this.query<{ pid: number }>(SESSION_SETTINGS)).rows[0].pid;
      return this;
    } catch (error) {
      this.socket.destroy();
      if (!isTimeout(error)) throw error;
      foundSilentAt.set(this.server, performance.now());
      throw silence();
    }
  }

  private async checkSilence(): Promise<void> {
    const { socket } = this;
    // The server has not answered a goodbye.
    if (socket.writableEnded) socket.destroy();
    if (socket.destroyed || this.readyForQuery) return;
    const traffic = (): number => socket.bytesRead + socket.bytesWritten - socket.writableLength;
    const before = traffic();
    const isBeingRun = await this.isStatementBeingRun();
    // An answer that arrived while this process was busy is read in the next turn of the event loop.
    await setImmediate();
    if (isBeingRun || traffic() !== before) socket.setTimeout(SILENCE_MILLISECONDS);
    else socket.destroy(silence());
  }

  /** A fixed time limit would not do, as some statements are rightly slow, such as deleting years of holdings. */
  private async isStatementBeingRun(): Promise<boolean> {
    const limits = { connectionTimeoutMillis: PROBE_MILLISECONDS, query_timeout: PROBE_MILLISECONDS };
    const probe = new Client({ ...this.settings, ...limits }).on('error', () => undefined);
    const loopBefore = performance.eventLoopUtilization();
    try {
      await probe.connect();
      const sql = `SELECT 1 FROM pg_stat_activity WHERE pid = $1 AND state NOT LIKE 'idle%'`;
      return (await probe.query(sql, [this.backendPid])).rows.length > 0;
    } catch (error) {
      // A server that refuses the probe, such as for want of connections, is alive.
      if (!isTimeout(error)) return error instanceof DatabaseError;
      // The probe says nothing of the server if this process was too busy to listen for most of its time.
      if (performance.eventLoopUtilization(loopBefore).idle < PROBE_MILLISECONDS / 5) return true;
      foundSilentAt.set(this.server, performance.now());
      return false;
    } finally {
      void probe.end();
      (probe.connection.stream as Socket).unref();
    }
  }
}

/** Every pool is made from this. Each connection runs `setUp` before it is first lent. */
export function poolConfig(url: string, setUp?: string): PoolConfig {
  return {
    connectionString: url,
    application_name: 'riskgraph',
    keepAlive: true,
    Client: GuardedClient,
    onConnect: setUp ? (client): unknown => client.query(setUp) : undefined,
  };
}
