import type { EntityManager } from 'typeorm';
import { Curve, type CurveNode } from '../../domain/market/curve';
import type { Maybe } from '../../engine/checks';
import { canonicalText, withDefaults } from '../../engine/declarations/defaults';
import type { InputOf } from '../../engine/declarations/types';
import { badInput, concerning } from '../../engine/errors';
import { CurveObject } from '../../engine/market/objects/curve';
import {
  PAR_SWAP,
  RATE_INDEX,
  type CurveDefinition,
  type CurveQuote,
} from '../../engine/market/objects/curve-definition';
import type { DayCount } from '../../engine/market/time/day-count';
import { tenorYears } from '../../engine/market/time/tenors';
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
  readonly index?: Maybe<InputOf<typeof RATE_INDEX>>;
  readonly swaps?: Maybe<InputOf<typeof PAR_SWAP>>;
}

function changedIndex({ index }: CurveChange, stored: Maybe<CurveDefinition>): Curve['index'] {
  const given = updated(index, stored?.index);
  return given && withDefaults(RATE_INDEX, { ...given, tenor: given.tenor?.toUpperCase() });
}

/** The stored swaps do not carry over to another kind of quote. */
function changedSwaps({ quote, swaps }: CurveChange, stored: Maybe<CurveDefinition>): Curve['swaps'] {
  const given = quote === 'PAR_SWAP' ? (updated(swaps, stored?.swaps) ?? {}) : swaps;
  return given ? withDefaults(PAR_SWAP, given) : null;
}

/** A change to one of these may leave a curve unfit for the instruments and the curves that use it. */
const definingFields = ({ currency, index }: CurveDefinition): string =>
  currency + (index ? canonicalText(RATE_INDEX, index) : '');

export async function saveCurve(manager: EntityManager, change: CurveChange): Promise<Curve> {
  const { code, currency, quote } = change;
  const catalog = await loadCatalog(manager);
  const stored = catalog.findObject('curves', code)?.definition;
  const curve = concerning(`Curve ${code}`, () => {
    const dayCount = updated<DayCount>(change.dayCount, stored?.dayCount) ?? 'ACT_365_FIXED';
    if (dayCount === 'ACT_ACT_ICMA')
      throw badInput('dayCount cannot be ACT_ACT_ICMA, which needs coupons. Use ACT_365_FIXED.', 'dayCount');
    const nodes = change.nodes.map(({ tenor, riskFactor }) => ({ tenor: tenor.toUpperCase(), riskFactor }));
    const index = changedIndex(change, stored);
    const definition = { code, currency, quote, dayCount, nodes, index, swaps: changedSwaps(change, stored) };
    // The nodes are checked before they are sorted, so that a refusal counts them as the caller did.
    new CurveObject(definition).check(catalog);
    return { ...definition, nodes: nodes.toSorted((a, b) => tenorYears(a.tenor) - tenorYears(b.tenor)) };
  });
  await checkNoLookAlike(manager, Curve, code);
  await insertRows(manager, Curve, [curve], { columns: ['code'], replace: true });
  if (stored && definingFields(stored) !== definingFields(curve))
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
