// Each text is written with iconv-lite's encoder, and must come back as it was.
import iconv from 'iconv-lite';
import { textOf } from '../../src/files/tables/text';

const NAMES = [
  'ALDER',
  'Nestlé',
  'Société Générale',
  'Münchener Rück',
  'Ørsted',
  'Škoda',
  'Moody’s',
  'Cash £',
  '€',
  'L’Oréal',
  'AÇÃO',
];
const LONG_START = '2024-03-15,AAA,1.5\n'.repeat(20_000);

const filesNaming = (name: string) => [
  `Symbol,Quantity\n${name},10\n`,
  `Quantity,Symbol\n10,${name}`,
  `BMW pension fund\nSymbol,Quantity\n${name},10\n`,
  `Date;${name}\r\n15.03.2024;1,5\r\n`,
  `Holdings of the fund at the end of the month\nSymbol\tShares\n${name}\t5\n`,
  `Date,Code,Value\n${LONG_START}2024-03-15,${name},1\n`,
];

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', false],
  ['utf-16le', true],
  ['utf-16be', false],
  ['utf-16be', true],
  ['windows-1252', false],
])('names survive %s, with a byte order mark: %s', (encoding, addBOM) => {
  for (const text of NAMES.flatMap(filesNaming)) expect(textOf(iconv.encode(text, encoding, { addBOM }))).toBe(text);
});

test.each([
  ['СБЕР', 'windows-1251'],
  ['ВТБ', 'windows-1251'],
  ['Αιγαίο', 'windows-1253'],
  ['トヨタ自動車', 'shift_jis'],
  ['贵州茅台', 'gbk'],
])('%s in %s is refused by its line, and never garbled', (name, encoding) => {
  expect(() => textOf(iconv.encode(`Symbol,Quantity\nA,1\n${name},2\n`, encoding))).toThrow(
    /^Line 3 .*Save it as UTF-8/,
  );
});

const ANSI_ROW = iconv.encode('Nestlé,1\n', 'windows-1252');

test.each([
  ['mixes two', Buffer.concat([Buffer.from('\uFEFFSymbol,Quantity\n'), ANSI_ROW])],
  ['mixes two', Buffer.concat([Buffer.from(`Société Générale,1\n${LONG_START}`), ANSI_ROW])],
  ['ends in mid-character', iconv.encode('Symbol,Quantity\nA,12', 'utf-16le').subarray(0, -1)],
  ['is not text', Buffer.from('Symbol,Quantity\nA,1\0\n')],
])('a file that %s is refused', (message, bytes) => {
  expect(() => textOf(bytes)).toThrow(message);
});

test('a short file may end with Ctrl-Z', () => {
  expect(textOf(Buffer.from('Symbol,Quantity\nA,1\n\x1a'))).toBe('Symbol,Quantity\nA,1\n');
});
