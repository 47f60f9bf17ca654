import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { riskgraph } from '../support/command';
import { cleanUp, temporaryFolder } from '../support/server';

let folder: string;
const at = (name: string) => join(folder, name);
const load = (...args: string[]) => riskgraph('import', '--database', at('db.sqlite'), '--currency', 'USD', ...args);
const databases = () => readdirSync(folder).filter((name) => name.startsWith('db.'));

beforeEach(() => {
  folder = temporaryFolder();
  writeFileSync(at('prices.csv'), 'Date,A\n2024-03-14,99\n2024-03-15,100\n');
  writeFileSync(at('book.csv'), 'Osake,Määrä,Arvo\nA,10,1200\nHOUSE,1,500\nBOAT,1,90\n');
});
afterEach(cleanUp);

test('a refused first import leaves no database, unless a file before it was stored', () => {
  expect(load('--positions', at('book.csv'), '--portfolio', 'book').status).toBe(1);
  expect(databases()).toEqual([]);
  expect(load('--prices', at('prices.csv'), '--positions', at('book.csv'), '--portfolio', 'book').status).toBe(1);
  expect(databases()).toEqual(['db.sqlite']);
});

test('each refusal names the flag that settles it, and a dry run shows the reading', () => {
  load('--prices', at('prices.csv'));
  const book = ['--positions', at('book.csv'), '--portfolio', 'book', '--dry-run'];
  expect(load(...book).stderr).toMatch(/--header-line.*See --columns/);
  book.push('--columns', 'instrument=Osake', 'quantity=Määrä', '--columns', 'value=#3');
  expect(load(...book).stderr).toContain('--skip-lines: 3,4');
  const { stdout, stderr } = load(...book, '--skip-lines', '3-4');
  expect(stdout).toMatch(/code: Osake\n.*\n {2}value: Arvo[^]*A +10 +1,200 +1,000/);
  expect(stderr).toContain('stated 1,200, ours 1,000');
});

test.each([
  [['--columns', 'quantity=A'], 'takes date, code, values'],
  [['--columns', 'A'], 'must be like quantity=Shares'],
  [['--skip-lines', '3-1'], 'must be like 4,9-12'],
  [['--positions', 'book.csv', '--portfolio', 'book', '--sheet', 'A'], 'several kinds of file'],
])('%j is refused', (args, message) => {
  expect(load('--prices', at('prices.csv'), ...args)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});
