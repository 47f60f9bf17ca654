import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { capacityFor, cpuQuota } from '../../src/compute/capacity';
import { ByteCache, setCacheBudget } from '../../src/engine/byte-cache';
import { MEGABYTE } from '../../src/engine/memo';
import { spawnServer } from '../support/command';
import { loadFirm, plainVar, valueAtRiskOf } from '../support/firm';
import { cleanUp, temporaryFile, temporaryFolder } from '../support/server';

afterEach(cleanUp);

function quotaWith(files: Record<string, string>) {
  const root = temporaryFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), `${text}\n`);
  }
  return cpuQuota(root);
}

// The files are laid out as in the Linux kernel's "Control Group v2" and "CFS Bandwidth Control".
test('the CPU quota is the lowest of the control group and those above it, in either version', () => {
  expect(quotaWith({})).toBe(Infinity);
  expect(quotaWith({ 'proc/self/cgroup': '0::/', 'sys/fs/cgroup/cpu.max': 'max 100000' })).toBe(Infinity);
  expect(quotaWith({ 'proc/self/cgroup': '0::/', 'sys/fs/cgroup/cpu.max': '150000 100000' })).toBe(1.5);
  const nested = {
    'proc/self/cgroup': '0::/pod/app',
    'sys/fs/cgroup/pod/cpu.max': '200000 100000',
    'sys/fs/cgroup/pod/app/cpu.max': 'max 100000',
  };
  expect(quotaWith(nested)).toBe(2);
  const version1 = (quota: string) => ({
    'proc/self/cgroup': '5:cpuset:/other\n4:cpu,cpuacct:/docker/abc',
    'sys/fs/cgroup/cpu/cpu.cfs_quota_us': quota,
    'sys/fs/cgroup/cpu/cpu.cfs_period_us': '100000',
  });
  expect([quotaWith(version1('50000')), quotaWith(version1('-1'))]).toEqual([0.5, Infinity]);
});

test('a small container on a large host gets few threads, and caches that fit', () => {
  const small = capacityFor({}, { cores: 64, memoryBytes: 1024 * MEGABYTE });
  expect(small).toMatchObject({ threads: 2, threadHeapBytes: 512 * MEGABYTE });
  expect(small.mainCacheBytes + 3 * small.threadCacheBytes).toBeCloseTo((1024 * MEGABYTE) / 3);
  const chosen = capacityFor({ threads: 7, cacheSize: 800 }, { cores: 2, memoryBytes: 8192 * MEGABYTE });
  expect(chosen.mainCacheBytes + 8 * chosen.threadCacheBytes).toBe(800 * MEGABYTE);
});

test("a thread's caches share one budget", () => {
  setCacheBudget(10_000);
  const [one, other] = [0, 1].map(() => new ByteCache<{ bytes: number }>(({ bytes }) => bytes));
  one.get('key', () => ({ bytes: 6000 }));
  expect(other.get('key', () => ({ bytes: 5000 }))).toEqual({ bytes: 5000 });
  expect([one.has('key'), other.has('key')]).toEqual([false, true]);
});

test('memory that several entries share counts once, until the last of them has gone', () => {
  setCacheBudget(100_000);
  const views = new ByteCache<Uint8Array>(
    () => 0,
    ({ buffer }) => [buffer],
  );
  const shared = new Uint8Array(60_000);
  for (const key of ['a', 'b', 'c']) views.get(key, () => shared.subarray(1));
  views.get('too large', () => new Uint8Array(200_000));
  expect(['a', 'b', 'c', 'too large'].map((key) => views.has(key))).toEqual([true, true, true, false]);
  views.get('other', () => new Uint8Array(50_000));
  expect(['a', 'b', 'c', 'other'].map((key) => views.has(key))).toEqual([false, false, false, true]);
});

test('caches that hold next to nothing give the same answer', async () => {
  const server = await spawnServer('serve', '--database', temporaryFile(), '--cache-size', '1', '--threads', '8');
  await loadFirm(server);
  expect(await valueAtRiskOf(server)).toBeCloseTo(plainVar({ A: 100, B: -50 }), 8);
});
