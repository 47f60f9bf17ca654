// The expected answers are those of a new server, which has nothing in its caches.
import { Random } from '../../src/engine/math/random';
import { hold, savePortfolio, setPrice, write } from '../record/support';
import { DATES, LAST, loadFirm, loadWideBook, valueAtRiskOf } from '../support/firm';
import { cleanUp, serve } from '../support/server';

afterEach(cleanUp);

test('history is read once for all portfolios, and a new price reads only its own block again', async () => {
  const server = await serve();
  await loadWideBook(server, 60);
  await write(server, savePortfolio('few'));
  await write(server, hold('few', 1).replace('"A"', '"S7"'));
  const seriesRead = async (portfolio: string) => {
    server.statements.length = 0;
    await valueAtRiskOf(server, portfolio);
    return server.statements.flatMap((sql) => /"series_chunk" WHERE.*\((.*)\)/.exec(sql)?.[1].split(',') ?? []).length;
  };
  expect([await seriesRead('wide'), await seriesRead('few')]).toEqual([60, 0]);
  await write(server, setPrice('S40', DATES[LAST], 99));
  expect([await seriesRead('few'), await seriesRead('wide')]).toEqual([0, 16]);
});

const FIGURES = `{ portfolios { nodes { code limits { usage { value } } analysis { asOf marketValue
  risk { valueAtRisk } normal: risk(model: { deltaNormal: {} }) { valueAtRisk } } } } }`;

test('after each of some random changes to the market, a warm server answers as a new one does', async () => {
  const server = await serve();
  await loadFirm(server);
  for (const measure of ['VALUE_AT_RISK', 'EXPECTED_SHORTFALL'])
    await write(
      server,
      `saveLimit(input: { portfolio: "firm", code: "${measure}", measure: ${measure}, maximum: 1 }) { id }`,
    );
  const random = new Random(1);
  const code = () => ['A', 'B', 'C'][random.below(3)];
  const changes = [
    () => setPrice(code(), DATES[LAST - random.below(3)], 20 + random.below(80)),
    () => setPrice('EURUSD', DATES[LAST], 1 + random.uniform()),
    () => `deleteObservations(riskFactor: "${code()}", dates: ["${DATES[LAST - 5 - random.below(9)]}"])`,
    () =>
      `saveRiskFactors(inputs: [{ code: "B", kind: PRICE, currency: "USD", shockType: ${random.below(2) ? 'ABSOLUTE' : 'RELATIVE'} }]) { code }`,
  ];
  for (let round = 0; round < 8; round++) {
    await server.post(FIGURES);
    await write(server, changes[round % changes.length]());
    const fresh = await serve({ database: server.database, threads: 1 });
    const expected = await fresh.post(FIGURES);
    expect(expected.errors).toBeUndefined();
    expect(await server.post(FIGURES)).toEqual(expected);
  }
});
