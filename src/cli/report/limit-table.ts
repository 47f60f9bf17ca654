import type { FrozenLimit } from '../../domain/report';
import { percent, table } from '../terminal';
import { limitStatus } from './report-sheets';

/** The commands ask the API for these fields of a report's limits. */
export const LIMIT_FIELDS = 'portfolio code measure currency maximum value utilization breached near error';

export const limitName = ({ portfolio, code }: FrozenLimit): string => `${portfolio}/${code}`;

/** Returns one table, or none if there are no limits. */
export function limitTables(limits: readonly FrozenLimit[], amount: (amount: number | null) => string): string[] {
  const rows = limits.map((limit) => [
    limitName(limit),
    limitStatus(limit),
    limit.currency,
    amount(limit.value),
    amount(limit.maximum),
    percent(limit.utilization),
  ]);
  return rows.length > 0 ? [table([['Limit', 'Status', 'Currency', 'Value', 'Maximum', 'Used'], ...rows], 3)] : [];
}
