// This kernel finds the worst P&Ls of a linear book over a moving window. By Cauchy-Schwarz, a scenario's P&L moves by
// at most the length of its vector of returns times that of the change in exposures, so most scenarios need not be
// revalued for weeks.
import { mul, sub } from './simd-math';
import { addScaled, dot } from './matrix';

/** This margin covers the rounding of the bound itself. */
const SLACK: f64 = 1 + 1e-9;

/** A random walk strays far less than the sum of its steps, so its path is measured in strides of this many days. */
const STRIDE = 16;

function distance(a: usize, b: usize, columns: i32, work: usize): f64 {
  memory.copy(work, a, (<usize>columns) << 3);
  addScaled(work, b, -1, columns);
  return Math.sqrt(dot(work, work, columns));
}

function double(array: usize, index: i32): f64 {
  return load<f64>(array + ((<usize>index) << 3));
}

function setDouble(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((<usize>index) << 3), value);
}

/** The bounds of this many scenarios are tested between two branches. */
const BATCH = 8;

/** Returns all ones in the lanes whose P&L must still be above `bound`. */
function isClear(values: usize, travelledThen: usize, lengths: usize, travelled: v128, bound: v128): v128 {
  const drift = mul(sub(travelled, v128.load(travelledThen)), v128.load(lengths));
  return f64x2.gt(sub(v128.load(values), drift), bound);
}

/** Returns a bit for each scenario of a batch whose P&L may have fallen to `bound`. */
function doubtfulBatch(values: usize, travelledThen: usize, lengths: usize, travelled: v128, bound: v128): i32 {
  const a = inline.always(isClear(values, travelledThen, lengths, travelled, bound));
  const b = inline.always(isClear(values + 16, travelledThen + 16, lengths + 16, travelled, bound));
  const c = inline.always(isClear(values + 32, travelledThen + 32, lengths + 32, travelled, bound));
  const d = inline.always(isClear(values + 48, travelledThen + 48, lengths + 48, travelled, bound));
  const lanes = i16x8.narrow_i32x4_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
  return i16x8.bitmask(lanes) ^ 0xff;
}

/** Writes the values down a column of a matrix. */
export function fillColumn(column: usize, columns: i32, values: usize, count: i32): void {
  for (let i = 0; i < count; i++) setDouble(column, i * columns, double(values, i));
}

/**
 * `returns` and `exposures` have a row a day, and a day's window starts at its own row of returns. `out` gets a row a
 * day: the worst `depth` P&Ls of the window, worst first, and then the P&L of the day after the window.
 * `work` has space for 3·(days + window + 8) + depth + columns doubles.
 */
export function rollTails(
  out: usize,
  returns: usize,
  exposures: usize,
  columns: i32,
  days: i32,
  window: i32,
  depth: i32,
  work: usize,
): void {
  const rowBytes = (<usize>columns) << 3;
  const listBytes = (<usize>(days + window + BATCH)) << 3;
  // For each scenario, these hold its P&L when it was last computed, the least distance that the exposures had
  // travelled by then, and the length of its vector of returns.
  const values = work;
  const travelledThen = values + listBytes;
  const lengths = travelledThen + listBytes;
  // This lists the scenarios of today's tail, worst first.
  const worst = lengths + listBytes;
  const step = worst + ((<usize>depth) << 3);
  for (let s = 0; s < days + window; s++) {
    const row = returns + <usize>s * rowBytes;
    setDouble(lengths, s, SLACK * Math.sqrt(dot(row, row, columns)));
    setDouble(values, s, -Infinity);
    setDouble(travelledThen, s, 0);
  }
  let strides: f64 = 0;
  let anchor = exposures;
  for (let day = 0; day < days; day++, exposures += rowBytes, out += (<usize>depth + 1) << 3) {
    let offset = distance(exposures, anchor, columns, step);
    if (day % STRIDE == 0) {
      strides += offset;
      offset = 0;
      anchor = exposures;
    }
    const travelled = f64x2.splat(strides + offset);
    let threshold: f64 = Infinity;
    if (day > 0) {
      // Any `depth` scenarios of the window bound its tail, and yesterday's bound it tightly.
      threshold = -Infinity;
      for (let k = 0; k < depth; k++) {
        const s = double(worst, k) < day ? day + window - 1 : <i32>double(worst, k);
        threshold = max(threshold, dot(exposures, returns + <usize>s * rowBytes, columns));
        // They are then found again below, whatever the rounding of the bound.
        setDouble(values, s, -Infinity);
      }
    }
    let found = 0;
    // This has a bit for each scenario of the batch that may have reached the tail.
    let doubtful = 0;
    for (let next = day, end = day + window; doubtful != 0 || next < end;) {
      const bound = f64x2.splat(threshold);
      for (; doubtful == 0 && next < end; next += BATCH) {
        const p = (<usize>next) << 3;
        doubtful = inline.always(doubtfulBatch(values + p, travelledThen + p, lengths + p, travelled, bound));
      }
      const s = next - BATCH + ctz(doubtful);
      if (s >= end) break;
      doubtful &= doubtful - 1;
      const pnl = inline.always(dot(exposures, returns + <usize>s * rowBytes, columns));
      setDouble(values, s, pnl);
      setDouble(travelledThen, s, strides - offset);
      if (pnl > threshold || (found == depth && pnl == threshold)) continue;
      let rank = min(found, depth - 1);
      for (; rank > 0 && double(out, rank - 1) > pnl; rank--) {
        setDouble(out, rank, double(out, rank - 1));
        setDouble(worst, rank, double(worst, rank - 1));
      }
      setDouble(out, rank, pnl);
      setDouble(worst, rank, <f64>s);
      found = min(found + 1, depth);
      if (found == depth) threshold = double(out, depth - 1);
    }
    setDouble(out, depth, dot(exposures, returns + <usize>(day + window) * rowBytes, columns));
  }
}
