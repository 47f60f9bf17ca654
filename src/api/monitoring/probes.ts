// A supervisor restarts a server that fails /health. A load balancer sends no requests to one that fails /ready.
import { setTimeout as sleep } from 'node:timers/promises';
import type { RequestHandler } from 'express';
import { DatabaseFault, unavailable } from '../../store/database/faults';
import type { Store } from '../../store/store';

/** A probe usually gives up after a few seconds, and should get its answer first. */
const CHECK_MILLISECONDS = 2000;

/** Restarting the server would not cure its database, so this does not look at that. */
export const health: RequestHandler = (_, response) => {
  response.json({ status: 'ok' });
};

export class Readiness {
  private isStopping = false;
  /** Probes share a check that is under way, so that they do not pile up on a database that does not answer. */
  private check?: Promise<string | null>;

  constructor(private readonly store: Store) {}

  noteShutdown(): void {
    this.isStopping = true;
  }

  readonly handler: RequestHandler = async (_, response) => {
    const reason = this.isStopping ? 'The server is stopping.' : await this.databaseFault();
    if (reason === null) response.json({ status: 'ready' });
    else response.status(503).json({ status: 'unavailable', reason });
  };

  private databaseFault(): Promise<string | null> {
    this.check ??= this.store
      .checkReadable()
      .then(
        () => null,
        (error: unknown) => (error instanceof DatabaseFault ? error.message : 'The database cannot be read.'),
      )
      .finally(() => {
        this.check = undefined;
      });
    return Promise.race([
      this.check,
      sleep(CHECK_MILLISECONDS, unavailable('does not answer').message, { ref: false }),
    ]);
  }
}
