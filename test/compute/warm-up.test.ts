import { capacityFor } from '../../src/compute/capacity';
import { packPositions } from '../../src/compute/data/shared-data';
import { packMarket } from '../../src/compute/data/shared-market';
import type { RiskSpec } from '../../src/compute/specs';
import { WorkerPool } from '../../src/compute/threads/pool';
import { riskSummary } from '../../src/compute/worker/tasks/risk';
import { warmUp } from '../../src/compute/worker/warm-up';
import { parseDay } from '../../src/engine/market/time/days';
import { chosenTerms } from '../../src/engine/pricing/terms';

const DAYS = Int32Array.from({ length: 300 }, (_, i) => 7 * Math.floor(i / 5) + (i % 5) + parseDay('2020-01-06'));

/** The stock has the code of one of the warm-up's own, so a cache that confused the two would show. */
function riskSpec(): RiskSpec {
  const stock = {
    code: 'S0',
    kind: 'PRICE',
    currency: 'USD',
    baseCurrency: null,
    shockType: 'RELATIVE',
    proxy: null,
  } as const;
  const series = { days: DAYS, values: Float64Array.from(DAYS, (day) => 100 + Math.sin(day * day)) };
  const market = packMarket('one stock', [{ ...stock, ...series }], {});
  const terms = chosenTerms({ asset: { price: 'S0' } });
  const positions = packPositions([
    { id: 0, key: 'P0', instrumentCode: null, terms, quantity: 5, amount: null, tags: [] },
  ]);
  const desks = [
    { path: ['BOOK'], currency: 'USD', sets: [{ since: DAYS[0], firstRevision: 0, positions }], tradeBlocks: [] },
  ];
  const book = { currency: 'USD', market: [market], desks, from: DAYS[0], tags: [], trades: [] };
  return {
    id: 'risk',
    type: 'model',
    analysis: { id: 'analysis', book },
    model: null,
    confidence: 0.99,
    horizonDays: 1,
    timeDecay: false,
  };
}

test('the warm-up runs to its end, and a thread then gives the digits of one that had none', async () => {
  const coldPool = new WorkerPool(capacityFor({ threads: 1 }));
  const cold = await coldPool.run('riskSummary', [riskSpec()]).finally(() => coldPool.close());
  expect([...warmUp()].length).toBeGreaterThan(0);
  expect(cold.valueAtRisk).toBeGreaterThan(0);
  expect(riskSummary(riskSpec())).toEqual(cold);
});
