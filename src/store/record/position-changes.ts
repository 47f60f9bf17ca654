import type { EntityManager } from 'typeorm';
import { Instrument } from '../../domain/instruments/instrument';
import { HoldingSet } from '../../domain/portfolio';
import { isGiven } from '../../engine/checks';
import { termsInputOf } from '../../engine/pricing/terms';
import { isSamePosition, positionRows, type PositionRow } from '../books/holdings';
import { findAmong } from '../database/sql';
import { asKnownAt } from './past';

/** This names a portfolio's holdings of one date, and a revision that changed them. */
export interface HoldingsWrite extends Pick<HoldingSet, 'portfolioId' | 'since'> {
  readonly revision: number;
}

interface PositionChange {
  readonly key: string;
  readonly before?: PositionRow;
  readonly after?: PositionRow;
}

export interface HoldingsDifference {
  /** These are null where there were no holdings for the date, which is not the same as empty ones. */
  readonly before: readonly PositionRow[] | null;
  readonly after: readonly PositionRow[] | null;
  /** The positions that were added or replaced come first, and then those that were removed. */
  readonly changes: readonly PositionChange[];
}

async function rowsAt(manager: EntityManager, write: HoldingsWrite, revision: number): Promise<PositionRow[] | null> {
  const past = asKnownAt(manager, revision);
  const set = await past.findOneBy(HoldingSet, { portfolioId: write.portfolioId, since: write.since });
  return set && positionRows(past, set.id);
}

/** Compares the positions before and after a write, by their keys. */
export async function holdingsDifference(manager: EntityManager, write: HoldingsWrite): Promise<HoldingsDifference> {
  const before = await rowsAt(manager, write, write.revision - 1);
  const after = await rowsAt(manager, write, write.revision);
  const unmatched = new Map(before?.map((row) => [row.key, row]));
  const changes: PositionChange[] = [];
  for (const row of after ?? []) {
    const earlier = unmatched.get(row.key);
    unmatched.delete(row.key);
    if (!earlier || !isSamePosition(earlier, row)) changes.push({ key: row.key, before: earlier, after: row });
  }
  for (const [key, row] of unmatched) changes.push({ key, before: row });
  return { before, after, changes };
}

/** Returns, by id, the field with which an input names each instrument: its code if it is listed, or else its terms. */
export async function instrumentInputs(past: EntityManager, ids: readonly number[]): Promise<Map<number, object>> {
  const instruments = await findAmong(past, Instrument, 'id', [...new Set(ids)]);
  return new Map(
    instruments.map(({ id, listed, code, terms }) => [
      id,
      listed ? { instrument: code } : { terms: termsInputOf(terms) },
    ]),
  );
}

/** Returns each position as a `PositionInput` would give it, or null where there is none. */
export async function positionInputs(
  past: EntityManager,
  rows: readonly (PositionRow | undefined)[],
): Promise<(object | null)[]> {
  const heldById = await instrumentInputs(
    past,
    rows.filter(isGiven).map(({ instrumentId }) => instrumentId),
  );
  return rows.map((row) => {
    if (!row) return null;
    const { key, instrumentId, quantity, amount, price, tags } = row;
    const size = quantity === null ? { amount } : { quantity };
    return {
      key,
      ...heldById.get(instrumentId),
      ...size,
      ...(price === null ? {} : { price }),
      tags: JSON.parse(tags) as unknown,
    };
  });
}
