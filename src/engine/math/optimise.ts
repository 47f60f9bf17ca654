import { dot } from './vector';

/** Returns a root between two points at which `f` has opposite signs, by bisection to the last digit. */
export function findRoot(f: (x: number) => number, a: number, b: number): number {
  const positiveAtA = f(a) > 0;
  for (let i = 0; i < 200; i++) {
    const middle = (a + b) / 2;
    if (middle === a || middle === b) break;
    if (f(middle) > 0 === positiveAtA) a = middle;
    else b = middle;
  }
  return (a + b) / 2;
}

const MOST_SECANT_STEPS = 200;

/**
 * Returns the point from `low` to `high` at which a rising function is nearest to zero. It starts from two points near
 * the root, and takes secant steps, or bisects where those would leave the interval that is known to hold it.
 */
export function solveRising(f: (x: number) => number, low: number, high: number, guesses: [number, number]): number {
  const isEndTried = { low: false, high: false };
  let [before, x] = guesses;
  let valueBefore = f(before);
  for (let steps = 0; steps < MOST_SECANT_STEPS; steps++) {
    const value = f(x);
    if (value === 0) break;
    if (value < 0) {
      low = x;
      isEndTried.low = true;
    } else {
      high = x;
      isEndTried.high = true;
    }
    if (low === high) break;
    const secant = x - (value * (x - before)) / (value - valueBefore);
    // Every fourth late step bisects, as secant steps can crawl along a flat stretch.
    const isUsable = secant > low && secant < high && (steps < 12 || steps % 4 !== 0);
    const fallback = isEndTried.high ? (isEndTried.low ? (low + high) / 2 : low) : high;
    const next = isUsable ? secant : fallback;
    if (Math.abs(next - x) <= 1e-14 * Math.max(Math.abs(x), 1)) return next;
    before = x;
    valueBefore = value;
    x = next;
  }
  return x;
}

export interface Minimum {
  readonly point: number[];
  readonly value: number;
  readonly converged: boolean;
}

/** These are a function's value and its first two derivatives at a point. */
export interface Derivatives {
  readonly value: number;
  readonly gradient: readonly number[];
  readonly hessian: readonly (readonly number[])[];
}

/** Each coordinate lies between its entries in these two lists. */
export interface Bounds {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

/**
 * Returns Newton's step in the `free` coordinates, after the Hessian's diagonal has grown by `damping` times its size.
 * Returns null unless that matrix is positive definite.
 */
function dampedStep({ gradient, hessian }: Derivatives, free: readonly boolean[], damping: number): number[] | null {
  const rows = hessian.map((row, i) => row.with(i, row[i] + damping * Math.abs(row[i])));
  const step = gradient.map((slope) => -slope);
  for (let k = 0; k < step.length; k++) {
    if (!free[k]) continue;
    if (!(rows[k][k] > 0)) return null;
    for (let i = 0; i < step.length; i++) {
      const multiple = i === k ? 0 : rows[i][k] / rows[k][k];
      for (let j = k; j < step.length; j++) rows[i][j] -= multiple * rows[k][j];
      step[i] -= multiple * step[k];
    }
  }
  return step.map((x, i) => (free[i] ? x / rows[i][i] : 0));
}

/**
 * A coordinate stays where it is if it has no effect, or if it is at a bound that the slope or the step would cross.
 */
function feasibleStep(here: Derivatives, point: readonly number[], bounds: Bounds, damping: number): number[] | null {
  const leaves = (i: number, move: number): boolean => point[i] === (move < 0 ? bounds.lower : bounds.upper)[i];
  const free = here.gradient.map((slope, i) => slope !== 0 && !leaves(i, -slope));
  for (;;) {
    const step = dampedStep(here, free, damping);
    const blocked = step?.findIndex((move, i) => free[i] && leaves(i, move)) ?? -1;
    if (blocked < 0) return step;
    free[blocked] = false;
  }
}

/** Returns where a step ends, which is at the first bound in its way. */
function stepWithin({ lower, upper }: Bounds, point: readonly number[], step: readonly number[]): number[] {
  const ahead = step.map((move, i) => (move < 0 ? lower[i] : upper[i]));
  const shares = step.map((move, i) => (move === 0 ? Infinity : (ahead[i] - point[i]) / move));
  const share = Math.min(1, ...shares);
  return point.map((x, i) => (shares[i] <= share * (1 + 1e-12) ? ahead[i] : x + share * step[i]));
}

const MOST_STEPS = 500;
const FIRST_DAMPING = 1;
const LEAST_DAMPING = 1e-9;

/**
 * Minimises `f` by Newton's method with Marquardt's (1963) damping, which rises until a step goes down. It ends where
 * the next step promises to gain less than `tolerance`.
 */
export function minimise(
  f: (point: readonly number[]) => Derivatives,
  start: number[],
  bounds: Bounds,
  tolerance: number,
): Minimum {
  let point = start;
  let here = f(point);
  let damping = FIRST_DAMPING;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const step = feasibleStep(here, point, bounds, damping);
    if (!step) {
      damping *= 4;
      continue;
    }
    if (-dot(here.gradient, step) < tolerance) return { point, value: here.value, converged: true };
    const next = stepWithin(bounds, point, step);
    const there = f(next);
    const goesDown = there.value <= here.value;
    if (goesDown) [point, here] = [next, there];
    damping = goesDown ? Math.max(damping / 6, LEAST_DAMPING) : 10 * damping;
  }
  return { point, value: here.value, converged: false };
}
