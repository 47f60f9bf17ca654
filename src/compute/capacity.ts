// The threads and the caches of a process follow what its machine, or its container, lets it use.
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { dirname, join } from 'node:path';
import { MEGABYTE } from '../engine/memo';

export interface Machine {
  readonly cores: number;
  readonly memoryBytes: number;
}

export interface CapacitySettings {
  readonly threads?: number;
  /** All the caches of the process may hold this many megabytes. */
  readonly cacheSize?: number;
}

export interface Capacity {
  readonly threads: number;
  readonly mainCacheBytes: number;
  readonly threadCacheBytes: number;
  readonly threadHeapBytes: number;
}

/** By default, a process has no more threads than can each have this much memory. */
const LEAST_BYTES_A_THREAD = 512 * MEGABYTE;
/** The rest of the memory is left for the calculations under way. */
const CACHE_SHARE_OF_MEMORY = 1 / 3;
const MAIN_SHARE_OF_CACHE = 1 / 4;
const LARGEST_HEAP_BYTES = 4096 * MEGABYTE;

const wordsIn = (file: string): string[] => (existsSync(file) ? readFileSync(file, 'utf8').trim().split(/\s+/) : []);

/** Version 2 of Linux's control groups has the quota and its period in one file, and version 1 in two. */
function quotaOfGroup(mount: string, group: string): number {
  const [quota, period] = [
    ...wordsIn(join(mount, group, 'cpu.max')),
    ...wordsIn(join(mount, 'cpu', group, 'cpu.cfs_quota_us')),
    ...wordsIn(join(mount, 'cpu', group, 'cpu.cfs_period_us')),
  ].map(Number);
  const cores = quota > 0 ? quota / period : Infinity;
  return group === '/' ? cores : Math.min(cores, quotaOfGroup(mount, dirname(group)));
}

/** Returns how many cores' time the process's control groups allow it. Node 20 does not look at this. */
export function cpuQuota(root: string = '/'): number {
  const lines = wordsIn(join(root, 'proc/self/cgroup'));
  const groups = lines.flatMap((line) => /^\d+:(?:|(?:.*,)?cpu(?:,.*)?):(\/.*)$/.exec(line)?.[1] ?? []);
  return Math.min(...groups.map((group) => quotaOfGroup(join(root, 'sys/fs/cgroup'), group)));
}

function thisMachine(): Machine {
  return {
    cores: Math.min(availableParallelism(), Math.ceil(cpuQuota())),
    memoryBytes: Math.min(totalmem(), process.constrainedMemory() || Infinity),
  };
}

export function capacityFor(settings: CapacitySettings, { cores, memoryBytes }: Machine = thisMachine()): Capacity {
  const threads = settings.threads ?? Math.max(Math.min(cores, Math.floor(memoryBytes / LEAST_BYTES_A_THREAD)), 1);
  const cacheBytes = settings.cacheSize ? settings.cacheSize * MEGABYTE : CACHE_SHARE_OF_MEMORY * memoryBytes;
  const mainCacheBytes = MAIN_SHARE_OF_CACHE * cacheBytes;
  const threadHeapBytes = Math.min(memoryBytes / 2, LARGEST_HEAP_BYTES);
  // The pool's spare thread has a cache too. Much of a thread's cache lies in its heap, which it must not fill.
  const threadCacheBytes = Math.min((cacheBytes - mainCacheBytes) / (threads + 1), threadHeapBytes / 2);
  return { threads, mainCacheBytes, threadCacheBytes, threadHeapBytes };
}
