import { insufficientData } from '../errors';
import type { Factor } from '../market/factor';
import type { FactorSet } from '../market/factor-set';
import { Panel, panelOf } from '../market/series/panel';
import { formatDay, type Day } from '../market/time/days';
import { lastAtMost } from '../math/vector';
import { Outcome } from '../measures/outcome';
import { atHorizon } from '../measures/scenario-pnl';
import { negativeVolatilityWarnings } from '../portfolio/negative-volatility';
import type { Valuation } from '../portfolio/valuation';
import type { Warning } from '../warnings';

/** A scenario's moves are one change for each factor. */
export interface Moves {
  readonly changes: Map<Factor, number>;
  readonly warnings: readonly Warning[];
}

/** Returns how the factors moved from the close of one day to the close of another. */
export function movesBetween(set: FactorSet, factors: readonly Factor[], from: Day, to: Day): Moves {
  const calendar = set.calendar();
  const end = lastAtMost(calendar, to);
  const isOneStep = calendar[end] === to && calendar[end - 1] === from;
  // One step of the calendar is read from the panel that the models have already aligned.
  const panel = isOneStep ? panelOf(set) : new Panel(set, Int32Array.of(from, to));
  const at = isOneStep ? end : 1;
  const columns = factors.map((factor) => panel.column(factor, set));
  const unknown = factors.find((_, i) => Number.isNaN(columns[i].changes[at]));
  if (unknown?.supply)
    throw insufficientData(
      `${unknown.code} has no P&L for ${formatDay(to)}. Save its scenario P&L as of that day, with that day's figure in it.`,
    );
  if (unknown) {
    throw insufficientData(
      `${unknown.code} has no move from ${formatDay(from)} to ${formatDay(to)}. Load its history, or give it a proxy.`,
    );
  }
  const warnings = panel.review(factors, columns, at, at);
  return { changes: new Map(factors.map((factor, i) => [factor, columns[i].changes[at]])), warnings };
}

/** Revalues the holdings in full, without ageing them. */
export function outcomeOf(valuation: Valuation, { changes, warnings }: Moves, distance: number | null = null): Outcome {
  const shocks = {
    size: 1,
    changes: (factor: Factor) => (changes.has(factor) ? Float64Array.of(changes.get(factor) ?? 0) : undefined),
  };
  const scenarios = atHorizon({ count: 1, blockSize: 1, draw: () => shocks }, valuation.revaluation('FULL', 0));
  const floored = negativeVolatilityWarnings(valuation, (factor) => changes.get(factor) ?? 0);
  const factors = [...new Set([...valuation.set.factors, ...changes.keys()])];
  return new Outcome(valuation, scenarios, 0, [...warnings, ...floored], distance, factors);
}
