// The statuses 400, 409 and 422 are those of the IETF draft "The Idempotency-Key HTTP Header Field".
import { schema } from '../../src/api/schema';
import * as keys from '../../src/store/access/idempotency-keys';
import { approve, close, saveNote, supplyAsShare } from '../official/support';
import type { Client } from '../support/client';
import { spawnServer } from '../support/command';
import { DATES, LAST, loadFirm, serveFirm } from '../support/firm';
import { cleanUp, runSql, serve, temporaryDatabase, until } from '../support/server';

afterEach(async () => {
  jest.restoreAllMocks();
  await cleanUp();
});

async function send(client: Client, key: string, query: string, variables?: object, signal?: AbortSignal) {
  const response = await fetch(`${client.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'idempotency-key': key, ...client.headers },
    body: JSON.stringify({ query, variables }),
    signal,
  });
  const text = await response.text();
  return { status: response.status, isReplay: response.headers.has('idempotent-replayed'), text, ...JSON.parse(text) };
}

const sendUntilAnswered = (...args: Parameters<typeof send>) =>
  until(async () => {
    const answer = await send(...args);
    return answer.status !== 409 && answer;
  });

const count = async (client: Client, query: string) =>
  Number(/"totalCount":(\d+)/.exec(JSON.stringify(await client.post(query)))![1]);
const runCount = (client: Client) => count(client, '{ portfolio(code: "firm") { backtestRuns { totalCount } } }');
const writeCount = (client: Client) => count(client, '{ auditTrail { totalCount } }');

const backtest = (from: number, more = '') =>
  `runBacktest(wait: true, input: { portfolio: "firm", from: "${DATES[from]}", to: "${DATES[LAST]}" ${more} })`;
const SHORT = `mutation { ${backtest(LAST - 3)} { id status } }`;
const LONG = `mutation { ${backtest(650, 'model: { monteCarlo: { scenarios: 100000 } }')} { id status report { days { pnl } } } }`;

test('a retry gets the first answer and writes nothing, on another server and after a restart', async () => {
  const server = await serveFirm();
  const first = await send(server, '"o\\\\ne"', SHORT);
  expect(first).toMatchObject({ status: 200, isReplay: false, data: { runBacktest: { status: 'SUCCEEDED' } } });
  const writes = await writeCount(server);
  expect(await send(server, '"o\\\\ne"', SHORT)).toEqual({ ...first, isReplay: true });
  await server.stop();
  const next = await serve({ database: server.database });
  expect(await send(next, 'o\\ne', SHORT)).toEqual({ ...first, isReplay: true });
  expect([await runCount(next), await writeCount(next)]).toEqual([1, writes]);
  expect((await send(next, 'two', SHORT)).data.runBacktest.id).toBe('2');
});

test('the same key with another request is refused, but the order of variables does not count', async () => {
  const server = await serve();
  const save = 'mutation ($input: PortfolioInput!) { savePortfolio(input: $input) { currency } }';
  await send(server, 'key', save, { input: { code: 'new', currency: 'USD' } });
  expect((await send(server, 'key', save, { input: { currency: 'USD', code: 'new' } })).isReplay).toBe(true);
  expect(await send(server, 'key', save, { input: { code: 'new', currency: 'EUR' } })).toMatchObject({
    status: 422,
    errors: [{ extensions: { code: 'BAD_USER_INPUT' } }],
  });
  expect((await send(server, 'key', '{ portfolio(code: "new") { currency } }')).data.portfolio.currency).toBe('USD');
});

test('a refusal is an answer too, and a key is forgotten when it expires', async () => {
  const server = await serve();
  const refused = await send(server, 'key', SHORT);
  expect(refused.errors[0].extensions.code).toBe('NOT_FOUND');
  await loadFirm(server);
  expect(await send(server, 'key', SHORT)).toEqual({ ...refused, isReplay: true });
  await runSql(server.application.resources.store, `UPDATE "idempotency_key" SET "expiresAt" = '2001-01-01'`);
  expect((await send(server, 'key', SHORT)).data.runBacktest.id).toBe('1');
});

test('each credential has keys of its own', async () => {
  const server = await serveFirm();
  const ids = [];
  for (const name of ['one', 'other'])
    ids.push((await send(server.as(await server.token(name, 'writer')), 'key', SHORT)).data.runBacktest.id);
  expect(ids).toEqual(['1', '2']);
  expect((await send(server, 'key', SHORT)).status).toBe(401);
});

test.each(['""', '"a", "b"', 'a, b', 'k'.repeat(256), 'clé'])('the key %s is refused', async (key) => {
  const server = await serve({ threads: 1 });
  const answer = await send(server, key, 'mutation { savePortfolio(input: { code: "a", currency: "USD" }) { id } }');
  expect([answer.status, await writeCount(server)]).toEqual([400, 0]);
});

test('of requests that arrive together, one is carried out', async () => {
  const server = await serveFirm();
  const other = await serve({ database: server.database });
  const answers = await Promise.all([server, other, server, other].map((to) => sendUntilAnswered(to, 'key', SHORT)));
  expect(new Set(answers.map(({ text }) => text)).size).toBe(1);
  expect(await runCount(server)).toBe(1);
});

test('work goes on after its client has given up, and a retry meanwhile is told to wait', async () => {
  const server = await serveFirm();
  const impatient = new AbortController();
  const first = send(server, 'key', LONG, undefined, impatient.signal).catch(() => null);
  await until(async () => (await runCount(server)) === 1);
  impatient.abort();
  await first;
  expect(await send(server, 'key', LONG)).toMatchObject({
    status: 409,
    errors: [{ extensions: { code: 'CONFLICT' } }],
  });
  const answer = await sendUntilAnswered(server, 'key', LONG);
  expect(answer).toMatchObject({ isReplay: true, data: { runBacktest: { id: '1', status: 'SUCCEEDED' } } });
  expect(answer.data.runBacktest.report.days).toHaveLength(LAST - 649);
});

test.each(['SIGKILL', 'SIGTERM'] as const)(
  'after %s in mid-request, a retry gets the one whole run',
  async (signal) => {
    const database = temporaryDatabase();
    const doomed = await spawnServer('serve', '--database', database);
    await loadFirm(doomed);
    const impatient = new AbortController();
    const first = send(doomed, 'key', LONG, undefined, impatient.signal).catch(() => null);
    await until(async () => (await runCount(doomed)) === 1);
    impatient.abort();
    await first;
    await doomed.stop(signal);
    expect(doomed.log()).not.toContain('Internal error');
    const next = await serve({ database });
    const answer = await sendUntilAnswered(next, 'key', LONG);
    expect(answer.data.runBacktest).toMatchObject({ id: '1', status: 'SUCCEEDED' });
    expect(await runCount(next)).toBe(1);
  },
);

test('an attempt that was taken for dead cannot write once a retry has taken over', async () => {
  const { store } = (await serve({ threads: 1 })).application.resources;
  const request = { credential: 'feed', key: 'key', fingerprint: 'same' };
  const { hold } = (await store.write(keys.claimKey, request)) as { hold: keys.Hold };
  await store.write(keys.releaseHold, hold);
  expect((await store.write(keys.claimKey, request)).outcome).toBe('held');
  await expect(store.write(keys.recordWrites, hold, {})).rejects.toThrow('has taken over');
});

test('a retry that takes over does not work out again a report that is stored', async () => {
  const server = await serveFirm();
  jest.spyOn(keys, 'recordAnswer').mockImplementationOnce(keys.releaseHold);
  // The later mutations leave holdings without any history, on which no report could be made.
  const mutation = `mutation { createReport(input: { portfolio: "east" }) { valueAtRisk }
    saveRiskFactors(inputs: [{ code: "NEW", kind: PRICE, currency: "USD" }]) { code }
    setPositions(portfolio: "east", positions: [{ instrument: "NEW", quantity: 1 }]) { code } }`;
  const first = await send(server, 'key', mutation);
  expect(first.errors).toBeUndefined();
  expect(await send(server, 'key', mutation)).toEqual(first);
});

const file = (text: string) => `file: { name: "a.csv", text: ${JSON.stringify(text)} }`;
const BOND = 'bond: { curve: "X", couponRate: 0.04, maturity: "2030-01-01" }';
const OBSERVATION = `observations: [{ date: "${DATES[LAST]}", value: 0.03 }]`;
const EVERY_MUTATION = [
  `saveRiskFactors(inputs: [{ code: "R", kind: INTEREST_RATE, ${OBSERVATION} }]) { code latest { date value } }`,
  `saveObservations(series: [{ riskFactor: "R", ${OBSERVATION} }]) { count warnings { code subjects } }`,
  `importMarketData(${file('Date,N (USD)\n2024-01-02,1')}) { codes count }`,
  'saveCurve(input: { code: "X", currency: "USD", quote: ZERO_ANNUAL, nodes: [{ tenor: "1Y", riskFactor: "R" }] }) { nodes { riskFactor { code } } }',
  `saveInstruments(inputs: [{ code: "I", terms: { ${BOND} } }, { code: "F", terms: { future: { price: "A" } } }]) {
    __typename currency ... on Bond { maturity curve { code } } ... on Future { multiplier } }`,
  'saveRiskFactors(inputs: [{ code: "V", kind: VOLATILITY }]) { code }',
  'saveSurface(input: { code: "G", nodes: [{ expiry: "1Y", moneyness: 1, riskFactor: "V" }] }) { id nodes { riskFactor { code } } }',
  'deleteSurface(code: "G")',
  'saveCalendar(code: "OWN", holidays: ["2024-01-02"]) { addedHolidays holidays(from: "2024-01-01", to: "2024-12-31") }',
  'deleteCalendar(code: "OWN")',
  `saveMarks(marks: [{ instrument: "I", date: "${DATES[LAST]}", price: 99 }]) { count warnings { code } }`,
  `importMarks(${file('Date,I\n2024-01-02,98')}) { codes count }`,
  'deleteMarks(instrument: "I", dates: ["2024-01-02"])',
  'savePortfolio(input: { code: "new", currency: "USD", parent: "firm" }) { id parent { code } }',
  'setPositions(portfolio: "new", positions: [{ instrument: "A", quantity: 1 }]) { analysis { marketValue } }',
  `importPositions(portfolio: "new", ${file('Instrument,Quantity\nB,1')}) { codes }`,
  'saveScenario(input: { code: "fall", definition: { shocks: [{ kind: PRICE, relative: -0.1 }] } }) { id code }',
  'saveLimit(input: { portfolio: "new", code: "var", measure: VALUE_AT_RISK, maximum: 0.01 }) { id usage { value } }',
  'createReport(input: { portfolio: "new" }) { id asOf valueAtRisk limits { value } contributions { key } }',
  `${backtest(LAST - 3)} { id status report { days { pnl } } }`,
  'signOffBreach(id: 1, comment: "Agreed") { portfolio status signOffs { at } }',
  `saveActualPnl(portfolio: "new", days: [{ date: "${DATES[LAST]}", value: 1 }]) { actualPnl { value } }`,
  `deleteActualPnl(portfolio: "new", dates: ["${DATES[LAST]}"])`,
  `bookTrades(portfolio: "firm", date: "${DATES[9]}", trades: [{ reference: "a", instrument: "A", quantity: 1, price: 1 }]) { count }`,
  'cancelTrade(portfolio: "firm", reference: "a")',
  `saveSplit(input: { riskFactor: "B", exDate: "${DATES[9]}", ratio: 2, pricesAdjusted: false }) { riskFactor { splits { ratio } } warnings { code } }`,
  `deleteSplit(riskFactor: "B", exDate: "${DATES[9]}")`,
  `deleteAmendment(instrument: "F", from: "${DATES[9]}")`,
  approve(LAST, '', 'firm'),
  close(LAST, '', 'firm'),
  `deleteClose(portfolio: "firm", asOf: "${DATES[LAST]}")`,
  `deleteOfficialModel(portfolio: "firm", from: "${DATES[LAST]}")`,
  saveNote('NOTE'),
  supplyAsShare('NOTE', 'A', LAST),
  `deleteScenarioPnl(instrument: "NOTE", asOf: "${DATES[LAST]}")`,
  'cancelBacktest(id: 1) { status }',
  'deleteBacktestRun(id: 1)',
  'deleteReport(id: 1)',
  'deleteLimit(portfolio: "new", code: "var")',
  'deleteScenario(code: "fall")',
  'deletePositions(portfolio: "new")',
  'deletePortfolio(code: "new")',
  'deleteInstrument(code: "I")',
  'deleteCurve(code: "X")',
  `deleteObservations(riskFactor: "R", dates: ["${DATES[LAST]}"])`,
  'deleteRiskFactor(code: "R")',
  `one: ${backtest(LAST - 1)} { id } other: ${backtest(LAST - 1)} { id }`,
];

test('every mutation whose answer was lost gives that answer to a retry, without writing again', async () => {
  const untried = Object.keys(schema().getMutationType()!.getFields()).filter(
    (name) => !EVERY_MUTATION.some((call) => call.startsWith(`${name}(`)),
  );
  expect(untried).toEqual([]);
  const server = await serveFirm();
  // The key is left as by a server that died between the write and the answer.
  jest.spyOn(keys, 'recordAnswer').mockImplementation(keys.releaseHold);
  for (const [i, call] of EVERY_MUTATION.entries()) {
    const first = await send(server, `key${i}`, `mutation { ${call} }`);
    expect(first.errors).toBeUndefined();
    const writes = await writeCount(server);
    expect(await send(server, `key${i}`, `mutation { ${call} }`)).toEqual(first);
    expect(await writeCount(server)).toBe(writes);
  }
});
