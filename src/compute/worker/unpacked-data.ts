// A worker unpacks shared market data here, and keeps it across requests. No result is ever kept across requests.
import type { Maybe } from '../../engine/checks';
import type { ShockType } from '../../engine/market/factor';
import { FactorSet } from '../../engine/market/factor-set';
import type { Market } from '../../engine/market/market';
import type { MarketRequirements } from '../../engine/market/requirements';
import { sum } from '../../engine/math/vector';
import { ByteCache, identityOf } from '../../engine/memo';
import { sharedDataBytes, unpackMarket, type SharedMarketData } from '../data/shared-data';

/** Whatever is built on a market keeps it alive, so the market's bytes count towards that entry too. */
interface Sized<Value> {
  readonly value: Value;
  readonly bytes: number;
}

export const sizedCache = <Value>(): ByteCache<Sized<Value>> => new ByteCache(({ bytes }) => bytes);

const markets = sizedCache<Market>();
const factorSets = sizedCache<FactorSet>();

export const totalBytes = (parts: readonly SharedMarketData[]): number => sum(parts.map(sharedDataBytes));

export function marketOf(parts: readonly SharedMarketData[], shockType?: Maybe<ShockType>): Market {
  const key = [shockType, ...parts.map((part) => part.key)].join(' ');
  const build = (): Market => (shockType ? marketOf(parts).withShockType(shockType) : unpackMarket(parts));
  return markets.get(key, () => ({ value: build(), bytes: totalBytes(parts) })).value;
}

export function factorSetOf(parts: readonly SharedMarketData[], requirements: MarketRequirements): FactorSet {
  const market = marketOf(parts);
  const key = JSON.stringify([identityOf(market), requirements]);
  return factorSets.get(key, () => ({ value: new FactorSet(market, [requirements]), bytes: totalBytes(parts) })).value;
}
