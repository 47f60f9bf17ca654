import { setTimeout as sleep } from 'node:timers/promises';
import { capacityFor } from '../../src/compute/capacity';
import { packPositions } from '../../src/compute/data/shared-data';
import { packMarket } from '../../src/compute/data/shared-market';
import type { BookSpec, RiskSpec } from '../../src/compute/specs';
import { WorkerPool } from '../../src/compute/threads/pool';
import type { Day } from '../../src/engine/market/time/days';
import { bonds, CURVE, DAYS, FACTORS, stocks } from './books';

/** A thread has started, and finished any warm-up, after this long. */
const IDLE_MILLISECONDS = 3000;
const REQUESTS = 5;

/** Given P&L needs no book, so this starts a thread without running the code that is timed. */
const STARTER: RiskSpec = {
  id: 'start',
  type: 'vectors',
  vectors: [{ key: 'A', pnl: [1, -1] }],
  confidence: 0.5,
  quantile: 'CONSERVATIVE',
};

function mixedBook(): BookSpec {
  const market = packMarket('simulated', FACTORS, { curves: [CURVE] });
  const sets = [{ since: DAYS[0], firstRevision: 0, positions: packPositions([...stocks(2000), ...bonds(2000)]) }];
  const desks = [{ path: ['BOOK'], currency: 'USD', sets, tradeBlocks: [] }];
  return { currency: 'USD', market: [market], desks, from: DAYS[0], tags: [], trades: [] };
}

/** Returns the milliseconds that a new thread takes for its first few VaRs. */
export async function timeFirstRequests(withWarmUp: boolean): Promise<number> {
  const book = mixedBook();
  const pool = new WorkerPool(capacityFor({ threads: 1 }));
  const measure = (asOf: Day): Promise<unknown> => {
    const spec: RiskSpec = {
      id: `risk ${asOf}`,
      type: 'model',
      analysis: { id: `analysis ${asOf}`, book, asOf },
      model: null,
      confidence: 0.99,
      horizonDays: 1,
      timeDecay: false,
    };
    return pool.run('riskSummary', [spec]);
  };
  try {
    if (withWarmUp) pool.warmUp();
    await pool.run('riskSummary', [STARTER]);
    await sleep(IDLE_MILLISECONDS);
    const start = performance.now();
    for (const asOf of DAYS.subarray(-REQUESTS)) await measure(asOf);
    return performance.now() - start;
  } finally {
    await pool.close();
  }
}
