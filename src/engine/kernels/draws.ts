import { Matrix } from '../math/matrix';
import { doublesAt, heap, kernels, reserve, roundUp } from './runtime';

const PANEL_ROWS = 4;
const PANEL_SCENARIOS = 8;

/** A packed root is a square root of a correlation matrix, laid out as `correlate` in assembly/normals.ts reads it. */
export interface PackedRoot {
  /** One scenario needs this many independent draws. */
  readonly depth: number;
  readonly lengths: Int32Array;
  readonly panels: Float32Array;
}

export function packRoot(root: Matrix): PackedRoot {
  const lengths = new Int32Array(Math.ceil(root.rows / PANEL_ROWS));
  for (let i = 0; i < root.rows; i++) {
    const panel = Math.floor(i / PANEL_ROWS);
    lengths[panel] = Math.max(lengths[panel], root.row(i).findLastIndex((x) => Math.abs(x) > 1e-20) + 1);
  }
  const panels = new Float32Array(PANEL_ROWS * lengths.reduce((sum, length) => sum + length, 0));
  let start = 0;
  for (let i = 0; i < root.rows; i++) {
    const row = root.row(i);
    const length = lengths[Math.floor(i / PANEL_ROWS)];
    const rowInPanel = i % PANEL_ROWS;
    for (let k = 0; k < length; k++) panels[start + k * PANEL_ROWS + rowInPanel] = row[k];
    if (rowInPanel === PANEL_ROWS - 1) start += length * PANEL_ROWS;
  }
  const longest = lengths.reduce((most, length) => Math.max(most, length), 0);
  return { depth: longest + (longest % 2), lengths, panels };
}

/** Returns the root that `packRoot` was given, as far as single precision has kept it. */
export function unpackRoot({ depth, lengths, panels }: PackedRoot, rows: number): Matrix {
  const root = new Matrix(rows, depth);
  let start = 0;
  for (let i = 0; i < rows; i++) {
    const row = root.row(i);
    const length = lengths[Math.floor(i / PANEL_ROWS)];
    const rowInPanel = i % PANEL_ROWS;
    for (let k = 0; k < length; k++) row[k] = panels[start + k * PANEL_ROWS + rowInPanel];
    if (rowInPanel === PANEL_ROWS - 1) start += length * PANEL_ROWS;
  }
  return root;
}

/** Returns where the `k`-th of a scenario's `depth` draws lies. The scenario is counted within its block. */
export function drawIndex(scenario: number, k: number, depth: number): number {
  const inPanel = scenario % PANEL_SCENARIOS;
  return (scenario - inPanel) * depth + k * PANEL_SCENARIOS + inPanel;
}

const padded = (count: number): number => roundUp(count, PANEL_SCENARIOS);

/** One result after another is written into this memory, because fresh memory costs a page fault for every 4 kB. */
export class ReusedBuffer {
  private buffer = new ArrayBuffer(0);

  take(bytes: number): ArrayBuffer {
    if (this.buffer.byteLength < bytes) this.buffer = new ArrayBuffer(bytes);
    return this.buffer;
  }
}

/**
 * Returns independent standard normals, in the kernel's layout. A scenario's draws do not depend on which others are
 * listed.
 */
export function drawNormals(
  scenarios: Int32Array,
  depth: number,
  seed: number,
  step: number,
  memory: ReusedBuffer = new ReusedBuffer(),
): Float32Array {
  const length = padded(scenarios.length) * depth;
  const [out, numbers] = reserve(length * 4, scenarios.byteLength);
  heap.i32.set(scenarios, numbers / 4);
  heap.f32.fill(0, out / 4 + length - PANEL_SCENARIOS * depth, out / 4 + length);
  kernels.drawNormals(out, numbers, scenarios.length, depth, seed, step);
  const draws = new Float32Array(memory.take(length * 4), 0, length);
  draws.set(heap.f32.subarray(out / 4, out / 4 + length));
  return draws;
}

/** Multiplies all the draws of each scenario by that scenario's entry in `scales`. */
export function scaleDraws(draws: Float32Array, depth: number, scales: Float64Array): void {
  scales.forEach((scale, s) => {
    for (let k = 0; k < depth; k++) draws[drawIndex(s, k, depth)] *= scale;
  });
}

/**
 * Changes one step's draws along the orthonormal rows of `directions`, so that with those of the later steps they add
 * up to `remaining`. That lies like the draws, with an entry for each direction, and this step's part is taken from it.
 */
export function steerDraws(draws: Float32Array, directions: Matrix, remaining: Float32Array, stepsLeft: number): void {
  const { rows, columns: depth, data } = directions;
  const count = draws.length / depth;
  const [normals, units, rest] = reserve(draws.byteLength, data.length * 4, remaining.byteLength);
  heap.f32.set(draws, normals / 4);
  heap.f32.set(data, units / 4);
  heap.f32.set(remaining, rest / 4);
  kernels.steerDraws(normals, count, depth, units, rows, rest, remaining.length / count, stepsLeft);
  draws.set(heap.f32.subarray(normals / 4, normals / 4 + draws.length));
  remaining.set(heap.f32.subarray(rest / 4, rest / 4 + remaining.length));
}

/** A marginal says how one factor's standard draw becomes its change. */
export interface Marginal {
  readonly scale: number;
  readonly shift: number;
  /** If this is set, scale·draw + shift is a log change. */
  readonly logarithmic: boolean;
}

/** Returns each factor's simple changes in `count` scenarios. */
export function correlate(
  root: PackedRoot,
  marginals: readonly Marginal[],
  draws: Float32Array,
  count: number,
  memory: ReusedBuffer = new ReusedBuffer(),
): Float64Array[] {
  const width = padded(count);
  const size = root.lengths.length * PANEL_ROWS * width;
  const [out, panels, lengths, normals] = reserve(
    size * 8,
    root.panels.byteLength,
    root.lengths.byteLength,
    draws.byteLength,
  );
  heap.f32.set(root.panels, panels / 4);
  heap.i32.set(root.lengths, lengths / 4);
  heap.f32.set(draws, normals / 4);
  kernels.correlate(out, panels, lengths, root.lengths.length, normals, root.depth, width);
  marginals.forEach(({ scale, shift, logarithmic }, i) =>
    kernels.affineInPlace(out + i * width * 8, width, scale, shift, Number(logarithmic)),
  );
  const changes = new Float64Array(memory.take(size * 8), 0, size);
  changes.set(doublesAt(out, size));
  return marginals.map((_, i) => changes.subarray(i * width, i * width + count));
}
