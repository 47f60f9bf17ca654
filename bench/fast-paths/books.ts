// This file simulates a market and some books in the engine's own form, so that no request stands around the timings.
import { defaultShockType, type FactorDefinition, type FactorKind, type Series } from '../../src/engine/market/factor';
import { Market } from '../../src/engine/market/market';
import type { CurveDefinition } from '../../src/engine/market/objects/curve-definition';
import { objectsFrom } from '../../src/engine/market/objects/registry';
import { isWeekend, type Day } from '../../src/engine/market/time/days';
import { Random } from '../../src/engine/math/random';
import { range } from '../../src/engine/math/vector';
import { Analysis } from '../../src/engine/portfolio/analysis';
import { Holdings } from '../../src/engine/portfolio/holdings';
import type { HeldPosition } from '../../src/engine/portfolio/positions';
import type { TermsChoice } from '../../src/engine/pricing/instruments/registry';
import { chosenTerms } from '../../src/engine/pricing/terms';

const STOCK_COUNT = 500;
const TENORS = ['3M', '1Y', '2Y', '5Y', '10Y', '30Y'];

export const DAYS = range(17_000, 19_100).filter((day) => !isWeekend(day));
export const LAST_DAY = DAYS[DAYS.length - 1];

export const times = <T>(count: number, make: (i: number) => T): T[] => Array.from(range(0, count), make);

const random = new Random(1);

export const normals = (count: number): Float64Array => new Float64Array(count).map(() => random.normal());

/** Returns a random walk in logs, whose daily volatility is 1%. */
function simulatedFactor(code: string, kind: FactorKind, firstLevel: number): FactorDefinition & Series {
  let level = firstLevel;
  const values = normals(DAYS.length).map((draw) => {
    level *= Math.exp(0.01 * draw);
    return level;
  });
  const shockType = defaultShockType(kind);
  return { code, kind, currency: 'USD', baseCurrency: null, shockType, proxy: null, days: DAYS, values };
}

export const FACTORS = [
  ...times(STOCK_COUNT, (i) => simulatedFactor(`S${i}`, 'PRICE', 100)),
  ...TENORS.map((tenor) => simulatedFactor(tenor, 'INTEREST_RATE', 0.03)),
];

export const CURVE: CurveDefinition = {
  code: 'C',
  currency: 'USD',
  quote: 'ZERO_CONTINUOUS',
  dayCount: 'ACT_365_FIXED',
  nodes: TENORS.map((tenor) => ({ tenor, riskFactor: tenor })),
};

/** A new market has copies of the series, and so shares no cache with an earlier one. */
export const newMarket = (): Market =>
  new Market(
    FACTORS.map((factor) => ({ ...factor, days: DAYS.slice(), values: factor.values.slice() })),
    objectsFrom({ curves: [CURVE] }),
    LAST_DAY,
  );

function positionsOf(count: number, termsOf: (i: number) => TermsChoice): HeldPosition[] {
  return times(count, (i) => ({
    id: i,
    key: `P${i}`,
    instrumentCode: null,
    terms: chosenTerms(termsOf(i)),
    quantity: i % 5 === 0 ? -1 : 2,
    amount: null,
    tags: [],
  }));
}

export const stocks = (count: number): HeldPosition[] =>
  positionsOf(count, (i) => ({ asset: { price: `S${i % STOCK_COUNT}` } }));

export const bonds = (count: number): HeldPosition[] =>
  positionsOf(count, (i) => ({ bond: { curve: 'C', couponRate: 0.04, maturity: LAST_DAY + 1 + ((37 * i) % 10_950) } }));

export const options = (count: number): HeldPosition[] =>
  positionsOf(count, (i) => {
    const terms = { underlying: 'S0', strike: 60 + (i % 80), expiry: LAST_DAY + 10 + i, volatility: 0.2, rate: 0.03 };
    return { option: { ...terms, type: i % 2 === 0 ? 'CALL' : 'PUT' } };
  });

const MARKET = newMarket();

export function holdingsOf(positions: readonly HeldPosition[], market: Market = MARKET): Holdings {
  return new Holdings(market, 'USD', [{ path: ['BOOK'], currency: 'USD', positions }]);
}

export const analysisOf = (holdings: Holdings, asOf: Day = LAST_DAY): Analysis =>
  new Analysis(holdings, holdings, asOf);
