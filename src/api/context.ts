import type { RequestData } from '../compute/data/request-data';
import type { RequestContext } from '../compute/request-context';
import { getOrAdd } from '../engine/memo';
import type { BacktestRunner } from '../services/backtests/runner';
import type { RevisionWatcher } from '../services/record/revision-watcher';
import { Loaders } from './loaders';

const loadersByData = new WeakMap<RequestData, Loaders>();

/** The resolvers of one request share its context. */
export class Context {
  constructor(
    readonly request: RequestContext,
    readonly backtests: BacktestRunner,
    readonly revisions: RevisionWatcher,
  ) {}

  /** Loaders remember what they have read, so each state of the data has its own. */
  get loaders(): Loaders {
    return getOrAdd(loadersByData, this.request.data, () => new Loaders(this.request));
  }
}
