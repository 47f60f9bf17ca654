import { EventEmitter, once } from 'node:events';
import type { WorkLimits } from '../../compute/budget';
import { RequestContext, type Resources } from '../../compute/request-context';
import { unrestricted } from '../../domain/access';
import { UNFINISHED, type BacktestResult, type BacktestRun } from '../../domain/backtest-run';
import { RiskError } from '../../engine/errors';
import { DatabaseFault } from '../../store/database/faults';
import { RequestEnded } from '../../store/database/snapshot';
import {
  cancelRun,
  createRun,
  finishRun,
  keyOfRun,
  reloadRun,
  requireRun,
  unfinishedRuns,
  updateRun,
  type BacktestRequest,
  type FinishedRun,
  type RunChange,
  type RunIdentity,
} from '../../store/oversight/backtests';
import { forecastRun } from './forecast-run';
import { BacktestHeartbeat } from './heartbeat';

/** A watcher looks this often for the progress of another process. */
const POLL_MILLISECONDS = 250;

/** A run that ends sooner than this is spared the write that says that it is running. */
const QUIET_MILLISECONDS = 50;

/** A backtest may take as much time and work as this many requests. */
const REQUESTS_A_RUN = 100;

/** This process has the run in its queue, or is working on it. */
interface ActiveRun {
  readonly run: BacktestRun;
  readonly context: RequestContext;
  readonly execution: Promise<FinishedRun | null>;
}

/** This runs stored backtests, one at a time and each on every thread. */
export class BacktestRunner {
  private readonly changes = new EventEmitter().setMaxListeners(0);
  private readonly activeRuns = new Map<string, ActiveRun>();
  private lastRun: Promise<unknown> = Promise.resolve();
  private isStopped = false;
  private readonly heartbeat: BacktestHeartbeat;
  private readonly limits: WorkLimits;

  constructor(
    private readonly resources: Resources,
    { seconds, work, values }: WorkLimits,
    private readonly onBug: (error: unknown) => void,
  ) {
    this.limits = { seconds: REQUESTS_A_RUN * seconds, work: REQUESTS_A_RUN * work, values };
    this.heartbeat = new BacktestHeartbeat(
      resources.store,
      () => [...this.activeRuns.values()].map(({ run }) => run),
      onBug,
    );
  }

  /** Starts again whatever an earlier server left unfinished. Where servers share the database, it may still be alive. */
  async resume(): Promise<void> {
    const { store, jobQueue } = this.resources;
    this.heartbeat.adoptOrphans((run) => this.enqueue(run));
    if (!jobQueue)
      for (const run of await store.read(unfinishedRuns)) if (!this.activeRuns.has(keyOfRun(run))) this.enqueue(run);
  }

  async submit(asker: RequestContext, request: BacktestRequest): Promise<BacktestRun> {
    let isNew = false;
    const run = await asker.transact((transaction) => {
      isNew = true;
      return transaction.run(createRun, request);
    });
    // A retry with an idempotency key gets the first attempt's run, which some server is running or will resume.
    if (isNew) this.enqueue(run);
    return run;
  }

  /** A run that has ended stays as it is. */
  async cancel(asker: RequestContext, id: number): Promise<BacktestRun> {
    await asker.write(cancelRun, id);
    this.changes.emit(String(id));
    const run = await this.resources.store.autocommit.run(requireRun, id);
    await this.activeRuns.get(keyOfRun(run))?.context.end();
    return run;
  }

  /** Yields the run's present state, and then each change until it ends or `signal` is aborted. */
  async *watch(id: number, signal?: AbortSignal): AsyncGenerator<BacktestRun> {
    let last: BacktestRun | undefined;
    while (!this.isStopped && !signal?.aborted) {
      const changed = once(this.changes, String(id), { signal: AbortSignal.timeout(POLL_MILLISECONDS) }).catch(
        () => undefined,
      );
      const { autocommit } = this.resources.store;
      const run: BacktestRun = await (last ? autocommit.run(reloadRun, last) : autocommit.run(requireRun, id));
      if (run.status !== last?.status || run.progress !== last.progress) yield run;
      last = run;
      if (!UNFINISHED.includes(run.status)) return;
      await changed;
    }
  }

  /** Waits for a run to end, on whichever server. If the runner is stopped first, the run is given as it then stands. */
  async ended(submitted: RunIdentity): Promise<{ run: BacktestRun; result?: BacktestResult }> {
    const finished = await this.activeRuns.get(keyOfRun(submitted))?.execution;
    if (finished) return finished;
    for await (const { status } of this.watch(submitted.id)) if (!UNFINISHED.includes(status)) break;
    return { run: await this.resources.store.autocommit.run(reloadRun, submitted) };
  }

  /** Unfinished runs stay so in the database, for the next server to resume. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await this.heartbeat.stop();
    await Promise.all([...this.activeRuns.values()].map(({ context }) => context.end()));
    await this.lastRun;
  }

  private enqueue(run: BacktestRun): void {
    const context = new RequestContext(this.resources, unrestricted('backtest'), this.limits);
    // Whichever process computes the run, and however much later, it reads the same data.
    context.readAsKnown({ revision: run.revision });
    const execution = this.lastRun
      .then(() => this.execute(run, context))
      .finally(() => {
        this.activeRuns.delete(keyOfRun(run));
        return context.end();
      });
    // A run whose end cannot be stored stays unfinished, for a server to take over. Whoever waits for it gets the error.
    this.activeRuns.set(keyOfRun(run), { run, context, execution });
    this.lastRun = execution.catch(this.onBug);
  }

  private async update(run: RunIdentity, change: RunChange): Promise<boolean> {
    const wasUnfinished = await this.resources.store.write(updateRun, run, change);
    this.changes.emit(String(run.id));
    return wasUnfinished;
  }

  /** Another process may have cancelled the run. */
  private async noteProgress(run: RunIdentity, progress: number, context: RequestContext): Promise<void> {
    if (!(await this.update(run, { status: 'RUNNING', progress }))) await context.end();
  }

  private async execute(run: BacktestRun, context: RequestContext): Promise<FinishedRun | null> {
    if (this.isStopped) return null;
    const onProgress = (share: number): Promise<void> => this.noteProgress(run, share, context);
    const announcement = setTimeout(() => void onProgress(0).catch(this.onBug), QUIET_MILLISECONDS);
    try {
      const { tables, warnings } = await forecastRun(run, context, onProgress).finally(() =>
        clearTimeout(announcement),
      );
      const finished = await this.resources.store.write(finishRun, run, tables, warnings);
      this.changes.emit(String(run.id));
      return finished;
    } catch (error) {
      if (error instanceof RequestEnded) return null;
      if (!(error instanceof RiskError)) this.onBug(error);
      const isExplained = error instanceof RiskError || error instanceof DatabaseFault;
      const message = isExplained ? error.message : 'An internal error occurred. It is in the server log.';
      await this.update(run, { status: 'FAILED', error: message });
      return null;
    }
  }
}
