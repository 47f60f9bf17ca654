import { LRUCache } from 'lru-cache';
import { ENTRY_BYTES } from '../../engine/byte-cache';

interface Entry {
  readonly value: object;
  readonly bytes: number;
}

/** Returns the value that is kept under a key, and calls `load` if there is none. */
export type CacheSection<Value> = (key: string, load: () => Promise<Value> | Value) => Promise<Value>;

/** This loads a value once, however many requests wait for it, and keeps the latest ones within a budget of bytes. */
export class LoadingCache {
  private readonly entries: LRUCache<string, Entry, () => Promise<Entry>>;
  private sectionCount = 0;

  constructor(maxBytes: number) {
    this.entries = new LRUCache({
      maxSize: Math.floor(maxBytes),
      sizeCalculation: ({ bytes }) => bytes + ENTRY_BYTES,
      fetchMethod: (_key, _stale, { context: load }) => load(),
      // A request still needs its value if the entry is evicted while it loads.
      ignoreFetchAbort: true,
    });
  }

  /** Each kind of value has a section with keys of its own. All sections share the budget. */
  section<Value extends object>(bytesOf: (value: Value) => number): CacheSection<Value> {
    this.sectionCount++;
    const prefix = `${this.sectionCount} `;
    return async (key, load) => {
      const loadEntry = async (): Promise<Entry> => {
        const value = await load();
        return { value, bytes: bytesOf(value) };
      };
      // A request looks up hundreds of blocks of history, and `get` finds one far more quickly than `fetch`.
      const entry =
        this.entries.get(prefix + key) ?? (await this.entries.forceFetch(prefix + key, { context: loadEntry }));
      return entry.value as Value;
    };
  }
}
