import type { FactorKind } from '../../../engine/market/factor';
import type { CurveQuote } from '../../../engine/market/objects/curve-definition';
import type { Warning } from '../../../engine/warnings';
import { plain, textAt, words, type Row } from '../../tables/table';
import { splitUnit, unitNamed, type Unit } from '../../values/units';
import type { DatedRows } from '../dated-rows';
import { MarketFileOptions } from '../options';

/** A file can say this much about a series, beyond its values. */
export interface SeriesFacts extends Unit {
  readonly kind?: FactorKind;
  /** Its heading suggests this kind, but a stored factor's kind overrules it. */
  readonly likelyKind?: FactorKind;
  /** Its publisher mostly quotes it in this currency, but the options or a stored factor overrule that. */
  readonly likelyCurrency?: string;
  /** Nothing but its id says that it is in percent. */
  readonly isPercentImplied?: boolean;
  readonly baseCurrency?: string;
  /** Its past values change with each split or dividend. */
  readonly isAdjusted?: boolean;
}

/** This says where in the table one series lies. */
export interface SeriesColumn extends SeriesFacts {
  readonly column: number;
  /** A series of a long table has only these rows. Any other series has them all. */
  readonly rows?: readonly Row[];
  /** There is no code where the file holds one series and does not name it. */
  readonly code?: string;
  /**
   * A reader that knew nothing of the layout would call the series this, and it may be stored so. Null stands for the
   * name of the file.
   */
  readonly plainCode?: string | null;
  readonly tenor?: string;
  /** Its values are divided by the factors in this column, which adjust them for splits. */
  readonly divisorColumn?: number;
}

export interface Layout {
  readonly columns: readonly SeriesColumn[];
  readonly codeColumns?: readonly number[];
  /** These columns state a currency or another unit. */
  readonly unitColumns?: readonly number[];
  /** A minus sign only marks a price as a quote and not a trade. */
  readonly ignoresSigns?: boolean;
  readonly curveQuote?: CurveQuote;
  /** The publisher writes these numbers for a missing value. */
  readonly placeholders?: readonly number[];
  readonly warnings?: readonly Warning[];
}

export interface HeadedColumn {
  readonly column: number;
  /** The unit has been taken out of the heading. */
  readonly heading: string;
  readonly unit: Unit;
}

/** Returns the layout of some columns of a table, or undefined if they are not in the one that it recognises. */
export type LayoutReader = (
  table: DatedRows,
  columns: readonly HeadedColumn[],
  options: MarketFileOptions,
) => Layout | undefined;

/** Returns the columns that have a heading, except that of the dates. */
export function headed({ headings, dateColumn, units }: DatedRows): HeadedColumn[] {
  return headings.flatMap((whole, column) => {
    const { name, unit } = splitUnit(whole);
    const below = units && unitNamed(textAt(units, column));
    return column === dateColumn || whole === '' ? [] : [{ column, heading: name, unit: { ...below, ...unit } }];
  });
}

/** Returns a heading as the lists of names have it. Alpha Vantage numbers its fields, as in "4. close". */
export const fieldName = (heading: string): string => plain(heading.replace(/^\d[a-z]?\. /, ''));

/** Returns the first column that has one of the plain names, which are tried in order. */
export function findHeaded(columns: readonly HeadedColumn[], names: readonly string[]): HeadedColumn | undefined {
  const known = columns.map(({ heading }) => fieldName(heading));
  return names.flatMap((name) => columns[known.indexOf(name)] ?? []).at(0);
}

export const isRepeated = (column: HeadedColumn, columns: readonly HeadedColumn[]): boolean =>
  columns.filter(({ heading }) => fieldName(heading) === fieldName(column.heading)).length > 1;

export const ADJUSTED_CLOSE = [
  ...words('close closeprice closingprice price last').flatMap((word) => [
    `adj${word}`,
    `adjusted${word}`,
    `${word}adj`,
    `${word}adjusted`,
  ]),
  'adjusted',
];
export const CLOSE = [
  ...ADJUSTED_CLOSE,
  ...words('close closelast closeprice closingprice schlusskurs schluss last lastprice pxlast settle nav price'),
  ...words('kurs zuletzt zamkniecie dernier ultimo'),
  ...words(
    'tradeclose officialclose dayclose pxclose pxsettle settlement settlementprice settleprice lasttrade trdprc1',
  ),
  ...words('cloture fermeture cierre chiusura slot slotkoers fechamento stangningskurs letzter'),
];
/** These headings say what a value is, but not which series it belongs to. */
export const VALUE = [...CLOSE, ...words('value obsvalue level rate yield return wert yldytmmid')];

const LIKELY_KINDS = new Map<string, FactorKind>([
  ['yield', 'INTEREST_RATE'],
  ['yldytmmid', 'INTEREST_RATE'],
  ['return', 'RETURN'],
]);

/** Returns what the heading and the unit of a column of values say. */
export function factsOf({ heading, unit }: HeadedColumn): SeriesFacts {
  const name = fieldName(heading);
  return { ...unit, isAdjusted: ADJUSTED_CLOSE.includes(name), likelyKind: LIKELY_KINDS.get(name) };
}

/** Returns the tenor that a heading names, such as 10Y for "10 Yr" and 3M for "3 months". */
export function tenorOf(heading: string): string | undefined {
  const [, count, unit] =
    /^(\d+(?:\.\d+)?) ?(d|days?|w|wks?|weeks?|m|mos?|months?|y|yrs?|years?)$/i.exec(heading) ?? [];
  return unit && `${Number(count)}${unit[0].toUpperCase()}`;
}
