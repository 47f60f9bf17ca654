// These GraphQL types are derived from the engine's declarations. Each name stands for the class and for its values.
import { inputTypeOf, settingsTypeOf } from '../../domain/types/declared';
import type { Period } from '../../engine/market/time/days';
import { COVARIANCE, type CovarianceOptions } from '../../engine/models/covariance/options';
import { RISK_MODEL, type ModelChoice } from '../../engine/models/registry';
import { PERIOD, SCENARIO_DEFINITION, type ScenarioDefinition } from '../../engine/stress/scenario-definition';

export const RiskModelInput = inputTypeOf(RISK_MODEL);
export type RiskModelInput = ModelChoice;
export const RiskModelSettings = settingsTypeOf(RISK_MODEL);

export const CovarianceInput = inputTypeOf(COVARIANCE);
export type CovarianceInput = CovarianceOptions;

export const ScenarioDefinitionInput = inputTypeOf(SCENARIO_DEFINITION);
export type ScenarioDefinitionInput = ScenarioDefinition;
export const ScenarioDefinitionSettings = settingsTypeOf(SCENARIO_DEFINITION);

export const PeriodInput = inputTypeOf(PERIOD);
export type PeriodInput = Period;
