// Every series of the demo's market is simulated, and no name is a real company's.
import { formatDay, isWeekend, parseDay, type Day } from '../../engine/market/time/days';
import { Random } from '../../engine/math/random';

export const LAST_DAY = parseDay('2025-12-31');
const FIRST_DAY = parseDay('2019-01-01');
export const DAYS: readonly Day[] = Array.from({ length: LAST_DAY - FIRST_DAY + 1 }, (_, i) => FIRST_DAY + i).filter(
  (day) => !isWeekend(day),
);
/** The simulated market falls here, so that the ready scenario MARCH_2020 has something to replay. */
const CRASH = { from: parseDay('2020-02-20'), to: parseDay('2020-03-23') };

export const STOCKS = [
  { code: 'ALDER', sector: 'Technology', currency: 'USD', beta: 1.3 },
  { code: 'BIRCH', sector: 'Technology', currency: 'USD', beta: 1.4 },
  { code: 'CEDAR', sector: 'Energy', currency: 'USD', beta: 1.0 },
  { code: 'ELM', sector: 'Energy', currency: 'USD', beta: 1.1 },
  { code: 'FIR', sector: 'Banks', currency: 'USD', beta: 1.2 },
  { code: 'HAZEL', sector: 'Health', currency: 'USD', beta: 0.7 },
  { code: 'LARCH', sector: 'Banks', currency: 'EUR', beta: 1.1 },
  { code: 'MAPLE', sector: 'Health', currency: 'EUR', beta: 0.6 },
  { code: 'OAK', sector: 'Technology', currency: 'EUR', beta: 1.0 },
  { code: 'ROWAN', sector: 'Energy', currency: 'GBP', beta: 0.9 },
] as const;

export const TENORS = { '3M': 0.25, '1Y': 1, '2Y': 2, '5Y': 5, '10Y': 10, '30Y': 30 };
const CURVES = [
  { code: 'USD', quote: 'PAR_SEMIANNUAL', short: 0.035, long: 0.043 },
  { code: 'EUR', quote: 'ZERO_CONTINUOUS', short: 0.018, long: 0.028 },
];

export const CURVE_INPUTS = CURVES.map(({ code, quote }) => ({
  code: `${code}.GOV`,
  currency: code,
  quote,
  nodes: Object.keys(TENORS).map((tenor) => ({ tenor, riskFactor: `${code}.GOV.${tenor}` })),
}));

export interface FactorInput {
  readonly code: string;
  readonly name: string;
  readonly kind: string;
  readonly currency?: string;
  readonly baseCurrency?: string;
  readonly calendar?: string;
  readonly observations: readonly { date: string; value: number }[];
}

/**
 * Simulates the index's daily returns from a GARCH(1,1) with Student t shocks, so that its volatility clusters. Each
 * day's entry in `volatilities` is the daily volatility that its return leaves for the next day.
 */
function simulateIndex(random: Random): { returns: number[]; volatilities: number[] } {
  const returns: number[] = [];
  const volatilities: number[] = [];
  let variance = 0.009 ** 2;
  for (const day of DAYS) {
    const isCrash = day >= CRASH.from && day <= CRASH.to;
    const volatility = Math.sqrt(variance);
    const change = isCrash
      ? -0.016 + 0.025 * random.normal()
      : 0.0005 + volatility * random.normal() * Math.sqrt(6 / random.chiSquared(8));
    variance = 0.009 ** 2 * 0.03 + 0.08 * change ** 2 + 0.89 * variance;
    returns.push(change);
    volatilities.push(Math.sqrt(variance));
  }
  return { returns, volatilities };
}

export function factor(
  code: string,
  name: string,
  kind: string,
  values: readonly number[],
  details: Pick<FactorInput, 'currency' | 'baseCurrency' | 'calendar'> = {},
): FactorInput {
  const observations = DAYS.map((day, t) => ({ date: formatDay(day), value: Number(values[t].toPrecision(6)) }));
  return { code, name: `${name} (simulated)`, kind, ...details, observations };
}

/** Returns a level that takes each day's move, and loses the share `pull` of its distance from zero each day. */
export function meanReverting(pull: number, moves: readonly number[]): number[] {
  const levels: number[] = [];
  let level = 0;
  for (const move of moves) {
    level = (1 - pull) * level + move;
    levels.push(level);
  }
  return levels;
}

/** Draws an independent normal move for each day. */
type Noise = (dailyVolatility: number) => number[];

/** Each curve moves by a level, a slope and a curvature, and each node has a little noise besides. */
function simulateRates(noise: Noise, indexReturns: readonly number[]): FactorInput[] {
  const sharedLevelMoves = noise(0.0003).map((move, t) => move + 0.008 * indexReturns[t]);
  return CURVES.flatMap(({ code, short, long }) => {
    const levelMoves = noise(0.0003).map((move, t) => move + sharedLevelMoves[t]);
    const level = meanReverting(0.003, levelMoves);
    const slope = meanReverting(0.003, noise(0.0004));
    const curvature = meanReverting(0.003, noise(0.0003));
    return Object.entries(TENORS).map(([tenor, years]) => {
      const slopeLoading = Math.exp(-years / 4);
      const curvatureLoading = (years / 3) * Math.exp(1 - years / 3);
      const residual = meanReverting(0.1, noise(0.00005));
      const values = DAYS.map(
        (_, t) =>
          long + (short - long + slope[t]) * slopeLoading + level[t] + curvature[t] * curvatureLoading + residual[t],
      );
      return factor(`${code}.GOV.${tenor}`, `${code} government ${tenor}`, 'INTEREST_RATE', values, { currency: code });
    });
  });
}

/** All the series draw from one generator in turn, so reordering these lines would change the demo's figures. */
export function simulateFactors(): FactorInput[] {
  const random = new Random(2025);
  const { returns, volatilities } = simulateIndex(random);
  const noise: Noise = (dailyVolatility) => DAYS.map(() => dailyVolatility * random.normal());
  /** Returns prices that follow the index with a beta, take the other moves too, and end at `lastPrice`. */
  const walk = (lastPrice: number, beta: number, ...otherMoves: number[][]): number[] => {
    const logPrices: number[] = [];
    let logPrice = 0;
    for (const [t, indexReturn] of returns.entries()) {
      logPrice += beta * indexReturn + otherMoves.reduce((total, moves) => total + moves[t], 0);
      logPrices.push(logPrice);
    }
    return logPrices.map((log) => lastPrice * Math.exp(log - logPrice));
  };
  const sectors = new Map(STOCKS.map(({ sector }) => [sector, noise(0.006)]));
  const rates = simulateRates(noise, returns);
  const dollar = noise(0.0035);
  const impliedMoves = noise(0.02).map((move, t) => move - 2 * returns[t]);
  const implied = meanReverting(0.05, impliedMoves);
  return [
    factor('INDEX', 'Stock index', 'PRICE', walk(5000, 1), { currency: 'USD' }),
    factor('OIL', 'Crude oil', 'PRICE', walk(70, 0.5, sectors.get('Energy') ?? [], noise(0.016)), { currency: 'USD' }),
    ...STOCKS.map(({ code, sector, currency, beta }, i) =>
      factor(code, `${sector} stock`, 'PRICE', walk(40 + 15 * i, beta, sectors.get(sector) ?? [], noise(0.01)), {
        currency,
      }),
    ),
    factor('EURUSD', 'Dollars for a euro', 'FX_RATE', walk(1.1, 0.05, dollar, noise(0.003)), {
      baseCurrency: 'EUR',
      currency: 'USD',
    }),
    factor('GBPUSD', 'Dollars for a pound', 'FX_RATE', walk(1.3, 0.12, dollar, noise(0.004)), {
      baseCurrency: 'GBP',
      currency: 'USD',
    }),
    factor(
      'INDEX.VOL',
      'Implied volatility of the index',
      'VOLATILITY',
      volatilities.map((daily, t) => Math.sqrt(0.012 + 160 * daily ** 2) * Math.exp(implied[t])),
    ),
    factor(
      'CREDIT',
      'Corporate spread',
      'CREDIT_SPREAD',
      meanReverting(
        0.01,
        noise(0.008).map((move, t) => move - 1.5 * returns[t]),
      ).map((log) => 0.012 * Math.exp(log)),
      { currency: 'USD' },
    ),
    factor(
      'EURUSD.VOL',
      'Implied volatility of the euro',
      'VOLATILITY',
      meanReverting(0.03, noise(0.02)).map((log) => 0.08 * Math.exp(log)),
    ),
    ...rates,
  ];
}
