import { multiplyTransposed, symmetricEigen } from '../../kernels/linear-algebra';
import { Matrix } from '../../math/matrix';
import { Random } from '../../math/random';
import { addScaled, dot, scaled } from '../../math/vector';
import { lazy } from '../../memo';
import { Valuation } from '../../portfolio/valuation';

/**
 * This approximates the loss as Σ slope·y + ½·curvature·y², where each y is the length of a scenario's independent
 * standard draws along one direction.
 */
export interface QuadraticLoss {
  /** The rows are orthonormal. */
  readonly directions: Matrix;
  readonly slopes: Float64Array;
  readonly curvatures: Float64Array;
}

/** Each direction costs as much in every scenario as one more factor, so only the most curved ones are looked for. */
const MOST_CURVED_DIRECTIONS = 64;
const ITERATIONS = 3;
/** A vector of which less than this share is new adds no direction. */
const NEGLIGIBLE = 1e-8;

/** Applies Gram-Schmidt, twice over because once leaves the rounding errors of nearly parallel vectors. */
function orthonormalBasis(vectors: readonly Float64Array[]): Float64Array[] {
  const basis: Float64Array[] = [];
  for (const vector of vectors) {
    const rest = vector.slice();
    for (const unit of [...basis, ...basis]) addScaled(rest, unit, -dot(unit, rest));
    const length = Math.sqrt(dot(rest, rest));
    if (length > NEGLIGIBLE * Math.sqrt(dot(vector, vector))) basis.push(scaled(rest, 1 / length));
  }
  return basis;
}

/** A P&L has this coefficient on the product of the changes of two factors, which are given by their indices. */
interface Product {
  readonly one: number;
  readonly other: number;
  readonly coefficient: number;
}

/** Returns a function that multiplies vectors by the second derivatives of the loss by the draws. */
function lossHessian(products: readonly Product[], loadings: Matrix): (vectors: Float64Array[]) => Float64Array[] {
  const transposed = lazy(() => loadings.transposed());
  return (vectors) => {
    if (vectors.length === 0 || products.length === 0) return vectors.map(({ length }) => new Float64Array(length));
    const gradients = multiplyTransposed(Matrix.fromRows(vectors), loadings)
      .allRows()
      .map((changes) => {
        const gradient = new Float64Array(changes.length);
        for (const { one, other, coefficient } of products) {
          gradient[one] -= coefficient * changes[other];
          gradient[other] -= coefficient * changes[one];
        }
        return gradient;
      });
    return multiplyTransposed(Matrix.fromRows(gradients), transposed()).allRows();
  };
}

/**
 * `loadings` turn the draws into the factors' changes. Subspace iteration finds the most curved directions (Golub and
 * Van Loan, 2013, section 8.2.4), and the gradient adds one more. Returns null if the loss has no slope or curvature.
 */
export function quadraticLoss(valuation: Valuation, order: 1 | 2, loadings: Matrix): QuadraticLoss | null {
  const { set } = valuation;
  const coefficients = valuation.coefficients(order);
  const products = valuation
    .expansion(order)
    .legs.flatMap(({ one, other }, k) =>
      other ? { one: set.indexOf(one), other: set.indexOf(other), coefficient: coefficients[k] } : [],
    );
  const gradient = scaled(loadings.transposeTimes(coefficients), -1);
  const timesHessian = lossHessian(products, loadings);
  const random = new Random(1);
  let curved: Float64Array[] = Array.from({ length: Math.min(MOST_CURVED_DIRECTIONS, loadings.columns) }, () =>
    gradient.map(() => random.normal()),
  );
  for (let i = 0; i < ITERATIONS; i++) curved = orthonormalBasis(timesHessian(curved));
  const basis = orthonormalBasis([...curved, gradient]);
  if (basis.length === 0) return null;
  const subspace = Matrix.fromRows(basis);
  const { values, vectors } = symmetricEigen(multiplyTransposed(subspace, Matrix.fromRows(timesHessian(basis))));
  const directions = multiplyTransposed(vectors, subspace.transposed());
  return { directions, slopes: directions.times(gradient), curvatures: values };
}
