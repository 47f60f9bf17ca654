import type { Client } from '../support/client';
import { loadMarket } from '../support/firm';
import { serve } from '../support/server';
import { savePortfolio, write } from '../record/support';

export { savePortfolio, write };

/** Serves the simulated market, and an empty dollar portfolio `book`. */
export async function serveBook() {
  const server = await serve();
  await loadMarket(server);
  await write(server, savePortfolio('book'));
  return server;
}

/** Runs a query, which must succeed. */
export async function read<Data = object>(client: Client, query: string) {
  const { data, errors } = await client.post<Data>(query);
  expect(errors).toBeUndefined();
  return data;
}

/** Runs the fields of a mutation, and returns its first error as "CODE: message". */
export async function refusalOf(client: Client, fields: string) {
  const { errors } = await client.post(`mutation { ${fields} }`);
  return errors ? `${errors[0].extensions.code}: ${errors[0].message}` : 'no error';
}

export async function warningsOf(client: Client, fields: string) {
  const data = (await write(client, fields)) as Record<string, { warnings: Record<string, unknown>[] }>;
  return Object.values(data)[0].warnings;
}

const WARNINGS = 'warnings { code message subjects }';

export const setHoldings = (date: string | null, positions: string, portfolio = 'book') =>
  `setPositions(portfolio: "${portfolio}", date: ${JSON.stringify(date)}, positions: [${positions}]) { code }`;

export const book = (date: string, trades: string, portfolio = 'book') =>
  `bookTrades(portfolio: "${portfolio}", date: "${date}", trades: [${trades}]) { ${WARNINGS} }`;

export const split = (riskFactor: string, exDate: string, ratio: number, pricesAdjusted: boolean) =>
  `saveSplit(input: { riskFactor: "${riskFactor}", exDate: "${exDate}", ratio: ${ratio}, pricesAdjusted: ${pricesAdjusted} }) { ${WARNINGS} }`;

export const feed = (riskFactor: string, observations: { date: string; value: number }[], more = '') =>
  `saveObservations(series: [{ riskFactor: "${riskFactor}", observations: [${observations.map(({ date, value }) => `{ date: "${date}", value: ${value} }`)}] }] ${more}) { ${WARNINGS} }`;

export const saveTerms = (code: string, terms: string, from?: string) =>
  `saveInstruments(inputs: [{ code: "${code}", terms: ${terms}, from: ${JSON.stringify(from ?? null)} }]) { code }`;

export async function analysisOf<Data>(client: Client, args: string, fields: string, portfolio = 'book') {
  const query = `{ portfolio(code: "${portfolio}") { analysis${args && `(${args})`} { ${fields} } } }`;
  return (await read<{ portfolio: { analysis: Data } }>(client, query)).portfolio.analysis;
}

/** Returns the quantity under each key on a day. */
export async function quantitiesOn(client: Client, asOf: string, portfolio = 'book') {
  type Holdings = { holdings: { key: string; quantity: number }[] };
  const { holdings } = await analysisOf<Holdings>(client, `asOf: "${asOf}"`, 'holdings { key quantity }', portfolio);
  return Object.fromEntries(holdings.map(({ key, quantity }) => [key, quantity]));
}

/** Matches the same answer, with each number to nine digits. */
export function nearly(expected: unknown): unknown {
  if (typeof expected === 'number') return expect.closeTo(expected, 9 - Math.log10(Math.max(Math.abs(expected), 1)));
  if (Array.isArray(expected)) return expected.map(nearly);
  if (typeof expected !== 'object' || expected === null) return expected;
  return Object.fromEntries(Object.entries(expected).map(([name, value]) => [name, nearly(value)]));
}
