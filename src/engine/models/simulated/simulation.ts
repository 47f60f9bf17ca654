import type { Maybe } from '../../checks';
import { countUpTo, INTEGER } from '../../declarations/scalars';
import { defaulted } from '../../declarations/types';
import { badInput } from '../../errors';
import type { Factor } from '../../market/factor';
import { range } from '../../math/vector';
import { ageWeights } from '../../math/weights';
import { Outcome } from '../../measures/outcome';
import { QUANTILE_RULE, quantileEstimator, type QuantileRule } from '../../measures/quantile';
import { RevaluedScenarios, type StagedScenarios } from '../../measures/scenario-pnl';
import { SimulatedDistribution, type Simulation } from '../../measures/simulated';
import { negativeVolatilityWarnings } from '../../portfolio/negative-volatility';
import { scaledOptionsWarnings } from '../../portfolio/position-warnings';
import type { Valuation } from '../../portfolio/valuation';
import type { ModelResult, RiskRequest } from '../model';
import { REVALUATION_FIELDS } from './revaluation';

const MOST_SCENARIOS = 5_000_000;

/** Every simulation that reads a quantile off its scenarios has these options. */
export const SIMULATION_FIELDS = {
  ...REVALUATION_FIELDS,
  quantile: defaulted(QUANTILE_RULE, 'CONSERVATIVE', 'Which scenario is the VaR.'),
};

/** A simulation that draws its scenarios has these options. */
export const DRAWING_FIELDS = {
  ...SIMULATION_FIELDS,
  scenarios: defaulted(countUpTo(MOST_SCENARIOS), 10_000, 'How many to draw.'),
  seed: defaulted(INTEGER, 1, 'The same seed gives the same digits.'),
};

/** Returns the seconds that it takes to measure one row alone, much of which goes on setting up each block. */
export function drawnRowSeconds(scenarios: number, blockSize: number): number {
  return scenarios * (3e-8 + 8e-6 / blockSize);
}

/** Returns the number of changes that make up the horizon. */
export function wholeSteps(horizonDays: number, periodDays: number): number {
  if (horizonDays % periodDays === 0) return horizonDays / periodDays;
  throw badInput(
    `horizonDays (${horizonDays}) must be a multiple of periodDays (${periodDays}) to be built from whole changes.`,
    'horizonDays',
  );
}

/** Returns the parts of a simulation that read VaR off its scenarios as a quantile. */
export function quantileReading(
  { confidence }: RiskRequest,
  count: number,
  rule: QuantileRule,
  decay?: Maybe<number>,
): Pick<Simulation, 'estimator' | 'weights' | 'isQuantile'> {
  const weights = ageWeights(count, decay);
  return { estimator: quantileEstimator(confidence, rule, weights), weights, isQuantile: true };
}

/** Drawing every scenario twice would be slow, and a move that is rarer than this hardly affects VaR. */
const INSPECTED_DRAWS = 2000;

/** Returns each factor's lowest change in the first `count` scenarios. A RELATIVE change never turns a level negative. */
function lowestChanges({ set }: Valuation, scenarios: StagedScenarios, count: number): Map<Factor, number> {
  const factors = set.factors.filter(({ kind, shockType }) => kind === 'VOLATILITY' && shockType === 'ABSOLUTE');
  const lowest = new Map<Factor, number>();
  for (let start = 0; start < count && factors.length > 0; start += scenarios.blockSize) {
    for (const { market } of scenarios.stages(range(start, Math.min(start + scenarios.blockSize, count))))
      for (const factor of factors)
        lowest.set(factor, Math.min(lowest.get(factor) ?? 0, ...(market.shocks.changes(factor) ?? [])));
  }
  return lowest;
}

/** `scale` stretches one step's P&L to the horizon. */
export function simulate(
  { analysis, confidence }: RiskRequest,
  scenarios: StagedScenarios,
  scale: number,
  details: Omit<Simulation, 'positionTable' | 'units' | 'scenarios' | 'confidence'>,
): ModelResult {
  const positionTable = analysis.valuation();
  const revalued = new RevaluedScenarios(scenarios, scale);
  const inspected = details.dates ? scenarios.count : Math.min(scenarios.count, INSPECTED_DRAWS);
  const lowest = lowestChanges(positionTable, scenarios, inspected);
  return {
    outcome: (scenario) => new Outcome(positionTable, scenarios, scenario, []),
    warnings: [
      ...scaledOptionsWarnings(positionTable, scale),
      ...negativeVolatilityWarnings(positionTable, (factor) => lowest.get(factor) ?? 0),
    ],
    distribution: new SimulatedDistribution({
      positionTable,
      units: positionTable.units,
      scenarios: revalued,
      confidence,
      ...details,
    }),
  };
}
