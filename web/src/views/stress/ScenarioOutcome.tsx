import type { ReactElement, ReactNode } from 'react';
import { StressDocument, type ScenarioDefinitionInput } from '../../api/generated';
import { usePanelQuery } from '../../api/hooks';
import { useDrill } from '../../breakdown/drill';
import { Outcome } from '../../breakdown/Outcome';
import { Panel } from '../../components/Panel';
import { useView } from '../../view-context';
import { describeScenario } from './scenario-form';

interface Props {
  readonly title: string;
  /** The scenario is given by its code, or else by its definition. */
  readonly scenario?: string;
  readonly definition?: ScenarioDefinitionInput;
  /** The scenario to show is not known yet. */
  readonly isAwaited?: boolean;
  readonly isEdited?: boolean;
  readonly children?: ReactNode;
}

export function ScenarioOutcome({ title, scenario, definition, isAwaited, isEdited, children }: Props): ReactElement {
  const { portfolio, asOf } = useView();
  const drill = useDrill('breakdown');
  const chosen = scenario ? { scenario, code: scenario } : definition && { definition };
  const query = usePanelQuery(StressDocument, chosen ? { portfolio, asOf, ...chosen, ...drill.variables } : null);
  const analysis = query.data?.portfolio?.analysis;
  // Someone may have changed a stored scenario since it was listed, so its definition comes with its result.
  const applied = (query.data?.scenario?.definitionInput as ScenarioDefinitionInput | undefined) ?? definition;
  const sentences = applied ? describeScenario(applied) : [];
  return (
    <Panel
      id={drill.panelId}
      title={title}
      query={query}
      subject={{ Portfolio: portfolio, Date: analysis?.asOf, Scenario: scenario ?? sentences.join(' ') }}
      isEdited={isEdited}
    >
      {sentences.length > 0 && (
        <ul className="definition">
          {sentences.map((sentence, i) => (
            <li key={i}>{sentence}</li>
          ))}
        </ul>
      )}
      {children}
      <Outcome
        name="Scenario"
        drill={drill}
        query={{ ...query, isLoading: query.isLoading || Boolean(isAwaited) }}
        outcome={analysis?.stress}
        tagNames={analysis?.tagNames}
        empty="Make a scenario in the editor."
      />
    </Panel>
  );
}
