import { BlockDiagonal } from '../../math/block-diagonal';
import type { SparseMatrix } from '../../math/sparse';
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
