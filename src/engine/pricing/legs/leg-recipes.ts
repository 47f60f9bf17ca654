import type { Conversion, MarketState } from '../../market/market-state';
import type { CurveDefinition } from '../../market/objects/curve-definition';
import type { YieldCurve } from '../../market/objects/yield-curve';
import type { Day } from '../../market/time/days';
import { FlowLeg } from './flow';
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

export function flowRecipe(
  { code, currency }: CurveDefinition,
  spreadIndex: number | undefined,
  day: Day,
  spreadDay: Day,
): Recipe {
  return (context) => {
    if (spreadDay <= context.asOf) return NOTHING;
    const curve = context.state.curve(code);
    const factor = spreadIndex === undefined ? null : context.state.market.factors[spreadIndex];
    const discount = factor && { factor, level: context.state.level(factor), years: context.yearsTo(curve, spreadDay) };
    return new FlowLeg(context.conversion(currency), curve, context.yearsTo(curve, day), discount);
  };
}
