import { userInfo } from 'node:os';
import {
  execute,
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  parse,
  validate,
  type DocumentNode,
  type ExecutionResult,
} from 'graphql';
import { NO_LIMITS, type WorkLimits } from '../compute/budget';
import { capacityFor, type CapacitySettings } from '../compute/capacity';
import { DataCache } from '../compute/data/data-cache';
import { JobQueue } from '../compute/distributed/job-queue';
import { RequestContext, type Resources } from '../compute/request-context';
import { WorkerPool } from '../compute/threads/pool';
import { unrestricted, type Principal } from '../domain/access';
import { badInput } from '../engine/errors';
import { BacktestRunner } from '../services/backtests/runner';
import { RevisionWatcher } from '../services/record/revision-watcher';
import type { StatementListener } from '../store/database/data-source';
import { isPostgres } from '../store/database/locations';
import { Store } from '../store/store';
import { Context } from './context';
import type { BugReporter } from './errors';
import { schema } from './schema';

export interface ApplicationOptions extends CapacitySettings {
  readonly database: string;
  /** These limits apply to clients' requests. Work that the process starts through `withContext` has none. */
  readonly limits?: WorkLimits;
  readonly onBug: BugReporter;
  readonly onStatement?: StatementListener;
}

/** Whoever runs a command can open the database anyway, and so may do anything. */
export function localUser(): Principal {
  try {
    return unrestricted(`local:${userInfo().username}`);
  } catch {
    // A container may run under an id that has no name.
    return unrestricted(`local:${process.getuid?.()}`);
  }
}

function parsed(source: string): DocumentNode {
  try {
    return parse(source);
  } catch (error) {
    throw error instanceof GraphQLError ? badInput(error.message) : error;
  }
}

/** An application is the platform on one database, without any transport. The server and the commands both use it. */
export class Application {
  readonly backtests: BacktestRunner;
  private readonly revisions: RevisionWatcher;

  private constructor(
    readonly resources: Resources,
    private readonly limits: WorkLimits,
    readonly onBug: BugReporter,
  ) {
    this.backtests = new BacktestRunner(resources, limits, onBug);
    this.revisions = new RevisionWatcher(resources.store);
  }

  static async open(options: ApplicationOptions): Promise<Application> {
    const { database, limits = NO_LIMITS, onBug, onStatement } = options;
    const capacity = capacityFor(options);
    const store = await Store.open(database, { onStatement, timeLimit: limits.seconds });
    const jobQueue = isPostgres(database) ? await JobQueue.open(database, store, onBug) : null;
    const resources = {
      store,
      jobQueue,
      cache: new DataCache(capacity.mainCacheBytes),
      pool: new WorkerPool(capacity),
    };
    return new Application(resources, limits, onBug);
  }

  /** The caller must end its `request` when the answer has been sent. */
  newContext(principal: Principal, requestId: string | null, limits: WorkLimits = this.limits): Context {
    return new Context(
      new RequestContext(this.resources, principal, limits, requestId),
      this.backtests,
      this.revisions,
    );
  }

  async withContext<T>(work: (context: Context) => Promise<T>): Promise<T> {
    const context = this.newContext(localUser(), null, NO_LIMITS);
    try {
      return await work(context);
    } finally {
      await context.request.end();
    }
  }

  /** Runs a query or a mutation in this process. A fault in its text is thrown. */
  async answer(source: string, variables: Record<string, unknown>): Promise<ExecutionResult> {
    const document = parsed(source);
    if (getOperationAST(document)?.operation === OperationTypeNode.SUBSCRIPTION)
      throw badInput('A subscription needs a server. In this process, ask with a query.');
    const invalid = validate(schema(), document).at(0);
    if (invalid) throw badInput(invalid.message);
    // JSON leaves out a variable that is undefined. graphql-js would take it for null, which erases a stored value.
    const variableValues = Object.fromEntries(Object.entries(variables).filter(([, value]) => value !== undefined));
    return this.withContext(async (contextValue) =>
      execute({ schema: schema(), document, variableValues, contextValue }),
    );
  }

  /** Runs a command's operation, and throws its first error. The result is not checked against `Data`. */
  async execute<Data>(source: string, variables: Record<string, unknown> = {}): Promise<Data> {
    const { data, errors } = await this.answer(source, variables);
    if (!errors) return data as Data;
    const [{ path, message, originalError }] = errors;
    if (path && originalError) throw originalError;
    // GraphQL names a variable that it refuses, which a command's user has never seen. Only the reason is kept.
    throw badInput(message.replace(/^Variable .*?; /s, ''));
  }

  async close(): Promise<void> {
    this.resources.store.prepareToClose();
    await this.backtests.stop();
    await this.resources.jobQueue?.close();
    await this.resources.pool.close();
    await this.resources.store.close();
  }
}
