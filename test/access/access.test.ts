import { generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { SignJWT, UnsecuredJWT } from 'jose';
import { jwtVerifier } from '../../src/api/access/jwt';
import { RULES } from '../../src/api/access/policy';
import { createLogger } from '../../src/api/logger';
import { schema } from '../../src/api/schema';
import { READY_SCENARIOS } from '../../src/engine/stress/crises';
import { listTokens, revokeToken } from '../../src/store/access/tokens';
import * as op from '../generated/operations';
import { subscribe } from '../support/client';
import { riskgraph, riskgraphAsync } from '../support/command';
import { DATES, LAST, loadFirm } from '../support/firm';
import { cleanUp, runSql, serve, temporaryDatabase, temporaryFile, until } from '../support/server';

afterEach(cleanUp);

const FLAT = { portfolio: 'east', positions: [] };
const LIMIT = { input: { portfolio: 'east', code: 'var', measure: 'VALUE_AT_RISK', maximum: 7 } } as const;

test('a token from the command line secures a running server, is stored hashed, and ends when revoked', async () => {
  const server = await serve();
  await loadFirm(server);
  const tokenCommand = (...args: string[]) => riskgraphAsync('token', ...args, '--database', server.database);
  const created = await tokenCommand('create', '--name', 'desk', '--portfolio', 'east');
  const token = created.stdout.trim();
  expect(await server.refusal(op.ViewerDocument)).toMatch(/^UNAUTHENTICATED/);
  expect((await server.as(token).ask(op.ViewerDocument)).viewer).toEqual({
    name: 'token:desk',
    role: 'READER',
    portfolios: ['east'],
  });
  expect(JSON.stringify(await server.application.resources.store.read(listTokens))).not.toContain(token.slice(3));
  expect((await tokenCommand('create', '--name', 'x', '--portfolio', 'north')).stderr).toContain('no portfolio north');
  expect((await tokenCommand('revoke', '--name', 'desk')).status).toBe(0);
  expect((await tokenCommand('list')).stdout).toMatch(/desk +reader +east +revoked/);
  for (const client of [server, server.as(token)])
    expect(await client.refusal(op.ViewerDocument)).toMatch(/^UNAUTHENTICATED/);
  expect((await fetch(`${server.url}/health`)).status).toBe(200);
});

test('an expired token is refused', async () => {
  const server = await serve();
  const client = server.as(await server.token('old', 'reader'));
  await runSql(server.application.resources.store, `UPDATE "api_token" SET "expiresAt" = '2001-01-01T00:00:00.000Z'`);
  expect(await client.refusal(op.ViewerDocument)).toMatch(/^UNAUTHENTICATED/);
});

test('without credentials, the server refuses to listen beyond loopback', () => {
  const { status, stderr } = riskgraph('serve', '--database', temporaryDatabase(), '--port', '0', '--host', '0.0.0.0');
  expect([status, stderr]).toEqual([1, expect.stringContaining('needs credentials')]);
});

test('a reader changes nothing, a writer changes data, and only an admin limits and frozen reports', async () => {
  const server = await serve();
  await loadFirm(server);
  const [reader, writer, admin] = await Promise.all(
    (['reader', 'writer', 'admin'] as const).map(async (role) => server.as(await server.token(role, role))),
  );
  expect(
    Object.keys(schema().getMutationType()!.getFields()).filter((name) => RULES.get(name)?.role === 'reader'),
  ).toEqual([]);
  expect(await reader.refusal(op.SetPositionsDocument, FLAT)).toBe(
    'FORBIDDEN: setPositions needs the role writer, but this credential has reader.',
  );
  await writer.ask(op.CreateReportDocument, { input: { portfolio: 'east' } });
  const replacing = await writer.reply(op.CreateReportDocument, { input: { portfolio: 'east' }, replace: true });
  expect(replacing.errors?.[0].extensions).toEqual({ code: 'FORBIDDEN', argument: 'replace' });
  expect(await writer.refusal(op.SaveLimitDocument, LIMIT)).toMatch(/^FORBIDDEN/);
  expect(await writer.refusal(op.AuditTrailDocument)).toMatch(/^FORBIDDEN/);
  await admin.ask(op.SaveLimitDocument, LIMIT);
});

test("a confined admin's limit cannot add a ready scenario to those of the firm", async () => {
  const server = await serve();
  await loadFirm(server);
  const desk = await server.token('desk', 'admin', ['east']);
  const chief = await server.token('chief', 'admin');
  const save = (token: string) =>
    server.as(token).post('mutation ($input: LimitInput!) { saveLimit(input: $input) { code } }', {
      input: { ...LIMIT.input, measure: 'STRESS_LOSS', scenario: READY_SCENARIOS[0].code },
    });
  expect((await save(desk)).errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
  for (const token of [chief, desk]) expect(await save(token)).toEqual({ data: { saveLimit: { code: 'var' } } });
});

test('the audit trail has each change with its author, and nothing that was refused or only a dry run', async () => {
  const server = await serve();
  await loadFirm(server);
  const admin = server.as(await server.token('chief', 'admin'));
  const start = new Date().toISOString();
  await admin.ask(op.SaveLimitDocument, LIMIT);
  await admin.reply(op.SetPositionsDocument, { portfolio: 'north', positions: [] });
  await admin.ask(op.SaveObservationsDocument, { series: [], dryRun: true });
  await admin.ask(op.DeletePortfolioDocument, { code: 'north' });
  await admin.ask(op.SetPositionsDocument, {
    portfolio: 'east',
    date: '2024-01-02',
    positions: Array(30).fill({ instrument: 'A', quantity: 2 }),
  });
  const { nodes, totalCount } = (await admin.ask(op.AuditTrailDocument, { actor: 'token:chief' })).auditTrail;
  expect([totalCount, ...nodes.map(({ action }) => action)]).toEqual([2, 'setPositions', 'saveLimit']);
  expect(JSON.parse(nodes[1].details)).toEqual(LIMIT);
  expect(JSON.parse(nodes[0].details)).toMatchObject({
    date: '2024-01-02',
    positions: expect.arrayContaining(['and 5 more']),
  });
  expect(nodes[1].at >= start).toBe(true);
  expect(server.log.join()).toContain(nodes[1].requestId);
});

test('a subscription is closed once its token is revoked', async () => {
  const server = await serve();
  await loadFirm(server);
  const input = { portfolio: 'firm', from: DATES[600], to: DATES[LAST], model: { monteCarlo: { scenarios: 100_000 } } };
  const { id } = (await server.ask(op.RunBacktestDocument, { input })).runBacktest;
  const client = server.as(await server.token('desk', 'reader'));
  const revoke = () => server.application.resources.store.write(revokeToken, 'desk');
  const events = await subscribe(client, `subscription { backtestProgress(id: ${id}) { status } }`, revoke);
  expect(events[0]).toHaveProperty('data');
  expect(events.at(-1)).toEqual({ closed: 4403 });
});

test('logs and metrics tell of each request, and hold neither its data nor its credential', async () => {
  const server = await serve();
  await loadFirm(server);
  const token = await server.token('feed', 'writer');
  const confined = await server.token('desk', 'reader', ['east']);
  await server
    .as(token)
    .reply(op.SetPositionsDocument, { portfolio: 'east', positions: [{ instrument: 'HUSH', quantity: 987654 }] });
  const line = await until(() => server.log.find((entry) => entry.includes('token:feed')));
  expect(JSON.parse(line)).toMatchObject({
    requestId: expect.any(String),
    operation: 'SetPositions',
    status: 200,
    errors: ['NOT_FOUND'],
  });
  expect(server.log.join()).not.toMatch(new RegExp(`HUSH|987654,|${token}`));
  const metrics = (credential?: string) => fetch(`${server.url}/metrics`, { headers: server.as(credential).headers });
  expect([(await metrics()).status, (await metrics(confined)).status]).toEqual([401, 403]);
  expect(await (await metrics(token)).text()).toContain('riskgraph_errors_total{code="NOT_FOUND"} 1');
});

describe('JWTs', () => {
  const ours = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const others = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const settings = { jwtIssuer: 'issuer', jwtAudience: 'riskgraph' };
  const logger = createLogger('silent');
  const claims = {
    iss: 'issuer',
    aud: 'riskgraph',
    sub: 'u1',
    exp: 4e9,
    riskgraph_role: ['staff', 'writer'],
    riskgraph_portfolios: ['east'],
  };
  const signed = (changes: object = {}, key = ours.privateKey) =>
    new SignJWT({ ...claims, ...changes }).setProtectedHeader({ alg: 'ES256' }).sign(key);
  const pem = String(ours.publicKey.export({ type: 'spki', format: 'pem' }));

  test('one is checked against the public key, and its claims give the role and the portfolios', async () => {
    const jwtKeys = temporaryFile('key.pem');
    writeFileSync(jwtKeys, pem);
    const server = await serve({ options: { verifyJwt: await jwtVerifier({ ...settings, jwtKeys }, logger) } });
    const viewer = async (changes?: object) => (await server.as(await signed(changes)).ask(op.ViewerDocument)).viewer;
    expect(await viewer()).toEqual({ name: 'jwt:u1', role: 'WRITER', portfolios: ['east'] });
    expect((await viewer({ riskgraph_portfolios: '*' })).portfolios).toBeNull();
    const invalid = [
      ...[{ exp: 1e9 }, { exp: undefined }, { iss: 'other' }, { aud: 'other' }].map((changes) => signed(changes)),
      signed({}, others.privateKey),
      new UnsecuredJWT(claims).encode(),
      new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).sign(Buffer.from(pem)),
      'nonsense',
      undefined,
    ];
    for (const jwt of invalid)
      expect(await server.as(await jwt).refusal(op.ViewerDocument)).toMatch(/^UNAUTHENTICATED/);
    for (const changes of [{ riskgraph_role: 'staff' }, { riskgraph_portfolios: undefined }])
      expect(await server.as(await signed(changes)).refusal(op.ViewerDocument)).toMatch(/^FORBIDDEN.*claim/);
  });

  test('settings that are incomplete or unsafe are refused at start-up', async () => {
    const start = (jwtKeys?: string) => jwtVerifier({ ...settings, jwtKeys }, logger);
    await expect(start()).rejects.toThrow('need all of');
    await expect(start('http://keys.invalid/')).rejects.toThrow('https');
    await expect(start(temporaryFile())).rejects.toThrow('not a readable file');
  });
});
