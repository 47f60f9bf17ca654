// This script shows what each fast path and cache of the engine is worth, on one thread and on simulated data.
// Usage: npm run bench:fast-paths
import { median } from '../measuring';
import { COMPARISONS, type Sides } from './comparisons';
import { timeFirstRequests } from './warm-up';

const ROUNDS = 15;
const WARM_UP_ROUNDS = 5;

function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function printRow(name: string, fastTimes: readonly number[], generalTimes: readonly number[]): void {
  const fast = median(fastTimes);
  const general = median(generalTimes);
  console.log(`| ${name} | ${fast.toFixed(2)} | ${general.toFixed(2)} | ${(general / fast).toFixed(1)} |`);
}

/** The sides take turns, so that a busy spell of the machine slows both. */
function compare(name: string, sides: Sides): void {
  const fastTimes: number[] = [];
  const generalTimes: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    fastTimes.push(millisecondsOf(() => sides.fast(round)));
    generalTimes.push(millisecondsOf(() => sides.general(round)));
  }
  printRow(name, fastTimes, generalTimes);
}

async function main(): Promise<void> {
  console.log('| Fast path or cache | With, ms | Without, ms | Gain |\n|---|--:|--:|--:|');
  for (const [name, prepare] of Object.entries(COMPARISONS)) compare(name, prepare());
  const warmTimes: number[] = [];
  const coldTimes: number[] = [];
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    warmTimes.push(await timeFirstRequests(true));
    coldTimes.push(await timeFirstRequests(false));
  }
  printRow("Warm-up: a thread's first five VaRs of 2,000 stocks and 2,000 bonds", warmTimes, coldTimes);
}

void main();
