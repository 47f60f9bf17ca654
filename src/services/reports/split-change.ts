import type { SplitRule } from '../../engine/measures/breakdown';
import type { RowName } from '../../engine/measures/distribution';
import { findContributionPath, contributionsOf } from '../analyses/risk-details';
import type { ComputedRisk } from '../analyses/risks';
import { type NamedStep, noSuchRow } from '../analyses/row-paths';
import { type ComputedParts, type Stages, mapStages, correctionsBetween, partsBetween } from './explain-change';

export interface ChangeRow extends RowName, ComputedParts {
  readonly corrections: number | null;
}

type Component = RowName & { readonly componentVar: number };

/** These are the rows that the two reports froze under one grouping. */
export interface FrozenRows {
  readonly from: readonly Component[];
  readonly to: readonly Component[];
}

const identityOf = ({ kind, key }: RowName): string => `${kind} ${key}`;
const byIdentity = (rows: readonly Component[] | null): Map<string, Component> =>
  new Map(rows?.map((row) => [identityOf(row), row]));

/** Returns null if the opened row does not exist at this stage, as when it was bought or sold between the reports. */
async function componentsOf(
  risk: ComputedRisk,
  { by, tag }: SplitRule,
  within: readonly NamedStep[],
): Promise<Component[] | null> {
  const path = await findContributionPath(risk, {}, [], within);
  if (!path) return null;
  const { key, kind, componentVar } = await contributionsOf(risk, { by, tag, allocation: {}, path }, {});
  return key.map((_, row) => ({ key: key[row], kind: kind[row], componentVar: componentVar[row] }));
}

/**
 * Splits each part of a change by how the rows' component VaRs differ between the stages. Corrections can be split only
 * where the reports have frozen such rows. The row that moved most comes first.
 */
export async function splitChange(
  stages: Stages<ComputedRisk>,
  rule: SplitRule,
  within: readonly NamedStep[],
  frozen: FrozenRows | null,
): Promise<ChangeRow[]> {
  const components = await Promise.all(mapStages(stages, (risk) => componentsOf(risk, rule, within)));
  if (components.every((rows) => rows === null)) throw noSuchRow(within);
  const atStages = mapStages(components, byIdentity);
  const frozenFrom = byIdentity(frozen?.from ?? null);
  const frozenTo = byIdentity(frozen?.to ?? null);
  const everyRow = [...components, frozen?.from, frozen?.to].flatMap((some) => some ?? []);
  const rows = [...byIdentity(everyRow)].map(([identity, { key, kind }]): ChangeRow => {
    const figureIn = (among: Map<string, Component>): number => among.get(identity)?.componentVar ?? 0;
    const figures = mapStages(atStages, figureIn);
    const corrections = frozen && correctionsBetween(figureIn(frozenFrom), figureIn(frozenTo), figures);
    return { key, kind, ...partsBetween(figures), corrections };
  });
  const sizeOf = (row: ChangeRow): number =>
    Math.abs(row.marketLevels + row.historyWindow + row.trades + (row.corrections ?? 0));
  return rows.sort((a, b) => sizeOf(b) - sizeOf(a));
}
