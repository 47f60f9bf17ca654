// A format says how one kind of value is written in the address, and refuses any other text.

export interface Format<Value> {
  /** This completes the sentence "It must be …". */
  readonly expected: string;
  /** Returns undefined for a text that is not such a value. */
  read(text: string): Value | undefined;
  write(value: Value): string;
}

export function textWhere<Text extends string = string>(
  expected: string,
  isValid: (text: string) => boolean,
): Format<Text> {
  return { expected, read: (text) => (isValid(text) ? (text as Text) : undefined), write: String };
}

export function numberWhere(expected: string, isValid: (value: number) => boolean): Format<number> {
  const read = (text: string): number | undefined => {
    const value = Number(text);
    return text.trim() !== '' && Number.isFinite(value) && isValid(value) ? value : undefined;
  };
  return { expected, read, write: String };
}

export function oneOf<Text extends string>(choices: readonly Text[]): Format<Text> {
  return textWhere(`one of ${choices.join(', ')}`, (text) => choices.includes(text as Text));
}

/** `isValid` checks as much as the page relies on. The server checks the rest. */
export function jsonWhere<Value>(expected: string, isValid: (value: unknown) => boolean): Format<Value> {
  const read = (text: string): Value | undefined => {
    try {
      const value: unknown = JSON.parse(text);
      return isValid(value) ? (value as Value) : undefined;
    } catch {
      return undefined;
    }
  };
  return { expected, read, write: (value) => JSON.stringify(value) };
}

export function listOf<Item>(expected: string, isItem: (item: unknown) => boolean): Format<readonly Item[]> {
  return jsonWhere(expected, (value) => Array.isArray(value) && value.every(isItem));
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isText = (value: unknown): value is string => typeof value === 'string';

export const TEXT = textWhere('some text', () => true);
export const COUNT = numberWhere('a whole number from 1', (value) => Number.isInteger(value) && value >= 1);
/** JavaScript reads 30 February as a day in March, so a date is valid only if it is written back the same. */
export const DATE = textWhere(
  'a date such as 2025-12-31',
  (text) => /^\d{4}-/.test(text) && new Date(text).toJSON()?.slice(0, 10) === text,
);
