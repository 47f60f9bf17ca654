import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application, localUser } from '../api/application';
import type { AuditNote } from '../domain/audit-entry';
import { notFound } from '../engine/errors';
import { DatabaseFault } from '../store/database/faults';
import { Store, type OpenOptions } from '../store/store';
import { lastRevision } from '../store/record/revisions';

export interface DatabaseOptions {
  readonly database: string;
}

/** A fault of the database that matters to a command also fails it, and is printed then. */
function printBug(error: unknown): void {
  if (!(error instanceof DatabaseFault)) console.error(error);
}

async function withApplication<T>(database: string, work: (application: Application) => Promise<T>): Promise<T> {
  const application = await Application.open({ database, onBug: printBug });
  try {
    return await work(application);
  } finally {
    await application.close();
  }
}

const exists = (database: string): boolean => database.includes('://') || existsSync(database);

/** Gives `work` the name of a SQLite file that does not exist yet, and removes the file afterwards. */
export async function withTemporaryDatabase<T>(
  work: (database: string) => Promise<T>,
  purpose: string = 'temporary',
): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), `riskgraph-${purpose}-`));
  try {
    return await work(join(folder, `${purpose}.sqlite`));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** A dry run must not create the database, so an empty one stands in for a missing one. */
export function withoutCreating<T>(database: string, work: (application: Application) => Promise<T>): Promise<T> {
  if (exists(database)) return withApplication(database, work);
  return withTemporaryDatabase((temporary) => withApplication(temporary, work));
}

/** If `work` fails before anything is stored in a SQLite file that it had to create, the file is removed again. */
export async function withoutLeavingEmpty<T>(
  database: string,
  work: (application: Application) => Promise<T>,
): Promise<T> {
  if (exists(database)) return withApplication(database, work);
  try {
    return await withApplication(database, work);
  } catch (error) {
    const isEmpty = exists(database) && (await withStore(database, (store) => store.read(lastRevision))).id === 0;
    // SQLite keeps its log for as long as any other process has the file open.
    if (isEmpty && !existsSync(`${database}-wal`)) await rm(database);
    throw error;
  }
}

/** Returns the location, or refuses a missing file. A mistyped name would otherwise leave an empty database behind. */
export function checkExists(database: string): string {
  if (exists(database)) return database;
  throw notFound(`There is no database ${database}. Load one with riskgraph import, or name it with --database.`);
}

export function withExistingDatabase<T>(database: string, work: (application: Application) => Promise<T>): Promise<T> {
  return withApplication(checkExists(database), work);
}

export async function withStore<T>(
  database: string,
  work: (store: Store) => Promise<T>,
  options?: OpenOptions,
): Promise<T> {
  const store = await Store.open(database, options);
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}

export function auditNote(action: string, details: object): AuditNote {
  return { actor: localUser().name, action, details: JSON.stringify(details), requestId: null };
}
