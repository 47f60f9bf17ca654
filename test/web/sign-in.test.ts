import { readdirSync } from 'node:fs';
import type { Page } from 'playwright-core';
import * as op from '../generated/operations';
import { ecKey, startProvider } from '../support/identity-provider';
import { DATES, LAST, loadFirm, serveFirm } from '../support/firm';
import { spawnServer } from '../support/command';
import { temporaryFile } from '../support/server';
import {
  alertIn,
  button,
  field,
  figure,
  link,
  panel,
  seriousFindingsOfAxe,
  signIn,
  useBrowser,
  visit,
} from './browser';

useBrowser();

const UNAUTHORISED = { expected: /status of 401/ };

async function serveWithProvider() {
  const provider = await startProvider([ecKey('current')]);
  const { jwtIssuer, jwtAudience } = provider.settings;
  const flags = ['--jwt-issuer', jwtIssuer, '--jwt-audience', jwtAudience, '--jwt-keys', `${provider.issuer}/keys`];
  const server = await spawnServer('serve', '--database', temporaryFile(), ...flags);
  await loadFirm(server.as(await provider.sign({ riskgraph_role: 'admin' })));
  return { provider, server };
}

async function showQuery(page: Page, title: string) {
  const [explorer] = await Promise.all([page.waitForEvent('popup'), link(panel(page, title), 'Show query').click()]);
  return explorer;
}

async function run(explorer: Page, answer: string) {
  await explorer.locator('.graphiql-execute-button').click();
  await explorer.locator('.result-window').getByText(answer).first().waitFor();
}

test('a token signs in by keyboard, shows only its own desk, and signs out of the explorer too', async () => {
  const server = await serveFirm();
  const token = await server.token('desk', 'reader', ['east']);
  const page = await visit(`${server.url}/?view=risk`, UNAUTHORISED);
  await signIn(page, 'rg_wrong');
  expect(await alertIn(page)).toContain('unknown, expired or revoked');
  expect(await seriousFindingsOfAxe(page)).toEqual([]);
  await signIn(page, token);
  await figure(page, 'Value at risk');
  expect(await field(page, 'Portfolio').locator('option').allInnerTexts()).toEqual(['east']);
  expect(page.url()).not.toContain(token);

  const explorer = await showQuery(page, 'How much can we lose?');
  await run(explorer, '"valueAtRisk"');
  // This tab has the token too, but shows another page when the user signs out.
  const away = await showQuery(page, 'Worst days');
  await away.locator('.graphiql-execute-button').waitFor();
  await away.goto(`${server.url}/health`);

  await link(page, 'Data').click();
  await panel(page, 'Stored series').waitFor();
  expect(await page.getByText('Drop files here').count()).toBe(0);
  await Promise.all([explorer.waitForEvent('load'), button(page, 'Sign out').click()]);
  await field(page, 'Token').waitFor();
  await run(explorer, 'UNAUTHENTICATED');
  await away.goto(`${server.url}/explorer#${new URLSearchParams({ query: '{ viewer { name } }' })}`);
  await run(away, 'UNAUTHENTICATED');

  await signIn(page, token);
  await panel(page, 'Stored series').waitFor();
});

test("a JWT from the provider's key set signs in with its role and desks, and one from another key does not", async () => {
  const { provider, server } = await serveWithProvider();
  const page = await visit(`${server.url}/?view=backtests`, UNAUTHORISED);
  await signIn(page, await provider.sign({}, ecKey('current')));
  await page.getByRole('alert').waitFor();
  await signIn(page, await provider.sign({ sub: 'trader', riskgraph_role: 'writer', riskgraph_portfolios: ['west'] }));
  await button(page, 'Start a backtest').click();
  await figure(page, 'Exceedances');
  expect(await field(page, 'Portfolio').locator('option').allInnerTexts()).toEqual(['west']);
  expect(await page.locator('.account').innerText()).toContain('trader');
  expect(await button(page, 'Delete').count()).toBe(0);
});

test('a JWT that expires brings the sign-in form back, and the address is kept', async () => {
  const { provider, server } = await serveWithProvider();
  const page = await visit(`${server.url}/?view=risk&portfolio=west`, UNAUTHORISED);
  await signIn(page, await provider.sign());
  await figure(page, 'Value at risk');
  const expired = await provider.sign({ exp: 1e9 });
  await page.evaluate((token) => sessionStorage.setItem('riskgraph-token', token), expired);
  expect(await alertIn(page.locator('.sign-in'))).toMatch(/expired/);
  await signIn(page, await provider.sign());
  expect(await figure(page, 'Value at risk')).toMatch(/EUR$/);
});

test('"Show query" leaves the examples in their tabs, and a subscription runs with the token', async () => {
  const server = await serveFirm();
  const token = await server.token('admin', 'admin');
  const page = await visit(`${server.url}/?view=risk`, UNAUTHORISED);
  await signIn(page, token);
  const explorer = await showQuery(page, 'How much can we lose?');
  await run(explorer, '"valueAtRisk"');
  expect(await explorer.getByRole('tab').count()).toBe(readdirSync('examples/queries').length + 1);

  const input = { portfolio: 'east', from: DATES[700], to: DATES[LAST] };
  const { id } = (await server.as(token).ask(op.RunBacktestDocument, { input })).runBacktest;
  await page.goto(
    `${server.url}/explorer#${new URLSearchParams({ query: `subscription { backtestProgress(id: ${id}) { status } }` })}`,
  );
  await run(page, 'SUCCEEDED');
});
