import { writeFileSync } from 'node:fs';
import { analysisOf, nearly, read, serveBook, setHoldings, write } from '../books/support';
import { riskgraphAsync } from '../support/command';
import { DATES, LAST, plainVar, PRICES } from '../support/firm';
import { cleanUp, temporaryFile } from '../support/server';
import { approve, daysUpTo, moveOf } from './support';

afterEach(cleanUp);

async function serveCommands() {
  const server = await serveBook();
  const run = (command: string, ...args: string[]) => riskgraphAsync(command, '--database', server.database, ...args);
  const load = (flag: string, lines: string[], ...args: string[]) => {
    const path = temporaryFile('file.csv');
    writeFileSync(path, lines.join('\n'));
    return run('import', flag, path, ...args);
  };
  return Object.assign(server, { run, load });
}

test('close takes a range, stops at incomplete data, goes on where it stopped, and has the exit codes of report', async () => {
  const server = await serveCommands();
  const [from, gap, last] = [LAST - 6, LAST - 2, LAST].map((t) => DATES[t]);
  const close = (...args: string[]) => server.run('close', '--portfolio', 'book', ...args);
  await write(server, setHoldings(null, '{ instrument: "A", quantity: 1 }, { instrument: "B", quantity: 1 }'));
  expect(await close('--as-of', from)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no official model'),
  });
  await write(server, `${approve(LAST - 6)} deleteObservations(riskFactor: "B", dates: ["${gap}"])`);
  const stopped = await close('--from', from, '--as-of', last);
  expect(stopped).toMatchObject({
    status: 4,
    stdout: '',
    stderr: expect.stringMatching(`up to ${DATES[LAST - 3]} are closed[^]*${gap} of B.*--allow-missing`),
  });
  const range = await close('--from', from, '--as-of', last, '--allow-missing', '--json');
  expect(range).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`First on ${gap}: The day was closed with no observation`),
  });
  expect(JSON.parse(range.stdout).map(({ asOf }: { asOf: string }) => asOf)).toEqual(DATES.slice(-7));

  await write(
    server,
    'saveLimit(input: { portfolio: "book", code: "cap", measure: GROSS_MARKET_VALUE, maximum: 1 }) { id }',
  );
  expect(await close('--as-of', last)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Capital +\d/m),
    stderr: expect.stringContaining('was frozen at'),
  });
  expect(await close('--as-of', last, '--replace')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('BREACHED: book/cap'),
  });
  expect(await close('--from', last, '--as-of', '2024-02-05')).toMatchObject({ status: 4 });
});

test('scenario P&L loads from a file, in either style of numbers and dates', async () => {
  const server = await serveCommands();
  const rows = daysUpTo(LAST, 500).map((day) => [
    'NOTE',
    DATES[day],
    PRICES.A[LAST] * moveOf('A', day),
    PRICES.A[LAST],
  ]);
  const german = (cell: unknown) =>
    String(cell)
      .replace('.', ',')
      .replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$3.$2.$1');
  const files = [
    ['Instrument,Scenario date,P&L,Value', ...rows.map(String)],
    ['Exotics', 'Code;Date;PnL (USD);Price', ...rows.toReversed().map((row) => row.map(german).join(';'))],
  ];
  for (const lines of files) {
    expect(await server.load('--scenario-pnl', lines, '--date', DATES[LAST], '--currency', 'USD')).toMatchObject({
      status: 0,
    });
    const query =
      '{ analysis(currency: "USD", positions: [{ instrument: "NOTE", quantity: 1 }]) { marketValue risk { valueAtRisk } } }';
    expect(await read(server, query)).toEqual(
      nearly({ analysis: { marketValue: PRICES.A[LAST], risk: { valueAtRisk: plainVar({ A: 1 }) } } }),
    );
    await write(server, 'deleteInstrument(code: "NOTE")');
  }
});

test('sensitivities load from a file, as the terms from their date on', async () => {
  const server = await serveCommands();
  const lines = [
    'Instrument,As of,Currency,Value,Theta per day,Risk factor,Delta,Gamma,Other risk factor',
    `X,${DATES[LAST - 1]},USD,10,-0.1,A,1,,`,
    `X,${DATES[LAST]},USD,12,-0.1,A,2,0.5,`,
    `X,${DATES[LAST]},USD,,,A,,0.25,B`,
  ];
  expect(await server.load('--sensitivities', lines)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('creates these instruments: X'),
  });
  await write(server, setHoldings(null, '{ instrument: "X", quantity: 1 }'));
  const fields = 'marketValue stress(definition: { shocks: [{ kind: PRICE, absolute: 2 }] }) { pnl }';
  expect(await analysisOf(server, `asOf: "${DATES[LAST - 1]}"`, fields)).toEqual(
    nearly({ marketValue: 10, stress: { pnl: 2 } }),
  );
  // The P&L is δx + ½Γx², and the cross-gamma times both moves.
  expect(await analysisOf(server, '', fields)).toEqual(nearly({ marketValue: 12, stress: { pnl: 4 + 1 + 1 } }));
});

test('a code that is typed in two ways is pointed out', async () => {
  const server = await serveCommands();
  const lines = ['Instrument,Currency,Risk factor,Delta', 'NOTE,USD,A,1', 'NOTE,USD,B,2', 'note,USD,C,3'];
  const { stderr } = await server.load('--sensitivities', lines, '--date', DATES[9]);
  expect(stderr).toContain('read as different instruments: NOTE and note.');
});

test('a file that could be misread is refused, and stores nothing', async () => {
  const server = await serveCommands();
  const pnl = 'Instrument,Currency,Value,Date,P&L';
  const greeks = 'Instrument,Currency,Risk factor,Delta';
  const refusals: [string, string[], string][] = [
    ['--scenario-pnl', ['Date,NOTE', `${DATES[1]},1`], 'No header was found'],
    ['--scenario-pnl', [pnl, `N,USD,1,${DATES[1]},1`, `N,USD,2,${DATES[2]},1`], 'two figures under Value'],
    ['--scenario-pnl', [pnl, `N,USD,1,${DATES[1]},1`, `N,USD,1,${DATES[1]},2`], 'two values on'],
    ['--scenario-pnl', [pnl, `N,USD,1,${DATES[1]},1`, `N,EUR,1,${DATES[2]},1`], 'are in EUR'],
    ['--scenario-pnl', [pnl, `N,USD,1,${DATES[1]},1%`], 'not a percentage'],
    ['--scenario-pnl', [pnl, `N,USD,1,${DATES[10]},1`], 'after asOf'],
    ['--scenario-pnl', [pnl, `N,,1,${DATES[1]},1`], 'no instrument N'],
    ['--sensitivities', [`${greeks},Vega`, 'N,USD,A,1,2'], 'not understood: Vega'],
    ['--sensitivities', [`${greeks},Side`, 'N,USD,A,1,Short'], 'not understood: Side'],
    ['--sensitivities', ['In USD thousands', greeks, 'N,USD,A,1'], 'names a scale'],
    ['--sensitivities', [`${greeks},Gamma`, 'N,USD,A,#N/A,1'], '#N/A under Delta'],
    ['--sensitivities', [greeks, 'A,USD,A,1'], 'A is a risk factor'],
    ['--sensitivities', [`${greeks} (bp)`, 'N,USD,A,1'], 'basis points'],
    ['--sensitivities', [greeks, 'N,USD,A,1', 'M,USD,Z,1'], 'no risk factor Z'],
  ];
  for (const [flag, lines, cause] of refusals)
    expect(await server.load(flag, lines, '--date', DATES[9])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    });
  expect(await read(server, '{ instruments { totalCount } }')).toEqual({ instruments: { totalCount: 0 } });
});
