// A file's rows go into one portfolio, or into the desks below it that a column names. These functions find or create them.
import type { Portfolio } from '../../domain/portfolio';
import { BadRows, FILE } from '../../engine/bad-rows';
import { isGiven, type Maybe } from '../../engine/checks';
import { badInput, conflict } from '../../engine/errors';
import { groupBy } from '../../engine/memo';
import { warnAbout, type Warning } from '../../engine/warnings';
import { loadHierarchy } from '../../store/books/hierarchy';
import { savePortfolio } from '../../store/books/portfolios';
import type { Transaction } from '../../store/database/transaction';

export interface PortfolioTarget {
  readonly portfolio: string;
  /** A portfolio or a parent that is new is created in this currency. */
  readonly currency?: Maybe<string>;
  /** The portfolio is put below this one. */
  readonly parent?: Maybe<string>;
}

export async function targetPortfolio(
  transaction: Transaction,
  { portfolio: code, currency, parent }: PortfolioTarget,
): Promise<Portfolio> {
  const hierarchy = await transaction.run(loadHierarchy);
  if (isGiven(currency))
    for (const wanted of new Set([parent ?? code, code]))
      if (!hierarchy.find(wanted)) await transaction.run(savePortfolio, { code: wanted, currency });
  const portfolio = (await transaction.run(loadHierarchy)).portfolio(code);
  if (isGiven(currency) && portfolio.currency !== currency)
    throw conflict(
      `${code} is in ${portfolio.currency}, not ${currency}. Leave currency out, or change it with savePortfolio.`,
      'currency',
    );
  return isGiven(parent) ? transaction.run(savePortfolio, { code, currency: portfolio.currency, parent }) : portfolio;
}

interface DeskRow {
  readonly portfolio?: Maybe<string>;
  readonly line: number;
}

/** Returns the rows by the code of their portfolio. A row that names none belongs to `top`. */
export function rowsByDesk<Row extends DeskRow>(top: Portfolio, rows: readonly Row[]): Map<string, Row[]> {
  return groupBy(rows, ({ portfolio }) => portfolio ?? top.code);
}

/** Creates the desks that are new, below `top` and in its currency. Any other must be `top` or lie below it. */
export async function provideDesks(
  transaction: Transaction,
  top: Portfolio,
  byDesk: ReadonlyMap<string, readonly DeskRow[]>,
): Promise<Warning[]> {
  const hierarchy = await transaction.run(loadHierarchy);
  const badRows = new BadRows(FILE);
  for (const [code, [{ line }]] of byDesk) {
    const desk = hierarchy.find(code);
    try {
      if (!desk) await transaction.run(savePortfolio, { code, currency: top.currency, parent: top.code });
      else if (!hierarchy.lineage(desk).some(({ id }) => id === top.id))
        throw badInput(
          `Line ${line} is for ${code}, which is not below ${top.code}. Move it there, or load a portfolio that is above both.`,
          FILE,
        );
    } catch (error) {
      badRows.add(line, error);
    }
  }
  badRows.throwIfAny();
  // The first file of a firm is expected to create its desks. Later, a new name may be a misspelt one.
  const hadDesks = hierarchy.subtreeIds(top).length > 1;
  return warnAbout(
    'NEW_PORTFOLIO',
    `These portfolios were created below ${top.code}`,
    [...byDesk.keys()].filter((code) => hadDesks && !hierarchy.find(code)),
    'If one is a misspelling of another, delete it with deletePortfolio.',
  );
}
