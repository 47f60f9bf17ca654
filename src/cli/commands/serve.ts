import type { Application } from '../../api/application';
import { openAccessWarning, serveDatabase } from '../../api/serve';
import type { ServeOptions } from '../../api/serve-options';
import { withTemporaryDatabase } from '../database';
import { seedDemo } from '../demo/seed';
import { limitStopping, stopSignal } from '../signals';
import { print } from '../terminal';

export async function serve(
  options: ServeOptions,
  prepare?: (application: Application) => Promise<void>,
): Promise<void> {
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
  await stopped;
  limitStopping();
  await server.stop();
}

/** Without a database, the demo lives in a temporary one. */
export async function demo(options: Omit<ServeOptions, 'database'> & { readonly database?: string }): Promise<void> {
  print('Building the demo firm. All its data is simulated.');
  await withTemporaryDatabase(
    (temporary) => serve({ ...options, database: options.database ?? temporary }, seedDemo),
    'demo',
  );
}
