import { add, at, div, expm1, log, mad, mul, one, sub, total } from './simd-math';

/** Returns the logarithm, or NaN where `x` is not positive. */
function checkedLog(x: v128): v128 {
  return v128.or(inline.always(log(x)), v128.not(f64x2.gt(x, f64x2.splat(0))));
}

/** Returns the address of a row in the matrix at `start`. The double at `entry` is the row's number. */
function rowAt(start: usize, rowBytes: usize, entry: usize): usize {
  return start + <usize>load<f64>(entry) * rowBytes;
}

/**
 * Turns par yields, a row a node, into continuous zero rates, a row a pillar, in `count` scenarios.
 * For each pillar `table` has the nodes below and above it, its share of the way between them, and its years.
 * Pillars before `firstCoupon` are simple rates. `annuities` has space for one row.
 */
export function bootstrapPar(
  out: usize,
  annuities: usize,
  quotes: usize,
  count: i32,
  table: usize,
  pillars: i32,
  firstCoupon: i32,
  frequency: f64,
): void {
  const rowBytes = (<usize>count) << 3;
  const perYear = f64x2.splat(1 / frequency);
  memory.fill(annuities, 0, rowBytes + 8);
  // With an odd count, the last pair of doubles spills into the next row, which is written afterwards.
  for (let j = 0; j < pillars; j++, table += 32, out += rowBytes) {
    const lower = rowAt(quotes, rowBytes, table);
    const upper = rowAt(quotes, rowBytes, table + 8);
    const perPillar = f64x2.splat(-1 / load<f64>(table, 24));
    for (let p: usize = 0; p < rowBytes; p += 16) {
      const quote = mad(at(table, 2), sub(v128.load(upper + p), v128.load(lower + p)), v128.load(lower + p));
      const coupon = mul(quote, j < firstCoupon ? at(table, 3) : perYear);
      const annuity = v128.load(annuities + p);
      const discount = div(sub(one(), mul(coupon, annuity)), add(one(), coupon));
      if (j >= firstCoupon) v128.store(annuities + p, add(annuity, discount));
      v128.store(out + p, mul(inline.always(checkedLog(discount)), perPillar));
    }
  }
}

/**
 * Sums the changes in value of cash flows on one curve. `byScenario` gets the sum over flows, and `byFlow` the sum over
 * scenarios under `weights`. `rates` has a row for each pillar. `table` has eight doubles for each flow:
 *
 *     0  the pillar below it                  4  its rate today
 *     1  the pillar above it                  5  its compounding period, or 0 if continuous
 *     2  its share of the way between them    6  the slope of its log value by `widening`
 *     3  the time that its rate applies to    7  its present value
 */
export function flowChanges(
  byScenario: usize,
  byFlow: usize,
  weights: usize,
  count: i32,
  rates: usize,
  widening: usize,
  table: usize,
  flows: i32,
): void {
  const rowBytes = (<usize>count) << 3;
  for (const end = table + ((<usize>flows) << 6); table < end; table += 64, byFlow += 8) {
    const lower = rowAt(rates, rowBytes, table);
    const upper = rowAt(rates, rowBytes, table + 8);
    const period = load<f64>(table, 40);
    let weighted = f64x2.splat(0);
    for (let p: usize = 0; p < rowBytes; p += 16) {
      const rate = mad(at(table, 2), sub(v128.load(upper + p), v128.load(lower + p)), v128.load(lower + p));
      // The gain is exactly 0 where nothing moves.
      let fall = sub(at(table, 4), rate);
      if (period != 0) {
        const growth = div(mad(rate, at(table, 5), one()), mad(at(table, 4), at(table, 5), one()));
        fall = div(inline.always(checkedLog(growth)), f64x2.splat(-period));
      }
      const gain = inline.always(expm1(mad(fall, at(table, 3), mul(v128.load(widening + p), at(table, 6)))));
      const change = mul(at(table, 7), gain);
      v128.store(byScenario + p, add(v128.load(byScenario + p), change));
      weighted = mad(change, v128.load(weights + p), weighted);
    }
    store<f64>(byFlow, total(weighted));
  }
}

/**
 * Sums the changes in value of projected coupons, whose logarithm is linear in the rates at three points of their curves.
 * The sums are those of `flowChanges`. `moves` has a row for each pillar's change of rate. `table` has 14 doubles for
 * each leg:
 *
 *     0 to 11  six pairs of a row of `moves` and the slope of its log value by that row
 *     12       the slope of its log value by `widening`
 *     13       its present value
 */
export function growthChanges(
  byScenario: usize,
  byLeg: usize,
  weights: usize,
  count: i32,
  moves: usize,
  widening: usize,
  table: usize,
  legs: i32,
): void {
  const rowBytes = (<usize>count) << 3;
  for (const end = table + <usize>legs * 112; table < end; table += 112, byLeg += 8) {
    const row0 = rowAt(moves, rowBytes, table);
    const row1 = rowAt(moves, rowBytes, table + 16);
    const row2 = rowAt(moves, rowBytes, table + 32);
    const row3 = rowAt(moves, rowBytes, table + 48);
    const row4 = rowAt(moves, rowBytes, table + 64);
    const row5 = rowAt(moves, rowBytes, table + 80);
    let weighted = f64x2.splat(0);
    for (let p: usize = 0; p < rowBytes; p += 16) {
      const ofPayment = mad(v128.load(row0 + p), at(table, 1), mul(v128.load(row1 + p), at(table, 3)));
      const ofStart = mad(v128.load(row2 + p), at(table, 5), mul(v128.load(row3 + p), at(table, 7)));
      const ofEnd = mad(v128.load(row4 + p), at(table, 9), mul(v128.load(row5 + p), at(table, 11)));
      const logMove = add(mad(v128.load(widening + p), at(table, 12), ofPayment), add(ofStart, ofEnd));
      const change = mul(at(table, 13), inline.always(expm1(logMove)));
      v128.store(byScenario + p, add(v128.load(byScenario + p), change));
      weighted = mad(change, v128.load(weights + p), weighted);
    }
    store<f64>(byLeg, total(weighted));
  }
}
