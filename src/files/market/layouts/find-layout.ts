import { isGiven } from '../../../engine/checks';
import { badInput, unlessRefused } from '../../../engine/errors';
import { givenColumn, checkOneRoleEach } from '../../tables/column-roles';
import { DatedRows } from '../dated-rows';
import { MarketFileOptions } from '../options';
import { LayoutReader, Layout, HeadedColumn, headed } from './layout';
import { longLayout, longLayoutWith } from './long';
import { bundesbank, usTreasury, ecb, kennethFrench } from './publishers';
import { quotes, quotesWithTickers, quotesByFigures } from './quotes';
import { withoutRemarks } from './remarks';
import { researchDatabase } from './research-databases';
import { stackedHeadings } from './stacked-headings';
import { wideLayout, seriesByHeading } from './wide';

/** These layouts give a meaning to columns of text, or have several rows of headings. */
const LAYOUTS_OF_WHOLE_TABLES: readonly LayoutReader[] = [researchDatabase, longLayout, bundesbank, stackedHeadings];

/** These layouts have one heading over each column of numbers, and are shown no column of remarks. */
const LAYOUTS_OF_NUMBERS: readonly LayoutReader[] = [
  usTreasury,
  ecb,
  kennethFrench,
  quotes,
  quotesWithTickers,
  quotesByFigures,
];

/** Tries each layout in turn. Any table can be read as a wide one, so that comes last. */
function recognisedLayout(table: DatedRows, options: MarketFileOptions): Layout {
  const firstOf = (layouts: readonly LayoutReader[], columns: readonly HeadedColumn[]): Layout | undefined => {
    for (const read of layouts) {
      const layout = read(table, columns, options);
      if (layout) return layout;
    }
    return undefined;
  };
  return (
    firstOf(LAYOUTS_OF_WHOLE_TABLES, headed(table)) ??
    withoutRemarks(table, (columns) => firstOf(LAYOUTS_OF_NUMBERS, columns) ?? wideLayout(table, columns))
  );
}

function givenLongLayout(table: DatedRows, code: HeadedColumn, values: readonly HeadedColumn[]): Layout {
  const layout = values.length <= 1 ? longLayoutWith(table, headed(table), { code, value: values.at(0) }) : undefined;
  if (layout) return layout;
  throw badInput('With a code, columns must have exactly one heading as its values.', 'columns');
}

/** A publisher's codes and units still hold for the columns that a user picks from its file. */
function givenValuesLayout(table: DatedRows, values: readonly HeadedColumn[], options: MarketFileOptions): Layout {
  const recognised = unlessRefused(() => recognisedLayout(table, options));
  const wanted = new Set(values.map(({ column }) => column));
  const picked = recognised?.columns.filter(({ column }) => wanted.has(column)) ?? [];
  if (recognised && new Set(picked.map(({ column }) => column)).size === wanted.size)
    return { ...recognised, columns: picked, warnings: recognised.codeColumns && recognised.warnings };
  const long = values.length === 1 ? longLayoutWith(table, headed(table), { value: values[0] }) : undefined;
  return long ?? { columns: seriesByHeading(table, values) };
}

/** Returns where the series lie in a table: as the option `columns` says, or else as its headings do. */
export function findLayout(table: DatedRows, options: MarketFileOptions): Layout {
  const { code, values } = options.columns ?? {};
  if (!isGiven(code) && !isGiven(values)) return recognisedLayout(table, options);
  const allHeaded = headed(table);
  const columnFor = (given: string, field: string): HeadedColumn => {
    const column = givenColumn(paddedHeadings(table), given, field);
    return allHeaded.find((each) => each.column === column) ?? { column, heading: '', unit: {} };
  };
  const codeColumn = isGiven(code) ? columnFor(code, 'code') : undefined;
  const valueColumns = (values ?? []).map((heading) => columnFor(heading, 'values'));
  checkOneRoleEach(table.headings, [
    table.dateColumn,
    ...[codeColumn ?? [], valueColumns].flat().map(({ column }) => column),
  ]);
  return codeColumn
    ? givenLongLayout(table, codeColumn, valueColumns)
    : givenValuesLayout(table, valueColumns, options);
}

/** A table without a header has columns all the same, which can be named by their numbers. */
function paddedHeadings({ headings, rows }: DatedRows): readonly string[] {
  return headings.length > 0 ? headings : rows[0].cells.map(() => '');
}
