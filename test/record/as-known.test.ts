// The expected answer at each revision is the one that the server gave when that revision was the latest.
import { schema } from '../../src/api/schema';
import { HISTORY_TABLES, pastTableOf } from '../../src/store/record/history-tables';
import { ROW_SUBJECTS } from '../../src/store/record/subjects';
import * as op from '../generated/operations';
import type { Client } from '../support/client';
import { riskgraphAsync } from '../support/command';
import { DATES, LAST, plainVar, serveFirm } from '../support/firm';
import { cleanUp, runSql, serve, temporaryDatabase, temporaryFile } from '../support/server';
import { randomWrites } from './random-writes';
import { changesOf, hold, revisionOf, savePortfolio, setPrice, write } from './support';

afterEach(cleanUp);

const BROAD = `query ($revision: Int) @asKnown(revision: $revision) {
  revision
  riskFactors { totalCount nodes { id code name observationCount latest { date value } observations { date value } splits { ratio } } }
  searched: riskFactors(search: "two") { nodes { code } }
  riskFactor(code: "X") { id observationCount latest { date value } }
  curves { nodes { id code quote nodes { riskFactor { code } } discountFactor(maturity: "2027-01-04") } }
  surfaces { nodes { id nodes { expiry } volatility(expiry: "2027-01-04", moneyness: 1) } }
  calendars { code holidays(from: "2021-11-01", to: "2022-01-31") }
  instruments { totalCount nodes { id code ... on Future { multiplier } } }
  instrument(code: "Asset:B") { code }
  earlier: instrument(code: "F", asOf: "2021-01-04") { ... on Future { multiplier } }
  scenarioPnl(instrument: "N") { asOf value pnl { date value } }
  scenarios { nodes { id code definition { shocks { relative } } } }
  portfolios { totalCount nodes {
    id code parent { code } children { code } holdingsDates
    positions { totalCount nodes { id key quantity price tags { value } instrument { id code ... on Bond { couponRate } } } }
    trades { totalCount nodes { reference date key quantity cash instrument { code } } } actualPnl { date value }
    breaches { totalCount nodes { id portfolio status lastDate value signOffs { comment at } } }
    officialModels { from baseMultiplier } closes { nodes { id officialModel { baseMultiplier } report { createdAt } capital { multiplier } } }
    limits { id maximum usage { value } }
    analysis { asOf marketValue holdings { key quantity mark } missingData { latest } stress(scenario: "fall") { pnl }
      risk(model: { deltaNormal: {} }) { valueAtRisk contributions { key componentVar } warnings { message } } }
    reports { nodes { id asOf createdAt revision valueAtRisk limits { value } contributions { key componentVar } change { total corrections } } }
    backtestRuns { nodes { id revision status error report { days { pnl valueAtRisk } } } } } }
  auditTrail(first: 3) { totalCount nodes { id action revision } }
  changes(sinceRevision: 0, first: 2) { totalCount }
}`;

/** Errors are a part of the answer too, but come in any order. */
async function broadAnswer(client: Client, revision?: number) {
  const { data, errors = [] } = await client.post<{ revision: number }>(BROAD, { revision });
  return { data, errors: errors.map((error) => JSON.stringify(error)).sort() };
}

test('every answer along a run of random writes is given again, also by a copy of a backup', async () => {
  const server = await serve();
  const { kinds, writes } = randomWrites(1);
  const answers = [await broadAnswer(server)];
  const kindsThatChangedData = new Set<string>();
  for (const fields of writes) {
    const { errors } = await server.post(`mutation { ${fields} }`);
    expect(errors?.filter(({ path }) => !path) ?? []).toEqual([]);
    const answer = await broadAnswer(server);
    if (answer.data.revision === answers.length - 1) continue;
    expect(answer.data.revision).toBe(answers.length);
    answers.push(answer);
    kindsThatChangedData.add(fields.split('(')[0]);
  }
  // A new mutation must join the random writes. Cancelling a run changes only its progress.
  expect([...kinds, 'cancelBacktest'].sort()).toEqual(Object.keys(schema().getMutationType()!.getFields()).sort());
  expect([...kindsThatChangedData].sort()).toEqual(kinds.sort());
  for (const field of [
    'valueAtRisk',
    'componentVar',
    'pnl',
    'corrections',
    'couponRate',
    'discountFactor',
    'cash',
    'ratio',
  ])
    expect(JSON.stringify(answers)).toMatch(new RegExp(`"${field}":-?\\d`));

  const backup = temporaryFile('backup.sqlite');
  const copy = temporaryDatabase();
  expect(await riskgraphAsync('backup', '--database', server.database, '--output', backup)).toMatchObject({
    status: 0,
  });
  expect(await riskgraphAsync('copy', '--from', backup, '--to', copy)).toMatchObject({ status: 0 });
  // The server of the copy has nothing in its caches, so it must read each state from the history.
  const copyServer = await serve({ database: copy });
  for (const [revision, answer] of [...answers.entries()].reverse()) {
    expect(await broadAnswer(copyServer, revision)).toEqual(answer);
    if (revision % 5 === 0) expect(await broadAnswer(server, revision)).toEqual(answer);
  }
  expect(await changesOf(copyServer, { since: 0 })).toEqual(await changesOf(server, { since: 0 }));
}, 300_000);

test('every table keeps its history, or has a reason not to', async () => {
  const { store } = (await serve()).application.resources;
  const withoutHistory = {
    'These are the history, and only ever grow': ['data_revision', 'change_entry', 'observation_batch'],
    'Undoing the batches of observations gives its past': ['series_chunk'],
    "These are no query's data": ['migrations', 'api_token', 'idempotency_key', 'cargo_part', 'worker_heartbeat'],
  };
  await store.autocommit.run(async (manager) => {
    const tables = HISTORY_TABLES.map(({ entity }) => manager.connection.getMetadata(entity).tableName);
    const expected = [...tables, ...tables.map(pastTableOf), ...Object.values(withoutHistory).flat()];
    expect((await store.driver.tableNames(manager)).sort()).toEqual(expected.sort());
    // A table that is no subject of the change log would change without a revision.
    const ownVersions = HISTORY_TABLES.filter(({ owner }) => !owner).map(({ entity }) => entity.name);
    const subjects = [...ROW_SUBJECTS.map(({ entity }) => entity.name), 'HoldingSet', 'AuditEntry'];
    expect(ownVersions.sort()).toEqual(subjects.sort());
    const triggers = await manager.query<{ name: string; sql: string }[]>(
      manager.connection.options.type === 'postgres'
        ? 'SELECT tgname AS name, prosrc AS sql FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid'
        : `SELECT name, sql FROM sqlite_master WHERE type = 'trigger'`,
    );
    // A migration that adds a column must add it to the triggers too.
    for (const [i, table] of tables.entries()) {
      const { sql } = triggers.find(({ name }) => name === `${table}_on_delete`)!;
      for (const { databaseName } of manager.connection.getMetadata(HISTORY_TABLES[i].entity).columns)
        expect(sql).toContain(`OLD."${databaseName}"`);
    }
  });
});

test('the database refuses to change a position in place, which would rewrite the past', async () => {
  const { store } = (await serveFirm()).application.resources;
  await expect(runSql(store, 'UPDATE "position" SET "quantity" = 1')).rejects.toThrow('never change');
});

test('a write that changes nothing has no revision', async () => {
  const server = await serveFirm();
  const limit =
    'saveLimit(input: { portfolio: "east", code: "fall", measure: STRESS_LOSS, maximum: 1, scenario: "MARCH_2020" }) { id }';
  const writes = [hold('east', 5), setPrice('A', DATES[3], 99), savePortfolio('east', 'name: "East"'), limit];
  for (const fields of writes) await write(server, fields);
  const revision = await revisionOf(server);
  for (const fields of writes) await write(server, fields);
  await write(
    server,
    'saveObservations(dryRun: true, series: [{ riskFactor: "A", observations: [{ date: "2020-01-02", value: 99 }] }]) { count }',
  );
  await server.post(`mutation { ${hold('nowhere', 1)} }`);
  const admin = server.as(await server.token('admin', 'admin'));
  expect(await revisionOf(admin)).toBe(revision);
  const { data } = await admin.post('{ auditTrail(first: 5) { nodes { revision } } }');
  expect(data).toEqual({ auditTrail: { nodes: [null, null, null, null, revision].map((revision) => ({ revision })) } });
});

test('an instant names the last revision up to it, in any offset, even if the clock was set back', async () => {
  const server = await serveFirm();
  const since = await revisionOf(server);
  await write(server, hold('east', 1));
  const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() - 3_600_000);
  await write(server, savePortfolio('late')).finally(() => clock.mockRestore());
  const changes = await changesOf(server, { since });
  const [first, second] = [changes[0].at, changes.at(-1)!.at];
  const revisionAt = async (at: string) => (await server.ask(op.RevisionDocument, { at })).revision;
  const shifted = (at: string, milliseconds: number) => new Date(Date.parse(at) + milliseconds).toISOString();
  expect(await revisionAt(shifted(first, -1))).toBe(since);
  expect(await revisionAt(first)).toBe(since + 1);
  expect(await revisionAt(shifted(first, 5.5 * 3_600_000).replace('Z', '+05:30'))).toBe(since + 1);
  expect(await revisionAt(second)).toBe(since + 2);
  expect(await revisionAt('2001-01-01T00:00:00Z')).toBe(0);
  expect(await revisionAt('9999-12-31T23:59:59-05:00')).toBe(since + 2);
});

test('after a write from a clock that is far ahead, an instant is refused and not answered with old data', async () => {
  const server = await serveFirm();
  const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 86_400_000);
  await write(server, savePortfolio('early')).finally(() => clock.mockRestore());
  await write(server, savePortfolio('right'));
  const at = new Date().toISOString();
  expect(await server.refusal(op.RevisionDocument, { at })).toContain('clock is or was wrong');
  const { data } = await server.post<{ auditTrail: { nodes: { at: string }[] } }>(
    '{ auditTrail(first: 1) { nodes { at } } }',
  );
  expect(data.auditTrail.nodes[0].at <= at).toBe(true);
});

test.each([
  [{ revision: 99 }, 'no revision 99'],
  [{ revision: -1 }, 'no revision -1'],
  [{ at: '2025-12-15T18:00:00' }, 'offset'],
  [{ at: '2025-12-15' }, 'offset'],
  [{ at: '2025-02-30T00:00:00Z' }, 'not an instant'],
  [{ revision: 0, at: '2025-12-15T18:00:00Z' }, 'not both'],
])('@asKnown with %j is refused, even by a field that reads nothing', async (variables, cause) => {
  const query = 'query ($revision: Int, $at: DateTime) @asKnown(revision: $revision, at: $at) { viewer { name } }';
  expect((await (await serve()).post(query, variables)).errors).toMatchObject([
    { message: expect.stringContaining(cause), extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});

test("a report's revision gives its figure again, after its prices have been rescaled", async () => {
  const server = await serveFirm();
  const read = await revisionOf(server);
  const { createReport } = (await write(
    server,
    'createReport(input: { portfolio: "east" }) { revision valueAtRisk }',
  )) as {
    createReport: { revision: number; valueAtRisk: number };
  };
  expect(createReport).toEqual({ revision: read, valueAtRisk: expect.closeTo(plainVar({ A: 100, B: -50 }), 8) });
  const { riskFactor } = await server.ask(op.ObservationsDocument, { code: 'A' });
  const observations = riskFactor!.observations.slice(-20).map(({ date, value }) => ({ date, value: value / 4 }));
  await server.ask(op.SaveObservationsDocument, { series: [{ riskFactor: 'A', observations }], rescale: true });
  expect(await changesOf(server, { since: read, subject: 'OBSERVATION' })).toHaveLength(LAST + 1);
  const fresh = await serve({ database: server.database });
  const { portfolio } = await fresh.ask(op.PastRiskDocument, { portfolio: 'east', revision: read });
  expect(portfolio?.analysis?.risk?.valueAtRisk).toBe(createReport.valueAtRisk);
});
