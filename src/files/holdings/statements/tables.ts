// A broker's statement holds more than the positions: their lots, the trades, and other tables.

import { badInput } from '../../../engine/errors';
import { Warning } from '../../../engine/warnings';
import { warnOfPlaces, warnOfLines } from '../../problems';
import { columnsMeant } from '../../tables/column-roles';
import { Row, plain, textAt, columnNamed, words, Table } from '../../tables/table';
import { looksLikeDate } from '../../values/date-spellings';
import { looksNumeric } from '../../values/number-spellings';
import { GivenColumns, isHeader, headerOf } from '../columns';
import { signOfTrades } from './trade-lists';

/** This is one table of a statement. */
export interface StatementTable {
  readonly header: Row;
  readonly body: readonly Row[];
  /** These are the columns that the user has named, if this table has them. */
  readonly given: GivenColumns;
}

export interface Statement {
  /** The titles stand above the first table. */
  readonly titles: readonly Row[];
  readonly tables: readonly StatementTable[];
  readonly warnings: readonly Warning[];
}

/** Interactive Brokers starts each row with the name of its section. */
function openPositions(rows: readonly Row[]): { rows: readonly Row[]; warnings: Warning[] } {
  const isOpenPosition = (row: Row): boolean => plain(textAt(row, 0)) === 'openpositions';
  const isHeaderOfSection = (row: Row): boolean => plain(textAt(row, 1)) === 'header';
  if (!rows.some((row) => isOpenPosition(row) && isHeaderOfSection(row))) return { rows, warnings: [] };
  const otherSections = new Set(
    rows.filter((row) => isHeaderOfSection(row) && !isOpenPosition(row)).map((row) => textAt(row, 0)),
  );
  return {
    rows: rows.filter(isOpenPosition),
    warnings: warnOfPlaces('SKIPPED', 'Only Open Positions was read, without cash, and not', [...otherSections]),
  };
}

const hasNoFigures = ({ cells }: Row): boolean => !cells.some((cell) => looksNumeric(cell) || looksLikeDate(cell));

/** Splits the rows at each header that differs from the one before it. */
function tablesFrom(firstHeader: Row, rows: readonly Row[], given: GivenColumns): StatementTable[] {
  let table = { header: firstHeader, body: [] as Row[], given };
  const tables = [table];
  for (const row of rows.filter(({ line }) => line > firstHeader.line)) {
    const mayBeHeader = hasNoFigures(row) && row.cells.join() !== table.header.cells.join();
    const isRepeatOfFirst = mayBeHeader && row.cells.join() === firstHeader.cells.join();
    if (isRepeatOfFirst || (mayBeHeader && isHeader(row))) {
      table = { header: row, body: [], given: isRepeatOfFirst ? given : {} };
      tables.push(table);
    } else {
      table.body.push(row);
    }
  }
  return tables;
}

function tradesIn({ header, body, given }: StatementTable): string | undefined {
  const headings = header.cells.map(String);
  const ignored = (given.ignore ?? []).flatMap((heading) => columnsMeant(headings, heading));
  return signOfTrades(
    headings.map((heading, column) => (ignored.includes(column) ? '' : heading)),
    body,
  );
}

/** Below the trades there may be a table whose headings are not understood. */
const unknownHeaders = ({ body }: StatementTable): Row[] =>
  body.filter(
    (row, i) => hasNoFigures(row) && row.cells.filter(Boolean).length > 1 && body[i + 1]?.cells.some(looksNumeric),
  );

/** The lots of a position stand below its summary, and would count it twice. */
function lotsOf({ header, body }: StatementTable): Row[] {
  const column = columnNamed(header.cells.map(String), words('datadiscriminator levelofdetail'));
  const onLevel = (level: string): Row[] => body.filter((row) => plain(textAt(row, column)) === level);
  return column >= 0 && onLevel('summary').length > 0 ? onLevel('lot') : [];
}

/** A table such as one of the ten largest holdings has the same header as the whole list, and the very same rows. */
function repeatedRows({ header, body }: StatementTable): Row[] {
  const headerText = header.cells.join();
  const inEarlierParts = new Set<string>();
  let inThisPart: string[] = [];
  return body.filter(({ cells }) => {
    const text = cells.join();
    if (text === headerText) {
      for (const earlier of inThisPart) inEarlierParts.add(earlier);
      inThisPart = [];
    } else if (cells.some(looksNumeric)) {
      inThisPart.push(text);
    }
    return inEarlierParts.has(text);
  });
}

/** Returns the tables that state each position once. With the option `headerLine`, that is only the one it names. */
export function readStatement(table: Table, given: GivenColumns): Statement {
  const { rows, warnings } = table.header ? { rows: table.rows, warnings: [] } : openPositions(table.rows);
  const header = headerOf({ rows, header: table.header }, given);
  const all = tablesFrom(header, rows, given);
  const tradeSigns = all.map(tradesIn);
  const ofTrades = all.filter((_, i) => tradeSigns[i]);
  const ofHoldings = all.filter((_, i) => !tradeSigns[i]);
  const read = table.header ? ofHoldings.filter((each) => each.header === header) : ofHoldings;
  if (read.length === 0)
    throw badInput(
      `This is a list of trades and not of holdings, as it has ${tradeSigns[0]}. Book it with riskgraph import --trades. If it is one of holdings after all, give columns, with the column that is named first here as one to ignore.`,
      'columns',
    );
  const lots = new Set(read.flatMap(lotsOf));
  const headersOf = (tables: readonly StatementTable[]): Row[] => tables.map((each) => each.header);
  const unread = [...headersOf(ofHoldings.filter((each) => !read.includes(each))), ...ofTrades.flatMap(unknownHeaders)];
  return {
    titles: rows.filter(({ line }) => line < header.line),
    tables: read.map((each) => ({ ...each, body: each.body.filter((row) => !lots.has(row)) })),
    warnings: [
      ...warnings,
      ...warnOfLines('SKIPPED', 'Trades were skipped, from line', headersOf(ofTrades)),
      ...warnOfPlaces(
        'SKIPPED',
        'Other tables were not read, and may hold positions. They start on',
        unread.map(({ line }) => `line ${line}`),
        'To read one, give headerLine.',
      ),
      ...warnOfPlaces(
        'ASSUMED_FORMAT',
        'Positions were also read from the tables that start on',
        read.slice(1).map((each) => `line ${each.header.line}`),
        'To read one table alone, give headerLine.',
      ),
      ...warnOfLines(
        'ASSUMED_FORMAT',
        'Rows that an earlier table has as well were counted again, on lines',
        read.flatMap(repeatedRows),
        'If they are the same positions, leave them out with skipLines.',
      ),
      ...warnOfLines('SKIPPED', 'Lots were skipped for their summaries, on lines', [...lots]),
    ],
  };
}
