import type { EntityManager } from 'typeorm';
import type { RiskFactor } from '../../domain/market/risk-factor';
import type { Catalog } from '../../engine/market/catalog';
import {
  resolvePositions,
  type HeldPosition,
  type PositionList,
  type PositionRequest,
} from '../../engine/portfolio/positions';
import { loadRestater } from './dated-terms';
import { directoryFor } from './directory';

/** Checks positions that come with a request. They have no date, and so are in today's shares. */
export async function resolveUnstored(
  manager: EntityManager,
  catalog: Catalog<RiskFactor>,
  requests: readonly PositionRequest[],
  list: PositionList,
): Promise<HeldPosition[]> {
  const directory = await directoryFor(manager, catalog, requests);
  const positions = resolvePositions(requests, directory, list);
  if (directory.instruments.size === 0) return positions;
  const restate = await loadRestater(manager, [...directory.instruments.values()]);
  return positions.map((position) => {
    const instrument = directory.instruments.get(position.terms);
    if (!instrument) return position;
    const { terms, amendments } = restate(instrument.id, null);
    return { ...position, terms, amendments };
  });
}
