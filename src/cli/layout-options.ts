// These flags tell a reader where a file's table is, and what its columns hold.
import { InvalidArgumentError, Option } from 'commander';
import { badInput } from '../engine/errors';
import type { GivenColumns } from '../files/holdings/columns';
import type { MarketColumns } from '../files/market/options';
import { wholeNumber } from './options';
import { MOST_ROWS } from '../files/tables/table';

export type ColumnsFlag = MarketColumns & GivenColumns;
type Role = keyof ColumnsFlag;

/** Each kind of file takes these roles. */
const ROLES_BY_FLAG: Partial<Record<string, readonly Role[]>> = {
  prices: ['date', 'code', 'values'],
  marks: ['date', 'code', 'values'],
  actualPnl: ['date', 'values'],
  positions: ['instrument', 'quantity', 'amount', 'price', 'value', 'mark', 'ignore'],
  trades: ['instrument', 'quantity', 'price', 'ignore'],
};
const ROLES = [...new Set(Object.values(ROLES_BY_FLAG).flat())];

function addColumn(text: string, columns: ColumnsFlag = {}): ColumnsFlag {
  const [, name, heading] = /^(\w+)=(.+)$/s.exec(text) ?? [];
  const role = ROLES.find((known) => known === name);
  if (!role) throw new InvalidArgumentError(`It must be like quantity=Shares, with one of ${ROLES.join(', ')}.`);
  if (role === 'values' || role === 'ignore') return { ...columns, [role]: [...(columns[role] ?? []), heading] };
  if (columns[role]) throw new InvalidArgumentError(`${role} is given twice.`);
  return { ...columns, [role]: heading };
}

/** Reads a list such as 4,9-12. */
function addLines(text: string, lines: readonly number[] = []): number[] {
  const added = text.split(',').flatMap((range) => {
    const [first, last = first, ...rest] = range.trim().split('-').map(wholeNumber(1, MOST_ROWS));
    if (last < first || rest.length > 0) throw new InvalidArgumentError('It must be like 4,9-12.');
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
  return [...lines, ...added];
}

/** `file` says in the help which file the flags are about. */
export const layoutOptions = (file: string): Option[] => [
  new Option('--sheet <name>', `the sheet of ${file} to read`),
  new Option('--header-line <line>', `the line of the headings in ${file}`).argParser(wholeNumber(1, MOST_ROWS)),
  new Option('--columns <role=heading...>', `what the columns of ${file} hold, such as quantity=Shares`).argParser(
    addColumn,
  ),
  new Option('--skip-lines <lines>', `lines of ${file} to leave out, such as 4,9-12`).argParser(addLines),
];

/** Refuses a role that this kind of file does not have. `flag` is the file's option, such as prices. */
export function checkRoles(columns: ColumnsFlag | undefined, flag: string): void {
  const roles: readonly string[] = ROLES_BY_FLAG[flag] ?? [];
  const stray = Object.keys(columns ?? {}).find((role) => !roles.includes(role));
  if (stray) throw badInput(`--columns has ${stray}, but this kind of file takes ${roles.join(', ') || 'no roles'}.`);
}
