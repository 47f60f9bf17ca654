import type { BookedTrade } from '../../engine/books/trades';
import { MARKET_OBJECT_KINDS, unionOf, type MarketRequirements } from '../../engine/market/requirements';
import { distinctDays } from '../../engine/market/time/days';
import { sum } from '../../engine/math/vector';
import type { HeldPosition } from '../../engine/portfolio/positions';
import { pricerOf } from '../../engine/pricing/instruments/registry';
import { takesMarks } from '../../engine/pricing/marks';
import { termsRequirements } from '../../engine/pricing/terms';
import { packPositions, type SharedPositions, type SharedTrades } from './shared-data';

/** These are positions in shared memory, with what the main thread must know in order to plan work on them. */
export interface LoadedPositions<Shared extends SharedPositions = SharedPositions> {
  readonly shared: Shared;
  readonly requirements: MarketRequirements;
  /** These are the codes of the instruments that are priced elsewhere. */
  readonly supplied: readonly string[];
  /** These are the codes of the stored instruments that can have marks. */
  readonly markable: readonly string[];
  /** Revaluing them in one scenario takes roughly this many nanoseconds. */
  readonly revaluationNanoseconds: number;
}

/** In each scenario a market object is rebuilt, and the few flows that stand in for all those on it are discounted. */
const NANOSECONDS_AN_OBJECT = 500;

/** Without a key, the positions are named by a digest of their content. */
export function sharePositions(positions: readonly HeldPosition[], key?: string): LoadedPositions {
  const instruments = [...new Set(positions.map(({ terms }) => terms))];
  const laterTerms = [...new Set(positions.map(({ amendments }) => amendments))].flatMap((later = []) =>
    later.map(({ terms }) => terms),
  );
  const requirements = unionOf([...instruments, ...laterTerms].map(termsRequirements));
  const objectCount = sum(MARKET_OBJECT_KINDS.map((kind) => requirements[kind]?.length ?? 0));
  const pricing = sum(instruments.map((terms) => pricerOf(terms).revaluationNanoseconds?.(terms) ?? 1));
  return {
    shared: packPositions(positions, key),
    requirements,
    supplied: instruments.flatMap((terms) => pricerOf(terms).suppliedUnder?.(terms) ?? []),
    markable: [
      ...new Set(positions.flatMap(({ instrumentCode, terms }) => (takesMarks(terms) ? (instrumentCode ?? []) : []))),
    ],
    revaluationNanoseconds: pricing + NANOSECONDS_AN_OBJECT * objectCount,
  };
}

export type LoadedTrades = LoadedPositions<SharedTrades>;

export function shareTrades(trades: readonly BookedTrade[], key: string): LoadedTrades {
  const loaded = sharePositions(trades, key);
  return {
    ...loaded,
    shared: { ...loaded.shared, tradedOn: distinctDays(trades.map(({ date }) => date)) },
    requirements: unionOf([loaded.requirements, { currencies: trades.map(({ currency }) => currency) }]),
  };
}
