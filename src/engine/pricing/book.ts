import type { MarketState } from '../market/market-state';
import { scatter, type SparseMatrix, type SparseVector } from '../math/sparse';
import { range } from '../math/vector';
import { getOrAdd, lazy } from '../memo';
import type { MovingLeg, WeightedLegs } from './legs/bundle';
import { compressFlows } from './legs/flow-compression';
import { legsByFactor, NetLegs } from './legs/net-legs';

/**
 * Such a leg stands for what has been paid or has expired. Leaving it out of the sums keeps their order, and so their
 * digits, the same whether the legs come from an earlier day's plan or were written today.
 */
const isNothing = (leg: MovingLeg): boolean => leg.value === 0 && leg.factors.length === 0;

/** A book holds instruments as sums of legs, ready to be revalued in any scenario. */
export class Book<L extends MovingLeg = MovingLeg> {
  private readonly netted = new WeakMap<object, NetLegs>();

  constructor(
    readonly state: MarketState,
    readonly legs: readonly L[],
    /** Each instrument has a row here, with its weight on each leg. */
    readonly composition: SparseMatrix,
  ) {}

  /** Returns the value of one unit of each instrument, in the analysis's currency. */
  readonly unitValues = lazy(() => {
    const values = new Float64Array(this.legs.length);
    for (let k = 0; k < values.length; k++) values[k] = this.legs[k].value * this.legs[k].conversion.rate;
    return this.composition.times(values);
  });

  /** Returns, for each factor, the indices of the legs that it moves. */
  readonly legsByFactor = lazy(() => legsByFactor(this.legs));

  /** Returns a row for each leg, with its weight in each instrument. */
  readonly users = lazy(() => this.composition.transposed(this.legs.length));

  /** Nets these quantities of the instruments into the legs that they come to. */
  net(units: SparseVector): NetLegs {
    return getOrAdd(this.netted, units, () => {
      const { legs } = this;
      const { indices, values } = this.legWeights(units);
      const held: WeightedLegs = { legs: [], weights: [] };
      for (let k = 0; k < indices.length; k++) {
        if (values[k] === 0 || isNothing(legs[indices[k]])) continue;
        held.legs.push(legs[indices[k]]);
        held.weights.push(values[k]);
      }
      return new NetLegs(compressFlows(held));
    });
  }

  /** Returns one unit of each leg, or of each of the chosen ones. */
  eachLeg(chosen?: readonly number[]): NetLegs {
    return getOrAdd(this.netted, chosen ?? this.legs, () => {
      const legs = chosen ? chosen.map((k) => this.legs[k]) : [...this.legs];
      return new NetLegs({ legs, weights: new Array<number>(legs.length).fill(1) });
    });
  }

  /** Where most of the instruments are held, a dense sum is quicker than a sparse one. */
  private legWeights(units: SparseVector): SparseVector {
    const { composition, legs } = this;
    if (units.indices.length <= composition.rowCount / 2) return composition.combine(units);
    const quantities = scatter(new Float64Array(composition.rowCount), units);
    return { indices: range(0, legs.length), values: composition.transposeTimes(quantities, legs.length) };
  }
}
