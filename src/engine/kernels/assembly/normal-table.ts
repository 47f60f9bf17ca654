// Φ is read from a table and corrected by three terms of its Taylor series. That is a third of the work of an
// exponential and a rational function, and is within 2e-15. It suits sums, where only the absolute error counts.
import { add, at, bell, mad, mul, one, scaledCdf, sub } from './simd-math';

const STEPS_A_UNIT = 1024;
/** Φ(−8.5) is 1e-17. */
const LAST_STEP = 8704;
const ROOT_TWO_PI: f64 = 2.5066282746310002;
/** The table holds Φ and φ at each step. */
const TABLE = memory.data((2 * LAST_STEP + 1) * 16, 16);
// The first two bound the argument. Adding the third, 1.5·2^42 + 8.5, rounds to a step and leaves its number in the low
// bits. The last two are coefficients of the series.
const CONSTANTS = memory.data<f64>([-8.5, 8.5, 6597069766664.5, 0.16666666666666666, -0.5]);

function fillTable(): void {
  for (let step = 1 - LAST_STEP; step < LAST_STEP; step++) {
    const x = f64x2.splat(<f64>step / STEPS_A_UNIT);
    const entry = TABLE + ((<usize>(step + LAST_STEP)) << 4);
    store<f64>(entry, f64x2.extract_lane(scaledCdf(x, one(), bell(x)), 0));
    store<f64>(entry, f64x2.extract_lane(bell(x), 0) / ROOT_TWO_PI, 8);
  }
  store<f64>(TABLE + ((2 * LAST_STEP) << 4), 1);
}
fillTable();

/**
 * Replaces the doubles from `start` up to `end` by Φ of them. A short pass of its own lets the processor overlap them,
 * where one long chain of dependent steps would not. NaN counts as −∞, so that it never reads outside the table.
 */
export function cdfInPlace(start: usize, end: usize): void {
  const lowest = at(CONSTANTS, 0);
  const highest = at(CONSTANTS, 1);
  const rounder = at(CONSTANTS, 2);
  const sixth = at(CONSTANTS, 3);
  const minusHalf = at(CONSTANTS, 4);
  const ones = one();
  for (let p = start; p < end; p += 16) {
    const x = f64x2.pmin(f64x2.pmax(lowest, v128.load(p)), highest);
    const shifted = add(x, rounder);
    const node = sub(shifted, rounder);
    const h = sub(x, node);
    const first = v128.load((<usize>i32x4.extract_lane(shifted, 0)) << 4, TABLE);
    const second = v128.load((<usize>i32x4.extract_lane(shifted, 2)) << 4, TABLE);
    const bend = mul(sub(mul(node, node), ones), sixth);
    const series = mad(mad(bend, h, mul(node, minusHalf)), h, ones);
    v128.store(p, mad(mul(i64x2.shuffle(first, second, 1, 3), h), series, i64x2.shuffle(first, second, 0, 2)));
  }
}
