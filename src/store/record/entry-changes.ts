// An entry of the log can stand for many changes: the observations of a batch, or the positions of some holdings.
import type { EntityManager } from 'typeorm';
import type { ChangeEntry } from '../../domain/revision';
import type { Day } from '../../engine/market/time/days';
import { UNDATED } from '../../engine/portfolio/holdings-history';
import { forEachChange } from '../market/batch-codec';
import { batchesWithIds } from '../market/observation-log';
import { asKnownAt } from './past';
import { factorsSharingCodes } from './past-factors';
import { holdingsDifference, positionInputs } from './position-changes';

/** A change's place in the log is the id of its entry, and its index among the changes of that entry. */
export interface Place {
  readonly entryId: number;
  readonly index: number;
}

export interface ChangedValue extends Place, Pick<ChangeEntry, 'revision' | 'subject' | 'code' | 'key' | 'date'> {
  readonly before: unknown;
  readonly after: unknown;
}

interface ChangedObservation {
  readonly index: number;
  readonly factorId: number;
  readonly date: Day;
  readonly before: number | null;
  readonly after: number | null;
}

/** This asks for up to `most` of an entry's changes, from an index on. */
export interface WantedChanges {
  readonly firstIndex: number;
  readonly most: number;
  readonly keepsObservation: (factorId: number, day: Day) => boolean;
}

async function observationChanges(
  manager: EntityManager,
  whole: ChangedValue,
  batchId: number,
  { firstIndex, most, keepsObservation }: WantedChanges,
): Promise<ChangedValue[]> {
  const kept: ChangedObservation[] = [];
  let index = 0;
  for await (const batch of batchesWithIds(manager, [batchId], ['factors', 'before', 'after']))
    forEachChange(batch, (factorId, date, before, after) => {
      if (index >= firstIndex && kept.length < most && keepsObservation(factorId, date))
        kept.push({ index, factorId, date, before, after });
      index++;
    });
  if (kept.length === 0) return [];
  const factorIds = [...new Set(kept.map(({ factorId }) => factorId))];
  const codes = await factorsSharingCodes(manager, factorIds);
  return kept.map(({ factorId, ...change }) => ({ ...whole, ...change, code: codes.get(factorId) ?? null }));
}

async function positionChanges(
  manager: EntityManager,
  whole: ChangedValue,
  portfolioId: number,
  { firstIndex, most }: WantedChanges,
): Promise<ChangedValue[]> {
  const { revision, date } = whole;
  const difference = await holdingsDifference(manager, { portfolioId, since: date ?? UNDATED, revision });
  if (difference.changes.length === 0) {
    // The holdings are empty, or only their order has changed.
    const [before, after] = [difference.before, difference.after].map((rows) => rows?.map(({ key }) => key) ?? null);
    return [{ ...whole, before, after }];
  }
  const changes = difference.changes.slice(firstIndex, firstIndex + most);
  const before = await positionInputs(
    asKnownAt(manager, revision - 1),
    changes.map((change) => change.before),
  );
  const after = await positionInputs(
    asKnownAt(manager, revision),
    changes.map((change) => change.after),
  );
  return changes.map(({ key }, i) => ({ ...whole, index: firstIndex + i, key, before: before[i], after: after[i] }));
}

export async function changesOf(
  manager: EntityManager,
  entry: ChangeEntry,
  wanted: WantedChanges,
): Promise<ChangedValue[]> {
  const { id: entryId, revision, subject, code, key, date, before, after, batchId, portfolioId } = entry;
  const whole = { entryId, index: 0, revision, subject, code, key, date, before, after };
  if (batchId !== null) return observationChanges(manager, whole, batchId, wanted);
  if (subject === 'HOLDINGS' && portfolioId !== null) return positionChanges(manager, whole, portfolioId, wanted);
  return [whole];
}
