// A worker unpacks shared market data here, and keeps it across requests. No result is ever kept across requests.
import type { Maybe } from '../../engine/checks';
import type { ShockType } from '../../engine/market/factor';
import { FactorSet } from '../../engine/market/factor-set';
import type { Market } from '../../engine/market/market';
import type { MarketRequirements } from '../../engine/market/requirements';
import type { Day } from '../../engine/market/time/days';
import { lastAtMost, sum } from '../../engine/math/vector';
import { ByteCache, identityOf } from '../../engine/memo';
import { LATEST } from '../../engine/portfolio/holdings-history';
import { sharedDataBytes } from '../data/shared-data';
import { unpackMarket, type SharedMarketData } from '../data/shared-market';

/** Whatever is built on a market keeps it alive, so the market's bytes count towards that entry too. */
interface Sized<Value> {
  readonly value: Value;
  readonly bytes: number;
}

export const sizedCache = <Value>(): ByteCache<Sized<Value>> => new ByteCache(({ bytes }) => bytes);

const markets = sizedCache<Market>();
const factorSets = sizedCache<FactorSet>();

export const totalBytes = (parts: readonly SharedMarketData[]): number => sum(parts.map(sharedDataBytes));

/** Scenario P&L is that in force on `day`. */
export function marketOf(parts: readonly SharedMarketData[], shockType?: Maybe<ShockType>, day: Day = LATEST): Market {
  const key = [shockType, ...parts.map((part) => `${part.key} ${lastAtMost(part.suppliedOn, day)}`)].join(' ');
  const build = (): Market =>
    shockType ? marketOf(parts, null, day).withShockType(shockType) : unpackMarket(parts, day);
  return markets.get(key, () => ({ value: build(), bytes: totalBytes(parts) })).value;
}

export function factorSetOf(parts: readonly SharedMarketData[], requirements: MarketRequirements): FactorSet {
  const market = marketOf(parts);
  const key = JSON.stringify([identityOf(market), requirements]);
  return factorSets.get(key, () => ({ value: new FactorSet(market, [requirements]), bytes: totalBytes(parts) })).value;
}
