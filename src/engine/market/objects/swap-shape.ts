import { insufficientData } from '../../errors';
import { Matrix } from '../../math/matrix';
import { addScaled, bracket, range, type Bracket } from '../../math/vector';
import { getOrAdd } from '../../memo';
import { yearFraction } from '../time/day-count';
import { formatDay, type Day } from '../time/days';
import { tenorYears } from '../time/tenors';
import type { CurveDefinition } from './curve-definition';
import { logDiscountsAt, type CurveShape } from './curve-shape';
import type { ParSwap, UnitPayment } from './par-swaps';
import type { YieldCurve } from './yield-curve';

/** The log of a unit payment's value is the sum of these weights times the pillars' rates, plus any other discounting. */
type PillarWeights = ReadonlyMap<number, number>;

/** Newton's method doubles its digits with each step, so the step after one of this size would be lost in rounding. */
const LAST_STEP = 1e-9;
const MOST_STEPS = 50;

/** This payment's value in scenario s is values[s] × exp(weight × the rate at the pillar that is being solved for). */
interface OpenPayment {
  readonly values: Float64Array;
  readonly weight: number;
}

/** Returns the rate at which the payments are worth zero in a scenario, or NaN if there is none. */
function solvePillar(settled: number, open: readonly OpenPayment[], scenario: number, guess: number): number {
  let rate = guess;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    let value = settled;
    let slope = 0;
    for (const { values, weight } of open) {
      const presentValue = values[scenario] * Math.exp(weight * rate);
      value += presentValue;
      slope += weight * presentValue;
    }
    const step = value / slope;
    rate -= step;
    if (Math.abs(step) < LAST_STEP) return rate;
  }
  return NaN;
}

/**
 * A curve of swap rates has a pillar on asOf, and one at each swap's last payment. Log discount factors are linear
 * between them, and the last slope goes on. Each pillar in turn is solved for, so that its swap is worth zero.
 */
export class SwapShape implements CurveShape {
  readonly compounding = 'ACCUMULATED';
  readonly isBootstrapped = true;
  readonly tenors: readonly number[];
  readonly pillars: readonly number[];
  readonly quotesBehind: readonly (readonly number[])[];
  private readonly weights = new Map<UnitPayment, PillarWeights>();

  constructor(
    private readonly definition: CurveDefinition,
    private readonly asOf: Day,
    private readonly swaps: readonly ParSwap[],
    /** Without this, the curve discounts its own swaps. */
    private readonly discounting: YieldCurve | null,
  ) {
    this.tenors = definition.nodes.map(({ tenor }) => tenorYears(tenor));
    this.pillars = [0, ...swaps.map(({ lastPayment }) => this.yearsTo(lastPayment))];
    const ofDiscounting = Array.from(range(swaps.length, swaps.length + (discounting?.quotes.length ?? 0)));
    this.quotesBehind = [[], ...swaps.map((_, node) => [...range(0, node + 1), ...ofDiscounting])];
    this.checkPillarsAscend();
  }

  locate(years: number): Bracket {
    const { pillars } = this;
    const last = pillars.length - 1;
    if (years <= pillars[last]) return bracket(pillars, years);
    return { lower: last - 1, upper: last, share: (years - pillars[last - 1]) / (pillars[last] - pillars[last - 1]) };
  }

  rebuild(quotes: Matrix): Matrix {
    const { swaps, pillars } = this;
    const count = quotes.columns;
    const rates = new Matrix(pillars.length, count);
    const otherLogDiscounts = this.otherLogDiscounts(quotes);
    // The rates of the pillars that are not yet solved for are still zero, and so are left out.
    const valuesOf = (unit: UnitPayment): Float64Array => {
      const values = otherLogDiscounts(unit.day);
      for (const [pillar, weight] of this.weightsOf(unit)) addScaled(values, rates.row(pillar), weight);
      for (let s = 0; s < count; s++) values[s] = Math.exp(values[s]);
      return values;
    };
    const settledValues = new Map<UnitPayment, Float64Array>();
    swaps.forEach(({ payments }, node) => {
      const pillar = node + 1;
      const quoted = quotes.row(node);
      const settled = new Float64Array(count);
      const open: OpenPayment[] = [];
      for (const { unit, amount, perRate } of payments) {
        const weight = this.weightsOf(unit).get(pillar) ?? 0;
        const unitValues = weight === 0 ? getOrAdd(settledValues, unit, () => valuesOf(unit)) : valuesOf(unit);
        const values = weight === 0 ? settled : new Float64Array(count);
        for (let s = 0; s < count; s++) values[s] += (amount + perRate * quoted[s]) * unitValues[s];
        if (weight !== 0) open.push({ values, weight });
      }
      const before = rates.row(node);
      const solved = rates.row(pillar);
      const stretch = pillars[pillar] - pillars[node];
      for (let s = 0; s < count; s++) solved[s] = solvePillar(settled[s], open, s, before[s] + quoted[s] * stretch);
    });
    return rates;
  }

  private yearsTo(day: Day): number {
    return yearFraction(this.definition.dayCount, this.asOf, day);
  }

  /** Returns a function that gives a new array of the other curve's log discount factors, or of zeros if there is none. */
  private otherLogDiscounts(quotes: Matrix): (day: Day) => Float64Array {
    const { discounting, asOf } = this;
    const { columns, data } = quotes;
    if (!discounting) return () => new Float64Array(columns);
    const { shape, definition } = discounting;
    const rates = shape.rebuild(
      new Matrix(discounting.quotes.length, columns, data.subarray(this.swaps.length * columns)),
    );
    return (day) => logDiscountsAt(shape, rates, yearFraction(definition.dayCount, asOf, day));
  }

  private weightsOf(unit: UnitPayment): PillarWeights {
    return getOrAdd(this.weights, unit, () => {
      const weights = new Map<number, number>();
      const addDiscountFactor = (day: Day, power: 1 | -1): void => {
        const { lower, upper, share } = this.locate(this.yearsTo(day));
        weights.set(lower, (weights.get(lower) ?? 0) - power * (1 - share));
        weights.set(upper, (weights.get(upper) ?? 0) - power * share);
      };
      if (!this.discounting) addDiscountFactor(unit.day, 1);
      if (unit.growth) {
        addDiscountFactor(unit.growth.to, -1);
        addDiscountFactor(unit.growth.from, 1);
      }
      return weights;
    });
  }

  /** Rolling can bring two short tenors to the same day. */
  private checkPillarsAscend(): void {
    const { nodes, code } = this.definition;
    const late = this.swaps.findIndex((swap, node) => node > 0 && swap.lastPayment <= this.swaps[node - 1].lastPayment);
    if (late < 0) return;
    throw insufficientData(
      `On ${formatDay(this.asOf)}, the ${nodes[late].tenor} swap of the curve ${code} ends no later than that of ${nodes[late - 1].tenor}. Remove one of those nodes.`,
    );
  }
}
