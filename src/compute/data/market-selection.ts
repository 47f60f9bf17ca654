import { marketNeededFor, type NeededMarket } from '../../engine/market/needed-market';
import { digest } from './shared-data';

/** A selection lists everything that is loaded for some requirements. */
export interface MarketSelection extends NeededMarket {
  /** This digest is the same for equal selections. */
  readonly key: string;
}

export function selectMarket(...request: Parameters<typeof marketNeededFor>): MarketSelection {
  const { factors, objects } = marketNeededFor(...request);
  return { key: digest(JSON.stringify([[...factors].sort(), [...objects.keys()].sort()])), factors, objects };
}
