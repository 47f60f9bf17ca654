import { FIELDS_A_FLOW, flowChanges } from '../../kernels/flows';
import { levelPerChange, type Factor } from '../../market/factor';
import type { Conversion } from '../../market/market-state';
import { compoundingPeriod, timeAtRate } from '../../market/objects/curve-shape';
import type { YieldCurve } from '../../market/objects/yield-curve';
import { yearsADay } from '../../market/time/day-count';
import { interpolate, type Bracket } from '../../math/vector';
import type { Bundle } from './bundle';
import type { Leg, LegGreeks } from './leg';

/** A flow may be discounted by a spread factor, on top of the curve. */
export interface SpreadDiscount {
  readonly factor: Factor;
  readonly level: number;
  readonly years: number;
}

/** Returns how far the log of a flow's value moves for a change of 1 in its spread factor. */
export function logSlopeBySpread(spread: SpreadDiscount | null): number {
  return spread ? -spread.years * levelPerChange(spread.factor, spread.level) : 0;
}

/** The log of a leg's value is linear in these inputs, with these slopes. */
interface LogSlopes {
  readonly inputs: LegGreeks['inputs'];
  readonly slopes: readonly number[];
}

export function exponentialGreeks(value: number, { inputs, slopes }: LogSlopes, thetaPerDay: () => number): LegGreeks {
  return {
    inputs,
    first: slopes.map((slope) => value * slope),
    second: () => slopes.flatMap((a) => slopes.map((b) => value * a * b)),
    thetaPerDay,
  };
}

/** A flow is one unit of a curve's currency, paid after `years`. */
export class FlowLeg implements Leg {
  readonly value: number;
  readonly place: Bracket;
  readonly family: string | object;

  constructor(
    readonly conversion: Conversion,
    readonly curve: YieldCurve,
    readonly years: number,
    readonly spread: SpreadDiscount | null,
  ) {
    this.family = spread ? `flow ${spread.factor.index} ${curve.definition.code}` : curve;
    this.place = curve.locate(years);
    this.value = Math.exp(curve.logDiscount(years, this.place) - (spread ? spread.level * spread.years : 0));
  }

  get factors(): readonly Factor[] {
    const ofCurve = this.curve.factorsAt(this.place);
    return this.spread ? [...new Set([...ofCurve, this.spread.factor])] : ofCurve;
  }

  bundle(flows: readonly FlowLeg[], weights: readonly number[]): Bundle {
    const { curve } = this;
    const table = new Float64Array(flows.length * FIELDS_A_FLOW);
    for (let i = 0; i < flows.length; i++) {
      const { place, years, spread, value } = flows[i];
      const row = i * FIELDS_A_FLOW;
      table[row] = place.lower;
      table[row + 1] = place.upper;
      table[row + 2] = place.share;
      table[row + 3] = timeAtRate(curve.shape.compounding, years);
      table[row + 4] = interpolate(curve.rates, place);
      table[row + 5] = compoundingPeriod(curve.shape.compounding, years);
      table[row + 6] = logSlopeBySpread(spread);
      table[row + 7] = weights[i] * value;
    }
    return (market, sums) =>
      flowChanges(table, market.rebuilt(curve), (this.spread && market.shocks.changes(this.spread.factor)) ?? 0, sums);
  }

  logSlopes(): LogSlopes {
    const { curve, years, spread } = this;
    return spread
      ? { inputs: [{ curve, years }, spread.factor], slopes: [1, -spread.years] }
      : { inputs: [{ curve, years }], slopes: [1] };
  }

  greeks(): LegGreeks {
    const { curve, years, spread, value } = this;
    return exponentialGreeks(value, this.logSlopes(), () => {
      const day = yearsADay(curve.definition.dayCount);
      const rollDown = curve.logDiscount(Math.max(years - day, 0)) - curve.logDiscount(years);
      return value * Math.expm1(rollDown + (spread ? spread.level * day : 0));
    });
  }
}
