// This is all that `import 'riskgraph'` offers. Each export is a promise for good, so add to it sparingly.
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { Kind, print, type DocumentNode } from 'graphql';
import { Application } from './api/application';
import { thrownFor } from './api/errors';
import { bugReporter, createLogger } from './api/logger';
import { checkOptions, OPEN_RULES, SERVE_RULES } from './api/option-checks';
import { openAccessWarning, serveDatabase } from './api/serve';
import type { OpenOptions, ServeOptions } from './api/serve-options';
import { badInput } from './engine/errors';
import { lazy } from './engine/memo';

export { RiskError, type Problem } from './engine/errors';
export { DatabaseFault } from './store/database/faults';
export type { OpenOptions, ServeOptions };

export interface Database {
  /**
   * Runs a query or a mutation, with the rights of an admin, and returns its data. A refusal is thrown as a `RiskError`,
   * and a failure of the database as a `DatabaseFault`.
   * A document that GraphQL Code Generator has typed gives the variables and the data their types.
   */
  execute<Data = unknown, Variables = Record<string, unknown>>(
    operation: TypedDocumentNode<Data, Variables> | string,
    variables?: Variables,
  ): Promise<Data>;
  /** Waits for the operations under way, and then frees the threads and the connections. */
  close(): Promise<void>;
}

export interface Server {
  /** The dashboard is at this address, and the API at /graphql below it. */
  readonly url: string;
  /** Lets the requests under way finish, for up to ten seconds, and then closes the database. */
  close(): Promise<void>;
}

function sourceOf(operation: DocumentNode | string | undefined): string {
  if (typeof operation === 'string') return operation;
  if (operation?.kind === Kind.DOCUMENT) return print(operation);
  throw badInput('The operation must be GraphQL text, or a parsed document.');
}

/** Opens a database in this process, and brings it up to date. Servers and commands can use it at the same time. */
export async function open(options: OpenOptions): Promise<Database> {
  checkOptions(options, OPEN_RULES);
  const { database, threads, cacheSize } = options;
  const application = await Application.open({
    database,
    threads,
    cacheSize,
    onBug: bugReporter(createLogger('error')),
  });
  const running = new Set<Promise<unknown>>();
  let isClosed = false;
  return {
    async execute<Data, Variables>(operation: TypedDocumentNode<Data, Variables> | string, variables?: Variables) {
      if (isClosed) throw badInput('The database has been closed. Open it again.');
      if (typeof variables !== 'object' && variables !== undefined) throw badInput('The variables must be an object.');
      const answer = application.answer(sourceOf(operation), variables ?? {});
      running.add(answer);
      const { data, errors } = await answer.finally(() => running.delete(answer));
      if (errors) throw thrownFor(errors);
      // GraphQL's objects have no prototype, and the clone's are ordinary ones.
      return structuredClone(data) as Data;
    },
    close: lazy(async () => {
      isClosed = true;
      await Promise.allSettled(running);
      await application.close();
    }),
  };
}

/** Starts in this process what `riskgraph serve` starts. It reads no settings from the environment. */
export async function serve(options: ServeOptions): Promise<Server> {
  checkOptions(options, SERVE_RULES);
  const server = await serveDatabase(options);
  const warning = openAccessWarning(server);
  if (warning) process.emitWarning(warning);
  return { url: server.url, close: lazy(() => server.stop()) };
}
