// The expected figures are those that the same commands gave before the data was changed.
import { readFileSync } from 'node:fs';
import { riskgraphAsync } from '../support/command';
import { DATES, LAST, PRICES, serveFirm } from '../support/firm';
import { cleanUp, temporaryFile } from '../support/server';
import { changesOf, hold, revisionOf, setPrice, write } from './support';

afterEach(cleanUp);

async function firmWithCommands() {
  const server = await serveFirm();
  const run = (command: string, ...args: string[]) => riskgraphAsync(command, '--database', server.database, ...args);
  const json = async (command: string, ...args: string[]) => JSON.parse((await run(command, ...args, '--json')).stdout);
  return { server, run, json };
}

test('--as-known gives the earlier stress test, backtest and report, and stores nothing', async () => {
  const { server, run, json } = await firmWithCommands();
  await write(
    server,
    'saveScenario(input: { code: "fall", definition: { shocks: [{ kind: PRICE, relative: -0.1 }] } }) { id }',
  );
  const firm = ['--portfolio', 'firm'];
  const period = [...firm, '--from', DATES[LAST - 9], '--to', DATES[LAST]];
  const stress = await json('stress', ...firm);
  const backtest = await json('backtest', ...period);
  const report = await json('report', ...firm);
  await write(
    server,
    `${setPrice('A', DATES[LAST - 3], 80)} ${hold('west', 9)} deleteScenario(code: "fall") deleteReport(id: 1)`,
  );
  const latest = await revisionOf(server);
  const asKnown = (revision: number) => ['--as-known', String(revision)];

  expect(await json('stress', ...firm, ...asKnown(stress.revision))).toEqual(stress);
  expect(await json('backtest', ...period, ...asKnown(backtest.revision))).toEqual({ ...backtest, id: null });
  expect(await json('report', ...firm, ...asKnown(report.revision))).toEqual({ ...report, id: null, createdAt: null });
  const [frozen] = await changesOf(server, { since: 0, subject: 'REPORT' });
  expect(await json('report', ...firm, '--as-known', frozen.at)).toEqual(report);
  const output = temporaryFile('report.csv');
  const written = await run('report', ...firm, ...asKnown(report.revision), '--output', output);
  expect(written.stderr).toContain('is not frozen');
  expect(readFileSync(output, 'utf8')).toContain(
    `${report.valueAtRisk},${report.expectedShortfall},${report.revision}\r\n`,
  );
  expect(await revisionOf(server)).toBe(latest);

  for (const [value, cause] of [
    ['999', 'no revision 999'],
    ['2025-12-15', 'offset'],
  ])
    expect(await run('stress', ...firm, '--as-known', value)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`${cause}.*--as-known`),
    });
  expect((await run('report', ...firm, ...asKnown(1), '--replace')).status).toBe(1);
});

test('changes prints the log, as lines or as JSON', async () => {
  const { server, run, json } = await firmWithCommands();
  const since = await revisionOf(server);
  expect((await run('changes', '--since-revision', String(since))).stdout).toBe('No changes.\n');
  expect(await json('changes', '--code', 'nothing')).toEqual([]);
  await write(server, setPrice('A', DATES[3], 80));
  const [{ at }] = await changesOf(server, { since });
  expect((await run('changes', '--since-revision', String(since))).stdout).toBe(
    `Revision ${since + 1} at ${at}: saveObservations by anonymous\n  OBSERVATION A ${DATES[3]}: ${PRICES.A[3]} became 80\n`,
  );
  expect(await json('changes')).toEqual(await changesOf(server, { since: 0 }));
  const filters = ['--subject', 'OBSERVATION', '--code', 'A', '--to', DATES[3], '--as-known', String(since)];
  expect(await json('changes', ...filters)).toHaveLength(4);
});
