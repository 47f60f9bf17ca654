import type { MarketFileOptions } from '../../src/files/market/options';
import { aboutFile, LARGEST_FILE } from '../../src/files/tables/upload';
import { history, lines, refusalOf, type Content } from './reading';

const DAY = '2024-03-15';
const oneCell = (cell: string, heading = 'A') => lines(`Date\t${heading}`, `${DAY}\t${cell}`);

test.each<[string, number, MarketFileOptions?]>([
  ['$1,234.50', 1234.5],
  ['(1.234,50)', -1234.5],
  ['1 234,5', 1234.5],
  ["1'234.5", 1234.5],
  ['12,34,567.5', 1234567.5],
  ['12.5-', -12.5],
  ['−1.5E-2', -0.015],
  ['4.18%', 0.0418, { kind: 'INTEREST_RATE' }],
  ['250p', 2.5, {}],
  ['1.200', 1200, { currency: 'EUR', decimalMark: 'COMMA' }],
])('the number %s', async (cell, value, options = { currency: 'USD' }) => {
  expect((await history(oneCell(cell), options)).values.A[DAY]).toBe(value);
});

test.each([
  '15 March 2024',
  'Fri, Mar 15th, 2024',
  '15. März 2024',
  '2024/3/15',
  '15.03.24',
  '45366.5',
  '2024-03-15 23:00:00-08:00',
])('the date %s', async (date) => {
  expect((await history(lines('Date\tA', `${date}\t1`))).values).toEqual({ A: { [DAY]: 1 } });
});

test('dateOrder settles what the file does not', async () => {
  const text = lines('Date,A', '03/04/2024,1');
  expect(await refusalOf(history(text))).toMatch(/03\/04\/2024 on line 2.*Give dateOrder/);
  expect((await history(text, { currency: 'USD', dateOrder: 'DAY_FIRST' })).values.A).toEqual({ '2024-04-03': 1 });
  expect((await history(text, { currency: 'USD', dateOrder: 'MONTH_FIRST' })).values.A).toEqual({ '2024-03-04': 1 });
});

test.each([
  ['VOD (GBX)', 'VOD', 'PRICE GBP', 2.5],
  ['SAP (EUR)', 'SAP', 'PRICE EUR', 250],
  ['SAP （EUR）', 'SAP', 'PRICE EUR', 250],
  ['USD/JPY', 'USD/JPY', 'FX_RATE USD JPY', 250],
])('the heading %s', async (heading, code, kind, value) => {
  expect(await history(oneCell('250', heading))).toMatchObject({
    kinds: { [code]: kind },
    values: { [code]: { [DAY]: value } },
  });
});

test('a long table gives each series its currency', async () => {
  const text = lines('Ticker,Date,Close,Currency', `VOD,${DAY},70,GBp`, `SAP,${DAY},170,EUR`);
  expect(await history(text, {})).toEqual({
    kinds: { VOD: 'PRICE GBP', SAP: 'PRICE EUR' },
    values: { VOD: { [DAY]: 0.7 }, SAP: { [DAY]: 170 } },
    warnings: [],
  });
});

test('codes may be numbers', async () => {
  expect(Object.keys((await history(lines(',7203,9984', `${DAY},1,2`))).values)).toEqual(['7203', '9984']);
});

test.each([
  [oneCell('1,200'), 'comma as parting thousands'],
  [oneCell('70', 'VOD.L'), 'London mostly quotes in pence'],
  [lines('Date,A', `${DAY},1`, 'Average,1'), 'skipped, on lines: 3'],
  [lines('Date,A', 'today,2', `${DAY},1`), 'skipped, on lines: 2'],
  [lines('Date,Code,Value', `${DAY},ELM,1`, '2024-03-18,Elm,2'), 'different series: ELM and Elm'],
  [lines('Date,Venue,Close', `${DAY},NYSE,1`), 'read as the codes of the series'],
])('a doubt is a warning: %j', async (text, message) => {
  expect((await history(text)).warnings).toEqual([expect.stringContaining(message)]);
});

test.each<[Content, string, MarketFileOptions?]>([
  [lines('Date,A', `${DAY},1`, `${DAY},2`), 'two values on 2024-03-15: 1 and 2, on lines 2 and 3'],
  [lines('Date,A', '13/01/2024,1', '01/14/2024,2'), 'mix two orders'],
  [lines('Date,A', `${DAY},1`, '2024-02-30,2'), 'Line 3: "2024-02-30" is not a date'],
  [lines('Date,A', '########,1', `${DAY},2`), 'Line 2: "########" is not a date'],
  [lines(',A,B', 'n/a,1.5,2.5', `${DAY},1,2`), 'Line 2: "n/a" is not a date'],
  [lines(',A,B', ',10,20', `${DAY},1,2`), 'Line 2 has values, but no date'],
  [lines('Date,A', '23/01/03,1', '23/01/04,1', '23/01/05,1'), 'may start with its year'],
  [lines('Date,A', `${DAY},1,200.5`), 'Line 2 has 3 cells'],
  [lines('Date,A', `${DAY},1.5`, '2024-03-18,1.5x'), 'Line 3: "1.5x" under A is not a number'],
  [lines('Date;A', `${DAY};1,5`, '2024-03-18;1.5'), 'with the decimal comma of the rest'],
  [lines('Date;A', `${DAY};1.200`), 'Give decimalMark'],
  [lines('Date,A', `${DAY},"1`, '2024-03-18,2'), 'quotation mark'],
  [lines('Date,A,Date,B', `${DAY},1,2024-03-18,2`), 'hold different dates'],
  [lines('Date,A', `${DAY},1`, 'Date,B', '2024-03-18,2'), 'Line 3 seems to start a second table'],
  [oneCell('€5'), 'has values in EUR, but its currency would be USD'],
  [oneCell('5'), 'Give currency', {}],
  [oneCell('4.18'), 'Give percent', { kind: 'INTEREST_RATE' }],
  [oneCell('1.1', 'EUR'), 'names only one currency'],
  ['', 'The file is empty'],
  ['<!DOCTYPE html><p>Too many requests', 'web page'],
  [Buffer.from('%PDF-1.7'), 'a PDF'],
])('refuses %j', async (content, message, options = { currency: 'USD' }) => {
  expect(await refusalOf(history(content, options))).toContain(message);
});

test('a file past the size limit is refused unread', async () => {
  const read = jest.fn();
  const upload = { name: 'big.csv', bytes: new Uint8Array(LARGEST_FILE + 1) };
  expect(await refusalOf(aboutFile(upload, read))).toBe(
    'LIMIT_EXCEEDED: big.csv: The file has 101 MB, but the limit is 100 MB. Split it.',
  );
  expect(read).not.toHaveBeenCalled();
});

test('a file of too many lines is refused', async () => {
  expect(await refusalOf(history(`Date,A${'\n'.repeat(2_000_000)}${DAY},1`))).toMatch(/^LIMIT_EXCEEDED: .* lines/);
});

test.each(['Crncy', 'Price Currency', 'Quote Ccy', 'Local Currency'])(
  'a column headed %s gives the currency',
  async (heading) => {
    const { kinds, values } = await history(
      lines(`Date,Ticker,Close,${heading}`, `${DAY},VOD,70,GBp`, `${DAY},SAP,170,EUR`),
    );
    expect(kinds).toEqual({ VOD: 'PRICE GBP', SAP: 'PRICE EUR' });
    expect(values.VOD[DAY]).toBe(0.7);
  },
);

test.each(['Adjusted Price', 'Adjusted Closing Price', 'close_adjusted'])('%s wins over the close', async (heading) => {
  expect((await history(lines(`Date,Ticker,Close,${heading}`, `${DAY},A,100,50`))).values.A[DAY]).toBe(50);
  expect((await history(lines(`Date,Open,Close,${heading}`, `${DAY},99,100,50`))).values.file[DAY]).toBe(50);
});

test.each([
  ['Prices in pence', 'GBP', 'GBX'],
  ['Currency: EUR', 'USD', 'EUR'],
  ['Currency,EUR', 'USD', 'EUR'],
])('the title %s is not overruled in silence', async (title, other, named) => {
  const file = lines(title, 'Date,A,B', `${DAY},70,480`);
  expect((await history(file, { currency: other })).warnings).toEqual([
    expect.stringContaining(`A title names ${named}`),
  ]);
  expect((await history(file, { currency: named })).warnings).toEqual([]);
});

test('local midnights that were written in UTC get a warning', async () => {
  const warnings = async (...stamps: string[]) =>
    (await history(lines('Date,A', ...stamps.map((stamp) => `${stamp},1`)))).warnings;
  expect(await warnings('2024-03-14 23:00:00+00:00', '2024-03-17 23:00:00+00:00')).toEqual([
    expect.stringContaining('a day early'),
  ]);
  expect(await warnings('2024-03-15T21:00:00Z', '2024-03-18T21:00:00Z')).toEqual([]);
});
