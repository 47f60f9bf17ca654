import iconv from 'iconv-lite';
import { chardet } from 'jschardet';
import { badFile } from '../problems';
import { LARGEST_FILE } from './upload';

/** A table has too few words to tell one old code page from another, so Windows-1252 is the only one on offer. */
const ENCODINGS = ['utf-8', 'windows-1252'];
/**
 * Without this before it, the library takes a file that starts with BMW for a bitmap, and a short one with a Ctrl-Z for
 * a program.
 */
const LEAD = Buffer.alloc(100, ' ');

/**
 * Text in another code page, or UTF-8 with a stray byte, looks like this in Windows-1252: a run of accented letters
 * such as ÑÁÅÐ for СБЕР, a pair such as Ã© for é, or a byte that has no character.
 */
const GARBLED = /\B[À-ÿ]{3}|[À-ÿ]{4}|ƒ.ƒ|[ÂÃÐ][\u00a0-¿\u2013-\u20ac]|â€|ï»¿|\uFFFD/;

function checkNotGarbled(text: string): void {
  const garbled = GARBLED.exec(text);
  if (!garbled) return;
  const line = text.slice(0, garbled.index).split('\n').length;
  throw badFile(
    `Line ${line} has ${JSON.stringify(garbled[0])}, so the file is in an unknown encoding, or mixes two. Save it as UTF-8.`,
  );
}

function decoded(bytes: Buffer): string {
  const options = { includeEncodings: ENCODINGS, maxBytes: LARGEST_FILE };
  // UTF-16 is half zeros, for which the library names no encoding.
  const encoding = chardet.detect(Buffer.concat([LEAD, bytes]), options).encoding ?? 'utf-16';
  const text = iconv.decode(bytes, encoding);
  if (encoding === 'Windows-1252') checkNotGarbled(text);
  if (encoding === 'utf-16' && bytes.length % 2 === 1)
    throw badFile('The file is not text, or is UTF-16 that ends in mid-character. It may have been cut short.');
  return text;
}

/** Each key is how a file of that format starts, in hexadecimal. */
const OTHER_FORMATS: Record<string, string> = {
  d0cf11e0: 'an old .xls workbook, or one with a password. Save it as .xlsx or CSV',
  '25504446': 'a PDF. Export the table as CSV or .xlsx',
  '1f8b08': 'compressed with gzip. Unpack it first',
};

/** Returns a file's text, or refuses a file that cannot hold a table. */
export function textOf(content: string | Buffer): string {
  const start = typeof content === 'string' ? '' : content.toString('hex', 0, 4);
  const signature = Object.keys(OTHER_FORMATS).find((known) => start.startsWith(known));
  if (signature) throw badFile(`The file is ${OTHER_FORMATS[signature]}.`);
  const whole = typeof content === 'string' ? content : decoded(content);
  // Excel starts a file with a byte order mark, and old DOS programs end one with Ctrl-Z.
  const text = whole.replace(/^\uFEFF/, '').replace(/\cZ\s*$/, '');
  if (text.includes('\0') || (text !== '' && !/[\s\w]/.test(text)))
    throw badFile('The file is not text. Give a CSV, TSV or .xlsx file.');
  if (/^\s*<(!doctype|html|\?xml)/i.test(text))
    throw badFile('The file is a web page or XML, not a table. The download may have failed.');
  return text;
}
