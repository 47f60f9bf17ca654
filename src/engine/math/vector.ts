export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** Adds scale·values to `into`. */
export function addScaled(into: Float64Array, values: Float64Array, scale: number): void {
  for (let i = 0; i < values.length; i++) into[i] += scale * values[i];
}

/** Returns scale·values + shift. */
export function scaled(values: Float64Array, scale: number, shift: number = 0): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) result[i] = scale * values[i] + shift;
  return result;
}

/** A small change is a difference of two levels, and keeps about this share of its size as rounding error. */
const ROUNDING = 1e-9;

/** Says whether the values all equal the first, to within `tolerance` of its size. */
export function isConstant(values: Float64Array, tolerance: number = ROUNDING): boolean {
  const allowed = tolerance * Math.abs(values[0]);
  return values.every((x) => Math.abs(x - values[0]) <= allowed);
}

/**
 * Writes `scale` times the deviations from the mean. They are exactly zero for a series that is constant up to
 * rounding.
 */
export function putDeviations(into: Float64Array, values: Float64Array, scale: number): void {
  const centre = mean(values);
  if (isConstant(values)) into.fill(0);
  else for (let i = 0; i < values.length; i++) into[i] = scale * (values[i] - centre);
}

export function centred(values: Float64Array): Float64Array {
  const deviations = new Float64Array(values.length);
  putDeviations(deviations, values, 1);
  return deviations;
}

/** Returns the sum of squared deviations from the mean, over n − 1. */
export function sampleVariance(values: Float64Array): number {
  const centre = mean(values);
  let squares = 0;
  if (!isConstant(values))
    for (let i = 0; i < values.length; i++) squares += (values[i] - centre) * (values[i] - centre);
  return squares / (values.length - 1);
}

export function gather(values: ArrayLike<number>, indices: ArrayLike<number>): Float64Array {
  const result = new Float64Array(indices.length);
  for (let i = 0; i < indices.length; i++) result[i] = values[indices[i]];
  return result;
}

/** Returns from, from + 1, … up to but not including `to`. */
export function range(from: number, to: number): Int32Array {
  const result = new Int32Array(to - from);
  for (let i = 0; i < result.length; i++) result[i] = from + i;
  return result;
}

/** Returns the index of the last entry that is at most `value`, or −1. */
export function lastAtMost(ascending: ArrayLike<number>, value: number): number {
  if (ascending.length === 0) return -1;
  let low = 0;
  // This bisection uses a mask in place of a branch, which the processor would guess wrong half the time.
  for (let size = ascending.length; size > 1; size -= size >> 1)
    low += (size >> 1) & -Number(ascending[low + (size >> 1)] <= value);
  return ascending[low] <= value ? low : -1;
}

/** Interpolates linearly at rank (n − 1)·share + 1. */
export function percentile(ascending: ArrayLike<number>, share: number): number {
  const rank = (ascending.length - 1) * share;
  const below = Math.floor(rank);
  return ascending[below] + (rank - below) * (ascending[Math.ceil(rank)] - ascending[below]);
}

/**
 * A bracket places a point `share` of the way from knot `lower` to knot `upper`. Beyond the ends, both are the end
 * knot.
 */
export interface Bracket {
  readonly lower: number;
  readonly upper: number;
  readonly share: number;
}

export function bracket(knots: ArrayLike<number>, x: number): Bracket {
  const lower = Math.max(lastAtMost(knots, x), 0);
  if (x <= knots[lower] || lower === knots.length - 1) return { lower, upper: lower, share: 0 };
  return { lower, upper: lower + 1, share: (x - knots[lower]) / (knots[lower + 1] - knots[lower]) };
}

export function interpolate(values: ArrayLike<number>, { lower, upper, share }: Bracket): number {
  return values[lower] + share * (values[upper] - values[lower]);
}
