import type { Server } from 'node:http';
import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { ApolloServerPluginDrainHttpServer } from '@apollo/server/plugin/drainHttpServer';
import { ApolloServerPluginLandingPageLocalDefault } from '@apollo/server/plugin/landingPage/default';
import { expressMiddleware } from '@as-integrations/express5';
import type { Request, RequestHandler, Response } from 'express';
import { GraphQLError, OperationTypeNode, type GraphQLSchema } from 'graphql';
import { badInput, unauthenticated } from '../../engine/errors';
import type { Gate } from '../access/gate';
import type { Application } from '../application';
import type { Context } from '../context';
import { clientError, needsLogging, type BugReporter } from '../errors';
import { BodyBudget } from '../limits/bodies';
import { checkDocument } from '../limits/document';
import type { HttpContext } from './http-context';
import type { Idempotency } from './idempotency';
import { factsOf } from '../monitoring/monitor';

/** One fault can repeat in every row of a list. */
const MOST_ERRORS = 1000;

interface GraphqlParts {
  readonly application: Application;
  readonly schema: GraphQLSchema;
  readonly gate: Gate;
  readonly server: Server;
  readonly idempotency: Idempotency;
}

/** Ends the request in the background, which gives back its connection to the database. */
function endRequest({ request }: Context, onBug: BugReporter): void {
  request.end().catch(onBug);
}

/** Returns a plugin that reports bugs, records the facts of each request for the log, and ends the request. */
function reporting({ onBug }: Application): ApolloServerPlugin<HttpContext> {
  return {
    requestDidStart: () =>
      Promise.resolve({
        willSendResponse({ contextValue, operationName, errors = [], response: { body } }) {
          const { facts } = contextValue;
          // A client that is slow to read its answer must not keep a connection to the database. The request ends on
          // the next turn of the event loop, so that a quick client gets its answer first.
          setImmediate(() => endRequest(contextValue, onBug));
          facts.operation = operationName?.slice(0, 100);
          for (const error of errors.slice(0, MOST_ERRORS))
            if (needsLogging(error)) onBug(error.originalError ?? error, facts.id);
          if (body.kind === 'single' && body.singleResult.errors) {
            body.singleResult.errors = body.singleResult.errors.slice(0, MOST_ERRORS);
            for (const { extensions } of body.singleResult.errors) facts.errors.add(String(extensions?.code));
          }
          return Promise.resolve();
        },
      }),
  };
}

/** Apollo would run a subscription as if it were a query, and fail for want of an event. */
const refuseSubscriptions: ApolloServerPlugin<HttpContext> = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation({ operation }) {
        if (operation?.operation !== OperationTypeNode.SUBSCRIPTION) return Promise.resolve();
        const originalError = badInput('A subscription needs a WebSocket. Connect to this address with graphql-ws.');
        throw new GraphQLError(originalError.message, { originalError, extensions: { http: { status: 400 } } });
      },
    }),
};

/** The Sandbox's page holds no data, and a browser cannot send a credential for it. */
const wantsSandbox = (request: Request): boolean =>
  request.method === 'GET' && !request.url.includes('?') && /^text\/html/.test(request.get('accept') ?? '');

/** Returns the text of each query in a request, whether it came in the body or in the address. */
function queriesIn(request: Request): string[] {
  if (request.method !== 'POST') return new URL(request.url, 'http://host').searchParams.getAll('query');
  const { query } = request.body as { query?: unknown };
  return typeof query === 'string' ? [query] : [];
}

const checkQuerySize: RequestHandler = (request, _, next) => {
  // Express leaves the body undefined where there is no JSON, and Apollo would take that for a fault of the server.
  request.body ??= {};
  for (const query of queriesIn(request)) checkDocument(query);
  next();
};

/** Returns the handlers of /graphql, and a function that stops them. They check the credential before the body. */
export async function graphqlRoute({
  application,
  schema,
  gate,
  server,
  idempotency,
}: GraphqlParts): Promise<{ handlers: RequestHandler[]; stop: () => Promise<void> }> {
  const sandbox = ApolloServerPluginLandingPageLocalDefault({ embed: { runTelemetry: false } });
  const apollo = new ApolloServer<HttpContext>({
    schema,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    formatError: (_, error) => clientError(error),
    plugins: [
      sandbox,
      ApolloServerPluginDrainHttpServer({ httpServer: server }),
      reporting(application),
      refuseSubscriptions,
      idempotency.plugin,
      // Cache control and a subgraph's tracing would wrap every field. The two reporting plugins would send data out
      // if a key happened to be set.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
    ],
  });
  await apollo.start();
  const identify: RequestHandler = async (request, response, next) => {
    if (!wantsSandbox(request)) factsOf(response).principal = await gate.identify(request.get('authorization'));
    next();
  };

  const context = ({ res }: { res: Response }): Promise<HttpContext> => {
    const facts = factsOf(res);
    if (!facts.principal) throw unauthenticated('This request needs a credential.');
    const httpContext = Object.assign(application.newContext(facts.principal, facts.id), { facts });
    const end = (): void => {
      if (!idempotency.isAttempt(httpContext)) endRequest(httpContext, application.onBug);
    };
    if (res.closed) end();
    else res.once('close', end);
    return Promise.resolve(httpContext);
  };
  return {
    handlers: [identify, ...new BodyBudget().handlers(), checkQuerySize, expressMiddleware(apollo, { context })],
    stop: () => apollo.stop(),
  };
}
