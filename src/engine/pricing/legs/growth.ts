import { FIELDS_A_GROWTH_LEG, growthChanges } from '../../kernels/flows';
import type { Factor } from '../../market/factor';
import type { Conversion } from '../../market/market-state';
import { compoundingPeriod, timeAtRate } from '../../market/objects/curve-shape';
import type { YieldCurve } from '../../market/objects/yield-curve';
import type { ShockedMarket } from '../../market/shocked-market';
import { Matrix } from '../../math/matrix';
import { addScaled, scaled, type Bracket } from '../../math/vector';
import { getOrAdd } from '../../memo';
import { oneByOne, type Bundle, type SingleLeg } from './bundle';
import { exponentialGreeks, logSlopeBySpread, type FlowLeg } from './flow';
import type { Leg, LegGreeks } from './leg';

/** A unit grows by the curve's DF(from) / DF(to), where both are in years. They are the same once nothing is left to fix. */
export interface Projection {
  readonly curve: YieldCurve;
  readonly from: number;
  readonly to: number;
}

const familiesByProjection = new WeakMap<YieldCurve, Map<FlowLeg['family'], object>>();

const isLogLinear = ({ shape }: YieldCurve): boolean => compoundingPeriod(shape.compounding, 1) === 0;

/** Returns how far each pillar's rate moves in each scenario. */
function movesOf(curve: YieldCurve, market: ShockedMarket): Float64Array[] {
  const rates = market.rebuilt(curve);
  return Array.from(curve.rates, (today, pillar) => scaled(rates.row(pillar), 1, -today));
}

/** A growth leg pays what one unit grows to over a period at a floating rate, which is that unit and its coupon. */
export class GrowthLeg implements Leg, SingleLeg {
  readonly conversion: Conversion;
  readonly value: number;
  readonly family: object;
  /** This is what it is expected to pay. */
  readonly amount: number;
  private readonly fromPlace: Bracket;
  private readonly toPlace: Bracket;

  constructor(
    /** This is one unit on the day of payment. */
    private readonly payment: FlowLeg,
    knownGrowth: number,
    private readonly projection: Projection,
    private readonly valueADayLater: () => number,
  ) {
    const { curve, from, to } = projection;
    this.conversion = payment.conversion;
    this.fromPlace = curve.locate(from);
    this.toPlace = curve.locate(to);
    this.amount = knownGrowth * Math.exp(curve.logDiscount(from, this.fromPlace) - curve.logDiscount(to, this.toPlace));
    this.value = this.amount * payment.value;
    const families = getOrAdd(familiesByProjection, curve, () => new Map<FlowLeg['family'], object>());
    this.family = getOrAdd(families, payment.family, () => ({}));
  }

  get factors(): readonly Factor[] {
    const { curve, from, to } = this.projection;
    const projecting = from < to ? [...curve.factorsAt(this.fromPlace), ...curve.factorsAt(this.toPlace)] : [];
    return [...new Set([...this.payment.factors, ...projecting])];
  }

  bundle(legs: readonly GrowthLeg[], weights: readonly number[]): Bundle {
    const { curve: discounting, spread } = this.payment;
    const projecting = this.projection.curve;
    if (!isLogLinear(discounting) || !isLogLinear(projecting)) return oneByOne(legs, weights);
    // The rows of moves are the discounting curve's, and then the projecting curve's if it is another.
    const curves = [...new Set([discounting, projecting])];
    const firstProjectingRow = projecting === discounting ? 0 : discounting.rates.length;
    const table = new Float64Array(legs.length * FIELDS_A_GROWTH_LEG);
    let cell = 0;
    const addPoint = (firstRow: number, { lower, upper, share }: Bracket, slope: number): void => {
      table[cell++] = firstRow + lower;
      table[cell++] = slope * (1 - share);
      table[cell++] = firstRow + upper;
      table[cell++] = slope * share;
    };
    legs.forEach(({ payment, projection: { from, to }, fromPlace, toPlace, value }, k) => {
      const isProjected = Number(from < to);
      addPoint(0, payment.place, -timeAtRate(discounting.shape.compounding, payment.years));
      addPoint(firstProjectingRow, fromPlace, -isProjected * timeAtRate(projecting.shape.compounding, from));
      addPoint(firstProjectingRow, toPlace, isProjected * timeAtRate(projecting.shape.compounding, to));
      table[cell++] = logSlopeBySpread(payment.spread);
      table[cell++] = weights[k] * value;
    });
    return (market, sums) => {
      const widening = (spread && market.shocks.changes(spread.factor)) ?? 0;
      growthChanges(table, Matrix.fromRows(curves.flatMap((curve) => movesOf(curve, market))), widening, sums);
    };
  }

  addChange(market: ShockedMarket, weight: number, into: Float64Array): void {
    const { payment, projection } = this;
    const logMoves = new Float64Array(market.size);
    const addMove = (curve: YieldCurve, years: number, sign: 1 | -1): void =>
      addScaled(logMoves, scaled(market.logDiscounts(curve, years), 1, -curve.logDiscount(years)), sign);
    addMove(projection.curve, projection.from, 1);
    addMove(projection.curve, projection.to, -1);
    addMove(payment.curve, payment.years, 1);
    const widening = payment.spread && market.shocks.changes(payment.spread.factor);
    if (widening) addScaled(logMoves, widening, logSlopeBySpread(payment.spread));
    addScaled(into, logMoves.map(Math.expm1), weight * this.value);
  }

  greeks(): LegGreeks {
    const { payment, projection, value } = this;
    const { curve, from, to } = projection;
    const ofPayment = payment.logSlopes();
    const inputs = [...ofPayment.inputs, ...(from < to ? [from, to].map((years) => ({ curve, years })) : [])];
    const slopes = [...ofPayment.slopes, ...(from < to ? [1, -1] : [])];
    return exponentialGreeks(value, { inputs, slopes }, () => this.valueADayLater() - value);
  }
}
