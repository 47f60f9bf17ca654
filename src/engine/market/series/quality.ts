import { lastAtMost } from '../../math/vector';
import { warnOfFindings, type Finding, type Warning } from '../../warnings';
import type { FactorDefinition, Series } from '../factor';
import { formatDay } from '../time/days';
import { DAILY_SPACING, GAP_DAYS, medianSpacing } from './timeline';

export interface SeriesUpdate {
  readonly factor: FactorDefinition;
  readonly stored: Series;
  readonly incoming: Series;
  readonly merged: Series;
}

/** A three-for-two split moves a price by a ratio of 1.5, give or take the day's own move. */
export const SUSPECT_PRICE_RATIO = 1.45;
/** A rate that moves this far in a step has more likely changed its unit. */
const SUSPECT_RATE_MOVE = 0.1;
/** Near zero a rate can grow a hundredfold by a usual move, which is smaller than this. */
const SUSPECT_UNIT_MOVE = 0.005;
const STALE_RUN = 5;

function overwritten({ factor, stored, incoming }: SeriesUpdate): string[] {
  const differs = (day: number, i: number): boolean => {
    const k = lastAtMost(stored.days, day);
    return k >= 0 && stored.days[k] === day && stored.values[k] !== incoming.values[i];
  };
  const days = stored.days.length > 0 ? incoming.days.filter(differs) : [];
  return days.length > 0 ? [`${factor.code} (${days.length} from ${formatDay(days[0])})`] : [];
}

/**
 * Returns the first and last steps of the merged series that new observations take part in, by the index at which each
 * ends.
 */
function touchedSteps({ incoming, merged }: SeriesUpdate): [number, number] {
  const first = lastAtMost(merged.days, incoming.days[0]);
  const last = lastAtMost(merged.days, incoming.days[incoming.days.length - 1]);
  return [Math.max(first, 1), Math.min(last + 1, merged.days.length - 1)];
}

function jumps(update: SeriesUpdate): string[] {
  const { code, kind } = update.factor;
  const { days, values } = update.merged;
  if (kind === 'RETURN') return [];
  const isRate = kind === 'INTEREST_RATE' || kind === 'CREDIT_SPREAD';
  // Implied volatility can double in a day.
  const limit = kind === 'VOLATILITY' ? 10 : SUSPECT_PRICE_RATIO;
  const unitHint = kind === 'PRICE' ? ', like pence and pounds' : ', like percent and decimals';
  const found: string[] = [];
  const [first, last] = touchedSteps(update);
  for (let i = first; i <= last; i++) {
    const ratio = Math.max(values[i] / values[i - 1], values[i - 1] / values[i]);
    const isHundredfold = ratio > 70 && ratio < 140;
    const move = Math.abs(values[i] - values[i - 1]);
    const suspectRateMove = isHundredfold ? SUSPECT_UNIT_MOVE : SUSPECT_RATE_MOVE;
    const isUsual = isRate ? move < suspectRateMove : move === 0 || (ratio > 0 && ratio < limit);
    if (isUsual) continue;
    const hint = isHundredfold ? unitHint : '';
    found.push(`${code} on ${formatDay(days[i])} (${values[i - 1]} to ${values[i]}${hint})`);
  }
  return found;
}

function staleRuns(update: SeriesUpdate): string[] {
  if (update.factor.kind !== 'PRICE') return [];
  const { days, values } = update.merged;
  const found: string[] = [];
  const [first, last] = touchedSteps(update);
  for (let i = first; i <= last; i++) {
    if (values[i] !== values[i - 1]) continue;
    let start = i - 1;
    while (start > 0 && values[start - 1] === values[i]) start--;
    while (i + 1 < values.length && values[i + 1] === values[i]) i++;
    if (i - start + 1 >= STALE_RUN)
      found.push(`${update.factor.code} from ${formatDay(days[start])} to ${formatDay(days[i])}`);
  }
  return found;
}

function gaps(update: SeriesUpdate): string[] {
  const { days } = update.merged;
  const found: string[] = [];
  let longest: number | undefined;
  const [first, last] = touchedSteps(update);
  for (let i = first; i <= last; i++) {
    if (days[i] - days[i - 1] <= GAP_DAYS) continue;
    if (longest === undefined) {
      const spacing = days.length > 3 ? medianSpacing(days) : 1;
      longest = spacing > DAILY_SPACING ? 1.5 * spacing : GAP_DAYS;
    }
    if (days[i] - days[i - 1] > longest)
      found.push(`${update.factor.code} from ${formatDay(days[i - 1])} to ${formatDay(days[i])}`);
  }
  return found;
}

/** Warns of whatever in new observations would distort risk. */
export function qualityWarnings(all: readonly SeriesUpdate[]): Warning[] {
  const updates = all.filter(({ incoming }) => incoming.days.length > 0);
  const findings = (describe: (update: SeriesUpdate) => string[]): Finding[] =>
    updates.flatMap((update) => describe(update).map((text) => ({ subject: update.factor.code, text })));
  return [
    ...warnOfFindings(
      'SUSPECT_JUMP',
      'These moves look like a split, a change of unit or a bad value',
      findings(jumps),
    ),
    ...warnOfFindings('STALE_RUN', `The price stays the same for ${STALE_RUN} days or more`, findings(staleRuns)),
    ...warnOfFindings('LONG_GAP', 'Nothing was observed in between', findings(gaps)),
    ...warnOfFindings('VALUE_OVERWRITTEN', 'Stored values were replaced', findings(overwritten)),
  ];
}
