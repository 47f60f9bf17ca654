// Figures that are about 100 times apart differ in their units. Such a row is either settled or refused.

import { badInput } from '../../engine/errors';
import { words } from '../tables/table';
import { shifted } from '../values/numbers';
import { RowFigures, PricedRow, times, describeFigures } from './row-figures';

/** A ratio counts as a hundred if it is within this factor of it, as the two sides may be priced on different days. */
const SLACK = 2;
/** Accrued interest and exchange rates may keep a restated row this share away from its stated value. */
const WIDEST_MISS = 0.15;
/** Stocks in these currencies are quoted in hundredths, and a statement seldom says so. */
const QUOTED_IN_HUNDREDTHS = words('GBP ZAR ILS');

/** Returns 100 or 1/100 if `figure` is about that many times `reference`, and otherwise 1. */
function hundredfold(figure: number | null, reference: number | null): number {
  if (!figure || !reference) return 1;
  const ratio = Math.abs(figure / reference);
  return [100, 1 / 100].find((power) => ratio >= power / SLACK && ratio <= power * SLACK) ?? 1;
}

const logDistance = (one: number, other: number): number => Math.abs(Math.log(Math.abs(one / other)));

export interface Settled extends RowFigures {
  /** The row has these figures with this quantity in place of its own. Most rows keep theirs, and have none here. */
  readonly restatedQuantity?: number;
}

/**
 * Where the quantity times the price is a hundred times the value, the price is per 100 of face, or in cents. Where it
 * is a hundredth, the quantity counts contracts. riskgraph's own price then shows which of the two is off.
 */
export function settled(row: PricedRow, figures: RowFigures): Settled {
  const { position, unit } = row;
  const { atStatedPrice, ours } = figures;
  const { isFaceAmount, mayBeFaceOrContracts } = position.stated;
  const { isPlainPrice } = unit;
  // A face amount at a price per 100 says what it is worth, even without a column of values.
  const stated = figures.stated ?? (isPlainPrice && isFaceAmount ? times(atStatedPrice, 1 / 100) : null);
  const ratio = hundredfold(atStatedPrice, stated ?? ours);
  if (ratio === 1 || !atStatedPrice || !ours) return { stated, atStatedPrice, ours };
  const isQuotedInHundredths = QUOTED_IN_HUNDREDTHS.includes(unit.currencies[0]);
  if (stated && position.quantity !== undefined && logDistance(ours, atStatedPrice) < logDistance(ours, stated)) {
    const givesValue = logDistance(atStatedPrice / ratio, stated) <= WIDEST_MISS;
    // A stock whose prices were stored in pence by mistake has the same figures as a bond.
    const mayBeStockInPence = isPlainPrice && isQuotedInHundredths && !mayBeFaceOrContracts && !isFaceAmount;
    if (!givesValue || mayBeStockInPence) return { stated, atStatedPrice, ours };
    const restatedQuantity = shifted(position.quantity, ratio > 1 ? -2 : 2);
    return { stated, atStatedPrice: atStatedPrice / ratio, ours: ours / ratio, restatedQuantity };
  }
  const isInCents = ratio === 100 && (stated !== null || isQuotedInHundredths);
  return { stated, atStatedPrice: isInCents ? atStatedPrice / ratio : atStatedPrice, ours };
}

export function checkNoHundredfold(row: PricedRow, figures: RowFigures): void {
  const { stated, atStatedPrice, ours } = figures;
  const { position, unit } = row;
  // A model may miss the price of a far option, or the value of a swap, by any ratio.
  const mayMissWidely = unit.isUnfunded || (unit.isOption && atStatedPrice !== null);
  const ratios = [
    hundredfold(atStatedPrice, stated),
    ...(mayMissWidely ? [] : [hundredfold(ours, stated ?? atStatedPrice)]),
  ];
  if (ratios.some((ratio) => ratio !== 1))
    throw badInput(
      `Line ${position.line}: the figures of ${position.key} are about 100 times apart (${describeFigures(figures, row)}). Look for a face amount, a count of contracts or prices in cents. Give columns, with the price if none was found, or with the values as its amount, to size the rows by them.`,
      'columns',
    );
}
