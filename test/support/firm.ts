// The tests share this small firm, whose prices are simulated.
import { formatDay, isWeekend, parseDay } from '../../src/engine/market/time/days';
import { Random } from '../../src/engine/math/random';
import {
  PortfolioRiskDocument,
  SavePortfolioDocument,
  SaveRiskFactorsDocument,
  SetPositionsDocument,
} from '../generated/operations';
import type { Client } from './client';
import { serve } from './server';

export const DATES = Array.from({ length: 1120 }, (_, i) => parseDay('2021-01-04') + i)
  .filter((day) => !isWeekend(day))
  .map(formatDay);
export const LAST = DATES.length - 1;

function randomWalk(seed: number, start: number, volatility: number) {
  const random = new Random(seed);
  let level = start;
  return DATES.map(() => (level *= Math.exp(volatility * random.normal())));
}

export const PRICES = {
  A: randomWalk(1, 100, 0.01),
  B: randomWalk(2, 50, 0.02),
  C: randomWalk(3, 20, 0.015),
  EURUSD: randomWalk(4, 1.1, 0.005),
};
export const observationsOf = (values: readonly number[]) => values.map((value, i) => ({ date: DATES[i], value }));
export const sector = (value: string) => [{ name: 'sector', value }];
export const total = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);

export async function loadMarket(client: Client) {
  await client.ask(SaveRiskFactorsDocument, {
    inputs: [
      { code: 'A', kind: 'PRICE', currency: 'USD', observations: observationsOf(PRICES.A) },
      { code: 'B', kind: 'PRICE', currency: 'USD', observations: observationsOf(PRICES.B) },
      { code: 'C', kind: 'PRICE', currency: 'EUR', observations: observationsOf(PRICES.C) },
      {
        code: 'EURUSD',
        kind: 'FX_RATE',
        baseCurrency: 'EUR',
        currency: 'USD',
        observations: observationsOf(PRICES.EURUSD),
      },
    ],
  });
}

export async function loadFirm(client: Client) {
  await loadMarket(client);
  await client.ask(SavePortfolioDocument, { input: { code: 'firm', currency: 'USD' } });
  await client.ask(SavePortfolioDocument, { input: { code: 'east', currency: 'USD', parent: 'firm' } });
  await client.ask(SavePortfolioDocument, { input: { code: 'west', currency: 'EUR', parent: 'firm' } });
  const east = [
    { instrument: 'A', quantity: 100, tags: sector('Tech') },
    { instrument: 'B', quantity: -50 },
  ];
  await client.ask(SetPositionsDocument, { portfolio: 'east', positions: east });
  await client.ask(SetPositionsDocument, {
    portfolio: 'west',
    positions: [{ instrument: 'C', quantity: 300, tags: sector('Tech') }],
  });
}

export async function serveFirm() {
  const server = await serve();
  await loadFirm(server);
  return server;
}

/** Loads many stocks, and a portfolio `wide` with this many positions spread over them. */
export async function loadWideBook(client: Client, stockCount: number, positionCount = stockCount) {
  const walks = Array.from({ length: stockCount }, (_, i) => randomWalk(100 + i, 100, 0.01));
  const heading = ['Date', ...walks.map((_, i) => `S${i}`)];
  const rows = DATES.map((date, t) => [date, ...walks.map((walk) => walk[t].toFixed(3))]);
  const text = [heading, ...rows].map((row) => row.join()).join('\n');
  const mutation = `mutation ($text: String!) {
    importMarketData(file: { name: "wide.csv", text: $text }, options: { currency: "USD" }) { count } }`;
  expect((await client.post(mutation, { text })).errors).toBeUndefined();
  await client.ask(SavePortfolioDocument, { input: { code: 'wide', currency: 'USD' } });
  const positions = Array.from({ length: positionCount }, (_, i) => ({
    key: `P${i}`,
    instrument: `S${i % stockCount}`,
    quantity: 1 + (i % 7),
  }));
  await client.ask(SetPositionsDocument, { portfolio: 'wide', positions });
}

/** Returns the P&L of dollar stocks in each of the 500 days up to index `t`, computed without the engine. */
export function plainPnl(quantities: Partial<Record<'A' | 'B', number>>, t = LAST) {
  return Array.from({ length: 500 }, (_, k) => {
    const day = t - 499 + k;
    const pnlOf = (code: 'A' | 'B') => {
      const prices = PRICES[code];
      const dailyReturn = prices[day] / prices[day - 1] - 1;
      return (quantities[code] ?? 0) * prices[t] * dailyReturn;
    };
    return pnlOf('A') + pnlOf('B');
  });
}

/** Returns the 99% VaR, which is the fifth worst loss of the 500. */
export const plainVar = (...args: Parameters<typeof plainPnl>) => -plainPnl(...args).sort((a, b) => a - b)[4];

export const riskReply = (client: Client, portfolio = 'east') => client.reply(PortfolioRiskDocument, { portfolio });
export const valueAtRiskOf = async (client: Client, portfolio = 'east') =>
  (await client.ask(PortfolioRiskDocument, { portfolio })).portfolio?.analysis?.risk?.valueAtRisk;
