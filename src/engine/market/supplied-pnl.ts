// Another system values some instruments, and supplies their P&L under each past day's move. For the engine, that P&L is
// the history of a factor which only its instrument follows. So calendars, windows and attribution work as for any other.
import { checkMagnitude } from '../checks';
import { badInput, insufficientData } from '../errors';
import { lastAtMost } from '../math/vector';
import { listed } from '../warnings';
import type { Series, UnindexedFactor } from './factor';
import type { FactorSet } from './factor-set';
import { formatDay, type Day } from './time/days';

/** This is one unit's value on `asOf`, and its P&L under the move of each of `days`. */
export interface SuppliedPnl extends Series {
  readonly asOf: Day;
  readonly value: number;
}

/** The series of such a factor holds one unit's P&L, and so consists of changes already. */
export interface Supply {
  readonly instrument: string;
  /** This is the scenario P&L in force, or null if there is none yet. */
  readonly inForce: Pick<SuppliedPnl, 'asOf' | 'value'> | null;
  /** The last scenario P&L that was loaded has this date. */
  readonly latestAsOf: Day | undefined;
}

/**
 * Returns the factor that stands for an instrument on a day. `supplied` is oldest first. Each later one adds the figure
 * of its own day, which is that day's hypothetical P&L.
 */
export function supplyFactor(instrument: string, supplied: readonly SuppliedPnl[], day: Day): UnindexedFactor {
  const inForce = supplied.findLast(({ asOf }) => asOf <= day) ?? null;
  const later = supplied.filter(({ asOf, days }) => asOf > day && days.at(-1) === asOf);
  return {
    code: instrument,
    kind: 'RETURN',
    currency: null,
    baseCurrency: null,
    shockType: 'ABSOLUTE',
    proxy: null,
    days: Int32Array.from([...(inForce?.days ?? []), ...later.map(({ asOf }) => asOf)]),
    values: Float64Array.from([...(inForce?.values ?? []), ...later.map(({ values }) => values[values.length - 1])]),
    supply: { instrument, inForce, latestAsOf: supplied.at(-1)?.asOf },
  };
}

export function checkSuppliedPnl({ asOf, value, days }: SuppliedPnl): void {
  checkMagnitude('value', value);
  const last = days.at(-1);
  if (last === undefined) throw badInput("pnl is empty. Give one unit's P&L under each past day's move.", 'pnl');
  if (last > asOf)
    throw badInput(
      `pnl runs to ${formatDay(last)}, which is after asOf (${formatDay(asOf)}). A scenario is a day that has passed.`,
      'pnl',
    );
}

/**
 * Returns the P&L of each step of a calendar, or NaN where the step's last date has no figure. A figure between two dates,
 * such as a Sunday's, joins the next one, as a price's move would.
 */
export function suppliedChanges({ days, values }: Series, dates: ArrayLike<Day>): Float64Array {
  const changes = new Float64Array(dates.length).fill(NaN);
  let k = lastAtMost(days, dates[0]) + 1;
  for (let i = 1; i < dates.length; i++) {
    let pnl = 0;
    for (; k < days.length && days[k] <= dates[i]; k++) pnl += values[k];
    if (k > 0 && days[k - 1] === dates[i]) changes[i] = pnl;
  }
  return changes;
}

/** Refuses holdings with an instrument that is priced elsewhere. `what` names the calculation that needs its factors. */
export function checkNoneSupplied(set: FactorSet, what: string): void {
  if (set.supplies().length === 0) return;
  const names = listed(set.supplies().map(({ instrument }) => instrument));
  throw insufficientData(
    `${what} needs the risk factors of every instrument, but these are priced elsewhere: ${names}. They join only plain or age-weighted historical simulation, with full revaluation of daily moves and SQUARE_ROOT_OF_TIME. Leave them out by a tag, or describe them by sensitivities.`,
  );
}
