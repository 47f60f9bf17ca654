import { insufficientData } from '../../errors';
import { getOrAdd } from '../../memo';
import { listed, warning, warnOfFindings, type Warning } from '../../warnings';
import { wasClosed } from '../factor';
import type { FactorSet } from '../factor-set';
import { formatDay, lastWeekday, type Day } from '../time/days';

/** This is the date of an analysis, with what its reader should know about that date. */
export interface ResolvedAsOf {
  readonly day: Day;
  readonly warnings: readonly Warning[];
}

function findDefault(set: FactorSet): ResolvedAsOf {
  const timelines = set.timelines();
  const empty = timelines.filter(({ lastDay }) => lastDay === undefined).map(({ name }) => name);
  if (empty.length > 0) throw insufficientData(`There are no observations of ${listed(empty)}. Load some first.`);
  const lastDays = timelines.flatMap(({ lastDay }) => lastDay ?? []);
  const day = lastDays.length > 0 ? lastDays.reduce((a, b) => Math.min(a, b)) : set.market.latestDay;
  if (day === null) throw insufficientData('There is no market data to take a date from. Give asOf.', 'asOf');
  const latest = set.lastDay() ?? day;
  if (latest === day) return { day, warnings: [] };
  const earliest = timelines.filter((timeline) => timeline.lastDay === day);
  const names = listed(earliest.map(({ name }) => name));
  const message = `asOf is ${formatDay(day)}, the last date of ${names}, though other factors run to ${formatDay(latest)}. Load the newer data, or give asOf.`;
  const codes = earliest.map(({ code }) => code);
  return { day, warnings: [warning('EARLY_AS_OF', message, codes)] };
}

const defaults = new WeakMap<FactorSet, ResolvedAsOf>();

/** Returns the earliest of the factors' last dates. */
export function defaultAsOf(set: FactorSet): ResolvedAsOf {
  return getOrAdd(defaults, set, () => findDefault(set));
}

/** Warns if a trading day has passed between the end of all the set's data and `day`, which the message calls `name`. */
export function endOfDataWarnings(set: FactorSet, day: Day, name: string): Warning[] {
  const end = set.lastDay();
  if (end === undefined || lastWeekday(day) <= end) return [];
  if (set.factors.every((factor) => wasClosed(factor, end, day))) return [];
  return warnOfFindings(
    'STALE_LEVEL',
    `${name} is ${formatDay(day)}, but the data ends on ${formatDay(end)}, so older levels stand in for these`,
    set.timelines().map(({ code, name: text }) => ({ subject: code, text })),
    'Load the newer data.',
  );
}

export function givenAsOf(set: FactorSet, day: Day): ResolvedAsOf {
  return { day, warnings: endOfDataWarnings(set, day, 'asOf') };
}
