import { doublesAt, kernels, putDoubles, reserve } from './runtime';

/** Returns the logarithm of each value plus `shift`, which must be positive. */
export function logarithms(values: Float64Array, shift: number = 0): Float64Array {
  const [address] = reserve(values.byteLength);
  putDoubles(address, values, values.length);
  if (shift !== 0) kernels.affineInPlace(address, values.length, 1, shift, 0);
  kernels.logInPlace(address, values.length);
  return doublesAt(address, values.length).slice();
}
