// This kernel adds up a linear book's P&L under every change of a moving window, each scaled to tomorrow's EWMA
// volatility. The two lanes are two days in a row, whose windows are one change apart.
import { add, at, div, mad, mul, one, sub } from './simd-math';

/**
 * Adds one factor's part. `days` is even. For each pair of days, `out` has both days' P&L under the first change, then
 * under the second and so on, for an even number of changes. `extremes` has their lowest and then their highest scaled
 * changes. `powers` holds decay^window down to decay^0. A variance that underflows leaves a P&L that is not finite.
 */
export function addScaledWindows(
  out: usize,
  extremes: usize,
  changes: usize,
  weights: usize,
  days: i32,
  window: i32,
  decay: f64,
  powers: usize,
): void {
  const zero = f64x2.splat(0);
  const oldWeight = f64x2.splat(decay);
  const newWeight = f64x2.splat(1 - decay);
  for (const last = changes + ((<usize>days) << 3); changes < last; changes += 16, weights += 16, extremes += 32) {
    const end = changes + ((<usize>window) << 3);
    // An odd window's last change starts the sums, which then take two changes at a time.
    let total = window & 1 ? v128.load(end - 8) : zero;
    let squares = mul(total, total);
    let decayed = squares;
    for (let p = changes, power = powers + 8; p + 8 < end; p += 16, power += 16) {
      const x = v128.load(p);
      const y = v128.load(p, 8);
      total = add(total, add(x, y));
      squares = add(squares, mad(x, x, mul(y, y)));
      decayed = add(decayed, mad(mul(x, x), at(power, 0), mul(mul(y, y), at(power, 1))));
    }
    const sample = div(sub(squares, div(mul(total, total), f64x2.splat(window))), f64x2.splat(window - 1));
    const tomorrow = f64x2.sqrt(mad(sample, at(powers, 0), mul(newWeight, decayed)));
    const weight = mul(v128.load(weights), tomorrow);
    // Changes that are all zero stay zero, whatever they are divided by.
    let variance = v128.bitselect(one(), sample, f64x2.eq(squares, zero));
    let lowest = zero;
    let highest = zero;
    for (let p = changes; p < end; p += 16, out += 32) {
      const x = v128.load(p);
      const y = v128.load(p, 8);
      const nextVariance = mad(variance, oldWeight, mul(newWeight, mul(x, x)));
      const xVolatility = f64x2.sqrt(variance);
      const yVolatility = f64x2.sqrt(nextVariance);
      variance = mad(nextVariance, oldWeight, mul(newWeight, mul(y, y)));
      // The divider bounds this loop, so the two changes share one division.
      const reciprocal = div(one(), mul(xVolatility, yVolatility));
      const xStandard = mul(mul(x, yVolatility), reciprocal);
      const yStandard = mul(mul(y, xVolatility), reciprocal);
      lowest = f64x2.pmin(lowest, f64x2.pmin(xStandard, yStandard));
      highest = f64x2.pmax(highest, f64x2.pmax(xStandard, yStandard));
      v128.store(out, mad(xStandard, weight, v128.load(out)));
      v128.store(out, mad(yStandard, weight, v128.load(out, 16)), 16);
    }
    v128.store(extremes, f64x2.pmin(v128.load(extremes), mul(lowest, tomorrow)));
    v128.store(extremes, f64x2.pmax(v128.load(extremes, 16), mul(highest, tomorrow)), 16);
  }
}
