// A write that has to value something reads the market here, within its own transaction.
import type { EntityManager } from 'typeorm';
import type { RiskFactor } from '../../domain/market/risk-factor';
import type { Catalog } from '../../engine/market/catalog';
import type { UnindexedFactor } from '../../engine/market/factor';
import { Market } from '../../engine/market/market';
import { marketNeededFor } from '../../engine/market/needed-market';
import { unionOf } from '../../engine/market/requirements';
import { supplyFactor } from '../../engine/market/supplied-pnl';
import { distinctDays, type Day } from '../../engine/market/time/days';
import { pricerOf, type Terms } from '../../engine/pricing/instruments/registry';
import { termsRequirements } from '../../engine/pricing/terms';
import { scenarioPnlBetween } from '../official/scenario-pnl';
import { marksBetween } from './marks';
import { loadSeries } from './series';

async function withHistory(manager: EntityManager, factors: readonly RiskFactor[]): Promise<UnindexedFactor[]> {
  const series = await loadSeries(
    manager,
    factors.map(({ id }) => id),
  );
  return factors.map((factor, i) => Object.assign({}, factor, series[i]));
}

/** Loads a market that has only the fixings of these instruments, which is all that their accrued interest needs. */
export async function loadFixings(
  manager: EntityManager,
  catalog: Catalog<RiskFactor>,
  instruments: readonly Terms[],
): Promise<Market> {
  const { curves = [] } = unionOf(instruments.map(termsRequirements));
  const codes = new Set(curves.flatMap((code) => catalog.findObject('curves', code)?.fixings ?? []));
  const factors = [...codes].map((code) => catalog.factor(code));
  return new Market(await withHistory(manager, factors), catalog.objects, null);
}

export interface MarketRequest {
  readonly instruments: readonly Terms[];
  /** The values must be convertible among these currencies, beside the instruments' own. */
  readonly currencies?: readonly string[];
  /** The marks of the instruments with these codes are loaded. */
  readonly codes?: readonly string[];
  /** The marks and the scenario P&L are those in force on this day. */
  readonly day: Day;
}

export async function loadMarket(
  manager: EntityManager,
  catalog: Catalog<RiskFactor>,
  { instruments, currencies = [], codes = [], day }: MarketRequest,
): Promise<Market> {
  const ownCurrencies = new Set(instruments.map((terms) => pricerOf(terms).currencies(terms, catalog)[0]));
  const requirements = unionOf([...instruments.map(termsRequirements), { currencies }]);
  const needed = marketNeededFor(catalog, [requirements], [...currencies, ...ownCurrencies]);
  const factors = [...needed.factors].map((code) => catalog.factor(code));
  const suppliedCodes = [...new Set(instruments.flatMap((terms) => pricerOf(terms).suppliedUnder?.(terms) ?? []))];
  const supplied = await scenarioPnlBetween(manager, suppliedCodes, { from: day, to: day });
  const marks = await marksBetween(manager, codes, { from: day, to: day });
  return new Market(
    [...(await withHistory(manager, factors)), ...suppliedCodes.map((code, i) => supplyFactor(code, supplied[i], day))],
    [...needed.objects.values()],
    distinctDays(factors.flatMap(({ latestDay }) => latestDay ?? [])).at(-1) ?? null,
    new Map(codes.map((code, i) => [code, marks[i]])),
  );
}
