// The prices are made up, and each expected value is a quantity times one of them.
import * as op from '../generated/operations';
import { cleanUp, serve } from '../support/server';
import { lines } from './reading';

let server: Awaited<ReturnType<typeof serve>>;
const file = (...rows: string[]) => ({ name: 'file.csv', text: lines(...rows) });

beforeAll(async () => {
  server = await serve({ threads: 1 });
  const prices = file(
    'Date,ALDER,BIRCH,NOTE,CALL,ESM4,SEK,SAP (EUR),VOD (GBX),SONY (JPY),LONE (CHF),EURUSD,GBPUSD,USDJPY,NOKUSD,SEKUSD,OLD',
    '2024-01-15,80,50,99,2,5000,14,160,70,3000,9,1.1,1.25,150,0.1,0.1,7',
    '2024-03-15,100,50,99,2,5000,14,160,70,3000,9,1.25,1.25,150,0.1,0.1,',
  );
  await server.ask(op.ImportMarketDataDocument, { file: prices, options: { currency: 'USD' } });
});
afterAll(cleanUp);

type Settings = Partial<op.ReconcilePositionsMutationVariables>;
const variables = (rows: string[], settings: Settings) => ({ file: file(...rows), currency: 'USD', ...settings });
const refusal = (rows: string[], settings: Settings = {}) =>
  server.refusal(op.ReconcilePositionsDocument, variables(rows, settings));

async function read(rows: string[], settings: Settings = {}) {
  const report = (await server.ask(op.ReconcilePositionsDocument, variables(rows, settings))).importPositions;
  const rounded = (value?: number | null) => value && Number(value.toFixed(6));
  return {
    ...report,
    rows: report.positions?.map(({ quantity, statedValue, marketValue }) =>
      [quantity, statedValue, marketValue].map(rounded),
    ),
    warnings: report.warnings.map(({ code, message }) => `${code}: ${message}`),
  };
}

const HEADER = 'Symbol,Quantity,Price,Market Value';

test('a file that agrees has no warning, and shows both values and the role of each column', async () => {
  expect(
    await read([`${HEADER},Cost,Sector`, 'ALDER,10,101,1010,900,Wood', 'BIRCH,-10,50,500,400,Oil', 'OLD,1,7,7,7,Tin']),
  ).toMatchObject({
    rows: [
      [10, 1010, 1000],
      [-10, -500, -500],
      [1, 7, 7],
    ],
    columns: ['CODE', 'QUANTITY', 'PRICE', 'VALUE', 'IGNORED', 'TAG'].map((role) => ({ role })),
    warnings: [],
  });
});

test('gaps above 5% are named, largest first', async () => {
  const { warnings } = await read([HEADER, 'ALDER,10,,1090', 'BIRCH,1000,45,', 'NOTE,1,103,103', 'CALL,10,2,-20']);
  expect(warnings).toEqual([
    expect.stringMatching(
      /^VALUE_MISMATCH: .*BIRCH \(line 3: at its price 45,000, ours 50,000 USD\), ALDER \(line 2: stated 1,090, ours 1,000 USD\), CALL [^)]*\)\./,
    ),
  ]);
});

test.each([
  ['2024-01-15', 800],
  ['2030-01-01', 1000],
  ['2020-01-01', 1000],
  [undefined, 1000],
])('holdings of %s are worth %d', async (date, value) => {
  expect((await read(['Symbol,Quantity', 'ALDER,10'], { date })).rows).toEqual([[10, null, value]]);
});

test('holdings from before a split are valued in the shares of their date', async () => {
  const prices = file('Date,HALVED', '2024-03-14,100', '2024-03-15,50');
  await server.ask(op.ImportMarketDataDocument, { file: prices, options: { currency: 'USD' } });
  await server.ask(op.RecordSplitDocument, {
    input: { riskFactor: 'HALVED', exDate: '2024-03-15', ratio: 2, pricesAdjusted: false },
  });
  expect(await read([HEADER, 'HALVED,10,100,1000'], { date: '2024-03-14' })).toMatchObject({
    rows: [[10, 1000, 1000]],
    warnings: [],
  });
});

test.each([
  ["in the account's currency", [HEADER, 'SAP,10,160,2000', 'SONY,10,3000,200']],
  ["in each row's own", [HEADER, 'SAP,10,160,1600', 'SONY,10,3000,30000']],
  [
    'with converted prices',
    [`${HEADER},Currency,Market Currency`, 'SAP,10,200,2000,USD,EUR', 'SONY,10,20,200,USD,JPY'],
  ],
  ['in a third currency', ['Symbol,Quantity,Value in GBP', 'SAP,10,1600', 'SONY,10,160']],
  [
    'before their currencies',
    ['ISIN;Stück;Kurs;Währung;Kurswert;Währung', 'SAP;10;160;EUR;1600;EUR', 'SONY;10;3000;JPY;160;EUR'],
  ],
])('values %s', async (_, rows) => {
  expect(await read(rows)).toMatchObject({
    rows: [
      [10, 2000, 2000],
      [10, 200, 200],
    ],
    warnings: [],
  });
});

describe('a ratio of 100', () => {
  test.each([
    ['a face amount', [HEADER, 'NOTE,10000,99,9900'], [100, 9900, 9900]],
    ['a face amount without a value', ['Symbol,Par Value,Price', 'NOTE,10000,99'], [100, 9900, 9900]],
    ['a price in percent', ['ISIN;Nominal;Kurs', 'NOTE;10000;99,00 %'], [100, 9900, 9900]],
    ['contracts', [HEADER, 'CALL,-3,2,-600'], [-300, -600, -600]],
  ])('is settled for %s', async (_, rows, row) => {
    expect(await read(rows)).toMatchObject({ rows: [row], warnings: [expect.stringContaining('were restated')] });
  });

  test.each([
    [[HEADER, 'VOD,1000,70,700']],
    [['Symbol,Quantity,Price', 'VOD,1000,70']],
    [['Symbol,Quantity,Price (p)', 'VOD,1000,70']],
    [[`${HEADER},Currency`, 'VOD,1000,70,700,GBX']],
    [[`${HEADER},Currency`, 'VOD,1000,70,70000,GBX']],
  ])('is settled for the pence of %j', async (rows) => {
    expect(await read(rows, { currency: 'GBP' })).toMatchObject({ rows: [[1000, 700, 700]], warnings: [] });
  });

  test('is settled for an option whose terms lack the multiplier', async () => {
    const terms = 'Key,Quantity,Terms,Underlying,Type,Strike,Expiry,Volatility,Rate,Last Price,Value';
    // So deep in the money and so near expiry, the call is worth the price of 100 less the strike.
    const { rows } = await read([terms, 'Call,2,option,ALDER,call,60,2024-03-22,10%,0,40,8000']);
    expect(rows).toEqual([[200, 8000, 8000]]);
  });

  test.each([
    ['a value alone', ['Symbol,Quantity,Market Value', 'NOTE,10000,9900']],
    ['prices that are stored in cents', [HEADER, 'ALDER,10,1,10']],
    ["an option under its stock's ticker", [HEADER, 'ALDER,2,1,200']],
    ['contracts of 50', [HEADER, 'ESM4,2,5000,500000']],
    ['a stock that may be stored in pence', [`${HEADER} (GBP)`, 'VOD,10000,0.7,70']],
    ['a price alone', ['Symbol,Quantity,Price', 'ALDER,10,10000']],
  ])('is refused for %s', async (_, rows) => {
    expect(await refusal(rows)).toMatch(/Line 2: .* about 100 times apart.*skipLines: 2/);
  });

  test('that is refused can be sized by its value instead', async () => {
    const options = { columns: { amount: 'Market Value' } };
    expect((await read(['Symbol,Quantity,Market Value', 'NOTE,10000,9900'], { options })).rows).toEqual([
      [null, 9900, 9900],
    ]);
  });
});

test('a row that cannot be valued is named, and the others are still checked', async () => {
  expect(await read(['Symbol,Quantity,Value (USD)', 'LONE,1,10', 'ALDER,1,100'])).toMatchObject({
    rows: [
      [1, 10, null],
      [1, 100, 100],
    ],
    warnings: [expect.stringMatching(/not checked.*LONE/)],
  });
});

describe('cash', () => {
  test.each([
    ['SPAXX**,,,$250.00,,', 'USD', 250],
    ['Pending Activity,,,-$20.00,,', 'USD', -20],
    ['Cash & Cash Investments,--,--,250,Cash and Money Market,', 'USD', 250],
    ['Pending Activity,,-$20.00,,,', 'USD', -20],
    ['VMFXX,250,1.00,250,FEDERAL MONEY MARKET,', 'USD', 250],
    ['EUR Cash,200,1,250,,', 'EUR', 250],
    ['CASHEUR,200,,250,Cash,', 'EUR', 250],
    ['FUND,2.5,100,250,Money Market,', 'USD', 250],
    ['XTSLA,250,1.00,250,Money Market,USD', 'USD', 250],
    ['JPFFT,200,100,250,Cash Collateral and Margins,EUR', 'EUR', 250],
    ['SEK,2500,100,250,Cash,SEK', 'SEK', 250],
  ])('%s', async (row, instrument, marketValue) => {
    const { positions, warnings } = await read([
      `${HEADER},Asset Class,Market Currency`,
      'ALDER,10,100,1000,Equity,USD',
      row,
    ]);
    expect(positions?.[1]).toMatchObject({ instrument, marketValue });
    expect(warnings.join()).not.toContain('MISMATCH');
  });

  test.each([
    [[`${HEADER},Type`, 'UNKNOWN,10,1,10,Cash']],
    [[HEADER, 'Cash America,10,25,250']],
    [[HEADER, 'Cash Cows ETF,,,250']],
    [[HEADER, 'Cash available to withdraw,,,250']],
    [[HEADER, 'MSFT**,,,250']],
  ])('%j is not cash', async (rows) => {
    expect(await refusal(rows)).toContain('No instrument');
  });
});

describe('a foreign balance with only a value', () => {
  const header = 'Ticker,Currency,Quantity,Price,Market Value';

  test.each([
    [[header, 'SONY,JPY,10,3000,200', 'Cash,JPY,,,100', 'Cash,EUR,,,125']],
    [[header, 'SONY,JPY,10,3000,30000', 'Cash,JPY,,,15000', 'Cash,EUR,,,100']],
    [[`${header} (Base)`, 'ALDER,USD,2,100,200', 'Cash,JPY,,,100', 'Cash,EUR,,,125']],
  ])('has it in the currency that the rest of %j shows', async (rows) => {
    expect(await read(rows)).toMatchObject({
      rows: [
        [expect.any(Number), 200, 200],
        [15_000, 100, 100],
        [100, 125, 125],
      ],
      warnings: [expect.stringContaining('read as cash')],
    });
  });

  test('gets a warning if nothing shows that', async () => {
    const { rows, warnings } = await read([header, 'ALDER,USD,2,100,200', 'Cash,EUR,,,100']);
    expect(rows?.[1]).toEqual([100, 125, 125]);
    expect(warnings).toContainEqual(expect.stringContaining('may have been converted'));
  });
});

test.each([
  [
    ['Symbol,Quantity,Value', 'ALDER,10,1000', 'Cash & Equivalents,,300', 'SPAXX**,300,300', 'Total,,1300'],
    'is 1300, but the rows add up to 1600',
  ],
  [['Symbol,Quantity', 'ALDER,10', 'Symbol,Quantity', 'ALDER,10', 'BIRCH,1'], 'counted again, on lines: 4'],
  [['ISIN,Nominal,Price', 'NOTE,10000,99'], '100 times off for a face amount'],
  [['Symbol,Contracts', 'CALL,2'], '100 times off for a face amount or for contracts'],
  [['Symbol,Quantity,Value', 'ALDER,10,1000', 'BIRCH,1,#REF!'], 'checks nothing on lines: 3'],
])('%j gets a warning', async (rows, message) => {
  expect((await read(rows)).warnings).toContainEqual(expect.stringContaining(message));
});

describe('a code that means something else', () => {
  test('a stock is not taken for the currency that its ticker spells', async () => {
    expect(await refusal(['Ticker,Shares,Asset Class', 'NOK,100,Equity'])).toContain('would be taken for the currency');
    expect((await read(['Ticker,Shares', 'NOK,100', 'EUR,5'])).warnings).toEqual([
      expect.stringContaining('in that currency: NOK.'),
    ]);
    expect((await read(['Instrument,Quantity', 'NOK,100'])).warnings).toEqual([]);
  });

  test('two companies are not merged', async () => {
    expect(await refusal(['Ticker,ISIN,Shares', 'ALDER,US0000000018,1', 'ALDER,ES0000000010,1'])).toContain(
      'Line 3: ALDER is ES0000000010',
    );
    for (const heading of ['Local Currency', 'Currency'])
      expect((await read([`Ticker,Shares,${heading}`, 'ALDER,1,USD', 'ALDER,1,EUR'])).warnings).toEqual([
        expect.stringMatching(/^CURRENCY_MISMATCH: .*ALDER \(line 3 says EUR, ours is USD\)/),
      ]);
  });
});

describe("a fund's futures", () => {
  const fund = (future: string) => [
    'Ticker,Asset Class,Market Value,Notional Value,Shares,Price',
    'ALDER,Equity,10000000,10000000,100000,100',
    future,
  ];

  test('get their multiplier from their notional', async () => {
    expect((await read(fund('ESM4,Futures,0,500000,2,5000'))).positions?.[1]).toMatchObject({
      instrument: 'Future',
      quantity: 2,
    });
  });

  test('are left out without prices, but only if they are small', async () => {
    expect(await read(fund('NQM4,Futures,0,360000,1,18000'))).toMatchObject({
      count: 1,
      warnings: [expect.stringContaining('NQM4 (line 3, notional 360000)')],
    });
    expect(await refusal(fund('NQM4,Futures,0,3600000,10,18000'))).toContain('skipLines: 3');
  });
});

describe('a person can correct the reading', () => {
  test('skipped lines are listed with their values, and still count towards the total', async () => {
    const rows = [HEADER, 'ALDER,10,100,1000', 'HOUSE,1,500,500', ',,,1500'];
    expect(await read(rows, { options: { skipLines: [3] } })).toMatchObject({
      count: 1,
      warnings: [expect.stringContaining('3 (HOUSE, stated value 500)'), expect.stringContaining('Totals')],
    });
  });

  test('columns in words of their own', async () => {
    const rows = ['Salkku', 'Osake,Määrä,Arvo,Huom', 'ALDER,10,1001,x'];
    expect(await refusal(rows)).toMatch(/Line 2 has Osake, Määrä, Arvo, Huom. Give columns/);
    const columns = { instrument: 'osake', quantity: 'Määrä', value: '#3', ignore: ['Huom'] };
    expect(await read(rows, { options: { columns } })).toMatchObject({
      rows: [[10, 1001, 1000]],
      columns: ['CODE', 'QUANTITY', 'VALUE', 'IGNORED'].map((role) => ({ role })),
    });
  });

  test('a table without a header', async () => {
    expect(
      (await read(['ALDER,10', 'BIRCH,2'], { options: { columns: { instrument: '#1', quantity: '#2' } } })).count,
    ).toBe(2);
  });

  test('headerLine picks one table of several', async () => {
    const rows = ['Symbol,Quantity', 'ALDER,10', 'Ticker,Shares', 'BIRCH,2'];
    expect(await read(rows, { options: { headerLine: 3 } })).toMatchObject({ codes: ['BIRCH'] });
    expect(await read(rows, { options: { headerLine: 1 } })).toMatchObject({
      codes: ['ALDER'],
      warnings: [expect.stringContaining('line 3')],
    });
  });
});

test('cash on the short side is an overdraft', async () => {
  expect((await read(['Symbol,Side,Quantity,Value', 'Cash,Short,,250'])).rows).toEqual([[-250, -250, -250]]);
});

test('a stock that has prices stays one, though its ticker spells a currency', async () => {
  expect((await read(['Symbol,Quantity,Value', 'SEK,,140'])).positions).toMatchObject([
    { amount: 140, marketValue: 140 },
  ]);
  expect((await read(['Symbol,Quantity', 'Short positions', 'SEK,10', 'USD,5'])).rows).toEqual([
    [-10, null, -140],
    [5, null, 5],
  ]);
});
