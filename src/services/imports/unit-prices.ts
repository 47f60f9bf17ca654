import { RiskFactor } from '../../domain/risk-factor';
import { UnitPrices } from '../../engine/books/unit-prices';
import { Catalog } from '../../engine/market/catalog';
import { Market } from '../../engine/market/market';
import { marketNeededFor } from '../../engine/market/needed-market';
import { unionOf } from '../../engine/market/requirements';
import { supplyFactor } from '../../engine/market/supplied-pnl';
import { Day, distinctDays } from '../../engine/market/time/days';
import { LATEST } from '../../engine/portfolio/holdings-history';
import { Terms, pricerOf } from '../../engine/pricing/instruments/registry';
import { termsRequirements } from '../../engine/pricing/terms';
import { termsHistories } from '../../store/books/dated-terms';
import { StoredDirectory } from '../../store/books/directory';
import { Transaction } from '../../store/database/transaction';
import { loadSeries } from '../../store/market/series';
import { loadSplits } from '../../store/market/splits';
import { scenarioPnlBetween } from '../../store/official/scenario-pnl';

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
  const allTerms = [...distinct, ...histories.flat().map(({ terms }) => terms)];
  const ownCurrencies = new Set(allTerms.map((terms) => pricerOf(terms).currencies(terms, catalog)[0]));
  const requirements = unionOf([...allTerms.map(termsRequirements), { currencies }]);
  const needed = marketNeededFor(catalog, [requirements], [...currencies, ...ownCurrencies]);
  const factors = [...needed.factors].map((code) => catalog.factor(code));
  const series = await transaction.run(
    loadSeries,
    factors.map(({ id }) => id),
  );
  const day = date ?? LATEST;
  const suppliedCodes = [...new Set(allTerms.flatMap((terms) => pricerOf(terms).suppliedUnder?.(terms) ?? []))];
  const supplied = await transaction.run(scenarioPnlBetween, suppliedCodes, { from: day, to: day });
  const market = new Market(
    [
      ...factors.map((factor, i) => Object.assign({}, factor, series[i])),
      ...suppliedCodes.map((code, i) => supplyFactor(code, supplied[i], day)),
    ],
    [...needed.objects.values()],
    distinctDays(factors.flatMap(({ latestDay }) => latestDay ?? [])).at(-1) ?? null,
  );
  const historiesByTerms = new Map(listed.map(({ terms }, i) => [terms, histories[i]]));
  return new UnitPrices(market, date, await transaction.run(loadSplits), historiesByTerms);
}
