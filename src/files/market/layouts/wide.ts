import { badInput } from '../../../engine/errors';
import { listOfHeadings } from '../../tables/column-roles';
import { textAt, type Row } from '../../tables/table';
import { isMissing } from '../../values/number-spellings';
import type { DatedRows } from '../dated-rows';
import { factsOf, fieldName, tenorOf, VALUE, type HeadedColumn, type Layout, type SeriesColumn } from './layout';
import { describedFacts, descriptionAbove } from './descriptions';
import { groupBy } from '../../../engine/memo';

/** A data frame's export numbers its rows. */
const isCounter = (column: number, rows: readonly Row[]): boolean =>
  rows.every(({ cells }, i) => Number(cells[column]) === Number(rows[0].cells[column]) + i);

/** The ECB's data portal heads a series with a long title, and then its key in brackets. */
const TITLE_WITH_KEY = /^.+ \(([A-Z]+(?:\.[A-Z\d_]+){3,})\)$/;

/** Returns a series for each of the columns, named by its heading. A lone field, such as Close, names nothing. */
export function seriesByHeading(table: DatedRows, columns: readonly HeadedColumn[]): SeriesColumn[] {
  const isCurve = columns.length > 1 && columns.every(({ heading }) => tenorOf(heading));
  return columns.map((headedColumn): SeriesColumn => {
    const { column, heading, unit } = headedColumn;
    const stated = describedFacts(descriptionAbove(table, column));
    const plainCode = table.headings[column] || undefined;
    if (columns.length === 1 && (heading === '' || VALUE.includes(fieldName(heading))))
      return { column, plainCode, ...factsOf(headedColumn), ...stated };
    const code = TITLE_WITH_KEY.exec(heading)?.[1] ?? heading;
    const likelyKind = isCurve ? 'INTEREST_RATE' : undefined;
    return { column, code, plainCode, tenor: tenorOf(heading), likelyKind, ...unit, ...stated };
  });
}

/** A long table whose headings are not understood would be read as a wide one, with two values on every date. */
function checkIsNotLong({ headings, rows, dateColumn }: DatedRows): void {
  const byDate = groupBy(rows, (row) => textAt(row, dateColumn));
  const [date, [first, second]] = [...byDate][0];
  if (headings.length < 3 || 2 * byDate.size > rows.length || !second || first.cells.join() === second.cells.join())
    return;
  throw badInput(
    `Lines ${first.line} and ${second.line} both have ${date}, as in a long table. Give columns, with its code and its values among ${listOfHeadings(headings)}.`,
    'columns',
  );
}

/** A wide table has a column for each series. `columns` leaves out the dates and any remarks. */
export function wideLayout(table: DatedRows, columns: readonly HeadedColumn[]): Layout {
  const { headings, rows, dateColumn } = table;
  const unheaded = [...(headings.length > 0 ? headings : rows[0].cells).keys()].filter(
    (column) => column !== dateColumn && !headings[column] && rows.some(({ cells }) => !isMissing(cells[column])),
  );
  if (headings.length === 0 && unheaded.length === 1) return { columns: [{ column: unheaded[0] }] };
  const stray = unheaded.find((column) => column > dateColumn || !isCounter(column, rows));
  if (stray !== undefined)
    throw badInput(
      `Column ${stray + 1} has values but no heading. Head it with the code of its series, or give headerLine, or give columns with values such as #${stray + 1}.`,
      'columns',
    );
  checkIsNotLong(table);
  return { columns: seriesByHeading(table, columns) };
}
