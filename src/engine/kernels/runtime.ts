import { limitExceeded } from '../errors';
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
  | 'flowChanges'
  | 'fillColumn'
  | 'rollTails'
  | 'heapBase'
  | 'logInPlace'
  | 'multiplyTransposed'
  | 'steerDraws'
  | 'symmetricEigen';
type Kernels = Record<KernelName, Kernel> & { memory: { buffer: ArrayBuffer; grow(pages: number): number } };

// TypeScript declares WebAssembly only in its browser library.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

export const kernels: Kernels = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(KERNELS_BASE64, 'base64')))
  .exports;

const PAGE_BYTES = 65_536;
const MOST_BYTES = 2 ** 31 - PAGE_BYTES;
const BASE = kernels.heapBase();

/** These views of the kernels' memory are replaced when it grows, so take them after `reserve`. */
export const heap = { f64: new Float64Array(0), f32: new Float32Array(0), i32: new Int32Array(0) };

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
  kernels.memory.grow(Math.max(0, Math.ceil((bytes - kernels.memory.buffer.byteLength) / PAGE_BYTES)));
  heap.f64 = new Float64Array(kernels.memory.buffer);
  heap.f32 = new Float32Array(kernels.memory.buffer);
  heap.i32 = new Int32Array(kernels.memory.buffer);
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
