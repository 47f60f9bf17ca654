import {
  correlationsOf,
  denseCovariance,
  fromCorrelations,
  rootedCovariance,
  volatilitiesOf,
  type Covariance,
} from '../../math/covariance';
import { Matrix } from '../../math/matrix';
import { addScaled, centred, dot, putDeviations, sampleVariance, sum } from '../../math/vector';
import { lazy } from '../../memo';
import { atLastVolatility } from './volatility';

// Each estimator takes a series of changes for each factor.

/**
 * Under some estimators, the variance of a weighted sum of series is just what `varianceOf` makes of that sum. A linear
 * model's headline figures need no more, so the root is formed only on demand.
 */
function covarianceOfSums(
  series: readonly Float64Array[],
  varianceOf: (changes: Float64Array) => number,
  formRoot: () => Matrix,
): Covariance {
  const rooted = lazy(() => rootedCovariance(formRoot()));
  return {
    size: series.length,
    variances: Float64Array.from(series, varianceOf),
    get root() {
      return rooted().root;
    },
    times: (vector) => rooted().times(vector),
    quadratic({ indices, values }) {
      const total = new Float64Array(series[0].length);
      for (let k = 0; k < indices.length; k++) addScaled(total, series[indices[k]], values[k]);
      return varianceOf(total);
    },
    dense: () => rooted().dense(),
  };
}

export function sampleCovariance(series: readonly Float64Array[]): Covariance {
  return covarianceOfSums(series, sampleVariance, () => {
    const root = new Matrix(series.length, series.at(0)?.length ?? 0);
    series.forEach((changes, i) => putDeviations(root.row(i), changes, 1 / Math.sqrt(root.columns - 1)));
    return root;
  });
}

/**
 * The recursion S ← λS + (1 − λ)xxᵀ starts from the sample covariance. Unrolled, it is one sum, in which each change
 * and that start have these weights.
 */
function ewmaWeights(count: number, decay: number): { weights: Float64Array; startWeight: number } {
  const weights = new Float64Array(count).map((_, t) => (1 - decay) * decay ** (count - 1 - t));
  return { weights, startWeight: decay ** count };
}

/** Returns a function that forecasts tomorrow's variance from `count` changes. */
export function ewmaVariance(count: number, decay: number): (changes: Float64Array) => number {
  const { weights, startWeight } = ewmaWeights(count, decay);
  return (changes) => {
    let variance = startWeight * sampleVariance(changes);
    for (let t = 0; t < count; t++) variance += weights[t] * changes[t] * changes[t];
    return variance;
  };
}

export function ewmaCovariance(series: readonly Float64Array[], decay: number): Covariance {
  const count = series[0].length;
  return covarianceOfSums(series, ewmaVariance(count, decay), () => {
    const { weights, startWeight } = ewmaWeights(count, decay);
    const roots = weights.map(Math.sqrt);
    const root = new Matrix(series.length, startWeight > 0 ? 2 * count : count);
    series.forEach((changes, i) => {
      const row = root.row(i);
      for (let t = 0; t < count; t++) row[t] = roots[t] * changes[t];
      if (startWeight > 0) putDeviations(row.subarray(count), changes, Math.sqrt(startWeight / (count - 1)));
    });
    return root;
  });
}

/** Combines the forecast volatilities with the correlations of the standardised changes. */
export function garchCovariance(series: readonly Float64Array[], paths: readonly Float64Array[]): Covariance {
  const root = atLastVolatility(series, paths);
  root.allRows().forEach((row, i) => {
    const variance = sampleVariance(row);
    putDeviations(row, row, variance > 0 ? paths[i][row.length] / Math.sqrt(variance * (row.length - 1)) : 0);
  });
  return rootedCovariance(root);
}

/** The average runs over the pairs of factors that move. */
function averageCorrelation(sample: Covariance): number {
  const moving = sample.variances.filter((variance) => variance > 0).length;
  return moving < 2 ? 0 : (sum(correlationsOf(sample).data) - sample.size) / (moving * (moving - 1));
}

export function homogeneousCovariance(series: readonly Float64Array[]): Covariance {
  const sample = sampleCovariance(series);
  const correlation = averageCorrelation(sample);
  return denseCovariance(fromCorrelations(volatilitiesOf(sample), () => correlation));
}

/** Shrinks the sample towards constant correlation (Ledoit and Wolf, 2004, appendix B), with moments over n − 1. */
export function ledoitWolfCovariance(series: readonly Float64Array[]): Covariance {
  const sample = sampleCovariance(series);
  const s = sample.dense();
  const volatilities = volatilitiesOf(sample);
  const correlation = averageCorrelation(sample);
  const target = fromCorrelations(volatilities, () => correlation);
  const deviations = Matrix.fromRows(series.map(centred));
  const n = deviations.columns - 1;
  // The paper's double sums over factors reduce to sums over days of these two.
  const squares = new Matrix(
    s.rows,
    n + 1,
    deviations.data.map((x) => x * x),
  ).transposeTimes(volatilities.map(() => 1));
  const market = deviations.transposeTimes(volatilities);
  const noise = dot(squares, squares) / n - dot(s.data, s.data);
  let shared = 0;
  volatilities.forEach((volatility, i) => {
    if (volatility === 0) return;
    const cubes = deviations.row(i).map((x) => x ** 3);
    const withItself = dot(cubes, deviations.row(i)) / n - s.at(i, i) ** 2;
    const withAll = (dot(cubes, market) / n - s.at(i, i) * dot(s.row(i), volatilities)) / volatility;
    shared += withItself + correlation * (withAll - withItself);
  });
  const misfit = s.data.reduce((total, x, k) => total + (x - target.data[k]) ** 2, 0);
  const shrinkage = misfit > 0 ? Math.max(0, Math.min(1, (noise - shared) / misfit / n)) : 0;
  return denseCovariance(
    new Matrix(
      s.rows,
      s.rows,
      s.data.map((x, k) => x + shrinkage * (target.data[k] - x)),
    ),
  );
}
