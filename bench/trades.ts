// This script measures what a trade costs in a book of 100,000 positions: the room, the booking, and the next VaR.
// Usage: npm run bench:trades
import { stat } from 'node:fs/promises';
import { withTemporaryDatabase } from '../src/cli/database';
import { Random } from '../src/engine/math/random';
import { bond, curveHistory, daysBack, stock, stockHistory, type PositionMaker } from './data';
import { median, millisecondsOf } from './measuring';
import { withServer, type BenchServer, type Request } from './server';

const POSITIONS = 100_000;
const EARLIER_TRADES = 10_000;
const STOCKS = 2000;
const DAYS = 500;
const ROUNDS = 15;

const SET = `mutation ($positions: [PositionInput!]!) { savePortfolio(input: { code: "book", currency: "USD" }) { id }
  setPositions(portfolio: "book", date: "${daysBack(5)}", positions: $positions) { id } }`;
const BOOK = `mutation ($trades: [TradeInput!]!) { bookTrades(portfolio: "book", date: "${daysBack(0)}", trades: $trades) { count } }`;
const RISK = { query: '{ portfolio(code: "book") { analysis { risk { valueAtRisk } } } }' };

const BOOKS: Record<string, { market: Request[]; make: PositionMaker }> = {
  stocks: { market: stockHistory(STOCKS, DAYS), make: stock(STOCKS) },
  bonds: { market: curveHistory(DAYS), make: bond },
};

/** Every other trade adds to a position, and the rest open one. */
function tradeMaker(positions: readonly object[], make: PositionMaker): (count: number) => Request {
  const random = new Random(4);
  let booked = 0;
  const next = (): object => {
    booked++;
    const held = booked % 2 === 0 ? positions[random.below(POSITIONS)] : { key: `N${booked}`, ...make(random) };
    return { ...held, reference: `T${booked}`, quantity: 7, price: 100 };
  };
  return (count) => ({ query: BOOK, variables: { trades: Array.from({ length: count }, next) } });
}

async function warmMilliseconds(server: BenchServer): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < 2 * ROUNDS; round++) times.push(await millisecondsOf(() => server.ask(RISK)));
  return median(times.slice(ROUNDS));
}

async function timeTrades(server: BenchServer, trades: (count: number) => Request, warm: number): Promise<string> {
  const bookings: number[] = [];
  const risks: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    bookings.push(await millisecondsOf(() => server.ask(trades(1))));
    risks.push(await millisecondsOf(() => server.ask(RISK)));
  }
  const next = median(risks);
  return `booking ${median(bookings).toFixed(0)} ms, next VaR ${next.toFixed(1)} ms (${(next / warm).toFixed(2)} × warm, first ${risks[0].toFixed(0)} ms)`;
}

async function measure(database: string, market: readonly Request[], make: PositionMaker): Promise<void> {
  const random = new Random(2);
  const positions = Array.from({ length: POSITIONS }, (_, i) => ({ key: `P${i}`, ...make(random) }));
  const trades = tradeMaker(positions, make);
  await withServer('serve', database, async (server) => {
    for (const request of [...market, { query: SET, variables: { positions } }]) await server.ask(request);
  });
  const bytesBefore = (await stat(database)).size;
  await withServer('serve', database, async (server) => {
    const warm = await warmMilliseconds(server);
    console.log(`  Warm VaR without trades: ${warm.toFixed(1)} ms`);
    console.log(`  One trade at a time: ${await timeTrades(server, trades, warm)}`);
    const bulk = await millisecondsOf(() => server.ask(trades(EARLIER_TRADES)));
    console.log(`  ${EARLIER_TRADES} trades at once: booking ${bulk.toFixed(0)} ms`);
    const warmWithTrades = await warmMilliseconds(server);
    console.log(`  Warm VaR with them: ${warmWithTrades.toFixed(1)} ms`);
    console.log(`  One more at a time: ${await timeTrades(server, trades, warmWithTrades)}`);
  });
  const bytes = ((await stat(database)).size - bytesBefore) / (EARLIER_TRADES + 2 * ROUNDS);
  console.log(`  A trade adds ${bytes.toFixed(0)} bytes to ${(bytesBefore / 1e6).toFixed(0)} MB`);
}

async function main(): Promise<void> {
  for (const [name, { market, make }] of Object.entries(BOOKS)) {
    console.log(`${POSITIONS} positions in ${name}`);
    await withTemporaryDatabase((database) => measure(database, market, make));
  }
}

void main();
