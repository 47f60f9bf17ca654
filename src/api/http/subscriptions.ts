import { randomUUID } from 'node:crypto';
import type { IncomingMessage, Server } from 'node:http';
import {
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  parse,
  validate,
  type ExecutionArgs,
  type GraphQLFormattedError,
} from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Principal } from '../../domain/access';
import { badInput, limitExceeded, RiskError } from '../../engine/errors';
import { getOrAdd, MEGABYTE } from '../../engine/memo';
import type { Gate } from '../access/gate';
import { ProviderUnavailable } from '../access/provider-keys';
import type { Application } from '../application';
import type { Context } from '../context';
import { causeOf, clientError, needsLogging } from '../errors';
import { checkDocument } from '../limits/document';
import { schema } from '../schema';

const MOST_SUBSCRIPTIONS = 1000;
/** A client has this long to agree to close. A silent one would otherwise hold up the shutdown for half a minute. */
const CLOSING_MILLISECONDS = 1000;
/** An open connection's credential is checked this often, as it may expire or be revoked between two events. */
const RECHECK_MILLISECONDS = 5000;

interface Connection {
  readonly connectionParams?: Readonly<Record<string, unknown>>;
  readonly extra: { readonly request: IncomingMessage; readonly socket: WebSocket };
}

/** A browser cannot set a WebSocket's headers, so the credential may also come in the protocol's first message. */
function authorizationOf({ connectionParams, extra }: Connection): string | undefined {
  const inFirstMessage = connectionParams?.authorization ?? connectionParams?.Authorization;
  return typeof inFirstMessage === 'string' ? inFirstMessage : extra.request.headers.authorization;
}

/** The code 1013 means "try again later", where the protocol's 4403 would blame the credential. */
function closeUnidentified({ extra: { socket } }: Connection, error: unknown): void {
  if (error instanceof RiskError && !(error instanceof ProviderUnavailable)) socket.close(4403, 'Forbidden');
  else socket.close(1013, 'Try again later');
}

/** An error without a path counts as the client's fault, so one that is not a refusal gets a path and is masked. */
function asGraphQLError(error: Error): GraphQLError {
  if (error instanceof GraphQLError) return error;
  const path = error instanceof RiskError ? undefined : [];
  return new GraphQLError(error.message, { originalError: error, path });
}

/** This keeps the context of each running subscription, by its connection and by the id that its client gave it. */
class OpenSubscriptions {
  count = 0;
  private readonly contextsByConnection = new WeakMap<object, Map<string, Context>>();

  has(connection: object, id: string): boolean {
    return this.contextsOf(connection).has(id);
  }

  /** Ends any earlier subscription with the same id. */
  async add(connection: object, id: string, context: Context): Promise<void> {
    await this.end(connection, id);
    this.contextsOf(connection).set(id, context);
    this.count++;
  }

  async end(connection: object, id: string): Promise<void> {
    const contexts = this.contextsOf(connection);
    const context = contexts.get(id);
    if (contexts.delete(id)) this.count--;
    await context?.request.end();
  }

  async endAll(connection: object): Promise<void> {
    const ids = [...this.contextsOf(connection).keys()];
    await Promise.all(ids.map((id) => this.end(connection, id)));
  }

  private contextsOf(connection: object): Map<string, Context> {
    return getOrAdd(this.contextsByConnection, connection, () => new Map<string, Context>());
  }
}

/** Serves graphql-ws at a path, and returns a function that stops it. */
export function serveSubscriptions(
  server: Server,
  path: string,
  application: Application,
  gate: Gate,
): () => Promise<void> {
  const sockets = new WebSocketServer({
    server,
    path,
    maxPayload: MEGABYTE,
    verifyClient: ({ req }, accept) => {
      gate.checkOrigin(req).then(
        () => accept(true),
        (error: unknown) => accept(false, 403, clientError(error).message, { 'Content-Type': 'text/plain' }),
      );
    },
  });
  const subscriptions = new OpenSubscriptions();
  const format = (errors: readonly unknown[]): GraphQLFormattedError[] => {
    for (const error of errors) if (needsLogging(error)) application.onBug(causeOf(error));
    return errors.map(clientError);
  };
  const identify = (connection: Connection): Promise<Principal> => gate.identify(authorizationOf(connection));

  const keepChecking = (connection: Connection): void => {
    const { socket } = connection.extra;
    const check = (): void => {
      identify(connection).catch((error: unknown) => closeUnidentified(connection, error));
    };
    if (socket.readyState !== socket.OPEN) return;
    const timer = setInterval(check, RECHECK_MILLISECONDS);
    socket.once('close', () => clearInterval(timer));
  };

  const prepare = async (
    connection: Connection,
    id: string,
    { query, operationName, variables }: SubscribePayload,
  ): Promise<ExecutionArgs | readonly GraphQLError[]> => {
    const principal = await identify(connection);
    if (subscriptions.count >= MOST_SUBSCRIPTIONS)
      throw limitExceeded('The server has too many subscriptions. Try again shortly.');
    checkDocument(query);
    const document = parse(query);
    const errors = validate(schema(), document);
    if (errors.length > 0) return errors;
    if (getOperationAST(document, operationName)?.operation !== OperationTypeNode.SUBSCRIPTION)
      throw badInput('A WebSocket takes only subscriptions. Send queries and mutations by POST.');
    const contextValue = application.newContext(principal, randomUUID());
    await subscriptions.add(connection, id, contextValue);
    return { schema: schema(), document, operationName, variableValues: variables, contextValue };
  };

  const running = useServer(
    {
      onConnect: (connection) =>
        identify(connection).then(
          () => keepChecking(connection),
          (error: unknown) => {
            closeUnidentified(connection, error);
            return false;
          },
        ),
      onSubscribe: (connection, id, payload) =>
        prepare(connection, id, payload).catch((error: Error) => [asGraphQLError(error)]),
      onNext: async (connection, _id, _payload, { contextValue }, { data, errors }) => {
        // Sending waits for a client that does not read, which must not keep a connection to the database.
        await (contextValue as Context).request.refresh();
        try {
          await identify(connection);
          return { data, errors: errors && format(errors) };
        } catch (error) {
          setImmediate(() => closeUnidentified(connection, error));
          return { errors: format([error]) };
        }
      },
      onError: async (connection, id, _payload, errors) => {
        // What the source of events throws comes without a path, and would pass for a fault in the query.
        const hasBegun = subscriptions.has(connection, id);
        await subscriptions.end(connection, id);
        return format(hasBegun ? errors.map((error) => asGraphQLError(error.originalError ?? error)) : errors);
      },
      onComplete: (connection, id) => subscriptions.end(connection, id),
      onClose: (connection) => subscriptions.endAll(connection),
    },
    sockets,
  );
  return async () => {
    const cutOff = setTimeout(() => sockets.clients.forEach((client) => client.terminate()), CLOSING_MILLISECONDS);
    await running.dispose();
    clearTimeout(cutOff);
  };
}
