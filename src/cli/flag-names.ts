import type { Command } from 'commander';
import type { RiskError } from '../engine/errors';

/** A flag has the name of its input in the schema, apart from these. */
const OPTION_NAMES: Partial<Record<string, string>> = { horizonDays: 'horizon', revision: 'asKnown', at: 'asKnown' };

/** A refusal of a file may name these beside its own argument. */
const LAYOUT_OPTIONS = ['headerLine', 'skipLines', 'basisPoints'];

/**
 * Makes a refusal speak of the command's own flag for the input that is at fault. A name such as `dateOrder` is replaced
 * where it stands. A plain word such as `window` may be part of a sentence, so its flag is named at the end.
 */
export function inTermsOfFlags(error: RiskError, command: Command): RiskError {
  const { message, argument = '', problems } = error;
  const flagOf = (name: string): string | undefined =>
    command.options.find((option) => option.attributeName() === (OPTION_NAMES[name] ?? name))?.long;
  const isPlainWord = argument === argument.toLowerCase();
  const names = new RegExp(`\\b(${[...LAYOUT_OPTIONS, ...(isPlainWord ? [] : [argument])].join('|')})\\b`, 'g');
  const reword = (text: string): string => text.replace(names, (name) => flagOf(name) ?? name);
  const reworded = reword(message);
  const flag = flagOf(argument);
  return error.with({
    message: !flag || reworded.includes(flag) ? reworded : `${reworded} See ${flag}.`,
    problems: problems.map((problem) => ({ ...problem, message: reword(problem.message) })),
  });
}
