import { compareCodes } from '../../market/catalog';
import { getOrAdd } from '../../memo';
import { HeldInstruments } from '../../portfolio/held-instruments';
import { Desk, Holdings } from '../../portfolio/holdings';
import { pricerOf } from '../../pricing/instruments/registry';

/** An asset is a price or a balance of cash, whose P&L is its value times a return that is the same in every window. */
export interface Asset {
  /** Cash has no price. */
  readonly price: string | null;
  readonly currency: string;
}

export interface Assets {
  /** They are sorted, so that the order of the positions cannot change a digit of the result. */
  readonly list: readonly Asset[];
  /** Holdings of the same assets have the same key. */
  readonly key: string;
  /** Each instrument has the index of its asset here. Cash in the analysis's currency never moves, and has −1. */
  readonly assetOf: Int32Array;
}

function findAssets(held: Holdings): Assets | null {
  const byKey = new Map<string, Asset>();
  const keys: string[] = [];
  for (const [instrument, terms] of held.instruments.entries()) {
    const price = pricerOf(terms).outrightPrice?.(terms);
    if (price === undefined) return null;
    const currency = held.currencyOf(instrument);
    keys.push(`${currency} ${price ?? ''}`);
    if (price !== null || currency !== held.currency) byKey.set(keys[instrument], { price, currency });
  }
  const sorted = [...byKey].sort(([one], [other]) => compareCodes(one, other));
  const indices = new Map(sorted.map(([key], index) => [key, index]));
  return {
    list: sorted.map(([, asset]) => asset),
    key: JSON.stringify([...indices.keys()]),
    assetOf: Int32Array.from(keys, (key) => indices.get(key) ?? -1),
  };
}

const assetsByInstruments = new WeakMap<HeldInstruments, Assets | null>();

/** Returns null unless every position is in an asset, and its value needs no exchange rate but the asset's own. */
export function assetsOf(held: Holdings): Assets | null {
  const isSizedElsewhere = ({ currency, positions }: Desk): boolean =>
    currency !== held.currency && positions.some(({ amount }) => amount !== null);
  if (held.desks.some(isSizedElsewhere)) return null;
  return getOrAdd(assetsByInstruments, held.instrumentList, () => findAssets(held));
}
