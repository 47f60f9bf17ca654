// Errors and warnings carry data, so that a page or a command can point at its own control, flag or row.
import { isInputObjectType, isObjectType } from 'graphql';
import { schema } from '../../src/api/schema';
import type { Warning } from '../../src/engine/warnings';
import * as op from '../generated/operations';
import { DATES, LAST, loadFirm, observationsOf, PRICES } from '../support/firm';
import { cleanUp, serve } from '../support/server';

let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  server = await serve();
  await loadFirm(server);
  await server.ask(op.CreateReportDocument, { input: { portfolio: 'east' } });
});
afterAll(cleanUp);

/** Returns the name of every argument and input field in the schema. Output fields do not count. */
function inputNames() {
  return Object.values(schema().getTypeMap()).flatMap((type) => {
    if (isInputObjectType(type)) return Object.keys(type.getFields());
    if (!isObjectType(type)) return [];
    return Object.values(type.getFields()).flatMap(({ args }) => args.map(({ name }) => name));
  });
}

const east = (field: string) => `{ portfolio(code: "east") { ${field} } }`;
const analysis = (field: string) => east(`analysis { ${field} }`);
const risk = (args: string) => analysis(`risk(${args}) { valueAtRisk }`);
const riskField = (field: string) => analysis(`risk { ${field} }`);
const adHoc = (position: string) => `{ analysis(currency: "USD", positions: [{ ${position} }]) { marketValue } }`;
const mutation = (call: string) => `mutation { ${call} { __typename } }`;
const limit = (fields: string) => mutation(`saveLimit(input: { code: "cap", ${fields} })`);
const REVERSED = `from: "${DATES[9]}", to: "${DATES[1]}"`;

test.each([
  ['an unknown portfolio', 'NOT_FOUND', 'portfolio', mutation('setPositions(portfolio: "north", positions: [])')],
  [
    'a report on an unknown portfolio',
    'NOT_FOUND',
    'portfolio',
    mutation('createReport(input: { portfolio: "north" })'),
  ],
  [
    'an unknown parent',
    'NOT_FOUND',
    'parent',
    mutation('savePortfolio(input: { code: "new", currency: "USD", parent: "north" })'),
  ],
  ['an unknown instrument in ad hoc positions', 'NOT_FOUND', 'instrument', adHoc('instrument: "NOTHING", quantity: 1')],
  [
    'an unknown instrument in stored positions',
    'NOT_FOUND',
    'instrument',
    mutation('setPositions(portfolio: "east", positions: [{ instrument: "NOTHING", quantity: 1 }])'),
  ],
  [
    'a covariance of an unknown factor',
    'NOT_FOUND',
    'riskFactors',
    '{ covariance(riskFactors: ["Z"]) { __typename } }',
  ],
  ['components of an unknown curve', 'NOT_FOUND', 'curve', '{ principalComponents(curve: "Z") { __typename } }'],
  [
    'observations of an unknown factor',
    'NOT_FOUND',
    'riskFactor',
    mutation('saveObservations(series: [{ riskFactor: "Z", observations: [] }])'),
  ],
  ['an unknown scenario', 'NOT_FOUND', 'scenario', analysis('stress(scenario: "nothing") { pnl }')],
  ['an unknown backtest run', 'NOT_FOUND', 'id', mutation('cancelBacktest(id: 99)')],
  ['a date without an earlier report', 'NOT_FOUND', 'since', east(`report { change(since: "${DATES[1]}") { total } }`)],
  ['a confidence in percent', 'BAD_USER_INPUT', 'confidence', risk('confidence: 99')],
  ['a horizon of no days', 'BAD_USER_INPUT', 'horizonDays', risk('horizonDays: 0')],
  ['a decay without EWMA', 'BAD_USER_INPUT', 'decay', risk('model: { deltaNormal: { covariance: { decay: 0.9 } } }')],
  ['a position without a size', 'BAD_USER_INPUT', 'quantity', adHoc('instrument: "A"')],
  ['a grouping by tag without the tag', 'BAD_USER_INPUT', 'tag', riskField('contributions(by: TAG) { key }')],
  ['a grouping that reports do not keep', 'BAD_USER_INPUT', 'by', east('report { contributions(by: TAG) { key } }')],
  ['a histogram without bins', 'BAD_USER_INPUT', 'bins', riskField('simulation { histogram(bins: 0) { from } }')],
  ['a period that ends before it starts', 'BAD_USER_INPUT', 'from', east(`reports(${REVERSED}) { totalCount }`)],
  ['a cursor that is not one', 'BAD_USER_INPUT', 'after', '{ portfolios(after: "junk") { totalCount } }'],
  ['a negative limit', 'BAD_USER_INPUT', 'maximum', limit('portfolio: "east", measure: VALUE_AT_RISK, maximum: -1')],
  [
    'a window longer than the history',
    'INSUFFICIENT_DATA',
    'window',
    risk('model: { historical: { history: { window: 5000 } } }'),
  ],
  ['too many scenarios', 'LIMIT_EXCEEDED', 'scenarios', risk('model: { monteCarlo: { scenarios: 2000000000 } }')],
  ['a second report of one date', 'CONFLICT', 'replace', mutation('createReport(input: { portfolio: "east" })')],
])('%s is %s, and names the input %s', async (_, code, argument, query) => {
  const { errors } = await server.post(query);
  expect(errors?.[0].extensions).toMatchObject({ code, argument });
  expect(inputNames()).toContain(argument);
});

test('a warning lists all its subjects, even those that its message has no room for', async () => {
  const codes = Array.from({ length: 12 }, (_, i) => `STALE${i}`);
  const observations = observationsOf(PRICES.B.slice(0, -3));
  await server.ask(op.SaveRiskFactorsDocument, {
    inputs: codes.map((code) => ({ code, kind: 'PRICE' as const, currency: 'USD', observations })),
  });
  const { data } = await server.post<{ analysis: { warnings: Warning[] } }>(
    `query ($positions: [PositionInput!]!, $asOf: Date) {
      analysis(currency: "USD", positions: $positions, asOf: $asOf) { warnings { code message subjects } }
    }`,
    { positions: ['A', ...codes].map((instrument) => ({ instrument, quantity: 1 })), asOf: DATES[LAST] },
  );
  const stale = data.analysis.warnings.find(({ code }) => code === 'STALE_LEVEL');
  expect(stale?.message).toContain('and 4 more');
  expect(stale?.subjects.toSorted()).toEqual(codes.toSorted());
});

test('a confidence, a level or a maximum that is lost in rounding is refused as such', async () => {
  const server = await serve();
  await loadFirm(server);
  const queries = {
    confidence: east('analysis { risk(confidence: 1e-320, model: { deltaNormal: {} }) { valueAtRisk } }'),
    level: east(
      'analysis { risk { simulation { confidenceInterval(method: PARAMETRIC, level: 0.9999999999999999) { lower } } } }',
    ),
    maximum:
      'mutation { saveLimit(input: { portfolio: "east", code: "x", measure: VALUE_AT_RISK, maximum: 1e-320 }) { id } }',
  };
  for (const [argument, query] of Object.entries(queries))
    expect((await server.post(query)).errors).toMatchObject([
      { message: expect.stringContaining('too near'), extensions: { code: 'BAD_USER_INPUT', argument } },
    ]);
});
