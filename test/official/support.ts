import { read, write } from '../books/support';
import type { Client } from '../support/client';
import { DATES, PRICES } from '../support/firm';

/** The pinned period has the 260 changes that end on the days 1 to 260. */
export const PINNED_DAYS = 260;
export const PINNED = `stressedPeriod: { from: "${DATES[0]}", to: "${DATES[PINNED_DAYS]}" }`;

export const approve = (t: number, more = '', portfolio = 'book') =>
  `saveOfficialModel(input: { portfolio: "${portfolio}", from: "${DATES[t]}", ${PINNED} ${more} }) { from }`;

export const close = (t: number, more = '', portfolio = 'book') =>
  `closeDay(portfolio: "${portfolio}", asOf: "${DATES[t]}" ${more}) { id }`;

export async function closeDays(client: Client, from: number, to: number) {
  for (let t = from; t <= to; t++) await write(client, close(t));
}

const WARNINGS = 'warnings { code message subjects }';
type Warnings = { code: string; message: string; subjects: string[] }[];

interface Close {
  id: string;
  hypotheticalPnl: number | null;
  report: { id: string; valueAtRisk: number; warnings: Warnings };
  capital: { total: number; stressedValueAtRisk: number; exceedanceDates: string[]; warnings: Warnings };
}

export async function closeOf(client: Client, t: number) {
  const query = `{ portfolio(code: "book") { close(asOf: "${DATES[t]}") { id hypotheticalPnl officialModel { from baseMultiplier }
    report { id series valueAtRisk limits { maximum near breached } ${WARNINGS} }
    capital { total multiplier exceedances stressedValueAtRisk exceedanceDates hypotheticalExceedanceDates actualExceedanceDates
      stressedPeriod { from to days } days { date valueAtRisk stressedValueAtRisk } ${WARNINGS} } } } }`;
  return (await read<{ portfolio: { close: Close } }>(client, query)).portfolio.close;
}

export const codesOf = ({ warnings }: { warnings: Warnings }) => warnings.map(({ code }) => code);

/** Returns the 99% VaR of some scenarios by the conservative rule, computed without the engine. */
export const varOf = (pnl: number[]) => -pnl.toSorted((a, b) => a - b)[Math.max(Math.floor(pnl.length / 100), 1) - 1];

export const moveOf = (code: keyof typeof PRICES, day: number, length = 1) =>
  PRICES[code][day] / PRICES[code][day - length] - 1;

export const daysUpTo = (last: number, count: number) => Array.from({ length: count }, (_, k) => last - count + 1 + k);

export const saveNote = (code: string, currency = 'USD') =>
  `saveInstruments(inputs: [{ code: "${code}", terms: { pricedElsewhere: { currency: "${currency}" } } }]) { code }`;

export const supply = (code: string, t: number, value: number, days: number[], pnlOn: (day: number) => number) =>
  `saveScenarioPnl(instrument: "${code}", asOf: "${DATES[t]}", value: ${value}, pnl: [${days.map((day) => `{ date: "${DATES[day]}", value: ${pnlOn(day)} }`)}]) { code }`;

/** Supplies what one share of a stock would give, so that riskgraph's own pricing of that stock is the reference. */
export const supplyAsShare = (code: string, stock: 'A' | 'B' | 'C', t: number, days = daysUpTo(t, t)) =>
  supply(code, t, PRICES[stock][t], days, (day) => PRICES[stock][t] * moveOf(stock, day));
