// A model's `rolledSettings` lists the options that it has taken into account. Any other must have its default, so a
// new option turns the fast path of a backtest off until it is listed.

import { Maybe } from '../checks';
import { canonicalText } from '../declarations/defaults';
import { InputOf, RecordType } from '../declarations/types';
import { DEFAULT_WINDOW, HistoryOptions } from '../market/series/history-options';

/** Says whether the options differ from their defaults in nothing but the `understood` ones. */
export function hasOnly<Type extends RecordType>(
  type: Type,
  options: InputOf<Type>,
  understood: InputOf<Type>,
): boolean {
  return canonicalText(type, understood) === canonicalText(type, options);
}

/** Of the options that choose the past days, a rolled backtest understands only the window. */
export function onlyWindow(history: Maybe<HistoryOptions>): Maybe<HistoryOptions> {
  return history && { window: history.window };
}

export function windowOf(history: Maybe<HistoryOptions>): number {
  return history?.window ?? DEFAULT_WINDOW;
}
