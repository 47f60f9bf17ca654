import type { EntityManager } from 'typeorm';
import { Surface } from '../../domain/market/surface';
import { concerning } from '../../engine/errors';
import { inGridOrder, SurfaceObject, type SurfaceDefinition } from '../../engine/market/objects/surface';
import { pageByCode, type Page, type PageRequest } from '../database/pages';
import { insertRows } from '../database/sql';
import { checkNoLookAlike } from '../database/text-matching';
import { loadCatalog } from './catalog';
import { checkUnused } from './dependants';

export async function saveSurface(manager: EntityManager, change: SurfaceDefinition): Promise<Surface> {
  const { code } = change;
  const catalog = await loadCatalog(manager);
  const nodes = change.nodes.map(({ expiry, moneyness, riskFactor }) => ({
    expiry: expiry.toUpperCase(),
    moneyness,
    riskFactor,
  }));
  // The nodes are checked before they are sorted, so that a refusal counts them as the caller did.
  concerning(`Surface ${code}`, () => new SurfaceObject({ code, nodes }).check(catalog));
  await checkNoLookAlike(manager, Surface, code);
  await insertRows(manager, Surface, [{ code, nodes: inGridOrder(nodes) }], { columns: ['code'], replace: true });
  return manager.findOneByOrFail(Surface, { code });
}

export async function deleteSurface(manager: EntityManager, code: string): Promise<boolean> {
  const catalog = await loadCatalog(manager);
  if (!catalog.findObject('surfaces', code)) return false;
  await checkUnused(manager, catalog, { surfaces: [code] });
  await manager.delete(Surface, { code });
  return true;
}

export function pageOfSurfaces(manager: EntityManager, request: PageRequest): Promise<Page<Surface>> {
  return pageByCode(manager, Surface, request);
}
