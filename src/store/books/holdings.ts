import { MoreThan, type EntityManager } from 'typeorm';
import { HoldingSet, Position, type Portfolio } from '../../domain/portfolio';
import { checkAbsent, isGiven, type Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import type { Day } from '../../engine/market/time/days';
import { UNDATED } from '../../engine/portfolio/holdings-history';
import {
  resolvePositions,
  withDistinctKeys,
  type HeldPosition,
  type PositionList,
  type PositionRequest,
  type Tag,
} from '../../engine/portfolio/positions';
import type { Terms } from '../../engine/pricing/instruments/registry';
import { withTermDefaults } from '../../engine/pricing/terms';
import { groupedBy, idList, insertRows } from '../database/sql';
import { loadCatalog } from '../market/catalog';
import { newStamp } from '../record/stamps';
import { loadHierarchy } from './hierarchy';
import { deleteUnheld, directoryFor, saveUnlisted } from './instruments';

/** This day is later than any date that a user can give, so it selects the latest holdings. */
export const LATEST: Day = 1_000_000;

const STORED_POSITIONS: PositionList = {
  name: 'positions',
  checkPortfolio: ({ portfolio }) => checkAbsent({ portfolio }, 'to a stored position, only to a what-if trade'),
};

/** This is a position as it is stored, with its tags as JSON. */
export type PositionRow = Pick<Position, 'id' | 'key' | 'instrumentId' | 'quantity' | 'amount'> & {
  readonly tags: string;
};

/** The rows are read in plain SQL, which is several times faster than building an entity for each. */
export function positionRows(manager: EntityManager, holdingSetId: number): Promise<PositionRow[]> {
  return manager.query<PositionRow[]>(
    `SELECT "id", "key", "instrumentId", "quantity", "amount", "tags" FROM "position"
       WHERE "holdingSetId" = ${idList([holdingSetId])} ORDER BY "ordinal"`,
  );
}

export function isSamePosition(one: Partial<PositionRow>, other: Partial<PositionRow>): boolean {
  return (
    one.key === other.key &&
    one.instrumentId === other.instrumentId &&
    one.quantity === other.quantity &&
    one.amount === other.amount &&
    one.tags === other.tags
  );
}

async function holdsAlready(
  manager: EntityManager,
  { id, positionCount }: HoldingSet,
  positions: readonly Partial<Position>[],
): Promise<boolean> {
  if (positionCount !== positions.length) return false;
  const stored = await positionRows(manager, id);
  return positions.every((position, i) =>
    isSamePosition(stored[i], { ...position, tags: JSON.stringify(position.tags) }),
  );
}

/** Holdings that are sent again as they are stay untouched, so that a repeated job adds nothing to the history. */
async function replaceHoldingSet(
  manager: EntityManager,
  identity: Pick<HoldingSet, 'portfolioId' | 'since'>,
  positions: readonly Partial<Position>[],
): Promise<void> {
  const replaced = await manager.findOneBy(HoldingSet, identity);
  if (replaced && (await holdsAlready(manager, replaced, positions))) return;
  if (replaced) await manager.delete(HoldingSet, identity);
  await insertRows(manager, HoldingSet, [{ ...identity, positionCount: positions.length, stamp: newStamp() }]);
  const { id: holdingSetId, portfolioId } = await manager.findOneByOrFail(HoldingSet, identity);
  const rows = positions.map((position, ordinal) => ({ ...position, holdingSetId, portfolioId, ordinal }));
  await insertRows(manager, Position, rows);
  if (replaced) await deleteUnheld(manager);
}

/** Replaces a portfolio's holdings of one date. Returns the portfolio, and the keys that the positions were given. */
export async function setPositions(
  manager: EntityManager,
  code: string,
  requests: readonly PositionRequest[],
  date: Maybe<Day>,
): Promise<{ portfolio: Portfolio; keys: string[] }> {
  const portfolio = (await loadHierarchy(manager)).portfolio(code);
  const portfolioId = portfolio.id;

  const directory = await directoryFor(manager, await loadCatalog(manager), requests);
  const positions = withDistinctKeys(resolvePositions(requests, directory, STORED_POSITIONS));
  if (!isGiven(date) && (await manager.existsBy(HoldingSet, { portfolioId, since: MoreThan(UNDATED) }))) {
    throw badInput(`${portfolio.code} has dated holdings, which would hide undated ones. Give the date.`, 'date');
  }
  const distinctTerms = [...new Set(positions.map(({ terms }) => terms))];
  const unlistedTerms = distinctTerms.filter((terms) => !directory.ids.has(terms));
  const unlistedIds = await saveUnlisted(manager, unlistedTerms);
  const rows = positions.map(({ key, terms, quantity, amount, tags }) => {
    const instrumentId = directory.ids.get(terms) ?? unlistedIds.get(terms);
    return { instrumentId, key, quantity: quantity ?? null, amount: amount ?? null, tags: [...tags] };
  });
  await replaceHoldingSet(manager, { portfolioId, since: date ?? UNDATED }, rows);
  return { portfolio, keys: positions.map(({ key }) => key) };
}

/** Deletes the holdings of one date, which puts the earlier ones back in force. Returns whether there were any. */
export async function deletePositions(manager: EntityManager, code: string, date: Maybe<Day>): Promise<boolean> {
  const portfolio = (await loadHierarchy(manager)).portfolio(code);
  const where = { portfolioId: portfolio.id, since: date ?? UNDATED };
  if (!(await manager.existsBy(HoldingSet, where))) return false;
  await manager.delete(HoldingSet, where);
  await deleteUnheld(manager);
  return true;
}

/**
 * Returns, for each portfolio, the sets among which `inForceOn` chooses for the days from `from` to `to`, earliest
 * first. The query only spares it the years of daily holdings that cannot be the answer.
 */
export async function holdingSetsBetween(
  manager: EntityManager,
  portfolioIds: readonly number[],
  from: Day,
  to: Day,
): Promise<HoldingSet[][]> {
  const ofPortfolios = `FROM "holding_set" WHERE "portfolioId" IN (${idList(portfolioIds)})`;
  const inForceAtStart = `SELECT "portfolioId", MAX("since") ${ofPortfolios} AND "since" <= ${Math.trunc(from)} GROUP BY "portfolioId"`;
  const sets = await manager.query<HoldingSet[]>(
    `SELECT * FROM "holding_set" WHERE ("portfolioId", "since") IN (${inForceAtStart})
     UNION ALL SELECT * ${ofPortfolios} AND "since" > ${Math.trunc(from)} AND "since" <= ${Math.trunc(to)}
     ORDER BY "since"`,
  );
  return groupedBy(sets, 'portfolioId', portfolioIds);
}

export async function loadPositions(manager: EntityManager, holdingSetId: number): Promise<HeldPosition[]> {
  const held = `SELECT "instrumentId" FROM "position" WHERE "holdingSetId" = ${idList([holdingSetId])}`;
  const instrumentRows = await manager.query<{ id: number; code: string; terms: string }[]>(
    `SELECT "id", "code", "terms" FROM "instrument" WHERE "id" IN (${held})`,
  );
  const instruments = new Map(
    instrumentRows.map(({ id, code, terms }) => [id, { code, terms: withTermDefaults(JSON.parse(terms) as Terms) }]),
  );
  const rows = await positionRows(manager, holdingSetId);
  return rows.map(({ id, key, instrumentId, quantity, amount, tags }) => {
    const instrument = instruments.get(instrumentId);
    if (!instrument) throw new Error(`Position ${id} has no instrument.`);
    const { code: instrumentCode, terms } = instrument;
    return { id, key, instrumentCode, terms, quantity, amount, tags: JSON.parse(tags) as Tag[] };
  });
}

/** Returns, for each set, its positions from one ordinal up to but not including another. */
export async function positionsBetween(
  manager: EntityManager,
  holdingSetIds: readonly number[],
  from: number,
  to: number,
): Promise<Position[][]> {
  const positions = await manager
    .createQueryBuilder(Position, 'held')
    .where(`held.holdingSetId IN (${idList(holdingSetIds)})`)
    .andWhere('held.ordinal >= :from AND held.ordinal < :to', { from, to })
    .orderBy('held.ordinal')
    .getMany();
  return groupedBy(positions, 'holdingSetId', holdingSetIds);
}
