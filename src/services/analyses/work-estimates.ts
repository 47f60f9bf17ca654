// The engine's models estimate their own work. These functions tell them the size of the data.
import type { SharedMarketData } from '../../compute/data/shared-market';
import type { BookSpec } from '../../compute/specs';
import { sum } from '../../engine/math/vector';
import type { ChosenModel } from '../../engine/models/registry';
import { totalSeconds, type MarketSize, type WorkSize } from '../../engine/models/work';

export interface BookSize {
  readonly positionCount: number;
  /** Revaluing the holdings in one scenario takes roughly this many nanoseconds. */
  readonly revaluationNanoseconds: number;
}

/** Valuing one position on one day takes this many seconds. */
const VALUATION_SECONDS = 2e-6;
/** Setting up one day's forecast takes this many seconds, whatever the holdings. */
const SET_UP_SECONDS = 5e-4;

/** A rolled day takes this many seconds for each change in its window, as it is or scaled to tomorrow's volatility. */
const PRODUCT_SECONDS = 1.5e-10;
const SCALING_SECONDS = 2e-9;

export function marketSizeOf(parts: readonly SharedMarketData[]): MarketSize {
  const sizes = parts.map(({ size }) => size);
  return {
    factorCount: sum(sizes.map(({ factorCount }) => factorCount)),
    dayCount: Math.max(...sizes.map(({ dayCount }) => dayCount)),
    lastDay: sizes[0].lastDay,
  };
}

export function workSizeOf({ market }: BookSpec, { revaluationNanoseconds }: BookSize, horizonDays: number): WorkSize {
  return { ...marketSizeOf(market), horizonDays, revaluationNanoseconds };
}

/** Returns the seconds for each day that a backtest or a capital charge forecasts on its own. */
export function forecastSeconds(model: ChosenModel, book: BookSpec, size: BookSize): number {
  const work = model.estimatedWork(workSizeOf(book, size, 1));
  return SET_UP_SECONDS + VALUATION_SECONDS * size.positionCount + totalSeconds(work);
}

/** Returns the seconds for each day that a backtest rolls. Finding only the tails takes next to none. */
export function rolledSeconds(model: ChosenModel, book: BookSpec): number {
  const settings = model.rolledSettings();
  if (!settings || settings.plainQuantile) return 0;
  const perChange = settings.scalingDecay === undefined ? PRODUCT_SECONDS : SCALING_SECONDS;
  return perChange * settings.window * marketSizeOf(book.market).factorCount;
}
