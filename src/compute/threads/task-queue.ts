import { limitExceeded } from '../../engine/errors';
import { getOrAdd } from '../../engine/memo';
import type { TaskMessage } from './messages';
import type { Thread } from './thread';

/** Tasks that share one of these go to the thread that already holds what they work on, if it is free soon. */
export class Affinity {
  thread?: Thread;
}

export interface Job {
  readonly message: TaskMessage;
  readonly affinity: Affinity;
  /** A request is known by its signal. */
  readonly signal: AbortSignal;
  /** The task is expected to keep a thread for a long time, or has been found to. */
  isLong: boolean;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

export const MOST_TASKS_A_REQUEST = 250_000;
/** A field in a long list makes a small task for each row, and sending those one by one would cost more than they do. */
const MOST_TASKS_A_BATCH = 256;

interface RequestQueue {
  count: number;
  readonly jobsByAffinity: Map<Affinity, Job[]>;
}

/** Requests take turns here, so that one with thousands of tasks does not hold up the others. */
export class TaskQueue {
  private readonly queues = new Map<AbortSignal, RequestQueue>();
  /** This has the turn in which each request last started a task. */
  private readonly turns = new WeakMap<AbortSignal, number>();
  private lastTurn = 0;

  get count(): number {
    return [...this.queues.values()].reduce((total, { count }) => total + count, 0);
  }

  get isEmpty(): boolean {
    return this.queues.size === 0;
  }

  add(job: Job): void {
    if ((this.queues.get(job.signal)?.count ?? 0) >= MOST_TASKS_A_REQUEST)
      throw limitExceeded(`The request has over ${MOST_TASKS_A_REQUEST} computations waiting. Ask for it in pages.`);
    this.makeRoomFor(job, 1).push(job);
  }

  /** Returns the unfinished jobs of one batch to the front of their line. */
  putBack(jobs: readonly Job[]): void {
    if (jobs.length > 0) this.makeRoomFor(jobs[0], jobs.length).unshift(...jobs);
  }

  /** Returns the job whose turn it is, among those that are first of their affinity and that both tests accept. */
  peek(mayStart: (job: Job) => boolean, mayServe: (request: AbortSignal) => boolean = () => true): Job | undefined {
    let chosen: Job | undefined;
    let earliestTurn = Infinity;
    for (const [signal, { jobsByAffinity }] of this.queues) {
      const turn = this.turns.get(signal) ?? 0;
      if (turn >= earliestTurn || !mayServe(signal)) continue;
      for (const [job] of jobsByAffinity.values()) {
        if (!mayStart(job)) continue;
        chosen = job;
        earliestTurn = turn;
        break;
      }
    }
    return chosen;
  }

  /** Takes out a job that `peek` gave, and the short ones of its affinity that follow it. */
  takeBatch({ signal, affinity }: Job): Job[] {
    const queue = this.queueOf(signal);
    const jobs = queue.jobsByAffinity.get(affinity) ?? [];
    const firstLong = jobs.slice(0, MOST_TASKS_A_BATCH).findIndex(({ isLong }) => isLong);
    const batch = jobs.splice(0, firstLong < 0 ? MOST_TASKS_A_BATCH : Math.max(firstLong, 1));
    queue.count -= batch.length;
    if (jobs.length === 0) queue.jobsByAffinity.delete(affinity);
    if (queue.count === 0) this.queues.delete(signal);
    this.lastTurn++;
    this.turns.set(signal, this.lastTurn);
    return batch;
  }

  /** Takes out all the jobs of one request, or of every request. */
  takeAll(signal?: AbortSignal): Job[] {
    return (signal ? [signal] : [...this.queues.keys()]).flatMap((request) => {
      const jobs = [...(this.queues.get(request)?.jobsByAffinity.values() ?? [])].flat();
      this.queues.delete(request);
      return jobs;
    });
  }

  private queueOf(signal: AbortSignal): RequestQueue {
    return getOrAdd(this.queues, signal, () => ({ count: 0, jobsByAffinity: new Map() }));
  }

  /** Counts more jobs like this one, and returns the line that they are to join. */
  private makeRoomFor({ signal, affinity }: Job, count: number): Job[] {
    const queue = this.queueOf(signal);
    queue.count += count;
    return getOrAdd(queue.jobsByAffinity, affinity, (): Job[] => []);
  }
}
