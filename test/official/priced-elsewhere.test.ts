// A note is supplied with the value and the P&L of one share, so riskgraph's own pricing of that share is the reference.
import { analysisOf, book, nearly, read, refusalOf, serveBook, setHoldings, write } from '../books/support';
import type { Client } from '../support/client';
import { DATES, LAST, plainVar, PRICES } from '../support/firm';
import { cleanUp } from '../support/server';
import {
  approve,
  close,
  closeDays,
  closeOf,
  codesOf,
  daysUpTo,
  moveOf,
  PINNED_DAYS,
  saveNote,
  supply,
  supplyAsShare,
} from './support';

afterEach(cleanUp);

const hedged = (instrument: string) =>
  `{ key: "x", instrument: "${instrument}", quantity: 70 }, { instrument: "B", quantity: -30 }`;

const adHoc = (client: Client, positions: string, fields: string, more = '') =>
  client.post<{ analysis: Record<string, unknown> }>(
    `{ analysis(currency: "USD", positions: [${positions}] ${more}) { ${fields} } }`,
  );

async function serveNote(...days: number[]) {
  const server = await serveBook();
  await write(server, saveNote('NOTE'));
  for (const t of days) await write(server, supplyAsShare('NOTE', 'A', t));
  return server;
}

test.each([
  ['A', 'USD'],
  ['C', 'EUR'],
] as const)('a note that copies %s gives the same figures, in %s', async (stock, currency) => {
  const server = await serveBook();
  await write(server, saveNote('NOTE', currency));
  for (const t of [LAST - 5, LAST]) await write(server, supplyAsShare('NOTE', stock, t));
  const fields = `asOf marketValue warnings { code } stressedRisk { valueAtRisk history { from } }
    risk(horizonDays: 10, model: { historical: { decay: 0.995 } }) { valueAtRisk expectedShortfall warnings { code }
      contributions { key componentVar componentEs standaloneVar } }`;
  for (const more of ['', `asOf: "${DATES[LAST - 5]}"`]) {
    const expected = await adHoc(server, hedged(stock), fields, more);
    expect(expected.errors).toBeUndefined();
    expect((await adHoc(server, hedged('NOTE'), fields, more)).data).toEqual(nearly(expected.data));
  }
});

test('a note alone uses every one of its figures, and is a row of its own among the factors', async () => {
  const server = await serveNote();
  await write(server, supplyAsShare('NOTE', 'A', LAST, daysUpTo(LAST, 500)));
  const fields =
    'risk { valueAtRisk history { days } factors: contributions(by: RISK_FACTOR) { key } kinds: contributions(by: RISK_FACTOR_KIND) { key } }';
  expect((await adHoc(server, '{ instrument: "NOTE", quantity: 1 }', fields)).data.analysis.risk).toEqual(
    nearly({
      valueAtRisk: plainVar({ A: 1 }),
      history: { days: 500 },
      factors: [{ key: 'NOTE' }],
      kinds: [{ key: 'PRICED_ELSEWHERE' }],
    }),
  );
});

test('a note may have the code of a risk factor', async () => {
  const server = await serveBook();
  await write(server, `${saveNote('B')} ${supplyAsShare('B', 'A', LAST)}`);
  const positions =
    '{ instrument: "B", quantity: 70 }, { key: "stock", terms: { asset: { price: "B" } }, quantity: -30 }';
  expect((await adHoc(server, positions, 'risk { valueAtRisk }')).data.analysis).toEqual(
    nearly({ risk: { valueAtRisk: plainVar({ A: 70, B: -30 }) } }),
  );
});

test('the default date is the last that both the note and the factors have', async () => {
  const server = await serveNote(LAST - 3, LAST - 1);
  const figures = async () =>
    (await adHoc(server, hedged('NOTE'), 'asOf risk { valueAtRisk } warnings { code subjects }')).data.analysis;
  const on = (t: number, earliest: string) =>
    nearly({
      asOf: DATES[t],
      risk: { valueAtRisk: plainVar({ A: 70, B: -30 }, t) },
      warnings: [{ code: 'EARLY_AS_OF', subjects: [earliest] }],
    });
  expect(await figures()).toEqual(on(LAST - 1, 'NOTE'));
  await write(server, `deleteObservations(riskFactor: "B", dates: ${JSON.stringify(DATES.slice(-3))})`);
  expect(await figures()).toEqual(on(LAST - 3, 'B'));
});

test('older scenario P&L values the note with a warning, but fills no later scenario', async () => {
  const server = await serveNote(LAST - 2, LAST);
  const { data, errors } = await adHoc(
    server,
    hedged('NOTE'),
    `marketValue warnings { code subjects } missingScenarioPnl(date: "${DATES[LAST - 1]}") { instrument latest } risk { valueAtRisk }`,
    `asOf: "${DATES[LAST - 1]}"`,
  );
  expect(data.analysis).toEqual(
    nearly({
      marketValue: 70 * PRICES.A[LAST - 2] - 30 * PRICES.B[LAST - 1],
      warnings: [{ code: 'STALE_LEVEL', subjects: ['NOTE'] }],
      missingScenarioPnl: [{ instrument: 'NOTE', latest: DATES[LAST - 2] }],
      risk: null,
    }),
  );
  expect(errors?.[0].message).toMatch(`NOTE as of ${DATES[LAST - 2]} has no figure for ${DATES[LAST - 1]}`);
  expect((await adHoc(server, hedged('NOTE'), 'marketValue', `asOf: "${DATES[9]}"`)).errors?.[0].message).toMatch(
    'NOTE has no scenario P&L',
  );
  expect(await read(server, `{ scenarioPnl(instrument: "NOTE", asOf: "${DATES[LAST - 1]}") { asOf value } }`)).toEqual({
    scenarioPnl: { asOf: DATES[LAST - 2], value: PRICES.A[LAST - 2] },
  });
});

test('whatever needs its factors refuses, and names it', async () => {
  const server = await serveNote(LAST);
  const models = ['monteCarlo', 'bootstrap', 'deltaNormal', 'cornishFisher', 'modified', 'extremeValue'].map(
    (name) => `${name}: {}`,
  );
  const options = [
    'volatilityScaling: {}',
    'horizon: OVERLAPPING',
    'horizon: SCALED_MOVES',
    'revaluation: DELTA',
    'history: { periodDays: 5 }',
  ];
  const fall = 'definition: { shocks: [{ kind: PRICE, relative: -0.1 }] }';
  const calculations = [
    ...[...models, ...options.map((option) => `historical: { ${option} }`)].map(
      (model) => `risk(horizonDays: 10, model: { ${model} }) { valueAtRisk }`,
    ),
    'risk(timeDecay: true) { valueAtRisk }',
    'stressedRisk(horizon: OVERLAPPING, horizonDays: 10) { valueAtRisk }',
    `stress(${fall}) { pnl }`,
    `stress(definition: { replay: { from: "${DATES[5]}", to: "${DATES[9]}" } }) { pnl }`,
    `after(${fall}) { marketValue }`,
    'reverseStress(loss: 10) { pnl }',
    'exposures { delta }',
  ];
  for (const fields of calculations)
    expect([fields, (await adHoc(server, hedged('NOTE'), fields)).errors]).toMatchObject([
      fields,
      [{ message: expect.stringContaining('priced elsewhere: NOTE'), extensions: { code: 'INSUFFICIENT_DATA' } }],
    ]);
});

test("a close and a backtest take each day's P&L from that day's own scenario P&L", async () => {
  const server = await serveNote();
  const days = daysUpTo(LAST, 3);
  // The other system supplies only the stressed period and the window.
  for (const t of days)
    await write(server, supplyAsShare('NOTE', 'A', t, [...daysUpTo(PINNED_DAYS, PINNED_DAYS), ...daysUpTo(t, 500)]));
  await write(
    server,
    `${book(DATES[days[0]], '{ reference: "t", instrument: "NOTE", quantity: 70, price: 1 }')} ${approve(days[0])}`,
  );
  await closeDays(server, days[0], LAST);
  const pnlOn = (t: number) => 70 * PRICES.A[t] * moveOf('A', t);
  expect(await closeOf(server, LAST)).toMatchObject(
    nearly({ hypotheticalPnl: pnlOn(LAST), report: { valueAtRisk: plainVar({ A: 70 }) } }) as object,
  );
  const run = `runBacktest(wait: true, input: { portfolio: "book", from: "${DATES[days[1]]}", to: "${DATES[LAST]}" }) { error report { days { pnl valueAtRisk } } }`;
  expect(await write(server, run)).toEqual(
    nearly({
      runBacktest: {
        error: null,
        report: { days: days.slice(1).map((t) => ({ pnl: pnlOn(t), valueAtRisk: plainVar({ A: 70 }, t - 1) })) },
      },
    }),
  );
});

test('a close needs the stressed period too, but not the days that only the monthly search reads', async () => {
  const server = await serveNote();
  await write(
    server,
    `${setHoldings(null, hedged('NOTE'))} ${approve(LAST)} ${supplyAsShare('NOTE', 'A', LAST, daysUpTo(LAST, 500))}`,
  );
  expect(await refusalOf(server, close(LAST))).toMatch(/^INSUFFICIENT_DATA: The stressed period: .*NOTE/);
  await write(
    server,
    `${supplyAsShare('NOTE', 'A', LAST, [...daysUpTo(PINNED_DAYS, PINNED_DAYS), ...daysUpTo(LAST, 500)])} ${close(LAST)}`,
  );
  expect(codesOf((await closeOf(server, LAST)).capital)).toEqual(['FEW_CLOSES', 'WORSE_PERIOD']);
});

test('scenario P&L is refused where it cannot belong, and goes with its instrument', async () => {
  const server = await serveNote(LAST);
  const refusals = {
    [supply('NONE', 9, 1, [9], () => 1)]: /^NOT_FOUND/,
    [supply('NOTE', 9, 1, [], () => 1)]: /pnl is empty/,
    [supply('NOTE', 9, 1, [10], () => 1)]: /after asOf/,
    [`saveInstruments(inputs: [{ code: "F", terms: { future: { price: "A" } } }]) { id } ${supply('F', 9, 1, [9], () => 1)}`]:
      /prices itself/,
    [setHoldings(null, '{ key: "x", quantity: 1, terms: { pricedElsewhere: { currency: "USD" } } }')]: /needs a code/,
  };
  for (const [fields, cause] of Object.entries(refusals)) expect(await refusalOf(server, fields)).toMatch(cause);
  await write(server, `deleteInstrument(code: "NOTE") ${saveNote('NOTE')} ${setHoldings(null, hedged('NOTE'))}`);
  expect(await analysisOf(server, '', 'missingData { latest } missingScenarioPnl { instrument latest }')).toEqual({
    missingData: [],
    missingScenarioPnl: [{ instrument: 'NOTE', latest: null }],
  });
});
