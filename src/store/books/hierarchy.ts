import type { EntityManager, EntityTarget, FindOptionsWhere } from 'typeorm';
import type { Portfolio } from '../../domain/portfolio';
import { forbidden, notFound } from '../../engine/errors';
import { compareCodes } from '../../engine/market/catalog';
import { getOrAdd } from '../../engine/memo';
import { scopeOf, type Scope } from '../database/scope';
import { pastStateOf, todayOf } from '../record/past';

export interface Branch {
  readonly portfolio: Portfolio;
  /** The path lists the codes from the top of the subtree down to this portfolio. */
  readonly path: readonly string[];
}

/**
 * A hierarchy is the tree of portfolios. Those outside a credential's scope are not in it, and so seem not to exist.
 */
export class Hierarchy {
  private readonly byCode: Map<string, Portfolio>;
  private readonly byId: Map<number, Portfolio>;
  private readonly byParent = new Map<number | null, Portfolio[]>();

  constructor(
    readonly portfolios: readonly Portfolio[],
    /** These portfolios have a child that is left out. That happens only in a past state. */
    private readonly incompleteIds: ReadonlySet<number | null> = new Set(),
  ) {
    this.byCode = new Map(portfolios.map((portfolio) => [portfolio.code, portfolio]));
    this.byId = new Map(portfolios.map((portfolio) => [portfolio.id, portfolio]));
    for (const portfolio of portfolios)
      getOrAdd(this.byParent, portfolio.parentId, (): Portfolio[] => []).push(portfolio);
  }

  within(scope: Scope): Hierarchy {
    if (scope === null) return this;
    const topCodes = new Set(scope);
    const isInScope = (portfolio: Portfolio): boolean => this.lineage(portfolio).some(({ code }) => topCodes.has(code));
    return new Hierarchy(this.portfolios.filter(isInScope));
  }

  /** Keeps the portfolios with these ids, or all of them for null. */
  only(ids: readonly number[] | null): Hierarchy {
    if (ids === null) return this;
    const kept = new Set(ids);
    const hidden = this.portfolios.filter(({ id }) => !kept.has(id));
    return new Hierarchy(
      this.portfolios.filter(({ id }) => kept.has(id)),
      new Set(hidden.map(({ parentId }) => parentId)),
    );
  }

  find(code: string): Portfolio | undefined {
    return this.byCode.get(code);
  }

  withId(id: number | null): Portfolio | undefined {
    return id === null ? undefined : this.byId.get(id);
  }

  /** Returns the portfolio with this code. If there is none, the refusal names the input `argument`. */
  portfolio(code: string, argument: string = 'portfolio'): Portfolio {
    const portfolio = this.byCode.get(code);
    if (!portfolio) throw notFound(`There is no portfolio ${code}. Save it first.`, argument);
    return portfolio;
  }

  /** Returns the portfolio that a stored thing belongs to. */
  owner({ portfolioId }: { readonly portfolioId: number }): Portfolio {
    const portfolio = this.byId.get(portfolioId);
    if (!portfolio) throw notFound('Its portfolio has been deleted.');
    return portfolio;
  }

  children({ id }: Pick<Portfolio, 'id'>): readonly Portfolio[] {
    return this.byParent.get(id) ?? [];
  }

  /** Returns the portfolio, its parent, and so on to the top. */
  lineage(portfolio: Portfolio): Portfolio[] {
    const parent = this.withId(portfolio.parentId);
    return [portfolio, ...(parent ? this.lineage(parent) : [])];
  }

  /** Returns all that a figure of the portfolio covers, or refuses if the credential may see only a part of that. */
  subtree(portfolio: Portfolio, above: readonly string[] = []): Branch[] {
    const path = [...above, portfolio.code];
    if (this.incompleteIds.has(portfolio.id))
      throw forbidden(`This past figure of ${path[0]} covers a portfolio that the credential may not see today.`);
    return [{ portfolio, path }, ...this.children(portfolio).flatMap((child) => this.subtree(child, path))];
  }

  subtreeIds(top: Portfolio): number[] {
    return this.subtree(top).map(({ portfolio }) => portfolio.id);
  }
}

export async function loadWholeHierarchy(manager: EntityManager): Promise<Hierarchy> {
  const rows = await manager.query<Portfolio[]>('SELECT * FROM "portfolio"');
  return new Hierarchy(rows.sort((a, b) => compareCodes(a.code, b.code)));
}

/** Loads the portfolios that are in the transaction's scope. */
export async function loadHierarchy(manager: EntityManager): Promise<Hierarchy> {
  return visiblePart(manager, await loadWholeHierarchy(manager));
}

/** In a past state, a credential sees the portfolios, by id, that it sees today, as a code may have been used again. */
export async function visiblePart(manager: EntityManager, whole: Hierarchy): Promise<Hierarchy> {
  return pastStateOf(manager) ? whole.only(await visibleIds(manager)) : whole.within(scopeOf(manager));
}

/** Returns the ids of the portfolios that the transaction may see, or null if it may see them all. */
export async function visibleIds(manager: EntityManager): Promise<number[] | null> {
  if (scopeOf(manager) === null) return null;
  return (await loadHierarchy(todayOf(manager))).portfolios.map(({ id }) => id);
}

/** Returns a row that belongs to a portfolio, such as a report, or null if it is missing or out of scope. */
export async function findInScope<E extends { id: number; portfolioId: number }>(
  manager: EntityManager,
  entity: EntityTarget<E>,
  id: number,
): Promise<E | null> {
  const visible = await visibleIds(manager);
  const found = await manager.findOneBy(entity, { id } as FindOptionsWhere<E>);
  return found && (visible === null || visible.includes(found.portfolioId)) ? found : null;
}
