// These functions look for signs that a file of holdings means something other than what was read.
import { warnOfFindings, type Warning } from '../../engine/warnings';
import { warnOfLines, warnOfPlaces } from '../problems';
import { plain, textAt, type Row } from '../tables/table';
import { isMissing, looksNumeric } from '../values/number-spellings';
import type { HoldingsColumns } from './columns';
import { keyOf } from './rows';

const OPTION_TYPE = /^(put|call|opt|fop)$|(^|\s)options?$/i;
const OPTION_OR_FUTURE_TYPE = new RegExp(`${OPTION_TYPE.source}|^fut(ures?)?$`, 'i');
const NOT_ZERO = /[1-9]/;
const NEITHER_ZERO_NOR_ONE = /^(?!1([.,]0+)?$).*[1-9]/;

/** Returns what a cell under this heading matches in a derivative's row, if the heading can show one at all. */
function derivativePattern(heading: string, hasQuantities: boolean): RegExp | undefined {
  const name = plain(heading);
  if (/^(strike(price|px)?|exerciseprice|expiry(date)?|expiration(date)?|expdate|basispreis)$/.test(name))
    return NOT_ZERO;
  if (/^(multiplier|mult|contractsize)$/.test(name)) return NEITHER_ZERO_NOR_ONE;
  if (/^(putcall|callput|pc|cp|right|optiontype)$/.test(name)) return /^(p|c|put|call)$/i;
  if (!/type$|^(assetclass|assetcategory)$/.test(name)) return undefined;
  // An amount of a future is its exposure, but a count of contracts lacks their multiplier.
  return hasQuantities ? OPTION_OR_FUTURE_TYPE : OPTION_TYPE;
}

/**
 * A broker lists an option under its underlying's ticker, which would pass for the stock. The function that this
 * returns quotes the cell that shows a row to be a derivative, as in "Strike 140".
 */
export function derivativeFinder({ headings, quantity }: HoldingsColumns): (row: Row) => string | undefined {
  const patterns = headings.map((heading) => derivativePattern(heading, quantity >= 0));
  return (row) => {
    const column = patterns.findIndex((pattern, i) => pattern?.test(textAt(row, i)));
    return column < 0 ? undefined : `${headings[column]} ${textAt(row, column)}`;
  };
}

function saysShort(rows: readonly Row[], column: number): boolean {
  const texts = rows.map((row) => textAt(row, column));
  // The letters stand for buy, long, and sell or short.
  const isLettered = texts.includes('S') && texts.every((text) => /^[BLS]?$/.test(text));
  return isLettered || texts.some((text) => /^(short|sell|sold|sell short|short sale|verkauf)$/i.test(text));
}

/** This matches a style of exercise, a frequency or a day count. */
const WORDED_TERM = /^(american|(semi-? ?)?annual(ly)?|quarterly|monthly|(30e?|act(ual)?)\/(36[05]|act).*)$/i;

export const NAMES_A_SCALE = /\b(thousands|millions)\b|['’(]000s?\b/i;

/** Warns of the titles and columns that were not read, though they may change what a position means. */
export function doubtWarnings(
  titles: readonly Row[],
  headings: readonly string[],
  rows: readonly Row[],
  unreadColumns: readonly number[],
  rowsWithTerms: readonly Row[],
): Warning[] {
  const scaled = titles.filter(({ cells }) => NAMES_A_SCALE.test(cells.join(' ')));
  const unreadHeadings = (test: (column: number) => boolean): string[] =>
    unreadColumns.filter(test).map((column) => headings[column]);
  const mayBeTerm = (column: number): boolean =>
    rowsWithTerms.some(({ cells }) => looksNumeric(cells[column]) || WORDED_TERM.test(String(cells[column])));
  return [
    ...warnOfLines('ASSUMED_FORMAT', 'Sizes were read as they stand, though a title names a scale, on lines', scaled),
    ...warnOfPlaces(
      'ASSUMED_FORMAT',
      'These columns say short or sell, but only one headed Side changes a sign',
      unreadHeadings((column) => saysShort(rows, column)),
    ),
    ...warnOfPlaces('SKIPPED', 'These columns are not terms, and do not change any', unreadHeadings(mayBeTerm)),
  ];
}

/** In a file with semicolons, 500.000 is usually half a million, even beside a price that was pasted in as 4.25. */
export function thousandsWarnings(rows: readonly Row[], columns: HoldingsColumns): Warning[] {
  const { quantity, amount } = columns;
  const sizesWithPoint = rows
    .map((row) => ({
      subject: keyOf(row, columns),
      text: textAt(row, isMissing(row.cells[quantity]) ? amount : quantity),
    }))
    .filter(({ text }) => text.includes('.'));
  if (!sizesWithPoint.every(({ text }) => /^\D*[1-9]\d{0,2}\.\d{3}\D*$/.test(text))) return [];
  return warnOfFindings(
    'ASSUMED_FORMAT',
    'These sizes were read with decimals, like other numbers in the file, and not with thousands',
    sizesWithPoint,
  );
}
