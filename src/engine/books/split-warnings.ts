// No split is ever guessed. These warnings say where the prices show one that the record lacks, or disagree with it.
import { conflict } from '../errors';
import type { Series } from '../market/factor';
import type { SeriesUpdate } from '../market/series/quality';
import { commonRatio, ratiosOnSharedDays } from '../market/series/rescaling';
import { formatDay, nextWeekday, type Day } from '../market/time/days';
import { lastAtMost } from '../math/vector';
import { listed, warning, warnOfFindings, type Finding, type Warning } from '../warnings';
import type { ShareSplit, Splits } from './splits';

/** A smaller change of scale is more likely a dividend, and a larger one a change of unit. */
const LEAST_RATIO = 1.2;
const GREATEST_RATIO = 50;
/** Prices in cents blur a ratio by up to this share. */
const ROUNDING = 0.005;
/** Dividends in the same download can move a split's ratio by this share. */
const DIVIDENDS = 0.04;
/** Splits are announced in small numbers, such as 3 for 2. */
const USUAL_OLD_SHARES = [1, 2, 3, 4, 5];

const isNear = (ratio: number, other: number, share: number = DIVIDENDS): boolean =>
  Math.abs(ratio / other - 1) <= share;

/** Returns the simplest ratio of whole numbers of shares that is near the one observed. */
function announcedRatio(observed: number): number {
  if (observed < 1) return 1 / announcedRatio(1 / observed);
  const candidates = USUAL_OLD_SHARES.map((oldShares) => Math.round(observed * oldShares) / oldShares);
  const within = (share: number): number | undefined => candidates.find((each) => isNear(observed, each, share));
  return within(ROUNDING) ?? within(DIVIDENDS) ?? Number(observed.toPrecision(4));
}

/** The stored prices up to `lastDay` are `ratio` times those of a download. */
interface ScaleChange {
  readonly ratio: number;
  readonly lastDay: Day;
}

function findScaleChange({ stored, incoming, isAdjusted }: PriceUpdate): ScaleChange | null {
  const shared = ratiosOnSharedDays(stored, incoming);
  if (shared.length === 0) return null;
  const ratio =
    1 /
    commonRatio(
      shared.map((each) => each.ratio),
      isAdjusted,
    );
  const size = Math.max(ratio, 1 / ratio);
  if (size < LEAST_RATIO * (1 - ROUNDING) || size > GREATEST_RATIO * (1 + ROUNDING)) return null;
  // The scale ends where a day's ratio is nearer to 1 than to it, in logarithms.
  const isRescaled = (each: { ratio: number }): boolean =>
    Math.abs(Math.log(each.ratio * ratio)) < Math.abs(Math.log(each.ratio));
  return { ratio, lastDay: (shared.findLast(isRescaled) ?? shared[0]).day };
}

/** Says whether the splits after a day, one alone or all together, have this ratio. */
function isRecorded(splits: Splits, riskFactor: string, ratio: number, day: Day): boolean {
  const recorded = [splits.ratioSince(riskFactor, day), ...splits.after(riskFactor, day).map((split) => split.ratio)];
  return recorded.some((each) => isNear(ratio, each));
}

function saveSplitCall(riskFactor: string, { days }: Series, { ratio, lastDay }: ScaleChange): string {
  const exDate = formatDay(days.find((day) => day > lastDay) ?? nextWeekday(lastDay));
  return `saveSplit(input: { riskFactor: ${JSON.stringify(riskFactor)}, exDate: "${exDate}", ratio: ${announcedRatio(ratio)}, pricesAdjusted: true })`;
}

export interface PriceUpdate extends SeriesUpdate {
  /** The past values of an adjusted series change with each split or dividend. */
  readonly isAdjusted: boolean;
}

/**
 * Warns of downloads that show earlier prices on another scale than the stored ones, and refuses those that would take
 * a recorded split out of them again.
 */
export function checkScaleChanges(updates: readonly PriceUpdate[], splits: Splits): Warning[] {
  const unrecorded: Finding[] = [];
  const unadjusted: string[] = [];
  for (const update of updates) {
    const { code, kind } = update.factor;
    const change = kind === 'PRICE' ? findScaleChange(update) : null;
    if (!change || isRecorded(splits, code, change.ratio, change.lastDay)) continue;
    if (isRecorded(splits, code, 1 / change.ratio, change.lastDay))
      unadjusted.push(`${code} (up to ${formatDay(change.lastDay)})`);
    else unrecorded.push({ subject: code, text: saveSplitCall(code, update.merged, change) });
  }
  if (unadjusted.length > 0)
    throw conflict(
      `These prices are in the shares from before a recorded split: ${listed(unadjusted)}. Load prices that are adjusted for it, or only the days since. To load them as quoted, call deleteSplit first, and then save the split again with pricesAdjusted: false.`,
    );
  return warnOfFindings(
    'POSSIBLE_SPLIT',
    'Earlier prices are on another scale, as after a split. Until a split is recorded, the holdings from before it are valued wrongly. Once all its stored prices are in new shares, record each with',
    unrecorded,
    'Check each ratio and exDate first: the date given is only the earliest that fits.',
  );
}

/** Warns if the prices, once a split is recorded, move across its ex-date by about its ratio. */
export function jumpAtSplitWarnings({ days, values }: Series, { riskFactor, exDate, ratio }: ShareSplit): Warning[] {
  const before = lastAtMost(days, exDate - 1);
  if (before < 0 || before === days.length - 1) return [];
  const move = Math.abs(Math.log(values[before + 1] / values[before]));
  if (!(move > Math.max(Math.abs(Math.log(ratio)) / 2, Math.log(1 + DIVIDENDS)))) return [];
  const message = `With this split, ${riskFactor} moves from ${values[before]} to ${values[before + 1]} on ${formatDay(days[before + 1])}. To correct ratio or pricesAdjusted, save the split again. To correct exDate, delete it first.`;
  return [warning('SUSPECT_JUMP', message, [riskFactor])];
}

/** Two splits of one stock within this many days are more likely one split under two dates. */
const LEAST_DAYS_APART = 90;

/** A split is known by its date, so saving it under a corrected one adds a second. */
export function repeatedSplitWarnings({ riskFactor, exDate, ratio }: ShareSplit, splits: Splits): Warning[] {
  const repeats = splits
    .after(riskFactor, exDate - LEAST_DAYS_APART)
    .filter(
      (other) => other.exDate !== exDate && other.exDate < exDate + LEAST_DAYS_APART && isNear(other.ratio, ratio),
    );
  return warnOfFindings(
    'REPEATED_SPLIT',
    `${riskFactor} has another split with this ratio, and both now multiply the earlier holdings`,
    repeats.map((other) => ({ subject: riskFactor, text: formatDay(other.exDate) })),
    'If they are one split, delete the wrong date with deleteSplit.',
  );
}
