// These tests look at the order in which answers come, and not at how long they take.
import { capacityFor } from '../../src/compute/capacity';
import type { RiskSpec } from '../../src/compute/specs';
import { WorkerPool } from '../../src/compute/threads/pool';
import { Random } from '../../src/engine/math/random';
import { loadFirm, loadWideBook, total, valueAtRiskOf } from '../support/firm';
import { atCleanUp, cleanUp, serve, until } from '../support/server';

afterEach(cleanUp);

const analysis = (fields: string) => `{ portfolio(code: "wide") { analysis { ${fields} } } }`;
const risk = (model: string, fields = 'valueAtRisk') => analysis(`risk(model: { ${model} }) { ${fields} }`);
const garch = (window: number) => `covariance: { estimator: GARCH, history: { window: ${window} } }`;

test('a small request is answered while GARCH or principal components fill every thread', async () => {
  const server = await serve();
  await loadFirm(server);
  await loadWideBook(server, 1500);
  const { pool } = server.application.resources;
  const models = [
    (i: number) => `deltaNormal: { ${garch(790 - i)} }`,
    (i: number) => `principalComponents: { covariance: { estimator: EWMA, history: { window: ${790 - i} } } }`,
  ];
  for (const model of models) {
    const leaving = new AbortController();
    const long = [0, 1, 2].map((i) => server.post(risk(model(i)), {}, leaving.signal).catch(() => 'left'));
    await until(() => pool.idleCount === 0 && pool.queuedCount > 0);
    expect(await valueAtRiskOf(server)).toBeGreaterThan(0);
    leaving.abort();
    expect(await Promise.all(long)).toEqual(['left', 'left', 'left']);
    await until(() => pool.idleCount === 2);
  }
});

test('a task that turns out to be long gives up the spare thread, and is done later', async () => {
  const pool = new WorkerPool(capacityFor({ threads: 1 }));
  atCleanUp(() => pool.close());
  const random = new Random(1);
  const pnl = Array.from({ length: 10_000 }, () => random.normal());
  const spec: RiskSpec = {
    id: 'a',
    type: 'vectors',
    vectors: [{ key: 'A', pnl }],
    confidence: 0.99,
    quantile: 'CONSERVATIVE',
  };
  const resample = (resamples: number, { signal } = new AbortController()) =>
    pool.run('interval', [spec, { method: 'BOOTSTRAP', level: 0.9, resamples, seed: 1 }], { signal });
  const endless = new AbortController();
  resample(200_000, endless).catch(() => undefined);
  const long = resample(20_000);
  await until(() => pool.queuedCount === 0);
  const short = resample(10);
  expect(await Promise.race([long.then(() => 'long'), short.then(() => 'short')])).toBe('short');
  endless.abort();
  expect((await long).coverage).toBe(0.9);
});

test('GARCH fitted in pieces has the digits of GARCH fitted at once', async () => {
  const server = await serve();
  await loadWideBook(server, 120);
  const { pool } = server.application.resources;
  // Each model has a window of its own, as a thread would otherwise have the fits of the model before.
  for (const model of [
    `deltaNormal: { ${garch(500)} }`,
    `monteCarlo: { scenarios: 1000, ${garch(520)} }`,
    'historical: { history: { window: 540 }, volatilityScaling: { model: GARCH } }',
  ]) {
    const spy = jest.spyOn(pool, 'run');
    const { data } = await server.post<{ portfolio: { analysis: { risk: { valueAtRisk: number } } } }>(risk(model));
    const [spec] = spy.mock.calls.find(([task]) => task === 'riskSummary')![1] as [RiskSpec];
    spy.mockRestore();
    expect(spec.garchFits).toHaveLength(120);
    const fresh = new WorkerPool(capacityFor({ threads: 1 }));
    atCleanUp(() => fresh.close());
    const atOnce = await fresh.run('riskSummary', [{ ...spec, garchFits: undefined, pnl: undefined }]);
    expect(data.portfolio.analysis.risk.valueAtRisk).toBe(atOnce.valueAtRisk);
    // The pieces must be the very series that the model fits, or they would be wasted.
    const wrongFits = spec.garchFits?.map(({ key, fit }) => ({ key, fit: { ...fit, omega: 9 * fit.omega + 1e-4 } }));
    const misled = new WorkerPool(capacityFor({ threads: 1 }));
    atCleanUp(() => misled.close());
    const withWrongFits = await misled.run('riskSummary', [{ ...spec, garchFits: wrongFits, pnl: undefined }]);
    expect(withWrongFits.valueAtRisk).not.toBe(atOnce.valueAtRisk);
  }
});

test('every model and every later field counts its work, and is refused before it starts', async () => {
  const server = await serve({ limits: { work: 1, seconds: 60 } });
  await loadWideBook(server, 1500, 6000);
  const codes = JSON.stringify(Array.from({ length: 1500 }, (_, i) => `S${i}`));
  const drawn = 'bootstrap: { scenarios: 50000 }';
  const ewma = 'covariance: { estimator: EWMA, history: { window: 790 } }';
  const refused: [string, string][] = [
    ['risk', risk(`deltaNormal: { ${garch(500)} }`)],
    ['risk', risk(`cornishFisher: { ${garch(500)} }`)],
    ['risk', risk('historical: { volatilityScaling: { model: GARCH } }')],
    ['risk', risk(`principalComponents: { ${ewma} }`)],
    ['risk', risk('monteCarlo: { scenarios: 100 }')],
    ['risk', risk(`factor: { factors: ${JSON.stringify(JSON.parse(codes).slice(0, 300))} }`)],
    ['standaloneVar', risk(drawn, 'contributions { standaloneVar }')],
    ['incrementalVar', risk('quantileRegression: { predictors: ["S1"] }', 'contributions { incrementalVar }')],
    ['undiversifiedValueAtRisk', risk(drawn, 'undiversifiedValueAtRisk')],
    ['confidenceInterval', risk(drawn, 'simulation { confidenceInterval(method: BOOTSTRAP) { lower } }')],
    ['reverseStress', analysis(`reverseStress(loss: 100, ${garch(500)}) { pnl }`)],
    [
      'stress',
      analysis(
        `stress(definition: { shocks: [{ riskFactor: "S1", relative: -0.1 }], propagate: { estimator: GARCH } }) { pnl }`,
      ),
    ],
    ['covariance', `{ covariance(riskFactors: ${codes}, ${garch(500)}) { volatilities } }`],
    [
      'components',
      `{ principalComponents(riskFactors: ${codes}, ${ewma}) { components(first: 1) { varianceExplained } } }`,
    ],
  ];
  for (const [field, query] of refused) {
    const [error] = (await server.post(query)).errors ?? [];
    expect([error?.message, error?.path?.at(-1)]).toEqual([expect.stringContaining('limit is 1 s'), field]);
  }
  const sameFit = [0.9, 0.95, 0.975, 0.99].map(
    (c, i) => `r${i}: risk(confidence: ${c}, model: { cornishFisher: {} }) { valueAtRisk }`,
  );
  expect((await server.post(analysis(sameFit.join(' ')))).errors).toBeUndefined();
});

test('a field in each of thousands of rows is answered', async () => {
  const server = await serve();
  await loadWideBook(server, 50, 16_000);
  type Row = { componentVar: number; contributions: Row[] };
  const nested = 'contributions { componentVar contributions(by: RISK_FACTOR) { componentVar } }';
  const { data, errors } = await server.post<{ portfolio: { analysis: { risk: Row } } }>(
    risk('historical: {}', nested),
  );
  expect(errors).toBeUndefined();
  const rows = data.portfolio.analysis.risk.contributions;
  expect(rows).toHaveLength(16_000);
  const gaps = rows.map((row) =>
    Math.abs(total(row.contributions.map((part) => part.componentVar)) - row.componentVar),
  );
  expect(Math.max(...gaps)).toBeLessThan(1e-9);
  const details = risk('bootstrap: { scenarios: 6000 }', 'simulation { worst(first: 6000) { detail { pnl } } }');
  expect((await server.post(details)).errors).toBeUndefined();
});
