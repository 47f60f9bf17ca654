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

/** Both kernels take a table with `fields` doubles for each leg, a row for each pillar, and a spread factor's changes. */
function legChanges(
  kernel: 'flowChanges' | 'growthChanges',
  fields: number,
): (table: Float64Array, byPillar: Matrix, widening: Float64Array | number, sums: Sums) => void {
  return (table, byPillar, widening, sums) => {
    const legs = table.length / fields;
    const count = byPillar.columns;
    const [byScenario, byLeg, weights, curve, spread, terms] = reserve(
      count * 8,
      legs * 8,
      count * 8,
      byPillar.data.byteLength,
      count * 8,
      table.byteLength,
    );
    putDoubles(curve, byPillar.data, byPillar.data.length);
    putDoubles(spread, widening, count);
    heap.f64.set(table, terms / 8);
    collect(sums, byScenario, byLeg, weights, () =>
      kernels[kernel](byScenario, byLeg, weights, count, curve, spread, terms, legs),
    );
  };
}

/** Sums the changes in value of cash flows. A pillar's row holds its rate in each scenario. */
export const flowChanges = legChanges('flowChanges', FIELDS_A_FLOW);

/** Sums the changes in value of projected coupons. A pillar's row holds the change of its rate in each scenario. */
export const growthChanges = legChanges('growthChanges', FIELDS_A_GROWTH_LEG);
