import { LRUCache } from 'lru-cache';
import { sum } from './math/vector';
import { identityOf, MEGABYTE } from './memo';

/** Keeping an entry in a cache takes about this many bytes beside its value. */
export const ENTRY_BYTES = 1024;

interface Entry {
  readonly value: object;
  /** The value keeps this memory alive, which other entries may refer to as well. */
  readonly buffers: readonly ArrayBufferLike[];
}

/**
 * This keeps the entries that were used last, within some bytes. A buffer counts once, however many entries refer to
 * it.
 */
class BudgetedEntries {
  private readonly entries: LRUCache<string, Entry>;
  private readonly referenceCounts = new Map<ArrayBufferLike, number>();
  private bufferBytes = 0;

  constructor(private readonly maxBytes: number) {
    this.entries = new LRUCache({ maxSize: maxBytes, dispose: ({ buffers }) => this.release(buffers) });
  }

  has(key: string): boolean {
    return this.entries.has(key);
  }

  get(key: string): object | undefined {
    return this.entries.get(key)?.value;
  }

  add(key: string, entry: Entry, ownBytes: number): void {
    const { entries, maxBytes } = this;
    // An entry that cannot fit must not push out all the others.
    if (ownBytes + sum(entry.buffers.map(({ byteLength }) => byteLength)) > maxBytes) return;
    this.retain(entry.buffers);
    entries.set(key, entry, { size: ownBytes });
    while (entries.calculatedSize + this.bufferBytes > maxBytes) entries.pop();
  }

  private retain(buffers: Entry['buffers']): void {
    for (const buffer of buffers) {
      const count = this.referenceCounts.get(buffer) ?? 0;
      if (count === 0) this.bufferBytes += buffer.byteLength;
      this.referenceCounts.set(buffer, count + 1);
    }
  }

  private release(buffers: Entry['buffers']): void {
    for (const buffer of buffers) {
      const count = this.referenceCounts.get(buffer) ?? 0;
      if (count > 1) {
        this.referenceCounts.set(buffer, count - 1);
      } else {
        this.referenceCounts.delete(buffer);
        this.bufferBytes -= buffer.byteLength;
      }
    }
  }
}

let cached = new BudgetedEntries(1024 * MEGABYTE);

/** Empties all the caches of this thread, and gives them this many bytes in all. */
export function setCacheBudget(bytes: number): void {
  cached = new BudgetedEntries(Math.floor(bytes));
}

/**
 * All such caches of a thread share one budget of bytes, and keep what was used last. A key must name the version of
 * all that its value depends on.
 */
export class ByteCache<V extends object> {
  private readonly prefix = `${identityOf(this)} `;

  constructor(
    /** This leaves out the bytes of the value's buffers. */
    private readonly bytesOf: (value: V) => number,
    /** This lists, each once, the buffers that a value may share with other values. */
    private readonly buffersOf: (value: V) => readonly ArrayBufferLike[] = () => [],
  ) {}

  has(key: string): boolean {
    return cached.has(this.prefix + key);
  }

  get(key: string, create: () => V): V {
    const known = cached.get(this.prefix + key);
    if (known) return known as V;
    const value = create();
    const ownBytes = Math.ceil(this.bytesOf(value)) + ENTRY_BYTES;
    cached.add(this.prefix + key, { value, buffers: this.buffersOf(value) }, ownBytes);
    return value;
  }
}
