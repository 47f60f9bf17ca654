import { strToU8, zipSync } from 'fflate';
import { history, holdings, refusalOf } from './reading';
import { date, percentage, sheetXml, workbook, type WorkbookCell } from './workbooks';

const prices = (cell: WorkbookCell) => [
  ['Date', 'A'],
  [date(45293), cell],
];
const withSheet = (data: string) => workbook({ Prices: [] }, { parts: { 'xl/worksheets/sheet1.xml': sheetXml(data) } });

// ECMA-376 part 1, 18.17.4.1, puts the two systems 1,462 days apart.
test.each([
  ['false', '2024-01-02'],
  ['1', '2028-01-03'],
  ['true', '2028-01-03'],
])('with date1904="%s" the serial 45293 is %s', async (flag, day) => {
  const book = workbook({ Prices: prices(1.234) }, { settings: `<workbookPr date1904="${flag}"/>` });
  expect((await history(book)).values).toEqual({ A: { [day]: 1.234 } });
});

test.each(['2024-03-15T00:00:00', '2024-03-15T23:30:00Z', '2024-03-15'])(
  'the ISO cell %s keeps its day',
  async (iso) => {
    const book = workbook({
      Prices: [
        ['Date', 'A'],
        [{ attributes: 't="d"', body: `<v>${iso}</v>` }, 1],
      ],
    });
    expect((await history(book)).values).toEqual({ A: { '2024-03-15': 1 } });
  },
);

test('a cell shown as a percentage is not divided again', async () => {
  const { values } = await history(workbook({ Rates: prices(percentage(0.0418)) }), {
    kind: 'INTEREST_RATE',
    percent: true,
  });
  expect(values).toEqual({ A: { '2024-01-02': 0.0418 } });
});

test.each([
  [{ attributes: 't="e"', body: '<v>#REF!</v>' }, 'Line 3: "#REF!" under A'],
  [{ attributes: '', body: '<f>B2*2</f>' }, 'Line 3: the formula under A was never calculated'],
])('a failed cell is not a missing value: %j', async (cell, message) => {
  expect(await refusalOf(history(workbook({ Prices: [...prices(1), [date(45294), cell]] })))).toContain(message);
});

test('the sheet with history is found, and the others are named', async () => {
  const { values, warnings } = await history(workbook({ Cover: [['a'], ['b'], ['c']], Prices: prices(2) }));
  expect(values).toEqual({ A: { '2024-01-02': 2 } });
  expect(warnings).toEqual(['Only the sheet Prices was read, and not: Cover. Give sheet to choose.']);
});

test('two sheets of holdings are refused', async () => {
  const book = [
    ['Symbol', 'Quantity'],
    ['A', 1],
  ];
  expect(await refusalOf(holdings(workbook({ May: book, June: book })))).toContain('could be meant: May, June');
});

test('a workbook that unpacks far beyond its size is refused', async () => {
  expect(await refusalOf(history(withSheet(' '.repeat(5_000_000))))).toMatch(
    /^LIMIT_EXCEEDED: The workbook unpacks to over/,
  );
});

test('a sheet of many rows with one far cell is refused', async () => {
  const far = withSheet(
    '<row><c><v>1</v></c></row>'.repeat(1000) + '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>',
  );
  expect(await refusalOf(history(far))).toMatch(/^LIMIT_EXCEEDED: A sheet spans/);
});

test('other archives and cut workbooks are named', async () => {
  expect(await refusalOf(history(zipSync({ 'prices.csv': strToU8('Date,A') })))).toContain('Unpack it first');
  expect(await refusalOf(history(workbook({ Prices: prices(1) }).subarray(0, 300)))).toContain('damaged');
});

test.each([
  ['#,##0.00\\ [$€-407]', 'EUR', 1234.5],
  ['_-* #,##0.00\\ &quot;&#8364;&quot;_-;\\-* #,##0.00', 'EUR', 1234.5],
  ['[$CHF]\\ #,##0.00', 'CHF', 1234.5],
  ['0.00&quot;p&quot;', 'GBP', 12.345],
  ['#,##0.00\\ _€', null, 1234.5],
  ['[$-409]#,##0.00;[Red]\\-0.00', null, 1234.5],
])('the format %s counts as a written currency does', async (format, currency, value) => {
  const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>`;
  const book = workbook(
    { Prices: prices({ attributes: 's="2"', body: '<v>1234.5</v>' }) },
    { parts: { 'xl/styles.xml': styles } },
  );
  expect((await history(book, { currency: currency ?? 'USD' })).values).toEqual({ A: { '2024-01-02': value } });
  expect(await refusalOf(history(book))).toContain(currency ? `A has values in ${currency}` : 'no error');
});

test('a result of 0 is no result in a workbook that asks to be calculated', async () => {
  const sheets = { Prices: prices({ attributes: '', body: '<f>1-1</f><v>0</v>' }) };
  expect((await history(workbook(sheets))).values).toEqual({ A: { '2024-01-02': 0 } });
  const settings = '<calcPr fullCalcOnLoad="1"/>';
  expect(await refusalOf(history(workbook(sheets, { settings })))).toContain('never calculated');
});

test.each(['hidden', 'veryHidden'])('a %s sheet is read only by name', async (state) => {
  const book = workbook({ Old: [...prices(1), [date(45294), 1]], New: prices(2) }, { states: { Old: state } });
  expect(await history(book)).toMatchObject({
    values: { A: { '2024-01-02': 2 } },
    warnings: [expect.stringContaining('Old (hidden)')],
  });
  expect((await history(book, { currency: 'USD', sheet: 'old' })).values.A['2024-01-02']).toBe(1);
  expect(await refusalOf(history(book, { sheet: 'Other' }))).toContain('the sheets are Old (hidden), New');
});

const text = (words: string) => `<c t="inlineStr"><is><t>${words}</t></is></c>`;
const withoutAddresses = (rowAttributes: string) =>
  withSheet(
    `<row>${text('Symbol')}<c/>${text('Quantity')}</row><row ${rowAttributes}>${text('A')}<c/><c><v>5</v></c></row>`,
  );

test('rows and cells need no addresses, and a hidden row is named', async () => {
  expect(await holdings(withoutAddresses(''))).toMatchObject({
    positions: [{ key: 'A', quantity: 5, line: 2 }],
    warnings: [],
  });
  expect((await holdings(withoutAddresses('r="7" hidden="true"'))).warnings).toMatchObject([
    { message: expect.stringMatching(/Hidden rows.*: 7\./) },
  ]);
});

test('a chart sheet is passed over, and shared strings lose their phonetic guides', async () => {
  const relation = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="http://purl.oclc.org/ooxml/officeDocument/relationships/${type}" Target="${target}"/>`;
  const parts = {
    'xl/_rels/workbook.xml.rels': `<Relationships>${relation('rId0', 'chartsheet', 'chartsheets/sheet1.xml')}${relation('rId1', 'worksheet', '/xl/worksheets/sheet2.xml')}${relation('s', 'sharedStrings', 'sharedStrings.xml')}</Relationships>`,
    'xl/sharedStrings.xml':
      '<x:sst><x:si><x:r><x:t>AT&amp;</x:t></x:r><x:r><x:t>T_x0021_</x:t></x:r><x:rPh><x:t>guide</x:t></x:rPh></x:si></x:sst>',
  };
  const book = workbook(
    {
      Chart: [],
      Book: [
        ['Symbol', 'Quantity'],
        [{ attributes: 't="s"', body: '<v>0</v>' }, 1],
      ],
    },
    { parts },
  );
  expect(await holdings(book)).toMatchObject({ positions: [{ key: 'AT&T!' }], warnings: [] });
});

test.each([
  ['[$-407]d/\\ mmmm\\ yyyy;@', '2024-01-02'],
  ['yyyy\\-mm\\-dd\\ hh:mm:ss.000', '2024-01-02'],
  ['mmm\\-yy', '2024-01-02'],
  ['h:mm AM/PM', '12:00:00'],
  ['0.0 &quot;days&quot;', undefined],
  ['General', undefined],
])('the format %s shows 45293.5 as %s', async (format, shown) => {
  const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>`;
  const book = workbook(
    {
      Book: [
        ['Symbol', 'Quantity', 'Note'],
        ['A', 1, date(45293.5)],
      ],
    },
    { parts: { 'xl/styles.xml': styles } },
  );
  expect((await holdings(book)).positions[0].tags?.[0]?.value).toBe(shown);
});

test('a label that is merged over several rows holds for each', async () => {
  const rows = `<row>${text('Ticker')}${text('Date')}${text('Close')}</row><row>${text('A')}${text('2024-03-14')}<c><v>1</v></c></row><row><c/>${text('2024-03-15')}<c><v>2</v></c></row>`;
  const sheet = sheetXml(rows).replace('</sheetData>', '$&<mergeCells><mergeCell ref="A2:A3"/></mergeCells>');
  const book = workbook({ Prices: [] }, { parts: { 'xl/worksheets/sheet1.xml': sheet } });
  expect((await history(book)).values).toEqual({ A: { '2024-03-14': 1, '2024-03-15': 2 } });
});

test('a bare serial number is no date in a workbook that counts from 1904', async () => {
  const book = workbook(
    {
      Prices: [
        ['Date', 'A'],
        [43900, 1],
      ],
    },
    { settings: '<workbookPr date1904="1"/>' },
  );
  expect(await refusalOf(history(book))).toContain('counts from 1904');
});
