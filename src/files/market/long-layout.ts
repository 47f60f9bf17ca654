import { isGiven } from '../../engine/checks';
import { PENCE } from '../../engine/market/currencies';
import { getOrAdd } from '../../engine/memo';
import { badFile, warnOfPlaces } from '../problems';
import { plain, textAt, words, type Row } from '../tables/table';
import { lookalikeWarnings } from '../values/codes';
import { isMissing, looksNumeric } from '../values/number-spellings';
import { CURRENCY_HEADINGS, unitNamed, type Unit } from '../values/units';
import type { DatedRows } from './dated-rows';
import { fredFacts } from './fred';
import {
  factsOf,
  findHeaded,
  headed,
  tenorOf,
  VALUE,
  type HeadedColumn,
  type Layout,
  type SeriesColumn,
} from './layout';
import { isField } from './quotes';
import { isRemarkHeading } from './remarks';

const CODE = words(
  'code symbol ticker riskfactor factor series seriesid instrument security asset isin ric id tenor pair name',
);
const PRICE_CURRENCY = [
  ...CURRENCY_HEADINGS,
  ...words('price quote trading listing local').flatMap((word) => [`${word}currency`, `${word}ccy`]),
];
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
function unitOf(code: string, rows: readonly Row[], { column, heading }: HeadedColumn): Unit | undefined {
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
  const stated = unitColumns.reduce<Unit>((unit, column) => ({ ...unit, ...unitOf(code, rows, column) }), {});
  const facts = { ...fredFacts(code), ...stated, ...factsOf(valueColumn) };
  // London's prices are often headed as pence beside a currency of GBP.
  const isPenceBesidePounds = stated.currency === 'GBP' && facts.currency === PENCE;
  if (stated.currency && facts.currency !== stated.currency && !isPenceBesidePounds)
    throw badFile(`Line ${rows[0].line} is in ${stated.currency}, but ${valueColumn.heading} is in ${facts.currency}.`);
  return { ...facts, column: valueColumn.column, rows, code: code || undefined, tenor: tenorOf(code) };
}

/** A long table has a row for each series and day. Returns undefined for a table of any other layout. */
export function longLayout(table: DatedRows): Layout | undefined {
  const { rows } = table;
  const all = headed(table);
  const unitColumns = [findHeaded(all, PRICE_CURRENCY), findHeaded(all, ['unit', 'units', 'einheit'])]
    .filter(isGiven)
    .filter(({ column }) => !rows.slice(0, SAMPLE_ROWS).some(({ cells }) => looksNumeric(cells[column])));
  const others = all.filter((column) => !unitColumns.includes(column));
  const headedAsCode = findHeaded(others, CODE);
  const codeColumn = headedAsCode ?? unnamedCodes(table, others);
  const remaining = others.filter((column) => column !== codeColumn);
  const headedAsValue = findHeaded(remaining, VALUE);
  const valueColumn = remaining.length === 1 ? remaining[0] : headedAsValue;
  if (!valueColumn || (!codeColumn && unitColumns.length === 0)) return undefined;
  // A wide table may have a ticker such as ID, whose column holds prices and not codes.
  if (codeColumn && !headedAsValue && !isText(rows, codeColumn)) return undefined;

  // Without a column of codes the table holds one series, which the heading of its values may name.
  const soleCode = headedAsValue ? '' : valueColumn.heading;
  const rowsByCode = new Map<string, Row[]>();
  for (const row of rows)
    getOrAdd(rowsByCode, codeColumn ? textAt(row, codeColumn.column) : soleCode, (): Row[] => []).push(row);
  const columns = [...rowsByCode].map(([code, seriesRows]) => {
    if (code === '' && codeColumn) throw badFile(`Line ${seriesRows[0].line} has no ${codeColumn.heading}.`);
    return seriesColumn(code, seriesRows, valueColumn, unitColumns);
  });
  const guessed = codeColumn && !headedAsCode && !repeatsDates(table) ? [codeColumn.heading] : [];
  const warnings = [
    ...warnOfPlaces(
      'ASSUMED_FORMAT',
      'This column was read as the codes of the series. Remove it if it is not',
      guessed,
    ),
    ...lookalikeWarnings([...rowsByCode.keys()], 'series'),
  ];
  return { columns, warnings };
}
