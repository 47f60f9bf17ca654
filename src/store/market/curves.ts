import type { EntityManager } from 'typeorm';
import { Curve, type CurveNode } from '../../domain/curve';
import type { Maybe } from '../../engine/checks';
import { badInput, concerning } from '../../engine/errors';
import { CurveObject } from '../../engine/market/objects/curve';
import { tenorYears, type CurveQuote } from '../../engine/market/objects/curve-definition';
import type { DayCount } from '../../engine/market/time/day-count';
import { pageByCode, type Page, type PageRequest } from '../database/pages';
import { insertRows, updated } from '../database/sql';
import { checkNoLookAlike } from '../database/text-matching';
import { loadCatalog } from './catalog';
import { checkDependantsFit, checkUnused } from './dependants';

export interface CurveChange {
  readonly code: string;
  readonly currency: string;
  readonly quote: CurveQuote;
  readonly dayCount?: Maybe<DayCount>;
  readonly nodes: readonly CurveNode[];
}

export async function saveCurve(manager: EntityManager, change: CurveChange): Promise<Curve> {
  const { code, currency, quote } = change;
  const catalog = await loadCatalog(manager);
  const stored = catalog.findObject('curves', code)?.definition;
  const curve = concerning(`Curve ${code}`, () => {
    const dayCount = updated<DayCount>(change.dayCount, stored?.dayCount) ?? 'ACT_365_FIXED';
    if (dayCount === 'ACT_ACT_ICMA')
      throw badInput('dayCount cannot be ACT_ACT_ICMA, which needs coupons. Use ACT_365_FIXED.', 'dayCount');
    const nodes = change.nodes.map(({ tenor, riskFactor }) => ({ tenor: tenor.toUpperCase(), riskFactor }));
    const definition = { code, currency, quote, dayCount, nodes };
    // The nodes are checked before they are sorted, so that a refusal counts them as the caller did.
    new CurveObject(definition).check(catalog);
    return { ...definition, nodes: nodes.toSorted((a, b) => tenorYears(a.tenor) - tenorYears(b.tenor)) };
  });
  await checkNoLookAlike(manager, Curve, code);
  await insertRows(manager, Curve, [curve], { columns: ['code'], replace: true });
  if (stored && stored.currency !== currency)
    await checkDependantsFit(manager, await loadCatalog(manager), { curves: [code] });
  return manager.findOneByOrFail(Curve, { code });
}

export async function deleteCurve(manager: EntityManager, code: string): Promise<boolean> {
  const catalog = await loadCatalog(manager);
  if (!catalog.findObject('curves', code)) return false;
  await checkUnused(manager, catalog, { curves: [code] });
  await manager.delete(Curve, { code });
  return true;
}

export function pageOfCurves(manager: EntityManager, request: PageRequest): Promise<Page<Curve>> {
  return pageByCode(manager, Curve, request);
}
