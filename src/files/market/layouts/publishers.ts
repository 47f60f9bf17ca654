// Each publisher is recognised by the structure of its files, never by their names.
import { warnOfFindings } from '../../../engine/warnings';
import { badFile } from '../../problems';
import { plain, textAt, type Row } from '../../tables/table';
import type { DatedRows } from '../dated-rows';
import { MarketFileOptions } from '../options';
import { tenorOf, type HeadedColumn, type Layout, type SeriesColumn } from './layout';
import { descriptionAbove, UNIT_LABELS } from './descriptions';

/** The Treasury gives two decimals of a percent, so 0.0418 is from a copy that was converted. */
function isInDecimals({ rows }: DatedRows, columns: readonly { column: number }[]): boolean {
  const anyCellMatches = (pattern: RegExp): boolean =>
    rows.some((row) => columns.some(({ column }) => pattern.test(textAt(row, column))));
  const looksLikePercent = /^-?[1-9]|%/;
  const hasThirdDecimal = /[.,]\d\d0*[1-9]/;
  return !anyCellMatches(looksLikePercent) && anyCellMatches(hasThirdDecimal);
}

export function usTreasury(
  table: DatedRows,
  columns: readonly HeadedColumn[],
  { currency }: MarketFileOptions,
): Layout | undefined {
  const tenors = columns.map(({ heading }) => tenorOf(heading));
  const hasTreasuryHeadings = tenors.every(Boolean) && columns.some(({ heading }) => / (mo|yr)$/i.test(heading));
  if (!hasTreasuryHeadings || (currency ?? 'USD') !== 'USD') return undefined;
  // Its real yields start at five years, and must not replace the nominal ones.
  const prefix = tenors.join().startsWith('5Y,7Y,10Y') ? 'TIPS' : 'UST';
  const facts = { kind: 'INTEREST_RATE', currency: 'USD', percent: !isInDecimals(table, columns) } as const;
  return {
    columns: columns.map(({ column, unit }, i) => ({
      column,
      code: `${prefix}.${tenors[i]}`,
      tenor: tenors[i],
      ...facts,
      ...unit,
    })),
    curveQuote: 'PAR_SEMIANNUAL',
  };
}

/** The ECB lists about thirty currencies. A table of a few may be anybody's. */
const FEWEST_ECB_CURRENCIES = 10;

/** The ECB has a column for each currency but the euro, in units for one euro. */
export function ecb(_: DatedRows, headed: readonly HeadedColumn[]): Layout | undefined {
  const columns = headed.map(({ column, heading }) => ({ column, currency: heading.toUpperCase() }));
  const has = (code: string): boolean => columns.some(({ currency }) => currency === code);
  if (!has('USD') || !has('JPY') || has('EUR') || !columns.every(({ currency }) => /^[A-Z]{3}$/.test(currency)))
    return undefined;
  return {
    columns: columns.map(({ column, currency }) => ({
      column,
      code: `EUR${currency}`,
      kind: 'FX_RATE',
      baseCurrency: 'EUR',
      currency,
    })),
    warnings: warnOfFindings(
      'ASSUMED_FORMAT',
      'These were read as units for one euro, as the ECB quotes them. If they are not, head them like GBPUSD',
      columns.length < FEWEST_ECB_CURRENCIES
        ? columns.map(({ currency }) => ({ subject: `EUR${currency}`, text: currency }))
        : [],
    ),
  };
}

/**
 * The files of Kenneth French's data library leave the dates unheaded, and are in percent. A tidied copy may be in
 * either unit.
 */
export function kennethFrench(table: DatedRows, columns: readonly HeadedColumn[]): Layout | undefined {
  const has = (name: string): boolean => columns.some(({ heading }) => plain(heading) === name);
  // SMB does not count, because it is also a fund's ticker.
  const hasFactors = has('mktrf') || has('hml');
  const hasPreamble = table.above.some(({ cells }) => /\bCRSP\b|this file was created/i.test(cells.join(' ')));
  const isUnheaded = table.headings[table.dateColumn] === '';
  const hasBareDates = /^\d{6,8}$/.test(textAt(table.rows[0], table.dateColumn));
  const isOriginal = (hasPreamble && hasFactors) || (isUnheaded && hasBareDates && (hasPreamble || hasFactors));
  if (!isOriginal && !hasFactors) return undefined;
  return {
    columns: columns.map(({ column, heading, unit }) => ({
      column,
      code: heading,
      kind: 'RETURN',
      percent: isOriginal || unit.percent,
    })),
    placeholders: [-99.99, -999],
  };
}

/** The Bundesbank states the direction of an exchange rate as "1 EUR = ... CHF", or as "EUR 1 = CHF ...". */
function statedPair(above: readonly Row[], column: number): { baseCurrency: string; currency: string } | undefined {
  const descriptions = above.map((row) =>
    textAt(row, column)
      .toUpperCase()
      .replace('…', '...')
      .replace(/\b([A-Z]{3}) 1 = ([A-Z]{3}) \.\.\./, '1 $1 = ... $2'),
  );
  const match = /\b1 ([A-Z]{3}) = \.\.\. ([A-Z]{3})/.exec(descriptions.join(' '));
  return match ? { baseCurrency: match[1], currency: match[2] } : undefined;
}

/** The Bundesbank heads each series with its key, and describes it in the rows between the key and the values. */
export function bundesbank(table: DatedRows): Layout | undefined {
  const { above } = table;
  const isKey = (cell: unknown): boolean => /^BB[A-Z\d]{2,4}\.[\w.-]+$/i.test(String(cell));
  const keys = above.find(({ cells }) => cells.some(isKey));
  if (!keys) return undefined;
  const describe = (code: string, column: number): SeriesColumn => {
    const description = descriptionAbove(table, column);
    const multiplier = description(['dimension', 'unitmultiplier']);
    if (!/^(|eins|one)$/i.test(multiplier))
      throw badFile(`${code} is in units of ${multiplier}, which is not supported.`);
    const pair = statedPair(above, column);
    if (pair) return { column, code, kind: 'FX_RATE', ...pair };
    return /%|prozent|per ?cent/i.test(description(UNIT_LABELS))
      ? { column, code, kind: 'INTEREST_RATE', percent: true }
      : { column, code };
  };
  return {
    columns: keys.cells.flatMap((cell, column) =>
      isKey(cell) && !/_FLAGS$/i.test(String(cell)) ? [describe(String(cell), column)] : [],
    ),
  };
}
