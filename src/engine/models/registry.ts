import { within } from '../bad-rows';
import { isGiven, type Maybe } from '../checks';
import { canonicalText, withDefaults } from '../declarations/defaults';
import { optional, recordOf, type Field, type InputOf, type RecordType } from '../declarations/types';
import { checkValue, requirementsOf } from '../declarations/values';
import { badInput } from '../errors';
import type { Catalog } from '../market/catalog';
import type { MarketRequirements } from '../market/requirements';
import type { HistoryOptions } from '../market/series/history-options';
import { checkNoneSupplied } from '../market/supplied-pnl';
import type { Analysis } from '../portfolio/analysis';
import { fixedInputWarnings } from '../portfolio/position-warnings';
import { cornishFisher } from './analytic/cornish-fisher';
import { deltaNormal } from './analytic/delta-normal';
import { factorModel } from './analytic/factor-model';
import { principalComponents } from './analytic/principal-components';
import { checkConfidenceAndHorizon } from './confidence-and-horizon';
import {
  withWarnings,
  type ModelResult,
  type RiskModel,
  type RiskRequest,
  type RolledSettings,
  type StressedSettings,
} from './model';
import { riskless } from './riskless';
import { bootstrap } from './simulated/bootstrap';
import { extremeValue } from './simulated/extreme-value';
import { historical } from './simulated/historical';
import { modified } from './simulated/modified';
import { monteCarlo } from './monte-carlo/monte-carlo';
import { quantileRegression } from './simulated/quantile-regression';
import type { WorkEstimate, WorkSize } from './work';

/** Each model has one line here, under the field of `RiskModelInput` that chooses it. */
const MODELS = {
  historical,
  bootstrap,
  monteCarlo,
  deltaNormal,
  cornishFisher,
  modified,
  factor: factorModel,
  principalComponents,
  quantileRegression,
  extremeValue,
};

export type ModelName = keyof typeof MODELS;
export const MODEL_NAMES = Object.keys(MODELS) as ModelName[];
export const DEFAULT_MODEL: ModelName = 'historical';

export const DEFAULT_STRESSED_SETTINGS: StressedSettings = { quantile: 'CONSERVATIVE', horizon: 'SQUARE_ROOT_OF_TIME' };

type ModelFields = { [Name in ModelName]: Field<(typeof MODELS)[Name]['options'], 'optional'> };

export const RISK_MODEL = recordOf(
  'RiskModel',
  'Exactly one model.',
  Object.fromEntries(
    Object.entries(MODELS).map(([name, { options }]) => [name, optional(options, options.description)]),
  ) as ModelFields,
  (choice) => {
    chosenName(choice);
  },
);

/** Returns the default model where there is no choice, and refuses a choice of none or of several. */
function chosenName(choice: Maybe<Partial<Record<ModelName, unknown>>>): ModelName {
  const names = MODEL_NAMES.filter((name) => isGiven(choice?.[name]));
  if (choice && names.length !== 1)
    throw badInput(`model must have exactly one of ${MODEL_NAMES.join(', ')}.`, 'model');
  return names.at(0) ?? DEFAULT_MODEL;
}

export type ModelChoice = InputOf<typeof RISK_MODEL>;

/** A chosen model is one model with its options, in which every default has been filled in. */
export class ChosenModel {
  readonly name: ModelName;
  private readonly model: RiskModel<RecordType>;
  private readonly options: object;

  constructor(choice: Maybe<ModelChoice>) {
    this.name = chosenName(choice);
    this.model = MODELS[this.name];
    this.options = withDefaults(this.model.options, choice?.[this.name] ?? {});
  }

  /** Refuses what is wrong on any data. With a catalog, the factors that it names must also exist. */
  check(catalog?: Catalog): void {
    within(['model', this.name], () => checkValue(this.model.options, this.options, catalog));
  }

  requirements(): MarketRequirements {
    return requirementsOf(this.model.options, this.options);
  }

  history(): HistoryOptions {
    return this.model.historyOf(this.options) ?? {};
  }

  withHistory(history: HistoryOptions): ModelChoice {
    return { [this.name]: this.model.withHistory(this.options, history) };
  }

  ageDecay(): Maybe<number> {
    return this.model.ageDecay?.(this.options);
  }

  explanatoryFactors(): readonly string[] {
    return this.model.explanatoryFactors(this.options);
  }

  /** Options that are wrong are refused first, as they would otherwise be blamed for their cost. */
  estimatedWork(size: WorkSize): WorkEstimate {
    this.check();
    return this.model.estimatedWork(this.options, size);
  }

  garchSeries(analysis: Analysis): readonly Float64Array[] {
    // A fault in the valuation is refused first, as it is in `build`.
    analysis.valuation();
    return this.model.garchSeries?.(this.options, analysis) ?? [];
  }

  rolledSettings(): RolledSettings | null {
    return this.model.rolledSettings?.(this.options) ?? null;
  }

  stressedSettings(): StressedSettings {
    return this.model.stressedSettings?.(this.options) ?? DEFAULT_STRESSED_SETTINGS;
  }

  isSameAs(other: ChosenModel): boolean {
    const { options: declared } = this.model;
    return this.name === other.name && canonicalText(declared, this.options) === canonicalText(declared, other.options);
  }

  build(request: RiskRequest): ModelResult {
    checkConfidenceAndHorizon(request);
    this.check();
    // A fault in the valuation explains itself better than the missing history that would follow from it.
    const valuation = request.analysis.valuation();
    if (valuation.set.factors.length === 0) return riskless(request);
    if (!this.model.takesSuppliedPnl?.(this.options))
      checkNoneSupplied(valuation.set, `The model ${this.name}, with these options,`);
    return withWarnings(this.model.build(this.options, request), fixedInputWarnings(valuation));
  }
}

/** These models can be chosen by their name alone, as none of their options is required. */
export const MODELS_WITHOUT_REQUIRED_OPTIONS = MODEL_NAMES.filter((name) =>
  MODELS[name].options.fields.every(({ presence }) => presence !== 'required'),
);
