import type { EntityManager } from 'typeorm';
import { Portfolio } from '../../domain/portfolio';
import { getOrAdd } from '../../engine/memo';
import { Hierarchy, visibleIds } from '../books/hierarchy';
import { allVersions, pastStateOf, todayOf } from './past';

type PortfolioVersion = Portfolio & { readonly sinceRevision: number; readonly untilRevision: number };

/** Returns a function that gives the hierarchy after any revision, with the `visible` portfolios, or all for null. */
export async function loadPastHierarchies(
  manager: EntityManager,
  visible: readonly number[] | null,
): Promise<(revision: number) => Hierarchy> {
  const versions = await todayOf(manager).query<PortfolioVersion[]>(allVersions(manager, Portfolio));
  const hierarchies = new Map<number, Hierarchy>();
  return (revision) =>
    getOrAdd(hierarchies, revision, () => {
      const inForce = versions.filter(
        ({ sinceRevision, untilRevision }) => sinceRevision <= revision && revision < untilRevision,
      );
      return new Hierarchy(inForce).only(visible);
    });
}

/** A report or a backtest covers what was below its portfolio at its revision. */
export interface StoredFigures {
  readonly portfolioId: number;
  readonly revision: number | null;
}

/** Refuses stored figures of a past state if any of them covers a portfolio that the transaction may not see. */
export async function checkSeesAllCovered(manager: EntityManager, figures: readonly StoredFigures[]): Promise<void> {
  const visible = pastStateOf(manager) && (await visibleIds(manager));
  if (!visible) return;
  const hierarchyAt = await loadPastHierarchies(manager, visible);
  for (const stored of figures) {
    // The earliest hierarchy that is known stands in for any that is older than revisions.
    const hierarchy = hierarchyAt(stored.revision ?? 0);
    hierarchy.subtree(hierarchy.owner(stored));
  }
}
