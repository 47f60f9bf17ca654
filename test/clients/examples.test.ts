// The examples of docs/integrating.md run here as a user would run them, against a server with credentials.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import * as op from '../generated/operations';
import { Client } from '../support/client';
import { spawnScript } from '../support/command';
import { DATES, LAST, loadFirm } from '../support/firm';
import { cleanUp, serve } from '../support/server';

const FOLDER = 'examples/integrating';

let server: Awaited<ReturnType<typeof serve>>;
let writer: Client;
let gatewayUrl: string;
let valueAtRisk: number;

beforeAll(async () => {
  server = await serve({ options: { federation: true } });
  await loadFirm(server);
  writer = server.as(await server.token('writer', 'writer'));
  const { portfolio } = await writer.ask(op.PortfolioRiskDocument, { portfolio: 'firm' });
  valueAtRisk = portfolio!.analysis!.risk!.valueAtRisk;
  const gateway = [`${FOLDER}/gateway.mjs`, `${server.url}/graphql`, '0'];
  gatewayUrl = (await spawnScript(/http:.*\d/, gateway, environment())).found;
});
afterAll(cleanUp);

const environment = () => ({ ...process.env, RISKGRAPH_TOKEN: writer.credential });
const run = async (program: string, ...args: string[]) =>
  (await promisify(execFile)(program, args, { env: environment() })).stdout;

test.each(readdirSync(FOLDER))('the guide shows %s as it is', (name) => {
  expect(readFileSync('docs/integrating.md', 'utf8')).toContain(readFileSync(`${FOLDER}/${name}`, 'utf8'));
});

test("a gateway gives a VaR for another subgraph's reference, to a credential that may see it", async () => {
  const query = '{ funds { portfolio { analysis { risk(model: { historical: {} }) { valueAtRisk } } } } }';
  expect(await new Client(gatewayUrl, writer.credential).post(query)).toEqual({
    data: { funds: [{ portfolio: { analysis: { risk: { valueAtRisk } } } }] },
  });
  for (const credential of [await server.token('desk', 'reader', ['east']), undefined])
    expect(JSON.stringify(await new Client(gatewayUrl, credential).post(query))).not.toContain('valueAtRisk"');
});

test.each([false, true])(
  'a service whose requests time out gets one backtest (through the gateway: %s)',
  async (viaGateway) => {
    const url = viaGateway ? gatewayUrl : server.url;
    const id = viaGateway ? 2 : 1;
    const period = `from: "${DATES[750]}", to: "${DATES[LAST]}"`;
    const mutation = `mutation { runBacktest(wait: true, input: { portfolio: "firm", ${period},
    model: { monteCarlo: { scenarios: 100000 } } }) { id status } }`;
    const settings = { url: `${url}/graphql`, token: writer.credential, timeout: 300 };
    const script = `import { mutate } from './${FOLDER}/retry.mjs';
    console.log(JSON.stringify(await mutate(${JSON.stringify(settings)}, ${JSON.stringify(mutation)})));`;
    const output = await run(process.execPath, '--input-type=module', '--eval', script);
    expect(JSON.parse(output)).toEqual({ data: { runBacktest: { id: String(id), status: 'SUCCEEDED' } } });
    expect((await writer.ask(op.BacktestRunDocument, { id: String(id + 1) })).backtestRun).toBeNull();
  },
);

test('a gateway passes on @asKnown, also to an entity, and @unchangedSince', async () => {
  const client = new Client(gatewayUrl, writer.credential);
  const query = 'query ($revision: Int) @asKnown(revision: $revision) { revision funds { portfolio { currency } } }';
  expect((await client.post(query, { revision: 1 })).data).toEqual({ revision: 1, funds: [{ portfolio: null }] });
  expect((await client.post(query)).data).toMatchObject({ funds: [{ portfolio: { currency: 'USD' } }] });
  const stale = 'mutation ($revision: Int) @unchangedSince(revision: $revision) { deletePositions(portfolio: "east") }';
  expect((await client.post(stale, { revision: 1 })).errors).toMatchObject([{ extensions: { code: 'CONFLICT' } }]);
});

describe('an idempotency key through the gateway', () => {
  const SAVE = 'mutation ($input: PortfolioInput!) { savePortfolio(input: $input) { code } }';

  async function send(key: string, query: string, variables: object) {
    const authorization = `Bearer ${writer.credential}`;
    const headers = { 'content-type': 'application/json', authorization, 'idempotency-key': key };
    const response = await fetch(gatewayUrl, { method: 'POST', headers, body: JSON.stringify({ query, variables }) });
    return response.json();
  }
  const portfolio = async (code: string) => (await writer.post(`{ portfolio(code: "${code}") { name } }`)).data;

  test('writes once, whatever the order of the fields and with or without quotes', async () => {
    const first = await send('order', SAVE, { input: { code: 'once', currency: 'USD', name: 'First' } });
    await writer.post(SAVE, { input: { code: 'once', currency: 'USD', name: 'Renamed' } });
    expect(await send('"order"', SAVE, { input: { name: 'First', currency: 'USD', code: 'once' } })).toEqual(first);
    expect(await portfolio('once')).toEqual({ portfolio: { name: 'Renamed' } });
  });

  test('is refused for other variables, and for another query', async () => {
    await send('reused', SAVE, { input: { code: 'kept', currency: 'USD' } });
    for (const query of [SAVE, SAVE.replace('{ code }', '{ name }')])
      expect(await send('reused', query, { input: { code: 'other', currency: 'USD' } })).toMatchObject({
        errors: [{ message: expect.stringContaining('for another request'), extensions: { code: 'BAD_USER_INPUT' } }],
      });
    expect(await portfolio('other')).toEqual({ portfolio: null });
  });

  test('lets a bad variable come back as a refusal, which is not worth a retry', async () => {
    const query = 'mutation ($input: BacktestInput!) { runBacktest(input: $input) { id } }';
    const input = { portfolio: 'firm', from: '01/10/2025', to: DATES[LAST] };
    expect(await send('bad', query, { input })).toMatchObject({
      errors: [{ message: expect.stringContaining('01/10/2025'), extensions: { code: 'BAD_USER_INPUT' } }],
    });
  });
});

test('a program that imports the package prints the VaR, and ends', async () => {
  expect(await run(process.execPath, `${FOLDER}/library.mjs`, server.database)).toBe(
    `VaR: ${valueAtRisk.toFixed(2)}\n`,
  );
});

// TEST_PYTHON names a Python that has pandas and requests.
const PYTHON = process.env.TEST_PYTHON;
(PYTHON ? test : test.skip)("Python's data frame adds up to the VaR", async () => {
  const output = await run(PYTHON!, `${FOLDER}/contributions.py`, `${server.url}/graphql`);
  expect(output).toContain(`VaR: ${valueAtRisk.toFixed(2)}`);
});
