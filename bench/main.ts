// This script times whole requests against a server that runs in a process of its own.
// Usage: npm run bench [-- [--usual] NAME...]
import { JOBS, type Job } from './jobs';
import { withServer, type BenchServer } from './server';
import { withTemporaryDatabase } from '../src/cli/database';

const MOST_ROUNDS = 11;
const LEAST_ROUNDS = 3;
const ENOUGH_MILLISECONDS = 5000;

/** Returns the milliseconds of each round. The first round reads the data, so it does not count as time spent. */
async function timeRounds(job: Job, server: BenchServer): Promise<number[]> {
  const times: number[] = [];
  let spent = 0;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (round >= LEAST_ROUNDS && spent >= ENOUGH_MILLISECONDS) break;
    if (job.before) await server.ask(job.before(round));
    const request = job.request(round);
    const start = performance.now();
    await server.ask(request);
    const milliseconds = performance.now() - start;
    times.push(milliseconds);
    if (round > 0) spent += milliseconds;
  }
  return times;
}

/**
 * One server stores the data and another one answers, so that the first request includes reading the data, and the peak
 * memory excludes importing it.
 */
async function store({ load }: Job, database: string): Promise<void> {
  await withServer(load ? 'serve' : 'demo', database, async (server) => {
    for (const request of load?.() ?? []) await server.ask(request);
  });
}

function measure(job: Job, database: string): Promise<string[]> {
  return withServer('serve', database, async (server) => {
    const [first, ...later] = await timeRounds(job, server);
    later.sort((a, b) => a - b);
    const median = later[Math.floor((later.length - 1) / 2)];
    return [first, median, server.peakMegabytes()].map((figure) => figure?.toFixed(0) ?? '-');
  });
}

async function main(): Promise<void> {
  const names = process.argv.slice(2).filter((word) => word !== '--usual');
  const isUsual = (job: Job): boolean => JOBS.find(({ name }) => name === job.name) === job;
  const chosen = JOBS.filter(
    (job) =>
      (names.length === 0 || names.some((name) => job.name.startsWith(name))) &&
      (isUsual(job) || !process.argv.includes('--usual')),
  );
  console.log('| Job | Size | First, ms | Median, ms | Peak, MB |\n|---|---|--:|--:|--:|');
  for (const load of new Set(chosen.map((job) => job.load))) {
    const jobs = chosen.filter((job) => job.load === load);
    await withTemporaryDatabase(async (database) => {
      await store(jobs[0], database);
      for (const job of jobs) console.log(`| ${[job.name, job.size, ...(await measure(job, database))].join(' | ')} |`);
    });
  }
}

void main();
