import type { FirstSent } from '../books/trades';
import type { Day } from '../market/time/days';
import type { Analysis } from './analysis';
import type { Desk } from './holdings';

/** Holdings that were given without a date have this `since`, which is before any day that can be written. */
export const UNDATED: Day = -1_000_000;

export const dateOfHoldings = (since: Day): Day | null => (since === UNDATED ? null : since);

/** This day is later than any date that a user can give, so it selects the latest holdings. */
export const LATEST: Day = 1_000_000;

/** A holdings history follows a portfolio through time. */
export interface HoldingsHistory {
  /** No desk has any holdings, not even empty ones, before this day. */
  readonly firstDay: Day;
  /** Some holdings were replaced, traded or amended on each of these days, which ascend. */
  readonly changeDays: readonly Day[];
  /** Analyses the holdings in force on `day`, on the market of that day or of another. */
  analysisOn(day: Day, asOf?: Day): Analysis;
}

/** A set of holdings is in force from this day until the next set of its portfolio. */
interface Dated {
  readonly since: Day;
}

/** This function alone decides which holdings are in force on a day. The sets are one portfolio's, earliest first. */
export function inForceOn<HoldingSet extends Dated>(sets: readonly HoldingSet[], day: Day): HoldingSet | undefined {
  return sets.findLast(({ since }) => since <= day);
}

/** A desk's history has its sets of positions, earliest first. Each layer keeps positions and trades in a form of its own. */
export interface DeskHistory<Positions, Trades> extends Pick<Desk, 'path' | 'currency'> {
  readonly sets: readonly (Dated & FirstSent & { readonly positions: Positions })[];
  /** The trades that may add to those sets come in blocks, in no order of dates. */
  readonly tradeBlocks: readonly Trades[];
}

export type DeskOfDay<Positions> = Omit<Desk, 'positions'> & { readonly positions: Positions };

/** Returns the holdings that were set for a day, without the trades since. A desk that has none yet is left out. */
export function desksOn<Positions>(
  desks: readonly DeskHistory<Positions, unknown>[],
  day: Day,
): DeskOfDay<Positions>[] {
  return desks.flatMap(({ path, currency, sets }) => {
    const set = inForceOn(sets, day);
    return set ? [{ path, currency, date: dateOfHoldings(set.since) ?? undefined, positions: set.positions }] : [];
  });
}
