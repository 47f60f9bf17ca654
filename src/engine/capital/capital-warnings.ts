import { BASEL_DAYS } from '../backtest/statistics';
import { isGiven, type Maybe } from '../checks';
import { ageWeights } from '../math/weights';
import { ChosenModel, type ModelChoice } from '../models/registry';
import type { Analysis } from '../portfolio/analysis';
import { warning, type Warning } from '../warnings';
import { AVERAGED_DAYS, BASE_MULTIPLIER, LEAST_MEAN_LAG } from './parameters';

function multiplierWarnings(baseMultiplier: number): Warning[] {
  if (baseMultiplier >= BASE_MULTIPLIER) return [];
  const message = `A baseMultiplier of ${baseMultiplier} is below Basel's floor. It is the whole multiplier before the addend, so it is likely ${BASE_MULTIPLIER}.`;
  return [warning('UNUSUAL_INPUT', message)];
}

function ageWeightWarnings(today: Analysis, model: ChosenModel): Warning[] {
  const decay = model.ageDecay();
  if (!isGiven(decay) || today.set.factors.length === 0) return [];
  const { count } = today.history(model.history(), model.requirements());
  const meanLag = ageWeights(count, decay)?.reduce((total, weight, i) => total + weight * (count - i), 0) ?? Infinity;
  if (meanLag >= LEAST_MEAN_LAG) return [];
  const message = `With a decay of ${decay}, the days of the window lag by ${Math.round(meanLag)} days on average, but Basel requires six months (${LEAST_MEAN_LAG} days). Use equal weights, or a decay such as 0.995 over 500 days.`;
  return [warning('UNUSUAL_INPUT', message)];
}

export interface CapitalSettings {
  readonly model?: Maybe<ModelChoice>;
  readonly baseMultiplier: number;
}

/** Warns of settings that Basel does not allow. */
export function settingsWarnings(today: Analysis, { model, baseMultiplier }: CapitalSettings): Warning[] {
  return [...multiplierWarnings(baseMultiplier), ...ageWeightWarnings(today, new ChosenModel(model))];
}

export function youngBookWarnings(testedDays: number, averagedDays: number): Warning[] {
  if (testedDays === BASEL_DAYS) return [];
  const message = `Days before the first holdings are left out, so the exceedances are those of ${testedDays} days out of ${BASEL_DAYS}, and the averages those of ${averagedDays} out of ${AVERAGED_DAYS}. Load earlier holdings, if there were any.`;
  return [warning('NO_HOLDINGS', message)];
}
