import { Market } from '../../src/engine/market/market';
import { parseDay } from '../../src/engine/market/time/days';
import { chosenTerms } from '../../src/engine/pricing/terms';
import { positionsFor } from '../../src/files/reconciliation/requests';
import { holdings, lines, refusalOf } from './reading';

const sizes = async (...rows: string[]) =>
  (await holdings(lines(...rows))).positions.map(({ instrument, quantity, amount }) => [instrument, quantity, amount]);

test("a broker's export: the quantity wins, and text becomes tags", async () => {
  const { positions, warnings } = await holdings(
    lines(
      '"Positions for account 123 as of 03/15/2024"',
      '',
      'Symbol,Description,Qty (Quantity),Price,Mkt Val (Market Value)',
      'A,"Alder, Inc","1,200",$10.00,"$12,000.00"',
      'B,Birch,--,--,($500.00)',
      ',Total,,,"$11,500.00"',
      'Prices are delayed.',
    ),
  );
  expect(positions).toMatchObject([
    { instrument: 'A', quantity: 1200, tags: [{ name: 'Description', value: 'Alder, Inc' }] },
    { instrument: 'B', amount: -500 },
  ]);
  expect(positions[0].amount).toBeUndefined();
  expect(warnings).toEqual([{ code: 'SKIPPED', message: 'Totals were skipped, on lines: 6.', subjects: [] }]);
});

test('a German export', async () => {
  expect(await sizes('WKN;Stück;Kurswert', 'A1;1.200;12.000,50')).toEqual([['A1', 1200, undefined]]);
});

test('sizes that may have thousands, beside decimal points, get a warning', async () => {
  const { warnings } = await holdings(lines('Symbol;Quantity;Price', 'A;500.000;4.25'));
  expect(warnings).toEqual([{ code: 'ASSUMED_FORMAT', message: expect.stringContaining('500.000'), subjects: ['A'] }]);
});

test('a side gives the sign', async () => {
  expect(await sizes('Ticker,Side,Shares', 'A,Short,5', 'B,short,-6', 'C,Long,7')).toEqual([
    ['A', -5, undefined],
    ['B', -6, undefined],
    ['C', 7, undefined],
  ]);
});

test('terms are read with their units, and a total below them is not', async () => {
  const { positions } = await holdings(
    lines(
      'Key,Face,Terms,Curve,Coupon rate (%),Maturity,Day count',
      'Note,500,Bond,GOVT,4.25,15 May 54,30/360',
      'Total,500,,,4.25,,',
    ),
  );
  const bond = {
    curve: 'GOVT',
    couponRate: 0.0425,
    maturity: parseDay('2054-05-15'),
    dayCount: 'THIRTY_360',
  };
  expect(positions).toMatchObject([{ quantity: 500, terms: { bond } }, { mayBeTotal: true }]);
  expect(chosenTerms(positions[0].terms ?? {})).toEqual({ kind: 'Bond', ...bond, couponsPerYear: 2, spread: 0 });
});

test.each([
  [['Foo,Bar', 'A,1'], 'No header was found'],
  [['Symbol,Quantity'], 'no positions'],
  [['Symbol,Quantity', 'A,1', 'B,1O0'], 'Line 3: "1O0" under Quantity is not a number'],
  [['Symbol,Quantity', 'A,1,200'], 'Line 2 has 3 cells'],
  [['Symbol,Quantity,Sector', 'A,,Tech', 'B,1,Oil'], 'Line 2: A has neither'],
  [['Symbol,Quantity', 'A,1', ',7'], 'Line 3 has a size, but no Symbol'],
  [['Symbol,Amount', 'A,40%'], 'is a percentage'],
  [['Symbol,Side,Quantity', 'A,Long,-1'], 'Line 2 is Long, but its size is negative'],
  [['Date,Symbol,Quantity', '2024-03-14,A,1', '2024-03-15,A,1'], 'Give the holdings of one date'],
  [['Key,Quantity,Terms,Curve', 'N,1,bond,GOVT'], 'Line 2: a bond needs couponRate'],
  [['Key,Quantity,Terms,Price,Strike', 'F,1,future,OIL,5'], 'strike does not apply to a future'],
  [['Key,Quantity,Terms,Price,Multipler', 'F,1,future,OIL,5'], 'Write multiplier'],
])('refuses %j', async (rows, message) => {
  expect(await refusalOf(holdings(lines(...rows)))).toContain(message);
});

test('a statement gives each position once, without its lots or the trades', async () => {
  const activity = [
    'Statement,Header,Field Name,Field Value',
    'Open Positions,Header,DataDiscriminator,Symbol,Quantity,Value',
    'Open Positions,Data,Summary,A,100,1700',
    'Open Positions,Data,Lot,A,60,1020',
    'Open Positions,Data,Lot,A,40,680',
    'Open Positions,Total,,,,1700',
    'Trades,Header,DataDiscriminator,Symbol,Quantity,Proceeds',
    'Trades,Data,Order,A,40,-680',
  ];
  const once = [['A', 100, undefined]];
  expect(await sizes(...activity)).toEqual(once);
  expect(await sizes('Symbol,Quantity,LevelOfDetail', 'A,100,SUMMARY', 'A,100,LOT')).toEqual(once);
  expect(await sizes('Symbol,Quantity,LevelOfDetail', 'A,100,LOT')).toEqual(once);
  expect(await sizes('Symbol,Shares', 'A,100', '', 'Transaction Type,Symbol,Shares', 'Buy,A,40')).toEqual(once);
  expect(await sizes('Symbol,Shares', 'A,100', 'Shares,Symbol', '5,B')).toEqual([...once, ['B', 5, undefined]]);
  expect(await refusalOf(sizes('Symbol,Shares', 'A,100', 'Shares,Symbol,Bought', '60,A,May', '40,A,June'))).toContain(
    'Line 3 starts a second table of the same instruments',
  );
});

test('a short never passes for a long in silence', async () => {
  const signed = [
    ['A', 10, undefined],
    ['B', -5, undefined],
  ];
  expect(await sizes('Symbol,Quantity,Type', 'A,10,Margin', 'B,-5,Short')).toEqual(signed);
  expect(await sizes('Symbol,Quantity,Long or Short', 'A,10,L', 'B,5,S')).toEqual(signed);
  expect(await sizes('Symbol,Quantity', 'A,10', 'Short positions', 'B,-5')).toEqual(signed);
  expect(await sizes('Symbol,Long Quantity,Short Quantity,Market Value', 'A,10,0,100', 'B,,5,50')).toEqual(signed);
  expect(await sizes('Long positions', 'Symbol,Quantity', 'A,10', 'Securities sold short', 'B,5')).toEqual(signed);
  expect(
    await sizes('Symbol,Qty', 'A,10', 'SHORT', 'Symbol,Shares', 'B,5', 'Total short,5', 'C,1', 'USD,7'),
  ).toMatchObject([...signed, ['Total short', 5, undefined], ['C', 1, undefined], ['USD', 7, undefined]]);
  expect(await refusalOf(sizes('Symbol,Market Value,Short Quantity', 'A,100,0', 'B,50,5'))).toContain(
    'Line 3 is listed as short',
  );
  for (const doubtful of [
    ['Bonds', 'C,1'],
    ['', 'C,-1'],
  ])
    expect(await refusalOf(sizes('Symbol,Quantity', 'Shorts', 'B,5', ...doubtful))).toContain(
      'Line 5 is below a title',
    );
  const { warnings } = await holdings(lines('Way,Symbol,Quantity', 'Buy,A,10', 'Sell,A,4'));
  expect(warnings).toEqual([{ code: 'ASSUMED_FORMAT', message: expect.stringContaining('Way'), subjects: [] }]);
});

test('an Amount beside a price is a count if the file shows it, and else gets a warning', async () => {
  expect(await sizes('Ticker,Amount,Price,Total', 'A,10,172.5,1725')).toEqual([['A', 10, undefined]]);
  const { positions, warnings } = await holdings(lines('Ticker,Amount,Price', 'A,10,172.5'));
  expect(positions).toMatchObject([{ amount: 10 }]);
  expect(warnings).toEqual([
    { code: 'ASSUMED_FORMAT', message: expect.stringContaining('quantity of columns'), subjects: [] },
  ]);
});

test.each([
  ['Put/Call', 'P'],
  ['Exp Date', '2025-01-17'],
  ['Strike Px', '150'],
  ['Type', 'Equity Option'],
  ['Asset Class', 'FUT'],
])('%s %s marks a derivative', async (heading, cell) => {
  const { positions } = await holdings(lines(`Symbol,Quantity,${heading}`, `A,2,${cell}`, 'B,3,'));
  expect(positions.map(({ derivativeSign }) => derivativeSign)).toEqual([`${heading} ${cell}`, undefined]);
});

test.each([
  [
    'ISIN;Stück/Nominale;Einstandswert;Währung;Kurswert;Währung',
    'A;1.200;9,50;EUR;10,50;EUR',
    ';;Depot-Gesamtwert;;10,50;EUR',
  ],
  ['Stück/Nom.;Bezeichnung;WKN;Wert in EUR', '1.200;Alder;A;10,50', 'Depotwert;EUR;10,50'],
  ['ISIN;Stück / Nominal;Kurswert', 'A;1.200 St.;10,50 EUR', ''],
  ['Produkt,Symbol/ISIN,Anzahl,Wert,,Wert in EUR', 'Alder,A,1200,USD,"11,50","10,50"', ''],
  ['Libellé;Code ISIN;Quantité;Cours;Valorisation en EUR', 'Alder;A;1 200;10,5;12 600,00', ''],
  ['Valeur;Qté;Cours;Montant', 'A;1200;10,5;12600', ''],
  ['Product,Symbool/ISIN,Aantal,Lokale waarde,,Waarde in EUR', 'Alder,A,1200,USD,"11,50","10,50"', ''],
  ['Product,Symbol/ISIN,Amount,Closing,Local value,,Value in EUR', 'Alder,A,1200,"1,5",USD,"1800,00","1600,00"', ''],
  ['Financial Instrument,Position,Market Value', 'A,1200,10.50', ''],
])('the export headed %s', async (...rows) => {
  expect(await sizes(...rows)).toEqual([['A', 1200, undefined]]);
});

test('a term is not left at its default, or moved to the end of a month, in silence', async () => {
  const bond = (maturity: string) =>
    holdings(
      lines('Key,Face,Terms,Curve,Coupon rate,Maturity,Frequency,Basis', `N,1,bond,G,4%,${maturity},Annual,30/360`),
    );
  expect((await bond('2034-05-15')).warnings).toEqual([
    { code: 'SKIPPED', message: expect.stringContaining('Frequency, Basis'), subjects: [] },
  ]);
  expect(await refusalOf(bond('May 2034'))).toContain('Line 2: May 2034 names only a month');
});

test('amounts below a title in another currency get a warning', async () => {
  const file = await holdings(lines('Holdings in EUR', 'Symbol,Market Value', 'A,10'));
  const warnings = (currency: string) =>
    positionsFor(file, () => currency, { catalog: new Market([], [], 0), stored: new Map() }).warnings;
  expect(warnings('USD')).toEqual([
    { code: 'ASSUMED_FORMAT', message: expect.stringContaining('A title names EUR'), subjects: ['A'] },
  ]);
  expect(warnings('EUR')).toEqual([]);
});

test.each([
  ['Action,Ticker,No. of shares', 'Market buy,A,10', 'Market sell,A,10'],
  ['Trade Date,Symbol,Side,Quantity', '2024-03-15,A,Buy,10', '2024-03-15,A,Sell,4'],
  ['Trade Date,Symbol,Buy/Sell,Quantity', '2024-03-15,A,B,10', '2024-03-15,A,S,4'],
  ['Datum;Typ;ISIN;Stück', '15.03.2024;Kauf;A;10', ''],
  ['Date,Product,ISIN,Quantity,Order ID', '15-03-2024,Alder,A,-10,x1', ''],
])('the trades under %s are refused as holdings', async (...rows) => {
  expect(await refusalOf(sizes(...rows))).toContain('a list of trades');
});

test.each([
  ['Symbol,Quantity,Side', 'A,10,Buy', 'B,5,Buy'],
  ['Symbol,Trade Date,Side,Quantity,Market Value', 'A,2024-01-02,Buy,10,100', 'B,2024-03-15,Sell,5,-50'],
  ['Date,Symbol,Quantity,Action', '2024-03-15,A,10,Buy', '2024-03-15,B,5,Hold'],
  ['Date,Symbol,Quantity,Name', '2024-03-15,A,10,Buy Now Inc', '2024-03-15,B,5,Best Buy'],
])('%s are holdings all the same', async (...rows) => {
  expect(await sizes(...rows)).toHaveLength(2);
});

test('a table below the trades is read if its headings are understood, and named if not', async () => {
  const statement = ['Symbol,Shares', 'A,100', 'Transaction Type,Symbol,Shares', 'Buy,A,40'];
  expect(await sizes(...statement, 'Fund Name,Units', 'B,5')).toHaveLength(2);
  const { warnings } = await holdings(lines(...statement, 'Rahasto,Osuudet', 'B,5'));
  expect(warnings.map(({ message }) => message)).toContainEqual(expect.stringMatching(/not read.*line 5/));
});

test('a repeated heading matters only if its column is read', async () => {
  const { positions } = await holdings(lines('Symbol,Qty,Remarks,Remarks', 'A,1,Core,Review'));
  expect(positions[0].tags).toEqual([
    { name: 'Remarks', value: 'Core' },
    { name: 'Remarks (2)', value: 'Review' },
  ]);
  const twice = lines('Symbol,Qty,Qty', 'A,1,2');
  expect(await refusalOf(holdings(twice))).toContain('#2 or #3');
  expect((await holdings(twice, { columns: { quantity: '#3' } })).positions).toMatchObject([{ quantity: 2 }]);
});

test.each([
  'Short Stock Positions',
  'Securities Sold Short (10.2%)',
  'Short positions (2)',
  'Securities sold, not yet purchased',
])('the rows below %s are short', async (title) => {
  expect((await sizes('Symbol,Quantity', 'A,10', title, 'B,5'))[1]).toEqual(['B', -5, undefined]);
});

test('another title with the word short is refused among the positions, and passes above them', async () => {
  expect(await refusalOf(sizes('Symbol,Quantity', 'A,10', 'Our short ideas', 'B,5'))).toContain(
    'Line 4 is below a title',
  );
  expect(await sizes('Short Treasury Fund', 'Symbol,Quantity', 'A,10', 'Short-term investments', 'B,5')).toMatchObject([
    ['A', 10, undefined],
    ['B', 5, undefined],
  ]);
});

test('a price that can be read in two ways does not hold up the sizes', async () => {
  expect(await sizes('Symbol;Quantity;Price', 'A;10;1.200')).toEqual([['A', 10, undefined]]);
});
