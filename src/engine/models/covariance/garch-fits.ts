// A fit is kept under a digest of its changes, so that one thread can use the fits that others have made.
// eslint-disable-next-line no-restricted-imports -- A digest is a pure function, and does no I/O.
import { createHash } from 'node:crypto';
import { ByteCache } from '../../byte-cache';
import { fitGarch, type GarchFit } from './garch';

export interface KeyedGarchFit {
  readonly key: string;
  readonly fit: GarchFit;
}

const fits = new ByteCache<GarchFit>(() => 0);

const keyOf = (changes: Float64Array): string => createHash('sha256').update(changes).digest('base64');

export function cachedGarchFit(changes: Float64Array): KeyedGarchFit {
  const key = keyOf(changes);
  return { key, fit: fits.get(key, () => fitGarch(changes)) };
}

export function hasGarchFit(changes: Float64Array): boolean {
  return fits.has(keyOf(changes));
}

export function adoptGarchFits(made: readonly KeyedGarchFit[]): void {
  for (const { key, fit } of made) fits.get(key, () => fit);
}
