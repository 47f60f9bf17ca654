import { isGiven } from '../checks';
import { formatDay, type Day } from '../market/time/days';
import { withoutDefaults } from './defaults';
import type { InputOf, RecordType, ValueType } from './types';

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

/** Returns the shortest input that means the same as a stored record, which leaves out whatever has its default. */
export function shortestInputOf<Type extends RecordType>(type: Type, value: InputOf<Type>): unknown {
  return inputFormOf(type, withoutDefaults(type, value));
}
