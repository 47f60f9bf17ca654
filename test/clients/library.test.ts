import { existsSync } from 'node:fs';
import * as riskgraph from '../../src';
import * as op from '../generated/operations';
import { Client } from '../support/client';
import { loadFirm, plainVar } from '../support/firm';
import { atCleanUp, cleanUp, temporaryDatabase, temporaryFile } from '../support/server';

afterEach(cleanUp);

test('the exports are these, each of them for good', () => {
  expect(Object.keys(riskgraph).sort()).toEqual(['DatabaseFault', 'RiskError', 'open', 'serve']);
});

test('a program serves a database, and runs typed operations on it in its own process', async () => {
  const database = temporaryDatabase();
  const server = await riskgraph.serve({ database, port: 0, basePath: 'risk/', logLevel: 'silent' });
  atCleanUp(server.close);
  await loadFirm(new Client(server.url));
  await server.close();
  await expect(fetch(`${server.url}/health`)).rejects.toThrow();

  const opened = await riskgraph.open({ database, threads: 1 });
  const underWay = opened.execute(op.PortfolioRiskDocument, { portfolio: 'east' });
  await opened.close();
  expect((await underWay).portfolio?.analysis?.risk?.valueAtRisk).toBeCloseTo(plainVar({ A: 100, B: -50 }), 8);
  await expect(opened.execute('{ __typename }')).rejects.toThrow('has been closed');
});

test.each([
  ['mutation { setPositions(portfolio: "north", positions: []) { code } }', 'NOT_FOUND', 'no portfolio north'],
  ['{ nothing }', 'BAD_USER_INPUT', 'Cannot query field "nothing"'],
  ['{', 'BAD_USER_INPUT', 'Syntax Error'],
  ['query ($code: String!) { portfolio(code: $code) { id } }', 'BAD_USER_INPUT', '$code'],
  ['subscription { backtestProgress(id: 1) { status } }', 'BAD_USER_INPUT', 'needs a server'],
])('%s is refused with a RiskError', async (operation, code, message) => {
  const opened = await riskgraph.open({ database: temporaryDatabase() });
  atCleanUp(opened.close);
  const error = await opened.execute(operation).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(riskgraph.RiskError);
  expect(error).toMatchObject({ code, message: expect.stringContaining(message) });
});

test('a variable that is undefined is left out, as it is over HTTP, while null still erases', async () => {
  const opened = await riskgraph.open({ database: temporaryDatabase() });
  atCleanUp(opened.close);
  await opened.execute('mutation { savePortfolio(input: { code: "firm", currency: "USD" }) { code } }');
  const save = `mutation ($parent: String, $name: String = "Default") {
    savePortfolio(input: { code: "desk", currency: "USD", parent: $parent, name: $name }) { name parent { code } } }`;
  await opened.execute(save, { parent: 'firm', name: 'Desk' });
  expect(await opened.execute(save, { parent: undefined, name: undefined })).toEqual({
    savePortfolio: { name: 'Default', parent: { code: 'firm' } },
  });
  expect(await opened.execute(save, { parent: null })).toMatchObject({ savePortfolio: { parent: null } });
});

test('a Date object is refused as such, since its day depends on the time zone', async () => {
  const opened = await riskgraph.open({ database: temporaryDatabase() });
  atCleanUp(opened.close);
  const query = 'query ($day: Date) { portfolio(code: "firm") { analysis(asOf: $day) { asOf } } }';
  await expect(opened.execute(query, { day: new Date(0) })).rejects.toThrow('a JavaScript Date object');
});

test('an error says whether the mutation was stored, and where each bad variable is', async () => {
  const opened = await riskgraph.open({ database: temporaryDatabase() });
  atCleanUp(opened.close);
  const save = `mutation { savePortfolio(input: { code: "new", currency: "USD" }) {
    analysis(trades: [{ instrument: "NOTHING", quantity: 1 }]) { marketValue } } }`;
  await expect(opened.execute(save)).rejects.toMatchObject({ code: 'NOT_FOUND', path: ['savePortfolio', 'analysis'] });
  const positions = [1, '12', NaN].map((quantity) => ({ instrument: 'USD', quantity: quantity as number }));
  await expect(opened.execute(op.SetPositionsDocument, { portfolio: 'new', positions })).rejects.toThrow(
    /positions\[1\].quantity.*positions\[2\].quantity/s,
  );
  await expect(opened.execute({ query: save } as never)).rejects.toThrow('must be GraphQL text');
});

test.each([
  [{ jwtIssuers: 'x' }, 'There is no option jwtIssuers'],
  [{ allowOrigin: 'https://front.example' }, 'must be a list'],
  [{ allowOrigin: ['*'] }, 'must be one origin'],
  [{ threads: 0 }, 'from 1 to 256'],
  [{ database: undefined }, 'Give the database'],
])('the options %j are refused before a database is made', async (options: object, message) => {
  const database = temporaryFile();
  await expect(riskgraph.serve({ database, port: 0, ...options })).rejects.toThrow(message);
  expect(existsSync(database)).toBe(false);
});
