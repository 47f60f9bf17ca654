import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import { Revision, type ChangeEntry } from '../../domain/revision';
import type { ChangeSubject } from '../../domain/types/change-subject';
import { isGiven, type Maybe } from '../../engine/checks';
import type { Day } from '../../engine/market/time/days';
import { UNDATED } from '../../engine/portfolio/holdings-history';
import { badCursor, pageOf, pageStart, type Page, type PageRequest } from '../database/pages';
import { findAmong, idList } from '../database/sql';
import { forEachChange } from '../market/batch-codec';
import { batchesWithIds, laterBatchIds } from '../market/observation-log';
import { asKnownAt, todayOf } from './past';
import { factorsEverCalled, factorsSharingCodes } from './past-factors';
import { holdingsDifference, positionInputs } from './position-changes';
import { checkWritten, lastRevision } from './revisions';
import { VisibleEntries } from './visible-entries';

const ENTRIES_A_READ = 500;

export interface ChangeFilter {
  readonly sinceRevision: number;
  readonly subject?: Maybe<ChangeSubject>;
  readonly code?: Maybe<string>;
  readonly to?: Maybe<Day>;
}

/** A change's place in the log is the id of its entry, and its index among the changes of that entry. */
interface Place {
  readonly entryId: number;
  readonly index: number;
}

interface ChangedValue extends Place, Pick<ChangeEntry, 'revision' | 'subject' | 'code' | 'key' | 'date'> {
  readonly before: unknown;
  readonly after: unknown;
}

export interface Change extends ChangedValue {
  readonly at: string;
  readonly actor: string | null;
  readonly action: string | null;
}

interface ChangedObservation {
  readonly index: number;
  readonly factorId: number;
  readonly date: Day;
  readonly before: number | null;
  readonly after: number | null;
}

function placeAfter(page: PageRequest): Place | null {
  const key = pageStart<string>(page, 'string');
  if (key === undefined) return null;
  const parts = /^(\d{1,15}) (\d{1,9})$/.exec(key);
  if (!parts) throw badCursor(page.after);
  return { entryId: Number(parts[1]), index: Number(parts[2]) };
}

/** This reads the changes that pass one filter. */
class ChangeLog {
  private constructor(
    private readonly manager: EntityManager,
    private readonly filter: ChangeFilter,
    private readonly entries: VisibleEntries,
    /** With a `code`, these are the factors that have had it, and the batches that may concern them. */
    private readonly ofCode: { readonly factorIds: readonly number[]; readonly batchIds: readonly number[] } | null,
  ) {}

  static async open(state: EntityManager, filter: ChangeFilter): Promise<ChangeLog> {
    const { sinceRevision, code } = filter;
    const last = await lastRevision(state);
    checkWritten('sinceRevision', sinceRevision, last);
    const manager = todayOf(state);
    const entries = await VisibleEntries.between(manager, sinceRevision, last.id);
    if (!isGiven(code)) return new ChangeLog(manager, filter, entries, null);
    const factorIds = await factorsEverCalled(manager, code);
    const batchIds = await laterBatchIds(manager, sinceRevision, factorIds);
    return new ChangeLog(manager, filter, entries, { factorIds, batchIds });
  }

  async count(): Promise<number> {
    // A filter can keep some of a batch's observations and not others, so those must then be looked at.
    const looksIntoBatches = isGiven(this.filter.code) || isGiven(this.filter.to);
    const wholeEntries = looksIntoBatches ? this.matching().andWhere('entry.batchId IS NULL') : this.matching();
    const sum = await wholeEntries.select('SUM(entry.changeCount)', 'count').getRawOne<{ count: number | null }>();
    let count = sum?.count ?? 0;
    if (!looksIntoBatches) return count;
    const batches = await this.matching()
      .andWhere('entry.batchId IS NOT NULL')
      .select('entry.batchId', 'id')
      .getRawMany<{ id: number }>();
    const batchIds = batches.map(({ id }) => id);
    for await (const batch of batchesWithIds(this.manager, batchIds, ['factors', 'before', 'after']))
      forEachChange(batch, (factorId, day) => {
        if (this.keepsObservation(factorId, day)) count++;
      });
    return count;
  }

  /** Returns up to `most` changes that follow a place. */
  async following(start: Place | null, most: number): Promise<ChangedValue[]> {
    const changes: ChangedValue[] = [];
    let nextId = start?.entryId ?? 0;
    for (;;) {
      const entries = await this.matching()
        .andWhere(`entry.id >= ${nextId}`)
        .orderBy('entry.id')
        .limit(Math.min(most + 1, ENTRIES_A_READ))
        .getMany();
      if (entries.length === 0) return changes;
      for (const entry of entries) {
        const firstIndex = entry.id === start?.entryId ? start.index + 1 : 0;
        if (firstIndex < entry.changeCount)
          changes.push(...(await this.changesOf(this.entries.shown(entry), firstIndex, most - changes.length)));
        if (changes.length === most) return changes;
        nextId = entry.id + 1;
      }
    }
  }

  async hasAnyUpTo({ entryId, index }: Place): Promise<boolean> {
    const first = (await this.following(null, 1)).at(0);
    return first !== undefined && (first.entryId < entryId || (first.entryId === entryId && first.index <= index));
  }

  private matching(): SelectQueryBuilder<ChangeEntry> {
    const { subject, code, to } = this.filter;
    // A backtest run holds no data that was given, and the schema has no subject for it.
    const query = this.entries.query().andWhere(`entry.subject <> 'BACKTEST'`);
    if (isGiven(subject)) query.andWhere('entry.subject = :subject', { subject });
    // A batch has the date of its earliest observation, so this keeps each batch that has any up to the day.
    if (isGiven(to)) query.andWhere('(entry.date IS NULL OR entry.date <= :to)', { to });
    if (this.ofCode)
      query.andWhere(`(entry.code = :code OR entry.batchId IN (${idList(this.ofCode.batchIds)}))`, { code });
    return query;
  }

  private keepsObservation(factorId: number, day: Day): boolean {
    return day <= (this.filter.to ?? Infinity) && (this.ofCode?.factorIds.includes(factorId) ?? true);
  }

  /** Returns up to `most` of an entry's changes, from an index on. */
  private async changesOf(entry: ChangeEntry, firstIndex: number, most: number): Promise<ChangedValue[]> {
    const { id: entryId, revision, subject, code, key, date, before, after, batchId, portfolioId } = entry;
    const whole = { entryId, index: 0, revision, subject, code, key, date, before, after };
    if (batchId !== null) return this.observationChanges(whole, batchId, firstIndex, most);
    if (subject === 'HOLDINGS' && portfolioId !== null)
      return this.positionChanges(whole, portfolioId, firstIndex, most);
    return [whole];
  }

  private async observationChanges(
    whole: ChangedValue,
    batchId: number,
    firstIndex: number,
    most: number,
  ): Promise<ChangedValue[]> {
    const kept: ChangedObservation[] = [];
    let index = 0;
    for await (const batch of batchesWithIds(this.manager, [batchId], ['factors', 'before', 'after']))
      forEachChange(batch, (factorId, date, before, after) => {
        if (index >= firstIndex && kept.length < most && this.keepsObservation(factorId, date))
          kept.push({ index, factorId, date, before, after });
        index++;
      });
    if (kept.length === 0) return [];
    const factorIds = [...new Set(kept.map(({ factorId }) => factorId))];
    const codes = await factorsSharingCodes(this.manager, factorIds);
    return kept.map(({ factorId, ...change }) => ({ ...whole, ...change, code: codes.get(factorId) ?? null }));
  }

  private async positionChanges(
    whole: ChangedValue,
    portfolioId: number,
    firstIndex: number,
    most: number,
  ): Promise<ChangedValue[]> {
    const { revision, date } = whole;
    const difference = await holdingsDifference(this.manager, { portfolioId, since: date ?? UNDATED, revision });
    if (difference.changes.length === 0) {
      // The holdings are empty, or only their order has changed.
      const [before, after] = [difference.before, difference.after].map((rows) => rows?.map(({ key }) => key) ?? null);
      return [{ ...whole, before, after }];
    }
    const changes = difference.changes.slice(firstIndex, firstIndex + most);
    const before = await positionInputs(
      asKnownAt(this.manager, revision - 1),
      changes.map((change) => change.before),
    );
    const after = await positionInputs(
      asKnownAt(this.manager, revision),
      changes.map((change) => change.after),
    );
    return changes.map(({ key }, i) => ({ ...whole, index: firstIndex + i, key, before: before[i], after: after[i] }));
  }
}

export async function countChanges(manager: EntityManager, filter: ChangeFilter): Promise<number> {
  return (await ChangeLog.open(manager, filter)).count();
}

/** Returns a page of the changes, oldest first. Counting them can take long, so `countChanges` does that on demand. */
export async function pageOfChanges(
  manager: EntityManager,
  filter: ChangeFilter,
  page: PageRequest,
  showsActors: boolean,
): Promise<Omit<Page<Change>, 'totalCount'>> {
  const start = placeAfter(page);
  const log = await ChangeLog.open(manager, filter);
  const values = await log.following(start, page.first + 1);
  const revisionIds = [...new Set(values.map(({ revision }) => revision))];
  const revisions = new Map(
    (await findAmong(todayOf(manager), Revision, 'id', revisionIds)).map((row) => [row.id, row]),
  );
  const changes = values.map((value) => {
    const { at, actor, action } = revisions.get(value.revision) as Revision;
    return { ...value, at, actor: showsActors ? actor : null, action: showsActors ? action : null };
  });
  const facts = { totalCount: 0, hasPreviousPage: start !== null && (await log.hasAnyUpTo(start)) };
  return pageOf(changes, page.first, facts, ({ entryId, index }) => `${entryId} ${index}`);
}
