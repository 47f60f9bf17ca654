import { enumeration, type ValueOf } from '../../declarations/types';
import type { History } from '../../market/series/history';
import { pastRuns, type ChangeColumns } from './past-days';
import { magnified } from './scaled-changes';
import { wholeSteps } from './simulation';

export const HORIZON_METHOD = enumeration('HorizonMethod', 'How daily history gives a longer horizon.', {
  SQUARE_ROOT_OF_TIME: 'One-day P&L times the square root of the days.',
  OVERLAPPING: 'Every run of that many days in the window.',
  NON_OVERLAPPING: 'Consecutive runs, counted back from the end of the window.',
  SCALED_MOVES: "Each day's move is scaled by the square root of time before the holdings are revalued.",
});
export type HorizonMethod = ValueOf<typeof HORIZON_METHOD>;

export interface HorizonScenarios {
  readonly source: ReturnType<typeof pastRuns>;
  /** Each scenario chains this many changes. */
  readonly length: number;
  /** Each scenario's P&L is multiplied by this. */
  readonly scale: number;
}

/** Returns the scenarios in which a window of past changes reaches the horizon. */
export function horizonScenarios(
  history: History,
  method: HorizonMethod,
  horizonDays: number,
  columns: ChangeColumns = history,
): HorizonScenarios {
  const rootOfTime = Math.sqrt(horizonDays / history.periodDays);
  const chainsDays = method === 'OVERLAPPING' || method === 'NON_OVERLAPPING';
  const length = chainsDays ? wholeSteps(horizonDays, history.periodDays) : 1;
  const moves = method === 'SCALED_MOVES' ? magnified(columns, history.count, rootOfTime) : columns;
  return {
    source: pastRuns(history, length, method === 'NON_OVERLAPPING' ? length : 1, moves),
    length,
    scale: method === 'SQUARE_ROOT_OF_TIME' ? rootOfTime : 1,
  };
}
