import { analysisOf, nearly, read, refusalOf, write } from '../books/support';
import type { Client } from '../support/client';
import { LAST, PRICES } from '../support/firm';
import { cleanUp } from '../support/server';
import { daysAgo, mark, serveMarkets, TODAY } from './support';

let server: Awaited<ReturnType<typeof serveMarkets>>;
beforeAll(async () => {
  server = await serveMarkets();
});
afterAll(cleanUp);

const file = (...lines: string[]) => `file: { name: "a.csv", text: ${JSON.stringify(lines.join('\n'))} }`;
const marksOf = (client: Client) =>
  read(client, '{ bond: marks(instrument: "BOND") { date value } put: marks(instrument: "PUT") { date value } }');

test.each([
  ['a wide table', ['Date,BOND,PUT', `${daysAgo(1)},97.25,`, `${TODAY},97.5,30.1`]],
  ['a long table', ['Instrument,Date,Mark', `PUT,${TODAY},30.1`, `BOND,${TODAY},97.5`, `BOND,${daysAgo(1)},97.25`]],
  ['percent signs and decimal commas', ['Date;BOND;PUT (USD)', `${daysAgo(1)};97,25%;`, `${TODAY};97,5%;30,1`]],
])('marks are read from %s', async (_, lines) => {
  await write(server, `deleteMarks(instrument: "BOND", dates: ["${daysAgo(1)}", "${TODAY}"])`);
  expect(await write(server, `importMarks(${file(...lines)}) { count warnings { message } }`)).toEqual({
    importMarks: { count: 3, warnings: [] },
  });
  expect(await marksOf(server)).toEqual({
    bond: [
      { date: daysAgo(1), value: 97.25 },
      { date: TODAY, value: 97.5 },
    ],
    put: [{ date: TODAY, value: 30.1 }],
  });
});

test.each([
  ['Date,BOND,NONE', '97,1', 'no saved instrument NONE'],
  ['Date,PUT (EUR)', '30', 'are in EUR, but the instrument is in USD'],
  ['Date,PUT', '30%', 'are in percent'],
  ['Date,BOND', '97-16', 'Line 2'],
  ['Date,Code,Dirty Price', 'BOND,99', 'Dirty Price cannot give marks'],
  ['Date,Code,Yield', 'BOND,4.5', 'Yield cannot give marks'],
])('a file of marks with %s and %s is refused', async (header, cells, message) => {
  expect(await refusalOf(server, `importMarks(${file(header, `${TODAY},${cells}`)}) { count }`)).toContain(message);
});

const STOCK = PRICES.A[LAST].toFixed(2);
const importing = (columns: string, ...lines: string[]) =>
  `importPositions(portfolio: "book", date: "${TODAY}", ${file(...lines)}, options: { columns: { ${columns} } }) {
    columns { heading role } positions { marketValue } warnings { code subjects } }`;
const marksHeld = async () =>
  (await analysisOf<{ holdings: { mark: number | null }[] }>(server, '', 'holdings { mark }')).holdings.map(
    (each) => each.mark,
  );

test('a column of prices becomes marks only when it is named, and only for the rows that take them', async () => {
  const lines = ['Instrument,Quantity,Price', `A,10,${STOCK}`, 'NOTE,1000,80', 'PUT,2,', 'USD,5,1'];
  await write(server, mark('PUT', TODAY, 30.1));
  await write(server, importing('', ...lines));
  expect(await marksHeld()).toEqual([null, null, 30.1, null]);
  expect(await write(server, importing('mark: "Price"', ...lines))).toMatchObject({
    importPositions: {
      columns: [{ role: 'CODE' }, { role: 'QUANTITY' }, { heading: 'Price', role: 'MARK' }],
      positions: [{}, { marketValue: expect.closeTo(805, -1) }, nearly({ marketValue: 6020 }), {}],
      warnings: [{ code: 'SKIPPED', subjects: ['PUT'] }],
    },
  });
  expect(await marksHeld()).toEqual([null, 80, 30.1, null]);
});

test('the new terms fit in the cells of a file, beside its marks', async () => {
  await write(
    server,
    importing(
      'mark: "Close"',
      'Key,Terms,Quantity,Close,Curve,Maturity,Coupon rate,Day count,Pay fixed,Fixed rate,Payment lag days,Underlying,Type,Strike,Expiry,Surface,On future',
      'b,bond,100,98%,SOFR,2029-08-31,5%,30/360 US,,,,,,,,,',
      's,swap,1000,0.01,SOFR,2029-08-31,,,yes,0.04,2,,,,,,',
      'n,indexed note,100,99,SOFR,2029-08-31,,,,,,,,,,,',
      'o,option,1,30,SOFR,,,,,,,A,put,100,2025-06-20,G,yes',
    ),
  );
  expect(await analysisOf(server, '', 'holdings { mark terms }')).toMatchObject({
    holdings: [
      { mark: 98, terms: { bond: { dayCount: 'THIRTY_360_US' } } },
      { mark: 0.01, terms: { swap: { paymentLagDays: 2 } } },
      { mark: 99, terms: { indexedNote: { curve: 'SOFR' } } },
      { mark: 30, terms: { option: { surface: 'G', onFuture: true } } },
    ],
  });
});

test.each([
  ['BOND,1000,0.97,970', '100 times apart'],
  ['PUT,2,3010,6020', '100 times apart'],
  ['BOND,1000,about par,970', 'the mark of BOND is not a number'],
  ['PUT,2,EUR 30,6020', 'is in EUR'],
])('the row %s is refused, as its mark would be stored as it stands', async (row, message) => {
  expect(await refusalOf(server, importing('mark: "Price"', 'Instrument,Quantity,Price,Market value', row))).toContain(
    message,
  );
});

test('a column of dirty prices is refused as the marks of holdings', async () => {
  const refused = importing('mark: "Price (dirty)"', 'Instrument,Quantity,Price (dirty)', 'BOND,1000,99');
  expect(await refusalOf(server, refused)).toContain('without accrued interest');
});

test('an import of holdings warns of marks that look as if they were in another unit', async () => {
  const lines = ['Instrument,Quantity,Price', 'BOND,1000,9.7', 'PUT,2,400', 'NOTE,1000,99'];
  expect(await write(server, importing('mark: "Price"', ...lines))).toMatchObject({
    importPositions: {
      warnings: expect.arrayContaining([
        { code: 'MARK_OUT_OF_REACH', subjects: ['PUT'] },
        { code: 'UNUSUAL_INPUT', subjects: ['BOND'] },
      ]),
    },
  });
});

test('marks of a day without market data are stored with their holdings', async () => {
  const lines = file('Instrument,Quantity,Price', 'BOND,1000,97');
  const stored = `importPositions(portfolio: "book", date: "2001-01-04", ${lines}, options: { columns: { mark: "Price" } }) { count }`;
  expect(await write(server, stored)).toEqual({ importPositions: { count: 1 } });
});
