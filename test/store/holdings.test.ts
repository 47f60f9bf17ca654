import fc from 'fast-check';
import { HoldingSet } from '../../src/domain/portfolio';
import { inForceOn, LATEST } from '../../src/engine/portfolio/holdings-history';
import { holdingSetsBetween, loadPositions, setPositions } from '../../src/store/books/holdings';
import { findInstrument, saveInstruments } from '../../src/store/books/instruments';
import { savePortfolio } from '../../src/store/books/portfolios';
import { rowsBy } from '../../src/store/database/sql';
import { saveFactors } from '../../src/store/market/risk-factors';
import { Store } from '../../src/store/store';
import { atCleanUp, cleanUp, runSql, temporaryDatabase } from '../support/server';

afterEach(cleanUp);

test('the query for holding sets never leaves out the one that is in force', async () => {
  const store = await Store.open(temporaryDatabase());
  atCleanUp(() => store.close());
  const datesByPortfolio = { undatedFirst: [null, 10, 11, 20], datedOnly: [5, 15], empty: [] };
  const ids: number[] = [];
  for (const [code, dates] of Object.entries(datesByPortfolio)) {
    ids.push((await store.write(savePortfolio, { code, currency: 'USD' })).id);
    for (const date of dates) await store.write(setPositions, code, [], date);
  }
  const allSets = await store.read(rowsBy(HoldingSet, 'portfolioId'), ids);
  for (const sets of allSets) sets.sort((a, b) => a.since - b.since);
  const days = fc.tuple(fc.nat(25), fc.nat(25), fc.nat(25)).map((three) => three.sort((a, b) => a - b));
  const property = fc.asyncProperty(days, async ([from, day, to]) => {
    const narrowed = await store.read(holdingSetsBetween, ids, from, to);
    expect(narrowed.map((sets) => inForceOn(sets, day)?.id)).toEqual(allSets.map((sets) => inForceOn(sets, day)?.id));
  });
  await fc.assert(property, { seed: 1 });
});

test("a stored position carries its instrument's code, and terms that were stored without a default get it", async () => {
  const store = await Store.open(temporaryDatabase());
  atCleanUp(() => store.close());
  await store.write(saveFactors, [{ code: 'OIL', kind: 'PRICE', currency: 'USD' }]);
  await store.write(saveInstruments, [{ code: 'CL', terms: { future: { price: 'OIL', multiplier: 1000 } } }]);
  const { id } = await store.write(savePortfolio, { code: 'book', currency: 'USD' });
  await store.write(
    setPositions,
    'book',
    [
      { instrument: 'CL', quantity: 1 },
      { instrument: 'OIL', quantity: 1 },
    ],
    null,
  );
  await runSql(store, `UPDATE "instrument" SET "terms" = '{"kind":"Future","price":"OIL"}' WHERE "code" = 'CL'`);
  const [[set]] = await store.read(holdingSetsBetween, [id], LATEST, LATEST);
  const future = { kind: 'Future', price: 'OIL', multiplier: 1 };
  expect(await store.read(loadPositions, set)).toMatchObject([
    { instrumentCode: 'CL', terms: future },
    { instrumentCode: 'Asset:OIL' },
  ]);
  expect((await store.read(findInstrument, 'CL', LATEST))?.terms).toEqual(future);
});
