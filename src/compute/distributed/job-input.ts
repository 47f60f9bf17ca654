// A task's market data and positions travel through the database once, and every piece then names them by key. A worker
// process therefore computes on exactly the data that the request saw, whatever has been written since.
import { deserialize, serialize } from 'node:v8';
import { isSharedData, sharedCopy, type SharedData } from '../data/shared-data';

/** Unlike JSON, this keeps typed arrays and undefined. */
export const encode = (value: unknown): Buffer => serialize(value);
export const decode = (bytes: Buffer): unknown => deserialize(bytes);

const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);

function mapValues(object: object, change: (value: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));
}

/** Copies a value, in which each object gives way to what `replace` returns for it, unless that is undefined. */
function replaced(value: unknown, replace: (part: object) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => replaced(item, replace));
  if (!isPlainObject(value)) return value;
  return replace(value) ?? mapValues(value, (property) => replaced(property, replace));
}

/** Returns the arguments with a key in place of each piece of shared data, and that data by its keys. */
export function detachSharedData(args: readonly unknown[]): { args: unknown; data: Map<string, SharedData> } {
  const data = new Map<string, SharedData>();
  const detach = (part: object): unknown => {
    if (!isSharedData(part)) return undefined;
    data.set(part.key, part);
    return { sharedDataKey: part.key };
  };
  return { args: replaced(args, detach), data };
}

export function attachSharedData(args: unknown, data: ReadonlyMap<string, SharedData>): unknown[] {
  const attach = (part: object): unknown =>
    'sharedDataKey' in part ? data.get(String(part.sharedDataKey)) : undefined;
  return replaced(args, attach) as unknown[];
}

/** Shared memory cannot be serialised, so it goes as plain bytes. */
export function encodeSharedData(data: SharedData): Buffer {
  return encode(mapValues(data, (value) => (value instanceof SharedArrayBuffer ? new Uint8Array(value) : value)));
}

export function decodeSharedData(bytes: Buffer): SharedData {
  const share = (value: unknown): unknown => (value instanceof Uint8Array ? sharedCopy(value) : value);
  return mapValues(decode(bytes) as object, share) as SharedData;
}
