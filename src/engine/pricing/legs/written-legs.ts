import { BlockDiagonal } from '../../math/block-diagonal';
import { SparseRows, type SparseMatrix } from '../../math/sparse';
import type { LegPlan, LegWriter } from './leg-writer';

/** These are the legs of one unit of some instruments on one day. */
export interface WrittenLegs extends Pick<LegWriter, 'legs' | 'unfixed'> {
  readonly composition: SparseMatrix;
  /** Without these, no instrument has an accrual. */
  readonly accruals?: readonly number[];
}

/** `writer` must be new. It gives the recipes their market. */
export function legsFromPlan({ recipes, composition }: LegPlan, writer: LegWriter): WrittenLegs {
  return { legs: recipes.map((recipe) => recipe(writer)), composition, unfixed: writer.unfixed };
}

/** Returns the legs of the first instruments followed by those of the second, which share no leg with them. */
export function joinedLegs(first: WrittenLegs, second: WrittenLegs): WrittenLegs {
  const firstCount = first.composition.rowCount;
  const hasAccruals = first.accruals !== undefined || second.accruals?.some((accrual) => accrual !== 0);
  return {
    legs: first.legs.concat(second.legs),
    composition: new BlockDiagonal(first.composition, first.legs.length, second.composition),
    unfixed: new Set([...first.unfixed, ...[...second.unfixed].map((instrument) => firstCount + instrument)]),
    accruals: hasAccruals
      ? (first.accruals ?? new Array<number>(firstCount).fill(0)).concat(second.accruals ?? [])
      : undefined,
  };
}

/**
 * Returns the legs of some instruments of which most come from a plan. Those with the ascending indices `rewritten` have
 * an empty row there, and have their rows in `fresh` instead.
 */
export function withRewritten(planned: WrittenLegs, fresh: WrittenLegs, rewritten: readonly number[]): WrittenLegs {
  const count = planned.composition.rowCount;
  if (rewritten.length === count) return fresh;
  const composition = new SparseRows();
  const accruals = new Array<number>(count).fill(0);
  for (let instrument = 0, next = 0; instrument < count; instrument++) {
    if (instrument !== rewritten[next]) {
      composition.appendRow(planned.composition.row(instrument));
      continue;
    }
    composition.appendRow(fresh.composition.row(next), planned.legs.length);
    accruals[instrument] = fresh.accruals?.[next] ?? 0;
    next++;
  }
  const unfixed = new Set([...fresh.unfixed].map((row) => rewritten[row]));
  return { legs: planned.legs.concat(fresh.legs), composition, accruals, unfixed };
}
