// A program in JavaScript has no compiler to catch a misspelt option, which would otherwise be ignored in silence.
import { badInput } from '../engine/errors';
import {
  HIGHEST_PORT,
  LARGEST_CACHE_MEGABYTES,
  LOG_LEVELS,
  LONGEST_LIMIT_SECONDS,
  MOST_THREADS,
  type OpenOptions,
  type ServeOptions,
} from './serve-options';

interface Rule {
  /** This completes the sentence "It must be …". */
  readonly expected: string;
  holds(value: unknown): boolean;
}

const TEXT: Rule = { expected: 'a text', holds: (value) => typeof value === 'string' };
const TEXTS: Rule = {
  expected: 'a list of texts',
  holds: (value) => Array.isArray(value) && value.every((item) => TEXT.holds(item)),
};

const oneOf = (...choices: unknown[]): Rule => ({
  expected: `one of ${choices.join(', ')}`,
  holds: (value) => choices.includes(value),
});

const wholeNumber = (least: number, most: number): Rule => ({
  expected: `a whole number from ${least} to ${most}`,
  holds: (value) => typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most,
});

export const OPEN_RULES: Record<keyof OpenOptions, Rule> = {
  database: TEXT,
  threads: wholeNumber(1, MOST_THREADS),
  cacheSize: wholeNumber(1, LARGEST_CACHE_MEGABYTES),
};

export const SERVE_RULES: Record<keyof ServeOptions, Rule> = {
  ...OPEN_RULES,
  port: wholeNumber(0, HIGHEST_PORT),
  host: TEXT,
  allowOrigin: TEXTS,
  allowForwarded: oneOf(true, false),
  basePath: TEXT,
  federation: oneOf(true, false),
  timeLimit: wholeNumber(1, LONGEST_LIMIT_SECONDS),
  workLimit: wholeNumber(1, LONGEST_LIMIT_SECONDS),
  logLevel: oneOf(...LOG_LEVELS),
  jwtIssuer: TEXT,
  jwtAudience: TEXT,
  jwtKeys: TEXT,
  jwtRoleClaim: TEXT,
  jwtRoleMap: TEXTS,
  jwtPortfoliosClaim: TEXT,
  jwtActorClaim: TEXT,
};

export function checkOptions(options: Partial<OpenOptions> | undefined, rules: Record<string, Rule>): void {
  if (!options?.database)
    throw badInput("Give the database as an option, such as { database: 'risk.sqlite' }.", 'database');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name))
      throw badInput(`There is no option ${name}. The options are ${Object.keys(rules).join(', ')}.`, name);
    if (value !== undefined && !rules[name].holds(value))
      throw badInput(`The option ${name} must be ${rules[name].expected}.`, name);
  }
}
