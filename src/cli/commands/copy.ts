import { existsSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { badInput, conflict } from '../../engine/errors';
import { copyAll } from '../../store/database/copy';
import { describeLocation, isPostgres } from '../../store/database/locations';
import type { Store } from '../../store/store';
import { checkExists, withStore, withTemporaryDatabase, type DatabaseOptions } from '../database';
import { checkWritable } from '../local-files';
import { print, printable } from '../terminal';

/** A new target gets the format of the source, so a backup from before an upgrade still opens in the older version. */
function copyBetween(from: string, to: string): Promise<number> {
  const copyFrom = (source: Store): Promise<number> =>
    withStore(
      to,
      (target) =>
        target.layout.migrationCount > source.layout.migrationCount
          ? copyUpgraded(from, target)
          : copyAll(source, target),
      { migrationCount: source.layout.migrationCount, toFill: true },
    );
  return withStore(checkExists(from), copyFrom, { asItIs: true });
}

/** Upgrades a temporary copy to the newer format of the target, as the source itself must not change. */
function copyUpgraded(from: string, target: Store): Promise<number> {
  return withTemporaryDatabase(async (temporary) => {
    await copyBetween(from, temporary);
    return withStore(temporary, (upgraded) => copyAll(upgraded, target), {
      migrationCount: target.layout.migrationCount,
    });
  });
}

export async function copy({ from, to }: { readonly from: string; readonly to: string }): Promise<void> {
  const rows = await copyBetween(from, to);
  print(printable(`Copied ${rows} rows from ${describeLocation(from)} to ${describeLocation(to)}`));
}

/**
 * A power cut could undo a renaming until its folder is synced. Windows cannot open a folder, and needs no such step.
 */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}

/** The file gets its name only once it is whole. */
export async function backup({ database, output }: DatabaseOptions & { readonly output: string }): Promise<void> {
  if (isPostgres(output)) throw badInput('--output must be a file. riskgraph copy writes to PostgreSQL.');
  if (existsSync(output)) throw conflict(`${output} exists already. Give a new name.`);
  await checkWritable(output);
  const partial = `${output}.${process.pid}.partial`;
  try {
    const rows = await copyBetween(database, partial);
    if (existsSync(`${partial}-wal`)) throw new Error('The backup was not closed cleanly.');
    await rename(partial, output);
    await syncFolder(dirname(output));
    print(printable(`Backed up ${rows} rows of ${describeLocation(database)} to ${output}`));
  } finally {
    for (const ending of ['', '-wal', '-shm']) await rm(partial + ending, { force: true });
  }
}
