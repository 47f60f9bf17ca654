import { withDefaults } from '../../src/engine/declarations/defaults';
import type { InputOf } from '../../src/engine/declarations/types';
import { RiskError } from '../../src/engine/errors';
import { defaultShockType, type FactorDefinition, type FactorKind } from '../../src/engine/market/factor';
import { Market } from '../../src/engine/market/market';
import {
  PAR_SWAP,
  RATE_INDEX,
  type CurveDefinition,
  type CurveQuote,
} from '../../src/engine/market/objects/curve-definition';
import { objectsFrom, type MarketDefinitions } from '../../src/engine/market/objects/registry';
import { isWeekend, parseDay } from '../../src/engine/market/time/days';
import { tenorYears } from '../../src/engine/market/time/tenors';
import { Random } from '../../src/engine/math/random';
import { summaryOf, type RiskRequest } from '../../src/engine/models/model';
import { ChosenModel, type ModelChoice } from '../../src/engine/models/registry';
import { Analysis } from '../../src/engine/portfolio/analysis';
import { Holdings } from '../../src/engine/portfolio/holdings';
import { resolvePositions, type PositionRequest } from '../../src/engine/portfolio/positions';
import type { TermsChoice, TermsField } from '../../src/engine/pricing/instruments/registry';
import { outcomeOf } from '../../src/engine/stress/moves';
import type { Warning, WarningCode } from '../../src/engine/warnings';

/** Today is a Friday. */
export const TODAY = parseDay('2024-03-15');

export const times = <T>(count: number, make: (i: number) => T) => Array.from({ length: count }, (_, i) => make(i));
export const total = (values: Iterable<number>) => [...values].reduce((a, b) => a + b, 0);

/** Returns the last `count` weekdays up to today. */
export const weekdays = (count: number) =>
  times(2 * count + 7, (i) => TODAY - i)
    .filter((day) => !isWeekend(day))
    .slice(0, count)
    .reverse();

export function factor(
  code: string,
  kind: FactorKind,
  values: number[],
  days = weekdays(values.length),
  more: Partial<FactorDefinition> = {},
) {
  const isRate = kind === 'FX_RATE';
  return {
    code,
    kind,
    currency: isRate ? code.slice(3, 6) : kind === 'PRICE' ? 'USD' : null,
    baseCurrency: isRate ? code.slice(0, 3) : null,
    shockType: defaultShockType(kind),
    proxy: null,
    days: Int32Array.from(days),
    values: Float64Array.from(values),
    ...more,
  };
}

export const marketOf = (
  factors: ReturnType<typeof factor>[],
  curves: CurveDefinition[] = [],
  others: MarketDefinitions = {},
) => new Market(factors, objectsFrom({ curves, ...others }), TODAY);

export function curve(
  code: string,
  currency: string,
  quote: CurveQuote,
  tenors: string[],
  dayCount: CurveDefinition['dayCount'] = 'ACT_365_FIXED',
) {
  return { code, currency, quote, dayCount, nodes: tenors.map((tenor) => ({ tenor, riskFactor: `${code}.${tenor}` })) };
}

/** Returns a curve of swap rates, whose index has its fixings in the factor CODE.FIX. */
export function swapCurve(
  code: string,
  currency: string,
  tenors: string[],
  index: Omit<InputOf<typeof RATE_INDEX>, 'fixings'>,
  swaps: InputOf<typeof PAR_SWAP> = {},
) {
  return {
    ...curve(code, currency, 'PAR_SWAP', tenors),
    index: withDefaults(RATE_INDEX, { fixings: `${code}.FIX`, ...index }),
    swaps: withDefaults(PAR_SWAP, swaps),
  };
}

/** Returns fixings up to today that any language can reproduce: `mean` + 0.002·sin(days since 1970 / 40). */
export function fixings(code: string, mean: number) {
  const days = weekdays(700);
  const values = days.map((day) => mean + 0.002 * Math.sin(day / 40));
  return factor(code, 'INTEREST_RATE', values, days);
}

export function surface(code: string, expiries: string[], moneynesses: number[]) {
  const nodes = expiries.flatMap((expiry) =>
    moneynesses.map((moneyness) => ({ expiry, moneyness, riskFactor: `${code}.${expiry}.${moneyness}` })),
  );
  return { code, nodes };
}

/** Returns prices that end at 100 and have these relative changes. */
export const pricesWith = (changes: number[]) =>
  changes.reduceRight((levels, change) => [levels[0] / (1 + change), ...levels], [100]);

/** Returns changes that look random and that any language can reproduce: sin(k·t² + t)³/50, for t from 1. */
export const wobble = (k: number, count: number) => times(count, (i) => Math.sin(k * (i + 1) ** 2 + i + 1) ** 3 / 50);

function simulate() {
  const random = new Random(7);
  const days = weekdays(301);
  const common = () => days.map(() => random.normal());
  const equities = common();
  const rates = common();
  const walk = (drive: number[], loading: number, step: number) => {
    let level = 0;
    const path = drive.map((x) => {
      level += step * (loading * x + Math.sqrt(1 - loading ** 2) * random.normal());
      return level;
    });
    return path.map((x) => x - level);
  };
  const relative = (code: string, kind: FactorKind, last: number, loading: number, step: number, more = {}) =>
    factor(
      code,
      kind,
      walk(equities, loading, step).map((x) => last * Math.exp(x)),
      days,
      more,
    );
  const absolute = (code: string, kind: FactorKind, last: number, loading: number) =>
    factor(
      code,
      kind,
      walk(rates, loading, 0.0005).map((x) => last + x),
      days,
    );
  const curves = [
    curve('UST', 'USD', 'PAR_SEMIANNUAL', ['3M', '1Y', '2Y', '5Y', '10Y']),
    curve('EUR', 'EUR', 'ZERO_ANNUAL', ['6M', '2Y', '10Y']),
    curve('GBP', 'GBP', 'ZERO_SIMPLE', ['3M', '1Y', '5Y'], 'ACT_360'),
    swapCurve('SOFR', 'USD', ['1M', '1Y', '3Y', '7Y'], { calendar: 'USGS' }, { paymentLagDays: 2 }),
    swapCurve(
      'TERM',
      'USD',
      ['1Y', '5Y'],
      { calendar: 'USGS', tenor: '3M' },
      { floatingPerYear: 4, discountCurve: 'SOFR' },
    ),
    {
      ...curve('ESTR', 'EUR', 'ZERO_ANNUAL', ['6M', '5Y']),
      index: withDefaults(RATE_INDEX, { fixings: 'ESTR.FIX', calendar: 'EUTA' }),
    },
  ];
  const shortRates = [0.04, -0.004, 0.03, 0.038, 0.041, -0.005];
  const smile = surface('SMILE', ['3M', '1Y'], [0.8, 1, 1.2]);
  return marketOf(
    [
      relative('INDEX', 'PRICE', 5000, 0.95, 0.01),
      relative('ACME', 'PRICE', 100, 0.7, 0.02),
      relative('BERLIN', 'PRICE', 50, 0.5, 0.015, { currency: 'EUR' }),
      relative('TOKYO', 'PRICE', 3000, 0.3, 0.015, { currency: 'JPY' }),
      relative('EURUSD', 'FX_RATE', 1.1, 0.2, 0.005),
      relative('GBPUSD', 'FX_RATE', 1.3, 0.2, 0.005),
      relative('USDJPY', 'FX_RATE', 150, 0.1, 0.006),
      relative('VOL', 'VOLATILITY', 0.25, -0.6, 0.03),
      absolute('SPREAD', 'CREDIT_SPREAD', 0.015, -0.2),
      ...curves.flatMap(({ nodes }, c) =>
        nodes.map(({ tenor, riskFactor }) =>
          absolute(riskFactor, 'INTEREST_RATE', shortRates[c] + 0.003 * Math.sqrt(tenorYears(tenor)), 0.9),
        ),
      ),
      ...smile.nodes.map(({ expiry, moneyness, riskFactor }) =>
        relative(
          riskFactor,
          'VOLATILITY',
          0.22 + 0.03 * tenorYears(expiry) + 0.5 * (moneyness - 1.15) ** 2,
          -0.6,
          0.02,
        ),
      ),
      fixings('SOFR.FIX', 0.038),
      fixings('TERM.FIX', 0.041),
      fixings('ESTR.FIX', -0.005),
    ],
    curves,
    { surfaces: [smile] },
  );
}

/**
 * The market has 300 simulated days of stocks, exchange rates, a volatility, a surface, a spread and six curves. Two are
 * partly negative, and three have an index.
 */
export const MARKET = simulate();

/** Returns a position with its own terms, and the defaults for those left out. */
export function position(key: string, field: TermsField, terms: object, quantity = 1): PositionRequest {
  return { key, quantity, terms: { [field]: terms } as TermsChoice };
}

const option = { underlying: 'ACME', type: 'PUT', strike: 105, expiry: TODAY + 200 };
const payer = { payFixed: true, fixedRate: 0.04, maturity: TODAY + 1600 };
export const INSTRUMENTS = [
  position('stock', 'asset', { price: 'ACME' }, 1000),
  position('euro stock', 'asset', { price: 'BERLIN' }, 1500),
  position('yen stock', 'asset', { price: 'TOKYO' }, 4000),
  position('cash', 'cash', { currency: 'GBP' }, 1e5),
  position('future', 'future', { price: 'BERLIN', multiplier: 10 }, 50),
  position('bond', 'bond', { curve: 'UST', couponRate: 0.05, maturity: TODAY + 2600 }, 3e5),
  position('credit', 'bond', { curve: 'EUR', couponRate: 0.02, maturity: TODAY + 1500, spreadFactor: 'SPREAD' }, 2e5),
  position('gilt', 'bond', { curve: 'GBP', couponRate: 0.03, maturity: TODAY + 1000, spread: 0.02 }, 2e5),
  position(
    'note',
    'floatingRateNote',
    { curve: 'UST', maturity: TODAY + 1130, currentRate: 0.05, margin: 0.01, spreadFactor: 'SPREAD' },
    3e5,
  ),
  position(
    'swap',
    'swap',
    { curve: 'UST', payFixed: true, fixedRate: 0.04, currentFloatingRate: 0.04, maturity: TODAY + 1700 },
    2e5,
  ),
  position('forward', 'fxForward', { buyCurve: 'EUR', sellCurve: 'GBP', rate: 0.85, maturity: TODAY + 300 }, 2e5),
  position(
    'call',
    'option',
    { ...option, type: 'CALL', volatilityFactor: 'VOL', curve: 'UST', dividendYield: 0.02 },
    1000,
  ),
  position(
    'american',
    'option',
    { ...option, exercise: 'AMERICAN', volatility: 0.3, volatilityFactor: 'VOL', curve: 'UST' },
    800,
  ),
  position(
    'fx option',
    'option',
    { ...option, underlying: 'GBPUSD', strike: 1.28, volatility: 0.1, curve: 'UST', foreignCurve: 'GBP' },
    2e5,
  ),
  position('greeks', 'sensitivities', {
    currency: 'EUR',
    value: 5000,
    thetaPerDay: -20,
    deltas: [{ riskFactor: 'INDEX', value: 10 }],
    gammas: [
      { riskFactor: 'INDEX', value: 0.05 },
      { riskFactor: 'INDEX', otherRiskFactor: 'VOL', value: -100 },
    ],
  }),
  position(
    'overnight swap',
    'swap',
    { ...payer, curve: 'SOFR', fixedPerYear: 1, floatingPerYear: 1, paymentLagDays: 2 },
    3e5,
  ),
  position('term swap', 'swap', { ...payer, curve: 'SOFR', projectionCurve: 'TERM', payFixed: false }, 1e5),
  position(
    'rolled swap',
    'swap',
    { ...payer, curve: 'SOFR', projectionCurve: 'UST', calendar: 'GBLO', paymentLagDays: 1, currentFloatingRate: 0.04 },
    1e5,
  ),
  position(
    'indexed note',
    'indexedNote',
    { curve: 'SOFR', maturity: TODAY + 1400, margin: 0.01, spreadFactor: 'SPREAD' },
    3e5,
  ),
  position(
    'euro note',
    'indexedNote',
    { curve: 'EUR', projectionCurve: 'ESTR', maturity: TODAY + 950, spread: 0.01 },
    2e5,
  ),
  position('smile put', 'option', { ...option, surface: 'SMILE', rate: 0.03 }, 900),
  position(
    'dated call',
    'option',
    { ...option, type: 'CALL', strike: 93, surface: 'SMILE', volatility: 0.2, volatilityOn: TODAY - 10, curve: 'SOFR' },
    700,
  ),
  position('option on a future', 'option', { ...option, onFuture: true, volatilityFactor: 'VOL', curve: 'UST' }, 600),
  { ...position('marked bond', 'bond', { curve: 'SOFR', couponRate: 0.05, maturity: TODAY + 2000 }, 2e5), price: 96 },
  { ...position('marked option', 'option', { ...option, surface: 'SMILE', rate: 0.03 }, 500), price: 12 },
  { ...position('marked swap', 'swap', { ...payer, curve: 'SOFR' }, 1e5), price: 0.02 },
];

export const scaledBy = (requests: PositionRequest[], multiple: number) =>
  requests.map((request) => ({ ...request, quantity: multiple * request.quantity! }));

/** Positions go to two desks in turn. */
export function analyse(requests: PositionRequest[], market = MARKET, asOf?: number, currency = 'USD') {
  const positions = resolvePositions(requests, { catalog: market, stored: new Map() });
  const desks = ['A', 'B'].map((code, d) => ({
    path: ['FIRM', code],
    currency,
    positions: positions.filter((_, p) => p % 2 === d),
  }));
  const holdings = new Holdings(market, currency, desks);
  return new Analysis(holdings, holdings, asOf);
}

export const valueOf = (request: PositionRequest, market = MARKET) =>
  analyse([request], market, TODAY).valuation().marketValue;

export const build = (analysis: Analysis, model: ModelChoice, request: Partial<RiskRequest> = {}) =>
  new ChosenModel(model).build({ analysis, confidence: 0.99, horizonDays: 1, timeDecay: false, ...request });

export const run = (...args: Parameters<typeof build>) => build(...args).distribution;

/** Returns the figures with all the warnings that a user would see. */
export function riskOf(...args: Parameters<typeof build>) {
  const summary = summaryOf(build(...args));
  return { ...summary, warnings: [...args[0].warnings(), ...summary.warnings] };
}

/** Returns the P&L of these changes, by full revaluation. */
export function pnlOf(analysis: Analysis, changes: [string, number][]) {
  const moves = new Map(changes.map(([code, change]) => [analysis.market.factor(code), change]));
  return outcomeOf(analysis.valuation(), { changes: moves, warnings: [] }).pnl();
}

/** The value must be within `relative` of the expected value's size, plus `absolute`. NaN fails. */
export function expectClose(actual: number | null, expected: number, relative = 1e-10, absolute = 0, what = '') {
  const isClose = actual !== null && Math.abs(actual - expected) <= relative * Math.abs(expected) + absolute;
  if (!isClose) expect(`${what} ${actual}`).toBe(`${what} about ${expected}`);
}

export const codesOf = (warnings: readonly { code: string }[]) => warnings.map(({ code }) => code);

export const warningOf = (code: WarningCode, { warnings }: { warnings: readonly Warning[] }) =>
  warnings.find((warning) => warning.code === code);

/** Returns the code and the argument of the refusal that `work` throws, or null if it throws none. */
export function refusalOf(work: () => unknown) {
  try {
    work();
    return null;
  } catch (error) {
    if (!(error instanceof RiskError)) throw error;
    return { code: error.code, argument: error.argument };
  }
}
