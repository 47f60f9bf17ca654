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

/** Returns the items that share each key. Keys and items keep their order. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) getOrAdd(groups, keyOf(item), (): Item[] => []).push(item);
  return groups;
}
