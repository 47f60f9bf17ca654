import type { Maybe } from '../../checks';
import { enumeration } from '../../declarations/types';
import type { FactorSet } from '../../market/factor-set';
import type { YieldCurve } from '../../market/objects/yield-curve';
import { tenorYears } from '../../market/time/tenors';
import type { Covariance } from '../../math/covariance';
import { Accumulator, type SparseVector } from '../../math/sparse';
import { bracket } from '../../math/vector';
import { getOrAdd } from '../../memo';

export const VERTEX_SPLIT = enumeration(
  'VertexSplit',
  'How a present value between two curve nodes is shared by them.',
  {
    DURATION_MATCHED: 'Linearly in time.',
    VARIANCE_MATCHED: 'So that it has the linearly interpolated price volatility.',
  },
);

/** A tenor is a time on a curve, with the name that it was given by. */
export interface Tenor {
  readonly tenor: string;
  readonly years: number;
}

/** Returns the tenors of a curve's vertices, shortest first. By default they are those of its nodes. */
export function vertexTenors({ definition, shape }: YieldCurve, wanted: Maybe<readonly string[]>): Tenor[] {
  const names = definition.nodes.map(({ tenor }) => tenor);
  const byYears = new Map((wanted ?? names).map((tenor) => [tenorYears(tenor), tenor]));
  // A node keeps its own name, so that 12M is shown as the curve's 1Y.
  const tenors = Array.from(byYears, ([years, tenor]) => ({
    years,
    tenor: names[shape.tenors.indexOf(years)] ?? tenor,
  }));
  return tenors.sort((a, b) => a.years - b.years);
}

/** A vertex is a zero-coupon bond on a curve. Between two nodes, its rate is interpolated as any other is. */
export interface Vertex extends Tenor {
  readonly curve: YieldCurve;
  /** These are the deltas of a present value of 1, by the factors of the set. */
  readonly deltas: SparseVector;
}

/** With `asReturns`, the tenor must be a node's. */
export function vertexAt(curve: YieldCurve, tenor: Tenor, set: FactorSet, asReturns: boolean): Vertex {
  if (asReturns) {
    const node = curve.nodes[curve.shape.tenors.indexOf(tenor.years)];
    return { curve, ...tenor, deltas: { indices: [set.indexOf(node)], values: [1] } };
  }
  const { factors, gradient } = curve.derivatives(tenor.years, 1);
  const moving = [...factors.keys()].filter((i) => gradient[i] !== 0);
  return {
    curve,
    ...tenor,
    deltas: { indices: moving.map((i) => set.indexOf(factors[i])), values: moving.map((i) => gradient[i]) },
  };
}

/**
 * Returns the later vertex's share that gives a mix the linearly interpolated volatility. `early`, `late` and `both`
 * are the variances of each vertex and of their sum. Of two roots, it takes the one nearer to `share`.
 */
function varianceMatched(early: number, late: number, both: number, share: number): number {
  const target = (Math.sqrt(early) + share * (Math.sqrt(late) - Math.sqrt(early))) ** 2;
  const cross = (both - early - late) / 2;
  const a = early + late - 2 * cross;
  const halfB = cross - early;
  const c = early - target;
  const root = Math.sqrt(Math.max(halfB * halfB - a * c, 0));
  const roots = [(-halfB - root) / a, (-halfB + root) / a].filter((x) => x > -1e-9 && x < 1 + 1e-9);
  const [nearest = share] = roots.sort((x, y) => Math.abs(x - share) - Math.abs(y - share));
  return Math.max(0, Math.min(1, nearest));
}

/** A placer returns how a present value of 1 at some time on a curve is shared among the vertices. */
export type Placer = (curve: YieldCurve, years: number) => SparseVector;

/** With a covariance the shares match the variance, and without one they match the duration. */
export function vertexPlacer(vertices: readonly Vertex[], covariance: Covariance | null): Placer {
  const verticesByCurve = new Map<YieldCurve, { places: number[]; tenors: number[] }>();
  vertices.forEach(({ curve, years }, place) => {
    const onCurve = getOrAdd(verticesByCurve, curve, () => ({ places: [], tenors: [] }));
    onCurve.places.push(place);
    onCurve.tenors.push(years);
  });
  const variances = new Map<number, number[]>();
  const varianceOf = (...places: number[]): number => {
    const sums = new Accumulator();
    for (const place of places) sums.addAll(vertices[place].deltas, 1);
    return Math.max(covariance?.quadratic(sums.drain()) ?? 0, 0);
  };
  return (curve, years) => {
    const { places, tenors } = verticesByCurve.get(curve) ?? { places: [], tenors: [] };
    const { lower, upper, share } = bracket(tenors, years);
    const early = places[lower];
    const late = places[upper];
    if (early === late) return { indices: [early], values: [1] };
    const [earlyVariance, lateVariance, both] = getOrAdd(variances, early, () => [
      varianceOf(early),
      varianceOf(late),
      varianceOf(early, late),
    ]);
    const later = covariance ? varianceMatched(earlyVariance, lateVariance, both, share) : share;
    return { indices: [early, late], values: [1 - later, later] };
  };
}
