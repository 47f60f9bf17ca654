import { MIGRATIONS } from '../../migrations';
import { createDataSource } from '../../src/store/database/data-source';
import { revisionOf } from '../record/support';
import { subscribe, type Client } from '../support/client';
import { DATES, PRICES } from '../support/firm';
import { cleanUp, serve, until } from '../support/server';
import { read, refusalOf, savePortfolio, serveBook, setHoldings, write } from './support';

afterEach(cleanUp);

const OVER = 1;
const WITHIN = 1e9;
const limit = (maximum: number, more = 'measure: GROSS_MARKET_VALUE') =>
  `saveLimit(input: { portfolio: "book", code: "cap", maximum: ${maximum}, ${more} }) { code }`;
const report = (t: number, portfolio = 'book') =>
  `createReport(replace: true, input: { portfolio: "${portfolio}", asOf: "${DATES[700 + t]}" }) { id }`;
const signOff = (id: number, t: number | null) =>
  `signOffBreach(id: ${id}, comment: "Agreed", until: ${JSON.stringify(t === null ? null : DATES[700 + t])}) { status }`;
/** No history fills this window. */
const UNMEASURABLE = limit(OVER, 'measure: VALUE_AT_RISK, model: { historical: { history: { window: 5000 } } }');

async function serveDesk() {
  const server = await serveBook();
  await write(server, savePortfolio('firm'));
  await write(
    server,
    `${savePortfolio('book', 'parent: "firm"')} ${setHoldings(null, '{ instrument: "A", quantity: 1 }')} ${limit(OVER)}`,
  );
  return server;
}

/** Returns each breach as a text such as "OPEN 0 2", with its first and last days. */
async function register(client: Client, directive = '', portfolio = 'firm') {
  type Breaches = { portfolio: { breaches: { nodes: { status: string; firstDate: string; lastDate: string }[] } } };
  const query = `query ${directive} { portfolio(code: "${portfolio}") { breaches { nodes { status firstDate lastDate } } } }`;
  const { nodes } = (await read<Breaches>(client, query)).portfolio.breaches;
  return nodes.map(({ status, firstDate, lastDate }) =>
    [status, DATES.indexOf(firstDate) - 700, DATES.indexOf(lastDate) - 700].join(' '),
  );
}

test.each([
  ['reports of any level extend one breach', [report(0), report(1, 'firm'), report(1), report(2)], ['OPEN 0 2']],
  [
    'a later report within the limit closes it, and the next opens another',
    [report(0), limit(WITHIN), report(1), limit(OVER), report(2)],
    ['OPEN 2 2', 'CLOSED 0 0'],
  ],
  [
    'replacing or deleting its reports does not close it',
    [report(0), report(1), limit(WITHIN), report(0), report(1), 'deleteReport(id: 3)'],
    ['OPEN 0 1'],
  ],
  ['a limit that cannot be measured leaves it alone', [report(0), UNMEASURABLE, report(1)], ['OPEN 0 0']],
  [
    'an earlier report records a closed one, once',
    [report(3), report(5), report(1), report(1), report(4)],
    ['OPEN 3 5', 'CLOSED 1 1'],
  ],
  [
    "an earlier report is known by a parent's later one",
    [limit(WITHIN), report(3, 'firm'), limit(OVER), report(1)],
    ['CLOSED 1 1'],
  ],
  [
    'a later report that did not measure the limit does not count',
    [UNMEASURABLE, report(3), limit(OVER), report(1)],
    ['OPEN 1 1'],
  ],
  [
    'deleting the limit closes it, and a new limit has its own',
    [report(0), 'deleteLimit(portfolio: "book", code: "cap")', limit(OVER), report(0)],
    ['OPEN 0 0', 'CLOSED 0 0'],
  ],
  [
    'another measure starts another',
    [report(0), limit(0.01, 'measure: VALUE_AT_RISK'), report(1)],
    ['OPEN 1 1', 'CLOSED 0 0'],
  ],
  ['a sign-off holds up to its day', [report(0), signOff(1, 1), report(1)], ['SIGNED_OFF 0 1']],
  [
    'a sign-off lapses after its day, even if the limit is not measured',
    [report(0), signOff(1, 1), UNMEASURABLE, report(2)],
    ['OPEN 0 0'],
  ],
  ['the last sign-off counts', [report(0), signOff(1, 0), signOff(1, null), report(9)], ['SIGNED_OFF 0 9']],
  [
    'a closed breach stays closed when it is signed off',
    [report(0), limit(WITHIN), report(1), signOff(1, null)],
    ['CLOSED 0 0'],
  ],
])('%s', async (_, writes, expected) => {
  const server = await serveDesk();
  for (const fields of writes) await write(server, fields);
  expect(await register(server)).toEqual(expected);
});

test('a breach keeps its highest value with the maximum of that day, and who signed it off', async () => {
  const server = await serveDesk();
  const values = PRICES.A.slice(700, 705);
  for (const t of values.keys()) await write(server, `${limit(1 + t)} ${report(t)}`);
  const [admin, writer] = [
    server.as(await server.token('head', 'admin', ['book'])),
    server.as(await server.token('desk', 'writer')),
  ];
  expect(await refusalOf(writer, signOff(1, null))).toContain('FORBIDDEN');
  expect(await refusalOf(admin, signOff(1, 3))).toContain('has lasted to');
  expect(await refusalOf(admin, signOff(2, null))).toContain('NOT_FOUND');
  expect(await refusalOf(admin, signOff(1, null).replace('Agreed', ' '))).toContain('comment must');
  await write(admin, signOff(1, 4));
  const value = Math.max(...values);
  expect(
    await read(
      admin,
      '{ portfolio(code: "book") { open: breaches(status: OPEN) { totalCount } breaches { nodes { portfolio limit currency value maximum signOffs { actor comment until } } } } }',
    ),
  ).toEqual({
    portfolio: {
      open: { totalCount: 0 },
      breaches: {
        nodes: [
          {
            portfolio: 'book',
            limit: 'cap',
            currency: 'USD',
            value,
            maximum: 1 + values.indexOf(value),
            signOffs: [{ actor: 'token:head', comment: 'Agreed', until: DATES[704] }],
          },
        ],
      },
    },
  });
});

test('a breach goes with its portfolio, and stays in the record', async () => {
  const server = await serveDesk();
  await write(server, report(0, 'firm'));
  const revision = await revisionOf(server);
  await write(server, 'deletePortfolio(code: "book")');
  expect(await register(server)).toEqual([]);
  expect(await register(server, `@asKnown(revision: ${revision})`)).toEqual(['OPEN 0 0']);
});

test('a subscriber hears once of each breach that opens on another server, and of no other', async () => {
  const writer = await serveDesk();
  await write(writer, report(1));
  const server = await serve({ database: writer.database });
  let count = 0;
  const events = subscribe(
    server,
    'subscription { breachOpened(portfolio: "firm") { portfolio firstDate } }',
    async () => ++count === 2 && 'leave',
  );
  await until(() => server.statements.some((sql) => sql.includes('"breach"')));
  for (const fields of [
    report(0),
    report(2),
    limit(WITHIN),
    report(3),
    limit(OVER),
    report(4),
    report(5),
    limit(WITHIN),
    report(6),
    limit(OVER),
    report(7),
  ])
    await write(writer, fields);
  expect(await events).toEqual(
    [4, 7].map((t) => ({ data: { breachOpened: { portfolio: 'book', firstDate: DATES[700 + t] } } })),
  );
  expect(
    JSON.stringify(await subscribe(server, 'subscription { breachOpened(portfolio: "nowhere") { id } }')),
  ).toContain('NOT_FOUND');
});

test('the migration builds the register that the reports would have made', async () => {
  const server = await serveDesk();
  const gone =
    'saveLimit(input: { portfolio: "firm", code: "gone", maximum: 1, measure: GROSS_MARKET_VALUE }) { code }';
  for (const fields of [
    report(0),
    report(1, 'firm'),
    limit(WITHIN),
    report(1),
    report(2),
    gone,
    limit(OVER),
    report(3),
    report(4, 'firm'),
    UNMEASURABLE,
    report(5),
    'deleteLimit(portfolio: "firm", code: "gone")',
  ])
    await write(server, fields);
  const query =
    '{ portfolio(code: "firm") { breaches { nodes { portfolio limit measure currency status firstDate lastDate value maximum } } } }';
  const expected = await read(server, query);
  expect(await register(server)).toEqual(['CLOSED 4 4', 'OPEN 3 4', 'CLOSED 0 1']);
  const source = await createDataSource(server.database).initialize();
  const migrationsBefore = MIGRATIONS.findIndex(({ name }) => name.startsWith('Breaches'));
  for (let count = MIGRATIONS.length; count > migrationsBefore; count--) await source.undoLastMigration();
  await source.destroy();
  const upgraded = await serve({ database: server.database });
  expect(await read(upgraded, query)).toEqual(expected);
  await write(upgraded, `${limit(OVER)} ${report(6)}`);
  expect(await register(upgraded)).toContain('OPEN 3 6');
});

test('a subscription that is sent by POST is told to use a WebSocket', async () => {
  const server = await serveBook();
  const { errors } = await server.post('subscription { breachOpened(portfolio: "book") { id } }');
  expect(errors).toMatchObject([
    { message: expect.stringContaining('WebSocket'), extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});
