// A file can have the rows of many desks, with a column that says whose each is. That column counts only when asked for.
import { isGiven, type Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { listed, warning, type Warning } from '../../engine/warnings';
import { badFile } from '../problems';
import { listOfHeadings } from '../tables/column-roles';
import { columnNamed, plain, textAt, type Row } from '../tables/table';
import { isMissing } from '../values/number-spellings';

const LIKELY_HEADING = /^(portfolio|desk|book|account|fund|depot|konto)(code|id|name|number|no)?$/;

export interface PortfolioColumnOption {
  /** This is the heading of the column that names each row's portfolio. */
  readonly portfolioColumn?: Maybe<string>;
}

export class PortfolioColumn {
  /** The index is −1 if no column was asked for. */
  readonly index: number;

  constructor(
    private readonly headings: readonly string[],
    { portfolioColumn }: PortfolioColumnOption,
  ) {
    this.index =
      isGiven(portfolioColumn) && plain(portfolioColumn) !== '' ? columnNamed(headings, [plain(portfolioColumn)]) : -1;
    if (isGiven(portfolioColumn) && this.index < 0)
      throw badInput(
        `portfolioColumn is ${portfolioColumn}, but the headings are ${listOfHeadings(headings)}.`,
        'portfolioColumn',
      );
  }

  /** Returns the code of the row's portfolio, or undefined if no column was asked for. */
  read(row: Row): string | undefined {
    if (this.index < 0) return undefined;
    if (isMissing(row.cells[this.index]))
      throw badFile(`Line ${row.line} has nothing under ${this.headings[this.index]}.`);
    return textAt(row, this.index);
  }

  /** Warns of a column that names several portfolios, if none was asked for. */
  warnings(rows: readonly Row[]): Warning[] {
    if (this.index >= 0) return [];
    return this.headings.flatMap((heading, column) => {
      if (!LIKELY_HEADING.test(plain(heading))) return [];
      const codes = [...new Set(rows.map((row) => textAt(row, column)))].filter((code) => !isMissing(code));
      const message = `The column ${heading} names several portfolios (${listed(codes)}), but all the rows went into one. To load each into its own, delete what this has stored, and give that heading as portfolioColumn, or as --portfolio-column.`;
      return codes.length > 1 ? warning('PORTFOLIO_COLUMN', message, codes) : [];
    });
  }
}
