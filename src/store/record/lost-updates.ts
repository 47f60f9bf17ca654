import { MoreThan, type EntityManager } from 'typeorm';
import { ChangeEntry } from '../../domain/revision';
import { isGiven } from '../../engine/checks';
import { conflict, type RiskError } from '../../engine/errors';
import { formatDay, type Day } from '../../engine/market/time/days';
import { getOrAdd } from '../../engine/memo';
import { visibleIds } from '../books/hierarchy';
import { findAmong } from '../database/sql';
import { forEachChange } from '../market/batch-codec';
import { batchesWithIds, laterBatchIds } from '../market/observation-log';
import { thingOf, type NewEntry } from './new-entries';
import { factorsSharingCodes } from './past-factors';

/** A client gives the revision at which it read what it now writes. */
export interface UnchangedSince {
  readonly revision: number;
  /** The same request has made these revisions, so they are no other client's work. */
  readonly ownRevisions: ReadonlySet<number>;
}

function nameOf({ subject, code, key, date }: Pick<ChangeEntry, 'subject' | 'code' | 'key' | 'date'>): string {
  const kind = subject.toLowerCase().replace('_', ' ').replace('pnl', 'P&L');
  const dated = date === null ? '' : ` for ${formatDay(date)}`;
  if (key !== null) return `the ${kind} ${key} of ${code}${dated}`;
  const belongsToCode = ![
    'RISK_FACTOR',
    'CURVE',
    'SURFACE',
    'CALENDAR',
    'INSTRUMENT',
    'PORTFOLIO',
    'SCENARIO',
  ].includes(subject);
  return `the ${kind} ${belongsToCode ? 'of ' : ''}${code}${dated}`;
}

function refusal(entry: Parameters<typeof nameOf>[0], revision: number, since: UnchangedSince): RiskError {
  return conflict(
    `Revision ${revision} changed ${nameOf(entry)} after you read revision ${since.revision}, so this mutation was not stored. Any before it in the request were. Read the data again, and repeat the write.`,
    'revision',
  );
}

async function checkThings(manager: EntityManager, entries: readonly NewEntry[], since: UnchangedSince): Promise<void> {
  const things = new Set(entries.map(thingOf));
  const codes = [...new Set(entries.map(({ code }) => code).filter(isGiven))];
  const later = { revision: MoreThan(since.revision) };
  const others = await findAmong(manager, ChangeEntry, 'code', codes, later);
  const visible = await visibleIds(manager);
  for (const other of others.sort((a, b) => b.id - a.id)) {
    // A deleted portfolio whose code has been used again is none of a confined credential's business.
    const isHidden = other.portfolioId !== null && visible?.includes(other.portfolioId) === false;
    if (things.has(thingOf(other)) && !isHidden && !since.ownRevisions.has(other.revision))
      throw refusal(other, other.revision, since);
  }
}

async function checkObservations(
  manager: EntityManager,
  ownBatchIds: readonly number[],
  since: UnchangedSince,
): Promise<void> {
  const daysByFactor = new Map<number, Set<Day>>();
  for await (const batch of batchesWithIds(manager, ownBatchIds, ['factors', 'before', 'after']))
    forEachChange(batch, (factorId, day) => getOrAdd(daysByFactor, factorId, () => new Set<Day>()).add(day));
  const codes = await factorsSharingCodes(manager, [...daysByFactor.keys()]);
  const daysByCode = new Map([...daysByFactor].map(([id, days]) => [codes.get(id), days]));
  const laterIds = await laterBatchIds(manager, since.revision, [...codes.keys()]);
  const otherIds = laterIds.filter((id) => !ownBatchIds.includes(id));
  for await (const batch of batchesWithIds(manager, otherIds, ['revision', 'factors', 'before', 'after'])) {
    if (since.ownRevisions.has(batch.revision)) continue;
    forEachChange(batch, (factorId, date) => {
      const code = codes.get(factorId);
      if (code !== undefined && daysByCode.get(code)?.has(date))
        throw refusal({ subject: 'OBSERVATION', code, key: null, date }, batch.revision, since);
    });
  }
}

/** Refuses a write that changes a thing which another request has changed since the client read it. */
export async function checkNoLostUpdate(
  manager: EntityManager,
  entries: readonly NewEntry[],
  since: UnchangedSince,
): Promise<void> {
  await checkThings(manager, entries, since);
  const batchIds = entries.map(({ batchId }) => batchId).filter(isGiven);
  if (batchIds.length > 0) await checkObservations(manager, batchIds, since);
}
