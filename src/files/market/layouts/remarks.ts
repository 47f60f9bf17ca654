import { warnOfPlaces } from '../../problems';
import { textAt, type Row } from '../../tables/table';
import { isMissing, looksNumeric } from '../../values/number-spellings';
import { unitNamed } from '../../values/units';
import { isDateHeading } from '../date-column';
import type { DatedRows } from '../dated-rows';
import { headed, type HeadedColumn, type Layout } from './layout';

export const isRemarkHeading = (heading: string): boolean =>
  /^(notes?|comments?|remarks?|source|status|exchange)$/i.test(heading);

/** A remark is a note, a weekday or the date once more. A unit is no remark, as it changes what the values mean. */
function isRemark({ column, heading }: HeadedColumn, rows: readonly Row[]): boolean {
  const mayHoldDigits = isDateHeading(heading) || isRemarkHeading(heading);
  const isWords = (text: string): boolean =>
    (mayHoldDigits ? !looksNumeric(text) : !/[\d#]/.test(text)) && !unitNamed(text);
  return rows.every((row) => isWords(textAt(row, column))) && rows.some(({ cells }) => !isMissing(cells[column]));
}

/** Lays out the columns that are not remarks. A column that a user added would otherwise hide a publisher's layout. */
export function withoutRemarks(table: DatedRows, layOut: (columns: readonly HeadedColumn[]) => Layout): Layout {
  const all = headed(table);
  const remarks = new Set(all.filter((column) => isRemark(column, table.rows)));
  const layout = layOut(all.filter((column) => !remarks.has(column)));
  const names = [...remarks].map(({ heading }) => heading);
  return {
    ...layout,
    warnings: [...(layout.warnings ?? []), ...warnOfPlaces('SKIPPED', 'Columns of text were skipped', names)],
  };
}
