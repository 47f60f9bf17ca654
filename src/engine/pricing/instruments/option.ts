import { badValue, checkExactlyOne, doesNotApply, isGiven, type Maybe } from '../../checks';
import { DATE, numberAbove } from '../../declarations/scalars';
import { defaulted, enumeration, optional, recordOf, required, type ValueOf } from '../../declarations/types';
import { badInput, insufficientData } from '../../errors';
import type { Catalog } from '../../market/catalog';
import type { Factor } from '../../market/factor';
import type { MarketState } from '../../market/market-state';
import { DAYS_A_YEAR } from '../../market/time/day-count';
import { formatDay } from '../../market/time/days';
import { CURVE_CODE, factorCodeOfKind, HIGHEST_VOLATILITY, RATE, VOLATILITY } from '../../market/value-types';
import type { CurvePoint } from '../legs/leg';
import type { LegContext, Recipe } from '../legs/leg-recipes';
import { OptionLeg } from '../legs/option';
import { currencyOfFactor, type Pricer } from '../pricer';

const OPTION_TYPE = enumeration('OptionType', 'The right that an option gives.', {
  CALL: 'To buy at the strike.',
  PUT: 'To sell at the strike.',
});

const EXERCISE = enumeration('Exercise', 'When an option can be exercised.', {
  EUROPEAN: 'It can be exercised only at expiry.',
  AMERICAN: 'It can be exercised on any day up to expiry.',
});

const TERMS = recordOf(
  'Option',
  "A call or a put on a price or an exchange rate. A position's quantity counts contracts.",
  {
    underlying: required(factorCodeOfKind('PRICE', 'FX_RATE'), 'A PRICE or FX_RATE factor.'),
    type: required(OPTION_TYPE, 'Call or put.'),
    exercise: defaulted(EXERCISE, 'EUROPEAN', 'When it can be exercised.'),
    strike: required(numberAbove(0), "The strike, in the underlying's currency."),
    expiry: required(DATE, 'The last day of the right.'),
    multiplier: defaulted(numberAbove(0), 1, 'Units of the underlying in one contract.'),
    volatility: optional(
      VOLATILITY,
      'The implied volatility. With `volatilityFactor` too, this is the level and the factor supplies its changes.',
    ),
    volatilityFactor: optional(factorCodeOfKind('VOLATILITY'), 'An implied volatility that moves.'),
    rate: optional(RATE, 'Continuously compounded. An option has this or `curve`.'),
    curve: optional(CURVE_CODE, 'Gives the rate to expiry.'),
    dividendYield: optional(RATE, 'Continuously compounded. An FX option has this or `foreignCurve`.'),
    foreignCurve: optional(CURVE_CODE, "Gives the rate of an FX option's base currency."),
  },
  ({ volatility, volatilityFactor, rate, curve }) => {
    if (!isGiven(volatility) && !isGiven(volatilityFactor))
      throw badInput('Give volatility, volatilityFactor, or both.', 'volatility');
    checkExactlyOne({ rate, curve });
  },
);
export type OptionTerms = ValueOf<typeof TERMS>;

function checkCurrency(field: string, code: Maybe<string>, wanted: string | null, catalog: Catalog): void {
  if (isGiven(code) && catalog.curve(code).currency !== wanted) {
    throw badValue(field, `must be in ${wanted}, but ${code} is in ${catalog.curve(code).currency}.`);
  }
}

/** A volatility in the terms goes with the factor's observed level, and takes a scenario's change from there. */
function followedVolatility({ volatility }: OptionTerms, factor: Factor, state: MarketState): number {
  if (!isGiven(volatility)) return state.level(factor);
  const { origin } = state;
  const observed = origin.level(factor);
  const isRelative = origin.market.factors[factor.index].shockType === 'RELATIVE' && observed !== 0;
  return volatility + (isRelative ? volatility / observed : 1) * state.moved(factor);
}

export function optionLeg(terms: OptionTerms, legs: LegContext): OptionLeg {
  const { state } = legs;
  const underlying = state.market.factor(terms.underlying);
  const volatilityFactor = terms.volatilityFactor ? state.market.factor(terms.volatilityFactor) : null;
  const spot = state.level(underlying);
  const quoted = volatilityFactor ? state.level(volatilityFactor) : 0;
  const volatility = volatilityFactor ? followedVolatility(terms, volatilityFactor, state) : (terms.volatility ?? 0);
  const unusable = (code: Maybe<string>, level: number, need: string): Error => {
    const when = state.origin === state ? `on ${formatDay(state.close)}` : 'after the scenario';
    return insufficientData(`${code} is ${level} ${when}, but an option needs ${need}.`);
  };
  // A price can fall below zero, as oil's did, but only if its changes are measured as differences.
  const isPossible = underlying.kind === 'PRICE' ? spot >= 0 || underlying.shockType === 'ABSOLUTE' : spot > 0;
  if (!isPossible) throw unusable(underlying.code, spot, 'a positive underlying, or a price with ABSOLUTE changes');
  if (volatility < 0 || volatility > HIGHEST_VOLATILITY) {
    throw unusable(
      isGiven(terms.volatility) ? `The volatility that follows ${terms.volatilityFactor}` : terms.volatilityFactor,
      volatility,
      `a volatility from 0 to ${HIGHEST_VOLATILITY}, where 0.2 is 20%`,
    );
  }
  const pointOn = (code: Maybe<string>): CurvePoint | null =>
    code ? { curve: state.curve(code), years: legs.yearsTo(state.curve(code), terms.expiry) } : null;
  const discount = pointOn(terms.curve);
  const carry = pointOn(terms.foreignCurve);
  const years = Math.max(terms.expiry - legs.valuedOn, 0) / DAYS_A_YEAR;
  const today = {
    sign: terms.type === 'CALL' ? 1 : -1,
    strike: terms.strike,
    years,
    spot,
    volatility,
    logDiscount: discount ? discount.curve.logDiscount(discount.years) : -(terms.rate ?? 0) * years,
    logCarry: carry ? carry.curve.logDiscount(carry.years) : -(terms.dividendYield ?? 0) * years,
  };
  const volatilityScale = volatilityFactor?.shockType === 'RELATIVE' && quoted !== 0 ? volatility / quoted : 1;
  const drivers = {
    spot: underlying,
    volatility: volatilityFactor,
    volatilityScale,
    logDiscount: discount,
    logCarry: carry,
  };
  const conversion = legs.conversion(currencyOfFactor(terms.underlying, state.market));
  return new OptionLeg(conversion, today, drivers, terms.exercise === 'AMERICAN', quoted);
}

const optionRecipe =
  (terms: OptionTerms): Recipe =>
  (legs) =>
    optionLeg(terms, legs);

export const optionPricer: Pricer<typeof TERMS> = {
  terms: TERMS,
  checkAgainst(terms, catalog) {
    const { curve, dividendYield, foreignCurve } = terms;
    const underlying = catalog.factor(terms.underlying);
    if (underlying.kind === 'FX_RATE') checkExactlyOne({ dividendYield, foreignCurve });
    else if (isGiven(foreignCurve)) throw doesNotApply('foreignCurve', 'to an option on a PRICE');
    checkCurrency('curve', curve, underlying.currency, catalog);
    checkCurrency('foreignCurve', foreignCurve, underlying.baseCurrency, catalog);
  },

  currencies: ({ underlying }, catalog) => [currencyOfFactor(underlying, catalog)],
  fixedInput: ({ volatilityFactor }) => (isGiven(volatilityFactor) ? undefined : 'VOLATILITY'),
  isOption: () => true,
  revaluationNanoseconds: ({ exercise }) => (exercise === 'AMERICAN' ? 2000 : 10),
  lastDay: ({ expiry }) => expiry,
  afterSplits: ({ underlying, strike, multiplier }, ratioOf) => ({
    strike: strike / ratioOf(underlying),
    multiplier: multiplier * ratioOf(underlying),
  }),
  costOfUnit: ({ multiplier }, price) => price * multiplier,
  keepsWeights: () => true,
  resolve: (terms, legs) => legs.add(optionRecipe(terms), terms.expiry, terms.multiplier),
};
