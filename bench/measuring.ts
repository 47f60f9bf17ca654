export const median = (times: readonly number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1];

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
