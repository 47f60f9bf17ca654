import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { below } from '../engine/bad-rows';
import { badInput, RiskError, shortened, type Refusal } from '../engine/errors';
import { DatabaseFault } from '../store/database/faults';
import { RequestEnded } from '../store/database/snapshot';

export type BugReporter = (error: unknown, requestId?: string) => void;

/** GraphQL repeats a variable that it refuses, which can be a whole file. */
const LONGEST_MESSAGE = 6000;
/** A message that is too long keeps this many characters at each end. */
const KEPT_AT_EACH_END = 500;

const cut = (message: string): string => shortened(message, LONGEST_MESSAGE, KEPT_AT_EACH_END);

type ClientMessage = Omit<Refusal, 'code'> & { readonly code: string };

const MASKED: ClientMessage = {
  code: 'INTERNAL_SERVER_ERROR',
  message: 'An internal error occurred. It is in the server log.',
};

const STATUS_BY_CODE: Partial<Record<string, number>> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  INTERNAL_SERVER_ERROR: 500,
  STORAGE_FAILED: 500,
  UNAVAILABLE: 503,
};

export const causeOf = (error: unknown): unknown =>
  error instanceof GraphQLError ? (error.originalError ?? error) : error;

/** Returns what the client is to be told, or null if the error is not meant for the client. */
function refusalIn(error: unknown): ClientMessage | null {
  const cause = causeOf(error);
  if (cause instanceof RiskError || cause instanceof DatabaseFault) return cause;
  // An error without a path arose before execution: in the syntax, the validation or the variables.
  if (error instanceof GraphQLError && !error.path) return { code: 'BAD_USER_INPUT', message: error.message };
  // GraphQL itself refuses an argument during execution, such as a variable that is null where none may be.
  const isArgument = cause instanceof GraphQLError && cause.message.startsWith('Argument "');
  return isArgument ? { code: 'BAD_USER_INPUT', message: cause.message } : null;
}

/** The operator must hear of a bug, and of a fault of the database. */
export function needsLogging(error: unknown): boolean {
  const cause = causeOf(error);
  return cause instanceof DatabaseFault || (refusalIn(error) === null && !(cause instanceof RequestEnded));
}

/** Returns the HTTP status of a request that fails as a whole. */
export function statusOf({ extensions }: GraphQLFormattedError): number {
  return STATUS_BY_CODE[String(extensions?.code)] ?? 400;
}

/** A refusal keeps its code, message, argument and problems. Any other error is masked. */
export function clientError(error: unknown): GraphQLFormattedError {
  const { locations, path } = error instanceof GraphQLError ? error : ({} as Partial<GraphQLError>);
  const { code, message, argument, problems = [], moreProblems } = refusalIn(error) ?? MASKED;
  const extensions: Record<string, unknown> = { code, argument };
  if (problems.length > 0)
    extensions.problems = problems.map((problem) => ({ ...problem, message: cut(problem.message) }));
  if (moreProblems) extensions.moreProblems = moreProblems;
  // A message about several rows has a part of bounded length for each, and a cut would drop some of them.
  return { message: problems.length > 1 ? message : cut(message), locations, path, extensions };
}

/** A mutation that takes one `input` hands on only its content, so the paths of its problems lack that first step. */
export async function withinInput<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw below(['input'], error);
  }
}

/** Returns what a program in this process is to catch: the first error, with its path if it is a refusal. */
export function thrownFor(errors: readonly GraphQLError[]): unknown {
  const [first] = errors;
  const cause = causeOf(first);
  if (needsLogging(first) || cause instanceof RequestEnded) return cause;
  // Errors without a path are about the variables, and each names one bad value.
  const messages = (first.path ? [first] : errors).map((error) => clientError(error).message);
  const refusal = cause instanceof RiskError ? cause.with({}) : badInput(messages.join('\n'));
  refusal.path = first.path;
  return refusal;
}
