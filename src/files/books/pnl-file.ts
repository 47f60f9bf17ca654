import { BadRows, FILE } from '../../engine/bad-rows';
import { Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import type { Series } from '../../engine/market/factor';
import { seriesOf } from '../../engine/market/series/series';
import { listed, type Warning } from '../../engine/warnings';
import { NAMES_A_SCALE } from '../holdings/doubts';
import { findDatedRows, hasDatedValues, type DatedRows } from '../market/dated-rows';
import { MarketFileOptions } from '../market/options';
import { badFile, warnOfLines } from '../problems';
import { ReadColumn, givenColumn, describeColumns } from '../tables/column-roles';
import { ReadingOptions, readTable } from '../tables/read-table';
import { columnNamed, skippedLineWarnings, textAt, words } from '../tables/table';
import type { Upload } from '../tables/upload';
import { dateReader } from '../values/dates';
import { isMissing, looksNumeric } from '../values/number-spellings';
import { decimalMarkOf, NumberReader } from '../values/numbers';
import { currencyInTitles, isCurrencyHeading, splitUnit, unitNamed } from '../values/units';

export interface PnlFile {
  readonly pnl: Series;
  /** These are the currencies, or signs such as $, in which the file says that the figures are. */
  readonly units: readonly string[];
  readonly columns: readonly ReadColumn[];
  readonly warnings: readonly Warning[];
}

/** The headings are in order of preference, and are written as `plain` returns them. */
const PNL = words('actualpnl actualpl actual dailypnl dailypl pnl pl profitandloss profitloss guv');
/** A lone column under such a heading holds something other than each day's actual P&L. */
const OTHER_FIGURE = /cumul|\b(ytd|mtd|nav|var|loss(es)?)\b|hypo|balance|close|price|return/i;

function pnlColumnOf({ headings, rows, dateColumn }: DatedRows, given: Maybe<readonly string[]>): number {
  if (given?.length === 1) return givenColumn(headings, given[0], 'values');
  if (given) throw badInput('columns must have exactly one heading as its values.', 'columns');
  const named = columnNamed(
    headings.map((heading) => splitUnit(heading).name),
    PNL,
  );
  if (named >= 0) return named;
  const numeric = [...(headings.length > 0 ? headings : rows[0].cells).keys()].filter(
    (column) => column !== dateColumn && rows.some(({ cells }) => looksNumeric(cells[column])),
  );
  if (numeric.length === 1 && !OTHER_FIGURE.test(headings[numeric[0]] ?? '')) return numeric[0];
  const names = listed(numeric.map((column) => headings[column] || `column ${column + 1}`));
  throw badInput(
    `It is not clear that any of these is each day's actual P&L: ${names}. Head that column P&L, with gains positive, or give it as the values of columns.`,
    'columns',
  );
}

/** Reads a file that has a date and one day's P&L in each row. */
export function readPnlFile(upload: Upload, options: ReadingOptions & Pick<MarketFileOptions, 'columns'>): PnlFile {
  const table = readTable(upload, options, { fits: hasDatedValues, ifSeveralFit: 'refuse' });
  const dated = findDatedRows(table, options.columns?.date);
  const { headings, dateColumn, above } = dated;
  const column = pnlColumnOf(dated, options.columns?.values);
  const heading = headings[column] || 'P&L';
  const scaled = above.find(({ cells }) => NAMES_A_SCALE.test(cells.join(' ')));
  if (scaled) throw badFile(`Line ${scaled.line} names a scale. Give the P&L in whole units of its currency.`);
  const rows = dated.rows.filter(({ cells }) => !isMissing(cells[column]));
  const { mark, warnings } = decimalMarkOf(table, rows, [column], options.decimalMark);
  const dayOf = dateReader(rows, [dateColumn], options.dateOrder, 'terms');
  const numbers = new NumberReader(mark, heading);
  const figures = new BadRows(FILE).map(
    rows,
    ({ cells, line }) => ({ day: dayOf(cells[dateColumn], line), value: numbers.read(cells[column], line) ?? 0 }),
    ({ line }) => line,
  );
  const unit = { ...unitNamed(dated.units ? textAt(dated.units, column) : ''), ...splitUnit(heading).unit };
  if (numbers.hasPercentSigns || unit.percent) throw badFile(`${heading} is a percentage. Give the P&L as an amount.`);
  const badRows = new BadRows(FILE);
  const pnl = seriesOf(
    heading,
    figures.map(({ day }) => day),
    figures.map(({ value }) => value),
    { lines: rows.map(({ line }) => line), badRows },
  );
  badRows.throwIfAny();
  const currencyColumn = headings.findIndex(isCurrencyHeading);
  const stated = [unit.currency ?? currencyInTitles(above) ?? '', ...rows.map((row) => textAt(row, currencyColumn))];
  const currencies = stated.filter((text) => !isMissing(text)).map((text) => unitNamed(text)?.currency ?? text);
  const blank = dated.rows.filter(({ cells }) => isMissing(cells[column]));
  return {
    pnl,
    units: [...new Set([...numbers.units, ...currencies])],
    columns: describeColumns(headings, { DATE: [dateColumn], VALUE: [column], CURRENCY: [currencyColumn] }),
    warnings: [
      ...table.warnings,
      ...skippedLineWarnings(table),
      ...dated.warnings,
      ...warnings,
      ...warnOfLines('SKIPPED', 'Days without a figure were skipped, on lines', blank),
    ],
  };
}
