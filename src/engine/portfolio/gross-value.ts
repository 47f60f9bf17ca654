import { canonicalText } from '../declarations/defaults';
import { sum } from '../math/vector';
import { getOrAdd } from '../memo';
import { pricerOf } from '../pricing/instruments/registry';
import type { Valuation } from './valuation';

/**
 * Returns the sum of the positions' values, with short ones counted as positive. What-if trades
 * first close what their desk holds of the same instrument, so that a sale lowers the figure.
 */
export function grossMarketValue({ holdings: { positions, desks, deskOf }, marketValues }: Valuation): number {
  if (!desks.some(({ isWhatIf }) => isWhatIf)) return sum(marketValues.map(Math.abs));
  const lots = new Map<string, { long: number; short: number; traded: number }>();
  positions.forEach(({ terms }, p) => {
    const key = `${deskOf[p].path.at(-1)}/${terms.kind}${canonicalText(pricerOf(terms).terms, terms)}`;
    const lot = getOrAdd(lots, key, () => ({ long: 0, short: 0, traded: 0 }));
    if (deskOf[p].isWhatIf) lot.traded += marketValues[p];
    else lot[marketValues[p] > 0 ? 'long' : 'short'] += Math.abs(marketValues[p]);
  });
  return sum(
    [...lots.values()].map(({ long, short, traded }) =>
      traded > 0 ? long + Math.abs(short - traded) : short + Math.abs(long + traded),
    ),
  );
}
