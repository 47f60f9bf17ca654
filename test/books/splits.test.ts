// The expected values are those of the same book in a world where the stock never split.
import fc from 'fast-check';
import * as op from '../generated/operations';
import { DATES, LAST, observationsOf, PRICES } from '../support/firm';
import { cleanUp } from '../support/server';
import {
  analysisOf,
  book,
  feed,
  nearly,
  quantitiesOn,
  read,
  refusalOf,
  savePortfolio,
  saveTerms,
  serveBook,
  setHoldings,
  split,
  warningsOf,
  write,
} from './support';

afterEach(cleanUp);

const EX = 700;
/** Returns the prices of A as they would have been quoted, with a split at each index. */
const quoted = (...splits: (readonly [index: number, ratio: number])[]) =>
  observationsOf(
    PRICES.A.map((price, t) => splits.reduce((level, [ex, ratio]) => (t >= ex ? level / ratio : level), price)),
  );
const newStock = (code: string) =>
  `saveRiskFactors(inputs: [{ code: "${code}", kind: PRICE, currency: "USD" }]) { code }`;

test('splits change no value, risk or backtest on any date, whenever they are recorded', async () => {
  const server = await serveBook();
  const day = fc.integer({ min: 600, max: 640 });
  const splits = fc.uniqueArray(fc.tuple(day, fc.constantFrom(4, 1.5, 3, 0.1, 7)), {
    minLength: 1,
    maxLength: 2,
    selector: ([ex]) => ex,
  });
  let round = 0;
  const property = fc.asyncProperty(
    splits,
    fc.tuple(day, day, day, day),
    fc.boolean(),
    async (allSplits, days, isRecordedFirst) => {
      const [heldOn, tradedOn, termsOn, asOf] = days;
      const figuresWith = async (ofStock: typeof allSplits) => {
        const stock = `S${round++}`;
        /** One share of the world without splits is this many on a day. */
        const shares = (t: number) =>
          ofStock.reduce((product, [ex, ratio]) => (t >= ex ? product * ratio : product), 1);
        const option = (t: number) =>
          `{ option: { underlying: "${stock}", type: PUT, strike: ${110 / shares(t)}, multiplier: ${100 * shares(t)}, expiry: "2025-01-17", volatility: 0.3, rate: 0.01 } }`;
        const greeks = `{ sensitivities: { currency: "USD", deltas: [{ riskFactor: "${stock}", value: ${30 * shares(heldOn)} }], gammas: [{ riskFactor: "${stock}", value: ${2 * shares(heldOn) ** 2} }] } }`;
        const record = async () => {
          for (const [ex, ratio] of ofStock) await write(server, split(stock, DATES[ex], ratio, false));
        };
        await write(
          server,
          `${newStock(stock)} ${feed(stock, quoted(...ofStock))} ${savePortfolio(stock)} ${saveTerms(`${stock}.PUT`, option(termsOn), DATES[termsOn])}`,
        );
        if (isRecordedFirst) await record();
        const positions = `{ key: "stock", instrument: "${stock}", quantity: ${100 * shares(heldOn)} }, { key: "money", instrument: "${stock}", amount: 500 },
        { key: "put", terms: ${option(heldOn)}, quantity: 3 }, { key: "listed", instrument: "${stock}.PUT", quantity: -1 },
        { key: "future", terms: { future: { price: "${stock}", multiplier: ${10 * shares(heldOn)} } }, quantity: 2 }, { key: "greeks", terms: ${greeks}, quantity: 1 }`;
        const n = shares(tradedOn);
        const trades = `{ reference: "a", key: "stock", instrument: "${stock}", quantity: ${40 * n}, price: ${99 / n} },
        { reference: "b", key: "listed", instrument: "${stock}.PUT", quantity: 5, price: ${8 / n} },
        { reference: "c", key: "put", terms: ${option(tradedOn)}, quantity: 2, price: ${7 / n} }`;
        await write(server, `${book(DATES[tradedOn], trades, stock)} ${setHoldings(DATES[heldOn], positions, stock)}`);
        if (!isRecordedFirst) await record();
        const backtest = `runBacktest(wait: true, input: { portfolio: "${stock}", from: "${DATES[601]}", to: "${DATES[645]}" }) { error report { days { pnl valueAtRisk } } }`;
        return [
          await analysisOf(
            server,
            `asOf: "${DATES[asOf]}"`,
            'holdings { key marketValue } risk { valueAtRisk }',
            stock,
          ),
          await analysisOf(server, '', 'holdings { key marketValue } risk { valueAtRisk }', stock),
          await write(server, backtest),
        ];
      };
      const expected = await figuresWith([]);
      expect(expected[2]).toMatchObject({ runBacktest: { error: null } });
      expect(await figuresWith(allSplits)).toEqual(nearly(expected));
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 12, endOnFailure: true });
});

test('a split is corrected and deleted without a trace in the prices, and quantities read back as given', async () => {
  const server = await serveBook();
  const raw = quoted([EX, 4]).map(({ date, value }) => ({ date, value: Number(value.toFixed(2)) }));
  await write(
    server,
    `${newStock('S')} ${feed('S', raw)} ${setHoldings(DATES[0], '{ instrument: "S", quantity: 100 }')}`,
  );
  const prices = async () => (await server.ask(op.ObservationsDocument, { code: 'S' })).riskFactor?.observations;
  expect(await warningsOf(server, split('S', DATES[EX], 1.1, false))).toMatchObject([{ code: 'SUSPECT_JUMP' }]);
  for (let i = 0; i < 2; i++) expect(await warningsOf(server, split('S', DATES[EX], 4, false))).toEqual([]);
  expect(await prices()).toEqual(raw.map(({ date, value }, t) => ({ date, value: t < EX ? value / 4 : value })));
  expect(await quantitiesOn(server, DATES[5])).toEqual({ S: 400 });
  expect(await read(server, '{ portfolio(code: "book") { positions { nodes { quantity } } } }')).toEqual({
    portfolio: { positions: { nodes: [{ quantity: 100 }] } },
  });
  expect(await refusalOf(server, 'saveRiskFactors(inputs: [{ code: "S", kind: VOLATILITY }]) { code }')).toContain(
    'has splits',
  );
  const remove = `deleteSplit(riskFactor: "S", exDate: "${DATES[EX]}")`;
  expect(await write(server, `one: ${remove} two: ${remove}`)).toEqual({ one: true, two: false });
  expect(await prices()).toEqual(raw);
  expect(await quantitiesOn(server, DATES[5])).toEqual({ S: 100 });
});

test("a held option's analytics are in today's shares", async () => {
  const server = await serveBook();
  const put =
    '{ key: "put", quantity: 1, terms: { option: { underlying: "A", type: PUT, strike: 110, expiry: "2025-01-17", volatility: 0.3, rate: 0.01 } } }';
  await write(server, setHoldings(DATES[0], put));
  type Nodes = {
    portfolio: { positions: { nodes: { instrument: { strike: number; analytics: { price: number } } }[] } };
  };
  const query = `{ portfolio(code: "book") { positions { nodes { instrument { ... on Option { strike analytics(asOf: "${DATES[EX - 1]}") { price } } } } } } }`;
  const option = async () => (await read<Nodes>(server, query)).portfolio.positions.nodes[0].instrument;
  const before = await option();
  await write(server, split('A', DATES[EX], 4, false));
  expect(await option()).toEqual(nearly({ strike: 110, analytics: { price: before.analytics.price / 4 } }));
});

test('a split names all that has no date, and a dry run stores nothing', async () => {
  const server = await serveBook();
  const future = '{ future: { price: "A" } }';
  await write(server, saveTerms('UNDATED', future));
  await write(server, saveTerms('DATED', future, DATES[0]));
  await write(
    server,
    'saveScenario(input: { code: "fall", definition: { shocks: [{ riskFactor: "A", absolute: -5 }] } }) { code }',
  );
  const holdings = {
    book: '{ instrument: "A", quantity: 1 }',
    byAmount: '{ instrument: "A", amount: 1 }',
    listed: '{ instrument: "DATED", quantity: 1 }',
    own: `{ key: "f", terms: ${future}, quantity: 1 }`,
  };
  for (const [code, position] of Object.entries(holdings))
    await write(server, `${savePortfolio(code)} ${setHoldings(null, position, code)}`);
  const warnings = await warningsOf(
    server,
    split('A', DATES[EX], 1.01, true).replace('(input', '(dryRun: true, input'),
  );
  expect(warnings).toMatchObject([{ code: 'UNDATED_SHARES', subjects: ['book', 'own', 'UNDATED', 'fall'] }]);
  expect(await read(server, '{ riskFactor(code: "A") { splits { ratio } } }')).toEqual({ riskFactor: { splits: [] } });
});

test('a split that cannot be right is refused', async () => {
  const server = await serveBook();
  // The prices end on a Friday.
  expect(DATES[LAST]).toBe('2024-01-26');
  expect(await refusalOf(server, split('A', '2024-01-29', 4, false))).toBe('no error');
  expect(await refusalOf(server, split('B', '2024-01-30', 4, false))).toContain('has prices only up to 2024-01-26');
  expect(await refusalOf(server, split('EURUSD', DATES[EX], 4, false))).toContain('Only a PRICE');
  expect(await refusalOf(server, split('Z', DATES[EX], 4, false))).toContain('NOT_FOUND');
  for (const ratio of [0, -2, 1, 1e9])
    expect(await refusalOf(server, split('B', DATES[EX], ratio, false))).toMatch(/^BAD_USER_INPUT: ratio/);
});

describe('a download on another scale', () => {
  const download = (ratio: number, from = EX - 10) =>
    observationsOf(PRICES.A.map((price) => price / ratio)).slice(from);
  const ofSplits = (warnings: Record<string, unknown>[]) => warnings.filter(({ code }) => code === 'POSSIBLE_SPLIT');
  async function serveRaw(upTo = EX) {
    const server = await serveBook();
    await write(server, `${newStock('S')} ${feed('S', quoted([EX, 4]).slice(0, upTo))}`);
    return server;
  }

  test.each([
    [4, 4],
    [4.03, 4],
    [1.5, 1.5],
    [0.1, 0.1],
    [1.2, 1.2],
    [50, 50],
    [1.1, null],
    [100, null],
  ])('of %s suggests the ratio %s', async (scale, ratio) => {
    const server = await serveRaw();
    const call = `saveSplit(input: { riskFactor: "S", exDate: "${DATES[EX]}", ratio: ${ratio}, pricesAdjusted: true })`;
    const expected = ratio ? [{ code: 'POSSIBLE_SPLIT', subjects: ['S'], message: expect.stringContaining(call) }] : [];
    expect(ofSplits(await warningsOf(server, feed('S', download(scale), 'rescale: true, dryRun: true')))).toEqual(
      expected,
    );
    expect((await refusalOf(server, feed('S', download(scale)))).includes(call)).toBe(ratio !== null);
    expect(ofSplits(await warningsOf(server, feed('S', download(scale, 0))))).toEqual(expected);
  });

  test('finds the ex-date among stored prices that were never adjusted', async () => {
    const server = await serveRaw(LAST);
    expect(ofSplits(await warningsOf(server, feed('S', download(4, 0))))[0].message).toContain(
      `exDate: "${DATES[EX]}"`,
    );
  });

  test('is explained by a recorded split, but not by an older one, and old shares are then refused', async () => {
    const server = await serveRaw();
    await write(server, split('S', DATES[100], 4, true));
    expect(ofSplits(await warningsOf(server, feed('S', download(4), 'rescale: true, dryRun: true')))).toHaveLength(1);
    await write(server, split('S', DATES[EX], 4, true));
    expect(ofSplits(await warningsOf(server, feed('S', download(4), 'rescale: true')))).toEqual([]);
    for (const more of ['', 'rescale: true'])
      expect(await refusalOf(server, feed('S', quoted([EX, 4]), more))).toMatch(
        /^CONFLICT: .* before a recorded split: S/,
      );
    await write(server, `deleteSplit(riskFactor: "S", exDate: "${DATES[EX]}") ${feed('S', quoted([EX, 4]))}`);
    await write(server, split('S', DATES[EX], 4, false));
    expect(await read(server, '{ riskFactor(code: "S") { observations { date value } } }')).toEqual(
      nearly({
        riskFactor: {
          observations: observationsOf(quoted([EX, 4]).map(({ value }, i) => (i < EX ? value / 4 : value))),
        },
      }),
    );
  });
});

test('a split that is saved again under a nearby date is warned of', async () => {
  const server = await serveBook();
  await write(server, `first: ${split('A', DATES[100], 4, true)} ${split('A', DATES[EX], 4, true)}`);
  expect(await warningsOf(server, split('A', DATES[EX], 4, true))).toEqual([]);
  expect(await warningsOf(server, split('A', DATES[EX + 1], 4, true))).toMatchObject([
    { code: 'REPEATED_SPLIT', message: expect.stringContaining(`holdings: ${DATES[EX]}.`) },
  ]);
});
