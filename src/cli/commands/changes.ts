import type { Application } from '../../api/application';
import { LARGEST_PAGE, type PagePosition } from '../../store/database/pages';
import { chosenRevision, type AsKnownOptions } from '../as-known';
import { withExistingDatabase, type DatabaseOptions } from '../database';
import { print, printable } from '../terminal';

export interface ChangesOptions extends DatabaseOptions, AsKnownOptions {
  readonly sinceRevision: number;
  readonly subject?: string;
  readonly code?: string;
  readonly to?: string;
  readonly json?: boolean;
}

interface Change {
  readonly revision: number;
  readonly at: string;
  readonly actor: string;
  readonly action: string;
  readonly subject: string;
  readonly code: string;
  readonly key: string | null;
  readonly date: string | null;
  readonly before: unknown;
  readonly after: unknown;
}

const CHANGES = `query ($revision: Int!, $sinceRevision: Int!, $subject: ChangeSubject, $code: String, $to: Date, $after: String)
  @asKnown(revision: $revision) {
  changes(sinceRevision: $sinceRevision, subject: $subject, code: $code, to: $to, first: ${LARGEST_PAGE}, after: $after) {
    nodes { revision at actor action subject code key date before after } pageInfo { hasNextPage endCursor } } }`;

/** The log can have millions of changes, so it is printed a page at a time, until its reader has had enough. */
async function* pagesOf(application: Application, options: ChangesOptions): AsyncGenerator<Change[]> {
  const { sinceRevision, subject, code, to } = options;
  const filter = { revision: await chosenRevision(application, options), sinceRevision, subject, code, to };
  let isOutputClosed = false;
  process.stdout.once('error', () => {
    isOutputClosed = true;
  });
  let after: string | null = null;
  do {
    const data: { changes: { nodes: Change[]; pageInfo: PagePosition } } = await application.execute(CHANGES, {
      ...filter,
      after,
    });
    const { nodes, pageInfo } = data.changes;
    if (nodes.length > 0) yield nodes;
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  } while (after !== null && !isOutputClosed);
}

function lineOf({ subject, code, key, date, before, after }: Change): string {
  const thing = [subject, code, key, date].filter((part) => part !== null).join(' ');
  if (before === null) return `  ${thing}: added ${JSON.stringify(after)}`;
  if (after === null) return `  ${thing}: removed ${JSON.stringify(before)}`;
  return `  ${thing}: ${JSON.stringify(before)} became ${JSON.stringify(after)}`;
}

async function printLines(pages: AsyncIterable<Change[]>, code?: string): Promise<void> {
  let lastRevision: number | undefined;
  for await (const page of pages) {
    const lines: string[] = [];
    for (const change of page) {
      const { revision, at, actor, action } = change;
      if (revision !== lastRevision) lines.push(`Revision ${revision} at ${at}: ${action} by ${actor}`);
      lastRevision = revision;
      lines.push(lineOf(change));
    }
    print(lines.map(printable).join('\n'));
  }
  if (lastRevision !== undefined) return;
  const hint = 'Letter case matters, and the desks below a portfolio have codes of their own.';
  print(code === undefined ? 'No changes.' : printable(`No changes with the code ${code}. ${hint}`));
}

async function printJsonList(pages: AsyncIterable<Change[]>): Promise<void> {
  let isFirst = true;
  for await (const page of pages) {
    process.stdout.write((isFirst ? '[\n' : ',\n') + page.map((change) => JSON.stringify(change)).join(',\n'));
    isFirst = false;
  }
  print(isFirst ? '[]' : '\n]');
}

export function changes(options: ChangesOptions): Promise<void> {
  return withExistingDatabase(options.database, (application) => {
    const pages = pagesOf(application, options);
    return options.json ? printJsonList(pages) : printLines(pages, options.code);
  });
}
