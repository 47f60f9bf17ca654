// These tests run the commands that docs/files.md shows.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readUpload } from '../../src/cli/local-files';
import { readMarketFile } from '../../src/files/market/market-file';
import { riskgraph } from '../support/command';
import { cleanUp, temporaryDatabase, temporaryFolder } from '../support/server';
import { lines } from './reading';

afterEach(cleanUp);

const example = (name: string) => join(__dirname, '../../examples/files', name);
const PRICES = ['--prices', example('prices.csv')];

test('risk runs on the examples without a warning', () => {
  const { status, stdout, stderr } = riskgraph('risk', ...PRICES, '--positions', example('positions.csv'), '--json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(JSON.parse(stdout)).toMatchObject({
    asOf: '2024-06-28',
    marketValue: expect.closeTo(942_077, 4),
    warnings: [],
  });
});

test('a bond and an option are imported and priced', () => {
  const database = ['--database', temporaryDatabase()];
  const curve = ['--prices', example('yields.csv'), '--curve', 'GOVT', '--curve-quote', 'PAR_SEMIANNUAL'];
  const book = [...PRICES, '--positions', example('positions-with-terms.csv'), '--portfolio', 'book'];
  for (const files of [curve, book])
    expect(riskgraph('import', ...database, '--currency', 'USD', ...files)).toMatchObject({ status: 0, stderr: '' });
  expect(riskgraph('report', ...database, '--portfolio', 'book')).toMatchObject({ status: 0 });
});

test('in a dry run the holdings see the prices, which are then not stored', () => {
  const book = [
    'import',
    '--database',
    temporaryDatabase(),
    '--currency',
    'USD',
    '--portfolio',
    'book',
    '--positions',
    example('positions.csv'),
  ];
  expect(riskgraph(...book, ...PRICES, '--dry-run').stdout).toContain('would store 5 positions');
  expect(riskgraph(...book)).toMatchObject({ status: 1, stderr: expect.stringContaining('ALDER') });
});

test('a refusal names the file and the line', () => {
  const path = join(temporaryFolder(), 'typo.csv');
  writeFileSync(path, lines('Date,A', '2024-01-02,1', '2024-01-03,l.5'));
  const { status, stderr } = riskgraph('risk', '--prices', path, '--positions', example('positions.csv'));
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining('typo.csv: Line 3: "l.5"') });
});

test('progress rises while a file is read', async () => {
  const shares: number[] = [];
  readMarketFile(await readUpload(example('prices.csv')), {}, (share) => shares.push(share));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares[0]).toBeLessThan(0.1);
  expect(shares.at(-1)).toBeGreaterThan(0.8);
  expect(shares.at(-1)).toBeLessThanOrEqual(1);
});
