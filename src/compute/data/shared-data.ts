// Immutable data in shared memory. A task carries these references, and each thread unpacks each one once.
import { createHash } from 'node:crypto';
import type { BookedTrade } from '../../engine/books/trades';
import type { FactorDefinition, Series } from '../../engine/market/factor';
import { Market } from '../../engine/market/market';
import { objectsFrom, type MarketDefinitions } from '../../engine/market/objects/registry';
import { distinctDays, type Day } from '../../engine/market/time/days';
import { getOrAdd } from '../../engine/memo';
import type { MarketSize } from '../../engine/models/work';
import type { HeldPosition } from '../../engine/portfolio/positions';
import type { Terms } from '../../engine/pricing/instruments/registry';

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 22);
}

export function sharedDoubles(length: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(length * 8));
}

export function sharedCopy({ buffer, byteOffset, byteLength }: ArrayBufferView): SharedArrayBuffer {
  const shared = new SharedArrayBuffer(byteLength);
  new Uint8Array(shared).set(new Uint8Array(buffer, byteOffset, byteLength));
  return shared;
}

function shareText(text: string): SharedArrayBuffer {
  const shared = new SharedArrayBuffer(Buffer.byteLength(text));
  Buffer.from(shared).write(text);
  return shared;
}

const readJson = (shared: SharedArrayBuffer): unknown => JSON.parse(Buffer.from(shared).toString());

export interface SharedMarketData {
  /** The key names its content, and so includes the market's stamp. */
  readonly key: string;
  readonly size: MarketSize;
  readonly index: SharedArrayBuffer;
  /** These two hold every factor's observations, one factor after another. */
  readonly days: Int32Array;
  readonly values: Float64Array;
}

interface MarketIndex {
  readonly factors: readonly (FactorDefinition & { readonly count: number })[];
  readonly definitions: MarketDefinitions;
  readonly latestDay: Day | null;
}

export function packMarket(
  key: string,
  factors: readonly FactorDefinition[],
  series: readonly Series[],
  { definitions, latestDay }: Omit<MarketIndex, 'factors'>,
): SharedMarketData {
  const total = series.reduce((count, { days }) => count + days.length, 0);
  const days = new Int32Array(new SharedArrayBuffer(total * 4));
  const values = sharedDoubles(total);
  let start = 0;
  const entries = factors.map(({ code, kind, currency, baseCurrency, shockType, proxy }, i) => {
    days.set(series[i].days, start);
    values.set(series[i].values, start);
    start += series[i].days.length;
    return { code, kind, currency, baseCurrency, shockType, proxy, count: series[i].days.length };
  });
  return {
    key,
    size: {
      factorCount: factors.length,
      dayCount: entries.reduce((longest, { count }) => Math.max(longest, count), 0),
      lastDay: latestDay ?? 0,
    },
    index: shareText(JSON.stringify({ factors: entries, definitions, latestDay } satisfies MarketIndex)),
    days,
    values,
  };
}

export function unpackMarket(parts: readonly SharedMarketData[]): Market {
  const indices = parts.map(({ index }) => readJson(index) as MarketIndex);
  const factors = parts.flatMap(({ days, values }, p) => {
    let end = 0;
    return indices[p].factors.map((factor) => {
      const start = end;
      end += factor.count;
      return { ...factor, days: days.subarray(start, end), values: values.subarray(start, end) };
    });
  });
  return new Market(
    factors,
    indices.flatMap(({ definitions }) => objectsFrom(definitions)),
    indices[0].latestDay,
  );
}

export interface SharedPositions {
  readonly key: string;
  readonly count: number;
  /** Some of the instruments get other terms on each of these days, which ascend. */
  readonly amendedOn: readonly Day[];
  readonly json: SharedArrayBuffer;
}

export interface SharedTrades extends SharedPositions {
  /** Some of the trades are dated on each of these days, which ascend. */
  readonly tradedOn: readonly Day[];
}

/** Each instrument is written once, and a position gives its index in place of its terms. */
interface PackedPositions<Position extends HeldPosition> {
  readonly instruments: readonly Pick<HeldPosition, 'terms' | 'amendments'>[];
  readonly positions: readonly (Omit<Position, 'terms' | 'amendments'> & { readonly terms: number })[];
}

/** Without a key, the positions are named by a digest of their content. */
export function packPositions(held: readonly HeldPosition[], key?: string): SharedPositions {
  const places = new Map<Terms, number>();
  const instruments: Pick<HeldPosition, 'terms' | 'amendments'>[] = [];
  const positions = held.map((position) => {
    const { terms, amendments } = position;
    return {
      ...position,
      amendments: undefined,
      terms: getOrAdd(places, terms, () => instruments.push({ terms, amendments }) - 1),
    };
  });
  const text = JSON.stringify({ instruments, positions } satisfies PackedPositions<HeldPosition>);
  const amendedOn = distinctDays(
    instruments.flatMap(({ amendments = [] }) => amendments.flatMap(({ from }) => from ?? [])),
  );
  return { key: key ?? digest(text), count: held.length, amendedOn, json: shareText(text) };
}

export function unpackPositions({ json }: SharedPositions): HeldPosition[] {
  const { instruments, positions } = readJson(json) as PackedPositions<HeldPosition>;
  return positions.map(({ id, key, instrumentCode, terms: instrument, quantity, amount, tags }) => {
    const { terms, amendments } = instruments[instrument];
    return { id, key, instrumentCode, terms, amendments, quantity, amount, tags };
  });
}

export function unpackTrades({ json }: SharedTrades): BookedTrade[] {
  const { instruments, positions } = readJson(json) as PackedPositions<BookedTrade>;
  return positions.map((trade) => {
    const { key, instrumentCode, quantity, tags, reference, date, firstRevision, cash, currency } = trade;
    const { terms, amendments } = instruments[trade.terms];
    return {
      id: null,
      key,
      instrumentCode,
      terms,
      amendments,
      quantity,
      amount: null,
      tags,
      reference,
      date,
      firstRevision,
      cash,
      currency,
    };
  });
}

export type SharedData = SharedMarketData | SharedPositions;

export function isSharedData(value: object): value is SharedData {
  return Object.values(value).some((property) => property instanceof SharedArrayBuffer);
}

export function sharedDataBytes(data: SharedData): number {
  if ('json' in data) return data.json.byteLength;
  return data.index.byteLength + data.days.byteLength + data.values.byteLength;
}
