import { isGiven } from '../checks';
import { formatDay, type Day } from '../market/time/days';
import type { ValueType } from './types';

/** Returns a value as a client would send it, with dates as text and without the fields that are not given. */
export function inputFormOf(type: ValueType, value: unknown): unknown {
  if (!isGiven(value)) return null;
  if (type.form === 'date') return formatDay(value as Day);
  if (type.form === 'list') return (value as unknown[]).map((item) => inputFormOf(type.item, item));
  if (type.form !== 'record') return value;
  const properties = value as Record<string, unknown>;
  const given = type.fields.filter(({ name }) => isGiven(properties[name]));
  return Object.fromEntries(given.map((field) => [field.name, inputFormOf(field.type, properties[field.name])]));
}
