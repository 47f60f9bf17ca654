import { termsOn, type TermsHistory } from '../books/dated-terms';
import { checkAbove } from '../checks';
import { requirementsOf } from '../declarations/values';
import { insufficientData } from '../errors';
import { FactorSet } from '../market/factor-set';
import type { Market } from '../market/market';
import { MarketState } from '../market/market-state';
import type { MarketRequirements } from '../market/requirements';
import { defaultAsOf, givenAsOf } from '../market/series/as-of';
import { DAYS_A_YEAR, yearFraction } from '../market/time/day-count';
import type { Day } from '../market/time/days';
import type { Warning } from '../warnings';
import { accruedInterest, yieldMeasures } from './bond-yield';
import { bondPricer, type BondTerms } from './instruments/bond';
import { QUOTED_FACE } from './instruments/debt';
import { optionPricer, type OptionTerms } from './instruments/option';
import type { Terms } from './instruments/registry';
import { LegWriter } from './legs/leg-writer';
import { modelValueOf } from './marks';
import { optionLeg } from './options/option-leg';
import { lastDayOf, termsRequirements } from './terms';
import { maturedWarnings, unusualTerms, unusualTermsWarnings } from './terms-warnings';

function stateFor(market: Market, requirements: MarketRequirements, asOf: Day | undefined): MarketState {
  const set = new FactorSet(market, [requirements]);
  return new MarketState(set, set.calendar(), asOf ?? defaultAsOf(set).day);
}

/** Without a date, the terms are those of the last day for which the latest ones have their data. */
export function termsInForce(market: Market, history: TermsHistory, asOf: Day | undefined): Terms {
  const latest = termsOn(history, market.latestDay ?? Infinity).terms;
  return termsOn(history, asOf ?? defaultAsOf(new FactorSet(market, [termsRequirements(latest)])).day).terms;
}

/** Returns null for a maturity before asOf. */
export function discountFactor(market: Market, code: string, maturity: Day, asOf: Day | undefined): number | null {
  const state = stateFor(market, { curves: [code] }, asOf);
  const curve = state.curve(code);
  return maturity < state.asOf ? null : curve.discount(yearFraction(curve.definition.dayCount, state.asOf, maturity));
}

/** Returns null for an expiry before asOf. */
export function surfaceVolatility(
  market: Market,
  code: string,
  expiry: Day,
  moneyness: number,
  asOf: Day | undefined,
): number | null {
  checkAbove('moneyness', moneyness, 0);
  const state = stateFor(market, { surfaces: [code] }, asOf);
  return expiry < state.asOf ? null : state.surface(code).volatility((expiry - state.asOf) / DAYS_A_YEAR, moneyness);
}

export interface BondAnalytics {
  readonly dirtyPrice: number;
  readonly cleanPrice: number;
  readonly accruedInterest: number;
  readonly yieldToMaturity: number | null;
  readonly macaulayDuration: number | null;
  readonly modifiedDuration: number | null;
  readonly convexity: number | null;
}

const NO_YIELD = { yieldToMaturity: null, macaulayDuration: null, modifiedDuration: null, convexity: null };

/** Prices are per 100 of face. The yield and the durations count time by the bond's day count. */
export function bondAnalytics(market: Market, terms: BondTerms, date: Day | undefined): BondAnalytics {
  const state = stateFor(market, requirementsOf(bondPricer.terms, terms), date);
  const { asOf } = state;
  if (terms.maturity <= asOf) return { dirtyPrice: 0, cleanPrice: 0, accruedInterest: 0, ...NO_YIELD };
  const price = modelValueOf(
    { ...terms, kind: 'Bond' },
    new LegWriter(state, market.curve(terms.curve).currency, asOf),
  );
  const accrued = accruedInterest(terms, asOf);
  const measures = yieldMeasures(terms, asOf, price);
  return {
    dirtyPrice: QUOTED_FACE * price,
    cleanPrice: QUOTED_FACE * (price - accrued),
    accruedInterest: QUOTED_FACE * accrued,
    yieldToMaturity: measures?.yieldToMaturity ?? null,
    macaulayDuration: measures?.durations.macaulay ?? null,
    modifiedDuration: measures?.durations.modified ?? null,
    convexity: measures?.convexity ?? null,
  };
}

export type OptionAnalytics = Readonly<Record<'price' | 'delta' | 'gamma' | 'vega' | 'theta' | 'rho', number>>;

/** The figures are per unit of the underlying. Vega and rho are per change of 1.00, and theta is per year. */
export function optionAnalytics(market: Market, terms: OptionTerms, date: Day | undefined): OptionAnalytics {
  const state = stateFor(market, requirementsOf(optionPricer.terms, terms), date);
  if (terms.expiry < state.asOf) return { price: 0, delta: 0, gamma: 0, vega: 0, theta: 0, rho: 0 };
  const leg = optionLeg(terms, new LegWriter(state, optionPricer.currencies(terms, market)[0], state.asOf));
  const { value, today } = leg;
  const greeks = leg.modelGreeks();
  const [delta, vega, byLogDiscount, byLogCarry] = greeks.gradient;
  if (!Number.isFinite(value)) throw insufficientData(`The option on ${terms.underlying} has no finite price.`);
  return {
    price: value,
    delta,
    gamma: greeks.hessian()[0],
    vega,
    theta: greeks.theta(),
    // A futures price stays where it is when the rate moves, so the carry moves with the rate.
    rho: -today.years * (terms.onFuture ? byLogDiscount + byLogCarry : byLogDiscount),
  };
}

/** Returns what to know about the analytics of the instrument with this code. */
export function analyticsWarnings(market: Market, code: string, terms: Terms, date: Day | undefined): Warning[] {
  const state = stateFor(market, termsRequirements(terms), date);
  const { set, asOf } = state;
  if (lastDayOf(terms, market) < asOf) return maturedWarnings([code]);
  // The state warns of the levels that have been read.
  for (const factor of set.factors) state.level(factor);
  const found = unusualTerms(terms);
  return [
    ...(date === undefined ? defaultAsOf(set) : givenAsOf(set, date)).warnings,
    ...state.warnings(),
    ...unusualTermsWarnings(found ? [{ key: code, found }] : []),
  ];
}
