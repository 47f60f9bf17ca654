// A change of zero that only fills a date makes a factor look calmer than it is. These warnings say where that matters.
import { isGiven, type Maybe } from '../../checks';
import { lastAtMost, sum } from '../../math/vector';
import { ageWeights } from '../../math/weights';
import { percentText, warnOfFindings, type Finding, type Warning } from '../../warnings';
import type { Factor } from '../factor';
import { formatDay } from '../time/days';
import type { Column } from './alignment';

/** A window is `count` changes of some factors, of which the first ends on the date with the index `first`. */
interface Window {
  readonly set: { readonly factors: readonly Factor[] };
  readonly panel: { readonly dates: Int32Array };
  readonly columns: readonly Column[];
  readonly first: number;
  readonly count: number;
}

/** This says how a model uses the days of its window. By default, they all count alike. */
export interface DayWeights {
  /** Each day weighs this much of the next. */
  readonly decay?: Maybe<number>;
  /** This is set if each change is divided by the volatility of its own day, which a flat run shrinks. */
  readonly isStandardised?: boolean;
}

/** With this share of false zeros, a volatility is 8% too low. The holidays of another market stay well below it. */
const MOST_UNCHANGED = 0.15;
/** After this many unchanged days, an EWMA with the usual decay inflates the next change by over a third. */
const DISTORTING_RUN = 10;

function within(indices: readonly number[], { first, count }: Window): readonly number[] {
  if (indices.length === 0) return indices;
  return indices.slice(lastAtMost(indices, first - 1) + 1, lastAtMost(indices, first + count - 1) + 1);
}

export function carriedLevelWarnings(window: Window): Warning[] {
  const { set, columns, count } = window;
  const findings: Finding[] = [];
  columns.forEach(({ unchanged }, i) => {
    const share = within(unchanged.carried, window).length / count;
    const { code } = set.factors[i];
    if (share > MOST_UNCHANGED) findings.push({ subject: code, text: `${code} (${percentText(share)})` });
  });
  return warnOfFindings(
    'CARRIED_LEVELS',
    "These have no observation on many of the window's dates, so their moves come late and hedges look worse than they are",
    findings,
    'Load the missing dates, or measure longer changes with periodDays.',
  );
}

/** Holidays are no observations, so they do not end a run. */
function longestRun(flat: readonly number[], changes: Float64Array): number {
  let longest = 0;
  let length = 0;
  flat.forEach((date, k) => {
    const continues = k > 0 && changes.subarray(flat[k - 1], date).every((change) => change === 0);
    length = continues ? length + 1 : 1;
    longest = Math.max(longest, length);
  });
  return longest;
}

/** A price that has never moved, such as a money fund's, is a constant and hides nothing. */
function hasEverMoved({ changes, start }: Column, { first, count }: Window): boolean {
  return changes.subarray(start, first + count).some((change) => change !== 0);
}

export function flatPriceWarnings(window: Window, { decay, isStandardised = false }: DayWeights): Warning[] {
  const { set, panel, columns, first, count } = window;
  const weights = ageWeights(count, decay);
  const findings: Finding[] = [];
  columns.forEach((column, i) => {
    const flat = within(column.unchanged.flat, window);
    if (flat.length === 0) return;
    const share = weights ? sum(flat.map((date) => weights[date - first])) : flat.length / count;
    const distorts = share > MOST_UNCHANGED || (isStandardised && longestRun(flat, column.changes) >= DISTORTING_RUN);
    if (!distorts || !hasEverMoved(column, window)) return;
    const { code } = set.factors[i];
    const period = `${formatDay(panel.dates[flat[0]])} to ${formatDay(panel.dates[flat[flat.length - 1]])}`;
    findings.push({ subject: code, text: `${code} (${flat.length} dates from ${period})` });
  });
  return warnOfFindings(
    'FLAT_PRICES',
    "These stand still, as in a suspension or over filled weekends, which distorts this model's view of their risk",
    findings,
    'Delete the repeated values, and give a suspended price a proxy.',
  );
}

/** Says whether any run of `length` changes within the window could have one of these warnings. */
export function mayHaveUnchangedWarning(window: Window, length: number, dayWeights: DayWeights): boolean {
  const isCrowded = (all: readonly number[], allowed: number): boolean => {
    const dates = within(all, window);
    return dates.some((date, k) => k >= allowed && date - dates[k - allowed] < length);
  };
  const allowed = Math.floor(MOST_UNCHANGED * length);
  // Where the days do not all count alike, a few flat ones can be enough.
  const allowedFlat = isGiven(dayWeights.decay) || dayWeights.isStandardised ? 0 : allowed;
  return window.columns.some(
    ({ unchanged }) => isCrowded(unchanged.carried, allowed) || isCrowded(unchanged.flat, allowedFlat),
  );
}
