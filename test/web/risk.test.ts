import * as op from '../generated/operations';
import { write } from '../record/support';
import { DATES, PRICES, loadMarket, observationsOf, serveFirm, plainVar } from '../support/firm';
import { serve } from '../support/server';
import {
  addressOf,
  alertIn,
  button,
  exported,
  field,
  figure,
  link,
  markedStale,
  panel,
  PHONE,
  settled,
  shown,
  totalOf,
  useBrowser,
  visit,
} from './browser';

useBrowser();

const VAR = 'Value at risk';

async function serveLargeFirm() {
  const server = await serveFirm();
  await server.ask(op.SetPositionsDocument, {
    portfolio: 'east',
    positions: [
      { key: 'core', instrument: 'A', quantity: 10_000 },
      { instrument: 'B', quantity: -5000 },
    ],
  });
  return server;
}

test.each<[string, Record<string, string>, op.RiskModelInput]>([
  [
    'historical',
    { Window: '400', Decay: '0.99', 'Horizon method': 'Overlapping' },
    { historical: { history: { window: 400 }, decay: 0.99, horizon: 'OVERLAPPING' } },
  ],
  [
    'deltaNormal',
    { Estimator: 'EWMA', Decay: '0.97' },
    { deltaNormal: { covariance: { estimator: 'EWMA', decay: 0.97 } } },
  ],
  [
    'monteCarlo',
    { Sampling: 'Importance', Scenarios: '2000' },
    { monteCarlo: { sampling: 'IMPORTANCE', scenarios: 2000 } },
  ],
])('the settings of %s reach the server', async (preset, settings, model) => {
  const server = await serveLargeFirm();
  const page = await visit(`${server.url}/?view=risk&horizon=5&model=${preset}`);
  await page.getByText('More settings').click();
  for (const [label, value] of Object.entries(settings))
    await (/^\d/.test(value) ? field(page, label).pressSequentially(value) : field(page, label).selectOption(value));
  await button(page, 'Apply').click();
  expect(JSON.parse(addressOf(page).model)).toEqual(model);
  const { data } = await server.post<{ portfolio: { analysis: { risk: { valueAtRisk: number } } } }>(
    'query ($model: RiskModelInput) { portfolio(code: "firm") { analysis { risk(model: $model, horizonDays: 5) { valueAtRisk } } } }',
    { model },
  );
  expect(await figure(page, VAR)).toBe(shown(data.portfolio.analysis.risk.valueAtRisk));
});

test('too high a confidence is refused once, and the setting that it advises cures it', async () => {
  const page = await visit(`${(await serveFirm()).url}/?view=risk&confidence=0.9985`);
  await settled(page);
  expect(await page.getByRole('alert').allInnerTexts()).toEqual([expect.stringContaining('Raise “Window”')]);
  await page.getByText('More settings', { exact: true }).click();
  await field(page, 'Window').fill('700');
  await panel(page, 'How much can we lose?').getByText('Out of date: apply the settings').waitFor();
  await page.keyboard.press('Enter');
  await page.getByText('From 700 days').waitFor();
  await field(page, 'Model').selectOption('Delta-normal');
  await panel(page, 'How much can we lose?').getByText('Delta-normal (window 700)').waitFor();
});

test('a worst day opens into desks, positions and moves', async () => {
  const page = await visit(`${(await serveLargeFirm()).url}/?view=risk`);
  const second = panel(page, 'Worst days').locator('tbody tr').nth(1);
  await second.waitFor();
  const [day, , loss] = await second.locator('td').allInnerTexts();
  await link(second, day).click();
  const opened = panel(page, 'Worst scenario 2');
  expect(await totalOf(opened, 'Worst scenario P&L')).toBe(`−${loss}`);
  const t = DATES.indexOf(day);
  const change = (100 * (PRICES.A[t] / PRICES.A[t - 1] - 1)).toFixed(2).replace('-', '−');
  expect(await opened.getByRole('row', { name: /^A / }).innerText()).toContain(`${change}%`);
  await link(opened, 'east').click();
  await link(opened, 'east/core').waitFor();
});

test('a what-if takes several trades by key or code, in any desk, and shows what is held', async () => {
  const server = await serveLargeFirm();
  const page = await visit(`${server.url}/?view=risk`);
  const whatIf = panel(page, 'What if we trade?');
  const trade = (number: number) => whatIf.getByRole('group', { name: `Trade ${number}` });
  await field(trade(1), 'Position or instrument').fill('east/core');
  await trade(1).getByText('east holds 10,000 in this asset. The trade goes to east.').waitFor();
  await field(trade(1), 'Quantity').fill('-4000');
  await button(whatIf, 'Add a trade').click();
  await field(trade(2), 'Position or instrument').fill('BB');
  await field(trade(2), 'Quantity').fill('700');
  await field(trade(2), 'Desk').selectOption('west');
  await button(whatIf, 'Compare').click();
  expect(await alertIn(whatIf)).toMatch(/has the code BB/);
  await field(trade(2), 'Position or instrument').fill('B');
  await page.keyboard.press('Enter');
  const { data } = await server.post<{
    portfolio: { analysis: { risk: { valueAtRisk: number } } };
  }>(`{ portfolio(code: "firm") {
    analysis(trades: [{ instrument: "A", quantity: -4000 }, { instrument: "B", quantity: 700 }]) { risk { valueAtRisk } } } }`);
  expect(await whatIf.getByRole('row', { name: /^VaR/ }).innerText()).toContain(
    shown(data.portfolio.analysis.risk.valueAtRisk),
  );
  await trade(2).getByText('east holds −5,000. The trade goes to west.').waitFor();
  await field(trade(2), 'Desk').selectOption('Where it is held');
  await trade(2).getByText('east holds −5,000. The trade goes to east.').waitFor();
});

test('selling what is held closes an option after a split, and the cash of a booked trade', async () => {
  const server = await serveFirm();
  const option = {
    underlying: 'A',
    type: 'CALL',
    strike: 200,
    expiry: '2025-06-20',
    volatility: 0.3,
    rate: 0.02,
  } as const;
  await write(server, 'savePortfolio(input: { code: "calls", currency: "USD" }) { id }');
  await server.ask(op.SetPositionsDocument, {
    portfolio: 'calls',
    date: DATES[600],
    positions: [{ key: 'call', quantity: 10, terms: { option } }],
  });
  await server.ask(op.RecordSplitDocument, {
    input: { riskFactor: 'A', exDate: DATES[700], ratio: 2, pricesAdjusted: true },
  });
  await write(
    server,
    `bookTrades(portfolio: "calls", date: "${DATES[710]}", trades: [{ reference: "T", instrument: "B", quantity: 5, price: 80 }]) { count }`,
  );
  const trades = JSON.stringify([
    { name: 'call', quantity: -10 },
    { name: 'B', quantity: -5 },
    { name: 'USD', quantity: 400 },
  ]);
  const page = await visit(`${server.url}/?${new URLSearchParams({ view: 'risk', portfolio: 'calls', trades })}`);
  const { rows } = await exported(page, 'What if');
  expect(rows.map((row) => Number(row['After (USD)']))).toEqual(Array(3).fill(expect.closeTo(0, 8)));
});

test('Compare checks the limits again, and a changed trade marks the result', async () => {
  const server = await serveLargeFirm();
  const setLimit = (maximum: number) =>
    server.ask(op.SaveLimitDocument, { input: { portfolio: 'east', code: 'var', measure: 'VALUE_AT_RISK', maximum } });
  await setLimit(1e6);
  const page = await visit(`${server.url}/?view=risk&trade=east/core&quantity=-100`);
  const whatIf = panel(page, 'What if we trade?');
  expect(await whatIf.getByRole('row', { name: /^east: var/ }).innerText()).not.toContain('Breached');
  await setLimit(1000);
  await button(whatIf, 'Compare').click();
  await whatIf.getByText(`Over by ${shown(plainVar({ A: 9900, B: -5000 }) - 1000)}`).waitFor();
  await field(whatIf, 'Quantity').fill('-200');
  await markedStale(whatIf, 'inputs have');
});

test('a panel is computed only once it is shown', async () => {
  const page = await visit(`${(await serveFirm()).url}/?view=data`, { height: 700 });
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.postData() ?? ''));
  await link(page, 'Risk').click();
  await panel(page, 'Worst days').getByRole('table').waitFor();
  expect(requests.join()).not.toMatch(/monteCarlo|query Contributions/);
  await panel(page, 'Models side by side').scrollIntoViewIfNeeded();
  await page.getByRole('row', { name: /^Monte Carlo [\d,.]+/ }).waitFor();
});

test('on a phone, a long key leaves the figures in view', async () => {
  const server = await serveFirm();
  await server.ask(op.SetPositionsDocument, {
    portfolio: 'east',
    positions: [{ key: 'K'.repeat(120), instrument: 'A', quantity: 1e6 }],
  });
  const page = await visit(`${server.url}/?view=risk&portfolio=east&worst=1`, { width: PHONE.width });
  await settled(page);
  const widths = await page
    .locator('.scroller')
    .evaluateAll((all) => all.map(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth));
  expect([new Set(widths), await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
    new Set([0]),
    PHONE.width,
  ]);
});

test('100,000 rows scroll with few in the document, and are added up, sorted and exported whole', async () => {
  const server = await serveFirm();
  const positions = Array.from({ length: 100_000 }, (_, i) => ({ key: `P${i}`, instrument: 'A', quantity: i + 1 }));
  await server.ask(op.SetPositionsDocument, { portfolio: 'east', positions });
  const page = await visit(`${server.url}/?view=risk&portfolio=east`);
  const contributions = panel(page, 'Where does it come from?');
  await link(contributions, 'P99999').waitFor();
  expect(await totalOf(contributions, 'Contributions')).toBe(await figure(page, VAR));
  await contributions.locator('.scroller').press('End');
  await link(contributions, 'P0').waitFor();
  expect(await contributions.locator('tr').count()).toBeLessThan(50);
  await button(contributions, 'Position').press('Enter');
  await link(contributions, 'P12').waitFor();
  expect((await exported(page, 'Contributions')).rows).toHaveLength(100_000);
});

test('names stay text in tables, tooltips and exports, and warnings stand by their figures', async () => {
  const server = await serve();
  const name = '=<img src=x onerror=alert(1)>{a|b}';
  await loadMarket(server);
  await server.ask(op.SaveRiskFactorsDocument, {
    inputs: [{ code: name, kind: 'PRICE', currency: 'USD', observations: observationsOf(PRICES.B).slice(0, -1) }],
  });
  await server.ask(op.SavePortfolioDocument, { input: { code: 'book', name, currency: 'USD' } });
  const positions = [name, 'A'].map((instrument) => ({ instrument, quantity: 1000, tags: [{ name, value: name }] }));
  await server.ask(op.SetPositionsDocument, { portfolio: 'book', positions });
  const page = await visit(`${server.url}/?view=risk&date=${observationsOf(PRICES.A).at(-1)?.date}`);
  expect(await panel(page, 'How much can we lose?').locator('.warning').innerText()).toContain(name);
  await link(panel(page, 'Where does it come from?'), name).waitFor();
  expect((await exported(page, 'Contributions')).rows.map((row) => row.Position)).toContain(`'${name}`);

  for (const [view, title] of [
    ['Factors', 'Loadings'],
    ['Factors', 'Correlations'],
    ['Data', name],
  ]) {
    await link(page, view).click();
    const chart = panel(page, title).getByRole('img').first();
    await chart.scrollIntoViewIfNeeded();
    await chart.hover({ position: title === 'Correlations' ? { x: 140, y: 15 } : { x: 150, y: 90 } });
    expect(await chart.locator('.tip').innerText()).toContain(name);
  }
  expect(await page.locator('main img').count()).toBe(0);
});
