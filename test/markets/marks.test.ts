import {
  analysisOf,
  book,
  feed,
  nearly,
  read,
  refusalOf,
  saveTerms,
  setHoldings,
  split,
  warningsOf,
  write,
} from '../books/support';
import { changesOf, revisionOf } from '../record/support';
import type { Client } from '../support/client';
import { DATES, LAST, PRICES } from '../support/firm';
import { cleanUp } from '../support/server';
import { BOND, daysAgo, mark, PUT, serveMarkets, TODAY } from './support';

afterEach(cleanUp);

interface Holding {
  key: string;
  marketValue: number;
  mark: number | null;
  markDate: string | null;
  modelValue: number;
  impliedSpread: number | null;
  volatility: number | null;
}
const FIELDS = 'holdings { key marketValue mark markDate modelValue impliedSpread volatility }';
const holdingsOf = async (client: Client, args = '') =>
  (await analysisOf<{ holdings: Holding[] }>(client, args, FIELDS)).holdings;

test('marks are merged, listed, logged, known as they were, and deleted', async () => {
  const server = await serveMarkets();
  await write(server, setHoldings(DATES[0], '{ instrument: "PUT", quantity: 2 }'));
  const [unmarked] = await holdingsOf(server);
  expect(await warningsOf(server, mark('PUT', TODAY, 99, 'dryRun: true'))).toMatchObject([
    { code: 'MARK_OUT_OF_REACH' },
  ]);
  expect(await warningsOf(server, mark('PUT', TODAY, 30))).toEqual([]);
  const revision = await revisionOf(server);
  expect(await warningsOf(server, mark('PUT', TODAY, 31))).toMatchObject([{ code: 'VALUE_OVERWRITTEN' }]);
  expect(await holdingsOf(server)).toMatchObject([
    nearly({ marketValue: 6200, mark: 31, markDate: TODAY, modelValue: unmarked.marketValue }),
  ] as object[]);
  expect(await changesOf(server, { since: revision })).toMatchObject([
    { subject: 'MARK', code: 'PUT', before: { price: 30 }, after: { price: 31 } },
  ]);
  expect(
    await read(
      server,
      `query @asKnown(revision: ${revision}) { marks(instrument: "PUT") { date value } portfolio(code: "book") { analysis { marketValue } } }`,
    ),
  ).toEqual(nearly({ marks: [{ date: TODAY, value: 30 }], portfolio: { analysis: { marketValue: 6000 } } }));
  expect(await write(server, `deleteMarks(instrument: "PUT", dates: ["${TODAY}", "${DATES[0]}"])`)).toEqual({
    deleteMarks: 1,
  });
  expect(await holdingsOf(server)).toEqual([unmarked]);
});

test('a bad mark is refused with its cause, and none of its list is stored', async () => {
  const server = await serveMarkets();
  await write(server, saveTerms('FUT', '{ future: { price: "A" } }'));
  const withGood = (bad: string) =>
    refusalOf(server, `saveMarks(marks: [{ instrument: "BOND", date: "${TODAY}", price: 99 }, ${bad}]) { count }`);
  expect(await withGood(`{ instrument: "A", date: "${TODAY}", price: 1 }`)).toMatch(
    /^NOT_FOUND.*no saved instrument A/,
  );
  expect(await withGood(`{ instrument: "FUT", date: "${TODAY}", price: 1 }`)).toMatch(/FUT.*takes no mark/);
  expect(await withGood(`{ instrument: "PUT", date: "${TODAY}", price: -1 }`)).toMatch(/cannot be negative/);
  expect(await withGood(`{ instrument: "BOND", date: "${TODAY}", price: 98 }`)).toMatch(/two marks/);
  expect(await read(server, '{ marks(instrument: "BOND") { value } }')).toEqual({ marks: [] });
  expect(await warningsOf(server, mark('BOND', '2019-01-02', 99))).toMatchObject([{ code: 'SKIPPED' }]);
  expect(await refusalOf(server, saveTerms('BOND', PUT))).toMatch(/^CONFLICT: BOND has marks as a Bond/);
});

test("a position's price is its own, lasts through trades, and gives way to a later mark of its instrument", async () => {
  const server = await serveMarkets();
  const positions =
    '{ instrument: "BOND", quantity: 100, price: 90 }, { key: "other", instrument: "BOND", quantity: 100 }';
  expect(await refusalOf(server, setHoldings(null, positions))).toMatch(/BOND has a price.*Give the date/);
  await write(server, `${setHoldings(daysAgo(3), positions)} ${mark('BOND', daysAgo(3), 95)}`);
  await write(server, book(daysAgo(2), '{ reference: "t", instrument: "BOND", quantity: 50, cash: 0 }'));
  await write(server, mark('BOND', TODAY, 97));
  const marksOn = async (asOf: string) => (await holdingsOf(server, `asOf: "${asOf}"`)).map((holding) => holding.mark);
  expect(await Promise.all([3, 1, 0].map((days) => marksOn(daysAgo(days))))).toEqual([
    [90, 95],
    [90, 95],
    [97, 97],
  ]);
  expect(await read(server, '{ portfolio(code: "book") { positions { nodes { price } } } }')).toEqual({
    portfolio: { positions: { nodes: [{ price: 90 }, { price: null }] } },
  });
});

test.each(['instrument: "BOND"', `key: "BOND", terms: ${BOND}`])(
  'a what-if sale by %s of a marked position leaves nothing',
  async (what) => {
    const server = await serveMarkets();
    await write(server, setHoldings(daysAgo(3), '{ instrument: "BOND", quantity: 1e6, price: 80 }'));
    expect(
      await analysisOf(server, `trades: [{ ${what}, quantity: -1e6 }]`, 'marketValue risk { valueAtRisk }'),
    ).toEqual(nearly({ marketValue: 0, risk: { valueAtRisk: 0 } }));
  },
);

test('a split changes neither the value nor the volatility that earlier marks give', async () => {
  const server = await serveMarkets();
  await write(server, saveTerms('DATED', PUT, DATES[0]));
  const positions = '{ instrument: "DATED", quantity: 2 }, { key: "own", instrument: "DATED", quantity: 2, price: 28 }';
  await write(server, `${setHoldings(daysAgo(5), positions)} ${mark('DATED', daysAgo(5), 30)}`);
  const before = await holdingsOf(server);
  const newShares = [2, 1, 0].map((days) => ({ date: daysAgo(days), value: PRICES.A[LAST - days] / 4 }));
  await write(server, feed('A', newShares, 'rescale: false'));
  await write(server, split('A', daysAgo(2), 4, false));
  expect(await holdingsOf(server)).toEqual(nearly(before.map((holding) => ({ ...holding, mark: holding.mark! / 4 }))));
});

test('a mark from before an amendment is read under the terms of its own day', async () => {
  const server = await serveMarkets();
  await write(
    server,
    `${setHoldings(DATES[0], '{ instrument: "BOND", quantity: 100 }')} ${mark('BOND', daysAgo(4), 95)}`,
  );
  const [before] = await holdingsOf(server);
  await write(server, saveTerms('BOND', BOND.replace('0.05', '0.07'), daysAgo(2)));
  const [after] = await holdingsOf(server);
  expect(after.impliedSpread).toBe(before.impliedSpread);
  expect(after.marketValue).toBeGreaterThan(before.marketValue + 8);
});

test("a backtest forecasts from each day's mark, and leaves the next one out of its P&L", async () => {
  const server = await serveMarkets();
  await write(
    server,
    `${setHoldings(DATES[0], '{ instrument: "BOND", quantity: 1e6 }')} ${mark('BOND', daysAgo(9), 100)}`,
  );
  await write(server, mark('BOND', daysAgo(1), 50));
  type Day = { pnl: number; valueAtRisk: number };
  const { runBacktest } = (await write(
    server,
    `runBacktest(wait: true, input: { portfolio: "book", from: "${daysAgo(1)}", to: "${TODAY}" }) { report { days { pnl valueAtRisk } } }`,
  )) as { runBacktest: { report: { days: Day[] } } };
  for (const [i, day] of runBacktest.report.days.entries()) {
    const [close, next] = [daysAgo(2 - i), daysAgo(1 - i)];
    const fields = `risk { valueAtRisk } stress(definition: { replay: { from: "${close}", to: "${next}" } }) { pnl }`;
    expect(await analysisOf(server, `asOf: "${close}"`, fields)).toEqual(
      nearly({ risk: { valueAtRisk: day.valueAtRisk }, stress: { pnl: day.pnl } }),
    );
    expect(Math.abs(day.pnl)).toBeLessThan(20_000);
  }
});

test('a trade in an indexed note pays the interest that its mark takes in', async () => {
  const server = await serveMarkets();
  await write(
    server,
    `${book(TODAY, '{ reference: "t", instrument: "NOTE", quantity: 1e6, price: 99 }')} ${mark('NOTE', TODAY, 99)}`,
  );
  const [note, cash] = await holdingsOf(server);
  expect(note.marketValue).toBeGreaterThan(991_000);
  expect(cash.marketValue).toBeCloseTo(-note.marketValue, 4);
});

test('the price of a position that is not stored holds on asOf, and not on the days that capital averages', async () => {
  const server = await serveMarkets();
  const averageOf = async (price: string) => {
    const query = `{ analysis(currency: "USD", positions: [{ instrument: "BOND", quantity: 1e6 ${price} }]) {
      basel25Capital(model: { historical: { history: { window: 250 } } }) { averageValueAtRisk } } }`;
    type Data = { analysis: { basel25Capital: { averageValueAtRisk: number } } };
    return (await read<Data>(server, query)).analysis.basel25Capital.averageValueAtRisk;
  };
  const ratio = (await averageOf('price: 50')) / (await averageOf(''));
  expect(ratio).toBeGreaterThan(0.98);
  expect(ratio).toBeLessThan(1);
});

test('a spread factor that a bond gets after its mark is not added to the spread that the mark had implied', async () => {
  const server = await serveMarkets();
  const valueOf = async () => (await analysisOf<{ marketValue: number }>(server, '', 'marketValue')).marketValue;
  await write(
    server,
    `${setHoldings(DATES[0], '{ instrument: "BOND", quantity: 100 }')} ${mark('BOND', daysAgo(2), 97)}`,
  );
  const before = await valueOf();
  // The factor stands still, so the value must be the same with it as without it.
  const observations = DATES.map((date) => `{ date: "${date}", value: 0.01 }`).join();
  await write(
    server,
    `saveRiskFactors(inputs: [{ code: "CREDIT", kind: CREDIT_SPREAD, observations: [${observations}] }]) { code }
    saveInstruments(inputs: [{ code: "BOND", from: "${daysAgo(1)}",
      terms: { bond: { curve: "SOFR", couponRate: 0.05, maturity: "2030-06-15", spreadFactor: "CREDIT" } } }]) { code }`,
  );
  expect(await valueOf()).toBeCloseTo(before, 8);
});
