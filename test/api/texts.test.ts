// These tests run on both kinds of database, which must give the same answers.
import * as op from '../generated/operations';
import { serveFirm } from '../support/firm';
import { cleanUp, runSql, serve } from '../support/server';

afterEach(cleanUp);

const price = (code: string, name?: string) => ({ code, name, kind: 'PRICE' as const, currency: 'USD' });

test('a search finds any letter in any case and any Unicode form', async () => {
  const server = await serve();
  const names = {
    ORSTED: 'Ørsted A/S',
    ATX: 'ÖSTERREICH'.normalize('NFD'),
    STR: 'Straße 100%',
    GR: 'ΟΔΟΣ',
    ISCTR: 'İş Bankası',
    plain_x: 'Plain',
  };
  await server.ask(op.SaveRiskFactorsDocument, {
    inputs: Object.entries(names).map(([code, name]) => price(code, name)),
  });
  const found = async (search: string) =>
    (await server.ask(op.RiskFactorsDocument, { search })).riskFactors.nodes.map(({ code }) => code).join();
  const expected = {
    Ørsted: 'ORSTED',
    ørsted: 'ORSTED',
    ØRSTED: 'ORSTED',
    österreich: 'ATX',
    STRASSE: 'STR',
    οδος: 'GR',
    'iş bankasi': 'ISCTR',
    pLAIN: 'plain_x',
    '%': 'STR',
    _: 'plain_x',
    'pla\0in': '',
    '\0': '',
    "'": '',
  };
  for (const [search, codes] of Object.entries(expected))
    expect([search, await found(search)]).toEqual([search, codes]);
});

test('a look-up with U+0000 finds nothing, and spoils no other', async () => {
  const server = await serveFirm();
  const nul = '"A\\u0000"';
  const lookUps = ['portfolio', 'riskFactor', 'instrument', 'curve', 'scenario'].map(
    (field) => `${field}(code: ${nul}) { code }`,
  );
  expect(
    await server.post(
      `{ ${lookUps.join(' ')} found: riskFactor(code: "A") { code } auditTrail(actor: ${nul}) { totalCount } }`,
    ),
  ).toEqual({
    data: {
      portfolio: null,
      riskFactor: null,
      instrument: null,
      curve: null,
      scenario: null,
      found: { code: 'A' },
      auditTrail: { totalCount: 0 },
    },
  });
  expect(await server.post(`mutation { deleteScenario(code: ${nul}) deleteInstrument(code: ${nul}) }`)).toEqual({
    data: { deleteScenario: false, deleteInstrument: false },
  });
  expect(
    await server.refusal(op.SetPositionsDocument, {
      portfolio: 'east',
      positions: [{ instrument: 'A\0', quantity: 1 }],
    }),
  ).toMatch(/^NOT_FOUND/);
});

test('a new code that only looks like a stored one is refused, naming that one', async () => {
  const server = await serveFirm();
  await server.ask(op.SaveRiskFactorsDocument, { inputs: [{ code: 'R', kind: 'INTEREST_RATE', currency: 'USD' }] });
  const saves = [
    (code: string) => server.refusal(op.SaveRiskFactorsDocument, { inputs: [price(code)] }),
    (code: string) =>
      server.refusal(op.SaveInstrumentsDocument, { inputs: [{ code, terms: { asset: { price: 'A' } } }] }),
    (code: string) => server.refusal(op.SavePortfolioDocument, { input: { code, currency: 'USD' } }),
    (code: string) =>
      server.refusal(op.SaveCurveDocument, {
        input: { code, currency: 'USD', quote: 'ZERO_CONTINUOUS', nodes: [{ tenor: '1Y', riskFactor: 'R' }] },
      }),
    (code: string) =>
      server.refusal(op.SaveScenarioDocument, {
        input: { code, definition: { shocks: [{ kind: 'PRICE', relative: -0.1 }] } },
      }),
    (code: string) =>
      server.refusal(op.SaveLimitDocument, {
        input: { portfolio: 'firm', code, measure: 'VALUE_AT_RISK', maximum: 1 },
      }),
  ];
  const pairs = [
    ['Zürich', 'Zürich'.normalize('NFD')],
    ['XY', 'X\u200bY'],
    ['P\u00adQ', 'PQ'],
    ['US 10', 'US\u00a010'],
  ];
  for (const save of saves) {
    for (const [stored, lookAlike] of pairs) {
      expect([await save(stored), await save(stored)]).toEqual(['no error', 'no error']);
      expect(await save(lookAlike)).toMatch(new RegExp(`^CONFLICT: .*looks the same as ${stored},.*`));
    }
    expect(await save('Zurich')).toBe('no error');
  }
  expect(await server.refusal(op.SaveRiskFactorsDocument, { inputs: [price('NEW'), price('NEW\u2060')] })).toContain(
    '"NEW<U+2060>" looks the same as NEW',
  );
});

test('codes that look alike and are both stored already can both be saved again', async () => {
  const server = await serveFirm();
  await runSql(
    server.application.resources.store,
    `UPDATE "portfolio" SET "code" = 'east\u200b' WHERE "code" = 'west'`,
  );
  for (const code of ['east', 'east\u200b'])
    expect(await server.refusal(op.SavePortfolioDocument, { input: { code, currency: 'USD' } })).toBe('no error');
});

test("ISO 4217's units of account are currencies", async () => {
  const server = await serve();
  for (const currency of ['CLF', 'UYI', 'UYW', 'MXV', 'COU', 'BOV', 'VED'])
    expect(await server.refusal(op.SavePortfolioDocument, { input: { code: currency, currency } })).toBe('no error');
});
