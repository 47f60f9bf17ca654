import { mapRows, within } from '../bad-rows';
import {
  checkAbsent,
  checkAtLeast,
  checkDecimal,
  checkExactlyOne,
  doesNotApply,
  isGiven,
  labelled,
  repeatCheck,
  type Maybe,
} from '../checks';
import { withDefaults } from '../declarations/defaults';
import { DATE, NUMBER } from '../declarations/scalars';
import { listOf, optional, recordOf, required, type InputOf } from '../declarations/types';
import { checkValue, requirementsOf } from '../declarations/values';
import { badInput } from '../errors';
import type { Catalog } from '../market/catalog';
import { FACTOR_KIND, type FactorKind } from '../market/factor';
import type { MarketRequirements } from '../market/requirements';
import { checkPeriod } from '../market/time/days';
import { CURVE_CODE, FACTOR_CODE, HIGHEST_RATE, HIGHEST_VOLATILITY } from '../market/value-types';
import { COVARIANCE, type CovarianceSettings } from '../models/covariance/options';

export const PERIOD = recordOf(
  'Period',
  "The market's moves from the close of one day to the close of another.",
  {
    from: required(DATE, 'The day before the first move.'),
    to: required(DATE, 'The day of the last move.'),
  },
  ({ from, to }) => checkPeriod(from, to),
);

const SHOCK = recordOf(
  'Shock',
  'Aim at one of `riskFactor`, `curve` and `kind`; the narrowest wins. Give `relative` or `absolute`.',
  {
    riskFactor: optional(FACTOR_CODE, "One factor's code."),
    curve: optional(CURVE_CODE, "A curve's code, for all its nodes."),
    kind: optional(
      FACTOR_KIND,
      "FX_RATE moves every other currency against the analysis's own, whichever way it is quoted.",
    ),
    relative: optional(NUMBER, 'A share of the level: -0.2 is a fall of 20%.'),
    absolute: optional(NUMBER, 'Added to the level: 0.01 is 100 basis points on a rate.'),
  },
  ({ riskFactor, curve, kind, relative, absolute }) => {
    checkExactlyOne({ riskFactor, curve, kind });
    checkExactlyOne({ relative, absolute });
  },
);
export type Shock = InputOf<typeof SHOCK>;

function checkPropagation({ includeMean, volatilityMultiplier }: CovarianceSettings): void {
  if (includeMean) throw doesNotApply('includeMean', 'to propagate');
  // A common multiple of the volatilities cancels in Σ₂₁Σ₁₁⁻¹.
  if (volatilityMultiplier !== 1) throw doesNotApply('volatilityMultiplier', 'to propagate');
}

export const SCENARIO_DEFINITION = recordOf(
  'ScenarioDefinition',
  'A replay of history, shocks, or both: a shock then replaces the replayed move of its factors.',
  {
    replay: optional(PERIOD, 'Every factor moves as it did in this period.'),
    shocks: optional(listOf(SHOCK), 'Moves that are stated.'),
    propagate: optional(COVARIANCE, 'Move the other factors by what this covariance expects, given the shocks.'),
  },
  ({ replay, shocks, propagate }) => {
    if (!replay && !shocks?.length) throw badInput('A scenario needs a replay, shocks, or both.', 'shocks');
    if (replay) checkAbsent({ propagate }, 'with a replay, which moves every factor already');
    if (propagate) checkPropagation(propagate);
  },
);
export type ScenarioDefinition = InputOf<typeof SCENARIO_DEFINITION>;

export function scenarioRequirements(definition: ScenarioDefinition): MarketRequirements {
  return requirementsOf(SCENARIO_DEFINITION, definition);
}

/** Returns the kind of the factors that a shock aims at. */
export function kindShocked({ riskFactor, curve, kind }: Shock, catalog: Catalog): Maybe<FactorKind> {
  if (isGiven(curve)) return 'INTEREST_RATE';
  return isGiven(riskFactor) ? catalog.factor(riskFactor).kind : kind;
}

/** How large a shock can be depends on the kind of factor that it aims at. */
function checkShockSize(shock: Shock, catalog: Catalog): void {
  const { kind, relative, absolute } = shock;
  const target = kindShocked(shock, catalog);
  if (kind === 'FX_RATE') checkAbsent({ absolute }, 'to the kind FX_RATE, whose rates have different units');
  if (target === 'VOLATILITY') checkDecimal('absolute', absolute, -HIGHEST_VOLATILITY, HIGHEST_VOLATILITY);
  if (target === 'RETURN' && isGiven(absolute))
    checkAtLeast(labelled('absolute', 'absolute (where -0.2 is a fall of 20%)'), absolute, -1);
  if (target === 'INTEREST_RATE' || target === 'CREDIT_SPREAD')
    checkDecimal('absolute', absolute, -HIGHEST_RATE, HIGHEST_RATE);
  else if (isGiven(relative))
    checkAtLeast(
      labelled('relative', 'relative (where -0.2 is a fall of 20%)'),
      relative,
      target === 'FX_RATE' ? -0.999999 : -1,
    );
}

function checkShocks(shocks: readonly Shock[], catalog: Catalog): void {
  const checkNew = repeatCheck(labelled('shocks', 'the shocks'));
  mapRows('shocks', shocks, (shock) => {
    const { riskFactor, curve, kind } = shock;
    checkValue(SHOCK, shock, catalog);
    checkNew(riskFactor ?? (curve ? `The curve ${curve}` : `The kind ${kind}`));
    checkShockSize(shock, catalog);
  });
}

export function checkScenario(definition: ScenarioDefinition, catalog: Catalog): void {
  within(['definition'], () => {
    checkShocks(definition.shocks ?? [], catalog);
    checkValue(SCENARIO_DEFINITION, withDefaults(SCENARIO_DEFINITION, definition), catalog);
  });
}
