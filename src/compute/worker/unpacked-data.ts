// A worker unpacks shared data here, and keeps it across requests. No result is ever kept across requests.
import type { Maybe } from '../../engine/checks';
import type { ShockType } from '../../engine/market/factor';
import { FactorSet } from '../../engine/market/factor-set';
import type { Market } from '../../engine/market/market';
import type { MarketRequirements } from '../../engine/market/requirements';
import type { Day } from '../../engine/market/time/days';
import { sum } from '../../engine/math/vector';
import { ByteCache, identityOf } from '../../engine/memo';
import { Holdings, type Desk } from '../../engine/portfolio/holdings';
import { desksOn, type DeskOfDay } from '../../engine/portfolio/holdings-history';
import type { HeldPosition } from '../../engine/portfolio/positions';
import {
  sharedDataBytes,
  unpackMarket,
  unpackPositions,
  type SharedMarketData,
  type SharedPositions,
} from '../data/shared-data';
import type { BookSpec } from '../specs';

/** A position takes roughly this many bytes as objects, with its instrument and a bond's cash flows. */
const POSITION_BYTES = 800;

/** Whatever is built on a market keeps it alive, so the market's bytes count towards that entry too. */
interface Sized<Value> {
  readonly value: Value;
  readonly bytes: number;
}

const sizedCache = <Value>(): ByteCache<Sized<Value>> => new ByteCache(({ bytes }) => bytes);

const markets = sizedCache<Market>();
const holdings = sizedCache<Holdings>();
const factorSets = sizedCache<FactorSet>();
const positionLists = new ByteCache<HeldPosition[]>(({ length }) => length * POSITION_BYTES);

const totalBytes = (parts: readonly SharedMarketData[]): number => sum(parts.map(sharedDataBytes));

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

function unpackDesk({ path, currency, date, positions }: DeskOfDay<SharedPositions>): Desk {
  return { path, currency, date, positions: positionLists.get(positions.key, () => unpackPositions(positions)) };
}

/** `whole` has all the holdings of the day. `held` has those with the book's tags, and its what-if trades. */
export function holdingsOn(book: BookSpec, day: Day): { whole: Holdings; held: Holdings } {
  const market = marketOf(book.market, book.shockType);
  const desks = desksOn(book.desks, day);
  const deskKeys = desks.map(({ path, currency, date, positions }) => [path, currency, date, positions.key]);
  const whole = holdings.get(JSON.stringify([identityOf(market), book.currency, deskKeys]), () => {
    const value = new Holdings(market, book.currency, desks.map(unpackDesk));
    return { value, bytes: value.positions.length * POSITION_BYTES + totalBytes(book.market) };
  }).value;
  return { whole, held: whole.amended(book.tags, desksOn(book.trades, day).map(unpackDesk)) };
}
