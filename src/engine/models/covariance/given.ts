import {
  badValue,
  checkAbsent,
  checkAtLeast,
  checkDecimal,
  checkExactlyOne,
  labelled,
  type InputName,
} from '../../checks';
import { BOOLEAN, NUMBER, POSITIVE_INTEGER } from '../../declarations/scalars';
import {
  defaulted,
  distinctListOf,
  listOf,
  optional,
  recordOf,
  required,
  type RecordValue,
} from '../../declarations/types';
import { badInput } from '../../errors';
import { multiplyTransposed, symmetricEigen } from '../../kernels/linear-algebra';
import type { Factor } from '../../market/factor';
import { FACTOR_CODE, HIGHEST_VOLATILITY } from '../../market/value-types';
import { correlationsOf, denseCovariance, fromCorrelations } from '../../math/covariance';
import { inverse, Matrix } from '../../math/matrix';
import type { HistorySource } from '../../portfolio/analysis';
import { warning, type Warning } from '../../warnings';

type Rows = readonly (readonly number[])[];

const FIELDS = {
  riskFactors: required(distinctListOf(FACTOR_CODE), 'The codes that the rows and columns stand for.'),
  volatilities: optional(
    listOf(NUMBER),
    "The volatility of each factor's change over the period: 0.02 is 2% for a RELATIVE one.",
  ),
  correlations: optional(listOf(listOf(NUMBER)), 'A symmetric matrix, with 1 on the diagonal.'),
  covariances: optional(listOf(listOf(NUMBER)), 'The covariances of the changes over the period.'),
  means: optional(listOf(NUMBER), 'The expected changes over the period, with `includeMean`.'),
  periodDays: defaulted(POSITIVE_INTEGER, 1, 'The number of trading days that the figures span: 252 for yearly ones.'),
  zeroCouponReturns: defaulted(
    BOOLEAN,
    false,
    'The figures for curve nodes describe zero-coupon price returns instead of rate changes.',
  ),
};
export type GivenCovariance = RecordValue<typeof FIELDS>;

export const GIVEN_COVARIANCE = recordOf(
  'GivenCovariance',
  'Give `covariances`, or `volatilities` and (for several factors) `correlations`.',
  FIELDS,
  checkGiven,
);

const LOWEST_EIGENVALUE = -0.25;
const ROUNDING = 1e-9;

/** Warns of a slightly indefinite matrix, and refuses a badly indefinite one as the fault of the input `argument`. */
export function indefiniteWarnings(lowestEigenvalue: number, argument: string): Warning[] {
  if (lowestEigenvalue >= -ROUNDING) return [];
  const fact = `The correlation matrix has the eigenvalue ${lowestEigenvalue.toPrecision(3)}, so no data could have produced it.`;
  if (lowestEigenvalue < LOWEST_EIGENVALUE) throw badInput(`${fact} Correct the correlations.`, argument);
  return [warning('INDEFINITE_COVARIANCE', `${fact} Analytic models use it as it is, and Monte Carlo repairs it.`)];
}

function checkLength(input: InputName, values: readonly unknown[], size: number): void {
  if (values.length !== size) throw badValue(input, `has ${values.length} entries, but riskFactors has ${size}.`);
}

function symmetricMatrix(name: string, rows: Rows, codes: readonly string[]): Matrix {
  checkLength(name, rows, codes.length);
  for (const row of rows) checkLength(labelled(name, `A row of ${name}`), row, codes.length);
  return Matrix.of(codes.length, codes.length, (i, j) => {
    if (Math.abs(rows[i][j] - rows[j][i]) <= ROUNDING * Math.sqrt(Math.abs(rows[i][i] * rows[j][j])))
      return (rows[i][j] + rows[j][i]) / 2;
    throw badInput(
      `${name} is not symmetric: ${codes[i]} and ${codes[j]} have both ${rows[i][j]} and ${rows[j][i]}.`,
      name,
    );
  });
}

function checkCorrelation(argument: string, value: number, one: string, other: string): void {
  if (one === other ? Math.abs(value - 1) <= ROUNDING : Math.abs(value) <= 1 + ROUNDING) return;
  throw badInput(
    `The correlation of ${one} and ${other} is ${value}, but must be ${one === other ? '1' : 'from -1 to 1'}.`,
    argument,
  );
}

function givenMatrix({ riskFactors: codes, volatilities, correlations, covariances }: GivenCovariance): Matrix {
  checkExactlyOne({ covariances, volatilities });
  if (volatilities) {
    checkLength('volatilities', volatilities, codes.length);
    volatilities.forEach((volatility, i) =>
      checkAtLeast(labelled('volatilities', `The volatility of ${codes[i]}`), volatility, 0),
    );
    if (!correlations && codes.length > 1) throw badInput('Several volatilities need correlations.', 'correlations');
    const matrix = symmetricMatrix('correlations', correlations ?? [[1]], codes);
    codes.forEach((one, i) =>
      codes.forEach((other, j) => checkCorrelation('correlations', matrix.at(i, j), one, other)),
    );
    return fromCorrelations(volatilities, (i, j) => matrix.at(i, j));
  }
  checkAbsent({ correlations }, 'together with covariances');
  const matrix = symmetricMatrix('covariances', covariances ?? [], codes);
  codes.forEach((code, i) => checkAtLeast(labelled('covariances', `The variance of ${code}`), matrix.at(i, i), 0));
  codes.forEach((one, i) =>
    codes.forEach((other, j) => {
      if (matrix.at(i, j) !== 0)
        checkCorrelation('covariances', matrix.at(i, j) / Math.sqrt(matrix.at(i, i) * matrix.at(j, j)), one, other);
    }),
  );
  return matrix;
}

function checkGiven(given: GivenCovariance): void {
  const { riskFactors, means } = given;
  checkAtLeast(labelled('riskFactors', 'The number of riskFactors'), riskFactors.length, 1);
  if (means) checkLength('means', means, riskFactors.length);
  givenMatrix(given);
}

/** Returns the linear map that turns the given nodes' zero-coupon returns into changes of their quotes. */
function returnsToQuotes(factors: readonly Factor[], given: ReadonlySet<Factor>, source: HistorySource): Matrix {
  const map = Matrix.of(factors.length, factors.length, (i, j) => Number(i === j));
  const stray = factors.find(
    (factor) => given.has(factor) && factor.kind === 'INTEREST_RATE' && !source.set.curveOf(factor),
  );
  if (stray)
    throw badInput(
      `zeroCouponReturns needs a curve, but ${stray.code} is not used as a node of one.`,
      'zeroCouponReturns',
    );
  for (const { code } of source.set.curves) {
    const curve = source.state().curve(code);
    const nodes = curve.nodes.filter((node) => given.has(node) && factors.includes(node));
    if (nodes.length > 0 && curve.quoted.length > curve.nodes.length)
      throw badInput(
        `The zero-coupon returns of ${code} also depend on the curve that discounts its swaps. Give the covariance of the quotes.`,
        'zeroCouponReturns',
      );
    const slopes = nodes.map((node) => curve.derivatives(curve.shape.tenors[curve.nodes.indexOf(node)], 1));
    const inverted = inverse(
      Matrix.of(nodes.length, nodes.length, (a, b) => slopes[a].gradient[slopes[a].factors.indexOf(nodes[b])] ?? 0),
    );
    if (!inverted)
      throw badInput(
        `The zero-coupon returns of ${code} do not determine its quotes. Give the covariance of the quotes.`,
        'zeroCouponReturns',
      );
    nodes.forEach((one, a) => {
      const row = map.row(factors.indexOf(one));
      nodes.forEach((other, b) => {
        row[factors.indexOf(other)] = inverted.at(a, b);
      });
    });
  }
  return map;
}

export interface GivenMoments {
  /** The covariances are daily. A factor that is `missing` has zeros. */
  readonly matrix: Matrix;
  readonly means: Float64Array | null;
  readonly missing: ReadonlySet<Factor>;
  readonly warnings: Warning[];
}

/**
 * Arranges figures that `checkGiven` has passed in the order of `factors`. With `keepReturns`, zero-coupon returns stay
 * as they are.
 */
export function readGiven(
  given: GivenCovariance,
  factors: readonly Factor[],
  source: HistorySource,
  keepReturns: boolean,
): GivenMoments {
  const { riskFactors, periodDays } = given;
  const places = new Map(riskFactors.map((code, i) => [source.set.market.factor(code), i]));
  const whole = givenMatrix(given);
  for (const [{ code, shockType }, i] of places) {
    if (shockType === 'RELATIVE')
      checkDecimal(
        labelled('given', `The volatility of ${code}`),
        Number(Math.sqrt(whole.at(i, i)).toPrecision(12)),
        0,
        HIGHEST_VOLATILITY,
      );
  }
  const eigenvalues = symmetricEigen(correlationsOf(denseCovariance(whole))).values;
  const warnings = indefiniteWarnings(eigenvalues[whole.rows - 1], given.covariances ? 'covariances' : 'correlations');
  // Each factor has this row in the given figures, or −1 if it is missing from them.
  const at = factors.map((factor) => places.get(factor) ?? -1);
  let matrix = Matrix.of(at.length, at.length, (i, j) =>
    at[i] < 0 || at[j] < 0 ? 0 : whole.at(at[i], at[j]) / periodDays,
  );
  let means: Float64Array | null = given.means
    ? Float64Array.from(at, (i) => (i < 0 ? 0 : (given.means?.[i] ?? 0)) / periodDays)
    : null;
  if (given.zeroCouponReturns && !keepReturns) {
    const map = returnsToQuotes(factors, new Set(places.keys()), source);
    matrix = multiplyTransposed(multiplyTransposed(map, matrix), map);
    means &&= map.times(means);
  }
  return { matrix, means, missing: new Set(factors.filter((factor) => !places.has(factor))), warnings };
}
