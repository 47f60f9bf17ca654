import { getNamedType, isObjectType } from 'graphql';
import { schema } from '../../src/api/schema';
import type { Page } from '../../src/store/database/pages';
import * as op from '../generated/operations';
import { approve, close } from '../official/support';
import { write } from '../record/support';
import { DATES, LAST, loadFirm } from '../support/firm';
import { cleanUp, serve } from '../support/server';

let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  server = await serve();
  await loadFirm(server);
  const positions = ['B', 'A', 'C'].map((instrument) => ({ instrument, quantity: 1 }));
  await server.ask(op.SetPositionsDocument, { portfolio: 'east', date: DATES[0], positions });
  await write(server, 'deletePositions(portfolio: "east")');
  await server.ask(op.SaveRiskFactorsDocument, {
    inputs: [
      { code: 'RATE', kind: 'INTEREST_RATE' },
      { code: 'VOL', kind: 'VOLATILITY' },
    ],
  });
  await write(server, approve(LAST - 2, '', 'east'));
  for (const [i, code] of ['one', 'two', 'three'].entries()) {
    const nodes = [{ tenor: '1Y', riskFactor: 'RATE' }];
    await server.ask(op.SaveCurveDocument, { input: { code, currency: 'USD', quote: 'ZERO_ANNUAL', nodes } });
    await server.ask(op.SaveInstrumentsDocument, { inputs: [{ code, terms: { asset: { price: 'A' } } }] });
    await server.ask(op.SaveScenarioDocument, {
      input: { code, definition: { shocks: [{ kind: 'PRICE', relative: -0.1 }] } },
    });
    await write(
      server,
      `bookTrades(portfolio: "east", date: "${DATES[9 - (i >> 1)]}", trades: [{ reference: "${code}", instrument: "A", quantity: 1, cash: 0 }]) { count }
       saveSurface(input: { code: "${code}", nodes: [{ expiry: "1Y", moneyness: 1, riskFactor: "VOL" }] }) { id }
       saveLimit(input: { portfolio: "east", code: "${code}", measure: GROSS_MARKET_VALUE, maximum: 1 }) { id }`,
    );
    await server.ask(op.CreateReportDocument, { input: { portfolio: 'east', asOf: DATES[LAST - i] } });
    await write(server, close(LAST - 2 + i, '', 'east'));
    await server.ask(op.RunBacktestDocument, {
      input: { portfolio: 'east', from: DATES[LAST - 1], to: DATES[LAST] },
      wait: true,
    });
  }
});
afterAll(cleanUp);

const CONNECTIONS = Object.values(schema().getTypeMap())
  .filter(isObjectType)
  .flatMap((type) =>
    Object.values(type.getFields())
      .filter((field) => getNamedType(field.type).name.endsWith('Connection'))
      .map((field) => [type.name, field.name]),
  );

async function page(parent: string, field: string, args: string) {
  // A change and a trade have no id, and the whole log would be thousands of prices.
  const [id, required] = { changes: ['id: code', 'sinceRevision: 1,'], trades: ['id: reference', ''] }[field] ?? [
    'id',
    '',
  ];
  const list = `list: ${field}(${required} ${args}) {
    totalCount nodes { ${id} } edges { cursor node { ${id} } } pageInfo { hasPreviousPage hasNextPage startCursor endCursor }
  }`;
  type Holder = { list: Page<{ id: string }> };
  const source = parent === 'Query' ? `{ ${list} }` : `{ portfolio(code: "east") { ${list} } }`;
  const { data, errors } = await server.post<Holder & { portfolio?: Holder }>(source);
  expect(errors).toBeUndefined();
  return (data.portfolio ?? data).list;
}

test.each(CONNECTIONS)('%s.%s continues after any edge, and says what lies on either side', async (parent, field) => {
  const { edges: all, totalCount } = await page(parent, field, 'first: 100');
  expect(all.length).toBeGreaterThanOrEqual(3);
  expect(all).toHaveLength(totalCount);
  for (const first of [0, 2]) {
    for (let start = 0; start <= all.length; start++) {
      const edges = all.slice(start, start + first);
      const after = start > 0 ? `after: "${all[start - 1].cursor}"` : '';
      expect(await page(parent, field, `first: ${first} ${after}`)).toEqual({
        totalCount,
        edges,
        nodes: edges.map(({ node }) => node),
        pageInfo: {
          hasPreviousPage: start > 0,
          hasNextPage: start + first < all.length,
          startCursor: edges.at(0)?.cursor ?? null,
          endCursor: edges.at(-1)?.cursor ?? null,
        },
      });
    }
  }
});

test.each([
  ['Query', 'riskFactors', 'kind: FX_RATE'],
  ['Query', 'auditTrail', 'action: "savePortfolio"'],
  ['Query', 'changes', 'subject: CURVE'],
  ['Portfolio', 'reports', `from: "${DATES[LAST]}"`],
])('%s.%s has no previous page if %s leaves nothing before the cursor', async (parent, field, filter) => {
  const { endCursor } = (await page(parent, field, 'first: 1')).pageInfo;
  const { pageInfo, nodes } = await page(parent, field, `${filter}, after: "${endCursor}"`);
  expect(nodes).not.toEqual([]);
  expect(pageInfo.hasPreviousPage).toBe(false);
});
