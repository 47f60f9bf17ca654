import type { ReactElement } from 'react';
import { RiskDocument, type RiskQuery } from '../../api/generated';
import { useApiQuery, type QueryState } from '../../api/hooks';
import { Figures } from '../../components/figures';
import { Warnings } from '../../components/notices';
import { Panel } from '../../components/Panel';
import { QueryResult } from '../../components/QueryResult';
import { exactPercent, money, plural } from '../../format';
import { describeSettings, useRiskSettings, type RiskRequest } from '../../models/settings';
import { WithModelForm } from '../../models/WithModelForm';
import { useView } from '../../view-context';
import { Contributions } from './Contributions';
import { Distribution } from './Distribution';
import { Models } from './Models';
import { subjectOf } from './subject';
import { WhatIf } from './what-if/WhatIf';
import { WorstScenario, WorstScenarios } from './WorstScenarios';

function Headline({
  request,
  query,
}: {
  readonly request: RiskRequest;
  readonly query: QueryState<RiskQuery>;
}): ReactElement {
  const { currency } = useView();
  const analysis = query.data?.portfolio?.analysis;
  return (
    <Panel
      title="How much can we lose?"
      note={`${describeSettings(request)}.`}
      query={query}
      subject={subjectOf(request, analysis?.asOf)}
    >
      <QueryResult query={query} pick={() => analysis?.risk}>
        {({ valueAtRisk, expectedShortfall, volatility, history, warnings }) => (
          <>
            <Figures
              of={[
                {
                  label: 'Value at risk',
                  value: money(valueAtRisk, currency),
                  note: `Exceeded with a chance of ${exactPercent(1 - request.confidence)}`,
                },
                {
                  label: 'Expected shortfall',
                  value: money(expectedShortfall, currency),
                  note: 'The mean loss in that tail',
                },
                {
                  label: 'Volatility of P&L',
                  value: money(volatility, currency),
                  note: history && (
                    <>
                      From {plural(history.days, 'day')} since <span className="unbroken">{history.from}</span>
                    </>
                  ),
                },
                {
                  label: 'Market value',
                  value: money(analysis?.marketValue, currency),
                  note: plural(analysis?.holdingCount ?? 0, 'position'),
                },
              ]}
            />
            <Warnings of={warnings} />
          </>
        )}
      </QueryResult>
    </Panel>
  );
}

export function Risk(): ReactElement {
  const { portfolio, asOf } = useView();
  const request = { portfolio, asOf, ...useRiskSettings() };
  const query = useApiQuery(RiskDocument, request);
  // The panels that split the VaR would each repeat the reason why there is none.
  const isRefused = !query.isLoading && !query.data?.portfolio?.analysis?.risk;
  return (
    <div className="panels">
      <WithModelForm>
        <Headline request={request} query={query} />
        {!isRefused && (
          <>
            <Distribution request={request} />
            <WorstScenarios request={request} isHalf />
            <WorstScenario request={request} />
            <Contributions request={request} />
          </>
        )}
        {!query.failure && <Models request={request} />}
        {!isRefused && <WhatIf request={request} />}
      </WithModelForm>
    </div>
  );
}
