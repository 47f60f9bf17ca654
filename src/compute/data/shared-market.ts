import type { FactorDefinition, Series } from '../../engine/market/factor';
import type { MarketDefinitions } from '../../engine/market/objects/registry';
import type { SuppliedPnl } from '../../engine/market/supplied-pnl';
import { distinctDays, type Day } from '../../engine/market/time/days';
import type { MarketSize } from '../../engine/models/work';
import { digest, shareText } from './shared-data';
import { packSeries, type SeriesBlock } from './shared-series';

// Market history, scenario P&L and marks are packed into shared memory here.

/** This is one part of a market. */
export interface SharedMarketData {
  /** The key names its content. */
  readonly key: string;
  /** This key names its factors, market objects and instruments, and stays the same when their history changes. */
  readonly definitionsKey: string;
  readonly size: MarketSize;
  /** This holds a `MarketIndex`. */
  readonly index: SharedIndex;
  readonly blocks: readonly SeriesBlock[];
  /** Nothing was observed after this day. */
  readonly latestDay: Day | null;
  /** A part that holds scenario P&L has some that is dated on each of these days, which ascend. */
  readonly suppliedOn: readonly Day[];
}

export interface SharedIndex {
  readonly key: string;
  readonly json: SharedArrayBuffer;
}

/** A series is found by the index of its block among those of the part, and then by its index in that block. */
export type SeriesPlace = readonly [block: number, series: number];

/** The index says what the series of a part are: its factors' history, or each instrument's scenario P&L or marks. */
export interface MarketIndex {
  readonly factors: readonly (FactorDefinition & { readonly place: SeriesPlace })[];
  readonly instruments: readonly {
    readonly code: string;
    readonly supplied: readonly (Omit<SuppliedPnl, keyof Series> & { readonly place: SeriesPlace })[];
  }[];
  readonly marks?: readonly { readonly code: string; readonly place: SeriesPlace }[];
  readonly definitions: MarketDefinitions;
}

function shareIndex(index: MarketIndex): SharedIndex {
  const text = JSON.stringify(index);
  return { key: digest(text), json: shareText(text) };
}

export function indexOfFactors<Stored extends FactorDefinition>(
  stored: readonly Stored[],
  placeOf: (factor: Stored, i: number) => SeriesPlace,
  definitions: MarketDefinitions,
): SharedIndex {
  const factors = stored.map((factor, i) => {
    const { code, kind, currency, baseCurrency, shockType, proxy, calendar } = factor;
    return { code, kind, currency, baseCurrency, shockType, proxy, calendar, place: placeOf(factor, i) };
  });
  return shareIndex({ factors, instruments: [], definitions });
}

const longestOf = (series: readonly Series[]): number =>
  series.reduce((longest, { days }) => Math.max(longest, days.length), 0);

/** Packs factors that are not stored. */
export function packMarket(
  key: string,
  factors: readonly (FactorDefinition & Series)[],
  definitions: MarketDefinitions,
): SharedMarketData {
  const index = indexOfFactors(factors, (_, i) => [0, i], definitions);
  const latestDay = distinctDays(factors.flatMap(({ days }) => days.at(-1) ?? [])).at(-1) ?? null;
  const size = { factorCount: factors.length, dayCount: longestOf(factors), lastDay: latestDay ?? 0 };
  return { key, definitionsKey: index.key, size, index, blocks: [packSeries(key, factors)], latestDay, suppliedOn: [] };
}

/** `supplied` has the scenario P&L of each of the instruments with these codes. */
export function packScenarioPnl(
  key: string,
  codes: readonly string[],
  supplied: readonly SuppliedPnl[][],
): SharedMarketData {
  let count = 0;
  const instruments = codes.map((code, i) => ({
    code,
    supplied: supplied[i].map(({ asOf, value }) => ({ asOf, value, place: [0, count++] as const })),
  }));
  const all = supplied.flat();
  const suppliedOn = distinctDays(all.map(({ asOf }) => asOf));
  const latestDay = suppliedOn.at(-1) ?? null;
  return {
    key,
    definitionsKey: digest(JSON.stringify(codes)),
    size: { factorCount: codes.length, dayCount: longestOf(all), lastDay: latestDay ?? 0 },
    index: shareIndex({ factors: [], instruments, definitions: {} }),
    blocks: [packSeries(key, all)],
    latestDay,
    suppliedOn,
  };
}

/** `marks` has those of each of the instruments with these codes. They define nothing, and date no analysis. */
export function packMarks(key: string, codes: readonly string[], marks: readonly Series[]): SharedMarketData {
  const places = codes.map((code, i) => ({ code, place: [0, i] as const }));
  return {
    key,
    definitionsKey: 'marks',
    size: { factorCount: 0, dayCount: 0, lastDay: 0 },
    index: shareIndex({ factors: [], instruments: [], marks: places, definitions: {} }),
    blocks: [packSeries(key, marks)],
    latestDay: null,
    suppliedOn: [],
  };
}
