import * as op from '../generated/operations';
import { hold, write } from '../record/support';
import { DATES, LAST, serveFirm, plainVar } from '../support/firm';
import {
  alertIn,
  button,
  figure,
  link,
  markedStale,
  panel,
  seriousFindingsOfAxe,
  settled,
  shown,
  totalOf,
  useBrowser,
  visit,
} from './browser';

useBrowser();

test('VaR over time names its model, and warns where the reports differ in it', async () => {
  const server = await serveFirm();
  await server.ask(op.CreateReportDocument, { input: { portfolio: 'firm', asOf: DATES[600] } });
  await server.ask(op.CreateReportDocument, {
    input: { portfolio: 'firm', asOf: DATES[601], model: { deltaNormal: {} } },
  });
  const history = panel(await visit(server.url), 'VaR over time');
  expect(await history.locator('.warning').innerText()).toContain('differ in model');
  expect(await history.locator('header').innerText()).toContain('Delta-normal, 99%, 1 day');
});

test('a model that was stored through the API is named with its own settings', async () => {
  const server = await serveFirm();
  const models: [name: string, model: op.RiskModelInput][] = [
    ['Historical simulation', { historical: {} }],
    ['Historical, age-weighted (decay 0.98)', { historical: { decay: 0.98 } }],
    ['Historical, volatility-scaled (window 250)', { historical: { history: { window: 250 }, volatilityScaling: {} } }],
    ['Delta-normal, EWMA (include mean)', { deltaNormal: { covariance: { estimator: 'EWMA', includeMean: true } } }],
    ['Monte Carlo, Student t (degrees of freedom 8)', { monteCarlo: { degreesOfFreedom: 8 } }],
    ['Factor model (factors: A)', { factor: { factors: ['A'] } }],
    ['Quantile regression (predictors: A)', { quantileRegression: { predictors: ['A'] } }],
  ];
  for (const [i, [, model]] of models.entries())
    await server.ask(op.SaveLimitDocument, {
      input: {
        portfolio: 'firm',
        code: `limit${i}`,
        measure: 'VALUE_AT_RISK',
        maximum: 1e6,
        model,
        horizonDays: i === 3 ? 10 : 1,
      },
    });
  const page = await visit(server.url);
  for (const [i, [name]] of models.entries())
    expect(
      await panel(page, 'Limits')
        .getByRole('row', { name: `limit${i}` })
        .innerText(),
    ).toContain(`${name}, 99%`);
  // The form for a model has no field for the mean, but the limit's rows are computed with it.
  await link(page, 'firm: limit3').click();
  expect(await totalOf(page, 'Contributions')).toBe(await figure(page, 'Value at risk'));
});

test('a slight breach does not read as 100.0%, and gives its excess', async () => {
  const server = await serveFirm();
  const valueAtRisk = plainVar({ A: 100, B: -50 });
  const maximum = valueAtRisk / 1.0003;
  await server.ask(op.SaveLimitDocument, {
    input: { portfolio: 'east', code: 'var', measure: 'VALUE_AT_RISK', maximum },
  });
  const text = await alertIn(await visit(server.url));
  expect(text).toContain('is 100.03% of');
  expect(text).toContain(`by ${Number((valueAtRisk - maximum).toPrecision(3))}\u00a0USD`);
});

const reportsOf = async (server: Awaited<ReturnType<typeof serveFirm>>) =>
  (await server.ask(op.ReportsDocument, { portfolio: 'firm' })).portfolio?.reports.nodes;

test('a double click freezes one report, without a complaint', async () => {
  const server = await serveFirm();
  const page = await visit(server.url);
  await button(page, `Freeze a report for ${DATES[LAST]}`).dblclick({ delay: 60 });
  await page.getByText(`The report for ${DATES[LAST]} is frozen.`).waitFor();
  await settled(page);
  expect([await page.getByRole('alert').count(), (await reportsOf(server))?.length]).toEqual([0, 1]);
});

test('a date after the last prices gets a notice, and is frozen only on a second request', async () => {
  const server = await serveFirm();
  const page = await visit(`${server.url}/?date=2024-01-30`);
  await page.getByText(`The prices of firm are complete only up to ${DATES[LAST]}`).waitFor();
  await button(page, 'Freeze a report for 2024-01-30').click();
  await page.getByText('Nothing was frozen, because prices of 2024-01-30 are lacking').waitFor();
  expect(await reportsOf(server)).toEqual([]);
  await button(page, 'Freeze it with the older prices').click();
  await panel(page, 'VaR over time').getByText('older levels stand in').waitFor();
});

test("another person's write marks the figures as stale, until Refresh", async () => {
  const server = await serveFirm();
  const page = await visit(server.url);
  const portfolios = panel(page, 'Portfolios');
  const east = () => portfolios.getByRole('row', { name: /^east/ }).innerText();
  const before = await east();
  await write(server, hold('east', 1_000_000));
  await markedStale(portfolios, 'data has');
  expect([await east(), await seriousFindingsOfAxe(page)]).toEqual([before, []]);
  await button(portfolios, 'Refresh').click();
  await portfolios
    .getByText(shown(plainVar({ A: 1_000_000 })))
    .first()
    .waitFor();
  await settled(page);
  expect(await page.locator('.staleness').count()).toBe(0);
});
