// Standard normal draws come from a 256-layer ziggurat (Marsaglia and Tsang, 2000) on SplitMix64. They are single
// precision, whose rounding is far below the sampling error of any simulation, and lie in panels of eight scenarios.

const TAIL_START: f64 = 3.654152885361009;
const LAYER_AREA: f64 = 0.004928673233974655;
const GOLDEN: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;
const MIX_FIRST: u64 = (u64(0xbf58476d) << 32) | 0x1ce4e5b9;
const MIX_SECOND: u64 = (u64(0x94d049bb) << 32) | 0x133111eb;
/** This holds the right edge of each layer, widest first. */
const EDGES = memory.data(257 * 4, 16);

function density(x: f64): f64 {
  return Math.exp(-0.5 * x * x);
}

function edge(layer: u32): f32 {
  return load<f32>(EDGES + (layer << 2));
}

function buildLayers(): void {
  store<f32>(EDGES, <f32>(LAYER_AREA / density(TAIL_START)));
  let x = TAIL_START;
  for (let layer = 1; layer < 256; layer++) {
    store<f32>(EDGES + (layer << 2), <f32>x);
    x = Math.sqrt(-2 * Math.log(LAYER_AREA / x + density(x)));
  }
}
buildLayers();

function mix(state: u64): u64 {
  const a = (state ^ (state >> 30)) * MIX_FIRST;
  const b = (a ^ (a >> 27)) * MIX_SECOND;
  return b ^ (b >> 31);
}

function uniform(state: u64): f64 {
  return (<f64>(mix(state) >> 11) + 0.5) / 9007199254740992;
}

/** The low 8 bits pick the layer, and the other 24 a point across it. */
function candidate(bits: u32): f32 {
  return <f32>(((<i32>bits) >> 7) | 1) * <f32>(1.0 / 16777216) * edge(bits & 255);
}

/** Finishes the one draw in 67 that falls outside its layer's core. It takes further bits from a separate stream. */
function drawOutsideCore(bits: u32, state: u64): f32 {
  while (true) {
    const layer = bits & 255;
    const x = candidate(bits);
    if (abs(x) < edge(layer + 1)) return x;
    if (layer == 0) {
      while (true) {
        state += GOLDEN;
        const excess = -Math.log(uniform(state)) / TAIL_START;
        state += GOLDEN;
        if (-2 * Math.log(uniform(state)) > excess * excess) return copysign(<f32>(TAIL_START + excess), x);
      }
    }
    const floor = density(edge(layer));
    state += GOLDEN;
    if (floor + (uniform(state) * LAYER_AREA) / edge(layer) < density(x)) return x;
    state += GOLDEN;
    bits = <u32>mix(state);
  }
}

function normal(bits: u32, state: u64): f32 {
  const x = inline.always(candidate(bits));
  return abs(x) < edge((bits & 255) + 1) ? x : drawOutsideCore(bits, mix(state ^ bits));
}

/**
 * Writes `depth` draws (an even number) for each listed scenario. They depend only on the seed, the scenario and the
 * step.
 */
export function drawNormals(out: usize, scenarios: usize, count: i32, depth: i32, seed: i32, step: i32): void {
  const stream = mix(((<u64>(<u32>seed)) << 32) + <u64>step + GOLDEN);
  for (let s = 0; s < count; s++) {
    let state = mix(stream + GOLDEN * <u64>load<u32>(scenarios + ((<usize>s) << 2)));
    let p = out + ((<usize>(s >> 3) * <usize>depth) << 5) + ((<usize>(s & 7)) << 2);
    for (let k = 0; k < depth; k += 2, p += 64) {
      state += GOLDEN;
      const bits = inline.always(mix(state));
      store<f32>(p, inline.always(normal(<u32>bits, state)));
      store<f32>(p, inline.always(normal(<u32>(bits >> 32), state)), 32);
    }
  }
}

/**
 * Moves `count` scenarios' draws along some orthonormal directions, which have `depth` entries each. Along each one,
 * the draws of `stepsLeft` steps must add up to an entry of `remaining`, which lies like draws of depth
 * `remainingDepth`. This step takes its part of that as in a Brownian bridge, and leaves the rest there.
 */
export function steerDraws(
  draws: usize,
  count: i32,
  depth: i32,
  directions: usize,
  directionCount: i32,
  remaining: usize,
  remainingDepth: i32,
  stepsLeft: i32,
): void {
  const share = f32x4.splat(1 / <f32>stepsLeft);
  const keptNoise = f32x4.splat(Mathf.sqrt(1 - 1 / <f32>stepsLeft));
  for (let s = 0; s < count; s += 4) {
    const first = draws + ((<usize>(s >> 3) * <usize>depth) << 5) + ((<usize>(s & 7)) << 2);
    const end = first + ((<usize>depth) << 5);
    let rest = remaining + ((<usize>(s >> 3) * <usize>remainingDepth) << 5) + ((<usize>(s & 7)) << 2);
    for (let j = 0, direction = directions; j < directionCount; j++, direction += (<usize>depth) << 2, rest += 32) {
      let drawn = f32x4.splat(0);
      for (let z = first, u = direction; z < end; z += 32, u += 4)
        drawn = f32x4.add(drawn, f32x4.mul(v128.load(z), v128.load32_splat(u)));
      const wanted = f32x4.add(f32x4.mul(share, v128.load(rest)), f32x4.mul(keptNoise, drawn));
      v128.store(rest, f32x4.sub(v128.load(rest), wanted));
      const move = f32x4.sub(wanted, drawn);
      for (let z = first, u = direction; z < end; z += 32, u += 4)
        v128.store(z, f32x4.add(v128.load(z), f32x4.mul(move, v128.load32_splat(u))));
    }
  }
}

function storeWide(out: usize, left: v128, right: v128): void {
  v128.store(out, f64x2.promote_low_f32x4(left));
  v128.store(out, f64x2.promote_low_f32x4(i64x2.shuffle(left, left, 1, 1)), 16);
  v128.store(out, f64x2.promote_low_f32x4(right), 32);
  v128.store(out, f64x2.promote_low_f32x4(i64x2.shuffle(right, right, 1, 1)), 48);
}

/**
 * Writes root·draws to `out` as doubles, in a row for each factor. The root lies in panels of four rows, each cut off
 * after its last column that is not zero; `lengths` has those column counts. `count` is a multiple of 8.
 */
export function correlate(
  out: usize,
  root: usize,
  lengths: usize,
  panels: i32,
  draws: usize,
  depth: i32,
  count: i32,
): void {
  const rowBytes = (<usize>count) << 3;
  // Eight scenarios' draws stay in the nearest cache while the root streams by.
  for (let s = 0; s < count; s += 8) {
    for (let panel = 0, p = root; panel < panels; panel++) {
      const end = p + ((<usize>load<i32>(lengths + ((<usize>panel) << 2))) << 4);
      let a0 = f32x4.splat(0);
      let a1 = a0;
      let b0 = a0;
      let b1 = a0;
      let c0 = a0;
      let c1 = a0;
      let d0 = a0;
      let d1 = a0;
      for (let z = draws + ((<usize>s * <usize>depth) << 2); p < end; p += 16, z += 32) {
        const left = v128.load(z);
        const right = v128.load(z, 16);
        let x = v128.load32_splat(p);
        a0 = f32x4.add(a0, f32x4.mul(x, left));
        a1 = f32x4.add(a1, f32x4.mul(x, right));
        x = v128.load32_splat(p, 4);
        b0 = f32x4.add(b0, f32x4.mul(x, left));
        b1 = f32x4.add(b1, f32x4.mul(x, right));
        x = v128.load32_splat(p, 8);
        c0 = f32x4.add(c0, f32x4.mul(x, left));
        c1 = f32x4.add(c1, f32x4.mul(x, right));
        x = v128.load32_splat(p, 12);
        d0 = f32x4.add(d0, f32x4.mul(x, left));
        d1 = f32x4.add(d1, f32x4.mul(x, right));
      }
      const corner = out + <usize>(panel * 4) * rowBytes + ((<usize>s) << 3);
      storeWide(corner, a0, a1);
      storeWide(corner + rowBytes, b0, b1);
      storeWide(corner + 2 * rowBytes, c0, c1);
      storeWide(corner + 3 * rowBytes, d0, d1);
    }
  }
}
