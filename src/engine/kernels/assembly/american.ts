// This kernel finds the exercise boundary by fixed-point iteration on its integral equation, and the price as the
// European value plus the early-exercise premium (Andersen, Lake and Offengenden, 2015). Everything is scaled to a put
// with a strike and a life of 1. `../american-scheme.ts` lays out the table of quadrature cells.
import { european, LEAST_WIDTH } from './european';
import { cdfInPlace } from './normal-table';
import { add, at, div, exp, half, log, mad, mul, one, sub } from './simd-math';

const MOST_NODES = 32;
const MOST_CELLS = 2048;
/** For each node, these hold the depth of the log boundary below its limit at expiry, and the square of that. */
const DEPTHS = memory.data(MOST_NODES * 16, 16);
const SQUARES = memory.data(MOST_NODES * 16, 16);
/**
 * For each cell, this holds the weights r·exp(−rz) and q·exp(−qz) times that of the quadrature, 1/(σ√z), and the part
 * of d₁'s numerator that does not depend on the spot.
 */
const FACTORS = memory.data(MOST_CELLS * 64, 16);
/** For each cell, this holds d₂ and d₁, and then Φ of each. */
const ARGUMENTS = memory.data(MOST_CELLS * 32, 16);

let nodeCount = 0;
let cellBytes: usize = 0;

function depthAt(cell: usize): v128 {
  let square = f64x2.splat(0);
  for (let node = 0; node < nodeCount; node++) square = mad(at(cell, 3 + node), v128.load(SQUARES + node * 16), square);
  return f64x2.sqrt(f64x2.pmax(square, f64x2.splat(0)));
}

function setDepth(node: i32, depth: v128): void {
  v128.store(DEPTHS + node * 16, depth);
  v128.store(SQUARES + node * 16, mul(depth, depth));
}

/** Starts each node between the boundary at expiry and that of the perpetual put. */
function guessBoundary(table: usize, perNode: i32, r: v128, q: v128, sigma: v128, limit: v128): void {
  const variance = mul(sigma, sigma);
  const slope = sub(div(sub(r, q), variance), half());
  const power = add(slope, f64x2.sqrt(mad(slope, slope, div(add(r, r), variance))));
  const perpetual = div(power, add(power, one()));
  const span = f64x2.pmax(sub(limit, perpetual), mul(limit, f64x2.splat(1e-12)));
  for (let node = 0; node < nodeCount; node++) {
    const reach = mul(add(sigma, sigma), at(table + <usize>(node * perNode) * cellBytes, 1));
    const boundary = mad(span, exp(f64x2.neg(div(mul(reach, limit), span))), perpetual);
    setDepth(node, f64x2.neg(log(div(boundary, limit))));
  }
}

/** Fills `FACTORS`, but for what the boundary adds. The first cell of each node is its European term. */
function setFactors(table: usize, perNode: i32, cells: i32, r: v128, q: v128, sigma: v128): void {
  const drift = mad(mul(sigma, sigma), half(), sub(r, q));
  for (let k = 0, cell = table, factors = FACTORS; k < cells; k++, cell += cellBytes, factors += 64) {
    const isEuropean = k < nodeCount * perNode && k % perNode == 0;
    const discount = inline.always(exp(f64x2.neg(mul(r, at(cell, 0)))));
    const carry = inline.always(exp(f64x2.neg(mul(q, at(cell, 0)))));
    v128.store(factors, isEuropean ? discount : mul(discount, mul(r, at(cell, 2))));
    v128.store(factors, isEuropean ? carry : mul(carry, mul(q, at(cell, 2))), 16);
    v128.store(factors, div(one(), mul(sigma, at(cell, 1))), 32);
    v128.store(factors, mul(drift, at(cell, 0)), 48);
  }
}

/**
 * Returns the sum over `count` cells of a weight in `factors` times the Φ beside it: `offset` is 0 for d₂ and 16 for
 * d₁.
 */
function weightedCdfs(factors: usize, count: i32, offset: usize): v128 {
  let sum = f64x2.splat(0);
  for (let p = ARGUMENTS, end = p + ((<usize>count) << 5); p < end; p += 32, factors += 64)
    sum = mad(v128.load(factors + offset), v128.load(p + offset), sum);
  return sum;
}

/** Makes one sweep of the value-matching condition. */
function improveBoundary(table: usize, perNode: i32, sigma: v128, logLimit: v128): void {
  for (let node = 0; node < nodeCount; node++) {
    const depth = v128.load(DEPTHS + node * 16);
    const factors = FACTORS + node * perNode * 64;
    for (let k = 0; k < perNode; k++) {
      const cell = table + <usize>(node * perNode + k) * cellBytes;
      const logRatio = sub(k == 0 ? logLimit : inline.always(depthAt(cell)), depth);
      const d1 = mul(add(v128.load(factors + k * 64, 48), logRatio), v128.load(factors + k * 64, 32));
      v128.store(ARGUMENTS + k * 32, sub(d1, mul(sigma, at(cell, 1))));
      v128.store(ARGUMENTS + k * 32, d1, 16);
    }
    cdfInPlace(ARGUMENTS, ARGUMENTS + perNode * 32);
    const ratio = div(weightedCdfs(factors, perNode, 0), weightedCdfs(factors, perNode, 16));
    const boundary = f64x2.pmin(f64x2.pmax(f64x2.splat(1e-100), ratio), f64x2.splat(1e100));
    setDepth(node, f64x2.pmax(sub(logLimit, inline.always(log(boundary))), f64x2.splat(0)));
  }
}

/** Adds the boundary's depth to the factors of the cells that the premium sums, once for all the spots. */
function fixBoundary(table: usize, first: i32, end: i32): void {
  for (let k = first; k < end; k++) {
    const depth = inline.always(depthAt(table + <usize>k * cellBytes));
    v128.store(FACTORS + k * 64, add(v128.load(FACTORS + k * 64, 48), depth), 48);
  }
}

/** Returns the early-exercise premium. `above` is the log of the spot over the boundary's limit at expiry. */
function premium(table: usize, first: i32, end: i32, spot: v128, above: v128, sigma: v128): v128 {
  const factors = FACTORS + first * 64;
  const count = end - first;
  for (let k = 0, cell = table + <usize>first * cellBytes; k < count; k++, cell += cellBytes) {
    const minusD1 = f64x2.neg(mul(add(v128.load(factors + k * 64, 48), above), v128.load(factors + k * 64, 32)));
    v128.store(ARGUMENTS + k * 32, mad(sigma, at(cell, 1), minusD1));
    v128.store(ARGUMENTS + k * 32, minusD1, 16);
  }
  cdfInPlace(ARGUMENTS, ARGUMENTS + count * 32);
  return sub(weightedCdfs(factors, count, 0), mul(spot, weightedCdfs(factors, count, 16)));
}

function differs(a: v128, b: v128): bool {
  return v128.any_true(f64x2.ne(a, b));
}

/**
 * Values one option in `count` scenarios; `discounts` and `carries` hold −rT and −qT. The result is NaN where the
 * method does not apply: with two boundaries (q < r < 0 for a put), or next to no volatility.
 */
export function americanValues(
  out: usize,
  count: i32,
  spots: usize,
  volatilities: usize,
  discounts: usize,
  carries: usize,
  strike: f64,
  rootTime: f64,
  sign: f64,
  table: usize,
  nodes: i32,
  perNode: i32,
  cells: i32,
  sweeps: i32,
): void {
  nodeCount = nodes;
  cellBytes = (<usize>(3 + nodes)) << 3;
  const zero = f64x2.splat(0);
  let solvedRate = f64x2.splat(NaN);
  let solvedYield = solvedRate;
  let solvedSigma = solvedRate;
  let discount = zero;
  let carry = zero;
  let logLimit = zero;
  for (let p: usize = 0, end = (<usize>count) << 3; p < end; p += 16) {
    // A call is the put with spot and strike, and rate and yield, exchanged (McDonald and Schroder, 1998).
    const isCall = sign > 0;
    const scale = isCall ? v128.load(spots + p) : f64x2.splat(strike);
    const spot = div(isCall ? f64x2.splat(strike) : v128.load(spots + p), scale);
    const r = f64x2.neg(v128.load((isCall ? carries : discounts) + p));
    const q = f64x2.neg(v128.load((isCall ? discounts : carries) + p));
    const sigma = f64x2.pmax(mul(v128.load(volatilities + p), f64x2.splat(rootTime)), f64x2.splat(LEAST_WIDTH));
    const oneBoundary = v128.or(f64x2.gt(r, zero), v128.and(f64x2.eq(r, zero), f64x2.lt(q, zero)));
    // None of this depends on the spot, so it is worked out again only when another input has moved.
    if (differs(r, solvedRate) || differs(q, solvedYield) || differs(sigma, solvedSigma)) {
      const limit = v128.bitselect(div(r, q), one(), f64x2.gt(q, r));
      discount = exp(f64x2.neg(r));
      carry = exp(f64x2.neg(q));
      logLimit = log(limit);
      if (v128.any_true(oneBoundary)) {
        setFactors(table, perNode, cells, r, q, sigma);
        guessBoundary(table, perNode, r, q, sigma, limit);
        for (let sweep = 0; sweep < sweeps; sweep++) improveBoundary(table, perNode, sigma, logLimit);
        fixBoundary(table, nodes * perNode, cells);
      }
      solvedRate = r;
      solvedYield = q;
      solvedSigma = sigma;
    }
    const logSpot = log(spot);
    const held = european(mul(spot, carry), discount, add(logSpot, sub(r, q)), sigma, f64x2.splat(-1));
    const exercised = sub(one(), spot);
    let value = held;
    if (v128.any_true(oneBoundary)) {
      const above = sub(logSpot, logLimit);
      const waiting = add(held, f64x2.pmax(premium(table, nodes * perNode, cells, spot, above, sigma), zero));
      const continues = f64x2.gt(add(above, v128.load(DEPTHS + (nodes - 1) * 16)), zero);
      value = v128.bitselect(v128.bitselect(waiting, exercised, continues), held, oneBoundary);
    }
    const twoBoundaries = v128.andnot(f64x2.lt(q, r), oneBoundary);
    const nearlyCertain = v128.and(oneBoundary, f64x2.lt(mul(sigma, f64x2.splat(40)), f64x2.pmax(r, f64x2.abs(q))));
    const result = mul(scale, f64x2.pmax(f64x2.pmax(value, held), exercised));
    v128.store(out + p, v128.bitselect(f64x2.splat(NaN), result, v128.or(twoBoundaries, nearlyCertain)));
  }
}
