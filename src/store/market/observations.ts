import type { EntityManager } from 'typeorm';
import type { RiskFactor } from '../../domain/market/risk-factor';
import { checkScaleChanges } from '../../engine/books/split-warnings';
import { isGiven, type Maybe } from '../../engine/checks';
import { blaming, conflict } from '../../engine/errors';
import type { Series } from '../../engine/market/factor';
import { qualityWarnings } from '../../engine/market/series/quality';
import { findRescaling } from '../../engine/market/series/rescaling';
import { filterSeries, mergeSeries } from '../../engine/market/series/series';
import type { Day } from '../../engine/market/time/days';
import { warnOfFindings, type Finding, type Warning } from '../../engine/warnings';
import { loadCatalog } from './catalog';
import { loadSeries, saveSeries } from './series';
import { loadSplits } from './splits';

export interface NewObservations {
  readonly factor: RiskFactor;
  readonly incoming: Series;
  /** The past values of an adjusted series change with each split or dividend. */
  readonly isAdjusted?: boolean;
}

export interface MergeOptions {
  /**
   * New prices may show that the stored ones are on another scale. True multiplies those, false leaves them, and no
   * value refuses.
   */
  readonly rescale?: Maybe<boolean>;
  /** A dry run warns of what it would otherwise refuse for want of `rescale`. */
  readonly dryRun?: boolean;
  readonly onProgress?: (share: number) => void;
}

function rescalingWarnings(
  found: readonly Finding[],
  ofSplits: readonly Warning[],
  { rescale, dryRun }: MergeOptions,
): Warning[] {
  if (isGiven(rescale))
    return warnOfFindings(
      'RESCALED',
      `The stored prices were on another scale, and were ${rescale ? 'multiplied to fit' : 'left so'}`,
      found,
    );
  const lead =
    'The new prices are on another scale than the stored ones, as after a split or a dividend, and joining them would invent a move. Give rescale: true to multiply the stored ones, or false to leave them';
  const warnings = warnOfFindings('RESCALED', lead, found);
  if (warnings.length > 0 && !dryRun)
    throw conflict([...warnings, ...ofSplits].map(({ message }) => message).join(' '), 'rescale');
  return warnings;
}

/** Merges by date into the stored history, and brings each factor's summary up to date. No factor may occur twice. */
export async function mergeObservations(
  manager: EntityManager,
  additions: readonly NewObservations[],
  options: MergeOptions,
): Promise<Warning[]> {
  const ids = additions.map(({ factor }) => factor.id);
  const history = await loadSeries(manager, ids);
  const rescaled: Finding[] = [];
  const updates = additions.map(({ factor, incoming, isAdjusted = false }, i) => {
    const stored = history[i];
    const rescaling = factor.kind === 'PRICE' ? findRescaling(stored, incoming, isAdjusted) : null;
    if (rescaling) {
      const ratio = rescaling.before === 1 ? rescaling.after : rescaling.before;
      rescaled.push({ subject: factor.code, text: `${factor.code} by ${Number(ratio.toPrecision(6))}` });
    }
    const earlier = rescaling && options.rescale ? rescaling.rescaled : stored;
    return { factor, stored, incoming, isAdjusted, merged: mergeSeries(earlier, incoming) };
  });
  const ofSplits = checkScaleChanges(updates, await loadSplits(manager));
  const warnings = [...rescalingWarnings(rescaled, ofSplits, options), ...ofSplits, ...qualityWarnings(updates)];
  await saveSeries(manager, updates, options.onProgress);
  return warnings;
}

/** Returns how many of the days had a value. */
export async function deleteObservations(manager: EntityManager, code: string, dates: readonly Day[]): Promise<number> {
  const catalog = await loadCatalog(manager);
  const factor = blaming('riskFactor', () => catalog.factor(code));
  const [stored] = await loadSeries(manager, [factor.id]);
  const unwanted = new Set(dates);
  const merged = filterSeries(stored, (day) => !unwanted.has(day));
  await saveSeries(manager, [{ factor, stored, merged }]);
  return stored.days.length - merged.days.length;
}
