// A chunk is n little-endian doubles, and then n little-endian 32-bit days since 1970-01-01. A factor's history has one
// for each calendar year.
import type { Series } from '../../engine/market/factor';
import { civilDate, dayOf } from '../../engine/market/time/days';
import { lastAtMost } from '../../engine/math/vector';
import { bytesOf, fromLittleEndian, toLittleEndian } from '../database/little-endian';

const VALUE_BYTES = Float64Array.BYTES_PER_ELEMENT;
const DAY_BYTES = Int32Array.BYTES_PER_ELEMENT;

const observationsIn = (chunk: Buffer): number => chunk.length / (VALUE_BYTES + DAY_BYTES);

export function encodeChunk({ days, values }: Series): Buffer {
  return Buffer.concat([toLittleEndian(values), toLittleEndian(days)]);
}

/** Returns the chunk of each year that has an observation. */
export function encodeYears({ days, values }: Series): Map<number, Buffer> {
  const chunks = new Map<number, Buffer>();
  let start = 0;
  while (start < days.length) {
    const { year } = civilDate(days[start]);
    const end = lastAtMost(days, dayOf(year, 12, 31)) + 1;
    chunks.set(year, encodeChunk({ days: days.subarray(start, end), values: values.subarray(start, end) }));
    start = end;
  }
  return chunks;
}

/** Returns the observations of all the chunks, one after another. */
export function decodeChunks(chunks: readonly Buffer[]): Series {
  const total = chunks.reduce((count, chunk) => count + observationsIn(chunk), 0);
  const values = new Float64Array(total);
  const days = new Int32Array(total);
  const valueBytes = bytesOf(values);
  const dayBytes = bytesOf(days);
  let copied = 0;
  for (const chunk of chunks) {
    const count = observationsIn(chunk);
    const startOfDays = VALUE_BYTES * count;
    chunk.copy(valueBytes, VALUE_BYTES * copied, 0, startOfDays);
    chunk.copy(dayBytes, DAY_BYTES * copied, startOfDays);
    copied += count;
  }
  return { days: fromLittleEndian(days), values: fromLittleEndian(values) };
}
