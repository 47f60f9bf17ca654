import { DEFAULT_LIMITS } from '../compute/budget';
import { jwtVerifier } from './access/jwt';
import { Application } from './application';
import { parseBasePath } from './http/base-path';
import { parseOrigin } from './http/origins';
import { startServer, type RunningServer } from './http/server';
import { bugReporter, createLogger } from './logger';
import { DEFAULT_PORT, type ServeOptions } from './serve-options';

export interface ServedDatabase extends RunningServer {
  readonly application: Application;
  /** The name is the database's location, without any password. */
  readonly databaseName: string;
  readonly allowedOrigins: readonly string[];
  readonly allowForwarded: boolean;
}

/** Opens a database and serves it. The settings are checked first, so that a mistake in one leaves no database behind. */
export async function serveDatabase(
  options: ServeOptions,
  prepare?: (application: Application) => Promise<void>,
): Promise<ServedDatabase> {
  const { database, port = DEFAULT_PORT, host, threads, cacheSize, federation, allowForwarded = false } = options;
  const { timeLimit = DEFAULT_LIMITS.seconds, workLimit = DEFAULT_LIMITS.work } = options;
  const allowedOrigins = [...new Set(options.allowOrigin?.map(parseOrigin))];
  const basePath = parseBasePath(options.basePath ?? '');
  const logger = createLogger(options.logLevel ?? 'info');
  const verifyJwt = await jwtVerifier(options, logger);
  const limits = { ...DEFAULT_LIMITS, seconds: timeLimit, work: workLimit };
  const application = await Application.open({ database, threads, cacheSize, limits, onBug: bugReporter(logger) });
  try {
    await prepare?.(application);
    const server = await startServer(application, {
      port,
      host,
      allowedOrigins,
      basePath,
      federation,
      allowForwarded,
      verifyJwt,
      logger,
    });
    return {
      ...server,
      application,
      databaseName: application.resources.store.name,
      allowedOrigins,
      allowForwarded,
      stop: () => server.stop().finally(() => application.close()),
    };
  } catch (error) {
    await application.close();
    throw error;
  }
}

/** Returns what the user must be told about a server that lets other sites or machines in without a credential, or null. */
export function openAccessWarning({ isSecured, allowedOrigins, allowForwarded }: ServedDatabase): string | null {
  if (isSecured) return null;
  if (allowForwarded)
    return 'This server needs no credential, so anyone whom a proxy lets through can read, change and delete all its data. To require one, run riskgraph token create.';
  if (allowedOrigins.length === 0) return null;
  return `This server needs no credential, so any page from ${allowedOrigins.join(' or ')} that is open in a browser on this machine can read, change and delete all its data. To require one, run riskgraph token create.`;
}
