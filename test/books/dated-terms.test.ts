// A future on A is expected to have the VaR of as many shares, which is computed without the engine.
import { DATES, LAST, plainVar } from '../support/firm';
import { cleanUp } from '../support/server';
import {
  analysisOf,
  nearly,
  quantitiesOn,
  read,
  refusalOf,
  saveTerms,
  serveBook,
  setHoldings,
  split,
  write,
} from './support';

afterEach(cleanUp);

const future = (multiplier: number, price = 'A') => `{ future: { price: "${price}", multiplier: ${multiplier} } }`;
const riskOf = (shares: number, t: number) => nearly({ risk: { valueAtRisk: plainVar({ A: shares }, t) } });
const RISK = 'risk { valueAtRisk }';

async function serveAmended() {
  const server = await serveBook();
  await write(server, saveTerms('F', future(10)));
  await write(server, setHoldings(null, '{ instrument: "F", quantity: 1 }'));
  await write(server, saveTerms('F', future(50), DATES[700]));
  await write(server, saveTerms('F', future(20), DATES[650]));
  return server;
}

test('each day has the terms in force on asOf, whichever holdings it takes', async () => {
  const server = await serveAmended();
  await write(server, saveTerms('F', future(999), '2030-01-01'));
  for (const [t, shares] of [
    [649, 10],
    [650, 20],
    [699, 20],
    [700, 50],
  ]) {
    const asOf = `asOf: "${DATES[t]}"`;
    expect(await analysisOf(server, `${asOf}, holdingsDate: "${DATES[LAST]}"`, RISK)).toEqual(riskOf(shares, t));
    expect(await analysisOf(server, `${asOf}, trades: [{ instrument: "F", quantity: 1 }]`, RISK)).toEqual(
      riskOf(2 * shares, t),
    );
    const adHoc = `{ analysis(${asOf}, currency: "USD", positions: [{ instrument: "F", quantity: 1 }]) { ${RISK} } }`;
    expect(await read(server, adHoc)).toEqual({ analysis: riskOf(shares, t) });
    expect(await read(server, `{ instrument(code: "F", ${asOf}) { ... on Future { multiplier } } }`)).toEqual({
      instrument: { multiplier: shares },
    });
  }
  expect(await analysisOf(server, '', RISK)).toEqual(riskOf(50, LAST));
  expect(await read(server, '{ instruments { edges { node { ... on Future { multiplier } } } } }')).toEqual({
    instruments: { edges: [{ node: { multiplier: 999 } }] },
  });
});

test('a default date that falls before an amendment has the terms from before it', async () => {
  const server = await serveAmended();
  await write(server, saveTerms('F', future(70), DATES[LAST]));
  await write(server, `deleteObservations(riskFactor: "A", dates: ["${DATES[LAST]}"])`);
  expect(await analysisOf(server, '', RISK)).toEqual(riskOf(50, LAST - 1));
});

test('a backtest forecasts each day with the terms of the close before', async () => {
  const server = await serveAmended();
  const run = await write(
    server,
    `runBacktest(wait: true, input: { portfolio: "book", from: "${DATES[700]}", to: "${DATES[701]}" }) { report { days { valueAtRisk } } }`,
  );
  expect(run).toEqual({
    runBacktest: {
      report: { days: nearly([{ valueAtRisk: plainVar({ A: 20 }, 699) }, { valueAtRisk: plainVar({ A: 50 }, 700) }]) },
    },
  });
});

test('saving without a date replaces the earliest terms, and deleting an amendment puts the ones before in force', async () => {
  const server = await serveAmended();
  await write(server, saveTerms('F', future(5)));
  expect(await write(server, `deleteAmendment(instrument: "F", from: "${DATES[650]}")`)).toEqual({
    deleteAmendment: true,
  });
  expect(await read(server, '{ amendments(instrument: "F") }')).toEqual({ amendments: [DATES[700]] });
  expect(await analysisOf(server, `asOf: "${DATES[699]}"`, RISK)).toEqual(riskOf(5, 699));
  expect(await analysisOf(server, '', RISK)).toEqual(riskOf(50, LAST));
});

test('an instrument keeps one kind, some terms, and the factors of all its dates', async () => {
  const server = await serveBook();
  await write(server, saveTerms('F', future(1), DATES[10]));
  expect(await refusalOf(server, `deleteAmendment(instrument: "F", from: "${DATES[10]}")`)).toContain('the only ones');
  expect(await refusalOf(server, saveTerms('F', '{ asset: { price: "A" } }', DATES[20]))).toContain(
    'kind cannot change',
  );
  await write(server, saveTerms('F', future(2), DATES[5]));
  await write(server, saveTerms('F', future(1, 'B'), DATES[20]));
  expect(await read(server, '{ amendments(instrument: "F") }')).toEqual({
    amendments: [DATES[5], DATES[10], DATES[20]],
  });
  expect(await refusalOf(server, 'deleteRiskFactor(code: "B")')).toContain(`the instrument F from ${DATES[20]}`);
  await write(server, `deleteInstrument(code: "F") ${saveTerms('F', future(1))}`);
  expect(await read(server, '{ amendments(instrument: "F") }')).toEqual({ amendments: [] });
});

test('shares that follow another price from some day take only the splits of the price that they followed then', async () => {
  const server = await serveBook();
  await write(
    server,
    `${saveTerms('S', '{ asset: { price: "A" } }')} ${setHoldings(DATES[0], '{ instrument: "S", quantity: 1 }')}`,
  );
  await write(server, saveTerms('S', '{ asset: { price: "B" } }', DATES[300]));
  for (const [factor, t, ratio] of [
    ['A', 200, 2],
    ['A', 400, 3],
    ['B', 250, 5],
    ['B', 300, 7],
  ] as const)
    await write(server, split(factor, DATES[t], ratio, true));
  expect(await quantitiesOn(server, DATES[299])).toEqual({ S: 2 * 3 });
  expect(await quantitiesOn(server, DATES[300])).toEqual(nearly({ S: 2 * 7 }));
});
