import { insufficientData, type RiskError } from '../errors';
import { compareCodes } from '../market/catalog';
import { wasClosed } from '../market/factor';
import type { FactorSet } from '../market/factor-set';
import type { MarketRequirements } from '../market/requirements';
import { formatDay, type Day } from '../market/time/days';
import { lastAtMost } from '../math/vector';
import { listed } from '../warnings';
import type { Holdings } from './holdings';

export interface MissingFactor {
  readonly riskFactor: string;
  /** This is the day of its last observation before the missing one, if it has any. */
  readonly latest: Day | null;
  /** If the factor stands for an instrument that is priced elsewhere, this is that instrument's code. */
  readonly instrument?: string;
}

/** An amount is sized in its own desk's currency, which can take exchange rates that the valuation does not need. */
function ratesThatSizeAmounts(holdings: Holdings, day: Day): MarketRequirements {
  const { market, positions, deskOf, instrumentOf, lastDays } = holdings;
  const routes = positions.flatMap(({ amount }, p) =>
    amount && lastDays[instrumentOf[p]] >= day
      ? (market.findFxRoute(holdings.currencyOf(instrumentOf[p]), deskOf[p].currency) ?? [])
      : [],
  );
  return { factors: [...new Set(routes.map(({ factor }) => factor.code))] };
}

/** A proxy's observations do not count, unlike in `FactorSet.lastDay`. */
function lastObservedDay({ factors }: FactorSet): Day {
  return factors.reduce((last, { days }) => Math.max(last, days.at(-1) ?? -Infinity), -Infinity);
}

/**
 * Returns the factors that the holdings and `further` need, and that have no observation on a day. That is by default
 * the latest day that any of them has. On a holiday of its market, a factor needs only the business day before.
 */
export function missingData(holdings: Holdings, further: MarketRequirements, date: Day | null): MissingFactor[] {
  const neededOn = (day: Day): FactorSet =>
    holdings.factorsOn(day).and(ratesThatSizeAmounts(holdings, day)).and(further);
  const day = date ?? lastObservedDay(neededOn(lastObservedDay(holdings.factorsOn(-Infinity))));
  const missing = neededOn(day).factors.flatMap((factor): MissingFactor[] => {
    const { code, days, supply } = factor;
    const latest = days[lastAtMost(days, day)] ?? null;
    const isPresent = latest !== null && (latest === day || wasClosed(factor, latest, day));
    return isPresent ? [] : [{ riskFactor: code, instrument: supply?.instrument, latest }];
  });
  return distinctMissing(missing);
}

/** A night without any feed lacks thousands of factors, and a person can follow up only so many. */
const MOST_NAMED = 100;

export function describeMissing(missing: readonly MissingFactor[], day: Day): string {
  const names = missing.map(
    ({ riskFactor, latest }) => `${riskFactor} (${latest === null ? 'none before' : `last on ${formatDay(latest)}`})`,
  );
  return `no observation on ${formatDay(day)} of ${listed(names, MOST_NAMED)}`;
}

/** Returns each factor once, in the order of their codes. */
export function distinctMissing(missing: readonly MissingFactor[]): MissingFactor[] {
  const byCode = new Map(missing.map((factor) => [`${factor.riskFactor}\n${factor.instrument}`, factor]));
  return [...byCode.values()].sort((a, b) => compareCodes(a.riskFactor, b.riskFactor));
}

/** `alternative` says how to go on without the data. */
export function incompleteDataRefusal(missing: readonly MissingFactor[], day: Day, alternative: string): RiskError {
  return insufficientData(
    `There is ${describeMissing(missing, day)}. Load the data, or ${alternative}.`,
    'requireComplete',
  );
}
