import { LRUCache } from 'lru-cache';

/** Computes a value when it is first asked for. */
export function lazy<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

interface Entries<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function getOrAdd<K, V>(entries: Entries<K, V>, key: K, create: () => V): V {
  const known = entries.get(key);
  if (known !== undefined) return known;
  const value = create();
  entries.set(key, value);
  return value;
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** Returns a number that stands for an immutable object in a cache key, without keeping the object alive. */
export function identityOf(object: object): number {
  return getOrAdd(identities, object, () => {
    lastIdentity++;
    return lastIdentity;
  });
}

export const MEGABYTE = 2 ** 20;
/** Keeping an entry in a cache takes about this many bytes beside its value. */
export const ENTRY_BYTES = 1024;

let cached = new LRUCache<string, object>({ maxSize: 1024 * MEGABYTE });

/** Empties all the caches of this thread, and gives them this many bytes in all. */
export function setCacheBudget(bytes: number): void {
  cached = new LRUCache({ maxSize: Math.floor(bytes) });
}

/**
 * All such caches of a thread share one budget of bytes, and keep what was used last. A key must name the version of
 * all that its value depends on.
 */
export class ByteCache<V extends object> {
  private readonly prefix = `${identityOf(this)} `;

  constructor(private readonly bytesOf: (value: V) => number) {}

  has(key: string): boolean {
    return cached.has(this.prefix + key);
  }

  get(key: string, create: () => V): V {
    const known = cached.get(this.prefix + key);
    if (known) return known as V;
    const value = create();
    cached.set(this.prefix + key, value, { size: Math.ceil(this.bytesOf(value)) + ENTRY_BYTES });
    return value;
  }
}
