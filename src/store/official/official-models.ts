import { LessThanOrEqual, type EntityManager } from 'typeorm';
import { OfficialModel } from '../../domain/official/official-model';
import type { Portfolio } from '../../domain/portfolio';
import { checkOfficialSettings, type OfficialSettings } from '../../engine/capital/official-model';
import { checkComment, type Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { formatDay, type Day } from '../../engine/market/time/days';
import type { ModelChoice } from '../../engine/models/registry';
import { loadHierarchy } from '../books/hierarchy';
import { insertRows, updated } from '../database/sql';
import { loadCatalog } from '../market/catalog';

export interface OfficialModelChange extends Pick<OfficialSettings, 'from' | 'stressedPeriod' | 'baseMultiplier'> {
  readonly portfolio: string;
  readonly model?: Maybe<ModelChoice>;
  readonly comment?: Maybe<string>;
}

export async function saveOfficialModel(manager: EntityManager, change: OfficialModelChange): Promise<OfficialModel> {
  const { from, stressedPeriod, baseMultiplier } = change;
  const identity = { portfolioId: (await loadHierarchy(manager)).portfolio(change.portfolio).id, from };
  const stored = await manager.findOneBy(OfficialModel, identity);
  const settings = {
    from,
    model: updated(change.model, stored?.model),
    stressedPeriod: { from: stressedPeriod.from, to: stressedPeriod.to },
    baseMultiplier,
    comment: updated(change.comment, stored?.comment)?.trim() || null,
  };
  if (settings.comment !== null) checkComment(settings.comment);
  checkOfficialSettings(settings, await loadCatalog(manager));
  await insertRows(manager, OfficialModel, [{ ...identity, ...settings }], {
    columns: ['portfolioId', 'from'],
    replace: true,
  });
  return manager.findOneByOrFail(OfficialModel, identity);
}

/** The closes that were made under it keep their own copy. */
export async function deleteOfficialModel(manager: EntityManager, portfolio: string, from: Day): Promise<boolean> {
  const portfolioId = (await loadHierarchy(manager)).portfolio(portfolio).id;
  return ((await manager.delete(OfficialModel, { portfolioId, from })).affected ?? 0) > 0;
}

/** Returns the settings that are in force on a day, or refuses if there are none. */
export async function officialSettingsOn(
  manager: EntityManager,
  { id, code }: Portfolio,
  day: Day,
): Promise<OfficialSettings> {
  const inForce = await manager.findOne(OfficialModel, {
    where: { portfolioId: id, from: LessThanOrEqual(day) },
    order: { from: 'DESC' },
  });
  if (!inForce)
    throw badInput(
      `${code} has no official model in force on ${formatDay(day)}. An admin can save one with saveOfficialModel.`,
    );
  const { from, model, stressedPeriod, baseMultiplier, comment } = inForce;
  return { from, model, stressedPeriod, baseMultiplier, comment };
}
