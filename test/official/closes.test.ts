// The expected figures are computed here from the prices, by the formulas of the conventions and without the engine.
import {
  analysisOf,
  book,
  feed,
  nearly,
  read,
  refusalOf,
  savePortfolio,
  serveBook,
  setHoldings,
  split,
  write,
} from '../books/support';
import { changesOf, revisionOf } from '../record/support';
import { DATES, LAST, plainVar, PRICES, total } from '../support/firm';
import { cleanUp } from '../support/server';
import { approve, close, closeDays, closeOf, codesOf, daysUpTo, moveOf, PINNED, PINNED_DAYS, varOf } from './support';

afterEach(cleanUp);

const START = 520;
const ROOT_TEN = Math.sqrt(10);
/** The book is short, as the simulated stock has more large rises than large falls in its last year. */
const SHARES = -100;
const inA = `{ instrument: "A", quantity: ${SHARES} }`;
const pnlOfA = (t: number, days = 1) => SHARES * (PRICES.A[t] - PRICES.A[t - days]);
const stressedVarOfA = (t: number) =>
  ROOT_TEN * varOf(daysUpTo(PINNED_DAYS, PINNED_DAYS).map((day) => SHARES * PRICES.A[t] * moveOf('A', day)));

async function serveApproved(holdingsDate: string | null = DATES[0], model = '') {
  const server = await serveBook();
  await write(server, `${setHoldings(holdingsDate, inA)} ${approve(START, model)}`);
  return server;
}

test('capital averages the last 60 closes and counts the exceedances of the last 250, as an analysis does', async () => {
  const server = await serveApproved();
  await closeDays(server, START, LAST);
  const days = daysUpTo(LAST, 60).map((t) => ({
    date: DATES[t],
    valueAtRisk: ROOT_TEN * plainVar({ A: SHARES }, t),
    stressedValueAtRisk: stressedVarOfA(t),
  }));
  const exceedanceDates = daysUpTo(LAST, 250)
    .filter((t) => -pnlOfA(t) > plainVar({ A: SHARES }, t - 1))
    .map((t) => DATES[t]);
  const multiplier = 3 + [0, 0, 0, 0, 0, 0.4, 0.5, 0.65][exceedanceDates.length];
  const figures = {
    days,
    exceedanceDates,
    multiplier,
    total: (multiplier * total(days.map((day) => day.valueAtRisk + day.stressedValueAtRisk))) / 60,
    stressedPeriod: { from: DATES[1], to: DATES[PINNED_DAYS], days: PINNED_DAYS },
  };
  expect(exceedanceDates.length).toBeGreaterThan(0);
  const { capital, hypotheticalPnl } = await closeOf(server, LAST);
  expect(capital).toMatchObject(nearly({ ...figures, actualExceedanceDates: null, warnings: [] }) as object);
  expect(hypotheticalPnl).toBeCloseTo(pnlOfA(LAST), 8);
  const fields = `basel25Capital(${PINNED}) { total multiplier exceedanceDates stressedPeriod { from to days } days { date valueAtRisk stressedValueAtRisk } }`;
  expect(await analysisOf(server, '', fields)).toEqual(nearly({ basel25Capital: figures }));
}, 300_000);

test('the higher count of exceedances holds, and the hypothetical one in a tie', async () => {
  const server = await serveApproved();
  const t = daysUpTo(LAST, 250).find((day) => -pnlOfA(day) > plainVar({ A: SHARES }, day - 1))!;
  const lose = (day: number) =>
    `saveActualPnl(portfolio: "book", days: [{ date: "${DATES[day]}", value: -1e6 }]) { id }`;
  await write(server, lose(t - 1));
  await closeDays(server, t - 2, t);
  expect((await closeOf(server, t)).capital).toMatchObject({
    exceedanceDates: [DATES[t]],
    actualExceedanceDates: [DATES[t - 1]],
  });
  // Actual P&L that arrives late counts from the next close on.
  await write(server, `${lose(t)} ${close(t + 1)}`);
  expect((await closeOf(server, t)).capital).toMatchObject({ exceedances: 1 });
  expect((await closeOf(server, t + 1)).capital).toMatchObject({
    exceedanceDates: [DATES[t - 1], DATES[t]],
    multiplier: 4,
  });
});

describe('the P&L is that of the holdings which the close before used', () => {
  const rawSplit = split('A', DATES[START + 1], 4, false);
  // After a split the day's price is a quarter, and there are four times the shares.
  const quarterPrice = feed('A', [{ date: DATES[START + 1], value: PRICES.A[START + 1] / 4 }], 'rescale: false');
  test.each([
    ['they were replaced', DATES[0], setHoldings(DATES[0], '{ instrument: "B", quantity: 7 }')],
    ['undated ones were replaced', null, setHoldings(null, '{ instrument: "B", quantity: 7 }')],
    [
      'a trade was backdated',
      DATES[0],
      book(DATES[START], '{ reference: "t", instrument: "A", quantity: 900, price: 100 }'),
    ],
    ['a desk was added', DATES[0], `${savePortfolio('desk', 'parent: "book"')} ${setHoldings(null, inA, 'desk')}`],
    ['the stock split', DATES[0], `${quarterPrice} ${rawSplit}`],
    [
      'the stock of undated holdings split',
      null,
      `${quarterPrice} ${rawSplit} ${setHoldings(null, '{ instrument: "A", quantity: -400 }')}`,
    ],
  ])('though %s since', async (_, holdingsDate, change) => {
    const server = await serveApproved(holdingsDate);
    await write(server, `first: ${close(START)} ${change} ${close(START + 1)}`);
    const { hypotheticalPnl, capital } = await closeOf(server, START + 1);
    expect(hypotheticalPnl).toBeCloseTo(pnlOfA(START + 1), 8);
    expect(codesOf(capital)).toEqual(['FEW_CLOSES']);
  });
});

test('a close needs the prices of what it holds and of what was sold, or says that it carried them forward', async () => {
  const server = await serveApproved();
  const day = DATES[START + 1];
  await write(
    server,
    `${close(START)} ${setHoldings(day, '{ instrument: "B", quantity: 1 }')} deleteObservations(riskFactor: "A", dates: ["${day}"])`,
  );
  const before = await revisionOf(server);
  expect(await refusalOf(server, close(START + 1))).toMatch(
    `INSUFFICIENT_DATA: There is no observation on ${day} of A`,
  );
  expect(await revisionOf(server)).toBe(before);
  await write(server, close(START + 1, 'requireComplete: false'));
  expect(await closeOf(server, START + 1)).toMatchObject({
    hypotheticalPnl: 0,
    report: { warnings: [{ code: 'STALE_LEVEL', subjects: ['A'] }] },
  });
});

test('a weekend is closed only where a market trades on it', async () => {
  const server = await serveApproved();
  const [saturday, nextSaturday] = ['2024-01-06', '2024-01-13'];
  const closing = (day: string) => `closeDay(portfolio: "book", asOf: "${day}", requireComplete: false) { id }`;
  await write(server, setHoldings(DATES[START], '{ instrument: "A", quantity: 1 }'));
  expect(await refusalOf(server, closing(nextSaturday))).toMatch(`${nextSaturday} is on a weekend`);
  await write(server, feed('A', [{ date: saturday, value: PRICES.A[LAST] }]));
  await write(server, closing(nextSaturday));
});

test('a missed day and a correction since the close before are warned of, and nothing frozen changes', async () => {
  const server = await serveApproved();
  await write(server, close(START));
  const first = await closeOf(server, START);
  await write(
    server,
    `${feed('A', [{ date: DATES[START], value: PRICES.A[START] + 1 }], 'rescale: false')} ${approve(START, 'baseMultiplier: 4')}`,
  );
  const revision = await revisionOf(server);
  await write(server, close(START));
  expect([await closeOf(server, START), await revisionOf(server)]).toEqual([first, revision]);
  await closeDays(server, START + 2, START + 3);
  const second = await closeOf(server, START + 2);
  expect(second.hypotheticalPnl).toBeCloseTo(pnlOfA(START + 2, 2) - SHARES, 8);
  expect(second.capital.warnings).toMatchObject([
    { code: 'FEW_CLOSES' },
    { code: 'MISSED_CLOSE', message: expect.stringContaining(DATES[START + 1]) },
    { code: 'CORRECTED_SINCE', message: expect.stringContaining('by -100.') },
  ]);
  expect(codesOf((await closeOf(server, START + 3)).capital)).toEqual(['FEW_CLOSES', 'MISSED_CLOSE']);

  await write(server, close(START, 'replace: true'));
  expect(await closeOf(server, START)).toMatchObject({ officialModel: { baseMultiplier: 4 } });
  expect(await closeOf(server, START + 2)).toEqual(second);
});

test('days are closed in order and deleted from the end, and two requests for one day make one close', async () => {
  const server = await serveApproved();
  const [one, other] = await Promise.all([write(server, close(START + 1)), write(server, close(START + 1))]);
  expect(one).toEqual(other);
  await write(server, close(START + 2));
  const remove = (t: number) => `deleteClose(portfolio: "book", asOf: "${DATES[t]}")`;
  expect(await refusalOf(server, close(START, 'replace: true'))).toMatch(/^CONFLICT.*in order/);
  expect(await refusalOf(server, remove(START + 1))).toMatch(/^CONFLICT: Only the latest/);
  expect(await refusalOf(server, 'deletePortfolio(code: "book")')).toMatch('has closes');
  expect(
    await write(
      server,
      `a: ${remove(START + 2)} b: ${remove(START + 1)} c: ${remove(START + 1)} deletePortfolio(code: "book")`,
    ),
  ).toEqual({
    a: true,
    b: true,
    c: false,
    deletePortfolio: true,
  });
});

test("a close's report is reached only through the close, and opens and closes breaches", async () => {
  const server = await serveApproved();
  const value = -SHARES * PRICES.A[START + 1];
  const temporary = `temporary: { maximum: ${1.1 * value}, from: "${DATES[START + 1]}", to: "${DATES[START + 1]}" }`;
  await write(
    server,
    `saveLimit(input: { portfolio: "book", code: "cap", measure: GROSS_MARKET_VALUE, maximum: 1, warnAt: 0.9, ${temporary} }) { id }`,
  );
  const since = await revisionOf(server);
  await closeDays(server, START, START + 2);
  expect((await changesOf(server, { since })).map(({ subject }) => subject)).toEqual([
    'CLOSE',
    'BREACH',
    'CLOSE',
    'BREACH',
    'CLOSE',
    'BREACH',
  ]);
  const { report } = await closeOf(server, START + 1);
  expect(report).toMatchObject({ series: 'official', limits: [{ maximum: 1.1 * value, near: true, breached: false }] });

  const create = (series: string) =>
    `createReport(replace: true, input: { portfolio: "book", series: "${series}", asOf: "${DATES[START + 1]}" }) { id }`;
  expect(await refusalOf(server, create(''))).toMatch('BAD_USER_INPUT: series');
  expect(await write(server, `${create('official')} deleteReport(id: ${report.id})`)).toMatchObject({
    deleteReport: false,
  });
  const found = await read(
    server,
    `{ report(id: ${report.id}) { id } portfolio(code: "book") { reports(series: "") { totalCount } breaches { nodes { status } }
       closes(from: "${DATES[START + 1]}", first: 1) { totalCount nodes { report { id change { corrections } } } } } }`,
  );
  expect(found).toEqual({
    report: null,
    portfolio: {
      reports: { totalCount: 0 },
      breaches: { nodes: [{ status: 'OPEN' }, { status: 'CLOSED' }] },
      closes: { totalCount: 2, nodes: [{ report: { id: report.id, change: { corrections: 0 } } }] },
    },
  });
});

test("stressed VaR takes over a historical model's horizon", async () => {
  const server = await serveApproved(DATES[0], 'model: { historical: { horizon: OVERLAPPING, decay: 0.999 } }');
  await write(server, close(START));
  const pnl = daysUpTo(PINNED_DAYS, PINNED_DAYS - 9).map((day) => SHARES * PRICES.A[START] * moveOf('A', day, 10));
  expect((await closeOf(server, START)).capital.stressedValueAtRisk).toBeCloseTo(varOf(pnl), 7);
});

test.each([
  ['OVERLAPPING', 10, 1, 241],
  ['NON_OVERLAPPING', 2, 2, 125],
])('the search under %s finds the worst of all windows', async (horizon, length, stride, count) => {
  const server = await serveApproved();
  const window = length + stride * (count - 1) + (stride - 1);
  const varUpTo = (last: number) =>
    varOf(Array.from({ length: count }, (_, k) => SHARES * PRICES.A[LAST] * moveOf('A', last - k * stride, length)));
  const worst = Math.max(...daysUpTo(LAST, LAST - window + 1).map(varUpTo));
  const fields = `stressedRisk(horizon: ${horizon}, horizonDays: ${length}, window: ${window}) { valueAtRisk }`;
  expect(await analysisOf(server, '', fields)).toEqual(nearly({ stressedRisk: { valueAtRisk: worst } }));
});

test('the first close of a month warns of a worse period, and names one that can be pinned', async () => {
  const server = await serveApproved();
  const jumps = [400, 410].map((t) => ({ date: DATES[t], value: PRICES.A[t] * 1.25 }));
  const first = DATES.indexOf('2023-02-01');
  await write(server, feed('A', jumps, 'rescale: false'));
  await closeDays(server, first - 2, first + 1);
  const closes = await Promise.all(daysUpTo(first + 1, 4).map((t) => closeOf(server, t)));
  expect(closes.map(({ capital }) => codesOf(capital).includes('WORSE_PERIOD'))).toEqual([true, false, true, false]);
  const [period] = /stressedPeriod: \{.*\}/.exec(closes[2].capital.warnings[1].message)!;
  await write(
    server,
    `saveOfficialModel(input: { portfolio: "book", from: "${DATES[first]}", ${period} }) { from } ${close(first, 'replace: true')}`,
  );
  expect((await closeOf(server, first)).capital).toMatchObject({
    stressedPeriod: { days: 250 },
    warnings: [{ code: 'FEW_CLOSES' }],
  });
});

test('what could give no sound capital is refused, with its cause', async () => {
  const server = await serveApproved();
  const pin = (from: number, to: number) =>
    `saveOfficialModel(input: { portfolio: "book", from: "${DATES[START]}", stressedPeriod: { from: "${DATES[from]}", to: "${DATES[to]}" } }) { from }`;
  const refusals = {
    [pin(0, 249)]: '249 weekdays',
    [pin(300, START + 1)]: 'may not look ahead',
    [approve(START, 'model: { historical: { history: { window: 100 } } }')]: 'at least 250',
    [approve(START, `model: { historical: { history: { to: "${DATES[9]}" } } }`)]: 'history.to',
    [approve(START, 'baseMultiplier: 0')]: 'baseMultiplier',
    [close(START - 1)]: 'no official model',
    [`${savePortfolio('empty')} ${approve(START, '', 'empty')} ${close(START, '', 'empty')}`]: 'has no holdings',
    [`deleteObservations(riskFactor: "A", dates: ["${DATES[9]}"]) ${pin(0, 250)}`]: 'has 249 changes',
    [`first: ${close(START)} savePortfolio(input: { code: "book", currency: "EUR" }) { id } ${close(START + 1)}`]:
      'are in USD',
  };
  for (const [fields, cause] of Object.entries(refusals)) expect(await refusalOf(server, fields)).toMatch(cause);
});

test('a book that was set to be empty is closed without risk, and keeps its averages', async () => {
  const server = await serveApproved();
  await write(server, setHoldings(DATES[START + 1], ''));
  await closeDays(server, START, START + 2);
  const average = (ROOT_TEN * plainVar({ A: SHARES }, START) + stressedVarOfA(START)) / 3;
  expect(await closeOf(server, START + 2)).toMatchObject(
    nearly({ hypotheticalPnl: 0, capital: { total: 3 * average } }) as object,
  );
});
