import { Matrix } from '../math/matrix';
import { doublesAt, heap, kernels, putDoubles, reserve } from './runtime';
import { collect, type Sums } from './sums';

/** The tables are laid out as assembly/flows.ts describes. */
const FIELDS_A_PILLAR = 4;
export const FIELDS_A_FLOW = 8;
export const FIELDS_A_GROWTH_LEG = 14;

/** Turns a row of par yields for each node into a row of zero rates for each pillar. */
export function bootstrapPar(quotes: Matrix, table: Float64Array, firstCoupon: number, frequency: number): Matrix {
  const pillars = table.length / FIELDS_A_PILLAR;
  const count = quotes.columns;
  const [out, annuities, input, terms] = reserve(
    pillars * count * 8,
    count * 8,
    quotes.data.byteLength,
    table.byteLength,
  );
  putDoubles(input, quotes.data, quotes.data.length);
  heap.f64.set(table, terms / 8);
  kernels.bootstrapPar(out, annuities, input, count, terms, pillars, firstCoupon, frequency);
  return new Matrix(pillars, count, doublesAt(out, pillars * count).slice());
}

/**
 * Sums the changes in value of cash flows. `rates` has a row for each pillar, and `widening` has a spread factor's
 * changes.
 */
export function flowChanges(table: Float64Array, rates: Matrix, widening: Float64Array | number, sums: Sums): void {
  const flows = table.length / FIELDS_A_FLOW;
  const count = rates.columns;
  const [byScenario, byFlow, weights, curve, spread, terms] = reserve(
    count * 8,
    flows * 8,
    count * 8,
    rates.data.byteLength,
    count * 8,
    table.byteLength,
  );
  putDoubles(curve, rates.data, rates.data.length);
  putDoubles(spread, widening, count);
  heap.f64.set(table, terms / 8);
  collect(sums, byScenario, byFlow, weights, () =>
    kernels.flowChanges(byScenario, byFlow, weights, count, curve, spread, terms, flows),
  );
}

/** Sums the changes in value of projected coupons. `moves` has a row for each pillar's change of rate. */
export function growthChanges(table: Float64Array, moves: Matrix, widening: Float64Array | number, sums: Sums): void {
  const legs = table.length / FIELDS_A_GROWTH_LEG;
  const count = moves.columns;
  const [byScenario, byLeg, weights, rows, spread, terms] = reserve(
    count * 8,
    legs * 8,
    count * 8,
    moves.data.byteLength,
    count * 8,
    table.byteLength,
  );
  putDoubles(rows, moves.data, moves.data.length);
  putDoubles(spread, widening, count);
  heap.f64.set(table, terms / 8);
  collect(sums, byScenario, byLeg, weights, () =>
    kernels.growthChanges(byScenario, byLeg, weights, count, rows, spread, terms, legs),
  );
}
