import { isGiven } from '../checks';
import { requirementsOf } from '../declarations/values';
import { badInput, blaming } from '../errors';
import { symmetricEigen } from '../kernels/linear-algebra';
import { changeBetween, type Factor } from '../market/factor';
import type { FactorSet } from '../market/factor-set';
import { unionOf, type MarketRequirements } from '../market/requirements';
import { checkNoneSupplied } from '../market/supplied-pnl';
import { correlationsOf, denseCovariance, volatilitiesOf } from '../math/covariance';
import { checkCovered, estimateCovariance } from '../models/covariance/estimate';
import type { CovarianceOptions } from '../models/covariance/options';
import type { Analysis } from '../portfolio/analysis';
import { warnAbout } from '../warnings';
import { movesBetween, type Moves } from './moves';
import { checkScenario, SCENARIO_DEFINITION, type ScenarioDefinition, type Shock } from './scenario-definition';
import { replayWarnings, shockWarnings } from './scenario-warnings';

function aimedAt(shocks: readonly Shock[]): MarketRequirements {
  return requirementsOf(SCENARIO_DEFINITION, { shocks });
}

/** A price that is measured by ABSOLUTE changes may be negative, as oil was. No other price or exchange rate can. */
function checkReachable({ code, kind, shockType }: Factor, level: number, absolute: number): void {
  const after = level + absolute;
  if (kind === 'FX_RATE' ? after > 0 : shockType === 'ABSOLUTE' || after >= 0) return;
  throw badInput(
    `An absolute shock of ${absolute} takes ${code} from ${level} to ${Number(after.toPrecision(12))}, which it cannot be. Give a smaller one, or use relative.`,
    'absolute',
  );
}

/** Returns the change that the narrowest shock on each factor comes to. */
function shockedChanges(analysis: Analysis, set: FactorSet, shocks: readonly Shock[]): Map<Factor, number> {
  const { market, held } = analysis;
  const byFactor = new Map<string, Shock>();
  for (const shock of shocks)
    if (shock.curve) for (const node of market.curve(shock.curve).nodes) byFactor.set(node.riskFactor, shock);
  for (const shock of shocks) if (shock.riskFactor) byFactor.set(shock.riskFactor, shock);
  const changes = new Map<Factor, number>();
  for (const factor of set.factors) {
    const shock = byFactor.get(factor.code) ?? shocks.find(({ kind }) => kind === factor.kind);
    if (!shock) continue;
    if (isGiven(shock.absolute) && (factor.kind === 'PRICE' || factor.kind === 'FX_RATE'))
      checkReachable(factor, analysis.state().level(factor), shock.absolute);
    let { relative } = shock;
    if (shock.kind === 'FX_RATE' && isGiven(relative) && factor.currency !== held.currency) {
      relative = factor.baseCurrency === held.currency ? 1 / (1 + relative) - 1 : 0;
    }
    const native = factor.shockType === 'RELATIVE' ? relative : shock.absolute;
    const level = isGiven(native) ? 0 : analysis.state().level(factor);
    changes.set(factor, native ?? changeBetween(factor, level, level + (shock.absolute ?? level * (relative ?? 0))));
  }
  return changes;
}

/** Gives the other factors their conditional mean, Σ₂₁Σ₁₁⁻¹x. A pseudo-inverse lets Σ₁₁ be singular. */
function propagated(
  analysis: Analysis,
  changes: Map<Factor, number>,
  options: CovarianceOptions,
  extraRequirements: MarketRequirements,
): Moves {
  const estimate = estimateCovariance(analysis, options, { extraRequirements });
  const { factors, covariance } = estimate;
  checkCovered(estimate, () => [...analysis.valuation().book.legsByFactor().keys(), ...changes.keys()]);
  const shocked = factors.flatMap((factor, i) => (changes.has(factor) && covariance.variances[i] > 0 ? [i] : []));
  const inert = factors.filter(
    (factor, i) => changes.has(factor) && covariance.variances[i] === 0 && analysis.set.indexOf(factor) < 0,
  );
  const block = denseCovariance(covariance.dense().principal(shocked));
  const volatilities = volatilitiesOf(block);
  const { values, vectors } = symmetricEigen(correlationsOf(block));
  const standard = shocked.map((i, a) => (changes.get(factors[i]) ?? 0) / volatilities[a]);
  const solved = vectors.transposeTimes(vectors.times(standard).map((x, k) => (values[k] > 1e-10 ? x / values[k] : 0)));
  const weights = new Float64Array(factors.length);
  shocked.forEach((i, a) => (weights[i] = solved[a] / volatilities[a]));
  const expected = covariance.times(weights);
  const floored = (factor: Factor, change: number): number =>
    factor.shockType === 'RELATIVE' ? Math.max(change, -1) : change;
  return {
    changes: new Map(factors.map((factor, i) => [factor, changes.get(factor) ?? floored(factor, expected[i])])),
    warnings: [
      ...estimate.warnings,
      ...warnAbout(
        'NOTHING_SHOCKED',
        'These are not held, and are constant in the window, so their shocks move nothing else',
        inert.map(({ code }) => code),
        'Shock the factors in exposures directly.',
      ),
    ],
  };
}

/** Returns the moves of the holdings' factors, and of any in `extraRequirements`. */
export function scenarioMoves(
  analysis: Analysis,
  definition: ScenarioDefinition,
  extraRequirements: MarketRequirements = {},
): Moves {
  checkScenario(definition, analysis.market);
  checkNoneSupplied(analysis.set, 'A stress test');
  const { replay, propagate } = definition;
  const shocks = definition.shocks ?? [];
  const named = unionOf([propagate ? aimedAt(shocks) : {}, extraRequirements]);
  const set = analysis.set.and(named);
  const changes = shockedChanges(analysis, set, shocks);
  const warnings = shockWarnings(analysis.valuation(), set, shocks);
  if (replay) {
    const unshocked = set.factors.filter((factor) => !changes.has(factor));
    const replayed = blaming('replay', () => movesBetween(set, unshocked, replay.from, replay.to));
    return {
      changes: new Map([...replayed.changes, ...changes]),
      warnings: [...warnings, ...replayed.warnings, ...replayWarnings(set, replay.from, replay.to)],
    };
  }
  if (!propagate || changes.size === 0) return { changes, warnings };
  const moves = propagated(analysis, changes, propagate, named);
  return { changes: moves.changes, warnings: [...warnings, ...moves.warnings] };
}
