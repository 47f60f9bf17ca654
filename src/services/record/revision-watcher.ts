import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { RequestContext } from '../../compute/request-context';
import type { Revision } from '../../domain/revision';
import { visibleIds } from '../../store/books/hierarchy';
import { lastRevision, stillExists } from '../../store/record/revisions';
import { lastVisibleRevision } from '../../store/record/visible-entries';
import type { Store } from '../../store/store';

const POLL_MILLISECONDS = 200;

/** This is what a credential saw when it last looked. */
interface View {
  readonly revision: Revision;
  readonly portfolioIds: readonly number[] | null;
}

async function viewOf(context: RequestContext): Promise<View> {
  return { revision: await context.data.revision(), portfolioIds: await context.read(visibleIds) };
}

/** Returns the revision to announce, or null if nothing that the credential may see has changed. */
async function news(context: RequestContext, earlier: View, { revision, portfolioIds }: View): Promise<number | null> {
  const wasRestored = !(await context.read(stillExists, earlier.revision));
  // A portfolio that has left the credential's reach takes the entry about its move along.
  if (wasRestored || !isDeepStrictEqual(portfolioIds, earlier.portfolioIds)) return revision.id;
  return context.read(lastVisibleRevision, earlier.revision.id, revision.id);
}

/** This follows the revisions by asking the database, and so notices the writes of every process. */
export class RevisionWatcher {
  private look?: Promise<Revision>;

  constructor(private readonly store: Store) {}

  /** Yields the present revision, and then each later one in which the request's credential may see a change. */
  async *watch(context: RequestContext, signal: AbortSignal): AsyncGenerator<number> {
    let view = await viewOf(context);
    await context.refresh();
    yield view.revision.id;
    while (!signal.aborted) {
      const latest = await this.nextLook();
      if (signal.aborted || isDeepStrictEqual(latest, view.revision)) continue;
      const earlier = view;
      view = await viewOf(context);
      const revision = await news(context, earlier, view);
      await context.refresh();
      if (revision !== null) yield revision;
    }
  }

  /** All who are watching share one statement. */
  private nextLook(): Promise<Revision> {
    this.look ??= sleep(POLL_MILLISECONDS)
      .then(() => this.store.autocommit.run(lastRevision))
      .finally(() => {
        this.look = undefined;
      });
    return this.look;
  }
}
