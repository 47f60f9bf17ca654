// These functions store the files that belong to a portfolio: its holdings, its trades and its actual P&L.
import type { Portfolio } from '../../domain/portfolio';
import { BadRows, FILE } from '../../engine/bad-rows';
import { isGiven, type Maybe } from '../../engine/checks';
import { formatDay, type Day } from '../../engine/market/time/days';
import { LATEST } from '../../engine/portfolio/holdings-history';
import { resolvePositions } from '../../engine/portfolio/positions';
import { chosenTerms } from '../../engine/pricing/terms';
import { warnAbout, type Warning } from '../../engine/warnings';
import type { PnlFile } from '../../files/books/pnl-file';
import type { FileTrade, TradesFile } from '../../files/books/trades-file';
import { checkIsNoDerivative, codesIn, positionsFor } from '../../files/reconciliation/requests';
import { badFile } from '../../files/problems';
import { unitFits } from '../../files/values/units';
import { saveActualPnl } from '../../store/books/actual-pnl';
import { bookTrades, type TradeRequest } from '../../store/books/booking';
import { notTakenInWarnings, otherDeskWarnings } from '../../store/books/booking-warnings';
import { directoryFor } from '../../store/books/directory';
import { loadHierarchy } from '../../store/books/hierarchy';
import { holdingSetsBetween, setPositions } from '../../store/books/holdings';
import type { Transaction } from '../../store/database/transaction';
import { loadCatalog } from '../../store/market/catalog';
import type { ImportReport } from './import-report';
import { provideDesks, rowsByDesk, targetPortfolio, type PortfolioTarget } from './target-portfolios';
import type { PositionsFile } from '../../files/holdings/positions-file';
import { currenciesIn, reconcile } from '../../files/reconciliation/reconcile';
import { loadUnitPrices } from './unit-prices';
import type { FilePosition } from '../../files/holdings/position-reader';
import { laterImportWarnings } from '../../engine/portfolio/later-holdings';
import { agreedDate } from '../../files/holdings/date-column';

export interface PositionsTarget extends PortfolioTarget {
  readonly date?: Maybe<Day>;
}

/** A desk that has sold everything has no rows, and would keep its earlier holdings in silence. */
async function absentDeskWarnings(
  transaction: Transaction,
  top: Portfolio,
  named: ReadonlyMap<string, unknown>,
  day: Day,
): Promise<Warning[]> {
  const desks = (await transaction.run(loadHierarchy)).subtree(top).map(({ portfolio }) => portfolio);
  const absent = desks.filter(({ code }) => !named.has(code));
  const sets = await transaction.run(
    holdingSetsBetween,
    absent.map(({ id }) => id),
    day,
    day,
  );
  const holding = absent
    .filter((_, i) => sets[i].some(({ positionCount }) => positionCount > 0))
    .map(({ code }) => code);
  return warnAbout(
    'SKIPPED',
    'The file has no rows for these portfolios, which keep the holdings that they had',
    holding,
  );
}

export async function storePositionsFile(
  transaction: Transaction,
  file: PositionsFile,
  target: PositionsTarget,
): Promise<ImportReport> {
  const date = agreedDate(target.date, file.statedDates);
  const top = await targetPortfolio(transaction, target);
  const hierarchy = await transaction.run(loadHierarchy);
  const catalog = await transaction.run(loadCatalog);
  const currencyOf = ({ portfolio }: FilePosition): string => (hierarchy.find(portfolio ?? top.code) ?? top).currency;
  const directory = await transaction.run(directoryFor, catalog, codesIn(file));
  const { requests, warnings } = positionsFor(file, currencyOf, directory);
  // The bad lines of all the desks are refused together.
  const instruments = resolvePositions(requests, directory).map(({ terms }) => terms);
  const currencies = currenciesIn(file, requests, currencyOf);
  const prices = await loadUnitPrices(transaction, catalog, directory, instruments, currencies, date);
  const reconciled = reconcile(file, requests, instruments, prices, currencyOf);
  warnings.unshift(...reconciled.warnings);
  warnings.push(...laterImportWarnings(top.code, date, prices.latestDay));
  const byDesk = rowsByDesk(top, reconciled.positions);
  if (requests.some(({ portfolio }) => portfolio !== undefined)) {
    warnings.push(...(await provideDesks(transaction, top, byDesk)));
    warnings.push(...(await absentDeskWarnings(transaction, top, byDesk, date ?? LATEST)));
  }
  const positions = [];
  for (const [code, rows] of byDesk) {
    const ownRows = rows.map((row) => ({ ...row, portfolio: undefined }));
    const { keys } = await transaction.run(setPositions, code, ownRows, date);
    if (isGiven(date)) warnings.push(...(await transaction.run(notTakenInWarnings, code, date)));
    for (const [i, row] of rows.entries()) {
      const { quantity, amount, statedValue, marketValue } = row;
      positions.push({
        key: code === top.code ? keys[i] : `${code}/${keys[i]}`,
        instrument: row.instrument ?? row.cashCurrency ?? chosenTerms(row.terms ?? {}).kind,
        givenTerms: row.terms,
        quantity,
        amount,
        tags: row.tags ?? [],
        statedValue,
        marketValue,
      });
    }
  }
  return {
    codes: positions.map(({ key }) => key),
    count: positions.length,
    warnings,
    columns: file.columns,
    holdingsDate: date,
    positions,
  };
}

function requestOf(trade: FileTrade): TradeRequest {
  const checkCurrency = (currency: string): void => {
    const foreign = trade.units.find((unit) => !unitFits(unit, currency));
    if (foreign)
      throw badFile(
        `Line ${trade.line} is paid in ${foreign}, but its instrument is in ${currency}. Give the price or the cash in that.`,
      );
  };
  return { ...trade, checkCurrency };
}

export async function storeTradesFile(
  transaction: Transaction,
  { trades, columns, warnings }: TradesFile,
  target: PortfolioTarget,
): Promise<ImportReport> {
  const top = await targetPortfolio(transaction, target);
  const doubtful = trades.filter(({ derivativeSign }) => derivativeSign);
  const directory = await transaction.run(directoryFor, await transaction.run(loadCatalog), doubtful);
  new BadRows(FILE).map(
    doubtful,
    (trade) => checkIsNoDerivative(trade, directory),
    ({ line }) => line,
  );
  const byDesk = rowsByDesk(top, trades);
  const allWarnings = [...warnings, ...(await provideDesks(transaction, top, byDesk))];
  for (const [code, rows] of byDesk)
    allWarnings.push(...(await transaction.run(bookTrades, code, rows.map(requestOf))).warnings);
  if (trades.some(({ portfolio }) => portfolio !== undefined)) {
    const references = new Map(
      [...byDesk].map(([code, rows]) => [code, new Set(rows.map(({ reference }) => reference))]),
    );
    allWarnings.push(...(await transaction.run(otherDeskWarnings, top.code, references)));
  }
  return { codes: trades.map(({ reference }) => reference), count: trades.length, columns, warnings: allWarnings };
}

export async function storePnlFile(
  transaction: Transaction,
  { pnl, units, columns, warnings }: PnlFile,
  target: PortfolioTarget,
): Promise<ImportReport> {
  const { code, currency } = await targetPortfolio(transaction, target);
  const foreign = units.find((unit) => !unitFits(unit, currency));
  if (foreign) throw badFile(`The P&L is in ${foreign}, but ${code} is in ${currency}. Convert it.`);
  await transaction.run(saveActualPnl, code, pnl);
  return { codes: Array.from(pnl.days, formatDay), count: pnl.days.length, columns, warnings };
}
