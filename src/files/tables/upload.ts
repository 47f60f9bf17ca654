import { FILE, refusalOfRows } from '../../engine/bad-rows';
import { checkExactlyOne, type Maybe } from '../../engine/checks';
import { badInput, RiskError } from '../../engine/errors';
import { MEGABYTE } from '../../engine/memo';
import { fileTooLarge } from '../problems';

/** A file arrives from a client as text or as base64, and from the command line as bytes. */
export interface Upload {
  readonly name: string;
  readonly text?: Maybe<string>;
  readonly base64?: Maybe<string>;
  readonly bytes?: Uint8Array;
}

export const LARGEST_FILE = 100 * MEGABYTE;

/** Four characters of base64 hold three bytes. */
const BYTES_A_CHARACTER = 0.75;

export function checkFileSize(bytes: number): void {
  if (bytes > LARGEST_FILE)
    throw fileTooLarge(
      `The file has ${Math.ceil(bytes / MEGABYTE)} MB, but the limit is ${LARGEST_FILE / MEGABYTE} MB. Split it.`,
    );
}

/** A file is stored through lists, such as a curve's nodes, whose paths would mean nothing to its sender. */
function withPathsInFile(error: RiskError): RiskError {
  if (error.problems.every(({ path }) => path[0] === FILE)) return error;
  const problems = error.problems.map((problem) => ({ ...problem, path: [FILE] }));
  return refusalOfRows(problems, error.moreProblems, error.argument);
}

/** Whatever is wrong with some lines, the rest of the file can be loaded without them. */
function withAdviceToSkip(error: RiskError): RiskError {
  const lines = [...new Set(error.problems.flatMap(({ path }) => path.slice(1, 2)))];
  const hasOwnAdvice = error.argument === 'decimalMark' || error.argument === 'dateOrder';
  if (lines.length === 0 || error.moreProblems > 0 || hasOwnAdvice) return error;
  const those = lines.length > 1 ? 'those lines' : 'that line';
  return error.with({ message: `${error.message} To go without ${those}, give skipLines: ${lines.join(',')}.` });
}

/** Refuses a file that is too large before any work on it, and puts its name before any refusal. */
export async function aboutFile<T>(upload: Upload, work: () => T | Promise<T>): Promise<T> {
  try {
    checkFileSize(upload.bytes?.length ?? upload.text?.length ?? BYTES_A_CHARACTER * (upload.base64?.length ?? 0));
    return await work();
  } catch (error) {
    throw error instanceof RiskError ? withAdviceToSkip(withPathsInFile(error)).about(upload.name) : error;
  }
}

export function contentOf({ text, base64, bytes }: Upload): string | Buffer {
  if (bytes) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  checkExactlyOne({ text, base64 });
  if (typeof base64 !== 'string') return text ?? '';
  // Node would skip a character that is not base64 in silence, and decode the rest out of step.
  if (/[^\w+/=\s-]|=\s*[^=\s]/.test(base64))
    throw badInput('base64 is not valid base64. Give plain text in text.', 'base64');
  return Buffer.from(base64, 'base64');
}
