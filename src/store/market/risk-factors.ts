import type { EntityManager } from 'typeorm';
import { Split } from '../../domain/books/split';
import { RiskFactor } from '../../domain/market/risk-factor';
import { atField, BadRows } from '../../engine/bad-rows';
import { labelled, repeatCheck, type Maybe } from '../../engine/checks';
import { blaming, concerning, conflict } from '../../engine/errors';
import { Catalog, checkProxy } from '../../engine/market/catalog';
import {
  checkFactor,
  defaultShockType,
  type FactorDefinition,
  type FactorKind,
  type ShockType,
} from '../../engine/market/factor';
import { filterSeries } from '../../engine/market/series/series';
import { pageByCode, type Page, type SearchRequest } from '../database/pages';
import { insertRows, updated, updatedName } from '../database/sql';
import { lookAlikeCheck } from '../database/text-matching';
import { loadCatalog } from './catalog';
import { checkDependantsFit, checkUnused } from './dependants';
import { restoreSummaries } from './observation-log';
import { loadSeries, saveSeries } from './series';

export interface FactorChange {
  readonly code: string;
  readonly kind: FactorKind;
  readonly name?: Maybe<string>;
  readonly currency?: Maybe<string>;
  readonly baseCurrency?: Maybe<string>;
  readonly shockType?: Maybe<ShockType>;
  readonly proxy?: Maybe<string>;
  readonly calendar?: Maybe<string>;
}

function changedDefinition(change: FactorChange, stored: RiskFactor | undefined): Required<FactorDefinition> {
  const { code, kind } = change;
  // What only suited the old kind does not carry over to a new one.
  const storedOfSameKind = stored?.kind === kind ? stored : undefined;
  return {
    code,
    kind,
    currency: updated(change.currency, stored?.currency),
    baseCurrency: updated(change.baseCurrency, storedOfSameKind?.baseCurrency),
    shockType: updated(change.shockType, storedOfSameKind?.shockType) ?? defaultShockType(kind),
    proxy: updated(change.proxy, stored?.proxy),
    calendar: updated(change.calendar, stored?.calendar),
  };
}

function checkedFactors(
  changes: readonly FactorChange[],
  before: Catalog<RiskFactor>,
  badRows: BadRows,
): Omit<RiskFactor, 'id'>[] {
  const definitions = changes.map((change) => changedDefinition(change, before.findFactor(change.code)));
  // A proxy may be another factor of the same list.
  const changed = new Catalog([...before.factors, ...definitions], []);
  const checkNew = repeatCheck(labelled('inputs', 'the risk factors'));
  const checkLook = lookAlikeCheck(before.factors.map(({ code }) => code));
  return badRows.map(definitions, (definition, i) => {
    atField('code', () => checkNew(definition.code));
    checkLook(definition.code);
    return concerning(`Risk factor ${definition.code}`, () => {
      const stored = before.findFactor(definition.code);
      const name = updatedName(changes[i].name, stored?.name);
      checkFactor(definition);
      checkProxy(definition, changed);
      const { calendar } = definition;
      if (calendar !== null) blaming('calendar', () => before.calendar(calendar));
      const { observationCount = 0, latestDay = null, latestValue = null, seriesStamp = '' } = stored ?? {};
      return { ...definition, name, observationCount, latestDay, latestValue, seriesStamp };
    });
  });
}

/** A change to one of these fields may leave a factor unfit for the curves and instruments that use it. */
const DEFINING_FIELDS = ['kind', 'currency', 'baseCurrency', 'shockType'] as const;

async function checkOnlyPricesSplit(manager: EntityManager, factors: readonly FactorDefinition[]): Promise<void> {
  for (const { code, kind } of factors)
    if (kind !== 'PRICE' && (await manager.existsBy(Split, { riskFactor: code })))
      throw conflict(`${code} has splits, which only a PRICE can have. Delete them first.`, 'kind');
}

/** `badRows` may hold faults that the caller has found in the same list, which are then refused with those found here. */
export async function saveFactors(
  manager: EntityManager,
  changes: readonly FactorChange[],
  badRows: BadRows = new BadRows('inputs'),
): Promise<RiskFactor[]> {
  const before = await loadCatalog(manager);
  const rows = checkedFactors(changes, before, badRows);
  await insertRows(manager, RiskFactor, rows, { columns: ['code'], replace: true });
  const after = await loadCatalog(manager);
  const redefined = rows.filter((row) => {
    const stored = before.findFactor(row.code);
    return stored !== undefined && DEFINING_FIELDS.some((field) => stored[field] !== row[field]);
  });
  await checkOnlyPricesSplit(manager, redefined);
  await checkDependantsFit(manager, after, { factors: redefined.map(({ code }) => code) });
  return changes.map(({ code }) => after.factor(code));
}

export async function deleteFactor(manager: EntityManager, code: string): Promise<boolean> {
  const catalog = await loadCatalog(manager);
  const factor = catalog.findFactor(code);
  if (!factor) return false;
  await checkUnused(manager, catalog, { factors: [code] });
  // The observations are removed first, so that the log keeps them.
  const [stored] = await loadSeries(manager, [factor.id]);
  await saveSeries(manager, [{ factor, stored, merged: filterSeries(stored, () => false) }]);
  await manager.delete(Split, { riskFactor: code });
  await manager.delete(RiskFactor, { code });
  return true;
}

export async function pageOfFactors(
  manager: EntityManager,
  request: SearchRequest,
  kind: Maybe<FactorKind>,
): Promise<Page<RiskFactor>> {
  const page = await pageByCode(manager, RiskFactor, request, { search: request.search, where: kind ? { kind } : {} });
  await restoreSummaries(manager, page.nodes);
  return page;
}
