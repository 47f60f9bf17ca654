// A number in a file may come with a currency, a percent sign, brackets, and marks between its thousands.
import { hundredthsNamed, isCurrency, isHundredths, PENCE } from '../../engine/market/currencies';
import type { Cell } from '../tables/table';

export type DecimalMark = 'POINT' | 'COMMA';

const MISSING = /^(|\.|-+|–|—|#?n[/.]?a\.?|#nv|<na>|\\n|#n\/a (n\/a|field not applicable)|nan|null|none|nd|n\.d\.)$/i;

export function isMissing(cell: Cell | undefined): boolean {
  return cell === undefined || (typeof cell === 'string' && MISSING.test(cell));
}

const CURRENCY_OF_SIGN: Record<string, string> = {
  '€': 'EUR',
  '£': 'GBP',
  '₹': 'INR',
  p: PENCE,
  US$: 'USD',
};
const UNIT = String.raw`[A-Z]{0,2}\$|[€£¥₹]|[A-Z]{2}[A-Za-z]`;
/** A unit may stand before or after the digits, and a minus or a bracket on either side of that unit. */
const WRITTEN_NUMBER = new RegExp(
  String.raw`^(?<lead>[-+(]?)\s*(?<before>${UNIT})?\s*(?<inner>[-+(]?)` +
    String.raw`(?<digits>[\d.,](?:[\d.,' ]*[\d.,])?)(?<exponent>[eE][-+]?\d{1,3})?` +
    String.raw`(?<early>\)?)\s*(?<after>%|p|${UNIT})?\s*(?<trail>[-)]?)$`,
);
const LONGEST_NUMBER = 59;

export interface WrittenNumber {
  /** The digits still have their decimal mark, and any marks between thousands. */
  readonly digits: string;
  readonly exponent: number;
  readonly isNegative: boolean;
  readonly isPercent: boolean;
  /** This is a currency's code, or a sign such as $ that several currencies share. */
  readonly unit: string | undefined;
}

/** Returns the parts of a text such as ($1,200.50), or null if it is not spelt like a number. */
export function writtenNumber(text: string): WrittenNumber | null {
  if (text.length > LONGEST_NUMBER) return null;
  const tidy = text
    .replace(/[\u00a0\u202f\u2009]/g, ' ')
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'");
  const parts = WRITTEN_NUMBER.exec(tidy)?.groups as Record<string, string | undefined> | undefined;
  if (!parts) return null;
  const { lead = '', inner = '', early = '', trail = '', digits = '', exponent = 'e0', before, after } = parts;
  const sign = lead + inner + early + trail;
  if (!['', '+', '-', '()'].includes(sign) || !/\d/.test(digits)) return null;
  const isPercent = after === '%';
  // A number may have a unit on both sides only if the two can agree, as in $12 CAD or €12 EUR.
  if (before && after && !isPercent && !before.endsWith('$') && CURRENCY_OF_SIGN[before] !== after) return null;
  const writtenUnit = isPercent ? before : (after ?? before);
  const unit = writtenUnit && (CURRENCY_OF_SIGN[writtenUnit] ?? hundredthsNamed(writtenUnit) ?? writtenUnit);
  if (unit && /^[a-z]{3}$/i.test(unit) && !isCurrency(unit) && !isHundredths(unit)) return null;
  return { digits, exponent: Number(exponent.slice(1)), isNegative: sign === '-' || sign === '()', isPercent, unit };
}

/** Thousands may be parted by the other mark, a space or an apostrophe, or in the Indian way, as in 12,34,567. */
const digitsPattern = (mark: string, other: string): RegExp =>
  new RegExp(
    String.raw`^(\d*|[1-9]\d{0,2}([${other}' ]\d{3})+|[1-9]\d?([${other}]\d\d)+[${other}]\d{3})([${mark}]\d*)?$`,
  );
const DIGITS = { POINT: digitsPattern('.', ','), COMMA: digitsPattern(',', '.') };

/** Returns a number's digits as JavaScript writes them, or null if they cannot be read with this decimal mark. */
export function standardDigits({ digits }: WrittenNumber, mark: DecimalMark): string | null {
  if (!DIGITS[mark].test(digits)) return null;
  return digits.replace(mark === 'POINT' ? /[,' ]/g : /[.' ]/g, '').replace(',', '.');
}

/** Returns the decimal marks with which a text is a number. Both fit 1.200, and neither fits a word. */
export function marksFor(cell: Cell | undefined): DecimalMark[] {
  const digits = typeof cell === 'string' ? writtenNumber(cell)?.digits : undefined;
  return (['POINT', 'COMMA'] as const).filter((mark) => digits !== undefined && DIGITS[mark].test(digits));
}

/** Most cells hold nothing but digits and a decimal mark, and need not be taken apart. */
export const PLAIN_NUMBER = { POINT: /^-?\d{1,15}(\.\d+)?$/, COMMA: /^-?\d{1,15}(,\d+)?$/ };

export function looksNumeric(cell: Cell | undefined): boolean {
  return typeof cell === 'number' || PLAIN_NUMBER.POINT.test(cell ?? '') || marksFor(cell).length > 0;
}

export function isNumberWith(mark: DecimalMark, cell: Cell | undefined): boolean {
  return typeof cell === 'number' || PLAIN_NUMBER[mark].test(cell ?? '') || marksFor(cell).includes(mark);
}

/**
 * Returns a cell's number by the first decimal mark that fits, or NaN. It serves to recognise a column, not to read it.
 */
export function roughNumber(cell: Cell | undefined): number {
  if (typeof cell === 'number' || PLAIN_NUMBER.POINT.test(cell ?? '')) return Number(cell);
  const number = writtenNumber(cell ?? '');
  const digits = number && (standardDigits(number, 'POINT') ?? standardDigits(number, 'COMMA'));
  return number && digits ? Number(`${number.isNegative ? '-' : ''}${digits}e${number.exponent}`) : NaN;
}
