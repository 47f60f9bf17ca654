import type { ReactElement } from 'react';
import { useAddress } from '../../address/navigation';
import { ScenarioPnlDocument, ScenariosDocument } from '../../api/generated';
import { useApiQuery, useRowQueries } from '../../api/hooks';
import { Panel } from '../../components/Panel';
import { QueryResult } from '../../components/QueryResult';
import { sortedBy } from '../../table/columns';
import { useView } from '../../view-context';
import { ReverseStress } from './ReverseStress';
import { scenariosIn } from './scenario-list';
import { ScenarioTable, type ScenarioRow } from './ScenarioTable';
import { Workbench } from './Workbench';

export function Stress(): ReactElement {
  const { portfolio, asOf } = useView();
  const { scenario, draft, edit } = useAddress();
  const list = useApiQuery(ScenariosDocument, {});
  const scenarios = list.data ? scenariosIn(list.data) : [];
  const results = useRowQueries(
    ScenarioPnlDocument,
    scenarios.map(({ code }) => ({ portfolio, asOf, scenario: code })),
  );
  const analyses = results.rows.map(({ data }) => data?.portfolio?.analysis);
  const unsorted = scenarios.map((listed, i): ScenarioRow => ({
    ...listed,
    ...analyses[i]?.stress,
    error: results.rows[i].error,
  }));
  const rows = sortedBy(unsorted, ({ pnl }) => pnl, 1);
  const isLoading = list.isLoading || results.rows.some((result) => result.isLoading);
  const showsWorst = !scenario && !draft;
  const shownCode = showsWorst && !isLoading ? rows.find(({ pnl }) => pnl !== undefined)?.code : scenario;
  return (
    <div className="panels">
      <Panel
        id="scenarios"
        title="Scenarios"
        note="P&L by full revaluation, worst first."
        query={results}
        subject={{ Portfolio: portfolio, Date: analyses.find(Boolean)?.asOf }}
        isHalf
      >
        <QueryResult query={{ ...list, isLoading }} pick={() => rows}>
          {() => <ScenarioTable rows={rows} shownCode={shownCode} />}
        </QueryResult>
      </Panel>
      {list.data && <Workbench key={edit} list={list.data} shownCode={shownCode} isAwaited={showsWorst && isLoading} />}
      <ReverseStress />
    </div>
  );
}
