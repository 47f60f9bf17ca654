import { badInput, limitExceeded, type RiskError } from './errors';

/** A value may be missing in two ways, because GraphQL lets a client leave an input out or send null. */
export type Maybe<T> = T | null | undefined;

export function isGiven<T>(value: Maybe<T>): value is T {
  return value !== null && value !== undefined;
}

/**
 * A check is told which input it looks at. That is the input's name in the schema or, where the message needs other
 * words, that name with a label.
 */
export type InputName = string | { readonly argument: string; readonly label: string };

export const labelled = (argument: string, label: string): InputName => ({ argument, label });
const labelOf = (input: InputName): string => (typeof input === 'string' ? input : input.label);
export const argumentOf = (input: InputName): string => (typeof input === 'string' ? input : input.argument);

/** Returns a refusal whose message is the input's label, followed by what is wrong with it. */
export function badValue(input: InputName, fault: string): RiskError {
  return badInput(`${labelOf(input)} ${fault}`, argumentOf(input));
}

/** Returns the refusal of an option that would otherwise be ignored. */
export function doesNotApply(input: InputName, reason: string): RiskError {
  return badValue(input, `does not apply ${reason}. Leave it out.`);
}

/** Rounding keeps the quotient fit for a message. */
export function percentAsDecimal(percent: number): number {
  return Number((percent / 100).toPrecision(12));
}

function percentHint(value: number, fits: (candidate: number) => boolean): string {
  const decimal = percentAsDecimal(value);
  return Math.abs(value) > 1 && fits(decimal) ? ` It is a decimal: write ${decimal} for ${value}%.` : '';
}

/** Nearer than this to 0 or 1, a probability or its complement is lost in rounding. */
const LEAST_FRACTION = 1e-15;

/** The value must lie strictly between 0 and 1. */
export function checkFraction(input: InputName, value: number): void {
  const fits = (candidate: number): boolean => candidate > 0 && candidate < 1;
  if (Math.min(value, 1 - value) >= LEAST_FRACTION) return;
  if (fits(value)) throw badValue(input, `is ${value}, which is too near ${Math.round(value)} to compute with.`);
  throw badValue(input, `must be above 0 and below 1, but is ${value}.${value >= 2 ? percentHint(value, fits) : ''}`);
}

/** Checks the range of a rate, a volatility or another decimal that people often type as a percentage. */
export function checkDecimal(input: InputName, value: Maybe<number>, low: number, high: number): void {
  const fits = (candidate: number): boolean => candidate >= low && candidate <= high;
  if (!isGiven(value) || fits(value)) return;
  throw badValue(input, `must be from ${low} to ${high}, but is ${value}.${percentHint(value, fits)}`);
}

export function checkAbove(input: InputName, value: number, bound: number): void {
  if (!(value > bound && Number.isFinite(value))) throw badValue(input, `must be above ${bound}, but is ${value}.`);
}

export function checkAtLeast(input: InputName, value: number, least: number): void {
  if (!(value >= least)) throw badValue(input, `must be at least ${least}, but is ${value}.`);
}

/** The value must be a whole number, from 1 up to a limit that protects the server. */
export function checkCount(input: InputName, value: number, most: number): void {
  checkAtLeast(input, value, 1);
  if (!Number.isInteger(value)) throw badValue(input, `must be a whole number, but is ${value}.`);
  if (value > most) throw limitExceeded(`${labelOf(input)} is ${value}, but the limit is ${most}.`, argumentOf(input));
}

/** This bound keeps fourth powers of P&L far from overflow. */
const LARGEST_AMOUNT = 1e30;

export const isTooLarge = (value: number): boolean => !(Math.abs(value) <= LARGEST_AMOUNT);

/** Checks a positive amount that others are divided by. */
export function checkDivisor(input: InputName, value: number): void {
  checkAbove(input, value, 0);
  if (isTooLarge(1 / value)) throw badValue(input, `is ${value}, which is too near 0 to compute with.`);
}

export function checkMagnitude(input: InputName, value: number): void {
  if (isTooLarge(value)) throw badValue(input, `is ${value}, beyond the limit of ±${LARGEST_AMOUNT}.`);
}

/** Returns a check that refuses any value which it has been given before. */
export function repeatCheck(input: InputName): (value: string) => void {
  const seen = new Set<string>();
  return (value) => {
    if (seen.has(value)) throw badInput(`${value} is repeated in ${labelOf(input)}. Give it once.`, argumentOf(input));
    seen.add(value);
  };
}

export function checkDistinct(input: InputName, values: Iterable<string>): void {
  const checkNew = repeatCheck(input);
  for (const value of values) checkNew(value);
}

/** Refuses the first of the options that is given. Each key is a name in the schema. */
export function checkAbsent(options: Record<string, unknown>, reason: string): void {
  const name = Object.keys(options).find((key) => isGiven(options[key]));
  if (name) throw doesNotApply(name, reason);
}

/** The error's argument is the first of the options if none is given, and otherwise the last that is given. */
export function checkExactlyOne(options: Record<string, unknown>): void {
  const names = Object.keys(options);
  const given = names.filter((name) => isGiven(options[name]));
  if (given.length === 1) return;
  const choice = `${names.slice(0, -1).join(', ')} or ${names[names.length - 1]}`;
  if (given.length === 0) throw badInput(`Give ${choice}.`, names[0]);
  throw badInput(`Give ${choice}, not ${given.join(' and ')} together.`, given.at(-1));
}

const LONGEST_NAME = 200;

/** A code, key or tag must be one line of text, without spaces at its ends. */
export function checkName(input: InputName, text: string): void {
  if (text.length > 0 && text.length <= LONGEST_NAME && text === text.trim() && !/[\p{Cc}\p{Cs}]/u.test(text)) return;
  const quoted = JSON.stringify(text.slice(0, LONGEST_NAME + 1));
  throw badValue(
    input,
    `must be 1 to ${LONGEST_NAME} characters on one line, without spaces at its ends, but is ${quoted}.`,
  );
}

const LONGEST_COMMENT = 4000;

export function checkComment(comment: string): void {
  if (comment === '' || comment.length > LONGEST_COMMENT)
    throw badValue('comment', `must give the reason in 1 to ${LONGEST_COMMENT} characters, but has ${comment.length}.`);
}
