import { LessThan, MoreThanOrEqual, type EntityManager } from 'typeorm';
import { AuditEntry } from '../../domain/audit-entry';
import { pageOf, pageStart, type Page, type PageRequest } from '../database/pages';
import { insertRows } from '../database/sql';

export function recordAudit(manager: EntityManager, entry: Omit<AuditEntry, 'id'>): Promise<void> {
  return insertRows(manager, AuditEntry, [entry]);
}

/** Returns a page of the audit trail, with the newest entry first. */
export async function auditTrail(
  manager: EntityManager,
  page: PageRequest,
  filter: Partial<Pick<AuditEntry, 'actor' | 'action'>>,
): Promise<Page<AuditEntry>> {
  const after = pageStart<number>(page, 'number');
  const where = after === undefined ? filter : { ...filter, id: LessThan(after) };
  const rows = await manager.find(AuditEntry, { where, order: { id: 'DESC' }, take: page.first + 1 });
  const totalCount = await manager.countBy(AuditEntry, filter);
  const hasPreviousPage =
    after !== undefined && (await manager.existsBy(AuditEntry, { ...filter, id: MoreThanOrEqual(after) }));
  return pageOf(rows, page.first, { totalCount, hasPreviousPage }, ({ id }) => id);
}
