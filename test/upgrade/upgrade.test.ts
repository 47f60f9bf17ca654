// The expected values are the answers of the release that wrote each database.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { MIGRATIONS } from '../../migrations';
import { createDataSource } from '../../src/store/database/data-source';
import { Store } from '../../src/store/store';
import * as op from '../generated/operations';
import type { Client } from '../support/client';
import { MAIN, riskgraph } from '../support/command';
import { atCleanUp, cleanUp, serve, temporaryDatabase, temporaryFile } from '../support/server';
import { RECORDINGS, writeReleasedDatabase, type Recording } from './released-database';

afterEach(cleanUp);

/** A fraction that was computed may differ in its last digits on another processor. */
function upToRounding(expected: unknown): unknown {
  if (typeof expected === 'number' && !Number.isInteger(expected))
    return expect.closeTo(expected, 10 - Math.log10(Math.max(Math.abs(expected), 1)));
  if (Array.isArray(expected)) return expected.map(upToRounding);
  if (typeof expected !== 'object' || expected === null) return expected;
  return Object.fromEntries(Object.entries(expected).map(([name, value]) => [name, upToRounding(value)]));
}

async function expectRecordedAnswers(client: Client, { answers }: Recording) {
  for (const { name, query, data } of answers) {
    // Terms are stored, not computed, so they must keep every digit.
    const expected = name === 'instruments' ? data : upToRounding(data);
    expect({ name, ...(await client.post(query)) }).toEqual({ name, data: expected });
  }
}

describe.each(RECORDINGS)('a database in %s', (_, recording) => {
  const serveUpgraded = async () => serve({ database: await writeReleasedDatabase(temporaryDatabase(), recording) });

  test('opens, and gives the answers of its release', async () => {
    await expectRecordedAnswers(await serveUpgraded(), recording);
  });

  test('starts its record at revision 0, which keeps the answers of its release', async () => {
    const server = await serveUpgraded();
    expect(await server.ask(op.RevisionDocument)).toEqual({ revision: 0 });
    expect(await server.refusal(op.RevisionDocument, { at: '2026-01-01T00:00:00Z' })).toContain('was upgraded');
    const { data } = await server.post<{ portfolios: { nodes: { reports: { nodes: object[] } }[] } }>(
      '{ portfolios { nodes { reports { nodes { revision } } } } }',
    );
    expect(data.portfolios.nodes.flatMap(({ reports }) => reports.nodes)).toContainEqual({ revision: null });
    await server.ask(op.SetPositionsDocument, { portfolio: 'firm', positions: recording.positions });
    await server.ask(op.SetPositionsDocument, { portfolio: 'firm', positions: [] });
    const answers = recording.answers.map((answer) => ({
      ...answer,
      query: `query @asKnown(revision: 0) ${answer.query}`,
    }));
    await expectRecordedAnswers(server, { ...recording, answers });
  });

  test('stays in its format if the upgrade is killed halfway, and is upgraded the next time', async () => {
    const database = await writeReleasedDatabase(temporaryDatabase(), recording);
    const killedAtPositions = `require(process.argv[1]).Store.open(process.argv[2], {
      onStatement: (sql) => sql.includes('TRIGGER "position_on_delete"') && process.kill(process.pid, 'SIGKILL') })`;
    const storeModule = join(MAIN, '../../store/store.js');
    expect(spawnSync(process.execPath, ['-e', killedAtPositions, storeModule, database]).signal).toBe('SIGKILL');
    const store = await Store.open(database, { asItIs: true });
    await store.close();
    expect(store.layout.migrationCount).toBe(recording.migrations);
    await expectRecordedAnswers(await serve({ database }), recording);
  });

  test('is backed up in its own format, without being upgraded', async () => {
    const database = await writeReleasedDatabase(temporaryDatabase(), recording);
    const backup = temporaryFile('backup.sqlite');
    expect(riskgraph('backup', '--database', database, '--output', backup)).toMatchObject({ status: 0, stderr: '' });
    for (const location of [database, backup]) {
      const store = await Store.open(location, { asItIs: true });
      await store.close();
      expect(store.layout.migrationCount).toBe(recording.migrations);
    }
    await expectRecordedAnswers(await serve({ database: backup }), recording);
  });

  test("is copied into an empty database of today's format", async () => {
    const database = await writeReleasedDatabase(temporaryFile(), recording);
    const target = temporaryDatabase();
    await (await Store.open(target)).close();
    expect(riskgraph('copy', '--from', database, '--to', target)).toMatchObject({ status: 0, stderr: '' });
    await expectRecordedAnswers(await serve({ database: target }), recording);
  });

  test('gets its instruments back when the later migrations are undone', async () => {
    const database = await writeReleasedDatabase(temporaryDatabase(), recording);
    const source = await createDataSource(database).initialize();
    atCleanUp(() => source.destroy());
    const instruments = () => source.query('SELECT * FROM "instrument" ORDER BY "id"');
    const released = await instruments();
    await source.runMigrations();
    expect(await instruments()).not.toEqual(released);
    for (let count = MIGRATIONS.length; count > recording.migrations; count--) await source.undoLastMigration();
    expect(await instruments()).toEqual(released);
  });

  test('gives the same terms the same generated codes', async () => {
    const server = await serveUpgraded();
    const codesOf = async (portfolio: string) =>
      (await server.post(`{ portfolio(code: "${portfolio}") { positions { nodes { instrument { code } } } } }`)).data;
    await server.ask(op.SavePortfolioDocument, { input: { code: 'again', currency: 'USD' } });
    await server.ask(op.SetPositionsDocument, { portfolio: 'again', positions: recording.positions });
    expect(await codesOf('again')).toEqual(await codesOf('firm'));
  });

  test('does not give out the id of a deleted instrument again', async () => {
    const server = await serveUpgraded();
    const { lastId } = recording.tables.find(({ name }) => name === 'instrument')!;
    const { data } = await server.post<{ saveInstruments: { id: string }[] }>(
      'mutation { saveInstruments(inputs: [{ code: "NEW", terms: { cash: { currency: "USD" } } }]) { id } }',
    );
    expect(Number(data.saveInstruments[0].id)).toBeGreaterThan(lastId!);
  });
});
