import type { TaskOptions } from './threads/pool';
import type { TaskArguments, TaskName, TaskResult } from './worker/tasks';

/** Hints help the pool to choose a thread. */
export type TaskHints = Pick<TaskOptions, 'affinity' | 'seconds'>;

/** An executor runs the pieces of one job, on this process's threads or on those of worker processes. */
export interface Executor {
  readonly threads: number;
  /** A piece should take about this long: long enough to be worth sending, and short enough to even out the load. */
  readonly pieceSeconds: number;
  run<Name extends TaskName>(task: Name, args: TaskArguments<Name>, hints?: TaskHints): Promise<TaskResult<Name>>;
}

/** Awaits all the pieces. If several fail, it throws the error of the earliest piece, so that the refusal never varies. */
export async function inOrder<T>(pieces: readonly Promise<T>[]): Promise<T[]> {
  for (const piece of pieces) piece.catch(() => undefined);
  const results: T[] = [];
  for (const piece of pieces) results.push(await piece);
  return results;
}
