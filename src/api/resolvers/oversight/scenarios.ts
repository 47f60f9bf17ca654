import { Args, Ctx, ObjectType, Resolver, Root } from 'type-graphql';
import { Scenario } from '../../../domain/scenario';
import { NonNullField, RequiredArg } from '../../../domain/types/fields';
import { READY_SCENARIOS } from '../../../engine/stress/crises';
import { SCENARIO_DEFINITION, type ScenarioDefinition } from '../../../engine/stress/scenario-definition';
import type { Page } from '../../../store/database/pages';
import { deleteScenario, pageOfScenarios, saveScenario } from '../../../store/oversight/scenarios';
import type { Context } from '../../context';
import { withinInput } from '../../errors';
import { PageArgs } from '../../inputs/arguments';
import { ScenarioDefinitionSettings } from '../../inputs/declared';
import { ScenarioInput } from '../../inputs/oversight';
import { connectionOf } from '../../results/common';
import {
  CodeArg,
  DeleteMutation,
  NonNullFieldResolver,
  NonNullMutation,
  NonNullQuery,
  NullableQuery,
} from '../decorators';
import { JsonScalar } from '../../../domain/types/scalars';
import { shortestInputOf } from '../../../engine/declarations/input-form';

const ScenarioConnection = connectionOf('Scenario', Scenario);

@ObjectType({ description: 'A well-known period, as dates alone. The moves come from the stored history.' })
class ReadyScenario {
  @NonNullField(
    () => String,
    'The code that names the scenario in inputs. A stored scenario with the same code takes precedence.',
  )
  readonly code!: string;
  @NonNullField(() => String, "The scenario's display name.") readonly name!: string;
  @NonNullField(() => ScenarioDefinitionSettings, 'The period to replay.') readonly definition!: ScenarioDefinition;
}

@Resolver(() => Scenario)
export class ScenarioResolver {
  @NullableQuery(() => Scenario, 'The stored scenario with this code, or null if there is none.')
  scenario(@CodeArg() code: string, @Ctx() { loaders }: Context): Promise<Scenario | null> {
    return loaders.scenario.load(code);
  }

  @NonNullQuery(() => ScenarioConnection, 'The stored scenarios, in the order of their codes.')
  scenarios(@Args(() => PageArgs) page: PageArgs, @Ctx() { request }: Context): Promise<Page<Scenario>> {
    return request.read(pageOfScenarios, page);
  }

  @NonNullQuery(() => [ReadyScenario], 'Past crises that can be replayed without saving them, oldest first.')
  readyScenarios(): readonly ReadyScenario[] {
    return READY_SCENARIOS;
  }

  @NonNullFieldResolver(
    () => ScenarioDefinitionSettings,
    'The market moves that make up the scenario, as they were saved.',
  )
  definition(@Root() { definition }: Scenario): ScenarioDefinition {
    return definition;
  }

  @NonNullFieldResolver(
    () => JsonScalar,
    'The whole of `definition` as one value, without its defaults, which can be sent back as a `ScenarioDefinitionInput`.',
  )
  definitionInput(@Root() { definition }: Scenario): unknown {
    return shortestInputOf(SCENARIO_DEFINITION, definition);
  }

  @NonNullMutation(() => Scenario, 'Creates a scenario, or updates the one with the same code.')
  saveScenario(
    @RequiredArg('input', () => ScenarioInput, 'The scenario to save.') input: ScenarioInput,
    @Ctx() { request }: Context,
  ): Promise<Scenario> {
    return withinInput(request.write(saveScenario, input));
  }

  @DeleteMutation('Deletes a scenario, unless a limit uses it.')
  deleteScenario(@CodeArg() code: string, @Ctx() { request }: Context): Promise<boolean> {
    return request.write(deleteScenario, code);
  }
}
