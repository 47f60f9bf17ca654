// CRSP and Compustat are long tables that know a security by a permanent number, as tickers change and are reused.

import { isGiven } from '../../../engine/checks';
import { groupBy } from '../../../engine/memo';
import { strayLine } from '../../problems';
import { words, textAt } from '../../tables/table';
import { DatedRows } from '../dated-rows';
import { Layout, HeadedColumn, findHeaded, SeriesColumn, LayoutReader } from './layout';
import { unitOf } from './long';

/** Each list has the plain headings of one column, in the daily and the monthly files. */
interface ResearchDatabase {
  readonly id: readonly string[];
  /** A company with several classes of shares numbers them in this column. */
  readonly issue?: readonly string[];
  readonly ticker: readonly string[];
  readonly price: readonly string[];
  /** A price that is divided by this factor is adjusted for splits. */
  readonly splitFactor: readonly string[];
  readonly currency?: readonly string[];
  readonly conventions?: Pick<Layout, 'ignoresSigns' | 'placeholders'>;
}

const DATABASES: readonly ResearchDatabase[] = [
  {
    id: ['permno'],
    ticker: ['ticker'],
    price: words('prc dlyprc mthprc'),
    splitFactor: words('cfacpr dlycumfacpr mthcumfacpr'),
    // On a day without a trade CRSP gives the average of bid and ask with a minus sign, or else zero.
    conventions: { ignoresSigns: true, placeholders: [0] },
  },
  {
    id: ['gvkey'],
    issue: ['iid'],
    ticker: ['tic'],
    price: words('prccd prccm'),
    splitFactor: words('ajexdi ajexm'),
    currency: words('curcdd curcdm'),
  },
];

function layoutOf(database: ResearchDatabase, { rows }: DatedRows, all: readonly HeadedColumn[]): Layout | undefined {
  const find = (names: readonly string[] = []): number | undefined => findHeaded(all, names)?.column;
  const price = find(database.price);
  const ticker = find(database.ticker);
  const idColumns = [find(database.id) ?? ticker, find(database.issue)].filter(isGiven);
  if (price === undefined || idColumns.length === 0) return undefined;
  const divisorColumn = find(database.splitFactor);
  const currencyColumn = findHeaded(all, database.currency ?? []);
  const groups = [...groupBy(rows, (row) => idColumns.map((column) => textAt(row, column)).join('-'))];
  const lastTickers = groups.map(([, own]) => own.map((row) => textAt(row, ticker ?? -1)).findLast(Boolean));
  const columns = groups.map(([id, own], i): SeriesColumn => {
    if (id === '') throw strayLine(`Line ${own[0].line} names no security.`);
    const isUnique = lastTickers.indexOf(lastTickers[i]) === lastTickers.lastIndexOf(lastTickers[i]);
    const code = (isUnique && lastTickers[i]) || id;
    const unit = currencyColumn && unitOf(code, own, currencyColumn);
    const plainCode = groups.length === 1 ? all.find(({ column }) => column === price)?.heading : undefined;
    const isAdjusted = divisorColumn !== undefined;
    return {
      ...unit,
      likelyCurrency: database.currency ? undefined : 'USD',
      column: price,
      rows: own,
      code,
      plainCode,
      divisorColumn,
      isAdjusted,
    };
  });
  return {
    ...database.conventions,
    columns,
    codeColumns: [...idColumns, ticker ?? -1],
    unitColumns: currencyColumn && [currencyColumn.column],
  };
}

export const researchDatabase: LayoutReader = (table, columns) =>
  DATABASES.map((database) => layoutOf(database, table, columns)).find(isGiven);
