import { add, at, bell, div, exp, half, log, mad, mul, scaledCdf, sub, total } from './simd-math';
import { cdfInPlace } from './normal-table';

/**
 * Returns the Black-Scholes-Merton value from the present values of the underlying and of the strike, and the log of
 * their ratio. `width` is σ√T and `sign` is 1 for a call. As asset·φ(d1) = cash·φ(d2), one exponential serves both
 * terms.
 */
export function european(asset: v128, cash: v128, moneyness: v128, width: v128, sign: v128): v128 {
  const d1 = mad(width, half(), div(moneyness, width));
  const density = mul(asset, inline.always(bell(d1)));
  const received = inline.always(scaledCdf(mul(sign, d1), asset, density));
  const paid = inline.always(scaledCdf(mul(sign, sub(d1, width)), cash, density));
  return mul(sign, sub(received, paid));
}

/** σ√T is held above this, which gives the limiting value without a division by zero. */
export const LEAST_WIDTH: f64 = 1e-100;

/**
 * Values one option in `count` scenarios. `discounts` and `carries` hold −rT and −qT. Unless `ratesMove`, only the
 * first two doubles of each are read.
 */
export function europeanValues(
  out: usize,
  count: i32,
  spots: usize,
  logSpots: usize,
  volatilities: usize,
  discounts: usize,
  carries: usize,
  ratesMove: bool,
  strike: f64,
  rootTime: f64,
  sign: f64,
): void {
  const logStrike = f64x2.splat(Math.log(strike));
  const root = f64x2.splat(rootTime);
  const signs = f64x2.splat(sign);
  const least = f64x2.splat(LEAST_WIDTH);
  let cash = f64x2.splat(0);
  let carry = cash;
  let offset = cash;
  for (let p: usize = 0, end = (<usize>count) << 3; p < end; p += 16) {
    if (ratesMove || p == 0) {
      cash = mul(f64x2.splat(strike), exp(v128.load(discounts + p)));
      carry = exp(v128.load(carries + p));
      offset = sub(sub(v128.load(carries + p), v128.load(discounts + p)), logStrike);
    }
    const width = f64x2.pmax(mul(v128.load(volatilities + p), root), least);
    const moneyness = add(v128.load(logSpots + p), offset);
    v128.store(out + p, inline.always(european(mul(v128.load(spots + p), carry), cash, moneyness, width, signs)));
  }
}

/**
 * Sums the changes in value of options on one underlying, at fixed rates. `byScenario` gets the sum over options, and
 * `byOption` the sum over scenarios under `weights`. `spots` arrives holding changes, which `level` and `slope` turn
 * into levels. `work` has space for three doubles a scenario. `table` has eight doubles for each option:
 *
 *     0  its sign, 1 for a call             4  σ√T
 *     1  the present value of its strike    5  the slope of σ√T by `volatilityChanges`
 *     2  exp(−qT)                           6  its value today
 *     3  the log of field 2 over field 1    7  its weight
 */
export function europeanChanges(
  byScenario: usize,
  byOption: usize,
  weights: usize,
  count: i32,
  spots: usize,
  level: f64,
  slope: f64,
  leastSpot: f64,
  volatilityChanges: usize,
  table: usize,
  options: i32,
  work: usize,
): void {
  const bytes = (<usize>count) << 3;
  const least = f64x2.splat(LEAST_WIDTH);
  const logSpots = work + 2 * bytes + 16;
  for (let p: usize = 0; p < bytes; p += 16) {
    const spot = f64x2.pmax(mad(v128.load(spots + p), f64x2.splat(slope), f64x2.splat(level)), f64x2.splat(leastSpot));
    // This is zero, unless the volatility is NaN, which must reach the result although the table of Φ hides it.
    const zeroOrNaN = sub(v128.load(volatilityChanges + p), v128.load(volatilityChanges + p));
    v128.store(spots + p, add(spot, zeroOrNaN));
    v128.store(logSpots + p, inline.always(log(spot)));
  }
  for (const end = table + ((<usize>options) << 6); table < end; table += 64, byOption += 8) {
    const sign = at(table, 0);
    const logRatio = at(table, 3);
    const todaysWidth = at(table, 4);
    const widthSlope = at(table, 5);
    const halves = half();
    for (let p: usize = 0; p < bytes; p += 16) {
      // The sign of the width carries over to both arguments of Φ.
      const width = mul(sign, f64x2.pmax(mad(v128.load(volatilityChanges + p), widthSlope, todaysWidth), least));
      const d1 = mad(width, halves, div(add(v128.load(logSpots + p), logRatio), width));
      v128.store(work + 2 * p, d1);
      v128.store(work + 2 * p, sub(d1, width), 16);
    }
    cdfInPlace(work, logSpots);
    const units = mul(mul(sign, at(table, 7)), at(table, 2));
    const cash = mul(mul(sign, at(table, 7)), at(table, 1));
    const today = mul(at(table, 7), at(table, 6));
    let weighted = f64x2.splat(0);
    for (let p: usize = 0; p < bytes; p += 16) {
      const received = mul(mul(v128.load(spots + p), units), v128.load(work + 2 * p));
      const change = sub(received, mad(cash, v128.load(work + 2 * p, 16), today));
      v128.store(byScenario + p, add(v128.load(byScenario + p), change));
      weighted = mad(change, v128.load(weights + p), weighted);
    }
    store<f64>(byOption, total(weighted));
  }
}
