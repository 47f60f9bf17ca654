import type { Conversion, MarketState } from '../../market/market-state';
import type { CurveDefinition } from '../../market/objects/curve-definition';
import { RateIndex, type Ageing } from '../../market/objects/rate-index';
import type { YieldCurve } from '../../market/objects/yield-curve';
import { yearFraction } from '../../market/time/day-count';
import type { Day } from '../../market/time/days';
import type { Period } from '../../market/time/schedule';
import { FlowLeg } from './flow';
import { GrowthLeg } from './growth';
import type { Leg } from './leg';
import { CashLeg, LinearLeg, NO_CONVERSION, ProductLeg } from './simple';

/** A leg is made on this market and date. */
export interface LegContext {
  readonly state: MarketState;
  readonly asOf: Day;
  /** The leg is valued on asOf, or on a later day that the instruments are aged to. */
  readonly valuedOn: Day;
  conversion(currency: string): Conversion;
  yearsTo(curve: YieldCurve, day: Day): number;
  /** Returns the same market, with the legs aged by one more day. */
  aDayLater(): LegContext;
}

/**
 * A recipe makes one leg, on any day of any market that has the same definitions. So it knows a factor by its index,
 * and never holds on to one, whose history may since have been corrected.
 */
export type Recipe = (context: LegContext) => Leg;

/** This leg stands in for what has been paid or has expired. */
const NOTHING = new CashLeg(NO_CONVERSION, 0);

export function until(lastDay: Day, recipe: Recipe): Recipe {
  return (context) => (context.asOf > lastDay ? NOTHING : recipe(context));
}

export function cashRecipe(currency: string): Recipe {
  return (context) => new CashLeg(context.conversion(currency));
}

export function linearRecipe(factorIndex: number, currency: string, isHeld: boolean): Recipe {
  return (context) => {
    const factor = context.state.market.factors[factorIndex];
    const level = context.state.level(factor);
    return new LinearLeg(context.conversion(currency), factor, level, isHeld ? level : 0);
  };
}

export function productRecipe(oneIndex: number, otherIndex: number, currency: string): Recipe {
  return (context) => {
    const { factors } = context.state.market;
    return new ProductLeg(context.conversion(currency), factors[oneIndex], factors[otherIndex]);
  };
}

/** Flows are discounted on this curve, and by the level of the spread factor with this index, if there is one. */
export interface FlowDiscount {
  readonly definition: CurveDefinition;
  readonly spreadIndex: number | undefined;
}

function flowLeg(context: LegContext, { definition, spreadIndex }: FlowDiscount, day: Day, spreadDay: Day): FlowLeg {
  const { state } = context;
  const curve = state.curve(definition.code);
  const factor = spreadIndex === undefined ? null : state.market.factors[spreadIndex];
  const spread = factor && { factor, level: state.level(factor), years: context.yearsTo(curve, spreadDay) };
  return new FlowLeg(context.conversion(definition.currency), curve, context.yearsTo(curve, day), spread);
}

export function flowRecipe(discount: FlowDiscount, day: Day, spreadDay: Day): Recipe {
  return (context) => (spreadDay <= context.asOf ? NOTHING : flowLeg(context, discount, day, spreadDay));
}

/** As time passes, a curve keeps its rate for each time to payment. */
function ageingOn(curve: YieldCurve, valuedOn: Day): Ageing {
  const logDiscount = (today: Day, day: Day): number =>
    curve.logDiscount(yearFraction(curve.definition.dayCount, today, day));
  return { valuedOn, growthOnCurve: (today, from, to) => Math.exp(logDiscount(today, from) - logDiscount(today, to)) };
}

/** Without an index on the projecting curve, the period must not have started. */
export function growthRecipe(discount: FlowDiscount, projectionCurve: string, period: Period): Recipe {
  const recipe: Recipe = (context) => {
    const { state, asOf, valuedOn } = context;
    if (period.payment <= asOf) return NOTHING;
    const curve = state.curve(projectionCurve);
    const { index } = curve.definition;
    const ageing = valuedOn > asOf ? ageingOn(curve, valuedOn) : undefined;
    const { known, projectedFrom } = index
      ? new RateIndex(index, state.market).growthOver(period, asOf, ageing)
      : { known: 1, projectedFrom: period.start };
    const projection = { curve, from: context.yearsTo(curve, projectedFrom), to: context.yearsTo(curve, period.end) };
    const payment = flowLeg(context, discount, period.payment, period.payment);
    return new GrowthLeg(payment, known, projection, () => recipe(context.aDayLater()).value);
  };
  return recipe;
}
