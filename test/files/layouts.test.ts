// The layouts are the publishers'. The figures are made up.
import type { MarketFileOptions } from '../../src/files/market/options';
import { history, lines, refusalOf } from './reading';

const DAY = '2024-03-15';
const USD = { currency: 'USD' };

/** Returns each series' kind and its last value, such as "PRICE USD 1.5". */
async function latest(rows: string[], options: MarketFileOptions = USD, name?: string) {
  const { kinds, values } = await history(lines(...rows), options, name);
  return Object.fromEntries(
    Object.keys(kinds).map((code) => [code, `${kinds[code]} ${Object.values(values[code]).at(-1)}`]),
  );
}

const TWO_STOCKS = { AAA: 'PRICE USD 1.5', BBB: 'PRICE USD 2.5' };

test.each([
  [
    'Bloomberg',
    ['Start Date,3/15/2024,', ',AAA,BBB', ',Last Price,Last Price', 'Dates,PX_LAST,PX_LAST', '3/15/2024,1.5,2.5'],
  ],
  [
    'Bloomberg, with two fields',
    [
      ',AAA,,BBB,',
      ',Volume,Last Price,Volume,Last Price',
      'Dates,PX_VOLUME,PX_LAST,PX_VOLUME,PX_LAST',
      `${DAY},7,1.5,8,2.5`,
    ],
  ],
  [
    'LSEG, with its dates last and a note',
    ['AAA,BBB,Note,', 'Trade Close,Trade Close,x,Timestamp', `1.5,2.5,x,${DAY}`],
  ],
  [
    'LSEG, by the codes of its fields',
    [',AAA,AAA,BBB,BBB', 'Timestamp,TRDPRC_1,OTHER,TRDPRC_1,OTHER', `${DAY},1.5,7,2.5,8`],
  ],
  ['LSEG', [',AAA,BBB', 'Timestamp,Trade Close,Trade Close', `${DAY},1.5,2.5`]],
  ['quantmod', ['"Index" "AAA.Close" "AAA.Adjusted" "BBB.Close" "BBB.Adjusted"', `${DAY} 9 1.5 9 2.5`]],
  ['quantmod, adjusted alone', ['"","AAA.Adjusted","BBB.Adjusted"', `"${DAY}",1.5,2.5`]],
  ['a flattened data frame', ['Date,Adj Close_AAA,Adj Close_BBB,Volume_AAA,Volume_BBB', `${DAY},1.5,2.5,7,8`]],
  [
    'CRSP',
    [
      'PERMNO,date,TICKER,PRC,CFACPR',
      '10001,20240314,OLD,9,2',
      '10001,20240315,AAA,-3,2',
      '10002,20240314,BBB,2.5,1',
      '10002,20240315,BBB,0,1',
    ],
  ],
  [
    'Compustat',
    [
      'gvkey,iid,datadate,tic,conm,curcdd,ajexdi,prccd',
      '001001,01,20240315,AAA,Alder,USD,2,3',
      '001001,02,20240315,BBB,Alder,USD,1,2.5',
    ],
  ],
  [
    'dates across the top',
    ['Period,2024-03-14,2024-03-15', 'Stock,2024-03-13,2024-03-14,2024-03-15', 'AAA,1,1,1.5', 'BBB,2,,2.5'],
  ],
  ['months across the top', ['Ticker,Name,Currency,Jan-24,Feb-24', 'AAA,Alder,USD,1,1.5', 'BBB,Birch,USD,2,2.5']],
])('%s', async (_, rows) => {
  expect(await latest(rows)).toEqual(TWO_STOCKS);
});

test('a table with its dates across the top is refused by its own lines', async () => {
  expect(await refusalOf(latest([',2024-03-14,2024-03-15', 'AAA,1,1', 'BBB,2,2x']))).toContain(
    'Line 3: "2x" under BBB',
  );
});

test.each([
  [['snapped_at,price,market_cap,total_volume', `${DAY} 00:00:00 UTC,1.5,900,70`]],
  [['timestamp,1. open,2. high,3. low,4. close,5. volume', `${DAY},1,2,1,1.5,70`]],
  [['Date;Ouverture;Plus haut;Plus bas;Clôture', '15/03/2024;1;2;1;1,5']],
  [
    [
      'Päivä;Avaus;Ylin;Alin;Päätös;Vaihto',
      '13.3.2024;1,4;1,45;1,38;1,41;70',
      '14.3.2024;1,41;1,48;1,4;1,47;80',
      '15.3.2024;1,47;1,52;1,46;1,5;90',
    ],
  ],
])('%j is one series', async (rows) => {
  expect(await latest(rows)).toEqual({ file: 'PRICE USD 1.5' });
});

test('headings that are names stay the codes of their series', async () => {
  expect(Object.keys(await latest(['Date,Gold Price,Oil Price,High Yield ETF', `${DAY},1,2,3`]))).toEqual([
    'Gold Price',
    'Oil Price',
    'High Yield ETF',
  ]);
  expect(Object.keys(await latest(['Date,Mar-24,Jun-24', `${DAY},1,2`]))).toEqual(['Mar-24', 'Jun-24']);
});

test.each([
  ['USd', 'USD'],
  ['USX', 'USD'],
  ['ZAc', 'ZAR'],
  ['ILs', 'ILS'],
  ['ILA', 'ILS'],
])('prices in %s are stored in %s', async (unit, currency) => {
  const expected = { A: `PRICE ${currency} 4.33` };
  expect(await latest(['Date,Ticker,Close,Currency', `${DAY},A,433,${unit}`], {})).toEqual(expected);
  expect(await latest([`Date,A (${unit})`, `${DAY},433`], {})).toEqual(expected);
  expect(await latest(['Date,A', `${DAY},433 ${unit}`], {})).toEqual(expected);
  expect(await latest(['Date,A', `${DAY},433`], { currency: unit })).toEqual(expected);
});

const QUOTES = ['Date,Open,High,Low,Close', `${DAY},1,2,1,1.5`];

test.each([
  ['vod_uk_d.csv', 'GBX'],
  ['NPN.JO.csv', 'ZAc'],
  ['TEVA.TA (2).csv', 'ILA'],
])('%s may be in %s, and says nothing', async (name, unit) => {
  const { warnings } = await history(lines(...QUOTES), { ...USD, code: 'OWN' }, name);
  expect(warnings).toEqual([expect.stringContaining(`needs currency ${unit}`)]);
});

test.each([
  ['MSFT (1).csv', 'MSFT', 'PRICE USD 1.5'],
  ['MSFT(12).csv', 'MSFT', 'PRICE USD 1.5'],
  ['Fund (2024).csv', 'Fund (2024)', 'PRICE USD 1.5'],
  ['EURUSD=X (1).csv', 'EURUSD=X', 'FX_RATE EUR USD 1.5'],
  ['JPY=X.csv', 'JPY=X', 'FX_RATE USD JPY 1.5'],
  ['EUR=X.csv', 'EUR=X', 'FX_RATE USD EUR 1.5'],
  ['EUR=.csv', 'EUR=', 'FX_RATE EUR USD 1.5'],
  ['XAU Curncy.csv', 'XAU Curncy', 'PRICE USD 1.5'],
  ['Global Yield Portfolio.csv', 'Global Yield Portfolio', 'PRICE USD 1.5'],
  ['CHF Curncy.csv', 'CHF Curncy', 'FX_RATE USD CHF 1.5'],
  ['^TNX.csv', '^TNX', 'INTEREST_RATE USD 0.015'],
  ['10usy_b_d.csv', '10usy_b_d', 'INTEREST_RATE USD 0.015'],
  [
    'Japan 10-Year Bond Yield Historical Data.csv',
    'Japan 10-Year Bond Yield Historical Data',
    'INTEREST_RATE USD 0.015',
  ],
])('the download %s', async (name, code, series) => {
  expect(await latest(QUOTES, USD, name)).toEqual({ [code]: series });
});

test('an exchange rate keeps its direction under a code of its own', async () => {
  expect(await latest(QUOTES, { code: 'YEN' }, 'JPY=X.csv')).toEqual({ YEN: 'FX_RATE USD JPY 1.5' });
  expect(await refusalOf(latest(QUOTES, { code: 'JPYUSD' }, 'JPY=X.csv'))).toContain('cannot be JPYUSD');
});

const YIELD_KEY = 'YC.B.U2.EUR.4F.G_N_A.SV_C_YM.SR_5Y';

test.each<[string, string[], Record<string, string>]>([
  [
    'the ECB, long',
    ['KEY,FREQ,CURRENCY,TIME_PERIOD,OBS_VALUE,UNIT', `X.Y,B,EUR,${DAY},2.33,PCPA`],
    { 'X.Y': 'INTEREST_RATE EUR 0.0233' },
  ],
  [
    'the ECB, rates of exchange',
    ['KEY,FREQ,CURRENCY,CURRENCY_DENOM,TIME_PERIOD,OBS_VALUE,UNIT', `EXR.D.CHF.EUR.SP00.A,D,CHF,EUR,${DAY},0.96,CHF`],
    { 'EXR.D.CHF.EUR.SP00.A': 'FX_RATE EUR CHF 0.96' },
  ],
  [
    'the ECB, wide',
    [`DATE,TIME PERIOD,Spot rate (${YIELD_KEY})`, `${DAY},15 Mar 2024,2.33`],
    { [YIELD_KEY]: 'INTEREST_RATE EUR 0.0233' },
  ],
  [
    'the Federal Reserve',
    [
      'Unit:,Currency:_Per_EUR,Currency:_Per_USD,Percent:_Per_Year',
      'Multiplier:,1,1,1',
      'Currency:,EUR,JPY,NA',
      'Time Period,E,J,R',
      `${DAY},1.08,149,4.3`,
    ],
    { E: 'FX_RATE EUR USD 1.08', J: 'FX_RATE USD JPY 149', R: 'INTEREST_RATE 0.043' },
  ],
  [
    'the Federal Reserve, by its ids',
    ['Unit:,Currency,Currency', 'Time Period,RXI$US_N.B.EU,RXI_N.B.JA', `${DAY},1.08,149`],
    { 'RXI$US_N.B.EU': 'FX_RATE EUR USD 1.08', 'RXI_N.B.JA': 'FX_RATE USD JPY 149' },
  ],
  [
    "Japan's Ministry of Finance",
    ['Interest Rate,,(Unit : %)', 'Date,1Y,2Y', '2020/3/13,-0.051,0.012'],
    { '1Y': 'INTEREST_RATE -0.00051', '2Y': 'INTEREST_RATE 0.00012' },
  ],
  [
    'Bloomberg, one security',
    ['Security,USGG10YR Index', 'Period,D', 'Pricing Source,BGN', 'Start Date,', 'Date,PX_LAST', `${DAY},4.3`],
    { file: 'INTEREST_RATE 0.043' },
  ],
  [
    'Datastream',
    ['Name,APPLE,VODAFONE', 'Code,@AAPL(P),VOD(P)', 'CURRENCY,U$,£', '15/03/2024,170,0.7'],
    { '@AAPL(P)': 'PRICE USD 170', 'VOD(P)': 'PRICE GBP 0.7' },
  ],
  ['the Bank of England', ['DATE,IUDSOIA', '15 Mar 2024,5.19'], { IUDSOIA: 'INTEREST_RATE GBP 0.0519' }],
  [
    'the Bank of Canada',
    ['OBSERVATIONS', 'date,BD.CDN.10YR.DQ.YLD,FXUSDCAD', `${DAY},3.54,1.35`],
    { 'BD.CDN.10YR.DQ.YLD': 'INTEREST_RATE CAD 0.0354', FXUSDCAD: 'FX_RATE USD CAD 1.35' },
  ],
  [
    'the Reserve Bank of Australia',
    [
      'Title,Two years',
      'Units,Per cent per annum',
      'Publication date,22-Mar-2024',
      'Series ID,FCMYGBAG2D',
      '15-Mar-2024,3.85',
    ],
    { FCMYGBAG2D: 'INTEREST_RATE AUD 0.0385' },
  ],
])('%s', async (_, rows, expected) => {
  expect(await latest(rows, {})).toEqual(expected);
});

test('a name in words shows a rate, but not its unit', async () => {
  const rows = ['Date,Bund yield', `${DAY},2.33`];
  expect(await refusalOf(latest(rows))).toContain('Give percent');
  expect(await latest(rows, { ...USD, kind: 'PRICE' })).toEqual({ 'Bund yield': 'PRICE USD 2.33' });
});

test('Jan-24 is a month, unless it may be a day', async () => {
  expect((await history(lines('Month,A', 'Jan-24,1', 'Feb-24,2'))).values.A).toEqual({
    '2024-01-31': 1,
    '2024-02-29': 2,
  });
  expect(await refusalOf(history(lines('Date,A', 'Jan-24,1', 'Jan-25,2')))).toContain('may be a day without its year');
});

describe('a person can correct the reading', () => {
  const LONG = ['Tag;Papier;Kursziel;Umsatz', '15.03.2024;AAA;1,5;700', '15.03.2024;BBB;2,5;900'];

  test('a long table in words of its own names the option that reads it', async () => {
    expect(await refusalOf(latest(LONG))).toMatch(/as in a long table. Give columns.*Papier, Kursziel/);
    expect(await latest(LONG, { ...USD, columns: { code: 'papier', values: ['Kursziel'] } })).toEqual(TWO_STOCKS);
  });

  test.each<[string[], MarketFileOptions]>([
    [['Date,AAA,BBB,CCC', `${DAY},1.5,2.5,x`], { columns: { values: ['AAA', '#3'] } }],
    [['Booked,Priced,AAA,BBB', `2024-03-18,${DAY},1.5,2.5`], { columns: { date: 'Priced', values: ['AAA', 'BBB'] } }],
    [['Date,CCC', `${DAY},9`, 'Date,AAA,BBB', `${DAY},1.5,2.5`], { headerLine: 3 }],
    [[',AAA,BBB', 'Date,Kurs A,Kurs B', `${DAY},1.5,2.5`], { headerLine: 1 }],
    [['Date,AAA,BBB', `${DAY},1.5,2.5`, `${DAY},9,9`], { skipLines: [3] }],
  ])('%j with %j', async (rows, options) => {
    expect(await latest(rows, { ...USD, ...options })).toEqual(TWO_STOCKS);
  });

  test("a column that is picked keeps its publisher's code and unit", async () => {
    expect(
      await latest(['Date,1 Mo,5 Yr,7 Yr,10 Yr', `${DAY},5,4,4,4.18`], { columns: { values: ['10 Yr'] } }),
    ).toEqual({
      'UST.10Y': 'INTEREST_RATE USD 0.0418',
    });
  });

  test('columns without headings, or with dates of their own, go by their numbers', async () => {
    const options = { ...USD, code: 'A', columns: { date: '#3', values: ['#4'] } };
    for (const header of [[], ['Date,Close,Date,Close']])
      expect((await history(lines(...header, `2024-03-14,9,${DAY},1.5`), options)).values).toEqual({
        A: { [DAY]: 1.5 },
      });
  });

  test('basisPoints', async () => {
    expect(await latest(['Date,A', `${DAY},54.75`], { kind: 'CREDIT_SPREAD', basisPoints: true })).toEqual({
      A: 'CREDIT_SPREAD 0.005475',
    });
  });

  test.each<[MarketFileOptions, string]>([
    [{ sheet: 'Prices' }, 'sheet does not apply to a text file'],
    [{ headerLine: 9 }, 'that line is empty'],
    [{ skipLines: [0] }, 'skipLines has 0'],
    [{ basisPoints: true, percent: true }, 'percent does not apply'],
    [{ basisPoints: true }, 'in basis points, which a PRICE cannot be'],
    [{ columns: { values: ['Last'] } }, 'the headings are Date, Open, High, Low, Close'],
    [{ columns: { values: ['Date'] } }, 'names Date twice'],
    [{ columns: { values: [] } }, 'has no values'],
  ])('%j is refused', async (options, message) => {
    expect(await refusalOf(latest(QUOTES, { ...USD, ...options }))).toContain(message);
  });
});

test.each([
  [['AAA,,BBB,', 'Date,PX_LAST,Date,PX_LAST', `${DAY},1.5,${DAY},2.5`]],
  [['Date,Last Price,Last Price', `${DAY},1.5,2.5`]],
])('%j does not lose a series', async (rows) => {
  expect(await refusalOf(latest(rows))).toMatch(/headerLine/);
});

test('four series that start at 100 are no quote', async () => {
  const rows = [
    'Date,Growth,Tech,Bonds,Balanced',
    '2024-03-13,100,100,100,100',
    '2024-03-14,101,102,99,100',
    `${DAY},102,104,98,101`,
  ];
  expect(Object.keys(await latest(rows))).toHaveLength(4);
});

test('a name says nothing of a series that is given another kind', async () => {
  expect(await latest(['Date,EURUSD,^TNX', `${DAY},0.08,0.2`], { kind: 'VOLATILITY' })).toEqual({
    EURUSD: 'VOLATILITY 0.08',
    '^TNX': 'VOLATILITY 0.2',
  });
});
