import { isGiven } from '../../checks';
import { withDefaults } from '../../declarations/defaults';
import { checkValue } from '../../declarations/values';
import { badInput, insufficientData } from '../../errors';
import { logarithms } from '../../kernels/elementwise';
import { lastAtMost } from '../../math/vector';
import { warning, warnOfFindings, type Finding, type Warning } from '../../warnings';
import type { Factor } from '../factor';
import type { FactorSet } from '../factor-set';
import { checkNoneSupplied } from '../supplied-pnl';
import { checkPeriod, formatDay, type Day } from '../time/days';
import type { Column } from './alignment';
import { DEFAULT_WINDOW, HISTORY, type HistoryOptions } from './history-options';
import type { Panel } from './panel';
import { samplingFor } from './periods';
import { carriedLevelWarnings, flatPriceWarnings, type DayWeights } from './unchanged-levels';

export interface HistorySpan {
  readonly from: Day;
  readonly to: Day;
  readonly days: number;
}

/** A history holds the changes of some factors over a window of a panel's dates. */
export class History {
  constructor(
    readonly set: FactorSet,
    readonly panel: Panel,
    /** The columns are in the order of the set's factors. */
    readonly columns: readonly Column[],
    /** The first change ends on the panel's date with this index. */
    readonly first: number,
    readonly count: number,
    readonly periodDays: number,
    /** These warnings hold however the changes are used. */
    private readonly windowWarnings: readonly Warning[],
  ) {}

  /** Unchanged prices mislead some models more than others, so a model says how it weighs the days. */
  warnings(dayWeights: DayWeights = {}): Warning[] {
    return [...this.windowWarnings, ...carriedLevelWarnings(this), ...flatPriceWarnings(this, dayWeights)];
  }

  /** Returns the date on which each change ends. */
  get dates(): Int32Array {
    return this.panel.dates.subarray(this.first, this.first + this.count);
  }

  get span(): HistorySpan {
    const { dates } = this.panel;
    return { from: dates[this.first], to: dates[this.first + this.count - 1], days: this.count };
  }

  logChanges(factor: Factor): Float64Array {
    return logarithms(this.changes(factor), 1);
  }

  /** Returns a factor's changes on the panel's whole calendar. They are shared, so they must not be written to. */
  readonly column = (factor: Factor): Float64Array => this.columns[this.set.indexOf(factor)].changes;

  /** Returns a view of a factor's changes in the window. */
  changes(factor: Factor): Float64Array {
    return this.column(factor).subarray(this.first, this.first + this.count);
  }
}

function checkDates({ from, to, mayLookAhead }: HistoryOptions, asOf: Day): void {
  if (isGiven(to) && to > asOf && !mayLookAhead) {
    throw badInput(
      `history.to (${formatDay(to)}) is after asOf (${formatDay(asOf)}). A model may not look ahead.`,
      'to',
    );
  }
  if (isGiven(from) && !isGiven(to)) checkPeriod(from, asOf);
}

export interface ShortestHistory {
  /** The factor with this code is the one whose history starts last. */
  readonly code: string;
  /** A refusal offers this way to lengthen its history. */
  readonly remedy: string;
  /** That factor has this many changes. */
  readonly available: number;
  /** The factor whose history starts first has this many changes. */
  readonly longest: number;
}

/** Counts the changes up to the date with the index `last`. */
export function shortestHistory(factors: readonly Factor[], columns: readonly Column[], last: number): ShortestHistory {
  let latest = 0;
  let earliest = Infinity;
  for (let i = 0; i < columns.length; i++) {
    if (columns[i].start > columns[latest].start) latest = i;
    earliest = Math.min(earliest, columns[i].start);
  }
  const countFrom = (start: number): number => Math.max(last - start + 1, 0);
  const { code, supply } = factors[latest];
  const remedy = supply ? `save more scenario P&L of ${code}` : `give ${code} a proxy`;
  return { code, remedy, available: countFrom(columns[latest].start), longest: countFrom(earliest) };
}

function calendarGaps(dates: Int32Array, longest: number): Warning[] {
  const gaps: Finding[] = [];
  for (let i = 1; i < dates.length; i++) {
    if (dates[i] - dates[i - 1] > longest) gaps.push({ text: `${formatDay(dates[i - 1])} to ${formatDay(dates[i])}` });
  }
  return warnOfFindings(
    'CALENDAR_GAP',
    'No factor was observed in between, so each of these counts as one change',
    gaps,
  );
}

/** Longer changes hide the filled days within them, which make a period of 5 dates shorter than a trading week. */
function filledDayWarnings(panel: Panel, set: FactorSet, from: Day, to: Day): Warning[] {
  const first = lastAtMost(panel.dates, from) + 1;
  const count = lastAtMost(panel.dates, to) - first + 1;
  return flatPriceWarnings({ set, panel, columns: panel.columnsOf(set), first, count }, {});
}

/**
 * Without `window` or `from`, the window shrinks to the shortest history. Returns its length, and adds a warning if it
 * has shrunk. `description` says how many changes the shortest history has.
 */
function defaultWindow(
  wanted: number,
  shortest: ShortestHistory,
  description: string,
  isWhole: boolean,
  warnings: Warning[],
): number {
  const { code, remedy, available, longest } = shortest;
  const possible = Math.min(wanted, longest);
  const count = Math.min(wanted, available);
  if (count === 0) throw insufficientData(`${description}. Load its history, or ${remedy}.`, 'proxy');
  if (count < possible / 2 && !isWhole) {
    throw insufficientData(
      `${description}, where others have ${possible}. Ask for a window of ${count}, or ${remedy}.`,
      'window',
    );
  }
  if (count < possible) {
    const message = `${description}, which cuts the ${isWhole ? 'search' : 'window'} from ${possible}.`;
    warnings.push(warning('SHORT_HISTORY', message, [code]));
  }
  return count;
}

/**
 * Returns the window that `options` ask for. `frame` settles the calendar and the default length, and `set` is what is
 * read on it. They differ for a subset of the holdings, or with what-if trades.
 */
export function readHistory(frame: FactorSet, set: FactorSet, asOf: Day, options: HistoryOptions): History {
  const settings = withDefaults(HISTORY, options);
  checkValue(HISTORY, settings);
  checkDates(options, asOf);
  const { window, from, periodDays } = settings;
  if (periodDays !== 1) checkNoneSupplied(set, 'periodDays');
  const { isWhole = false } = options;
  const to = options.to ?? asOf;
  const sampling = samplingFor(frame, set, to, periodDays);
  const { panel, longestStep: gap } = sampling;
  const { dates } = panel;
  const last = lastAtMost(dates, to);
  let count = window ?? (isWhole ? last : DEFAULT_WINDOW);
  if (isGiven(from)) count = last - lastAtMost(dates, from - 1);
  if (last >= 1) {
    const start = Math.max(Math.min(last - count, last - 1), 0);
    sampling.checkFrequency(dates.subarray(start, last + 1));
  }

  const columns = panel.columnsOf(set);
  const shortest = shortestHistory(set.factors, columns, last);
  const unit = periodDays === 1 ? 'daily changes' : 'changes';
  const describe = ({ code, available }: ShortestHistory): string =>
    `${code} has ${available} ${unit} up to ${formatDay(to)}`;
  const warnings: Warning[] = [];
  if (!isGiven(from) && !isGiven(window)) {
    const shortestInFrame = frame === set ? shortest : shortestHistory(frame.factors, panel.columnsOf(frame), last);
    count = defaultWindow(count, shortestInFrame, describe(shortestInFrame), isWhole, warnings);
  }
  // The very first date starts a change but ends none.
  if (isGiven(from) && last >= 0 && count === last + 1 && dates[0] - from <= gap) count--;
  if (count > shortest.available) {
    const need = isGiven(from) ? `starts on ${formatDay(from)}` : `needs ${count}`;
    throw insufficientData(
      `${describe(shortest)}, but the window ${need}. Shorten the window, or ${shortest.remedy}.`,
      isGiven(from) ? 'from' : 'window',
    );
  }
  if (count < 1 || to - dates[last] > gap) {
    throw insufficientData(
      `${shortest.code} has no changes in the days up to ${formatDay(to)}. Choose other dates.`,
      isGiven(options.to) ? 'to' : 'asOf',
    );
  }
  const first = last - count + 1;
  warnings.push(
    ...panel.review(set.factors, columns, first, last),
    ...calendarGaps(dates.subarray(first - 1, last + 1), gap),
    ...(sampling.dailyPanel ? filledDayWarnings(sampling.dailyPanel, set, dates[first - 1], dates[last]) : []),
  );
  return new History(set, panel, columns, first, count, periodDays, warnings);
}
