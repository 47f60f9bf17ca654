// A mutation with an Idempotency-Key header is carried out once, however often it is sent.
import { HeaderMap, type ApolloServerPlugin, type GraphQLRequestContext, type GraphQLResponse } from '@apollo/server';
import { OperationTypeNode, type FormattedExecutionResult } from 'graphql';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { covers } from '../../domain/roles';
import { badInput, conflict, RiskError } from '../../engine/errors';
import {
  claimKey,
  HOLD_MILLISECONDS,
  KEY_HOURS,
  recordAnswer,
  releaseHold,
  renewHold,
  type Claim,
  type Hold,
  type RecordedWrites,
} from '../../store/access/idempotency-keys';
import { WriteJournal } from '../../store/access/write-journal';
import type { Application } from '../application';
import { clientError, statusOf } from '../errors';
import type { HttpContext } from './http-context';
import { keyedRequest } from './idempotency-key';

const RENEWAL_MILLISECONDS = HOLD_MILLISECONDS / 4;
/** These errors may not happen again, so an answer that has one is not kept, and a retry takes up the work. */
const PASSING_ERRORS = ['INTERNAL_SERVER_ERROR', 'LIMIT_EXCEEDED', 'UNAVAILABLE', 'STORAGE_FAILED'];

interface Answer {
  readonly status: number;
  readonly result: FormattedExecutionResult;
}

interface Attempt {
  readonly hold: Hold;
  readonly renewal: NodeJS.Timeout;
  readonly ended: Promise<void>;
  markEnded(): void;
}

function responseOf({ status, result }: Answer, ...headers: [string, string][]): GraphQLResponse {
  return { http: { status, headers: new HeaderMap(headers) }, body: { kind: 'single', singleResult: result } };
}

const refusal = (status: number, error: unknown): Answer => ({ status, result: { errors: [clientError(error)] } });

/** Returns the response to a request that is not to be carried out. The statuses are those of the draft. */
async function responseTo(claim: Exclude<Claim, { outcome: 'held' }>): Promise<GraphQLResponse> {
  if (claim.outcome === 'answered') {
    const json = await promisify(gunzip)(claim.answer);
    return responseOf(JSON.parse(json.toString()) as Answer, ['idempotent-replayed', 'true']);
  }
  if (claim.outcome === 'in progress') {
    const message = 'A request with this Idempotency-Key is still under way. Send it again shortly for its answer.';
    return responseOf(refusal(409, conflict(message)), ['retry-after', '1']);
  }
  const message = `This Idempotency-Key was used in the last ${KEY_HOURS} hours for another request, or with other rights. Give each request a key of its own.`;
  return responseOf(refusal(422, badInput(message)));
}

/** This keeps track of the attempts that one server is making under idempotency keys. */
export class Idempotency {
  private readonly attempts = new Map<HttpContext, Attempt>();
  private isShuttingDown = false;

  constructor(private readonly application: Application) {}

  readonly plugin: ApolloServerPlugin<HttpContext> = {
    requestDidStart: ({ request }) => {
      const header = request.http?.headers.get('idempotency-key');
      if (header === undefined) return Promise.resolve();
      return Promise.resolve({
        responseForOperation: (context) => this.begin(header, context),
        willSendResponse: (context) => this.finish(context),
      });
    },
  };

  /** An attempt goes on after its client has given up, because the retry will want its answer. */
  isAttempt(context: HttpContext): boolean {
    return this.attempts.has(context);
  }

  noteShutdown(): void {
    this.isShuttingDown = true;
  }

  /** Stops the attempts that are left once all clients have gone, and waits until they have released their keys. */
  async endAttempts(): Promise<void> {
    await Promise.all(
      [...this.attempts].map(async ([{ request }, { ended }]) => {
        await request.end();
        await ended;
      }),
    );
  }

  /** Returns null if the request is to be carried out. */
  private async begin(header: string, context: GraphQLRequestContext<HttpContext>): Promise<GraphQLResponse | null> {
    const { contextValue, operation, request } = context;
    const { principal } = contextValue.request;
    // What cannot write is safe to repeat without a key.
    if (operation?.operation !== OperationTypeNode.MUTATION || !covers(principal.role, 'feed')) return null;
    try {
      const claim = await this.application.resources.store.write(claimKey, keyedRequest(header, request, principal));
      if (claim.outcome !== 'held') return await responseTo(claim);
      this.startAttempt(contextValue, claim.hold, claim.writes);
      return null;
    } catch (error) {
      if (error instanceof RiskError) return responseOf(refusal(400, error));
      this.application.onBug(error, contextValue.facts.id);
      return responseOf(refusal(statusOf(clientError(error)), error));
    }
  }

  private startAttempt(context: HttpContext, hold: Hold, writes: RecordedWrites): void {
    const { resources, onBug } = this.application;
    const renewal = setInterval(() => {
      resources.store.write(renewHold, hold).catch(onBug);
    }, RENEWAL_MILLISECONDS);
    let markEnded = (): void => undefined;
    const ended = new Promise<void>((resolve) => {
      markEnded = resolve;
    });
    context.request.useJournal(new WriteJournal(hold, writes));
    this.attempts.set(context, { hold, renewal, ended, markEnded });
  }

  /** The answer is stored before it is sent. If it cannot be, the journal still keeps a retry from writing again. */
  private async finish({ contextValue, response }: GraphQLRequestContext<HttpContext>): Promise<void> {
    const attempt = this.attempts.get(contextValue);
    if (!attempt) return;
    clearInterval(attempt.renewal);
    const { store } = this.application.resources;
    try {
      const answer = this.answerToKeep(response);
      if (answer) await store.write(recordAnswer, attempt.hold, await promisify(gzip)(JSON.stringify(answer)));
      else await store.write(releaseHold, attempt.hold);
    } catch (error) {
      this.application.onBug(error, contextValue.facts.id);
    } finally {
      this.attempts.delete(contextValue);
      attempt.markEnded();
    }
  }

  private answerToKeep({ http, body }: Partial<GraphQLResponse>): Answer | null {
    // A shutdown cuts short the wait for a backtest. A retry then gets a whole answer by way of the journal.
    if (body?.kind !== 'single' || this.isShuttingDown) return null;
    const codes = body.singleResult.errors?.map(({ extensions }) => String(extensions?.code)) ?? [];
    if (codes.some((code) => PASSING_ERRORS.includes(code))) return null;
    return { status: http?.status ?? 200, result: body.singleResult };
  }
}
