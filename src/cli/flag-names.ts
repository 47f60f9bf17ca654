import type { Command } from 'commander';
import type { RiskError } from '../engine/errors';

/** A flag has the name of its input in the schema, apart from these. */
const OPTION_NAMES: Partial<Record<string, string>> = { horizonDays: 'horizon', revision: 'asKnown', at: 'asKnown' };

/**
 * Makes a refusal speak of the command's own flag for the input that is at fault. A name such as `dateOrder` is replaced
 * where it stands. A plain word such as `window` may be part of a sentence, so its flag is named at the end.
 */
export function inTermsOfFlags(error: RiskError, command: Command): RiskError {
  const { message, argument, problems } = error;
  if (argument === undefined) return error;
  const optionName = OPTION_NAMES[argument] ?? argument;
  const flag = command.options.find((option) => option.attributeName() === optionName)?.long;
  if (!flag) return error;
  const isPlainWord = argument === argument.toLowerCase();
  const reword = (text: string): string =>
    isPlainWord ? text : text.replace(new RegExp(`\\b${argument}\\b`, 'g'), flag);
  const reworded = reword(message);
  return error.with({
    message: reworded.includes(flag) ? reworded : `${reworded} See ${flag}.`,
    problems: problems.map((problem) => ({ ...problem, message: reword(problem.message) })),
  });
}
