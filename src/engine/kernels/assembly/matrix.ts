import { add, mad, total } from './simd-math';

export function dot(a: usize, b: usize, count: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let p: usize = 0;
  for (const end = (<usize>(count & ~3)) << 3; p < end; p += 32) {
    even = mad(v128.load(a + p), v128.load(b + p), even);
    odd = mad(v128.load(a + p, 16), v128.load(b + p, 16), odd);
  }
  let sum = total(add(even, odd));
  for (const end = (<usize>count) << 3; p < end; p += 8) sum += load<f64>(a + p) * load<f64>(b + p);
  return sum;
}

/** Adds scale·from to `into`. */
export function addScaled(into: usize, from: usize, scale: f64, count: i32): void {
  const scales = f64x2.splat(scale);
  let p: usize = 0;
  for (const end = (<usize>(count & ~1)) << 3; p < end; p += 16) {
    v128.store(into + p, mad(v128.load(from + p), scales, v128.load(into + p)));
  }
  if (count & 1) store<f64>(into + p, load<f64>(into + p) + scale * load<f64>(from + p));
}

/** Forms eight dot products at once, of four rows of a with two rows of b. Any more would not fit the registers. */
function tile(out: usize, outBytes: usize, a: usize, b: usize, rowBytes: usize): void {
  let c00 = f64x2.splat(0);
  let c01 = c00;
  let c10 = c00;
  let c11 = c00;
  let c20 = c00;
  let c21 = c00;
  let c30 = c00;
  let c31 = c00;
  const a1 = a + rowBytes;
  const a2 = a1 + rowBytes;
  const a3 = a2 + rowBytes;
  const b1 = b + rowBytes;
  for (let p: usize = 0; p < rowBytes; p += 16) {
    const left = v128.load(b + p);
    const right = v128.load(b1 + p);
    let x = v128.load(a + p);
    c00 = mad(x, left, c00);
    c01 = mad(x, right, c01);
    x = v128.load(a1 + p);
    c10 = mad(x, left, c10);
    c11 = mad(x, right, c11);
    x = v128.load(a2 + p);
    c20 = mad(x, left, c20);
    c21 = mad(x, right, c21);
    x = v128.load(a3 + p);
    c30 = mad(x, left, c30);
    c31 = mad(x, right, c31);
  }
  storeRow(out, c00, c01);
  storeRow(out + outBytes, c10, c11);
  storeRow(out + 2 * outBytes, c20, c21);
  storeRow(out + 3 * outBytes, c30, c31);
}

function storeRow(out: usize, first: v128, second: v128): void {
  store<f64>(out, total(first));
  store<f64>(out, total(second), 8);
}

/** This many rows of b stay in the processor's cache while every row of a is multiplied by them. */
const BAND = 48;

/**
 * Writes a·bᵀ to `out`. Row counts are multiples of 4 and `depth` is even. If a is b, only one triangle is multiplied.
 */
export function multiplyTransposed(out: usize, a: usize, aRows: i32, b: usize, bRows: i32, depth: i32): void {
  const rowBytes = (<usize>depth) << 3;
  const outBytes = (<usize>bRows) << 3;
  for (let band = 0; band < bRows; band += BAND) {
    for (let i = a == b ? band : 0; i < aRows; i += 4) {
      for (let j = band, end = min(band + BAND, a == b ? i + 4 : bRows); j < end; j += 2) {
        tile(
          out + <usize>i * outBytes + ((<usize>j) << 3),
          outBytes,
          a + <usize>i * rowBytes,
          b + <usize>j * rowBytes,
          rowBytes,
        );
      }
    }
  }
  if (a != b) return;
  for (let i: usize = 0; i < <usize>aRows; i++) {
    for (let j: usize = 0; j < i; j++)
      store<f64>(out + j * outBytes + (i << 3), load<f64>(out + i * outBytes + (j << 3)));
  }
}

/**
 * Overwrites a correlation matrix with its lower Cholesky factor. A pivot under `tolerance` leaves a column of
 * zeros, which suits a singular matrix. Returns the most negative pivot, or 0.
 */
export function choleskyInPlace(matrix: usize, size: i32, tolerance: f64): f64 {
  const rowBytes = (<usize>size) << 3;
  let worst: f64 = 0;
  for (let i = 0; i < size; i++) {
    const row = matrix + <usize>i * rowBytes;
    for (let j = 0; j < i; j++) {
      const other = matrix + <usize>j * rowBytes;
      const column = (<usize>j) << 3;
      const pivot = load<f64>(other + column);
      const remainder = load<f64>(row + column) - inline.always(dot(row, other, j));
      // Beside a pivot of zero, anything left over makes a 2×2 minor negative.
      if (pivot == 0 && abs(remainder) > 10 * Math.sqrt(tolerance)) worst = min(worst, -abs(remainder));
      store<f64>(row + column, pivot == 0 ? 0 : remainder / pivot);
    }
    const diagonal = row + ((<usize>i) << 3);
    const square = load<f64>(diagonal) - dot(row, row, i);
    worst = min(worst, square);
    store<f64>(diagonal, square > tolerance ? Math.sqrt(square) : 0);
    memory.fill(diagonal + 8, 0, (<usize>(size - i - 1)) << 3);
  }
  return worst;
}
