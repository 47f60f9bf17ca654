import type { ReactElement } from 'react';
import { useAddress } from '../../address/navigation';
import { WorstScenarioDocument, WorstScenariosDocument } from '../../api/generated';
import { usePanelQuery } from '../../api/hooks';
import { useDrill } from '../../breakdown/drill';
import { rowName } from '../../breakdown/groupings';
import { Outcome } from '../../breakdown/Outcome';
import { Panel } from '../../components/Panel';
import { QueryResult } from '../../components/QueryResult';
import { isSameAmount, money, plural } from '../../format';
import type { RiskRequest } from '../../models/settings';
import { Table } from '../../table/Table';
import { useView } from '../../view-context';
import { NO_SCENARIOS } from './Distribution';
import { subjectOf } from './subject';

/** Under these horizon methods a past scenario is a run of days, which is known by its last. */
function spansHorizon({ model, horizonDays }: RiskRequest): boolean {
  return horizonDays > 1 && ['OVERLAPPING', 'NON_OVERLAPPING'].includes(model.historical?.horizon ?? '');
}

export function WorstScenarios({
  request,
  isHalf,
}: {
  readonly request: RiskRequest;
  readonly isHalf?: boolean;
}): ReactElement {
  const { currency } = useView();
  const { worst: opened } = useAddress();
  const query = usePanelQuery(WorstScenariosDocument, request);
  const analysis = query.data?.portfolio?.analysis;
  const worst = analysis?.risk?.simulation?.worst.map((scenario, i) => ({ ...scenario, rank: i + 1 }));
  const isDrawn = worst?.at(0)?.date === null;
  const past = spansHorizon(request)
    ? { title: 'Worst periods', heading: 'Ending on' }
    : { title: 'Worst days', heading: 'Day' };
  return (
    <Panel
      title={isDrawn ? 'Worst scenarios' : past.title}
      note={worst && 'What each would cost these holdings, over the horizon.'}
      query={query}
      subject={subjectOf(request, analysis?.asOf)}
      isHalf={isHalf}
    >
      <QueryResult query={query} pick={() => worst} empty={NO_SCENARIOS}>
        {(rows) => (
          <Table
            name="Worst scenarios"
            keepsOrder
            rows={rows}
            open={({ rank }) => ({
              to: { worst: rank, dayDrill: null, dayBy: null },
              target: 'day',
              isCurrent: rank === opened,
            })}
            columns={[
              {
                title: isDrawn ? 'Scenario' : past.heading,
                value: ({ date, number }) => date ?? number,
                show: ({ date, number }) => <span className="unbroken">{date ?? `No. ${number}`}</span>,
              },
              {
                title: 'Mostly from',
                value: ({ detail }) =>
                  detail?.breakdown
                    ?.filter(({ pnl }) => pnl < 0)
                    .map((row) => rowName(row, 'RISK_FACTOR'))
                    .join(', '),
              },
              { title: 'Loss', value: ({ loss }) => loss, currency },
            ]}
          />
        )}
      </QueryResult>
    </Panel>
  );
}

/** Opens the scenario whose rank is in the address, if there is one. */
export function WorstScenario({ request }: { readonly request: RiskRequest }): ReactElement | null {
  const { currency } = useView();
  const { worst: rank } = useAddress();
  const drill = useDrill('day');
  const query = usePanelQuery(WorstScenarioDocument, rank ? { ...request, skip: rank - 1, ...drill.variables } : null);
  if (!rank) return null;
  const analysis = query.data?.portfolio?.analysis;
  const scenario = analysis?.risk?.simulation?.worst.at(0);
  const span = spansHorizon(request) ? `the ${request.horizonDays} days up to ` : '';
  const name = scenario && (scenario.date ? `The moves of ${span}${scenario.date}` : `Scenario no. ${scenario.number}`);
  return (
    <Panel
      id={drill.panelId}
      title={`Worst scenario ${rank}`}
      note={name && `${name}, applied to these holdings.`}
      query={query}
      subject={{ ...subjectOf(request, analysis?.asOf), Scenario: name }}
    >
      <Outcome
        name="Worst scenario"
        drill={drill}
        query={query}
        outcome={scenario?.detail}
        tagNames={analysis?.tagNames}
        empty="The model has no such scenario."
      >
        {scenario?.detail && !isSameAmount(scenario.loss, -scenario.detail.pnl) && (
          <p className="hint">
            This is before the model scales it to {plural(request.horizonDays, 'day')}, which makes the loss{' '}
            {money(scenario.loss, currency)}.
          </p>
        )}
      </Outcome>
    </Panel>
  );
}
