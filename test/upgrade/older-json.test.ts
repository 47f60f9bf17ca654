// Each test strips stored JSON of fields, as if it had been written before they existed. The expected values are the
// defaults that schema/schema.graphql gives those fields.
import { Store } from '../../src/store/store';
import { cleanUp, runSql, serve, temporaryDatabase } from '../support/server';
import { RECORDINGS, writeReleasedDatabase } from './released-database';

afterEach(cleanUp);

/** Returns the answer to a query on a released database in which the statements have been run. */
async function answerAfter(statements: readonly string[], query: string) {
  const [[, recording]] = RECORDINGS;
  const database = await writeReleasedDatabase(temporaryDatabase(), recording);
  // From the ninth migration on, the database refuses to change some rows in place.
  const store = await Store.open(database, { migrationCount: 8 });
  for (const sql of statements) await runSql(store, sql);
  await store.close();
  const server = await serve({ database });
  const { data, errors } = await server.post(query);
  expect(errors).toBeUndefined();
  return data;
}

test('terms get the defaults that they lack, and keep what they have', async () => {
  const terms = '{"kind":"Bond","curve":"USD","couponRate":0.04,"maturity":22080,"couponsPerYear":1}';
  const data = await answerAfter(
    [`UPDATE "instrument" SET "terms" = '${terms}' WHERE "kind" = 'Bond'`],
    '{ instrument(code: "LISTED-4") { ... on Bond { couponsPerYear dayCount spread } } }',
  );
  expect(data).toEqual({ instrument: { couponsPerYear: 1, dayCount: 'ACT_ACT_ICMA', spread: 0 } });
});

test('the models of limits, reports and backtests get their defaults, at every depth', async () => {
  const stored = '{"historical":{"history":{"window":40}}}';
  const fields = 'model { historical { quantile history { window periodDays } } }';
  const data = await answerAfter(
    ['risk_limit', 'report', 'backtest_run'].map(
      (table) => `UPDATE "${table}" SET "model" = '${stored}' WHERE "model" IS NOT NULL`,
    ),
    `{ portfolio(code: "firm") { limits { code ${fields} } report(series: "short") { ${fields} }
      backtestRuns { nodes { ${fields} } } } }`,
  );
  const model = { historical: { quantile: 'CONSERVATIVE', history: { window: 40, periodDays: 1 } } };
  const limits = expect.arrayContaining([
    { code: 'var', model },
    { code: 'gross', model: null },
  ]);
  expect(data).toEqual({ portfolio: { limits, report: { model }, backtestRuns: { nodes: [{ model }] } } });
});

test('a scenario gets the defaults that it lacks', async () => {
  const definition = '{"shocks":[{"riskFactor":"STOCK","relative":-0.1}],"propagate":{}}';
  const data = await answerAfter(
    [`UPDATE "scenario" SET "definition" = '${definition}'`],
    '{ scenarios { nodes { definition { propagate { includeMean volatilityMultiplier } } } } }',
  );
  const propagate = { includeMean: false, volatilityMultiplier: 1 };
  expect(data).toEqual({ scenarios: { nodes: [{ definition: { propagate } }] } });
});

test('a warning that was stored without subjects has none, and one that was stored with them keeps them', async () => {
  const warnings =
    '[{"code":"SHORT_HISTORY","message":"Old."},{"code":"SHORT_HISTORY","message":"New.","subjects":["A"]}]';
  const data = await answerAfter(
    ['report', 'backtest_result'].map((table) => `UPDATE "${table}" SET "warnings" = '${warnings}'`),
    `{ portfolio(code: "firm") { report(series: "short") { warnings { subjects } }
      backtestRuns { nodes { report { warnings { subjects } } } } } }`,
  );
  const stored = [{ subjects: [] }, { subjects: ['A'] }];
  // A backtest's report adds a warning about its few days to those that were stored.
  const backtest = { report: { warnings: [...stored, expect.anything()] } };
  expect(data).toEqual({ portfolio: { report: { warnings: stored }, backtestRuns: { nodes: [backtest] } } });
});
