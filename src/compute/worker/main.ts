// Each worker thread runs this script.
import { parentPort, workerData } from 'node:worker_threads';
import { setCacheBudget } from '../../engine/byte-cache';
import { replyFor, type Reply, type TaskMessage, type WorkerMessage, type WorkerSettings } from '../threads/messages';
import { TASKS } from './tasks';
import { warmUp } from './warm-up';
import { forget } from './workspace';

/** After this long, the thread hands back the tasks that it has not begun, so that other requests get their turn. */
const TURN_MILLISECONDS = 50;

async function runTasks(tasks: readonly TaskMessage[]): Promise<Reply[]> {
  const start = performance.now();
  const replies: Reply[] = [];
  for (const { task, args } of tasks) {
    replies.push(await replyFor(() => (TASKS[task] as (...args: readonly unknown[]) => unknown)(...args)));
    if (performance.now() - start > TURN_MILLISECONDS) break;
  }
  return replies;
}

/** Takes one step at a time, so that a message that arrives meanwhile comes before the next step. */
function stepThrough(steps: Generator<void>): void {
  if (!steps.next().done) setImmediate(stepThrough, steps);
}

setCacheBudget((workerData as WorkerSettings).cacheBytes);

parentPort?.on('message', (message: WorkerMessage) => {
  if ('forget' in message) forget(message.forget);
  else if ('warmUp' in message) setImmediate(stepThrough, warmUp());
  else void runTasks(message.tasks).then((replies) => parentPort?.postMessage(replies));
});
