import type { Role } from '../../src/domain/roles';
import { feed, read, refusalOf, savePortfolio, serveBook, setHoldings, write } from '../books/support';
import { revisionOf } from '../record/support';
import { DATES, LAST, observationsOf, PRICES } from '../support/firm';
import { cleanUp } from '../support/server';
import { approve, close, saveNote, supplyAsShare } from './support';

afterEach(cleanUp);

const scenario = (code: string, relative: number, more = '') =>
  `saveScenario(input: { code: "${code}", definition: { shocks: [{ kind: PRICE, relative: ${relative} }] } ${more} }) { id }`;
const curve = (code: string, quote: string) =>
  `saveCurve(input: { code: "${code}", currency: "USD", quote: ${quote}, nodes: [{ tenor: "5Y", riskFactor: "R" }] }) { id }`;
const factor = (code: string, more: string) => `saveRiskFactors(inputs: [{ code: "${code}", ${more} }]) { id }`;
const importing = (text: string, more = '') =>
  `importMarketData(file: { name: "a.csv", text: ${JSON.stringify(text)} } ${more}) { count }`;

/** The desk below `book` holds the euro stock C and a bond on the curve K. The portfolio `other` holds A. */
async function serveControlled() {
  const server = await serveBook();
  const rates = observationsOf(PRICES.A.map((price) => price / 3000)).map(
    ({ date, value }) => `{ date: "${date}", value: ${value} }`,
  );
  const bond = '{ key: "b", quantity: 1, terms: { bond: { curve: "K", couponRate: 0.03, maturity: "2030-06-15" } } }';
  const setUp = [
    factor('R', `kind: INTEREST_RATE, currency: "USD", observations: [${rates}]`),
    ...['K', 'L'].map((code) => curve(code, 'ZERO_ANNUAL')),
    ...['fall', 'unused'].map((code) => scenario(code, -0.2)),
    savePortfolio('desk', 'parent: "book"'),
    savePortfolio('other'),
    setHoldings(null, `{ instrument: "C", quantity: 1 }, ${bond}`, 'desk'),
    setHoldings(null, '{ instrument: "A", quantity: 1 }', 'other'),
    'saveLimit(input: { portfolio: "desk", code: "fall", measure: STRESS_LOSS, scenario: "fall", maximum: 1 }) { id }',
    saveNote('NOTE'),
    approve(LAST),
  ];
  for (const fields of setUp) await write(server, fields);
  const as = async (role: Role, portfolios: string[] | null = null) =>
    server.as(await server.token(`${role}-${portfolios}`, role, portfolios));
  return { as, feeder: await as('feed'), writer: await as('writer'), admin: await as('admin') };
}

const REDEFINITIONS = [
  scenario('fall', -0.001),
  savePortfolio('desk', 'parent: null'),
  savePortfolio('other', 'parent: "desk"'),
  savePortfolio('book', 'parent: "other"'),
  'savePortfolio(input: { code: "desk", currency: "EUR" }) { id }',
  curve('K', 'ZERO_CONTINUOUS'),
  importing(`Date,7Y\n${DATES[LAST]},0.03`, 'options: { curve: "K", currency: "USD", percent: false }, dryRun: true'),
  factor('C', 'kind: PRICE, shockType: ABSOLUTE'),
  factor('C', 'kind: PRICE, proxy: "B"'),
  factor('C', 'kind: PRICE, currency: "USD"'),
  factor('R', 'kind: INTEREST_RATE, shockType: RELATIVE'),
  factor('EURUSD', 'kind: FX_RATE, shockType: ABSOLUTE'),
  'deleteRiskFactor(code: "EURUSD")',
  // Of two rates for one pair, the first code wins.
  factor('ECB', 'kind: FX_RATE, baseCurrency: "EUR", currency: "USD"'),
  importing(`Date,EUR/USD\n${DATES[LAST]},1.1`),
];

test('under an official model, it takes an admin to change what a limit means', async () => {
  const { writer, admin } = await serveControlled();
  const revision = await revisionOf(admin);
  for (const fields of REDEFINITIONS)
    expect(await refusalOf(writer, fields)).toMatch(/^FORBIDDEN.*official model of book.*admin/);
  expect(await revisionOf(admin)).toBe(revision);
  await write(admin, REDEFINITIONS[0]);
  await write(admin, `deleteOfficialModel(portfolio: "book", from: "${DATES[LAST]}")`);
  await write(writer, `${scenario('fall', -0.3)} ${REDEFINITIONS[1]}`);
});

test('a writer may still change all else, send the same definitions again, and close a day', async () => {
  const { writer } = await serveControlled();
  const allowed = [
    scenario('fall', -0.2, 'name: "Renamed"'),
    scenario('unused', -0.1),
    curve('K', 'ZERO_ANNUAL'),
    curve('L', 'ZERO_CONTINUOUS'),
    factor('C', 'kind: PRICE, name: "Renamed"'),
    factor('A', 'kind: PRICE, shockType: ABSOLUTE'),
    savePortfolio('desk', 'parent: "book", name: "Renamed"'),
    factor('GBPUSD', 'kind: FX_RATE, baseCurrency: "GBP", currency: "USD"'),
    factor('SPARE', 'kind: FX_RATE, baseCurrency: "EUR", currency: "USD"'),
    savePortfolio('new', 'parent: "book"'),
    'savePortfolio(input: { code: "other", currency: "EUR" }) { id }',
    close(LAST),
  ];
  for (const fields of allowed) await write(writer, fields);
  for (const fields of [
    close(LAST, 'replace: true'),
    approve(LAST),
    `deleteClose(portfolio: "book", asOf: "${DATES[LAST]}")`,
  ])
    expect(await refusalOf(writer, fields)).toMatch(/^FORBIDDEN.*role admin/);
});

test('a feed saves the values of what exists, and nothing else', async () => {
  const { feeder, as } = await serveControlled();
  const price = feed('A', [{ date: DATES[LAST], value: 99 }], 'rescale: false');
  await write(
    feeder,
    `${price} ${importing(`Date,B\n${DATES[LAST]},${PRICES.B[LAST] + 1}`)} ${supplyAsShare('NOTE', 'A', LAST)}`,
  );
  expect(await read(feeder, '{ viewer { role } riskFactor(code: "A") { latest { value } } }')).toEqual({
    viewer: { role: 'FEED' },
    riskFactor: { latest: { value: 99 } },
  });
  const refused = [
    importing(`Date,NEW\n${DATES[LAST]},1`, 'options: { currency: "USD" }'),
    scenario('unused', -0.1),
    setHoldings(null, '', 'other'),
    close(LAST),
    `deleteObservations(riskFactor: "A", dates: [])`,
    `deleteScenarioPnl(instrument: "NOTE", asOf: "${DATES[LAST]}")`,
  ];
  for (const fields of refused) expect(await refusalOf(feeder, fields)).toMatch(/^FORBIDDEN.*role writer/);
  expect(await refusalOf(await as('feed', ['desk']), price)).toMatch(/^FORBIDDEN.*confined/);
});

test('a confined credential gets no past close that covered a desk which it may not see today', async () => {
  const { admin, as } = await serveControlled();
  await write(admin, close(LAST));
  const revision = await revisionOf(admin);
  const confined = await as('reader', ['book']);
  const query = `query @asKnown(revision: ${revision}) { portfolio(code: "book") { close { capital { total } } } }`;
  expect((await confined.post(query)).errors).toBeUndefined();
  await write(admin, savePortfolio('desk', 'parent: null'));
  expect((await confined.post(query)).errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
});

test("a limit's warning level and increase are kept when left out, and checked", async () => {
  const server = await serveBook();
  const save = (more: string) =>
    `saveLimit(input: { portfolio: "book", code: "cap", measure: GROSS_MARKET_VALUE, maximum: 5 ${more} }) { warnAt temporary { maximum } }`;
  const temporary = (maximum: number, to: number) =>
    `temporary: { maximum: ${maximum}, from: "${DATES[5]}", to: "${DATES[to]}" }`;
  await write(server, save(`warnAt: 0.8, ${temporary(9, 6)}`));
  expect(await write(server, `kept: ${save('')} cleared: ${save('warnAt: null, temporary: null')}`)).toEqual({
    kept: { warnAt: 0.8, temporary: { maximum: 9 } },
    cleared: { warnAt: null, temporary: null },
  });
  expect(await refusalOf(server, save('warnAt: 80'))).toMatch('write 0.8');
  expect(await refusalOf(server, save(temporary(0, 6)))).toMatch('temporary.maximum');
  expect(await refusalOf(server, save(temporary(9, 4)))).toMatch('is after to');
});
