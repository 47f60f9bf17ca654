import { limitExceeded } from '../errors';
import { MEGABYTE } from '../memo';
import { KERNELS_BASE64 } from './binary';

type Kernel = (...addressesAndNumbers: number[]) => number;
type KernelName =
  | 'addScaledWindows'
  | 'affineInPlace'
  | 'americanValues'
  | 'choleskyInPlace'
  | 'correlate'
  | 'drawNormals'
  | 'europeanValues'
  | 'europeanChanges'
  | 'bootstrapPar'
  | 'growthChanges'
  | 'flowChanges'
  | 'fillColumn'
  | 'rollTails'
  | 'heapBase'
  | 'logInPlace'
  | 'multiplyTransposed'
  | 'steerDraws'
  | 'symmetricEigen';
type Kernels = Record<KernelName, Kernel>;

// TypeScript declares WebAssembly only in its browser library.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

const MODULE = new WebAssembly.Module(Buffer.from(KERNELS_BASE64, 'base64'));
const PAGE_BYTES = 65_536;
const MOST_BYTES = 2 ** 31 - PAGE_BYTES;
/** The operating system provides a page only once it is written to, so memory to spare costs nothing. */
const FIRST_BYTES = 32 * MEGABYTE;
const SPARE_MULTIPLE = 4;

/** These views of the kernels' memory are replaced when more is needed, so take them after `reserve`. */
export const heap = { f64: new Float64Array(0), f32: new Float32Array(0), i32: new Int32Array(0) };

/**
 * Starts the kernels on a new memory. Growing the old one would detach its buffer, and after the first detachment in a
 * thread V8 checks for one at every access to any typed array, which halves the speed of the engine's loops.
 */
function instantiate(bytes: number): Kernels {
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  heap.f64 = new Float64Array(memory.buffer);
  heap.f32 = new Float32Array(memory.buffer);
  heap.i32 = new Int32Array(memory.buffer);
  return new WebAssembly.Instance(MODULE, { env: { memory } }).exports;
}

export const kernels: Kernels = { ...instantiate(FIRST_BYTES) };
const BASE = kernels.heapBase();

/**
 * Returns the addresses of scratch areas of these sizes in bytes, which are valid until the next call. Each area has
 * space for one more double, because the kernels work on pairs.
 */
export function reserve(...sizes: number[]): number[] {
  let end = BASE;
  for (let i = 0; i < sizes.length; i++) {
    const start = end;
    end += Math.ceil((sizes[i] + 8) / 64) * 64;
    // The list of sizes becomes the list of addresses, which spares an allocation on every call of a kernel.
    sizes[i] = start;
  }
  if (end > heap.f64.byteLength) grow(end);
  return sizes;
}

function grow(bytes: number): void {
  if (bytes > MOST_BYTES) throw limitExceeded('A matrix of this analysis needs over 2 GB. Use fewer risk factors.');
  Object.assign(kernels, instantiate(Math.min(SPARE_MULTIPLE * bytes, MOST_BYTES)));
}

/** Returns a view of `count` doubles at an address, which is valid until the next `reserve`. */
export function doublesAt(address: number, count: number): Float64Array {
  return heap.f64.subarray(address / 8, address / 8 + count);
}

/** Copies values in, or repeats one. The last is written twice, so that an odd count still ends in a sensible pair. */
export function putDoubles(address: number, values: Float64Array | number, count: number): void {
  const start = address / 8;
  if (typeof values === 'number') heap.f64.fill(values, start, start + count);
  else heap.f64.set(values, start);
  heap.f64[start + count] = heap.f64[start + count - 1];
}

/** The kernels work on whole tiles, so a count is padded to a multiple of a tile's size. */
export const roundUp = (count: number, multiple: number): number => Math.ceil(count / multiple) * multiple;
