import type { EntityManager } from 'typeorm';
import type { Revision } from '../../domain/revision';
import { isGiven, type Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { pastStateOf, todayOf } from './past';

/** A past state is named by a revision or by an instant, and not by both. */
export interface AsKnown {
  readonly revision?: Maybe<number>;
  /** The instant is in ISO 8601, in UTC. */
  readonly at?: Maybe<string>;
}

/** The clocks of two servers may differ by this much without either being taken for wrong. */
const CLOCK_TOLERANCE_MILLISECONDS = 60_000;

/** A new database is at this revision, which has no row. In one that was upgraded, revision 0 is its state then. */
const EMPTY_DATABASE: Revision = {
  id: 0,
  at: new Date(0).toISOString(),
  actor: '',
  action: '',
  marketStamp: 'empty',
  instrumentsStamp: 'empty',
  portfoliosStamp: 'empty',
};

/** Every request reads a revision, so this is plain SQL, which is quicker. */
async function firstRevisionIn(manager: EntityManager, clauses: string, parameters?: unknown[]): Promise<Revision> {
  const sql = `SELECT * FROM "data_revision" ${clauses} LIMIT 1`;
  return (await todayOf(manager).query<Revision[]>(sql, parameters)).at(0) ?? EMPTY_DATABASE;
}

/** Returns the last write that a transaction sees. */
export function lastRevision(manager: EntityManager): Promise<Revision> {
  const past = pastStateOf(manager);
  return firstRevisionIn(manager, past ? `WHERE "id" = ${past.revision}` : 'ORDER BY "id" DESC');
}

/** Returns the number that the write under way gets, if it changes anything. */
export async function nextRevision(manager: EntityManager): Promise<number> {
  return (await lastRevision(manager)).id + 1;
}

/** A backup that is restored takes the later revisions away, and their numbers are then given out again. */
export async function stillExists(manager: EntityManager, { id, at }: Revision): Promise<boolean> {
  return (await firstRevisionIn(manager, `WHERE "id" = ${id}`)).at === at;
}

/** Refuses a revision that the transaction does not see, and blames the input `argument`. */
export function checkWritten(argument: string, revision: number, last: Revision): void {
  if (revision < 0 || revision > last.id)
    throw badInput(
      `There is no revision ${revision} in the data that is read, which has revisions 0 to ${last.id}.`,
      argument,
    );
}

/** Returns the number of the revision that a client has asked for. */
export async function findRevision(manager: EntityManager, { revision, at }: AsKnown): Promise<number> {
  if (isGiven(revision)) {
    checkWritten('revision', revision, await lastRevision(manager));
    return revision;
  }
  const first = await firstRevisionIn(manager, 'WHERE "id" = 0');
  if (first !== EMPTY_DATABASE && isGiven(at) && at < first.at)
    throw badInput(
      `The record starts at ${first.at}, when the database was upgraded, so it does not reach ${at}.`,
      'at',
    );
  const parameter = manager.connection.driver.createParameter('', 0);
  const { id } = await firstRevisionIn(manager, `WHERE "at" <= ${parameter} ORDER BY "at" DESC`, [at]);
  const next = await firstRevisionIn(manager, `WHERE "id" = ${id + 1}`);
  if (Date.parse(next.at) > Date.now() + CLOCK_TOLERANCE_MILLISECONDS)
    throw badInput(
      `Revision ${next.id} is dated ${next.at}, which is still to come, so some server's clock is or was wrong. Ask by revision instead.`,
      'at',
    );
  return id;
}
