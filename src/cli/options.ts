import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_PORT, HIGHEST_PORT, MOST_THREADS } from '../api/serve-options';
import { RiskError } from '../engine/errors';
import { parseDay } from '../engine/market/time/days';
import { DEFAULT_DATABASE } from '../store/database/locations';

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function decimal(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number.');
}

/** Checks a date, and keeps it as text. */
export function isoDate(text: string): string {
  try {
    parseDay(text);
    return text;
  } catch (error) {
    throw error instanceof RiskError ? new InvalidArgumentError('It must be a day, written as YYYY-MM-DD.') : error;
  }
}

/** Reads a model's name, or the JSON of a RiskModelInput. */
function model(text: string): unknown {
  if (/^\w+$/.test(text)) return { [text]: {} };
  try {
    return JSON.parse(text);
  } catch {
    throw new InvalidArgumentError('It must be the name of a model, or JSON such as {"historical":{"decay":0.995}}.');
  }
}

export const databaseOption = (): Option =>
  new Option('--database <file or URL>', 'a SQLite file, or postgres://…')
    .default(DEFAULT_DATABASE)
    .env('RISKGRAPH_DATABASE');
export const portOption = (): Option =>
  new Option('--port <number>', 'the port; 0 takes a free one')
    .default(DEFAULT_PORT)
    .argParser(wholeNumber(0, HIGHEST_PORT));
export const threadsOption = (): Option =>
  new Option('--threads <number>', 'worker threads (default: one for each core that it may use)')
    .env('RISKGRAPH_THREADS')
    .argParser(wholeNumber(1, MOST_THREADS));
export const portfolioOption = (): Option =>
  new Option('--portfolio <code>', 'the portfolio, with all below it').makeOptionMandatory();
export const asOfOption = (): Option =>
  new Option('--as-of <date>', 'the date of the market data (default: the latest that all factors have)').argParser(
    isoDate,
  );
export const asKnownOption = (): Option =>
  new Option(
    '--as-known <revision or instant>',
    'use the data as it stood then, such as 812 or 2025-12-15T18:00:00Z, and store nothing',
  );
export const modelOption = (): Option =>
  new Option(
    '--model <name or JSON>',
    'such as deltaNormal, or {"historical":{"decay":0.995}} (default: historical)',
  ).argParser(model);
export const confidenceOption = (): Option =>
  new Option('--confidence <decimal>', '0.99 is 99%').default(0.99).argParser(decimal);
export const horizonOption = (): Option =>
  new Option('--horizon <days>', 'in trading days').default(1).argParser(wholeNumber(1, 1e6));
export const topOption = (): Option =>
  new Option('--top <number>', 'how many rows to print').default(10).argParser(wholeNumber(0, 1e9));
export const jsonOption = (): Option => new Option('--json', 'print JSON instead of tables');
export const dateOrderOption = (): Option =>
  new Option('--date-order <order>', 'how to read 03/04/2021').choices(['DAY_FIRST', 'MONTH_FIRST']);
export const decimalMarkOption = (): Option =>
  new Option('--decimal-mark <mark>', 'how to read 1.200').choices(['POINT', 'COMMA']);
