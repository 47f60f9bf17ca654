import { Matrix } from '../math/matrix';
import { TILE } from './linear-algebra';
import { doublesAt, heap, kernels, reserve, roundUp } from './runtime';

// These kernels sum the P&L of a linear book over a window that moves on by one day at a time.

/** On each day, the book gains that day's weight times each change of that day's window. */
export interface WeightedChanges {
  /** There is a change for each day of the first window, and then one for each day that is forecast. */
  readonly changes: Float64Array;
  /** There is a weight for each day that is forecast. */
  readonly weights: Float64Array;
}

/**
 * Lays out the changes and the weights as two matrices with a row a day. `scratch` has space for one part's changes.
 */
function putParts(parts: readonly WeightedChanges[], columns: number, addresses: readonly number[]): void {
  const [returns, exposures, scratch] = addresses;
  parts.forEach(({ changes, weights }, i) => {
    heap.f64.set(changes, scratch / 8);
    kernels.fillColumn(returns + 8 * i, columns, scratch, changes.length);
    heap.f64.set(weights, scratch / 8);
    kernels.fillColumn(exposures + 8 * i, columns, scratch, weights.length);
  });
}

/**
 * Returns a row for each day: the worst `depth` P&Ls of its window, worst first, and then the P&L of the day after it.
 */
export function rollTails(parts: readonly WeightedChanges[], window: number, depth: number): Float64Array {
  const columns = parts.length;
  const days = parts[0].weights.length;
  const rows = days + window;
  const [out, returns, exposures, scratch, work] = reserve(
    days * (depth + 1) * 8,
    rows * columns * 8,
    days * columns * 8,
    rows * 8,
    (3 * (rows + 8) + depth + columns) * 8,
  );
  putParts(parts, columns, [returns, exposures, scratch]);
  kernels.rollTails(out, returns, exposures, columns, days, window, depth, work);
  return doublesAt(out, days * (depth + 1)).slice();
}

export interface WindowPnl {
  /** This is the P&L under each change of one day's window. */
  readonly pnl: Float64Array;
  /** Where the changes were scaled, they lie between these two. */
  readonly lowest: number;
  readonly highest: number;
}

/** This many days are multiplied by every change that one of their windows has, so few products are wasted. */
const DAYS_A_PRODUCT = 4 * TILE.rows;

export function windowPnl(parts: readonly WeightedChanges[], window: number): WindowPnl[] {
  const days = parts[0].weights.length;
  const columns = roundUp(parts.length, TILE.columns);
  const paddedDays = roundUp(days, DAYS_A_PRODUCT);
  const span = roundUp(window + DAYS_A_PRODUCT, TILE.rows);
  const [out, returns, exposures, scratch] = reserve(
    DAYS_A_PRODUCT * span * 8,
    (paddedDays + span) * columns * 8,
    paddedDays * columns * 8,
    (days + window) * 8,
  );
  heap.f64.fill(0, returns / 8, scratch / 8);
  putParts(parts, columns, [returns, exposures, scratch]);
  return new Matrix(days, window).allRows().map((pnl, day) => {
    const row = day % DAYS_A_PRODUCT;
    const offset = day * columns * 8;
    if (row === 0) kernels.multiplyTransposed(out, exposures + offset, DAYS_A_PRODUCT, returns + offset, span, columns);
    pnl.set(doublesAt(out + (row * span + row) * 8, window));
    return { pnl, lowest: 0, highest: 0 };
  });
}

/** Each change is first multiplied by the ratio of the EWMA volatility after its window to that of its own day. */
export function scaledWindowPnl(
  parts: readonly WeightedChanges[],
  days: number,
  window: number,
  decay: number,
): WindowPnl[] {
  // The kernel takes two days and two changes at a time.
  const paddedDays = roundUp(days, 2);
  const paddedWindow = roundUp(window, 2);
  const [out, extremes, changes, weights, powers] = reserve(
    paddedDays * paddedWindow * 8,
    paddedDays * 16,
    (paddedDays + paddedWindow) * 8,
    paddedDays * 8,
    (window + 1) * 8,
  );
  const { f64 } = heap;
  f64.fill(0, out / 8, powers / 8);
  for (let t = 0; t <= window; t++) f64[powers / 8 + t] = decay ** (window - t);
  for (const part of parts) {
    f64.set(part.changes, changes / 8);
    f64.set(part.weights, weights / 8);
    kernels.addScaledWindows(out, extremes, changes, weights, paddedDays, window, decay, powers);
  }
  return new Matrix(days, window).allRows().map((pnl, day) => {
    const lane = day % 2;
    const start = out / 8 + (day - lane) * paddedWindow + lane;
    for (let s = 0; s < window; s++) pnl[s] = f64[start + 2 * s];
    const extreme = extremes / 8 + 2 * (day - lane) + lane;
    return { pnl, lowest: f64[extreme], highest: f64[extreme + 2] };
  });
}
