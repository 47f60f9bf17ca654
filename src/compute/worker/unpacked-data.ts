import { ByteCache } from '../../engine/byte-cache';
import type { Maybe } from '../../engine/checks';
import type { Series, ShockType, UnindexedFactor } from '../../engine/market/factor';
import { FactorSet } from '../../engine/market/factor-set';
import { Market } from '../../engine/market/market';
import { objectsFrom } from '../../engine/market/objects/registry';
import type { MarketRequirements } from '../../engine/market/requirements';
import { supplyFactor } from '../../engine/market/supplied-pnl';
import { distinctDays, type Day } from '../../engine/market/time/days';
import { lastAtMost } from '../../engine/math/vector';
import { identityOf } from '../../engine/memo';
import { LATEST } from '../../engine/portfolio/holdings-history';
import { readJson } from '../data/shared-data';
import type { MarketIndex, SeriesPlace, SharedMarketData } from '../data/shared-market';
import { unpackSeries } from '../data/shared-series';

// A worker unpacks shared market data here, and keeps it across requests. No result is ever kept across requests.

/** A factor or a series takes roughly this many bytes as objects, beside its history. */
const FACTOR_BYTES = 500;

const bytesOf = ({ factors }: Pick<Market | MarketIndex, 'factors'>): number => factors.length * FACTOR_BYTES;

const indices = new ByteCache<MarketIndex>(bytesOf);
const blocks = new ByteCache<readonly Series[]>(
  ({ length }) => length * FACTOR_BYTES,
  (series) => series.slice(0, 1).map(({ values }) => values.buffer),
);
const markets = new ByteCache<Market>(bytesOf, (market) => market.buffers());
const factorSets = new ByteCache<FactorSet>(
  ({ market }) => bytesOf(market),
  ({ market }) => market.buffers(),
);

const indexOf = ({ index }: SharedMarketData): MarketIndex =>
  indices.get(index.key, () => readJson(index.json) as MarketIndex);

function factorsOf(part: SharedMarketData, seriesAt: (place: SeriesPlace) => Series, day: Day): UnindexedFactor[] {
  const { factors, instruments } = indexOf(part);
  const withSeries = <Owner extends { place: SeriesPlace }>(owner: Owner): Owner & Series => ({
    ...owner,
    ...seriesAt(owner.place),
  });
  return [
    // Naming the fields is many times quicker than spreading them, and every portfolio has thousands of factors.
    ...factors.map(({ code, kind, currency, baseCurrency, shockType, proxy, calendar, place }) => {
      const { days, values } = seriesAt(place);
      return { code, kind, currency, baseCurrency, shockType, proxy, calendar, days, values };
    }),
    ...instruments.map(({ code, supplied }) => supplyFactor(code, supplied.map(withSeries), day)),
  ];
}

const NO_HISTORY: Series = { days: new Int32Array(0), values: new Float64Array(0) };

/** Returns the market without any history. What is built on this one stays valid when a price changes. */
export function definitionsOfMarket(parts: readonly SharedMarketData[]): Market {
  const key = `definitions ${parts.map(({ definitionsKey }) => definitionsKey).join()}`;
  return markets.get(key, () => {
    const factors = parts.flatMap((part) => factorsOf(part, () => NO_HISTORY, -Infinity));
    const objects = parts.flatMap((part) => objectsFrom(indexOf(part).definitions));
    return new Market(factors, objects, null);
  });
}

/** Every market gets the same arrays for a series, and so shares the work that is done on them. */
function unpackMarket(parts: readonly SharedMarketData[], day: Day): Market {
  const marks = new Map<string, Series>();
  const factors = parts.flatMap((part) => {
    const series = part.blocks.map((block) => blocks.get(block.key, () => unpackSeries(block)));
    const seriesAt = ([block, place]: SeriesPlace): Series => series[block][place];
    for (const { code, place } of indexOf(part).marks ?? []) marks.set(code, seriesAt(place));
    return factorsOf(part, seriesAt, day);
  });
  const latestDay = distinctDays(parts.flatMap((part) => part.latestDay ?? [])).at(-1) ?? null;
  return new Market(factors, definitionsOfMarket(parts).objects, latestDay, marks);
}

/** The market has the scenario P&L that is in force on `day`. Nothing else in it depends on that day. */
export function marketOf(parts: readonly SharedMarketData[], shockType?: Maybe<ShockType>, day: Day = LATEST): Market {
  const key = [shockType, ...parts.map((part) => `${part.key} ${lastAtMost(part.suppliedOn, day)}`)].join(' ');
  return markets.get(key, () =>
    shockType ? marketOf(parts, null, day).withShockType(shockType) : unpackMarket(parts, day),
  );
}

/** Returns the set of the factors that are named, and of the nodes of the curves that are. */
export function factorSetOf(parts: readonly SharedMarketData[], requirements: MarketRequirements): FactorSet {
  const market = marketOf(parts);
  return factorSets.get(
    JSON.stringify([identityOf(market), requirements]),
    () => new FactorSet(market, [requirements], false),
  );
}
