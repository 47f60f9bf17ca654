import { doesNotApply } from '../../checks';
import { defaulted, enumeration, listOf, optional, recordOf, required, type ValueOf } from '../../declarations/types';
import { badInput } from '../../errors';
import type { YieldCurve } from '../../market/objects/yield-curve';
import { TENOR, tenorYears } from '../../market/time/tenors';
import type { Covariance } from '../../math/covariance';
import { Accumulator, scatter, SparseRows, type SparseVector } from '../../math/sparse';
import { bracket, sum } from '../../math/vector';
import type { Valuation } from '../../portfolio/valuation';
import { Book } from '../../pricing/book';
import { expand, linearTerms, type Expansion } from '../../pricing/expansion';
import { percentText, warnOfFindings, type Finding, type Warning } from '../../warnings';
import type { MappedValue } from '../model';
import { AverageTimeMapping, type Flow } from './average-time-mapping';
import { VERTEX_SPLIT, vertexAt, vertexPlacer, vertexTenors } from './vertices';

const RATE_MAPPING_METHOD = enumeration('RateMapping', 'How cash flows are placed on a curve.', {
  CASH_FLOW: 'Each flow at its own date.',
  DURATION: "Each curve's whole value at its Macaulay duration.",
  MODIFIED_DURATION: "Each curve's whole value at its modified duration.",
  MATURITY: "Each curve's whole value at its average maturity.",
  PARALLEL_SHIFT: 'The duration model: one shift for the whole curve.',
});

export const RATE_MAPPING = recordOf(
  'RateMapping',
  "Replaces cash flows by zero-coupon bonds at a curve's nodes.",
  {
    method: required(RATE_MAPPING_METHOD, 'Where the flows are placed.'),
    split: defaulted(VERTEX_SPLIT, 'DURATION_MATCHED', 'How two nodes share a value between them.'),
    tenors: optional(
      listOf(TENOR),
      'Map onto these tenors of each curve, in place of its nodes. The rate of one that is no node is interpolated.',
    ),
  },
  ({ method, split, tenors }) => {
    if (tenors?.length === 0) throw badInput('tenors is empty. Give at least one, or leave it out.', 'tenors');
    if (method === 'PARALLEL_SHIFT' && split === 'VARIANCE_MATCHED') throw doesNotApply('split', 'to PARALLEL_SHIFT');
  },
);
type RateMappingOptions = ValueOf<typeof RATE_MAPPING>;

export interface RateMapping {
  readonly expansion: Expansion;
  readonly warnings?: readonly Warning[];
  readonly mappedValues?: readonly MappedValue[];
  readonly correction?: (units: SparseVector, without: boolean) => SparseVector;
}

/** Returns the flows of one unit of each instrument, in the analysis's currency. */
function flowsOf(valuation: Valuation): Flow[][] {
  const { legs, composition } = valuation.book;
  return Array.from({ length: composition.rowCount }, (_, i) => {
    const { indices, values } = composition.combine({ indices: [i], values: [1] });
    return Array.from(indices).flatMap((leg, k) => {
      const { inputs, first } = valuation.greeks()[leg];
      const scale = values[k] * legs[leg].conversion.rate;
      return inputs.flatMap((input, a) =>
        'curve' in input && scale * first[a] !== 0 ? [{ ...input, presentValue: scale * first[a] }] : [],
      );
    });
  });
}

function curvesOf({ set, state }: Valuation): YieldCurve[] {
  return set.curves.map(({ code }) => state.curve(code));
}

/** Says whether every vertex is a zero-coupon bond at a node, whose return a given covariance can describe. */
export function mapsOntoNodes(valuation: Valuation, { method, tenors }: RateMappingOptions): boolean {
  const hasOnlyNodes = (curve: YieldCurve): boolean =>
    vertexTenors(curve, tenors).every(({ years }) => curve.shape.tenors.includes(years));
  return method !== 'PARALLEL_SHIFT' && curvesOf(valuation).every(hasOnlyNodes);
}

/** Flows that lie outside the chosen tenors may change the duration by this share without a warning. */
const TOLERATED_SHIFT = 0.1;

/** A flow before the first vertex or after the last is moved onto it, which changes its duration. */
function outsideTenorsWarnings(valuation: Valuation, flows: readonly Flow[], tenors: readonly string[]): Warning[] {
  const times = tenors.map(tenorYears);
  const shortest = Math.min(...times);
  const longest = Math.max(...times);
  const findings = curvesOf(valuation).flatMap((curve): Finding[] => {
    const onCurve = flows.filter((flow) => flow.curve === curve);
    const weighted = (timeOf: (years: number) => number): number =>
      sum(onCurve.map(({ years, presentValue }) => Math.abs(presentValue) * timeOf(years)));
    const ratio = weighted((years) => Math.max(shortest, Math.min(years, longest))) / weighted((years) => years);
    const { code } = curve.definition;
    return Math.abs(ratio - 1) > TOLERATED_SHIFT ? [{ subject: code, text: `${code} (to ${percentText(ratio)})` }] : [];
  });
  return warnOfFindings(
    'UNUSUAL_INPUT',
    'Flows outside the tenors were moved onto the nearest one, which changes the duration on',
    findings,
    'Give tenors that span the flows.',
  );
}

/** Spreads each curve's summed sensitivity evenly over its vertices, so that it meets their average change. */
function parallelShift(valuation: Valuation, tenors: RateMappingOptions['tenors']): RateMapping {
  const { set, state } = valuation;
  const spread = new SparseRows();
  const sums = new Accumulator();
  const addAverageOf = (curve: YieldCurve): void => {
    const vertices = vertexTenors(curve, tenors);
    for (const { years } of vertices) {
      const { lower, upper, share } = bracket(curve.shape.tenors, years);
      sums.add(set.indexOf(curve.nodes[lower]), (1 - share) / vertices.length);
      if (share > 0) sums.add(set.indexOf(curve.nodes[upper]), share / vertices.length);
    }
  };
  for (const factor of set.factors) {
    const definition = set.curveOf(factor);
    if (definition) addAverageOf(state.curve(definition.code));
    else sums.add(set.indexOf(factor), 1);
    spread.appendRow(sums.drain());
  }
  const exact = valuation.expansion(1).composition;
  const composition = new SparseRows();
  for (let i = 0; i < exact.rowCount; i++) composition.appendRow(spread.combine(exact.row(i)));
  return { expansion: new Book(state, linearTerms(set), composition) };
}

/**
 * Replaces the cash flows by zero-coupon bonds at the curves' vertices. With `asReturns`, a node's change is that bond's
 * return.
 */
export function mapRates(
  valuation: Valuation,
  options: RateMappingOptions,
  covariance: Covariance,
  asReturns: boolean,
): RateMapping {
  const { method, split, tenors } = options;
  const { set, state, book, units } = valuation;
  if (method === 'PARALLEL_SHIFT') return parallelShift(valuation, tenors);
  const vertices = curvesOf(valuation).flatMap((curve) =>
    vertexTenors(curve, tenors).map((tenor) => vertexAt(curve, tenor, set, asReturns)),
  );
  const place = vertexPlacer(vertices, split === 'VARIANCE_MATCHED' ? covariance : null);
  const toDeltas = new SparseRows();
  for (const { deltas } of vertices) toDeltas.appendRow(deltas);
  const flows = flowsOf(valuation);
  const averaged = method === 'CASH_FLOW' ? null : new AverageTimeMapping(valuation, flows, method, place);
  const nonCurveTerms = expand(book, valuation.greeks(), set, { order: 1, withoutCurves: true });
  const directlyUsedQuote =
    asReturns &&
    set.factors.find((factor, i) => set.curveOf(factor) && nonCurveTerms.users().row(i).indices.length > 0);
  if (directlyUsedQuote)
    throw badInput(
      `A position depends on the quote ${directlyUsedQuote.code} itself, which zeroCouponReturns with a rateMapping cannot describe.`,
      'zeroCouponReturns',
    );

  const onVertices = new SparseRows();
  const composition = new SparseRows();
  const sums = new Accumulator();
  flows.forEach((instrumentFlows, i) => {
    if (averaged) averaged.addInstrument(i, sums);
    else for (const { curve, years, presentValue } of instrumentFlows) sums.addAll(place(curve, years), presentValue);
    onVertices.appendRow(sums.drain());
    sums.addAll(nonCurveTerms.composition.row(i), 1);
    sums.addAll(toDeltas.combine(onVertices.row(i)), 1);
    composition.appendRow(sums.drain());
  });
  const values = scatter(new Float64Array(vertices.length), onVertices.combine(units));
  const mappedValues = vertices.map(({ curve, tenor }, v) => ({
    curve: curve.definition.code,
    tenor,
    presentValue: values[v],
  }));
  const expansion = new Book(state, linearTerms(set), composition);
  const heldFlows = (): Flow[] =>
    flows.flatMap((ofUnit, i) =>
      ofUnit.map((flow) => ({ ...flow, presentValue: units.values[i] * flow.presentValue })),
    );
  const warnings = tenors ? outsideTenorsWarnings(valuation, averaged?.averageFlows() ?? heldFlows(), tenors) : [];
  if (!averaged) return { expansion, mappedValues, warnings };
  const correction = (slice: SparseVector, without: boolean): SparseVector => {
    averaged.addCorrection(slice, without, sums);
    return toDeltas.combine(sums.drain());
  };
  return { expansion, mappedValues, warnings, correction };
}
