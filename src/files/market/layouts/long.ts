import { isGiven } from '../../../engine/checks';
import { wholeCurrency } from '../../../engine/market/currencies';
import { groupBy } from '../../../engine/memo';
import { badFile, strayLine, warnOfPlaces } from '../../problems';
import { plain, textAt, words, type Row } from '../../tables/table';
import { lookalikeWarnings } from '../../values/codes';
import { isMissing, looksNumeric } from '../../values/number-spellings';
import { CURRENCY_HEADINGS, LOCAL_CURRENCY_HEADINGS, unitNamed, type Unit } from '../../values/units';
import type { DatedRows } from '../dated-rows';
import {
  factsOf,
  findHeaded,
  isRepeated,
  LayoutReader,
  tenorOf,
  VALUE,
  type HeadedColumn,
  type Layout,
  type SeriesColumn,
} from './layout';
import { isField } from './quotes';
import { isRemarkHeading } from './remarks';
import { describedFacts, UNIT_LABELS } from './descriptions';

/** A publisher's file of one series may be stored under the file's name, as these headings are easily overlooked. */
const PUBLISHERS_CODE = words('key serieskey seriesname ratetype');
const CODE = [
  ...words(
    'code symbol ticker riskfactor factor series seriesid instrument security asset isin ric id tenor pair name',
  ),
  ...PUBLISHERS_CODE,
];
const PRICE_CURRENCY = [...CURRENCY_HEADINGS, ...LOCAL_CURRENCY_HEADINGS];
const SAMPLE_ROWS = 50;

const isText = (rows: readonly Row[], { column }: HeadedColumn): boolean =>
  rows.slice(0, SAMPLE_ROWS).every(({ cells }) => !looksNumeric(cells[column]) && !isMissing(cells[column]));

const repeatsDates = ({ rows, dateColumn }: DatedRows): boolean =>
  new Set(rows.map(({ cells }) => cells[dateColumn])).size < rows.length;

/** A column of text under some other heading holds codes if they are needed to tell the rows of one date apart. */
function unnamedCodes(table: DatedRows, columns: readonly HeadedColumn[]): HeadedColumn | undefined {
  // A volume such as 1.2M is text too.
  const texts = columns.filter(
    (column) => isText(table.rows, column) && !isRemarkHeading(column.heading) && !isField(column.heading),
  );
  if (texts.length !== 1) return undefined;
  const isWeekday = /^(week)?day|^dow$/.test(plain(texts[0].heading));
  const isName = /^\p{L}/u.test(textAt(table.rows[0], texts[0].column));
  return !isWeekday && (repeatsDates(table) || (isName && findHeaded(columns, VALUE))) ? texts[0] : undefined;
}

/** Returns the unit that a column states for one series, which must be the same in all its rows. */
export function unitOf(code: string, rows: readonly Row[], { column, heading }: HeadedColumn): Unit | undefined {
  const written = [...new Set(rows.map((row) => textAt(row, column)))].filter((text) => !isMissing(text));
  const unit = unitNamed(written[0] ?? '');
  if (written.length > 1 || (written.length === 1 && !unit && PRICE_CURRENCY.includes(plain(heading))))
    throw badFile(
      `${code || 'The series'} must have one ISO currency or unit under ${heading}, but has ${written.slice(0, 3).join(' and ')}.`,
    );
  return unit;
}

function seriesColumn(
  code: string,
  rows: readonly Row[],
  valueColumn: HeadedColumn,
  unitColumns: readonly HeadedColumn[],
): SeriesColumn {
  const described = describedFacts((labels) => textAt(rows[0], findHeaded(unitColumns, labels)?.column ?? -1));
  const stated = unitColumns.reduce<Unit>((unit, column) => ({ ...unit, ...unitOf(code, rows, column) }), {});
  const facts = { ...stated, ...factsOf(valueColumn), ...described };
  // London's prices are often headed as pence beside a currency of GBP.
  const headedCurrency = valueColumn.unit.currency;
  if (stated.currency && headedCurrency && ![headedCurrency, wholeCurrency(headedCurrency)].includes(stated.currency))
    throw badFile(`Line ${rows[0].line} is in ${stated.currency}, but ${valueColumn.heading} is in ${facts.currency}.`);
  return { ...facts, column: valueColumn.column, rows, code: code || undefined, tenor: tenorOf(code) };
}

/** A user may name these columns, in place of those that the headings suggest. */
export interface LongColumns {
  readonly code?: HeadedColumn;
  readonly value?: HeadedColumn;
}

/** A long table has a row for each series and day. Returns undefined for a table of any other layout. */
export function longLayoutWith(table: DatedRows, all: readonly HeadedColumn[], given: LongColumns): Layout | undefined {
  const { rows } = table;
  const free = all.filter(({ column }) => column !== given.code?.column && column !== given.value?.column);
  const unitColumns = [findHeaded(free, PRICE_CURRENCY), findHeaded(free, UNIT_LABELS)]
    .filter(isGiven)
    .filter(({ column }) => !rows.slice(0, SAMPLE_ROWS).some(({ cells }) => looksNumeric(cells[column])));
  const others = free.filter((column) => !unitColumns.includes(column));
  const headedAsCode = given.code ?? findHeaded(others, CODE);
  const codeColumn = headedAsCode ?? unnamedCodes(table, others);
  const remaining = others.filter((column) => column !== codeColumn);
  const headedAsValue = findHeaded(given.value ? [given.value] : remaining, VALUE);
  const valueColumn = given.value ?? (remaining.length === 1 ? remaining[0] : headedAsValue);
  if (!valueColumn || (!codeColumn && unitColumns.length === 0)) return undefined;
  if (!given.value && isRepeated(valueColumn, remaining)) return undefined;
  // A wide table may have a ticker such as ID, whose column holds prices and not codes.
  if (codeColumn && !given.code && !headedAsValue && !isText(rows, codeColumn)) return undefined;

  // Without a column of codes the table holds one series, which the heading of its values may name.
  const soleCode = headedAsValue ? '' : valueColumn.heading;
  const groups = groupBy(rows, (row) => (codeColumn ? textAt(row, codeColumn.column) : soleCode));
  const mayHaveFileName =
    groups.size === 1 && !given.code && PUBLISHERS_CODE.includes(plain(codeColumn?.heading ?? ''));
  const isCurve = groups.size > 1 && [...groups.keys()].every(tenorOf);
  const columns = [...groups].map(([code, seriesRows]) => {
    if (code === '' && codeColumn) throw strayLine(`Line ${seriesRows[0].line} has no ${codeColumn.heading}.`);
    const series = seriesColumn(code, seriesRows, valueColumn, unitColumns);
    return {
      ...series,
      likelyKind: series.likelyKind ?? (isCurve ? 'INTEREST_RATE' : undefined),
      plainCode: mayHaveFileName ? null : undefined,
    };
  });
  const guessed = codeColumn && !headedAsCode && !repeatsDates(table) ? [codeColumn.heading] : [];
  return {
    columns,
    codeColumns: codeColumn && [codeColumn.column],
    unitColumns: unitColumns.map(({ column }) => column),
    warnings: [
      ...warnOfPlaces(
        'ASSUMED_FORMAT',
        'This column was read as the codes of the series. Remove it if it is not',
        guessed,
      ),
      ...lookalikeWarnings([...groups.keys()], 'series'),
    ],
  };
}

export const longLayout: LayoutReader = (table, columns) => longLayoutWith(table, columns, {});
