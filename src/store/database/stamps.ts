import { randomBytes } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import { DataStamp, type DataPart } from '../../domain/data-stamp';
import { insertRows } from './sql';

export type Stamps = Readonly<Record<DataPart, string>>;

/** A part that has never been written has no row. */
const UNWRITTEN: Stamps = { market: 'empty', instruments: 'empty', portfolios: 'empty' };

export const newStamp = (): string => randomBytes(12).toString('base64url');

export async function readStamps(manager: EntityManager): Promise<Stamps> {
  const rows = await manager.query<DataStamp[]>('SELECT * FROM "data_stamp"');
  return { ...UNWRITTEN, ...Object.fromEntries(rows.map(({ part, stamp }) => [part, stamp])) };
}

/** Outdates what any process has cached of one part of the data. Each function that changes such a part calls this. */
export function renewStamp(manager: EntityManager, part: DataPart): Promise<void> {
  return insertRows(manager, DataStamp, [{ part, stamp: newStamp() }], { columns: ['part'], replace: true });
}
