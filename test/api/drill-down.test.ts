// These tests follow a figure down to its parts. The expected values are closed forms, or sums that must hold.
import * as op from '../generated/operations';
import { setPrice, write } from '../record/support';
import { DATES, LAST, plainPnl, PRICES, sector, serveFirm, total } from '../support/firm';
import { cleanUp } from '../support/server';

afterEach(cleanUp);

const EAST = { by: 'PORTFOLIO', key: 'east' } as const;

test('within opens named rows, and refuses one that is not there', async () => {
  const server = await serveFirm();
  const rows = async (by: op.Grouping, within: op.RowInput[]) =>
    (await server.ask(op.RowsWithinDocument, { by, within })).portfolio?.analysis;
  const ofEast = (await rows('PORTFOLIO', []))?.risk?.contributions?.find(({ key }) => key === 'east');
  const positions = (await rows('POSITION', [EAST]))?.risk?.contributions ?? [];
  expect(total(positions.map(({ componentVar }) => componentVar))).toBeCloseTo(ofEast?.componentVar ?? NaN, 9);

  const untagged = { by: 'TAG', tag: 'sector', key: 'UNTAGGED', kind: 'UNTAGGED' } as const;
  expect((await rows('POSITION', [EAST, untagged]))?.stress?.breakdown).toEqual([
    { key: 'east/B', pnl: expect.closeTo(0.1 * 50 * PRICES.B[LAST], 9) },
  ]);
  for (const within of [[{ ...EAST, key: 'north' }], [EAST, { ...untagged, kind: 'GROUP' as const }]]) {
    const { errors } = await server.reply(op.RowsWithinDocument, { by: 'POSITION', within });
    expect(errors?.map(({ extensions }) => extensions)).toEqual(
      Array(2).fill({ code: 'NOT_FOUND', argument: 'within' }),
    );
  }
  expect(await server.refusal(op.RowsWithinDocument, { by: 'POSITION', within: Array(51).fill(EAST) })).toContain(
    'at most 50',
  );
});

test('each part of a change of VaR splits into rows that add up to it', async () => {
  const server = await serveFirm();
  const positions = [
    { instrument: 'A', quantity: 300, tags: sector('Tech') },
    { key: 'new', instrument: 'C', quantity: 90 },
  ];
  await server.ask(op.SetPositionsDocument, { portfolio: 'east', positions, date: DATES[700] });
  for (const asOf of [DATES[400], DATES[750]])
    await server.ask(op.CreateReportDocument, { input: { portfolio: 'firm', asOf } });
  await write(server, setPrice('A', DATES[750], 1.1 * PRICES.A[750]));
  const changeBy = async (variables: op.ChangeRowsQueryVariables) =>
    (await server.ask(op.ChangeRowsDocument, variables)).portfolio?.report?.change;
  const computed = ['marketLevels', 'historyWindow', 'trades'] as const;

  for (const by of ['POSITION', 'PORTFOLIO', 'RISK_FACTOR', 'CURRENCY'] as const) {
    const change = await changeBy({ by });
    for (const part of [...computed, 'corrections'] as const) {
      expect(change?.[part]).not.toBe(0);
      expect(total(change?.breakdown?.map((row) => row[part] ?? NaN) ?? [])).toBeCloseTo(change?.[part] ?? NaN, 8);
    }
  }
  const ofEast = (await changeBy({ by: 'PORTFOLIO' }))?.breakdown?.find(({ key }) => key === 'east');
  const inEast = (await changeBy({ by: 'TAG', tag: 'sector', within: [EAST] }))?.breakdown ?? [];
  for (const part of computed) expect(total(inEast.map((row) => row[part]))).toBeCloseTo(ofEast?.[part] ?? NaN, 8);
  // A position that was bought between the reports has its whole share under trades.
  expect((await changeBy({ by: 'PORTFOLIO', within: [{ by: 'POSITION', key: 'east/new' }] }))?.breakdown).toEqual([
    { key: 'east', marketLevels: 0, historyWindow: 0, trades: expect.any(Number), corrections: null },
  ]);
  expect(await server.refusal(op.ChangeRowsDocument, { by: 'POSITION', within: [{ ...EAST, key: 'north' }] })).toMatch(
    /^NOT_FOUND/,
  );
});

test("a replay from the close before gives each day of a backtest its P&L, and the run's model can be sent back", async () => {
  const server = await serveFirm();
  await server.ask(op.SetPositionsDocument, {
    portfolio: 'east',
    positions: [{ instrument: 'B', quantity: 70 }],
    date: DATES[602],
  });
  const model = { historical: { history: { from: DATES[300] }, volatilityScaling: {} } };
  const input = { portfolio: 'firm', from: DATES[600], to: DATES[606], model };
  const { id } = (await server.ask(op.RunBacktestDocument, { input, wait: true })).runBacktest;
  const run = (await server.ask(op.RunDaysDocument, { id })).backtestRun;
  expect([run?.modelInput, run?.report?.days.length]).toEqual([model, 7]);
  for (const { date, pnl } of run?.report?.days ?? []) {
    const from = (await server.ask(op.CloseBeforeDocument, { portfolio: 'firm', date })).portfolio?.closeBefore ?? '';
    expect(from).toBe(DATES[DATES.indexOf(date) - 1]);
    const replay = await server.ask(op.ReplayDocument, { portfolio: 'firm', from, to: date });
    expect(replay.portfolio?.analysis?.stress?.pnl).toBeCloseTo(pnl, 8);
  }
  expect(await server.refusal(op.CloseBeforeDocument, { portfolio: 'firm', date: '2023-04-23' })).toMatch(
    /^INSUFFICIENT_DATA/,
  );
});

test('the close before follows the run where the holdings change on a holiday of the new ones', async () => {
  const server = await serveFirm();
  await write(server, `deleteObservations(riskFactor: "B", dates: ["${DATES[602]}"])`);
  await write(server, 'savePortfolio(input: { code: "switch", currency: "USD" }) { id }');
  for (const [instrument, date] of [
    ['A', DATES[500]],
    ['B', DATES[602]],
  ])
    await server.ask(op.SetPositionsDocument, { portfolio: 'switch', positions: [{ instrument, quantity: 10 }], date });
  const day = { portfolio: 'switch', date: DATES[603], from: DATES[600] };
  const from = (await server.ask(op.CloseBeforeDocument, day)).portfolio?.closeBefore ?? '';
  const replay = await server.ask(op.ReplayDocument, { portfolio: 'switch', from, to: day.date });
  expect([from, replay.portfolio?.analysis?.stress?.pnl]).toEqual([
    DATES[602],
    expect.closeTo(10 * (PRICES.B[603] - PRICES.B[601]), 8),
  ]);
});

test('holdings are found by key, instrument or text, with the codes that a trade needs', async () => {
  const server = await serveFirm();
  const found = async (variables: op.FindHoldingsQueryVariables) =>
    (await server.ask(op.FindHoldingsDocument, variables)).portfolio?.analysis?.holdings;
  const b = { key: 'east/B', instrumentCode: 'Asset:B', portfolioCode: 'east' };
  for (const variables of [
    { key: 'east/B' },
    { instrument: 'B' },
    { instrument: 'Asset:B' },
    { search: 'EAST/', skip: 1 },
  ])
    expect(await found(variables)).toEqual([b]);
  expect(await found({ key: 'B' })).toEqual([]);
});

test('worst scenarios can be skipped, and capital is the sum of its two charges', async () => {
  const server = await serveFirm();
  const losses = plainPnl({ A: 100, B: -50 })
    .map((pnl) => -pnl)
    .sort((a, b) => b - a);
  const { portfolio } = await server.ask(op.WorstFromDocument, { first: 2, skip: 3 });
  expect(portfolio?.analysis?.risk?.simulation?.worst).toEqual(
    losses.slice(3, 5).map((loss) => ({ loss: expect.closeTo(loss, 8) })),
  );

  const capital = (await server.ask(op.ChargesDocument)).portfolio?.analysis?.basel25Capital;
  if (!capital) throw new Error('There is no capital.');
  expect(capital).toMatchObject({
    valueAtRiskCharge: capital.multiplier * capital.averageValueAtRisk,
    stressedValueAtRiskCharge: capital.multiplier * capital.averageStressedValueAtRisk,
    total: capital.valueAtRiskCharge + capital.stressedValueAtRiskCharge,
  });
});
