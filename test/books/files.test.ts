import fc from 'fast-check';
import { formatDay, parseDay } from '../../src/engine/market/time/days';
import { readPnlFile } from '../../src/files/books/pnl-file';
import { readTradesFile } from '../../src/files/books/trades-file';
import { dialects, written } from '../files/dialects';
import { lines, refusalOf } from '../files/reading';

const upload = (content: string | Uint8Array) => ({ name: 'file.csv', bytes: Buffer.from(content) });

async function trades(content: string | Uint8Array) {
  const file = readTradesFile(upload(content), { date: parseDay('2024-01-31') });
  return { ...file, trades: file.trades.map((trade) => ({ ...trade, date: formatDay(trade.date) })) };
}

async function pnl(content: string | Uint8Array) {
  const { days, values } = readPnlFile(upload(content), {}).pnl;
  return Object.fromEntries(Array.from(days, (day, i) => [formatDay(day), values[i]]));
}

test('trades and P&L are read alike in any dialect', async () => {
  const tradeRows = [
    ['Reference', 'Date', 'Instrument', 'Quantity', 'Price', 'Cash'],
    ['T-a', '2024-03-14', 'ALDER', '1200', '41.25', null],
    ['T-b', '2024-04-02', 'BIRCH', '-3500', null, '17500.5'],
  ];
  const pnlRows = [
    ['Date', 'P&L'],
    ['2024-03-14', '-1250.75'],
    ['2024-03-15', '30'],
    ['2024-03-18', null],
  ];
  const property = fc.asyncProperty(dialects, async (dialect) => {
    const read = (await trades(written(tradeRows, dialect))).trades.sort((a, b) => a.date.localeCompare(b.date));
    expect(read).toMatchObject([
      { reference: 'T-a', date: '2024-03-14', instrument: 'ALDER', quantity: 1200, price: 41.25, tags: [] },
      { reference: 'T-b', date: '2024-04-02', instrument: 'BIRCH', quantity: -3500, cash: 17500.5, tags: [] },
    ]);
    expect(await pnl(written(pnlRows, dialect))).toEqual({ '2024-03-14': -1250.75, '2024-03-15': 30 });
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a broker's file has its sides, pence and tags read, and says what was left out", async () => {
  const file = await trades(
    lines(
      'Trade ID,Type,Symbol,Shares,Price,Currency,Net Amount,Commission,Settles,Strategy',
      '1,SLD,VOD,100,72.5,GBX,71.5,1,2024-02-02,Income',
      '2,BOT,VOD,5,0.7,GBP,4.5,1,2024-02-02,Income',
      'Total,,,105,,,76,2,,',
    ),
  );
  expect(file.trades).toMatchObject([
    {
      reference: '1',
      date: '2024-01-31',
      quantity: -100,
      price: 0.725,
      units: ['GBP'],
      tags: [{ name: 'Strategy', value: 'Income' }],
    },
    { quantity: 5, price: 0.7 },
  ]);
  expect(file.warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/the date that was given.*Settles/),
    expect.stringContaining('on lines: 4'),
    expect.stringContaining('Net Amount, Commission, Settles'),
  ]);
});

test.each([
  ['Type', 'SL', 'BY'],
  ['Sens', 'Vente', 'Achat'],
  ['Kind', 'S', 'B'],
  ['Kind', 'Sell Short', 'Buy to Cover'],
])('the column %s gives the side when it says %s and %s', async (heading, sale, purchase) => {
  const file = await trades(
    lines(`Reference,${heading},Ticker,Quantity,Price`, `a,${sale},A,1,1`, `b,${purchase},A,2,1`),
  );
  expect(file).toMatchObject({ trades: [{ quantity: -1 }, { quantity: 2 }], warnings: [] });
});

test('a column that may have held the side or the date is named', async () => {
  const file = await trades(lines('Reference,Way,Executed,Ticker,Quantity,Price', 'a,Out,2024-01-15,A,1,1'));
  expect(file.warnings.filter(({ code }) => code === 'ASSUMED_FORMAT').map(({ message }) => message)).toEqual([
    expect.stringMatching(/every trade is a purchase.*Way/),
    expect.stringMatching(/the date that was given.*Executed/),
  ]);
});

test('a strategy called Short does not make a sale of a purchase', async () => {
  const file = await trades(lines('Reference,Strategy,Ticker,Quantity,Price', 'a,Short,A,-5,1', 'b,Short,A,2,1'));
  expect(file.trades).toMatchObject([{ quantity: -5 }, { quantity: 2 }]);
});

test('a settlement currency is that of the cash, and not of the price', async () => {
  const header = 'Reference,Ticker,Quantity,Price,Net amount,Currency,Settlement currency';
  expect((await trades(lines(header, 'a,A,1,,-11,EUR,USD', 'b,A,1,10,,EUR,USD'))).trades).toMatchObject([
    { cash: -11, units: ['USD'] },
    { price: 10, units: ['EUR'] },
  ]);
});

test('a trade can bring its terms, and a quiet day has a header alone', async () => {
  const header = 'Reference,Key,Terms,Quantity,Trade price,Price,Multiplier';
  expect((await trades(lines(header, 'a,oil,future,2,71.5,OIL,1000'))).trades).toMatchObject([
    { key: 'oil', price: 71.5, terms: { future: { price: 'OIL', multiplier: 1000 } } },
  ]);
  expect(await trades(lines(header))).toMatchObject({ trades: [], warnings: [] });
});

test.each([
  [['Ticker,Quantity,Price', 'A,1,1'], 'No column is headed reference'],
  [['Reference,Ticker,Quantity', 'a,A,1'], 'what was paid'],
  [['Reference,Ticker,Quantity,Price', 'a,A,,1', 'b,,1,1', ',A,1,1', 'c,A,1,'], '4 problems'],
  [['Reference,Ticker,Quantity,Price,Action', 'a,A,1,1,Dividend'], 'must be buy or sell'],
  [['Reference,Ticker,Quantity,Price,Side', 'a,A,-1,1,Buy'], 'quantity is negative'],
  [['Reference,Ticker,Quantity,Net amount', 'a,A,1,100'], 'has the sign of the quantity'],
  [['Reference,Ticker,Quantity,Price,Status', 'a,A,1,1,Cancelled'], 'says Cancelled'],
  [['Reference,Ticker,Quantity,Price,Status', 'a,A,1,1,CXL'], 'says CXL'],
  [['Reference,Ticker,Quantity,Price,Type', 'a,A,1,1,Sell', 'b,A,1,1,Reinvest'], 'Line 3: Type must be buy or sell'],
  [['Reference,Ticker,Quantity,Cash,Side', 'a,A,1,100,Buy'], 'has the sign of the quantity'],
  [['Reference,Ticker,Bought,Sold,Price', 'a,A,1,,1'], 'names an instrument and a quantity'],
  [['Reference,Ticker,Quantity,Price', 'a,A,1,98%'], 'percentage'],
])('the trades %j are refused', async (rows, cause) => {
  expect(await refusalOf(trades(lines(...rows)))).toContain(cause);
});

test.each([
  [['Date,Clean,Dirty', '2024-03-14,1,2'], 'not clear'],
  [['Date,Cumulative P&L', '2024-03-14,1'], 'not clear'],
  [['Date,P&L (000s)', '2024-03-14,1'], 'names a scale'],
  [['Date,P&L', '2024-03-14,1%'], 'percentage'],
  [['Date,Desk,P&L', '2024-03-14,east,1', '2024-03-14,west,2'], 'two values'],
])('the P&L %j is refused', async (rows, cause) => {
  expect(await refusalOf(pnl(lines(...rows)))).toContain(cause);
});
