import type { EntityManager } from 'typeorm';
import { Calendar } from '../../domain/market/calendar';
import { Curve } from '../../domain/market/curve';
import type { RiskFactor } from '../../domain/market/risk-factor';
import { Surface } from '../../domain/market/surface';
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
  const inOrder = { order: { id: 'ASC' } } as const;
  const curves = await manager.find(Curve, inOrder);
  const surfaces = await manager.find(Surface, inOrder);
  const calendars = await manager.find(Calendar, inOrder);
  return new Catalog(factors, objectsFrom({ curves, surfaces, calendars }));
}
