// This folder is AssemblyScript, which is compiled to WebAssembly SIMD. A v128 holds two doubles, which SIMD calls its
// lanes. Arguments of type usize are addresses that the caller has filled.
export { americanValues } from './american';
export { europeanChanges, europeanValues } from './european';
export { bootstrapPar, growthChanges, flowChanges } from './flows';
export { fillColumn, rollTails } from './rolling';
export { addScaledWindows } from './scaled-windows';
export { choleskyInPlace, multiplyTransposed } from './matrix';
export { symmetricEigen } from './eigen';
export { correlate, drawNormals, steerDraws } from './normals';
export { affineInPlace, logInPlace } from './elementwise';

/** Returns the first address that the caller may use. */
export function heapBase(): usize {
  return (__heap_base + 63) & ~63;
}
