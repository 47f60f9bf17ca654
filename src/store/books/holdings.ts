import { MoreThan, type EntityManager } from 'typeorm';
import { Trade } from '../../domain/books/trade';
import { HoldingSet, Position, type Portfolio } from '../../domain/portfolio';
import { priceInTodaysShares } from '../../engine/books/dated-terms';
import { Splits } from '../../engine/books/splits';
import { checkAbsent, isGiven, type Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import type { Day } from '../../engine/market/time/days';
import { dateOfHoldings, UNDATED } from '../../engine/portfolio/holdings-history';
import {
  resolvePositions,
  withDistinctKeys,
  type HeldPosition,
  type PositionList,
  type PositionRequest,
  type Tag,
} from '../../engine/portfolio/positions';
import { findAmong, groupedBy, idList, insertRows } from '../database/sql';
import { loadCatalog } from '../market/catalog';
import { loadSplits } from '../market/splits';
import { nextRevision } from '../record/revisions';
import { newStamp } from '../record/stamps';
import { instrumentRows, loadRestater } from './dated-terms';
import { deleteUnheld, directoryFor, instrumentIdsFor } from './directory';
import { loadHierarchy } from './hierarchy';

const STORED_POSITIONS: PositionList = {
  name: 'positions',
  checkPortfolio: ({ portfolio }) => checkAbsent({ portfolio }, 'to a stored position, only to a what-if trade'),
};

/** This is a position as it is stored, with its tags as JSON. */
export type PositionRow = Pick<Position, 'id' | 'key' | 'instrumentId' | 'quantity' | 'amount' | 'price'> & {
  readonly tags: string;
};

/** The rows are read in plain SQL, which is several times faster than building an entity for each. */
export function positionRows(manager: EntityManager, holdingSetId: number): Promise<PositionRow[]> {
  return manager.query<PositionRow[]>(
    `SELECT "id", "key", "instrumentId", "quantity", "amount", "price", "tags" FROM "position"
       WHERE "holdingSetId" = ${idList([holdingSetId])} ORDER BY "ordinal"`,
  );
}

export function isSamePosition(one: Partial<PositionRow>, other: Partial<PositionRow>): boolean {
  return (
    one.key === other.key &&
    one.instrumentId === other.instrumentId &&
    one.quantity === other.quantity &&
    one.amount === other.amount &&
    one.price === other.price &&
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
  const firstRevision = replaced?.firstRevision ?? (await nextRevision(manager));
  await insertRows(manager, HoldingSet, [
    { ...identity, positionCount: positions.length, stamp: newStamp(), firstRevision },
  ]);
  const { id: holdingSetId, portfolioId } = await manager.findOneByOrFail(HoldingSet, identity);
  const rows = positions.map((position, ordinal) => ({ ...position, holdingSetId, portfolioId, ordinal }));
  await insertRows(manager, Position, rows);
  if (replaced) await deleteUnheld(manager);
}

async function checkNothingDated(manager: EntityManager, { id: portfolioId, code }: Portfolio): Promise<void> {
  if (await manager.existsBy(HoldingSet, { portfolioId, since: MoreThan(UNDATED) }))
    throw badInput(`${code} has dated holdings, which would hide undated ones. Give the date.`, 'date');
  if (await manager.existsBy(Trade, { portfolioId }))
    throw badInput(
      `${code} has trades, and undated holdings would not say which of them they take in. Give the date.`,
      'date',
    );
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
  const marked = positions.find(({ mark }) => mark);
  if (marked && !isGiven(date))
    throw badInput(`${marked.key} has a price, which is a mark on the date of its holdings. Give the date.`, 'date');
  if (!isGiven(date)) await checkNothingDated(manager, portfolio);
  const instrumentIds = await instrumentIdsFor(manager, directory, positions);
  const rows = positions.map(({ key, quantity, amount, mark, tags }, i) => ({
    instrumentId: instrumentIds[i],
    key,
    quantity,
    amount,
    price: mark?.price ?? null,
    tags: [...tags],
  }));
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

/** Returns the rows of a set as positions in today's shares. `instrumentIds` is SQL that gives their instruments. */
async function restatedRows(
  manager: EntityManager,
  { since }: HoldingSet,
  rows: readonly PositionRow[],
  instrumentIds: string,
): Promise<HeldPosition[]> {
  const restate = await loadRestater(manager, await instrumentRows(manager, instrumentIds));
  const splits = rows.some(({ price }) => price !== null) ? await loadSplits(manager) : new Splits([]);
  return rows.map(({ id, key, instrumentId, quantity, amount, price, tags }) => {
    const { instrumentCode, terms, amendments, quantityRatio } = restate(instrumentId, dateOfHoldings(since));
    return {
      id,
      key,
      instrumentCode,
      terms,
      amendments,
      quantity: quantity && quantity * quantityRatio,
      amount,
      mark: price === null ? undefined : { date: since, price: priceInTodaysShares(terms, price, since, splits) },
      tags: JSON.parse(tags) as Tag[],
    };
  });
}

export async function loadPositions(manager: EntityManager, set: HoldingSet): Promise<HeldPosition[]> {
  const held = `SELECT "instrumentId" FROM "position" WHERE "holdingSetId" = ${idList([set.id])}`;
  return restatedRows(manager, set, await positionRows(manager, set.id), held);
}

/** Loads only the positions with these keys. */
export async function loadPositionsWithKeys(
  manager: EntityManager,
  set: HoldingSet,
  keys: readonly string[],
): Promise<HeldPosition[]> {
  const found = await findAmong(manager, Position, 'key', keys, { holdingSetId: set.id });
  const rows = found.map((position) => ({ ...position, tags: JSON.stringify(position.tags) }));
  return restatedRows(manager, set, rows, idList(rows.map(({ instrumentId }) => instrumentId)));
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
