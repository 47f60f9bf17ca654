import { In, LessThan, type EntityManager } from 'typeorm';
import { JobDataPart } from '../../domain/job-queue';
import { findAmong, insertRows } from '../database/sql';

/** The data is split into parts, because pg reads bytes as hexadecimal text and the length of a string is limited. */
const PART_BYTES = 2 ** 23;

/** Stores bytes under a key that names their content, unless they are there already. */
export async function putJobData(manager: EntityManager, key: string, bytes: () => Buffer): Promise<void> {
  const usedAt = new Date().toISOString();
  const isThere = await manager.existsBy(JobDataPart, { key, part: 0 });
  if (isThere) {
    await manager.update(JobDataPart, { key }, { usedAt });
    return;
  }
  const all = bytes();
  // The first part goes in last, as the sign that all are there.
  for (let part = Math.ceil(all.length / PART_BYTES) - 1; part >= 0; part--) {
    const data = all.subarray(part * PART_BYTES, (part + 1) * PART_BYTES);
    await insertRows(manager, JobDataPart, [{ key, part, data, usedAt }], { columns: ['key', 'part'], replace: true });
  }
}

export async function getJobData(manager: EntityManager, key: string): Promise<Buffer> {
  const parts = await manager.find(JobDataPart, { where: { key }, order: { part: 'ASC' } });
  if (parts.length === 0 || parts.some(({ part }, i) => part !== i)) throw new Error(`The job data ${key} is missing.`);
  return Buffer.concat(parts.map(({ data }) => data));
}

/** Returns those of the keys whose data is stored in full. */
export async function storedJobKeys(manager: EntityManager, keys: readonly string[]): Promise<string[]> {
  return (await findAmong(manager, JobDataPart, 'key', keys, { part: 0 }, ['key', 'part'])).map(({ key }) => key);
}

export async function dropJobData(manager: EntityManager, keys: string[]): Promise<void> {
  await manager.delete(JobDataPart, { key: In(keys) });
}

export async function dropJobDataUnusedSince(manager: EntityManager, time: Date): Promise<void> {
  await manager.delete(JobDataPart, { usedAt: LessThan(time.toISOString()) });
}

/** On PostgreSQL, BullMQ never trims its log of events by itself. */
export async function dropQueueEventsBefore(
  manager: EntityManager,
  schema: string,
  queue: string,
  time: Date,
): Promise<void> {
  await manager.query(`DELETE FROM ${schema}.event WHERE queue = $1 AND created_at_ms < $2`, [queue, time.getTime()]);
}
