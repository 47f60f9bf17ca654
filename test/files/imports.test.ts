// These tests import files through a real server.
import * as op from '../generated/operations';
import { DATES } from '../support/firm';
import { cleanUp, serve } from '../support/server';
import { lines } from './reading';

let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  server = await serve({ threads: 1 });
  await importPrices(lines('Date,ALDER,BIRCH,TOTAL', `${DATES[0]},10,20,30`));
});
afterAll(cleanUp);

const file = (text: string) => ({ name: 'file.csv', text });
const importPrices = async (text: string, options: op.MarketDataOptions = {}, dryRun = false) =>
  (
    await server.ask(op.ImportMarketDataDocument, {
      file: file(text),
      options: { currency: 'USD', ...options },
      dryRun,
    })
  ).importMarketData;
const book = (portfolio: string, ...rows: string[]) => ({ portfolio, file: file(lines(...rows)), currency: 'USD' });
const prices = (code: string, values: number[], first = 0) =>
  lines(`Date,${code}`, ...values.map((value, i) => `${DATES[first + i]},${value}`));
const stored = async (code: string) =>
  (await server.ask(op.ObservationsDocument, { code })).riskFactor?.observations.map(({ value }) => value);
const codesOf = ({ warnings }: { warnings: { code: string }[] }) => warnings.map(({ code }) => code);

describe('quality', () => {
  test.each([
    ['SPLIT', [100, 101, 50], 'SUSPECT_JUMP', '101 to 50'],
    ['PENCE', [2.5, 251], 'SUSPECT_JUMP', 'like pence and pounds'],
    ['STALE', [9, 10, 10, 10, 10, 10], 'STALE_RUN', `from ${DATES[1]} to ${DATES[5]}`],
  ])('%s', async (name, values, code, message) => {
    expect((await importPrices(prices(name, values))).warnings).toEqual([
      { code, message: expect.stringContaining(message) },
    ]);
  });

  test('usual moves and a short run pass', async () => {
    expect(codesOf(await importPrices(prices('CALM', [100, 80, 90, 90, 90, 90])))).toEqual([]);
  });

  test('new values are judged against the stored ones, as in saveObservations', async () => {
    await importPrices(prices('FEED', [10, 11]));
    const series = [{ riskFactor: 'FEED', observations: [{ date: DATES[20], value: 33 }] }];
    const { saveObservations } = await server.ask(op.SaveObservationsDocument, { series, dryRun: true });
    expect(codesOf(saveObservations)).toEqual(['SUSPECT_JUMP', 'LONG_GAP']);
    expect(codesOf(await importPrices(prices('FEED', [33], 20)))).toEqual(['SUSPECT_JUMP', 'LONG_GAP']);
  });

  test('a corrected price is overwritten, and rescales nothing', async () => {
    await importPrices(prices('FIX', [10, 11, 12, 13]));
    expect(codesOf(await importPrices(prices('FIX', [11.5, 12, 13], 1)))).toEqual(['VALUE_OVERWRITTEN']);
    expect(await stored('FIX')).toEqual([10, 11.5, 12, 13]);
  });
});

describe('rescaling', () => {
  test.each([
    ['HALVED', 0.5],
    ['DIVIDEND', 0.995],
  ])('%s is refused until rescale is given', async (code, factor) => {
    const old = [100, 102, 104, 106];
    await importPrices(prices(code, old));
    const download = prices(
      code,
      [104, 106, 108].map((value) => value * factor),
      2,
    );
    expect(await server.refusal(op.ImportMarketDataDocument, { file: file(download) })).toMatch(
      /^CONFLICT: .*Give rescale/,
    );
    expect(codesOf(await importPrices(download, {}, true))).toContain('RESCALED');
    expect(await stored(code)).toEqual(old);
    expect(codesOf(await importPrices(download, { rescale: true }))).not.toContain('SUSPECT_JUMP');
    expect(await stored(code)).toEqual([...old, 108].map((value) => expect.closeTo(value * factor, 9)));
  });

  test('rescale: false leaves the older prices', async () => {
    await importPrices(prices('LEFT', [100, 102, 104]));
    expect(codesOf(await importPrices(prices('LEFT', [51, 52], 1), { rescale: false }))).toContain('SUSPECT_JUMP');
    expect(await stored('LEFT')).toEqual([100, 51, 52]);
  });
});

test('prices in GBX are stored in GBP', async () => {
  await importPrices(prices('VOD', [70.5, 71]), { currency: 'GBX' });
  await importPrices(prices('VOD', [0.72], 2), { currency: 'GBP' });
  expect(await stored('VOD')).toEqual([0.705, 0.71, 0.72]);
});

test('dryRun reports and stores nothing', async () => {
  const report = await importPrices(prices('DRY', [100, 50]), {}, true);
  expect(report).toMatchObject({ codes: ['DRY'], count: 2, warnings: [{ code: 'SUSPECT_JUMP' }] });
  expect(await stored('DRY')).toBeUndefined();
  await server.ask(op.ImportPositionsDocument, { ...book('dry', 'Symbol,Quantity', 'ALDER,1'), dryRun: true });
  expect((await server.ask(op.PositionsDocument, { portfolio: 'dry' })).portfolio).toBeNull();
});

test('an import that fails at its last step stores nothing', async () => {
  const yields = {
    file: file(lines('Date,1Y (%),2Y (%)', `${DATES[0]},4.1,4.2`)),
    options: { currency: 'USD', curve: 'GOVT' },
  };
  expect(await server.refusal(op.ImportMarketDataDocument, yields)).toContain('Give curveQuote');
  expect(await stored('GOVT.1Y')).toBeUndefined();
});

test('an import does not redefine a stored factor', async () => {
  const euros = { file: file(prices('ALDER', [9], 1)), options: { currency: 'EUR' } };
  expect(await server.refusal(op.ImportMarketDataDocument, euros)).toMatch(/^CONFLICT: .*stored as PRICE in USD/);
});

describe('holdings', () => {
  test('a total is skipped, unless there is such an instrument', async () => {
    const { importPositions } = await server.ask(
      op.ImportPositionsDocument,
      book('book', 'Symbol,Quantity', 'ALDER,5', 'TOTAL,7', 'Grand total,12'),
    );
    expect(importPositions).toMatchObject({ codes: ['ALDER', 'TOTAL'], warnings: [{ code: 'SKIPPED' }] });
  });

  test.each([
    [['Symbol,Quantity', 'ALDR,1', 'BIRCH,1', 'BIRHC,1'], /ALDR.*ALDER.*BIRHC.*BIRCH/],
    [['Symbol,Quantity', 'ALDER,', 'BIRCH,1'], /Line 2: ALDER has neither/],
    [['Symbol,Value (EUR)', 'ALDER,100'], /Line 2 has an amount in EUR/],
    [['Symbol,Quantity,Strike', 'ALDER,1,140'], /ALDER is a plain price/],
  ])('%j is refused, and creates no portfolio', async (rows, message) => {
    expect(await server.refusal(op.ImportPositionsDocument, book('refused', ...rows))).toMatch(message);
    expect((await server.ask(op.PositionsDocument, { portfolio: 'refused' })).portfolio).toBeNull();
  });
});

describe('the date of holdings', () => {
  const dated = (date: string) => file(lines('Date,Instrument,Quantity', `${date},ALDER,1`, `${date},BIRCH,2`));
  const read = async (variables: op.ImportDatedMutationVariables) =>
    (await server.ask(op.ImportDatedDocument, variables)).importPositions;

  test('a column of dates is a tag, unless readDate makes it their date', async () => {
    expect(await read({ file: dated(DATES[0]) })).toMatchObject({
      holdingsDate: null,
      positions: [{ tags: [{ name: 'Date' }] }, {}],
    });
    expect(
      await read({ file: dated('04.01.2021'), options: { readDate: true, dateOrder: 'DAY_FIRST' } }),
    ).toMatchObject({
      holdingsDate: '2021-01-04',
      columns: [{ heading: 'Date', role: 'DATE' }, {}, {}],
      positions: [{ tags: [] }, { tags: [] }],
      warnings: [],
    });
  });

  test('a column that contradicts the given date, or could be read in two ways, is refused', async () => {
    const options = { readDate: true };
    expect(await server.refusal(op.ImportDatedDocument, { file: dated(DATES[0]), date: DATES[1], options })).toContain(
      `says ${DATES[0]}`,
    );
    expect(await server.refusal(op.ImportDatedDocument, { file: dated('04/01/2021'), options })).toContain('dateOrder');
  });

  test('a date far beyond the prices gets a warning', async () => {
    expect(codesOf(await read({ file: dated('2031-01-04'), options: { readDate: true } }))).toEqual(['LATER_HOLDINGS']);
    expect(codesOf(await read({ file: file('Instrument,Quantity\nALDER,1'), date: '2031-01-04' }))).toEqual([
      'LATER_HOLDINGS',
    ]);
  });
});

test('a report gives the terms of a row, with their defaults', async () => {
  const text = lines('Key,Terms,Price,Quantity', 'future,future,ALDER,1');
  const { importPositions } = await server.ask(op.ImportDatedDocument, { file: file(text) });
  expect(importPositions.positions?.[0].terms).toEqual({ future: { price: 'ALDER', multiplier: 1 } });
});

test.each([
  ['Closing prices in US dollars', 'USD'],
  ['Prices in EUR', 'EUR'],
  ['Portfolio in EUR', undefined],
  ['Prices in pence', undefined],
  ['Prices in GBX', undefined],
  ['Prices in GBp', undefined],
  ['Prices in GBP (pence)', undefined],
  ['Closing prices in USD cents', undefined],
  ['Prices in thousands in EUR', undefined],
  ['Government bond yields in EUR', undefined],
  ['Closing prices in local currency and market cap in USD', undefined],
  ['Prices of stocks in TOP 40', undefined],
  ['Prices in EUR\nAll figures x 100', undefined],
])('the title "%s" gives new prices the currency %s', async (title, currency) => {
  const text = `${title}\n${prices('TITLED', [1, 1.01])}`;
  const { data, errors } = await server.post<{ importMarketData: { series: { currency: string }[] } }>(
    'mutation ($file: FileInput!) { importMarketData(file: $file, dryRun: true) { series { currency } } }',
    { file: file(text) },
  );
  expect([data?.importMarketData.series[0].currency, errors?.[0].extensions.argument]).toEqual([
    currency,
    currency ? undefined : 'currency',
  ]);
});
