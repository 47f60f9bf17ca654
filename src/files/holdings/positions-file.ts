import { type Maybe, isGiven } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { distinctWarnings } from '../../engine/warnings';
import { badFile } from '../problems';
import type { ReadColumn } from '../tables/column-roles';
import { type ReadingOptions, readTable } from '../tables/read-table';
import type { Row } from '../tables/table';
import type { Upload } from '../tables/upload';
import { currencyInTitles } from '../values/units';
import type { SheetChoice } from '../workbooks/sheet-choice';
import { type GivenColumns, firstHeader } from './columns';
import type { DateColumnOption } from './date-column';
import { type HoldingsTable, readHoldingsTable } from './holdings-table';
import type { PortfolioColumnOption } from './portfolio-column';
import { withShortSections } from './statements/short-sections';
import { type Statement, readStatement } from './statements/tables';
import { signOfTrades } from './statements/trade-lists';

export interface PositionsFileOptions extends ReadingOptions, PortfolioColumnOption, DateColumnOption {
  readonly columns?: Maybe<GivenColumns>;
}

export interface PositionsFile extends HoldingsTable {
  /** A title above the header, such as "Holdings in EUR", names this currency. */
  readonly titleCurrency?: string;
}

/** A sheet fits if it has a header of holdings, and on the line that the user has named, if any. */
export function sheetWithHeader({ headerLine, columns }: PositionsFileOptions): SheetChoice {
  const candidates = (rows: readonly Row[]): readonly Row[] =>
    isGiven(headerLine) ? rows.filter(({ line }) => line === headerLine) : rows;
  return { fits: (rows) => firstHeader(candidates(rows), columns ?? {}) !== undefined, ifSeveralFit: 'refuse' };
}

/** A workbook may have the trades on a sheet of their own. */
function sheetOfHoldings(options: PositionsFileOptions): SheetChoice {
  const withHeader = sheetWithHeader(options);
  const listsTrades = (rows: readonly Row[]): boolean =>
    signOfTrades(firstHeader(rows)?.cells.map(String) ?? [], rows) !== undefined;
  return { ...withHeader, fits: (rows) => withHeader.fits(rows) && !listsTrades(rows) };
}

/** A second table that names nothing new is likely to show the same holdings again, such as by their lots. */
function checkNoTableRepeats(tables: readonly HoldingsTable[], { tables: parts }: Statement): void {
  const held = new Set<string>();
  for (const [i, { positions }] of tables.entries()) {
    const keys = positions.filter(({ mayBeTotal, refusal }) => !mayBeTotal && !refusal).map(({ key }) => key);
    const isSameKind = parts[i].header.cells.join() === parts[0].header.cells.join();
    if (!isSameKind && keys.length > 0 && keys.every((key) => held.has(key)))
      throw badInput(
        `Line ${parts[i].header.line} starts a second table of the same instruments, which may count them twice. Choose one table with headerLine.`,
        'headerLine',
      );
    for (const key of keys) held.add(key);
  }
}

/** Reads a file of holdings. It needs nothing that is stored: `positionsFor` settles what depends on that. */
export function readPositionsFile(upload: Upload, options: PositionsFileOptions): PositionsFile {
  const table = readTable(upload, options, sheetOfHoldings(options));
  const statement = readStatement(table, options.columns ?? {});
  const { titles } = statement;
  const tableOf = ({ line }: Row): number =>
    Math.max(
      statement.tables.findLastIndex(({ header }) => header.line < line),
      0,
    );
  const tables = statement.tables.map((part, i) =>
    readHoldingsTable(
      part,
      table.skipped.filter((row) => tableOf(row) === i),
      { table, titles, options },
    ),
  );
  checkNoTableRepeats(tables, statement);
  const signed = withShortSections(
    tables.flatMap(({ positions }) => positions),
    table.rows,
    options.sheet,
  );
  if (signed.positions.length === 0) throw badFile('The file has a header, but no positions.');
  const columns = tables.flatMap((each) => each.columns);
  const isInEarlierTable = ({ heading, role }: ReadColumn, i: number): boolean =>
    i >= tables[0].columns.length && columns.findIndex((other) => other.heading === heading && other.role === role) < i;
  return {
    positions: signed.positions,
    unsized: tables.flatMap(({ unsized }) => unsized),
    statedDates: tables.flatMap(({ statedDates }) => statedDates),
    columns: columns.filter((column, i) => !isInEarlierTable(column, i)),
    titleCurrency: currencyInTitles(titles),
    warnings: distinctWarnings([
      ...table.warnings,
      ...statement.warnings,
      ...tables.flatMap(({ warnings }) => warnings),
      ...signed.warnings,
    ]),
  };
}
