import type { Application } from '../../api/application';
import { openAccessWarning, serveDatabase } from '../../api/serve';
import type { ServeOptions } from '../../api/serve-options';
import { withTemporaryDatabase } from '../database';
import { closeQuarter } from '../demo/closes';
import { seedDemo } from '../demo/seed';
import { limitStopping, stopSignal } from '../signals';
import { print } from '../terminal';

/** The demo does this work of its own, before the server listens and while it does. */
interface OwnWork {
  readonly prepare?: (application: Application) => Promise<void>;
  readonly whileServing?: (application: Application, stopping: AbortSignal) => Promise<void>;
}

export async function serve(options: ServeOptions, { prepare, whileServing }: OwnWork = {}): Promise<void> {
  const stopped = stopSignal();
  const server = await serveDatabase(options, prepare);
  const openTo = server.allowForwarded ? 'to this machine and its proxies' : 'to this machine only';
  const audience = server.isSecured ? 'to those with a credential' : openTo;
  const warning = openAccessWarning(server);
  print(
    `riskgraph is serving ${server.databaseName}, ${audience}`,
    `  Dashboard:       ${server.url}/`,
    `  Explorer:        ${server.url}/explorer`,
    `  API and Sandbox: ${server.url}/graphql`,
    ...(warning ? [warning] : []),
  );
  const stopping = new AbortController();
  const working = whileServing?.(server.application, stopping.signal);
  await stopped;
  limitStopping();
  stopping.abort();
  await working;
  await server.stop();
}

/** Without a database, the demo lives in a temporary one. */
export async function demo(options: Omit<ServeOptions, 'database'> & { readonly database?: string }): Promise<void> {
  print('Building the demo firm. All its data is simulated.');
  await withTemporaryDatabase(
    (temporary) =>
      serve({ ...options, database: options.database ?? temporary }, { prepare: seedDemo, whileServing: closeQuarter }),
    'demo',
  );
}
