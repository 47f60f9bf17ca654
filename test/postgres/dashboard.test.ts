import * as op from '../generated/operations';
import { spawnCommand } from '../support/command';
import { serveFirm } from '../support/firm';
import { until } from '../support/server';
import { addressOf, button, field, figure, panel, useBrowser, visit } from '../web/browser';

useBrowser();

test('the dashboard follows a backtest that a worker computes, and cancels it', async () => {
  const server = await serveFirm();
  const worker = await spawnCommand(/is working/, 'worker', '--database', server.database, '--threads', '1');
  await until(async () => (await server.application.resources.jobQueue?.threads()) === 1);
  const model = JSON.stringify({ monteCarlo: { scenarios: 1_000_000 } });
  const page = await visit(`${server.url}/?${new URLSearchParams({ view: 'backtests', model })}`);
  await button(page, 'Start a backtest').click();
  const run = panel(page, 'P&L against VaR');
  await run.locator('progress:not([value="0"])').waitFor();
  await until(() => worker.log().includes('"task":"forecasts"'));
  await button(run, 'Cancel').click();
  await run.getByText('Cancelled').waitFor();
  expect((await server.ask(op.BacktestRunDocument, { id: addressOf(page).run })).backtestRun?.status).toBe('CANCELLED');

  // The worker is free again for the next run.
  await field(page, 'Scenarios').fill('50000');
  await button(page, 'Start a backtest').click();
  expect(await figure(page, 'Exceedances')).toMatch(/^\d+$/);
});
