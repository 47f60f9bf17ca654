import type { BacktestRun } from '../../domain/backtest-run';
import { claimRun, keyOfRun, raiseHeartbeats, unfinishedRuns } from '../../store/oversight/backtests';
import type { Store } from '../../store/store';

const BEAT_MILLISECONDS = 2000;
/** A run whose heartbeat has stood still for this many looks has lost its process. Counting them needs no shared clock. */
const SILENT_LOOKS = 5;

/** This tells other processes that this one's backtests are alive, and takes over those of a process that has died. */
export class BacktestHeartbeat {
  private readonly timer: NodeJS.Timeout;
  private silence = new Map<number, { heartbeats: number; looks: number }>();
  private adopt?: (run: BacktestRun) => void;
  private round?: Promise<void>;

  constructor(
    private readonly store: Store,
    private readonly activeRuns: () => BacktestRun[],
    onBug: (error: unknown) => void,
  ) {
    const tick = (): void => {
      this.round ??= this.look()
        .catch(onBug)
        .finally(() => {
          this.round = undefined;
        });
    };
    this.timer = setInterval(tick, BEAT_MILLISECONDS).unref();
  }

  adoptOrphans(adopt: (run: BacktestRun) => void): void {
    this.adopt = adopt;
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    await this.round;
  }

  private async look(): Promise<void> {
    const { store, adopt } = this;
    const running = this.activeRuns();
    if (running.length > 0) await store.write(raiseHeartbeats, running);
    if (!adopt) return;
    const earlier = this.silence;
    this.silence = new Map();
    const unfinished = await store.autocommit.run(unfinishedRuns);
    const activeKeys = new Set(this.activeRuns().map(keyOfRun));
    for (const run of unfinished) {
      if (activeKeys.has(keyOfRun(run))) continue;
      const last = earlier.get(run.id);
      const looks = last?.heartbeats === run.heartbeats ? last.looks + 1 : 0;
      this.silence.set(run.id, { heartbeats: run.heartbeats, looks });
      if (looks >= SILENT_LOOKS && (await store.write(claimRun, run))) adopt(run);
    }
  }
}
