import type { EntityManager } from 'typeorm';
import type { AuditNote } from '../../domain/audit-entry';
import { ChangeEntry, Revision } from '../../domain/revision';
import type { Role } from '../../domain/roles';
import { recordAudit } from '../access/audit';
import { insertRows } from '../database/sql';
import { checkRoleSuffices } from '../official/control';
import { checkNoLostUpdate, type UnchangedSince } from './lost-updates';
import { newEntries } from './new-entries';
import { checkWritten, lastRevision } from './revisions';
import { newStamp } from './stamps';
import { OUTDATED_STAMPS } from './subjects';

/** riskgraph's own writes, such as heartbeats, change no data. If one finds a change, it was made in plain SQL. */
const UNKNOWN_WRITER = { actor: 'unknown', action: 'unknown' };

/** A write is refused at its end if what it has changed does not meet these. */
export interface WriteConditions {
  readonly unchangedSince?: UnchangedSince;
  /** riskgraph's own writes have no role, and may change anything. */
  readonly role?: Role;
}

/**
 * Every write ends with this. If it has changed any data, it gets a revision and its entries in the change log, and
 * the stamps of what it outdates are renewed. Returns the number of that revision, or null.
 */
export async function recordWrite(
  manager: EntityManager,
  audit: AuditNote | undefined,
  { unchangedSince, role = 'admin' }: WriteConditions,
): Promise<number | null> {
  const last = await lastRevision(manager);
  const id = last.id + 1;
  const entries = await newEntries(manager, id);
  await checkRoleSuffices(manager, entries, role, last.id);
  if (unchangedSince) {
    checkWritten('revision', unchangedSince.revision, last);
    await checkNoLostUpdate(manager, entries, unchangedSince);
  }
  await insertRows(
    manager,
    ChangeEntry,
    entries.map((entry) => ({ ...entry, revision: id })),
  );
  // The instant is taken as late as can be, as nobody sees the write until it is committed.
  const now = Date.now();
  // The audit entry goes in before the revision, so that the triggers count it as a part of that.
  if (audit)
    await recordAudit(manager, { ...audit, at: new Date(now).toISOString(), revision: entries.length > 0 ? id : null });
  if (entries.length === 0) return null;
  // Clocks can be set back, and differ between servers. An instant must still name one revision.
  const at = new Date(Math.max(now, Date.parse(last.at) + 1)).toISOString();
  const { actor, action } = audit ?? UNKNOWN_WRITER;
  const revision = { ...last, id, at, actor, action };
  for (const subject of new Set(entries.map((entry) => entry.subject))) {
    const stamp = OUTDATED_STAMPS[subject];
    if (stamp) revision[stamp] = newStamp();
  }
  await insertRows(manager, Revision, [revision]);
  return id;
}
