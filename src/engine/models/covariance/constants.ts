import { isConstant } from '../../math/vector';

/**
 * The changes of a price that only accrues differ by up to this share, as it is published to a few decimals or earns
 * simple interest. Those of a traded price often change sign.
 */
const ACCRUAL_TOLERANCE = 0.1;
/** Fewer changes than this can be so alike by chance, and must then agree to the last digits. */
const LEAST_ACCRUALS = 10;

/** Such a factor has no variance, and explains none. Dividing by its rounding errors would give nonsense. */
export function hasConstantChanges(changes: Float64Array): boolean {
  return changes.length < LEAST_ACCRUALS ? isConstant(changes) : isConstant(changes, ACCRUAL_TOLERANCE);
}

/** Returns the changes as an estimator of variance should see them, which is as zeros if they are constant. */
export function zeroIfConstant(changes: Float64Array): Float64Array {
  return hasConstantChanges(changes) ? new Float64Array(changes.length) : changes;
}

/**
 * Says whether some `length` changes in a row could count as constant without being zero, as they all have one sign.
 */
export function mayAccrue(changes: Float64Array, length: number): boolean {
  // Any such stretch has an index that is a multiple of `length`, so only the stretches around those are measured.
  for (let i = 0; i < changes.length; i += length) {
    let start = i;
    let end = i;
    while (start > 0 && changes[start - 1] * changes[i] > 0) start--;
    while (end < changes.length && changes[end] * changes[i] > 0) end++;
    if (end - start >= length) return true;
  }
  return false;
}
