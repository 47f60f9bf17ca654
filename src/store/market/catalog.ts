import type { EntityManager } from 'typeorm';
import { Curve } from '../../domain/curve';
import type { RiskFactor } from '../../domain/risk-factor';
import { Catalog } from '../../engine/market/catalog';
import { objectsFrom } from '../../engine/market/objects/registry';
import { restoreSummaries } from './observation-log';

/**
 * Loads every risk factor and market object, without any history. The factors are read as plain rows, which is much
 * faster.
 */
export async function loadCatalog(manager: EntityManager): Promise<Catalog<RiskFactor>> {
  const factors = await manager.query<RiskFactor[]>('SELECT * FROM "risk_factor" ORDER BY "id"');
  await restoreSummaries(manager, factors);
  return new Catalog(factors, objectsFrom({ curves: await manager.find(Curve, { order: { id: 'ASC' } }) }));
}
