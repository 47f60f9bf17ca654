// Market history and scenario P&L are packed into shared memory here.
import type { FactorDefinition, Series } from '../../engine/market/factor';
import { Market } from '../../engine/market/market';
import { objectsFrom, type MarketDefinitions } from '../../engine/market/objects/registry';
import { supplyFactor, type SuppliedPnl } from '../../engine/market/supplied-pnl';
import { distinctDays, type Day } from '../../engine/market/time/days';
import { sum } from '../../engine/math/vector';
import type { MarketSize } from '../../engine/models/work';
import { readJson, sharedDoubles, shareText } from './shared-data';

export interface SharedMarketData {
  /** The key names its content, and so includes the market's stamp. */
  readonly key: string;
  readonly size: MarketSize;
  readonly index: SharedArrayBuffer;
  /** These two hold every factor's observations, one factor after another. */
  readonly days: Int32Array;
  readonly values: Float64Array;
  /** A part that holds scenario P&L has some that is dated on each of these days, which ascend. */
  readonly suppliedOn: readonly Day[];
}

/** The index says what the series of a part are: first those of its factors, and then each instrument's scenario P&L. */
interface MarketIndex {
  readonly factors: readonly FactorDefinition[];
  readonly instruments: readonly {
    readonly code: string;
    readonly supplied: readonly Omit<SuppliedPnl, keyof Series>[];
  }[];
  readonly seriesLengths: readonly number[];
  readonly definitions: MarketDefinitions;
  readonly latestDay: Day | null;
}

function pack(key: string, contents: Omit<MarketIndex, 'seriesLengths'>, series: readonly Series[]): SharedMarketData {
  const seriesLengths = series.map(({ days }) => days.length);
  const days = new Int32Array(new SharedArrayBuffer(sum(seriesLengths) * 4));
  const values = sharedDoubles(days.length);
  let start = 0;
  for (const each of series) {
    days.set(each.days, start);
    values.set(each.values, start);
    start += each.days.length;
  }
  const { factors, instruments, latestDay } = contents;
  return {
    key,
    size: {
      factorCount: factors.length + instruments.length,
      dayCount: seriesLengths.reduce((longest, length) => Math.max(longest, length), 0),
      lastDay: latestDay ?? 0,
    },
    index: shareText(JSON.stringify({ ...contents, seriesLengths } satisfies MarketIndex)),
    days,
    values,
    suppliedOn: distinctDays(instruments.flatMap(({ supplied }) => supplied.map(({ asOf }) => asOf))),
  };
}

export function packMarket(
  key: string,
  stored: readonly FactorDefinition[],
  series: readonly Series[],
  rest: Pick<MarketIndex, 'definitions' | 'latestDay'>,
): SharedMarketData {
  const factors = stored.map(({ code, kind, currency, baseCurrency, shockType, proxy }) => ({
    code,
    kind,
    currency,
    baseCurrency,
    shockType,
    proxy,
  }));
  return pack(key, { ...rest, factors, instruments: [] }, series);
}

/** `supplied` has the scenario P&L of each of the instruments with these codes. */
export function packScenarioPnl(
  key: string,
  codes: readonly string[],
  supplied: readonly SuppliedPnl[][],
): SharedMarketData {
  const instruments = codes.map((code, i) => ({
    code,
    supplied: supplied[i].map(({ asOf, value }) => ({ asOf, value })),
  }));
  const all = supplied.flat();
  const latestDay = distinctDays(all.map(({ asOf }) => asOf)).at(-1) ?? null;
  return pack(key, { factors: [], instruments, definitions: {}, latestDay }, all);
}

/** The market has the scenario P&L that is in force on `day`. Nothing else in it depends on that day. */
export function unpackMarket(parts: readonly SharedMarketData[], day: Day): Market {
  const indices = parts.map(({ index }) => readJson(index) as MarketIndex);
  const factors = parts.flatMap(({ days, values }, p) => {
    const lengths = indices[p].seriesLengths.values();
    let end = 0;
    const withNextSeries = <Owner>(owner: Owner): Owner & Series => {
      const start = end;
      end += lengths.next().value ?? 0;
      return { ...owner, days: days.subarray(start, end), values: values.subarray(start, end) };
    };
    return [
      ...indices[p].factors.map(withNextSeries),
      ...indices[p].instruments.map(({ code, supplied }) => supplyFactor(code, supplied.map(withNextSeries), day)),
    ];
  });
  return new Market(
    factors,
    indices.flatMap(({ definitions }) => objectsFrom(definitions)),
    distinctDays(indices.flatMap(({ latestDay }) => latestDay ?? [])).at(-1) ?? null,
  );
}
