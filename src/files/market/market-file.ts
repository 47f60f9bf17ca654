import { BadRows, FILE } from '../../engine/bad-rows';
import { isGiven } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { isCurrency, isHundredths } from '../../engine/market/currencies';
import type { CurveQuote } from '../../engine/market/objects/curve-definition';
import { type Warning, warnAbout } from '../../engine/warnings';
import { badFile } from '../problems';
import type { Layout } from './layouts/layout';
import { type ReadColumn, describeColumns } from '../tables/column-roles';
import { readTable } from '../tables/read-table';
import { type Progress, type Row, skippedLineWarnings } from '../tables/table';
import type { Upload } from '../tables/upload';
import { zoneWarnings } from '../values/dates';
import { decimalMarkOf } from '../values/numbers';
import { currencyInTitles } from '../values/units';
import type { SheetChoice } from '../workbooks/sheet-choice';
import { hasDatedValues, findDatedRows } from './dated-rows';
import { hasDatesAcross, withDatesDown } from './dates-across';
import { findLayout } from './layouts/find-layout';
import { type MarketFileOptions, checkMarketOptions } from './options';
import { type FileSeries, daysReader, type CellFormats, readSeries } from './read-series';
import { namesOf, factsOfSeries } from './series-facts';

export interface MarketFile {
  readonly series: readonly FileSeries[];
  readonly curveQuote?: CurveQuote;
  readonly columns: readonly ReadColumn[];
  readonly warnings: readonly Warning[];
}

/** A column headed USD would become a price, and take the place of that currency in every portfolio. */
function checkNotBareCurrencies({ columns }: Layout, { kind, code }: MarketFileOptions): void {
  const codes = columns.map((series) => (series.kind ? '' : (series.code ?? '').toUpperCase()));
  const major = codes.find((heading) => /^(USD|EUR|GBP|JPY|CHF)$/.test(heading));
  if (major && codes.every(isCurrency) && !isGiven(kind) && !isGiven(code))
    throw badFile(`${major} names only one currency. Head an exchange rate like EURUSD, for dollars to one euro.`);
}

function checkCodes(all: readonly FileSeries[]): void {
  const codes = new Set<string>();
  for (const { code } of all) {
    if (codes.has(code))
      throw badInput(
        `${code} is repeated in the file's series. Give the line that names them as headerLine. If each has several columns, also pick its values with columns.`,
        'headerLine',
      );
    codes.add(code);
  }
}

const SHEET_OF_HISTORY: SheetChoice = {
  fits: (rows) => hasDatedValues(rows) || hasDatesAcross(rows),
  ifSeveralFit: 'longest',
};

const SCALE_OR_OTHER_UNIT = /\b(pence|cents?|hundreds|thousands|millions|local|per|index(ed)?|rebased)\b/i;

/**
 * Returns the currency of a title such as "Closing prices in EUR". Anything more, such as a remark in brackets or a second
 * title, may change the unit, and then the user has to give it.
 */
function currencyOfValues(titles: readonly Row[], isCurve: boolean): string | undefined {
  const title = titles
    .flatMap(({ cells }) => cells)
    .filter(Boolean)
    .join('; ');
  const [, values] =
    /^[\p{L} -]*\b(prices|closes|yields)\b[\p{L} -]* in (?:[A-Z]{3}|US dollars|euros)\.?$/iu.exec(title) ?? [];
  const fits =
    values !== undefined && (values.toLowerCase() === 'yields') === isCurve && !SCALE_OR_OTHER_UNIT.test(title);
  const currency = fits ? currencyInTitles(titles) : undefined;
  return isHundredths(currency) ? undefined : currency;
}

/** Splitting a file into cells takes about this share of the time to read it. */
const SPLITTING_SHARE = 0.3;

/** Reads a file of market history, in any layout. It needs nothing that is stored. */
export function readMarketFile(upload: Upload, options: MarketFileOptions, onProgress?: Progress): MarketFile {
  checkMarketOptions(options);
  const { curve } = options;
  const table = withDatesDown(
    readTable(upload, options, SHEET_OF_HISTORY, (share) => onProgress?.(SPLITTING_SHARE * share)),
  );
  const dated = findDatedRows(table, options.columns?.date);
  const layout = findLayout(dated, options);
  if (layout.columns.length > 1 && isGiven(options.code))
    throw badInput(
      `code does not apply to a file of ${layout.columns.length} series. Leave it out, or pick one as the values of columns.`,
      'code',
    );
  checkNotBareCurrencies(layout, options);
  const daysOf = daysReader(dated, options.dateOrder);
  const valueColumns = [
    ...new Set(layout.columns.flatMap(({ column, divisorColumn }) => [column, divisorColumn ?? column])),
  ];
  const decimals = decimalMarkOf(table, dated.rows, valueColumns, options.decimalMark);
  const formats: CellFormats = { table: dated, layout, mark: decimals.mark, daysOf };
  const currencyInTitle = currencyInTitles(dated.above);
  const valuesCurrency = currencyOfValues(dated.titles, isGiven(curve));
  // Japan's Ministry of Finance writes (Unit : %) above its yields.
  const hasPercentInTitle = dated.above.some(({ cells }) => /\b(unit ?:|in) ?(%|per ?cent\b)/i.test(cells.join(' ')));
  const badRows = new BadRows(FILE);
  const all = layout.columns.map((source, i): FileSeries => {
    onProgress?.(SPLITTING_SHARE + ((1 - SPLITTING_SHARE) * i) / layout.columns.length);
    const names = namesOf(source, upload.name, options);
    const isRate = isGiven(curve) || (options.kind ?? source.likelyKind) === 'INTEREST_RATE';
    const percent = source.percent ?? (isRate && hasPercentInTitle ? true : undefined);
    return {
      ...readSeries(source, names, factsOfSeries({ ...source, percent }, names, options), formats, badRows),
      tenor: isGiven(curve) ? names.code.slice(curve.length + 1) : undefined,
      titleCurrency: source.currency ? undefined : currencyInTitle,
      valuesCurrency,
    };
  });
  badRows.throwIfAny();
  checkCodes(all);
  const series = all.filter(({ days }) => days.length > 0);
  if (series.length === 0) throw badFile('The file has dates, but no values.');
  const emptyCodes = all.filter(({ days }) => days.length === 0).map(({ code }) => code);
  return {
    series,
    curveQuote: layout.curveQuote,
    columns: describeColumns(dated.headings, {
      DATE: [dated.dateColumn],
      VALUE: valueColumns,
      CODE: layout.codeColumns ?? [],
      CURRENCY: layout.unitColumns ?? [],
    }),
    warnings: [
      ...table.warnings,
      ...skippedLineWarnings(table),
      ...dated.warnings,
      ...zoneWarnings(dated.rows, dated.dateColumn),
      ...(layout.warnings ?? []),
      ...decimals.warnings,
      ...warnAbout('SKIPPED', 'These have no values, and were skipped', emptyCodes),
    ],
  };
}
