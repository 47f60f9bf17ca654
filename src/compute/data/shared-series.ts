import type { RiskFactor } from '../../domain/market/risk-factor';
import type { Catalog } from '../../engine/market/catalog';
import type { Series } from '../../engine/market/factor';
import { sum } from '../../engine/math/vector';
import { getOrAdd, lazy } from '../../engine/memo';
import { digest } from './shared-data';

// Each series lies in shared memory once, whichever portfolios need it. A task would take milliseconds just to carry
// one buffer for each of thousands of series, so the factors whose ids are neighbours share a block.

/** A new price reads one block again, and a small portfolio reads at most this many times the series that it needs. */
const FACTORS_A_BLOCK = 16;

export interface SeriesBlock {
  readonly key: string;
  /** This holds the values of all the series, then their days, then the length of each, and then their number. */
  readonly buffer: SharedArrayBuffer;
}

export function packSeries(key: string, series: readonly Series[]): SeriesBlock {
  const lengths = series.map(({ days }) => days.length);
  const total = sum(lengths);
  const buffer = new SharedArrayBuffer(8 * total + 4 * (total + series.length + 1));
  const values = new Float64Array(buffer, 0, total);
  const integers = new Int32Array(buffer, values.byteLength);
  let start = 0;
  for (const each of series) {
    values.set(each.values, start);
    integers.set(each.days, start);
    start += each.days.length;
  }
  integers.set([...lengths, series.length], total);
  return { key, buffer };
}

export function unpackSeries({ buffer }: SeriesBlock): Series[] {
  const integers = new Int32Array(buffer);
  const countIndex = integers.length - 1;
  const lengths = integers.subarray(countIndex - integers[countIndex], countIndex);
  const values = new Float64Array(buffer, 0, sum(lengths));
  const days = new Int32Array(buffer, values.byteLength);
  let end = 0;
  return Array.from(lengths, (length) => {
    const start = end;
    end += length;
    return { days: days.subarray(start, end), values: values.subarray(start, end) };
  });
}

/** This says which stored series make up a block. */
export interface BlockContents {
  readonly factors: readonly RiskFactor[];
  /** The key changes when one of the series does, and is the same in every process. */
  readonly key: () => string;
}

const blockNumberOf = ({ id }: RiskFactor): number => Math.floor(id / FACTORS_A_BLOCK);

function blocksOf({ factors: all }: Catalog<RiskFactor>): BlockContents[] {
  const members: RiskFactor[][] = [];
  for (const factor of all) (members[blockNumberOf(factor)] ??= []).push(factor);
  return members.map((factors) => ({
    factors,
    key: lazy(() => digest(factors.map(({ id, seriesStamp }) => `${id} ${seriesStamp}`).join())),
  }));
}

const blocksByCatalog = new WeakMap<Catalog<RiskFactor>, readonly BlockContents[]>();

export function blockOf(catalog: Catalog<RiskFactor>, factor: RiskFactor): BlockContents {
  return getOrAdd(blocksByCatalog, catalog, () => blocksOf(catalog))[blockNumberOf(factor)];
}
