import type { EntityManager } from 'typeorm';
import { Breach } from '../../domain/breach';
import { Limit } from '../../domain/limit';
import { Scenario } from '../../domain/scenario';
import { checkName } from '../../engine/checks';
import { forbidden } from '../../engine/errors';
import { changedSettings, type LimitMeasure, type LimitSettings } from '../../engine/limits/registry';
import { checkThresholds, type Thresholds } from '../../engine/limits/thresholds';
import { compareCodes } from '../../engine/market/catalog';
import { loadHierarchy } from '../books/hierarchy';
import { scopeOf } from '../database/scope';
import { findAmong, groupedBy, insertRows, updated } from '../database/sql';
import { checkNoLookAlike } from '../database/text-matching';
import { loadCatalog } from '../market/catalog';
import { findScenario, saveScenario } from './scenarios';

export interface LimitChange extends Partial<LimitSettings & Thresholds> {
  readonly portfolio: string;
  readonly code: string;
  readonly measure: LimitMeasure;
  readonly maximum: number;
}

/** A ready scenario is stored, so that the limit refers to something that can be looked up and edited. */
async function storeIfReady(manager: EntityManager, code: string): Promise<void> {
  const scenario = await findScenario(manager, code);
  if (scopeOf(manager) && !(await manager.existsBy(Scenario, { code })))
    throw forbidden(
      `A confined credential cannot add ${code} to the firm's scenarios. Ask for it to be saved first.`,
      'scenario',
    );
  await saveScenario(manager, scenario);
}

export async function saveLimit(manager: EntityManager, change: LimitChange): Promise<Limit> {
  const { code, measure, maximum } = change;
  checkName('code', code);
  const identity = { portfolioId: (await loadHierarchy(manager)).portfolio(change.portfolio).id, code };
  await checkNoLookAlike(manager, Limit, code, { portfolioId: identity.portfolioId });
  const stored = await manager.findOneBy(Limit, identity);
  const temporary = updated(change.temporary, stored?.temporary);
  const thresholds = {
    maximum,
    warnAt: updated(change.warnAt, stored?.warnAt),
    temporary: temporary && { maximum: temporary.maximum, from: temporary.from, to: temporary.to },
  };
  checkThresholds(thresholds);
  const settings = changedSettings(measure, change, stored, await loadCatalog(manager));
  if (settings.scenario !== null) await storeIfReady(manager, settings.scenario);
  await insertRows(manager, Limit, [{ ...identity, measure, ...thresholds, ...settings }], {
    columns: ['portfolioId', 'code'],
    replace: true,
  });
  return manager.findOneByOrFail(Limit, identity);
}

/** Its breaches are closed, and stay in the register. */
export async function deleteLimit(manager: EntityManager, portfolio: string, code: string): Promise<boolean> {
  const identity = { portfolioId: (await loadHierarchy(manager)).portfolio(portfolio).id, code };
  const limit = await manager.findOneBy(Limit, identity);
  if (!limit) return false;
  await manager.update(Breach, { limitId: limit.id }, { status: 'CLOSED' });
  await manager.delete(Limit, identity);
  return true;
}

/** Returns the limits of each portfolio, in the order of their codes. */
export async function limitsOf(manager: EntityManager, portfolioIds: readonly number[]): Promise<Limit[][]> {
  const limits = await findAmong(manager, Limit, 'portfolioId', portfolioIds);
  limits.sort((a, b) => compareCodes(a.code, b.code));
  return groupedBy(limits, 'portfolioId', portfolioIds);
}
