// These tests run the commands of a scheduler's night: the imports, the report and the backtest.
import { appendFileSync, writeFileSync } from 'node:fs';
import { riskgraphAsync } from '../support/command';
import { DATES, LAST, plainVar, PRICES } from '../support/firm';
import { cleanUp, temporaryFile } from '../support/server';
import {
  analysisOf,
  feed,
  nearly,
  quantitiesOn,
  read,
  refusalOf,
  savePortfolio,
  serveBook,
  setHoldings,
  write,
} from './support';

afterEach(cleanUp);

function file(...lines: string[]) {
  const path = temporaryFile('file.csv');
  writeFileSync(path, lines.join('\n'));
  return path;
}

async function serveCommands() {
  const server = await serveBook();
  const run = (command: string, ...args: string[]) => riskgraphAsync(command, '--database', server.database, ...args);
  return Object.assign(server, { run });
}

test('a strict report exits with 4 and names the factor, until it is made from complete data', async () => {
  const server = await serveCommands();
  const date = DATES[LAST];
  await write(
    server,
    `${setHoldings(null, '{ instrument: "A", quantity: 1 }, { instrument: "B", quantity: 1 }')} deleteObservations(riskFactor: "B", dates: ["${date}"])
    saveLimit(input: { portfolio: "book", code: "cap", measure: GROSS_MARKET_VALUE, maximum: 1 }) { code }`,
  );
  const report = (...args: string[]) => server.run('report', '--portfolio', 'book', ...args);
  const strict = (...args: string[]) => report('--as-of', date, '--require-complete', ...args);
  const refusal = {
    status: 4,
    stdout: '',
    stderr: expect.stringContaining(`on ${date} of B (last on ${DATES[LAST - 1]})`),
  };
  expect(await strict()).toMatchObject(refusal);
  expect(await report('--require-complete')).toMatchObject({ status: 1, stderr: expect.stringContaining('--as-of') });
  await report();
  expect(await report()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`report for ${DATES[LAST - 1]} that was frozen`),
  });
  await report('--as-of', date);
  expect(await strict('--confidence', '0.9')).toMatchObject(refusal);
  await write(server, feed('B', [{ date, value: PRICES.B[LAST] }]));
  expect(await strict()).toMatchObject(refusal);
  expect((await strict('--replace')).status).toBe(2);
  expect((await strict()).status).toBe(2);
});

test('a strict report needs the rates and factors of its limits too, and missingData a factor that has no prices', async () => {
  const server = await serveBook();
  await write(
    server,
    `savePortfolio(input: { code: "euro", currency: "EUR", parent: "book" }) { code } ${setHoldings(null, '{ instrument: "A", quantity: 1 }', 'euro')}
    deleteObservations(riskFactor: "EURUSD", dates: ["${DATES[LAST]}"])`,
  );
  const strict = `createReport(replace: true, input: { portfolio: "book", asOf: "${DATES[LAST]}", requireComplete: true }) { id }`;
  expect(await refusalOf(server, strict)).toBe('no error');
  await write(
    server,
    'saveLimit(input: { portfolio: "euro", code: "var", measure: VALUE_AT_RISK, maximum: 1 }) { code }',
  );
  expect(await refusalOf(server, strict)).toMatch(/^INSUFFICIENT_DATA.* of EURUSD/);
  await write(
    server,
    `saveRiskFactors(inputs: [{ code: "NEW", kind: PRICE, currency: "USD" }]) { code } ${setHoldings(null, '{ instrument: "NEW", quantity: 1 }, { instrument: "A", amount: 1 }', 'euro')}`,
  );
  expect(await analysisOf(server, '', 'missingData { riskFactor { code } latest }')).toEqual({
    missingData: [
      { riskFactor: { code: 'EURUSD' }, latest: DATES[LAST - 1] },
      { riskFactor: { code: 'NEW' }, latest: null },
    ],
  });
});

test("a night's trades and statement are loaded in one command, which is safe to repeat", async () => {
  const server = await serveCommands();
  const trades = file(
    'Trade ID,Date,Side,Ticker,Quantity,Price',
    `a,${DATES[700]},Buy,A,5,${PRICES.A[700]}`,
    `b,${DATES[701]},Sell,A,2,${PRICES.A[701]}`,
  );
  const args = [
    '--portfolio',
    'book',
    '--trades',
    trades,
    '--positions',
    file('Ticker,Quantity', 'A,105'),
    '--date',
    DATES[700],
  ];
  expect((await server.run('import', ...args, '--dry-run')).stdout).toContain('would store 2 trades (a, b)');
  expect(await quantitiesOn(server, DATES[701])).toEqual({});
  for (let i = 0; i < 2; i++) expect(await server.run('import', ...args)).toMatchObject({ status: 0, stderr: '' });
  expect(await quantitiesOn(server, DATES[701])).toEqual(nearly({ A: 103, USD: 2 * PRICES.A[701] }));
  appendFileSync(trades, `\nforgotten,${DATES[700]},Buy,A,1,${PRICES.A[700]}`);
  expect((await server.run('import', ...args)).stderr).toContain('so they add to those: forgotten.');
  const repeated = file('Reference,Ticker,Quantity,Cash', 'c,A,1,0', 'c,B,1,0');
  expect(
    (await server.run('import', '--portfolio', 'book', '--trades', repeated, '--date', DATES[701])).stderr,
  ).toContain('Line 3: c is repeated');
  const bad = file('Reference,Ticker,Quantity,Price,Currency,Strike', 'c,A,1,1,USD,', 'd,C,1,1,USD,', 'e,Q,1,1,USD,');
  expect(await server.run('import', '--portfolio', 'book', '--trades', bad, '--date', DATES[701])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Line 3 is paid in USD[^]*Line 4: No instrument/),
  });
  const option = file('Reference,Ticker,Quantity,Price,Strike', 'c,A,1,1,140');
  expect(
    (await server.run('import', '--portfolio', 'book', '--trades', option, '--date', DATES[701])).stderr,
  ).toContain('is a plain price');
});

test('a column of portfolios loads many desks only when asked to, and all of them or none', async () => {
  const server = await serveCommands();
  const desks = (...more: string[]) => file('Desk,Ticker,Quantity', 'east,A,1', 'west,A,2', 'east,B,3', ...more);
  const load = (path: string, ...args: string[]) =>
    server.run('import', '--positions', path, '--date', DATES[700], ...args);
  expect((await load(desks(), '--portfolio', 'book')).stderr).toContain('--portfolio-column');
  const asked = ['--portfolio', 'equities', '--parent', 'firm', '--currency', 'USD', '--portfolio-column', 'desk'];
  expect((await load(desks('west,Q,1', ',A,1'), ...asked)).stderr).toMatch(
    /Line 5: No instrument[^]*Line 6 has nothing under Desk/,
  );
  expect((await load(desks('book,A,1'), ...asked)).stderr).toContain('book, which is not below equities');
  expect(await read(server, '{ portfolios { totalCount } }')).toEqual({ portfolios: { totalCount: 1 } });
  expect(await load(desks('Total,,6'), ...asked)).toMatchObject({ status: 0 });
  expect(await quantitiesOn(server, DATES[700], 'firm')).toEqual({ 'east/A': 1, 'east/B': 3, 'west/A': 2 });
  expect(await analysisOf(server, '', 'tagNames', 'firm')).toEqual({ tagNames: [] });
  expect((await load(file('Desk,Ticker,Quantity', 'east,A,1'), ...asked)).stderr).toContain(
    'keep the holdings that they had: west',
  );
  await server.run(
    'import',
    '--trades',
    file('Desk,Reference,Ticker,Quantity,Cash', 'west,a,A,1,0'),
    '--date',
    DATES[701],
    ...asked,
  );
  expect(await quantitiesOn(server, DATES[701], 'west')).toEqual({ A: 3 });
  const moved = file('Desk,Reference,Ticker,Quantity,Cash', 'West,a,A,1,0');
  expect((await server.run('import', '--trades', moved, '--date', DATES[701], ...asked)).stderr).toMatch(
    /were created below equities: West\.[^]*a \(in west\)/,
  );
  expect((await server.run('import', '--portfolio', 'book', '--parent', 'firm')).stdout).toBe('book is below firm\n');
  expect(await read(server, '{ portfolio(code: "book") { parent { code } } }')).toEqual({
    portfolio: { parent: { code: 'firm' } },
  });
});

test('a backtest on actual P&L has the same forecasts, and names a day without a figure', async () => {
  const server = await serveCommands();
  await write(server, setHoldings(null, '{ instrument: "A", quantity: 100 }'));
  const pnl = Array.from({ length: 12 }, (_, i) => (i === 3 ? -5000 : i));
  const lines = pnl.map((value, i) => `${DATES[700 + i]},${value}`);
  expect(
    (await server.run('import', '--portfolio', 'book', '--actual-pnl', file('Date,P&L (EUR)', ...lines))).stderr,
  ).toContain('in EUR, but book is in USD');
  await server.run('import', '--portfolio', 'book', '--actual-pnl', file('Date,P&L', ...lines));
  const backtest = (...args: string[]) =>
    server.run(
      'backtest',
      '--portfolio',
      'book',
      '--from',
      DATES[700],
      '--to',
      DATES[711],
      '--pnl-basis',
      'ACTUAL',
      '--json',
      ...args,
    );
  const run = JSON.parse((await backtest()).stdout);
  const days = pnl.map((value, i) => ({ pnl: value, valueAtRisk: plainVar({ A: 100 }, 699 + i), exceeded: i === 3 }));
  expect(run).toMatchObject({ pnlBasis: 'ACTUAL', report: { days: nearly(days) } });
  const saturday = '2023-09-16';
  await write(server, `saveActualPnl(portfolio: "book", days: [{ date: "${saturday}", value: -1 }]) { code }`);
  expect(JSON.parse((await backtest()).stdout).report.warnings).toContainEqual(
    expect.objectContaining({ code: 'SKIPPED', message: expect.stringContaining(saturday) }),
  );
  expect(await write(server, `deleteActualPnl(portfolio: "book", dates: ["${DATES[705]}", "${DATES[0]}"])`)).toEqual({
    deleteActualPnl: 1,
  });
  expect(await backtest()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`no actual P&L for ${DATES[705]}`),
  });
  expect(JSON.parse((await backtest('--as-known', String(run.revision))).stdout).report).toEqual(run.report);
  await write(server, savePortfolio('book').replace('USD', 'EUR'));
  expect((await backtest()).stderr).toContain('was saved in USD');
});
