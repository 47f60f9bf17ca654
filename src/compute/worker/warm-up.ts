// V8 compiles a function well only once it has run many times. A new thread therefore practises on a simulated
// book while it has nothing else to do, and the first real requests take half as long. Its results are thrown away.
import { defaultShockType, type FactorDefinition, type FactorKind, type Series } from '../../engine/market/factor';
import { isWeekend, type Day } from '../../engine/market/time/days';
import { Random } from '../../engine/math/random';
import { range } from '../../engine/math/vector';
import { ModelChoice } from '../../engine/models/registry';
import type { TermsChoice } from '../../engine/pricing/instruments/registry';
import { chosenTerms } from '../../engine/pricing/terms';
import { packPositions } from '../data/shared-data';
import { packMarket, type SharedMarketData } from '../data/shared-market';
import type { BookSpec, RiskSpec } from '../specs';
import { forecasts, testDays } from './tasks/oversight';
import { contributions, riskSummary } from './tasks/risk';
import { forget } from './workspace';

const STOCKS = 200;
const TENORS = ['1Y', '5Y', '30Y'];
const DAYS = range(18_000, 18_800).filter((day) => !isWeekend(day));
const LAST_DAY = DAYS[DAYS.length - 1];
const ROUNDS = 12;
const BACKTESTED_MODELS: readonly ModelChoice[] = [
  { historical: {} },
  { historical: { volatilityScaling: {} } },
  { deltaNormal: { covariance: { estimator: 'EWMA' } } },
];

function simulatedMarket(): SharedMarketData {
  const random = new Random(1);
  const factor = (code: string, kind: FactorKind): FactorDefinition & Series => ({
    code,
    kind,
    currency: 'USD',
    baseCurrency: null,
    shockType: defaultShockType(kind),
    proxy: null,
    days: DAYS,
    values: Float64Array.from(DAYS, () => 0.03 + 0.001 * random.uniform()),
  });
  const factors = [
    ...Array.from(range(0, STOCKS), (i) => factor(`S${i}`, 'PRICE')),
    ...TENORS.map((tenor) => factor(tenor, 'INTEREST_RATE')),
  ];
  const nodes = TENORS.map((tenor) => ({ tenor, riskFactor: tenor }));
  const curves = [{ code: 'C', currency: 'USD', quote: 'ZERO_CONTINUOUS', dayCount: 'ACT_365_FIXED', nodes } as const];
  return packMarket('warm-up', factors, { curves });
}

function bookOf(market: SharedMarketData, count: number, termsOf: (i: number) => TermsChoice): BookSpec {
  const positions = Array.from(range(0, count), (i) => ({
    id: i,
    key: `P${i}`,
    instrumentCode: null,
    terms: chosenTerms(termsOf(i)),
    quantity: i % 7 === 0 ? -0.5 : 2,
    amount: null,
    tags: [],
  }));
  const sets = [{ since: DAYS[0], firstRevision: 0, positions: packPositions(positions) }];
  return {
    currency: 'USD',
    market: [market],
    desks: [{ path: ['BOOK'], currency: 'USD', sets, tradeBlocks: [] }],
    from: DAYS[0],
    tags: [],
    trades: [],
  };
}

function measure(book: BookSpec, asOf: Day): void {
  const spec: RiskSpec = {
    id: 'risk',
    type: 'model',
    analysis: { id: 'analysis', book, asOf },
    model: null,
    confidence: 0.99,
    horizonDays: 1,
    timeDecay: false,
  };
  riskSummary(spec);
  contributions(spec, { by: 'POSITION', allocation: {}, path: [] }, { first: 20 });
  forget(['risk', 'analysis']);
}

/** Pauses after each short step. */
export function* warmUp(): Generator<void> {
  const market = simulatedMarket();
  const stocks = bookOf(market, 3 * STOCKS, (i) => ({ asset: { price: `S${i % STOCKS}` } }));
  const bonds = bookOf(market, 300, (i) => ({
    bond: { curve: 'C', couponRate: 0.04, maturity: LAST_DAY + 1 + 29 * i },
  }));
  for (const [round, asOf] of DAYS.subarray(-ROUNDS).entries()) {
    measure(stocks, asOf);
    yield;
    measure(bonds, asOf);
    yield;
    const model = BACKTESTED_MODELS[round % BACKTESTED_MODELS.length];
    const backtest = { from: asOf - 60, to: asOf, confidence: 0.99, model };
    forecasts(stocks, testDays(stocks, backtest), backtest);
    yield;
  }
}
