import { LoadingCache } from '../../src/compute/data/loading-cache';

const bytesOf = ({ bytes }: { bytes: number }) => bytes;

test('requests that come together share one load, and later ones find its value', async () => {
  const cached = new LoadingCache(10_000).section(bytesOf);
  const load = jest.fn(() => ({ bytes: 1 }));
  const [first, second] = await Promise.all([cached('key', load), cached('key', load)]);
  expect(second).toBe(first);
  expect(await cached('key', load)).toBe(first);
  expect(load).toHaveBeenCalledTimes(1);
});

test('a load that fails is tried again', async () => {
  const cached = new LoadingCache(10_000).section(bytesOf);
  await expect(cached('key', () => Promise.reject(new Error('No connection.')))).rejects.toThrow('No connection.');
  expect(await cached('key', () => ({ bytes: 1 }))).toEqual({ bytes: 1 });
});

test('a value that is too large to keep still reaches its request', async () => {
  const cached = new LoadingCache(10_000).section(bytesOf);
  expect(await cached('large', () => ({ bytes: 1e6 }))).toEqual({ bytes: 1e6 });
  expect(await cached('large', () => ({ bytes: 3 }))).toEqual({ bytes: 3 });
});

test('sections have their own keys, and share one budget', async () => {
  const cache = new LoadingCache(10_000);
  const one = cache.section(bytesOf);
  const other = cache.section(bytesOf);
  await one('key', () => ({ bytes: 6000 }));
  expect(await other('key', () => ({ bytes: 5000 }))).toEqual({ bytes: 5000 });
  expect(await one('key', () => ({ bytes: 1 }))).toEqual({ bytes: 1 });
});
