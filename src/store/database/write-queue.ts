import type { DataSource, QueryRunner } from 'typeorm';
import { explained, type Driver } from './drivers/driver';
import { DatabaseFault, unavailable } from './faults';

/** A write waits at most this long for other processes to give up their turn. */
const LONGEST_WAIT_SECONDS = 120;
/** This shorter wait lets a process stop in time. */
const STOPPING_WAIT_SECONDS = 5;

/** A process's writes wait here for each other, and then for those of other processes. */
export class WriteQueue {
  private last: Promise<unknown> = Promise.resolve();
  private waitSeconds: number;
  /** Other processes have had the turn to write ever since this instant. */
  private lockedSince: number | null = null;

  constructor(
    private readonly driver: Driver,
    private readonly writer: DataSource,
    private readonly tables: readonly string[] = [],
    timeLimit: number = Infinity,
  ) {
    this.waitSeconds = Math.min(timeLimit, LONGEST_WAIT_SECONDS);
  }

  /** Stores all of the work or none of it, after every earlier write. A dry run is rolled back at its end. */
  run<Result>(work: (runner: QueryRunner) => Promise<Result>, dryRun: boolean = false): Promise<Result> {
    const queuedAt = performance.now();
    const result = this.last.then(() => this.runTransaction(work, dryRun, queuedAt));
    this.last = result.catch(() => undefined);
    return result;
  }

  shortenWaits(): void {
    this.waitSeconds = Math.min(this.waitSeconds, STOPPING_WAIT_SECONDS);
  }

  async drained(): Promise<void> {
    await this.last;
  }

  private async runTransaction<Result>(
    work: (runner: QueryRunner) => Promise<Result>,
    dryRun: boolean,
    queuedAt: number,
  ): Promise<Result> {
    const runner = this.driver.runner(this.writer);
    let isCommitting = false;
    try {
      await this.takeTurn(runner, queuedAt);
      const result = await work(runner);
      isCommitting = !dryRun;
      await runner.query(dryRun ? 'ROLLBACK' : 'COMMIT');
      return result;
    } catch (error) {
      // After some failures, such as a full disk, the database has rolled back by itself.
      await runner.query('ROLLBACK').catch(() => undefined);
      const fault = explained(this.driver, error);
      const isInDoubt = isCommitting && fault instanceof DatabaseFault && fault.code === 'UNAVAILABLE';
      throw isInDoubt ? new DatabaseFault(fault.code, `This write may or may not be stored. ${fault.message}`) : fault;
    } finally {
      await runner.release();
    }
  }

  /** The time behind this process's own writes does not count, as those are making progress. */
  private async takeTurn(runner: QueryRunner, queuedAt: number): Promise<void> {
    for (;;) {
      const now = performance.now();
      if (now - Math.max(queuedAt, this.lockedSince ?? now) >= 1000 * this.waitSeconds)
        throw unavailable(
          `has been locked by another process's write for ${this.waitSeconds} s, so nothing was stored`,
        );
      if (await this.driver.tryBeginWriting(runner, this.tables)) break;
      this.lockedSince ??= now;
    }
    this.lockedSince = null;
  }
}
