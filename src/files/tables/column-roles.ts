// A report says what each column was read as, and the option `columns` corrects that.
import { badInput } from '../../engine/errors';
import { listed } from '../../engine/warnings';
import { plain } from './table';

export type ColumnRole =
  'DATE' | 'CODE' | 'VALUE' | 'QUANTITY' | 'AMOUNT' | 'PRICE' | 'MARK' | 'CURRENCY' | 'TERM' | 'TAG' | 'IGNORED';

export interface ReadColumn {
  readonly heading: string;
  readonly role: ColumnRole;
}

/** A column without a heading of its own is known by its number, such as #3 for the third. */
const numbered = (column: number): string => `#${column + 1}`;

/**
 * Returns each column with its role. One that is listed under several roles gets the first, and one under none is
 * ignored. A column that has neither a heading nor a role is left out.
 */
export function describeColumns(
  headings: readonly string[],
  columnsByRole: Partial<Record<ColumnRole, readonly number[]>>,
): ReadColumn[] {
  const roles = new Map<number, ColumnRole>();
  for (const [role, columns] of Object.entries(columnsByRole))
    for (const column of columns) if (column >= 0 && !roles.has(column)) roles.set(column, role as ColumnRole);
  const headed = [...headings.keys()].filter((column) => headings[column] !== '');
  return [...new Set([...headed, ...roles.keys()])]
    .sort((a, b) => a - b)
    .map((column) => ({ heading: headings[column] || numbered(column), role: roles.get(column) ?? 'IGNORED' }));
}

/** Returns the columns that a heading or a number in the option `columns` can mean. The exact spelling comes first. */
export function columnsMeant(headings: readonly string[], given: string): number[] {
  const tests: ((heading: string, column: number) => boolean)[] = [
    (heading) => heading === given.trim(),
    (_, column) => numbered(column) === given.trim(),
    (heading) => plain(heading) === plain(given) && plain(given) !== '',
  ];
  const matches = tests.map((test) => [...headings.keys()].filter((column) => test(headings[column], column)));
  return matches.find((columns) => columns.length > 0) ?? [];
}

export const isColumnNumber = (given: string): boolean => /^#\d+$/.test(given.trim());

const MOST_HEADINGS_NAMED = 20;

export const listOfHeadings = (headings: readonly string[]): string =>
  listed(headings.filter(Boolean), MOST_HEADINGS_NAMED) || 'missing';

/** Returns the one column that a field of the option `columns` names. */
export function givenColumn(headings: readonly string[], given: string, field: string): number {
  const columns = columnsMeant(headings, given);
  if (columns.length === 1) return columns[0];
  const lead = `columns gives ${given} as ${field}`;
  if (columns.length > 1)
    throw badInput(`${lead}, but that heading is repeated. Give ${columns.map(numbered).join(' or ')}.`, 'columns');
  throw badInput(
    `${lead}, but the headings are ${listOfHeadings(headings)}. If those are not the headings, give headerLine.`,
    'columns',
  );
}

/** Refuses a column that the option `columns` names twice. */
export function checkOneRoleEach(headings: readonly string[], columns: readonly number[]): void {
  const repeated = columns.find((column, i) => columns.indexOf(column) < i);
  if (repeated !== undefined)
    throw badInput(`columns names ${headings[repeated] || numbered(repeated)} twice. Give it one role.`, 'columns');
}
