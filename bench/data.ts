// The benchmarks run on these simulated markets and books.
import { formatDay, isWeekend, parseDay } from '../src/engine/market/time/days';
import { Random } from '../src/engine/math/random';
import type { Request } from './server';

const LAST_DAY = parseDay('2025-12-31');
/** The weekdays run back from the last one, so an index counts days into the past. */
const DAYS = Array.from({ length: 16_000 }, (_, back) => LAST_DAY - back).filter((day) => !isWeekend(day));
/** A history has this many extra days, as each round asks about another date so that it cannot reuse earlier work. */
const SPARE_DAYS = 20;

export const daysBack = (back: number): string => formatDay(DAYS[back]);

/** Returns this many of the weekdays that follow the histories' last day. */
export function daysAhead(count: number): string[] {
  const days = Array.from({ length: 2 * count + 2 }, (_, ahead) => LAST_DAY + 1 + ahead);
  return days
    .filter((day) => !isWeekend(day))
    .slice(0, count)
    .map(formatDay);
}

const IMPORT =
  'mutation ($file: FileInput!, $options: MarketDataOptions) { importMarketData(file: $file, options: $options) { count } }';
const CELLS_A_FILE = 2_500_000;

/**
 * Returns the requests that import one random walk for each code. The walks run back in time from `lastLevel`, and any
 * two have a correlation of 0.36.
 */
export function walks(
  codes: readonly string[],
  days: number,
  lastLevel: number,
  dailyVolatility: number,
  options: object,
): Request[] {
  const marketRandom = new Random(1);
  const marketMoves = DAYS.map(() => marketRandom.normal());
  const perFile = Math.floor(CELLS_A_FILE / days);
  return Array.from({ length: Math.ceil(codes.length / perFile) }, (_, file) => {
    const random = new Random(codes[0].charCodeAt(0), file);
    const fileCodes = codes.slice(file * perFile, (file + 1) * perFile);
    let levels = fileCodes.map(() => lastLevel);
    const lines = [['Date', ...fileCodes].join()];
    for (let back = 0; back < days + SPARE_DAYS; back++) {
      levels = levels.map(
        (level) => level * Math.exp(dailyVolatility * (0.6 * marketMoves[back] + 0.8 * random.normal())),
      );
      lines.push([daysBack(back), ...levels.map((level) => level.toPrecision(7))].join());
    }
    return {
      query: IMPORT,
      variables: {
        file: { name: 'simulated.csv', text: lines.join('\n') },
        options: { currency: 'USD', ...options },
      },
    };
  });
}

export const numbered = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, i) => `${prefix}${i}`);
export const stockHistory = (count: number, days: number): Request[] =>
  walks(numbered('S', count), days, 100, 0.012, {});
export const volatilityHistory = (count: number, days: number): Request[] =>
  walks(numbered('V', count), days, 0.25, 0.02, { kind: 'VOLATILITY', percent: false });

export function curveHistory(days: number): Request[] {
  const tenors = ['3M', '6M', '1Y', '2Y', '3Y', '5Y', '7Y', '10Y', '20Y', '30Y'];
  return walks(tenors, days, 0.03, 0.002, { curve: 'C', curveQuote: 'PAR_SEMIANNUAL', percent: false });
}

export type PositionMaker = (random: Random) => object;

export const stock =
  (stocks: number): PositionMaker =>
  (random) => ({ instrument: `S${random.below(stocks)}`, quantity: Math.round(300 + 500 * random.normal()) });

export const bond: PositionMaker = (random) => ({
  quantity: (random.below(120) - 20) * 10_000,
  terms: {
    bond: {
      curve: 'C',
      couponRate: (4 + random.below(52)) / 800,
      maturity: formatDay(LAST_DAY + 200 + random.below(10_700)),
    },
  },
});

/** Without a `volatility`, each option takes its own from a factor, so that the scenarios move it. */
export const option =
  (stocks: number, americanShare: number, volatility?: number): PositionMaker =>
  (random) => {
    const underlying = random.below(stocks);
    const terms = {
      underlying: `S${underlying}`,
      ...(volatility ? { volatility } : { volatilityFactor: `V${underlying}` }),
      rate: 0.03,
      dividendYield: 0.01,
      type: random.uniform() < 0.5 ? 'CALL' : 'PUT',
      exercise: random.uniform() < americanShare ? 'AMERICAN' : 'EUROPEAN',
      strike: Math.round(100 * Math.exp(0.15 * random.normal())),
      expiry: formatDay(LAST_DAY + 20 + random.below(680)),
    };
    return { quantity: Math.round(100 * random.normal()), terms: { option: terms } };
  };

const SAVE_DESK = `mutation ($code: String!, $positions: [PositionInput!]!) { book: savePortfolio(input: { code: "book", currency: "USD" }) { id }
  savePortfolio(input: { code: $code, currency: "USD", parent: "book" }) { id } setPositions(portfolio: $code, positions: $positions) { id } }`;

/** Returns the requests that store one desk under the portfolio `book` for each kind of position. */
export function book(...desks: [count: number, make: PositionMaker][]): Request[] {
  return desks.map(([count, make], desk) => {
    const random = new Random(2, desk);
    return {
      query: SAVE_DESK,
      variables: {
        code: `desk${desk}`,
        positions: Array.from({ length: count }, (_, i) => ({ key: `P${i}`, ...make(random) })),
      },
    };
  });
}
