// Historical simulation can scale past changes before it replays them: to today's volatility, or to a longer horizon.
import { defaulted, recordOf, type ValueOf } from '../../declarations/types';
import { insufficientData } from '../../errors';
import type { Factor } from '../../market/factor';
import type { History } from '../../market/series/history';
import { formatDay } from '../../market/time/days';
import { scaled } from '../../math/vector';
import { getOrAdd } from '../../memo';
import { percentText, warnOfFindings, type Finding, type Warning } from '../../warnings';
import { hasConstantChanges, zeroIfConstant } from '../covariance/constants';
import {
  atLastVolatility,
  checkDecayApplies,
  constantVolatilityWarnings,
  DEFAULT_DECAY,
  EWMA_DECAY,
  forecastVolatilities,
  VOLATILITY_MODEL,
} from '../covariance/volatility';
import type { ChangeColumns } from './past-days';

export const VOLATILITY_SCALING = recordOf(
  'VolatilityScaling',
  "Rescales each past change from its own day's volatility to tomorrow's.",
  {
    model: defaulted(VOLATILITY_MODEL, 'EWMA', 'Forecasts the volatilities.'),
    decay: EWMA_DECAY,
  },
  ({ model, decay }) => checkDecayApplies(model, decay),
);

/** Below this, rounding could take a level to zero, at which an exchange rate has no inverse. */
const LOWEST_CHANGE = -1 + 1e-12;

/** Multiplies a RELATIVE change's logarithm, so that the result never reaches −100%. */
function scaledInLogs(change: number, multiple: number): number {
  return Math.max(Math.expm1(multiple * Math.log1p(change)), LOWEST_CHANGE);
}

/** A RELATIVE change that would be scaled this far is scaled as a log change instead. */
export const isCapped = (scaledChange: number): boolean => scaledChange <= -1;

/** A level that is halved doubles the value of its inverse, so a jump in either direction can dominate the tail. */
export const isJump = (scaledChange: number): boolean => scaledChange <= -0.5 || scaledChange >= 1;

export function seriesToForecast(history: History): Float64Array[] {
  return history.set.factors.map((factor) => zeroIfConstant(history.changes(factor)));
}

const JUMP_ADVICE = 'The figure rests on a jump after a calm spell, so compare it with one without volatilityScaling.';

/**
 * Multiplies each change by the ratio of tomorrow's volatility to the one forecast for its own day. The warnings
 * include those of the history.
 */
export function scaledToTomorrow(
  history: History,
  scaling: ValueOf<typeof VOLATILITY_SCALING>,
  horizonDays: number,
): { columns: ChangeColumns; warnings: Warning[] } {
  const { set, count, dates } = history;
  if (count < 2)
    throw insufficientData(`volatilityScaling needs at least 2 changes, but the window has ${count}.`, 'window');
  const decay = scaling.decay ?? DEFAULT_DECAY;
  const series = set.factors.map((factor) => history.changes(factor));
  const codes = set.factors.map(({ code }) => code);
  const forecasts = forecastVolatilities(codes, seriesToForecast(history), scaling.model, decay);
  const rescaled = atLastVolatility(series, forecasts.paths);
  const capped: Finding[] = [];
  const jumps: Finding[] = [];
  const columns = set.factors.map(({ code, kind, shockType }, i) => {
    const changes = series[i];
    const path = forecasts.paths[i];
    if (hasConstantChanges(changes)) return changes;
    const column = rescaled.row(i);
    if (shockType === 'ABSOLUTE') return column;
    for (let day = 0; day < count; day++) {
      if (!isJump(column[day])) continue;
      if (isCapped(column[day])) {
        column[day] = scaledInLogs(changes[day], path[count] / path[day]);
        capped.push({ subject: code, text: `${code} (${formatDay(dates[day])})` });
      } else if (kind !== 'VOLATILITY' && column[day] / changes[day] > 2) {
        jumps.push({ subject: code, text: `${code} (${formatDay(dates[day])}, to ${percentText(column[day])})` });
      }
    }
    return column;
  });
  const warnings = [
    ...history.warnings({ decay, isStandardised: true }),
    ...forecasts.warnings,
    ...constantVolatilityWarnings(forecasts, horizonDays / history.periodDays),
    ...warnOfFindings(
      'MOVE_CAPPED',
      'Volatility scaling takes these changes to -100% or beyond, so they were scaled as log changes instead',
      capped,
      JUMP_ADVICE,
    ),
    ...warnOfFindings(
      'SCALED_JUMP',
      'Volatility scaling blows up these changes, so that they halve or double the level',
      jumps,
      JUMP_ADVICE,
    ),
  ];
  return { columns: { column: (factor) => columns[set.indexOf(factor)], first: 0 }, warnings };
}

/** Returns the window's `count` changes, each made `multiple` times as large. */
export function magnified({ column, first }: ChangeColumns, count: number, multiple: number): ChangeColumns {
  const magnify = (factor: Factor): Float64Array => {
    const changes = column(factor).subarray(first, first + count);
    if (factor.shockType === 'ABSOLUTE') return scaled(changes, multiple);
    return changes.map((change) => scaledInLogs(change, multiple));
  };
  const known = new Map<Factor, Float64Array>();
  return multiple === 1
    ? { column, first }
    : { column: (factor) => getOrAdd(known, factor, () => magnify(factor)), first: 0 };
}
