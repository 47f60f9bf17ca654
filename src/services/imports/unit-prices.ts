import type { RiskFactor } from '../../domain/market/risk-factor';
import { UnitPrices } from '../../engine/books/unit-prices';
import type { Catalog } from '../../engine/market/catalog';
import type { Day } from '../../engine/market/time/days';
import { LATEST } from '../../engine/portfolio/holdings-history';
import type { Terms } from '../../engine/pricing/instruments/registry';
import { termsHistories } from '../../store/books/dated-terms';
import type { StoredDirectory } from '../../store/books/directory';
import type { Transaction } from '../../store/database/transaction';
import { loadMarket } from '../../store/market/loaded-market';
import { loadSplits } from '../../store/market/splits';

/**
 * Loads what values these instruments on a date, and converts them among the currencies. It reads within the import's
 * own transaction, so that a dry run sees the prices of the files before it.
 */
export async function loadUnitPrices(
  transaction: Transaction,
  catalog: Catalog<RiskFactor>,
  { instruments: stored }: StoredDirectory,
  instruments: readonly Terms[],
  currencies: readonly string[],
  date: Day | null,
): Promise<UnitPrices> {
  const distinct = [...new Set(instruments)];
  const listed = distinct.flatMap((terms) => stored.get(terms) ?? []).filter((instrument) => instrument.listed);
  const histories = await transaction.run(termsHistories, listed);
  const market = await transaction.run(loadMarket, catalog, {
    instruments: [...distinct, ...histories.flat().map(({ terms }) => terms)],
    currencies,
    codes: listed.map(({ code }) => code),
    day: date ?? LATEST,
  });
  const listedByTerms = new Map(listed.map(({ code, terms }, i) => [terms, { code, history: histories[i] }]));
  return new UnitPrices(market, date, await transaction.run(loadSplits), listedByTerms);
}
