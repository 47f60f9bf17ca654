import type { Lease } from './drivers/driver';
import type { StoreFunction, Transaction, Work } from './transaction';

/** This error means that the client has gone or has cancelled. It is not a fault. */
export class RequestEnded extends Error {}

export interface OpenSnapshot {
  readonly lease: Lease;
  readonly transaction: Transaction;
}

export async function endReading(lease: Lease): Promise<void> {
  // A connection that has broken has no transaction left to end.
  await lease.runner.query('ROLLBACK').catch(() => undefined);
  await lease.release();
}

/**
 * A snapshot sees one state of the data for as long as it is open. It is a read transaction, begun at the first read.
 */
export class DataSnapshot {
  private opening?: Promise<OpenSnapshot>;
  private readonly pending = new Set<Promise<unknown>>();
  private isClosed = false;

  constructor(private readonly open: () => Promise<OpenSnapshot>) {}

  read<Args extends unknown[], Result>(storeFunction: StoreFunction<Args, Result>, ...args: Args): Promise<Result> {
    return this.keepOpenFor((transaction) => transaction.run(storeFunction, ...args));
  }

  /** Work that has begun is sure to finish, so other requests can safely wait for what it loads into a cache. */
  async keepOpenFor<Result>(work: Work<Result>): Promise<Result> {
    if (this.isClosed) throw new RequestEnded('The request has ended.');
    this.opening ??= this.open();
    const reading = this.opening.then(({ transaction }) => work(transaction));
    this.pending.add(reading);
    try {
      return await reading;
    } finally {
      this.pending.delete(reading);
    }
  }

  /** Reads that are under way finish first, so that none of them sees a later state. */
  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    await Promise.allSettled(this.pending);
    const opened = await this.opening?.catch(() => undefined);
    if (opened) await endReading(opened.lease);
  }
}
