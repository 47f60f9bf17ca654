import type { ScenarioDefinitionInput, ScenariosQuery } from '../../api/generated';

export interface ListedScenario {
  readonly code: string;
  readonly name: string;
  readonly definition: ScenarioDefinitionInput;
  /** The others are the well-known periods that come with riskgraph. */
  readonly isStored: boolean;
}

/** A stored scenario hides a ready one of the same code. */
export function scenariosIn({ scenarios, readyScenarios }: ScenariosQuery): ListedScenario[] {
  const stored = scenarios.nodes.map(({ code, name, definitionInput }) => ({
    code,
    name: name ?? code,
    definition: definitionInput as ScenarioDefinitionInput,
    isStored: true,
  }));
  const ready = readyScenarios.filter(({ code }) => stored.every((other) => other.code !== code));
  return [...stored, ...ready.map((scenario) => ({ ...scenario, isStored: false }))];
}
