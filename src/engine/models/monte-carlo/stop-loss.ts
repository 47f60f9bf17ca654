import { decimalBetween, FRACTION } from '../../declarations/scalars';
import { recordOf, required, type ValueOf } from '../../declarations/types';
import { badInput } from '../../errors';
import { ShockedMarket, type Shocks } from '../../market/shocked-market';
import { netValue } from '../../measures/contributions';
import { stagePnl, type Stage } from '../../measures/scenario-pnl';
import type { RiskRequest } from '../model';
import { revaluationFor, type RevaluationOptions } from '../simulated/revaluation';

export const STOP_LOSS = recordOf(
  'StopLoss',
  "After a day that loses more than `trigger` of the holdings' value, cut them by `reduction`.",
  {
    trigger: required(FRACTION, '0.03 is a loss of 3%.'),
    reduction: required(decimalBetween(0, 1), '0.5 halves the holdings.'),
  },
);

/**
 * Turns each day's cumulative shocks into stages. A cut closes part of the holdings at that day's P&L, and the rest is
 * closed at the horizon. The whole holdings decide the cuts, so the rows' shares add up.
 */
export function stopLossStages(
  { trigger, reduction }: ValueOf<typeof STOP_LOSS>,
  request: RiskRequest,
  options: RevaluationOptions,
): (path: readonly Shocks[]) => Stage[] {
  const valuation = request.analysis.valuation();
  const value = netValue(valuation.marketValues);
  if (value <= 0)
    throw badInput(`A stopLoss is a share of the holdings' value, which must be positive but is ${value}.`, 'stopLoss');
  const revaluations = Array.from({ length: request.horizonDays }, (_, day) =>
    revaluationFor(request, options, request.timeDecay ? day + 1 : 0),
  );
  return (path) => {
    const open = new Float64Array(path[0].size).fill(1);
    let before: Float64Array = new Float64Array(open.length);
    return path.map((shocks, day) => {
      const stage = { ...revaluations[day], market: new ShockedMarket(valuation.state, shocks), closed: open.slice() };
      if (day === path.length - 1) return stage;
      const pnl = stagePnl(stage, { units: valuation.units, part: 'WHOLE', source: null }, 1);
      for (let s = 0; s < open.length; s++) {
        stage.closed[s] *= before[s] - pnl[s] > trigger * Math.max(value + before[s], 0) ? reduction : 0;
        open[s] -= stage.closed[s];
      }
      before = pnl;
      return stage;
    });
  };
}
