import { insufficientData } from '../../errors';
import { Matrix } from '../../math/matrix';
import { bracket, dot, interpolate } from '../../math/vector';
import type { Factor } from '../factor';
import { HIGHEST_VOLATILITY } from '../value-types';
import type { BuiltObject, ScenarioLevels } from './market-object';
import type { Derivatives } from './yield-curve';

/** A smile is the nodes of one expiry. The variance at some time is the sum of each smile's variance times its weight. */
interface WeightedSmile {
  /** Its nodes start at this index. */
  readonly first: number;
  readonly weight: number;
}

/** A node has this weight in its smile's volatility, and the weight has this derivative by moneyness. */
interface NodeWeight {
  readonly node: number;
  readonly weight: number;
  readonly slope: number;
}

const UNIT_SPOT = Float64Array.of(1);

/**
 * A surface holds one day's implied volatilities. Volatility is linear in moneyness, total variance is then linear in
 * time, and volatility is flat beyond the grid.
 */
export class VolatilitySurface implements BuiltObject<Matrix> {
  /** This is true if the changes of all its nodes are RELATIVE. */
  readonly isRelative: boolean;
  private readonly today: Matrix;

  constructor(
    /** The expiries are in years. */
    private readonly expiries: readonly number[],
    private readonly moneynesses: readonly number[],
    /** The nodes are sorted by expiry, and then by moneyness. */
    readonly nodes: readonly Factor[],
    private readonly quotes: readonly number[],
  ) {
    this.isRelative = nodes.every(({ shockType }) => shockType === 'RELATIVE');
    this.today = new Matrix(quotes.length, 1, Float64Array.from(quotes));
    const wrong = quotes.findIndex((quote) => quote < 0 || quote > HIGHEST_VOLATILITY);
    if (wrong >= 0)
      throw insufficientData(
        `${nodes[wrong].code} is ${quotes[wrong]}, but a surface needs volatilities from 0 to ${HIGHEST_VOLATILITY}, where 0.2 is 20%.`,
      );
  }

  /** Returns the volatilities in each scenario, in a row for each node. */
  rebuild(scenarios: ScenarioLevels): Matrix {
    return Matrix.fromRows(this.nodes.map((node) => scenarios.levels(node)));
  }

  volatility(years: number, moneyness: number): number {
    return this.volatilities(this.today, years, moneyness, UNIT_SPOT)[0];
  }

  /** Returns a strike's volatility in each scenario. `quotes` is what `rebuild` gave, and `spots` are all above zero. */
  volatilities({ data, columns }: Matrix, years: number, strike: number, spots: Float64Array): Float64Array {
    const { moneynesses } = this;
    const last = moneynesses.length - 1;
    const [early, late = { ...early, weight: 0 }] = this.smilesAt(years);
    const earlyStart = early.first * columns;
    const lateStart = late.first * columns;
    const volatilities = new Float64Array(columns);
    let lower = 0;
    for (let s = 0; s < columns; s++) {
      const moneyness = Math.min(Math.max(strike / spots[s], moneynesses[0]), moneynesses[last]);
      // The spot seldom moves past a node, so the search starts from the last scenario's.
      while (lower > 0 && moneyness < moneynesses[lower]) lower--;
      while (lower < last && moneyness >= moneynesses[lower + 1]) lower++;
      const upper = lower < last ? lower + 1 : lower;
      const share = lower < last ? (moneyness - moneynesses[lower]) / (moneynesses[upper] - moneynesses[lower]) : 0;
      const below = lower * columns + s;
      const above = upper * columns + s;
      const atEarly = Math.max((1 - share) * data[earlyStart + below] + share * data[earlyStart + above], 0);
      const atLate = Math.max((1 - share) * data[lateStart + below] + share * data[lateStart + above], 0);
      volatilities[s] = Math.sqrt(early.weight * atEarly * atEarly + late.weight * atLate * atLate);
    }
    return volatilities;
  }

  /** Returns the nodes that some move of the spot would bring into the volatility at this time. */
  factorsAt(years: number): Factor[] {
    return this.smilesAt(years).flatMap(({ first }) => this.nodes.slice(first, first + this.moneynesses.length));
  }

  /** Returns the derivatives of a strike's volatility by the levels of the spot, which comes first, and of the nodes. */
  derivatives(years: number, strike: number, underlying: Factor, spot: number): Derivatives {
    const moneyness = strike / spot;
    const bySpot = -moneyness / spot;
    const weights = this.weightsAt(moneyness);
    const smiles = this.smilesAt(years);
    const factors = [underlying, ...smiles.flatMap(({ first }) => weights.map(({ node }) => this.nodes[first + node]))];
    const size = factors.length;
    // These are the derivatives of half the variance, to which each smile adds its part.
    const first = new Array<number>(size).fill(0);
    const second = new Matrix(size, size);
    smiles.forEach((smile, k) => {
      const quotes = weights.map(({ node }) => this.quotes[smile.first + node]);
      const level = dot(
        quotes,
        weights.map(({ weight }) => weight),
      );
      const skew = dot(
        quotes,
        weights.map(({ slope }) => slope),
      );
      const gradient = new Array<number>(size).fill(0).with(0, skew * bySpot);
      const crossWithSpot = new Array<number>(size).fill(0).with(0, (-2 * skew * bySpot) / spot);
      weights.forEach(({ weight, slope }, i) => {
        gradient[1 + k * weights.length + i] = weight;
        crossWithSpot[1 + k * weights.length + i] = slope * bySpot;
      });
      for (let a = 0; a < size; a++) {
        first[a] += smile.weight * level * gradient[a];
        for (let b = 0; b < size; b++) {
          const curvature = a === 0 || b === 0 ? crossWithSpot[a + b] : 0;
          second.data[a * size + b] += smile.weight * (gradient[a] * gradient[b] + level * curvature);
        }
      }
    });
    const volatility = this.volatility(years, moneyness);
    if (volatility === 0) return { factors, gradient: first, hessian: null };
    const gradient = first.map((slope) => slope / volatility);
    const hessian = gradient.flatMap((x, a) => gradient.map((y, b) => (second.at(a, b) - x * y) / volatility));
    return { factors, gradient, hessian };
  }

  private smilesAt(years: number): WeightedSmile[] {
    const { expiries } = this;
    const { lower, upper, share } = bracket(expiries, years);
    const smile = (expiry: number, weight: number): WeightedSmile => ({
      first: expiry * this.moneynesses.length,
      weight,
    });
    if (lower === upper) return [smile(lower, 1)];
    return [smile(lower, ((1 - share) * expiries[lower]) / years), smile(upper, (share * expiries[upper]) / years)];
  }

  /** At a node the smile has a kink, and its slope is then the mean of those on either side. */
  private weightsAt(moneyness: number): NodeWeight[] {
    const { moneynesses } = this;
    const place = bracket(moneynesses, moneyness);
    const isAtNode = moneyness === moneynesses[place.lower];
    const stretches = isAtNode ? [place.lower - 1, place.lower] : [place.lower].filter(() => place.upper > place.lower);
    const sloping = stretches.filter((lower) => lower >= 0 && lower < moneynesses.length - 1);
    const nodes = new Set([place.lower, ...sloping.flatMap((lower) => [lower, lower + 1])]);
    return Array.from(nodes, (node) => {
      const unit = moneynesses.map((_, each) => Number(each === node));
      let slope = 0;
      for (const lower of sloping)
        slope += (unit[lower + 1] - unit[lower]) / (moneynesses[lower + 1] - moneynesses[lower]) / stretches.length;
      return { node, weight: interpolate(unit, place), slope };
    });
  }
}
