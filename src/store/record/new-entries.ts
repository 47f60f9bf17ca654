// At the end of a write, the versions that the triggers have marked show what it has changed.
import { isDeepStrictEqual } from 'node:util';
import type { EntityManager } from 'typeorm';
import { HoldingSet } from '../../domain/portfolio';
import { ObservationBatch, type ChangeEntry } from '../../domain/revision';
import { getOrAdd, lazy } from '../../engine/memo';
import { UNDATED } from '../../engine/portfolio/holdings-history';
import { findAmong } from '../database/sql';
import { pastTableOf, type EntityClass } from './history-tables';
import { asKnownAt, tableOf } from './past';
import { loadPastHierarchies } from './past-hierarchies';
import { holdingsDifference } from './position-changes';
import { ROW_SUBJECTS, type Description, type RowSubject } from './subjects';

export type NewEntry = Pick<ChangeEntry, 'subject' | 'changeCount'> & Partial<ChangeEntry>;

/** Returns a text that is the same for all the entries about one thing. */
export function thingOf({ subject, code, key, date }: Partial<ChangeEntry>): string {
  return JSON.stringify([subject, code ?? null, key ?? null, date ?? null]);
}

/** Holdings are compared as rows too, although their entries then stand for their positions. */
const HOLDINGS: RowSubject<HoldingSet> = {
  subject: 'HOLDINGS',
  entity: HoldingSet,
  isComputed: true,
  describe: (set, portfolioCode) => ({
    code: portfolioCode(set.portfolioId),
    date: set.since === UNDATED ? null : set.since,
    portfolioId: set.portfolioId,
    input: set,
  }),
};

/** A write's changes are found while its revision is still the next one. */
class Write {
  private readonly hierarchies = lazy(() => loadPastHierarchies(this.manager, null));

  constructor(
    private readonly manager: EntityManager,
    private readonly revision: number,
  ) {}

  /** Returns the entities whose tables have changed. One statement asks them all, as most writes touch only one. */
  async changedEntities(): Promise<Set<EntityClass>> {
    const subjects = [...ROW_SUBJECTS, HOLDINGS];
    const tests = subjects.map(
      (subject) => `EXISTS (${this.addedIds(subject)}) OR EXISTS (${this.removedIds(subject)})`,
    );
    tests.push(`EXISTS (SELECT 1 FROM "observation_batch" WHERE "revision" = ${this.revision})`);
    const entities = [...subjects.map(({ entity }) => entity), ObservationBatch];
    const sql = tests.map((test, i) => `SELECT ${i} AS "index" WHERE ${test}`).join(' UNION ALL ');
    return new Set((await this.manager.query<{ index: number }[]>(sql)).map(({ index }) => entities[index]));
  }

  async rowEntries(rowSubject: RowSubject): Promise<NewEntry[]> {
    const { subject, isComputed } = rowSubject;
    const entries = new Map<string, NewEntry>();
    const entryFor = ({ code, key, date, portfolioId }: Description): NewEntry => {
      const entry = { subject, code, key, date, portfolioId, changeCount: 1 };
      return getOrAdd(entries, thingOf(entry), () => entry);
    };
    for (const added of await this.describe(rowSubject, this.revision, this.addedIds(rowSubject)))
      entryFor(added).after = added.input;
    for (const removed of await this.describe(rowSubject, this.revision - 1, this.removedIds(rowSubject)))
      entryFor(removed).before = removed.input;
    // Stored JSON can differ in the order of its fields, or in the defaults that it spells out, and yet mean the same.
    return [...entries.values()].filter(({ before, after }) => isComputed || !isDeepStrictEqual(before, after));
  }

  async holdingsEntries(): Promise<NewEntry[]> {
    const entries: NewEntry[] = [];
    for (const { before, after, ...entry } of await this.rowEntries(HOLDINGS)) {
      const { portfolioId, since, positionCount } = (after ?? before) as HoldingSet;
      const write = { portfolioId, since, revision: this.revision };
      const count = before && after ? (await holdingsDifference(this.manager, write)).changes.length : positionCount;
      // Where no single position differs, the holdings as a whole are one change.
      entries.push({ ...entry, changeCount: Math.max(count, 1) });
    }
    return entries;
  }

  async observationEntries(): Promise<NewEntry[]> {
    const batches = await this.manager.find(ObservationBatch, {
      select: ['id', 'firstDay', 'changeCount'],
      where: { revision: this.revision },
      order: { id: 'ASC' },
    });
    return batches.map(({ id, firstDay, changeCount }) => ({
      subject: 'OBSERVATION',
      batchId: id,
      date: firstDay,
      changeCount,
    }));
  }

  private addedIds({ entity, condition = 'TRUE' }: RowSubject): string {
    const table = tableOf(this.manager, entity);
    return `SELECT "id" FROM "${table}" WHERE "sinceRevision" = ${this.revision} AND ${condition}`;
  }

  private removedIds({ entity, condition = 'TRUE' }: RowSubject): string {
    const table = pastTableOf(tableOf(this.manager, entity));
    return `SELECT "id" FROM "${table}" WHERE "untilRevision" = ${this.revision} AND ${condition}`;
  }

  /** Describes the rows whose ids a query gives, as they are after a revision. */
  private async describe(subject: RowSubject, revision: number, idQuery: string): Promise<Description[]> {
    const ids = (await this.manager.query<{ id: number }[]>(`${idQuery} ORDER BY "id"`)).map(({ id }) => id);
    if (ids.length === 0) return [];
    const state = revision === this.revision ? this.manager : asKnownAt(this.manager, revision);
    const rows = await findAmong(state, subject.entity as EntityClass<{ id: number }>, 'id', ids);
    const hierarchy = (await this.hierarchies())(revision);
    return rows
      .sort((a, b) => a.id - b.id)
      .map((row) => subject.describe(row, (portfolioId) => hierarchy.owner({ portfolioId }).code));
  }
}

/** Returns an entry for each thing that the write under way has changed. Definitions come before their values. */
export async function newEntries(manager: EntityManager, revision: number): Promise<NewEntry[]> {
  const write = new Write(manager, revision);
  const changed = await write.changedEntities();
  const entries: NewEntry[][] = [];
  for (const subject of ROW_SUBJECTS) if (changed.has(subject.entity)) entries.push(await write.rowEntries(subject));
  if (changed.has(HoldingSet)) entries.push(await write.holdingsEntries());
  if (changed.has(ObservationBatch)) entries.push(await write.observationEntries());
  return entries.flat();
}
