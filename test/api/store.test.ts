import { savePortfolio } from '../../src/store/books/portfolios';
import * as op from '../generated/operations';
import { DATES, loadFirm, loadMarket } from '../support/firm';
import { cleanUp, serve } from '../support/server';

afterEach(cleanUp);

test('an update keeps what it leaves out, clears what is null, and merges observations by date', async () => {
  const server = await serve();
  const save = async (input: Omit<op.RiskFactorInput, 'code' | 'kind'>) =>
    (await server.ask(op.SaveRiskFactorsDocument, { inputs: [{ code: 'X', kind: 'PRICE', ...input }] }))
      .saveRiskFactors[0];
  await save({
    name: 'Ex',
    currency: 'USD',
    shockType: 'ABSOLUTE',
    observations: [
      { date: '2024-01-02', value: 2 },
      { date: '2023-12-29', value: 1 },
    ],
  });
  expect(
    await save({
      observations: [
        { date: '2024-01-02', value: 2.1 },
        { date: '2024-01-03', value: 2.2 },
      ],
    }),
  ).toMatchObject({
    name: 'Ex',
    currency: 'USD',
    shockType: 'ABSOLUTE',
    observationCount: 3,
    latest: { date: '2024-01-03', value: 2.2 },
  });
  expect(await save({ name: null, shockType: null })).toMatchObject({
    name: null,
    shockType: 'RELATIVE',
    observationCount: 3,
  });
  expect(
    (await server.ask(op.ObservationsDocument, { code: 'X' })).riskFactor?.observations.map(({ value }) => value),
  ).toEqual([1, 2.1, 2.2]);
});

test('a dry run of a feed warns, and stores nothing', async () => {
  const server = await serve();
  await loadMarket(server);
  const before = await server.ask(op.ObservationsDocument, { code: 'A' });
  const { saveObservations } = await server.ask(op.SaveObservationsDocument, {
    series: [{ riskFactor: 'A', observations: [{ date: DATES[5], value: 1 }] }],
    dryRun: true,
  });
  expect(saveObservations.warnings.map(({ code }) => code)).toEqual(['SUSPECT_JUMP', 'VALUE_OVERWRITTEN']);
  expect(await server.ask(op.ObservationsDocument, { code: 'A' })).toEqual(before);
});

test('of many mutations at once, each that succeeds is stored whole, and each that fails leaves nothing', async () => {
  const server = await serve();
  const replies = await Promise.all(
    Array.from({ length: 40 }, (_, i) =>
      server.reply(op.SaveRiskFactorsDocument, {
        // An unknown proxy is found only after both rows have been written.
        inputs: [
          { code: `first ${i}`, kind: 'RETURN' },
          { code: `second ${i}`, kind: 'RETURN', proxy: i % 2 ? 'nothing' : null },
        ],
      }),
    ),
  );
  expect(replies.map(({ errors }) => Boolean(errors))).toEqual(replies.map((_, i) => i % 2 === 1));
  const stored = (await server.ask(op.RiskFactorsDocument)).riskFactors.nodes.map(({ code }) => code);
  expect(stored.sort()).toEqual(replies.flatMap((_, i) => (i % 2 ? [] : [`first ${i}`, `second ${i}`])).sort());
});

test("40,000 positions pass the database's limit on parameters, and come back in pages", async () => {
  const server = await serve();
  await loadFirm(server);
  await server.ask(op.SetPositionsDocument, {
    portfolio: 'east',
    positions: Array.from({ length: 40_000 }, (_, i) => ({ instrument: 'A', quantity: i })),
  });
  const first = (await server.ask(op.PositionsDocument, { portfolio: 'east', first: 2 })).portfolio?.positions;
  const second = (
    await server.ask(op.PositionsDocument, { portfolio: 'east', first: 2, after: first?.pageInfo.endCursor })
  ).portfolio?.positions;
  expect(first).toMatchObject({
    totalCount: 40_000,
    pageInfo: { hasNextPage: true },
    nodes: [{ key: 'A' }, { key: 'A#2' }],
  });
  expect(second?.nodes.map(({ quantity }) => quantity)).toEqual([2, 3]);
});

test("a search takes the user's text as text, and a cursor must be one", async () => {
  const server = await serve();
  const codes = ['100%', '1000', "a'; DROP TABLE risk_factor; --", 'a_b', 'axb'];
  await server.ask(op.SaveRiskFactorsDocument, { inputs: codes.map((code) => ({ code, kind: 'RETURN' as const })) });
  const found = async (search: string) =>
    (await server.ask(op.RiskFactorsDocument, { search })).riskFactors.nodes.map(({ code }) => code);
  expect([await found('%'), await found('A_B'), await found("';")]).toEqual([['100%'], ['a_b'], [codes[2]]]);
  const { pageInfo } = (await server.ask(op.RiskFactorsDocument, { first: 3 })).riskFactors;
  expect((await server.ask(op.RiskFactorsDocument, { after: pageInfo.endCursor })).riskFactors).toMatchObject({
    totalCount: 5,
    nodes: [{ code: 'a_b' }, { code: 'axb' }],
    pageInfo: { hasNextPage: false },
  });
  expect(await server.refusal(op.RiskFactorsDocument, { after: 'junk' })).toMatch(/^BAD_USER_INPUT.*endCursor/);
});

test('dated holdings stay in force until the next, and can be taken back', async () => {
  const server = await serve();
  await loadFirm(server);
  const keysOn = async (date?: string) =>
    (await server.ask(op.PositionsDocument, { portfolio: 'east', date })).portfolio?.positions.nodes.map(
      ({ key }) => key,
    );
  await server.ask(op.SetPositionsDocument, {
    portfolio: 'east',
    date: '2022-03-01',
    positions: [{ instrument: 'EUR', quantity: 1 }],
  });
  expect([await keysOn('2022-02-28'), await keysOn('2022-03-01'), await keysOn()]).toEqual([
    ['A', 'B'],
    ['EUR'],
    ['EUR'],
  ]);
  expect(await server.ask(op.DeletePositionsDocument, { portfolio: 'east', date: '2022-03-01' })).toEqual({
    deletePositions: true,
  });
  expect(await keysOn()).toEqual(['A', 'B']);
});

test('what is in use cannot be deleted, nor changed into something else', async () => {
  const server = await serve();
  await loadFirm(server);
  expect(await server.refusal(op.DeleteRiskFactorDocument, { code: 'B' })).toBe(
    'CONFLICT: B is used by the position B of east. Remove those first.',
  );
  expect(await server.refusal(op.SaveRiskFactorsDocument, { inputs: [{ code: 'B', kind: 'VOLATILITY' }] })).toMatch(
    /^CONFLICT.*position B of east/,
  );
  expect(await server.refusal(op.DeletePortfolioDocument, { code: 'firm' })).toMatch(/^CONFLICT.*east, west/);
  await server.ask(op.DeletePortfolioDocument, { code: 'east' });
  expect(await server.ask(op.DeleteRiskFactorDocument, { code: 'B' })).toEqual({ deleteRiskFactor: true });
  expect(await server.ask(op.DeleteRiskFactorDocument, { code: 'B' })).toEqual({ deleteRiskFactor: false });
});

test('a nested query takes as many SQL statements for 33 portfolios as for 3', async () => {
  const server = await serve();
  await loadFirm(server);
  const selects = async () => {
    await server.ask(op.EverythingDocument);
    server.statements.length = 0;
    await server.ask(op.EverythingDocument);
    return server.statements.filter((sql) => sql.startsWith('SELECT')).length;
  };
  const few = await selects();
  for (let i = 0; i < 30; i++) {
    await server.ask(op.SavePortfolioDocument, { input: { code: `desk ${i}`, currency: 'USD', parent: 'firm' } });
    await server.ask(op.SetPositionsDocument, {
      portfolio: `desk ${i}`,
      positions: ['A', 'B', 'C', 'EUR'].map((instrument) => ({ instrument, quantity: i })),
    });
  }
  expect(await selects()).toBe(few);
  expect(few).toBeLessThanOrEqual(12);
});

test("a mutation's result sees its write, even if a straggling field read while it was under way", async () => {
  const { application } = await serve();
  const found = await application.withContext(async (context) => {
    context.request.auditAs('savePortfolio', '{}');
    await context.request.write(async (manager) => {
      await context.request.data.hierarchy();
      return savePortfolio(manager, { code: 'new', currency: 'USD' });
    });
    return (await context.request.data.hierarchy()).find('new');
  });
  expect(found?.code).toBe('new');
});
