import type { EntityManager, EntityTarget, ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { checkAtLeast, isGiven, type Maybe } from '../../engine/checks';
import { badInput, limitExceeded, type RiskError } from '../../engine/errors';
import { idList } from './sql';
import { idsContaining } from './text-matching';

export const DEFAULT_PAGE = 100;
export const LARGEST_PAGE = 10_000;

export interface PageRequest {
  readonly first: number;
  readonly after?: Maybe<string>;
}

export interface Edge<T> {
  readonly cursor: string;
  readonly node: T;
}

export interface PagePosition {
  readonly hasPreviousPage: boolean;
  readonly hasNextPage: boolean;
  readonly startCursor: string | null;
  readonly endCursor: string | null;
}

export interface Page<T> {
  readonly nodes: readonly T[];
  readonly edges: readonly Edge<T>[];
  readonly totalCount: number;
  readonly pageInfo: PagePosition;
}

/** These are the facts about the whole list that the rows of one page do not show. */
interface ListFacts {
  readonly totalCount: number;
  readonly hasPreviousPage: boolean;
}

type SortKey = string | number;

const badCursor = (after: Maybe<string>): RiskError =>
  badInput(`after is ${JSON.stringify(after)}, which is not an endCursor of this list.`, 'after');

/** Checks the request, and returns the sort key of the last row before the page. The first page has none. */
export function pageStart<K extends SortKey>(
  { first, after }: PageRequest,
  type: K extends string ? 'string' : 'number',
): K | undefined {
  checkAtLeast('first', first, 0);
  if (first > LARGEST_PAGE)
    throw limitExceeded(`first is ${first}, but the limit is ${LARGEST_PAGE}. Page with after.`, 'first');
  if (!isGiven(after)) return undefined;
  const cursor = Buffer.from(after, 'base64url').toString();
  const pattern = type === 'number' ? /^number:(-?\d{1,9})$/ : /^string:([^\0]+)$/;
  const text = pattern.exec(cursor)?.[1];
  if (text === undefined) throw badCursor(after);
  return (type === 'number' ? Number(text) : text) as K;
}

/** Returns a page of `rows`, which start after the cursor. A row beyond the `first` shows that there is a next page. */
export function pageOf<T>(
  rows: readonly T[],
  first: number,
  { totalCount, hasPreviousPage }: ListFacts,
  keyOf: (row: T) => SortKey,
): Page<T> {
  const nodes = rows.slice(0, first);
  const cursorOf = (row: T): string => Buffer.from(`${typeof keyOf(row)}:${keyOf(row)}`).toString('base64url');
  const isEmpty = nodes.length === 0;
  return {
    nodes,
    // Only a request that selects the edges pays for a cursor on every row.
    get edges() {
      return nodes.map((node) => ({ cursor: cursorOf(node), node }));
    },
    totalCount,
    pageInfo: {
      hasPreviousPage,
      hasNextPage: rows.length > first,
      startCursor: isEmpty ? null : cursorOf(nodes[0]),
      endCursor: isEmpty ? null : cursorOf(nodes[nodes.length - 1]),
    },
  };
}

/** Returns the same page with another node in the place of each. */
export function withNodes<T>(page: Page<unknown>, nodes: readonly T[]): Page<T> {
  const { totalCount, pageInfo } = page;
  return {
    nodes,
    get edges() {
      return page.edges.map(({ cursor }, i) => ({ cursor, node: nodes[i] }));
    },
    totalCount,
    pageInfo,
  };
}

export interface SearchRequest extends PageRequest {
  /** Only rows that have this text in their code or their name, in any letter case, are given. */
  readonly search?: Maybe<string>;
}

export interface Filter {
  readonly search?: Maybe<string>;
  readonly where?: ObjectLiteral;
  /** Only the rows with these ids are given. Null allows any. */
  readonly ids?: readonly number[] | null;
}

export async function pageByCode<E extends { code: string }>(
  manager: EntityManager,
  entity: EntityTarget<E>,
  request: PageRequest,
  { search, where = {}, ids }: Filter = {},
): Promise<Page<E>> {
  const after = pageStart<string>(request, 'string');
  const foundIds = search ? await idsContaining(manager, entity, where, search) : null;
  const matching = (): SelectQueryBuilder<E> => {
    const query = manager.createQueryBuilder(entity, 'row').where(where);
    for (const allowed of [ids, foundIds]) if (allowed) query.andWhere(`row.id IN (${idList(allowed)})`);
    return query;
  };
  const rest = after === undefined ? matching() : matching().andWhere('row.code > :after', { after });
  const rows = await rest
    .orderBy('row.code')
    .limit(request.first + 1)
    .getMany();
  const hasPreviousPage =
    after !== undefined && (await matching().andWhere('row.code <= :after', { after }).getExists());
  return pageOf(rows, request.first, { totalCount: await matching().getCount(), hasPreviousPage }, ({ code }) => code);
}

/** Returns the two whole numbers that are the sort key of the last row before the page. The first page has none. */
export function pageStartOfPair(request: PageRequest): [number, number] | undefined {
  const key = pageStart<string>(request, 'string');
  if (key === undefined) return undefined;
  const parts = /^(-?\d{1,9}) (\d{1,9})$/.exec(key);
  if (!parts) throw badCursor(request.after);
  return [Number(parts[1]), Number(parts[2])];
}

/** Returns a page of the rows that a query finds under the alias `row`, sorted by two integer columns. */
export async function pageByPair<Column extends string, E extends Record<Column, number>>(
  matching: () => SelectQueryBuilder<E>,
  [major, minor]: readonly [Column, Column],
  direction: 'ASC' | 'DESC',
  request: PageRequest,
): Promise<Page<E>> {
  const after = pageStartOfPair(request);
  const isRest = after
    ? `(row.${major}, row.${minor}) ${direction === 'ASC' ? '>' : '<'} (${after.join(', ')})`
    : 'TRUE';
  const rows = await matching()
    .andWhere(isRest)
    .orderBy({ [`row.${major}`]: direction, [`row.${minor}`]: direction })
    .limit(request.first + 1)
    .getMany();
  const hasPreviousPage = after !== undefined && (await matching().andWhere(`NOT (${isRest})`).getExists());
  const facts = { totalCount: await matching().getCount(), hasPreviousPage };
  return pageOf(rows, request.first, facts, (row) => `${row[major]} ${row[minor]}`);
}

/** Returns a page of rows that are in memory, in the order of their ranks. No two rows may have the same rank. */
export function pageInOrder<T>(rows: readonly T[], request: PageRequest, rankOf: (row: T) => number): Page<T> {
  const after = pageStart<number>(request, 'number') ?? -Infinity;
  const rest = rows.filter((row) => rankOf(row) > after).sort((a, b) => rankOf(a) - rankOf(b));
  return pageOf(rest, request.first, { totalCount: rows.length, hasPreviousPage: rest.length < rows.length }, rankOf);
}
