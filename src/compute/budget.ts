import { setMaxListeners } from 'node:events';
import { limitExceeded } from '../engine/errors';

export interface WorkLimits {
  /** This much time may pass from a request's first computation to its last. */
  readonly seconds: number;
  /** Its computations may be estimated at this many seconds on one thread, in all. */
  readonly work: number;
  /** The lists in its answer may hold this many values. */
  readonly values: number;
}

export const DEFAULT_LIMITS: WorkLimits = { seconds: 300, work: 600, values: 3_000_000 };
export const NO_LIMITS: WorkLimits = { seconds: Infinity, work: Infinity, values: Infinity };

/** A timer cannot wait longer than this. */
const LONGEST_MILLISECONDS = 2 ** 31 - 1;

/** A budget counts what one request has used, and stops it at its limits. */
export class Budget {
  private readonly stopper = new AbortController();
  private timer?: NodeJS.Timeout;
  private work = 0;
  private values = 0;
  private readonly chargedKeys = new Set<string>();

  constructor(private readonly limits: WorkLimits) {
    setMaxListeners(0, this.stopper.signal);
  }

  /** Returns the signal that stops a computation. The first call starts the clock. */
  signal(): AbortSignal {
    const { seconds } = this.limits;
    const expire = (): void =>
      this.stop(limitExceeded(`The computation was stopped at the time limit of ${seconds} s. Ask for less at once.`));
    if (1000 * seconds < LONGEST_MILLISECONDS && !this.stopper.signal.aborted)
      this.timer ??= setTimeout(expire, 1000 * seconds).unref();
    return this.stopper.signal;
  }

  /** Ends its computations, and refuses later ones, for this reason. */
  stop(reason: Error): void {
    clearTimeout(this.timer);
    this.stopper.abort(reason);
  }

  /**
   * Call this before the work is done. What is refused is not counted, so that smaller questions still get their
   * answers. Work whose result the threads keep has a `key`, and counts only once.
   */
  chargeWork(seconds: number, key?: string): void {
    if (key !== undefined && this.chargedKeys.has(key)) return;
    if (this.work + seconds > this.limits.work) {
      throw limitExceeded(
        `The computations would take about ${Math.ceil(this.work + seconds)} s of one core, but the limit is ${this.limits.work} s. Ask for fewer scenarios, days, factors, rows or models at once.`,
      );
    }
    this.work += seconds;
    if (key !== undefined) this.chargedKeys.add(key);
  }

  /** Call this before a list is written out. Once it is over the limit, the request computes nothing more. */
  chargeValues(count: number): void {
    this.values += count;
    if (this.values <= this.limits.values) return;
    const { signal } = this.stopper;
    if (!signal.aborted)
      this.stop(limitExceeded(`The answer has over ${this.limits.values} values in its lists. Ask for it in pages.`));
    signal.throwIfAborted();
  }
}
