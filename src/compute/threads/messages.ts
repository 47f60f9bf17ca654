import { RiskError, type Refusal } from '../../engine/errors';
import type { TaskName } from '../worker/tasks';

export interface TaskMessage {
  readonly task: TaskName;
  readonly args: readonly unknown[];
}

/**
 * The main thread sends a worker thread some tasks, the ids of results that it may drop, or the call to warm up. To
 * tasks, the thread answers with the replies of as many as it has had time for.
 */
export type WorkerMessage =
  { readonly tasks: readonly TaskMessage[] } | { readonly forget: readonly string[] } | { readonly warmUp: true };

export interface WorkerSettings {
  readonly cacheBytes: number;
}

/** An error loses its class between threads, so a reply says whether it was a refusal or a bug. */
export type Reply =
  | { readonly value: unknown }
  | { readonly refusal: Refusal }
  | { readonly bug: { readonly message: string; readonly stack?: string } };

export async function replyFor(work: () => unknown): Promise<Reply> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof RiskError) return { refusal: error.toRefusal() };
    return {
      bug: error instanceof Error ? { message: error.message, stack: error.stack } : { message: String(error) },
    };
  }
}

/** Returns the reply's value, or throws its error. */
export function valueOf(reply: Reply): unknown {
  if ('value' in reply) return reply.value;
  if ('refusal' in reply) throw RiskError.from(reply.refusal);
  throw errorOf(reply.bug);
}

/** Rebuilds a bug's error, with the stack of the thread in which it arose. */
export function errorOf({ message, stack }: { readonly message: string; readonly stack?: string }): Error {
  const error = new Error(message);
  error.stack = stack;
  return error;
}
