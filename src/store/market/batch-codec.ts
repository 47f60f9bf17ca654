// A batch of the log packs what a write did to some factors into four columns. `factors` has four little-endian 32-bit
// integers for each factor, as `Header` lists them. The other columns are chunks, as in series-codec.ts, in which the
// factors follow each other: `latestBefore` has the last observation that each had, `before` the observations that
// were replaced or removed, and `after` those that replaced them or were added.
import type { ObservationBatch } from '../../domain/revision';
import type { SeriesSummary } from '../../domain/market/risk-factor';
import type { Series } from '../../engine/market/factor';
import type { Day } from '../../engine/market/time/days';
import { bytesOf, fromLittleEndian, toLittleEndian } from '../database/little-endian';
import { decodeChunks, encodeChunk } from './series-codec';

type Header = [factorId: number, earlierCount: number, beforeCount: number, afterCount: number];
const HEADER_LENGTH = 4;

export type PackedSummaries = Pick<ObservationBatch, 'factors' | 'latestBefore'>;
export type PackedChanges = Pick<ObservationBatch, 'factors' | 'before' | 'after'>;

/** This is what one write did to one factor. */
export interface SeriesDifference {
  readonly factorId: number;
  readonly summaryBefore: SeriesSummary;
  readonly before: Series;
  readonly after: Series;
}

function encodeJoined(series: readonly Series[]): Buffer {
  const values = series.map((each) => toLittleEndian(each.values));
  const days = series.map((each) => toLittleEndian(each.days));
  return Buffer.concat([...values, ...days]);
}

export function encodeBatch(differences: readonly SeriesDifference[]): PackedSummaries & PackedChanges {
  const headers = differences.flatMap(({ factorId, summaryBefore, before, after }): Header => [
    factorId,
    summaryBefore.observationCount,
    before.days.length,
    after.days.length,
  ]);
  return {
    factors: toLittleEndian(Int32Array.from(headers)),
    latestBefore: encodeChunk({
      days: Int32Array.from(differences, ({ summaryBefore }) => summaryBefore.latestDay ?? 0),
      values: Float64Array.from(differences, ({ summaryBefore }) => summaryBefore.latestValue ?? 0),
    }),
    before: encodeJoined(differences.map(({ before }) => before)),
    after: encodeJoined(differences.map(({ after }) => after)),
  };
}

function forEachHeader(factors: Buffer, visit: (...header: Header) => void): void {
  const numbers = new Int32Array(factors.length / Int32Array.BYTES_PER_ELEMENT);
  factors.copy(bytesOf(numbers));
  fromLittleEndian(numbers);
  for (let i = 0; i < numbers.length; i += HEADER_LENGTH)
    visit(numbers[i], numbers[i + 1], numbers[i + 2], numbers[i + 3]);
}

/** Visits the summary that each factor had before the write. */
export function forEachSummary(
  { factors, latestBefore }: PackedSummaries,
  visit: (factorId: number, summary: SeriesSummary) => void,
): void {
  const latest = decodeChunks([latestBefore]);
  let i = 0;
  forEachHeader(factors, (factorId, observationCount) => {
    const latestDay = observationCount > 0 ? latest.days[i] : null;
    const latestValue = observationCount > 0 ? latest.values[i] : null;
    visit(factorId, { observationCount, latestDay, latestValue });
    i++;
  });
}

/** Visits each changed observation, by factor and then by day. Null stands for no value. */
export function forEachChange(
  batch: PackedChanges,
  visit: (factorId: number, day: Day, before: number | null, after: number | null) => void,
): void {
  const before = decodeChunks([batch.before]);
  const after = decodeChunks([batch.after]);
  let i = 0;
  let j = 0;
  forEachHeader(batch.factors, (factorId, _, beforeCount, afterCount) => {
    const beforeEnd = i + beforeCount;
    const afterEnd = j + afterCount;
    while (i < beforeEnd || j < afterEnd) {
      const beforeDay = i < beforeEnd ? before.days[i] : Infinity;
      const afterDay = j < afterEnd ? after.days[j] : Infinity;
      const day = Math.min(beforeDay, afterDay);
      visit(factorId, day, beforeDay === day ? before.values[i] : null, afterDay === day ? after.values[j] : null);
      if (beforeDay === day) i++;
      if (afterDay === day) j++;
    }
  });
}
