import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import readSheets from 'read-excel-file/node';
import * as op from '../generated/operations';
import { riskgraph } from '../support/command';
import { DATES, LAST, plainVar, PRICES } from '../support/firm';
import { cleanUp, serve, temporaryFolder } from '../support/server';

let at: (name: string) => string;
const VAR = plainVar({ A: 100, B: -50 });

beforeEach(() => {
  const folder = temporaryFolder();
  at = (name) => join(folder, name);
  writeFileSync(
    at('prices.csv'),
    ['Date,A,B', ...DATES.map((date, t) => `${date},${PRICES.A[t]},${PRICES.B[t]}`)].join('\n'),
  );
  writeFileSync(at('book.csv'), 'key,instrument,quantity\n=SUM(A1),A,100\nshort,B,-50\n');
});
afterEach(cleanUp);

const files = () => ['--prices', at('prices.csv'), '--positions', at('book.csv')];
const stored = () => ['--database', at('db.sqlite'), '--portfolio', 'book'];
const load = () =>
  expect(riskgraph('import', ...files(), ...stored(), '--currency', 'USD')).toMatchObject({ status: 0, stderr: '' });

test('risk gives the VaR of a simulation by hand, as a table and as JSON', () => {
  expect(riskgraph('risk', ...files()).stdout).toMatch(
    new RegExp(`Value at risk +${VAR.toFixed(3)}\n[^]*=SUM\\(A1\\)`),
  );
  expect(JSON.parse(riskgraph('risk', ...files(), '--json').stdout)).toMatchObject({
    asOf: DATES[LAST],
    valueAtRisk: expect.closeTo(VAR, 8),
  });
});

test.each([
  [['--confidence', '99'], /write 0\.99/],
  [['--window', '5000'], /window needs 5000.* See --window\./],
  [['--horizon', '1000000'], /^error: --horizon /],
  [['--currency', 'usd'], /Write USD\. See --currency\./],
  [['--as-of', 'yesterday'], /YYYY-MM-DD/],
  [['--prices', 'absent.csv'], /absent\.csv.*no such file/],
  [['--positions', 'more.csv'], /--positions is given twice/],
])('bad input gets one line and a non-zero exit: %j', (args, message) => {
  const { status, stdout, stderr } = riskgraph('risk', ...files(), ...args);
  expect([status, stdout, stderr.split('\n').length]).toEqual([1, '', 2]);
  expect(stderr).toMatch(message);
});

test('a refusal from a file, the store or the API names the flag that would cure it', () => {
  writeFileSync(at('ambiguous.csv'), 'Date,A\n03/04/2021,100\n05/06/2021,101\n');
  const ambiguous = riskgraph(
    'import',
    '--prices',
    at('ambiguous.csv'),
    '--database',
    at('db.sqlite'),
    '--currency',
    'USD',
  );
  expect(ambiguous.stderr).toContain('--date-order');
  expect(ambiguous.stderr).not.toContain('dateOrder');
  riskgraph('import', '--prices', at('prices.csv'), '--database', at('db.sqlite'), '--currency', 'USD');
  expect(riskgraph('token', 'revoke', '--database', at('db.sqlite'), '--name', 'absent').stderr).toContain(
    'See --name.',
  );
  expect(riskgraph('backtest', ...stored(), '--from', DATES[550], '--to', DATES[799]).stderr).toContain(
    'See --portfolio.',
  );
});

test('backtest and stress run on what import has loaded', () => {
  expect(riskgraph('stress', ...stored())).toMatchObject({ status: 1, stderr: expect.stringContaining('no database') });
  expect(existsSync(at('db.sqlite'))).toBe(false);
  load();
  expect(
    riskgraph('backtest', ...stored(), '--from', DATES[550], '--to', DATES[799], '--model', 'deltaNormal').stdout,
  ).toMatch(/exceedances in 250 days[^]*Kupiec/);
  const { results } = JSON.parse(riskgraph('stress', ...stored(), '--scenario', 'RATES_2022', '--json').stdout);
  expect(results[0].breakdown[0].pnl + results[0].breakdown[1].pnl).toBeCloseTo(results[0].pnl, 9);
});

test('report exits with 2 on a breach and 3 on a limit that cannot be measured, and a formula stays text', async () => {
  load();
  expect(riskgraph('report', ...stored())).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(VAR.toFixed(3)),
  });
  expect(riskgraph('report', ...stored(), '--confidence', '0.95')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('other settings'),
  });
  const server = await serve({ database: at('db.sqlite') });
  await server.reply(op.SaveLimitDocument, {
    input: { portfolio: 'book', code: 'old', measure: 'STRESS_LOSS', scenario: 'OCTOBER_1987', maximum: 1 },
  });
  expect(riskgraph('report', ...stored(), '--replace', '--output', at('report.csv'))).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('NOT MEASURED: book/old'),
  });
  await server.ask(op.SaveLimitDocument, {
    input: { portfolio: 'book', code: 'var', measure: 'VALUE_AT_RISK', maximum: VAR / 2 },
  });
  expect(riskgraph('report', ...stored(), '--replace', '--output', at('report.xlsx'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('BREACHED: book/var'),
  });

  expect(readFileSync(at('report.csv'), 'utf8')).toMatch(/\r\n'=SUM\(A1\),\d[^]*\r\nshort,-\d/);
  const positions = (await readSheets(at('report.xlsx'))).find(({ sheet }) => sheet === 'Positions')?.data;
  expect(positions?.[1].slice(0, 2)).toEqual(['=SUM(A1)', 100 * PRICES.A[LAST]]);
  expect(
    Object.values(unzipSync(readFileSync(at('report.xlsx')))).filter((part) => /<f[ >]/.test(strFromU8(part))),
  ).toEqual([]);
});

test('a dry run and a mistyped name leave nothing behind', () => {
  const into = [...stored(), '--currency', 'USD'];
  expect(riskgraph('import', ...files(), ...into, '--dry-run').stdout).toContain('would store 2 positions');
  expect(riskgraph('import', '--prices', at('prices.csv'), '--positions', at('absent.csv'), ...into).status).toBe(1);
  expect(riskgraph('token', 'create', '--name', 'desk', ...stored()).status).toBe(1);
  expect(existsSync(at('db.sqlite'))).toBe(false);
  load();
  expect(riskgraph('report', ...stored(), '--output', at('absent/report.csv')).stderr).toMatch(/^error: Cannot write/);
  expect(riskgraph('report', ...stored()).stderr).not.toContain('frozen');
  expect(riskgraph('backup', '--database', at('db.sqlite'), '--output', '').stderr).toMatch(/^error: .*empty.*\n$/);
});

test('risk takes prices in pence, and answers in pounds', () => {
  expect(JSON.parse(riskgraph('risk', ...files(), '--currency', 'GBX', '--json').stdout)).toMatchObject({
    currency: 'GBP',
    valueAtRisk: expect.closeTo(VAR / 100, 8),
  });
});

test('a closed pipe for warnings does not change the exit code', async () => {
  writeFileSync(at('book.csv'), 'instrument,quantity\nA,100\nTotal,100\n');
  const child = spawn(process.execPath, [join(__dirname, '../../dist/src/cli/main.js'), 'risk', ...files()]);
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
});
