// Each series is first stored as a reader without knowledge of the layout would store it. The figures are made up.
import * as op from '../generated/operations';
import { cleanUp, serve } from '../support/server';
import { lines } from './reading';

let server: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  server = await serve({ threads: 1 });
});
afterAll(cleanUp);

async function load(name: string, rows: string[], options: op.MarketDataOptions = { currency: 'USD' }) {
  const { series, warnings } = (
    await server.ask(op.ImportSeriesDocument, { file: { name, text: lines(...rows) }, options })
  ).importMarketData;
  return { ...series?.[0], warnings: warnings.map(({ code }) => code) };
}

const storePrice = (code: string, value: number, currency = 'USD') =>
  load('plain.csv', ['Date,Close', `2024-03-14,${value}`], { code, currency, kind: 'PRICE' });
const KEPT = { warnings: ['KEPT_AS_STORED'] };

test('cents stay cents, until they are converted on purpose', async () => {
  await storePrice('MAIZE', 435);
  const rows = ['Date,Ticker,Close,Currency', '2024-03-15,MAIZE,433,USd', '2024-03-18,MAIZE,434,USd'];
  expect(await load('a.csv', rows, {})).toMatchObject({ latest: 434, ...KEPT });
  expect(await load('a.csv', rows, { currency: 'USd', rescale: true })).toMatchObject({ latest: 4.34 });
  expect(await load('a.csv', rows, {})).toMatchObject({ latest: 4.34, warnings: [] });
});

test('an exchange rate that is stored as a price stays one', async () => {
  await storePrice('JPY=X', 148);
  expect(await load('JPY=X.csv', ['Date,Close', '2024-03-15,149'])).toMatchObject({
    kind: 'PRICE',
    currency: 'USD',
    latest: 149,
    ...KEPT,
  });
});

test("a yield that is stored as a price under its file's name keeps both", async () => {
  await storePrice('download', 2.35, 'EUR');
  const rows = ['KEY,FREQ,CURRENCY,TIME_PERIOD,OBS_VALUE,UNIT', 'X.Y,B,EUR,2024-03-15,2.33,PCPA'];
  expect(await load('download.csv', rows, {})).toMatchObject({
    code: 'download',
    kind: 'PRICE',
    latest: 2.33,
    ...KEPT,
  });
  expect(await load('b.csv', rows, { code: 'download', kind: 'PRICE' })).toMatchObject({ latest: 2.33, warnings: [] });
});

test('a code is kept only by the series whose values go on from it, and a second download joins the first', async () => {
  await storePrice('AAA.Adjusted', 100);
  await storePrice('price', 60_000);
  await storePrice('MSFT', 400);
  expect(await load('a.csv', ['Date,AAA.Adjusted', '2024-03-15,101'])).toMatchObject({ code: 'AAA.Adjusted', ...KEPT });
  expect(await load('coin.csv', ['Date,price,market_cap', '2024-03-15,3,9'])).toMatchObject({
    code: 'coin',
    warnings: [],
  });
  expect(await load('MSFT (1).csv', ['Date,Close', '2024-03-15,401'])).toMatchObject({ code: 'MSFT', warnings: [] });
});

test('a year of rates near 0.05% does not pass for decimals beside a stored 5%', async () => {
  await load('a.csv', ['Date,IUDSOIA', '2023-08-15,5.1'], {});
  await expect(load('a.csv', ['Date,IUDSOIA', '2021-08-16,0.05'], {})).rejects.toThrow('Give percent');
  await load('a.csv', ['Date,IUDSOIA', '2021-08-16,0.05'], { percent: true });
  expect(await load('a.csv', ['Date,IUDSOIA', '2021-08-17,0.05'], {})).toMatchObject({ latest: 0.0005 });
});
