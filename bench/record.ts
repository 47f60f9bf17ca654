// This script measures what the history costs: the room that a year of daily feeds takes, and the time of a past query.
// Usage: npm run bench:record
import { stat } from 'node:fs/promises';
import { withTemporaryDatabase } from '../src/cli/database';
import { Random } from '../src/engine/math/random';
import { book, daysAhead, numbered, stock, stockHistory } from './data';
import { median, millisecondsOf } from './measuring';
import { withServer, type BenchServer } from './server';

const STOCKS = 2000;
const FEEDS = 260;
const ROUNDS = 5;

const FEED = 'mutation ($series: [SeriesInput!]!) { saveObservations(series: $series) { count } }';
const RISK = `query ($revision: Int) @asKnown(revision: $revision) { portfolio(code: "book") { analysis {
  risk(model: { historical: { history: { window: 1000 } } }) { valueAtRisk contributions { key componentVar } } } } }`;

async function feedAYear(server: BenchServer): Promise<number[]> {
  const random = new Random(3);
  const codes = numbered('S', STOCKS);
  let levels = codes.map(() => 100);
  const times: number[] = [];
  for (const date of daysAhead(FEEDS)) {
    levels = levels.map((level) => level * Math.exp(0.012 * random.normal()));
    const series = codes.map((riskFactor, i) => ({ riskFactor, observations: [{ date, value: levels[i] }] }));
    times.push(await millisecondsOf(() => server.ask({ query: FEED, variables: { series } })));
  }
  return times;
}

async function measure(database: string): Promise<void> {
  const megabytes = async (): Promise<number> => (await stat(database)).size / 1e6;
  const { revision } = await withServer('serve', database, async (server) => {
    for (const request of [...stockHistory(STOCKS, 1000), ...book([10_000, stock(STOCKS)])]) await server.ask(request);
    return (await server.ask({ query: '{ revision }' })) as { revision: number };
  });
  const before = await megabytes();
  const feedTimes = await withServer('serve', database, feedAYear);
  console.log(
    `${FEEDS} feeds of ${STOCKS} prices add ${((await megabytes()) - before).toFixed(1)} MB to ${before.toFixed(1)} MB`,
  );
  console.log(`One feed: ${median(feedTimes).toFixed(0)} ms`);
  const states = { today: null, 'a day ago': revision + FEEDS - 1, 'a year ago': revision };
  const times = new Map(Object.keys(states).map((name): [string, number[]] => [name, []]));
  // The states take turns, so that a busy moment of the machine does not fall on one alone.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, asKnown] of Object.entries(states)) {
      const ask = (server: BenchServer): Promise<number> =>
        millisecondsOf(() => server.ask({ query: RISK, variables: { revision: asKnown } }));
      times.get(name)?.push(await withServer('serve', database, ask));
    }
  }
  for (const [name, rounds] of times)
    console.log(`A new server's first VaR, as known ${name}: ${median(rounds).toFixed(0)} ms`);
}

void withTemporaryDatabase(measure);
