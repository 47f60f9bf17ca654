import type { Browser } from 'playwright-core';
import * as op from '../generated/operations';
import { spawnDemo } from '../support/command';
import { cleanUp } from '../support/server';
import { button, exported, figure, launch, link, panel, settled, shown, visit } from './browser';

let browser: Browser;
let demo: Awaited<ReturnType<typeof spawnDemo>>;
beforeAll(async () => {
  [browser, demo] = await Promise.all([launch(), spawnDemo()]);
});
afterAll(() => cleanUp().finally(() => browser.close()));

const open = (search: string, width?: number) => visit(browser, `${demo.url}/?${search}`, { width });

/** The page's figures are expected to equal the API's, which this asks for with a query of its own. */
async function answer(portfolio: string, selection: string, args = '') {
  const { data } = await demo.post<{ portfolio: { analysis: { result: Record<string, number> } } }>(
    `{ portfolio(code: "${portfolio}") { analysis${args} { result: ${selection} } } }`,
  );
  return data.portfolio.analysis.result;
}

describe.each([1366, 390])('at a width of %i', (width) => {
  test.each(['overview', 'risk', 'factors', 'stress', 'backtests', 'data'])(
    '%s fits, shows its queries and exports',
    async (view) => {
      const page = await open(`view=${view}`, width);
      await settled(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      expect(await page.getByRole('alert').allInnerTexts()).toEqual(
        view === 'overview' ? [expect.stringContaining('US equities (simulated) is over its limit')] : [],
      );
      expect(await page.locator('main').innerText()).not.toMatch(/NaN|undefined|null/);
      expect(await page.getByRole('button', { name: 'Export CSV' }).count()).toBeGreaterThan(0);
      const shownQuery = new URLSearchParams(
        (await link(page, 'Show query').first().getAttribute('href'))?.split('#')[1],
      );
      expect(
        (await demo.post(shownQuery.get('query') ?? '', JSON.parse(shownQuery.get('variables') ?? ''))).errors,
      ).toBeUndefined();
      await page.close();
    },
  );
});

test('the overview puts the breach first, and explains a move of VaR', async () => {
  const page = await open('');
  await page.getByLabel('Since').selectOption('2025-12-01');
  await page.getByText('VaR on 2025-12-01').waitFor();
  const [start, trades, levels, window, corrections, end] = (await exported(page, 'Why VaR moved'))
    .slice(1)
    .map((line) => Number(line.split(',')[1]));
  expect(start + trades + levels + window + corrections).toBeCloseTo(end, 6);
  expect((await exported(page, 'Portfolios')).slice(1, 4).map((line) => line.split(',')[0])).toEqual([
    'firm',
    'equities',
    'equities-us',
  ]);
  expect(await panel(page, 'Limits').locator('tbody tr').first().innerText()).toMatch(
    /^US equities[^]*Historical simulation, 99%, 1 day[^]*Breached/,
  );
});

test('risk follows its settings, drills down by desk, tag, factor and position, and its address can be shared', async () => {
  const page = await open('view=risk');
  await page.getByLabel('Model', { exact: true }).selectOption('Monte Carlo');
  await page.getByLabel('Confidence').selectOption('97.5%');
  await page.getByLabel('Horizon').selectOption('10 days');
  await page.getByLabel(/^Date/).fill('2025-06-30');
  await button(page, 'Show').click();
  const { valueAtRisk } = await answer(
    'firm',
    'risk(model: { monteCarlo: {} }, confidence: 0.975, horizonDays: 10) { valueAtRisk }',
    '(asOf: "2025-06-30")',
  );
  expect(await figure(page, 'Value at risk')).toBe(shown(valueAtRisk));

  const table = panel(page, 'Where does it come from?');
  const components = async () =>
    Object.fromEntries(
      (await exported(page, 'Contributions')).slice(1).map((line) => [line.split(',')[0], Number(line.split(',')[1])]),
    );
  let rows = await components();
  for (const [key, next] of [
    ['equities', 'Tag: sector'],
    ['Technology', 'Risk factor'],
    ['OAK', 'Position'],
  ]) {
    const opened = rows[key];
    await link(table, key).press('Enter');
    await table.getByLabel('Split by').selectOption(next);
    rows = await components();
    expect(Object.values<number>(rows).reduce((a, b) => a + b)).toBeCloseTo(opened, 5);
  }
  const shared = await visit(browser, page.url());
  await link(shared, 'Technology').waitFor();
  expect(await panel(shared, 'Where does it come from?').getByRole('table').innerText()).toBe(
    await table.getByRole('table').innerText(),
  );
});

test('a what-if trade shows before and after, or why it cannot', async () => {
  const page = await open('view=risk&portfolio=equities-us');
  const whatIf = panel(page, 'What if we trade?');
  await whatIf.getByLabel('Instrument').fill('ALDR');
  await whatIf.getByLabel('Quantity').fill('-50000');
  await page.keyboard.press('Enter');
  expect(await whatIf.getByRole('alert').innerText()).toContain('ALDER');
  await whatIf.getByLabel('Instrument').fill('ALDER');
  await button(whatIf, 'Compare').click();
  const { valueAtRisk } = await answer(
    'equities-us',
    'risk { valueAtRisk }',
    '(trades: [{ instrument: "ALDER", quantity: -50000 }])',
  );
  expect(await whatIf.getByRole('row', { name: /^VaR/ }).innerText()).toContain(shown(valueAtRisk));
});

test("factors can be added, and a curve's components shown", async () => {
  const page = await open('view=factors');
  await page.getByLabel('Add a factor').fill('OIL');
  await page.keyboard.press('Enter');
  await button(page, 'Beta to OIL').waitFor();
  await page.getByLabel('Factors', { exact: true }).selectOption('The curve USD.GOV');
  expect((await exported(page, 'Loadings'))[1]).toMatch(/^USD\.GOV\./);
});

test('a scenario is tried and saved, and a reverse stress finds its loss', async () => {
  const page = await open('view=stress');
  const editor = panel(page, 'New scenario');
  await editor.getByLabel('Shock', { exact: true }).selectOption('All rates');
  await editor.getByLabel('By', { exact: true }).fill('100');
  await button(editor, 'Try it').click();
  const { pnl } = await answer('firm', 'stress(scenario: "rates-up") { pnl }');
  expect(await figure(panel(page, 'An unsaved scenario'), 'P&L')).toBe(shown(pnl));
  expect(await page.getByRole('table', { name: 'Scenario moves' }).locator('tbody tr').first().innerText()).toMatch(
    /\+100\u00a0bp\s+[\d.]+%\s+[\d.]+%$/,
  );
  await editor.getByLabel('Name').fill('crash');
  await button(editor, 'Save').click();
  expect(await editor.getByRole('alert').innerText()).toContain('already');
  await editor.getByLabel('Name').fill('steeper');
  await button(editor, 'Save').click();
  expect(await figure(panel(page, 'steeper'), 'P&L')).toBe(shown(pnl));
  await page.getByLabel('Loss in USD').fill('2000000');
  await page.keyboard.press('Enter');
  expect(await figure(panel(page, 'Reverse stress'), 'P&L')).toBe(shown(-2e6));
});

test('on a phone, choosing a scenario brings its breakdown into view', async () => {
  const page = await open('view=stress', 390);
  await link(page, 'All rates up 100 basis points').press('Enter');
  expect((await page.locator('h2:focus').boundingBox())?.y).toBeLessThan(800);
});

test('a backtest is started, followed to its end, and judged', async () => {
  const page = await open('view=backtests&portfolio=options');
  await page.getByText('No backtest has been run').waitFor();
  await page.getByLabel('Model').selectOption('Monte Carlo');
  await button(page, 'Start a backtest').click();
  await page.locator('progress:not([value="0"])').waitFor();
  const exceedances = await figure(page, 'Exceedances');
  const { backtestRun } = await demo.ask(op.BacktestRunDocument, {
    id: new URL(page.url()).searchParams.get('run') ?? '',
  });
  expect(exceedances).toBe(String(backtestRun?.report?.overall.exceedances));
  expect(await panel(page, 'Does the model work?').innerText()).toMatch(
    new RegExp(`${exceedances} exceedances? against`),
  );
  expect(await figure(page, 'Capital')).toBe(shown((await answer('options', 'basel25Capital { total }')).total));
});

test('a damaged address gets an explanation, not a blank page', async () => {
  const lost = await open('view=risk&portfolio=nowhere');
  await lost.getByText('There is no portfolio nowhere').waitFor();
  await (await open('view=backtests&portfolio=fx&run=999')).getByText('Run 999 is not among').waitFor();
  const odd = await open('view=risk&confidence=7&drill=[1&model=constructor');
  expect(await odd.getByRole('alert').first().innerText()).toContain('confidence');
});
