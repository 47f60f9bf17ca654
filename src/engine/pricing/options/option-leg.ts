// These functions turn an option's terms into a leg on one day's market.
import { isGiven, type Maybe } from '../../checks';
import { concerning, insufficientData, type RiskError } from '../../errors';
import type { Factor } from '../../market/factor';
import type { MarketState } from '../../market/market-state';
import { DAYS_A_YEAR } from '../../market/time/day-count';
import { formatDay, type Day } from '../../market/time/days';
import { HIGHEST_VOLATILITY } from '../../market/value-types';
import type { OptionTerms } from '../instruments/option';
import type { CurvePoint } from '../legs/leg';
import type { LegContext } from '../legs/leg-recipes';
import { OptionLeg } from '../legs/option';
import { currencyOfFactor } from '../pricer';
import { FactorVolatility, moneynessOf, SurfaceVolatility } from './moving-volatility';

const yearsToExpiry = ({ expiry }: OptionTerms, day: Day): number => Math.max(expiry - day, 0) / DAYS_A_YEAR;

function unusableLevel(state: MarketState, subject: string, level: number, need: string): RiskError {
  const when = state.origin === state ? `on ${formatDay(state.close)}` : 'after the scenario';
  return insufficientData(`${subject} is ${level} ${when}, but an option needs ${need}.`);
}

function spotOf(underlying: Factor, state: MarketState): number {
  const spot = state.level(underlying);
  // A price can fall below zero, as oil's did, but only if its changes are measured as differences.
  const isPossible = underlying.kind === 'PRICE' ? spot >= 0 || underlying.shockType === 'ABSOLUTE' : spot > 0;
  if (isPossible) return spot;
  throw unusableLevel(state, underlying.code, spot, 'a positive underlying, or a price with ABSOLUTE changes');
}

/** Returns the level of the option's volatility factor, or its place on its surface, or 0 if it follows neither. */
function quotedVolatility(terms: OptionTerms, state: MarketState, valuedOn: Day = state.asOf): number {
  const { volatilityFactor, surface, underlying, strike } = terms;
  if (isGiven(volatilityFactor)) return state.level(state.market.factor(volatilityFactor));
  if (!isGiven(surface)) return 0;
  const moneyness = moneynessOf(strike, state.level(state.market.factor(underlying)));
  return state.surface(surface).volatility(yearsToExpiry(terms, valuedOn), moneyness);
}

/** A volatility in the terms goes with what was quoted on its day, and takes the market's change from there. */
function followedVolatility(terms: OptionTerms, quoted: number, state: MarketState): number {
  const { volatility, volatilityOn, volatilityFactor, surface } = terms;
  if (!isGiven(volatility)) return quoted;
  const { market } = state;
  const ofFactor = isGiven(volatilityFactor) ? [market.factor(volatilityFactor)] : [];
  const followed = isGiven(surface) ? state.surface(surface).nodes : ofFactor;
  if (followed.length === 0) return volatility;
  const quotedThen = isGiven(volatilityOn)
    ? concerning(
        () => `The volatility of ${formatDay(volatilityOn)}`,
        () => quotedVolatility(terms, state.observedOn(volatilityOn)),
      )
    : quotedVolatility(terms, state.origin);
  const isRelative = quotedThen !== 0 && followed.every((factor) => market.storedShockType(factor) === 'RELATIVE');
  return volatility + (isRelative ? volatility / quotedThen : 1) * (quoted - quotedThen);
}

function volatilityOf(terms: OptionTerms, quoted: number, state: MarketState): number {
  const volatility = followedVolatility(terms, quoted, state);
  // The market may since have taken a dated volatility anywhere, and it then stops at zero as it does in a scenario.
  if (isGiven(terms.volatilityOn)) return Math.max(volatility, 0);
  if (volatility >= 0 && volatility <= HIGHEST_VOLATILITY) return volatility;
  const source = terms.volatilityFactor ?? terms.surface ?? '';
  const subject = isGiven(terms.volatility) ? `The volatility that follows ${source}` : source;
  throw unusableLevel(state, subject, volatility, `a volatility from 0 to ${HIGHEST_VOLATILITY}, where 0.2 is 20%`);
}

export function optionLeg(terms: OptionTerms, legs: LegContext): OptionLeg {
  const { state, valuedOn } = legs;
  const { market } = state;
  const underlying = market.factor(terms.underlying);
  const spot = spotOf(underlying, state);
  const quoted = quotedVolatility(terms, state, valuedOn);
  const volatility = volatilityOf(terms, quoted, state);
  const pointOn = (code: Maybe<string>): CurvePoint | null =>
    code ? { curve: state.curve(code), years: legs.yearsTo(state.curve(code), terms.expiry) } : null;
  const years = yearsToExpiry(terms, valuedOn);
  const logDiscountAt = (point: CurvePoint | null, rate: Maybe<number>): number =>
    point ? point.curve.logDiscount(point.years) : -(rate ?? 0) * years;
  const discount = pointOn(terms.curve);
  // A futures price has no drift, as if it yielded the interest rate. That turns the model into Black's.
  const carry = terms.onFuture ? discount : pointOn(terms.foreignCurve);
  const today = {
    sign: terms.type === 'CALL' ? 1 : -1,
    strike: terms.strike,
    years,
    spot,
    volatility,
    logDiscount: logDiscountAt(discount, terms.rate),
    logCarry: logDiscountAt(carry, terms.onFuture ? terms.rate : terms.dividendYield),
  };
  const moving = terms.surface
    ? new SurfaceVolatility(today, state.surface(terms.surface), underlying, quoted)
    : new FactorVolatility(volatility, terms.volatilityFactor ? market.factor(terms.volatilityFactor) : null, quoted);
  const drivers = { spot: underlying, volatility: moving, logDiscount: discount, logCarry: carry };
  const conversion = legs.conversion(currencyOfFactor(terms.underlying, market));
  return new OptionLeg(conversion, today, drivers, terms.exercise === 'AMERICAN');
}
