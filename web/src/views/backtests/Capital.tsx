import type { ReactElement } from 'react';
import { CapitalDocument } from '../../api/generated';
import { usePanelQuery } from '../../api/hooks';
import { Figures } from '../../components/figures';
import { Warnings } from '../../components/notices';
import { Panel } from '../../components/Panel';
import { QueryResult } from '../../components/QueryResult';
import { decimal, money, plural } from '../../format';
import { DEFAULT_MODEL } from '../../models/presets';
import { describeSettings } from '../../models/settings';
import { Table } from '../../table/Table';
import { useView } from '../../view-context';

export function Capital(): ReactElement {
  const { portfolio, asOf, currency } = useView();
  const query = usePanelQuery(CapitalDocument, { portfolio, asOf });
  return (
    <Panel
      title="Basel 2.5 capital"
      note="From ten-day 99% historical VaR, with a backtest of its own, whatever model is chosen above."
      query={query}
      subject={{
        Portfolio: portfolio,
        Date: query.data?.portfolio?.analysis?.asOf,
        Model: describeSettings({ model: DEFAULT_MODEL, confidence: 0.99, horizonDays: 10 }),
      }}
    >
      <QueryResult query={query} pick={(data) => data.portfolio?.analysis?.basel25Capital}>
        {(capital) => (
          <>
            <Figures
              of={[
                { label: 'Capital', value: money(capital.total, currency) },
                {
                  label: 'Multiplier',
                  value: decimal(capital.multiplier),
                  note: `${plural(capital.exceedances, 'exceedance')} in 250 days`,
                },
              ]}
            />
            <Warnings of={capital.warnings} />
            <Table
              name="Capital"
              isWide
              keepsOrder
              rows={[
                {
                  name: 'VaR',
                  latest: capital.valueAtRisk,
                  average: capital.averageValueAtRisk,
                  charge: capital.valueAtRiskCharge,
                },
                {
                  name: 'Stressed VaR',
                  latest: capital.stressedValueAtRisk,
                  average: capital.averageStressedValueAtRisk,
                  charge: capital.stressedValueAtRiskCharge,
                },
              ]}
              columns={[
                { title: 'Part', value: ({ name }) => name },
                { title: 'Latest', value: ({ latest }) => latest, currency },
                { title: '60-day average', value: ({ average }) => average, currency },
                { title: 'Charge', value: ({ charge }) => charge, currency, addsUp: true },
              ]}
            />
            <p className="hint">
              Each part is charged the larger of its latest figure and the multiplier times its average. The stressed
              period runs from {capital.stressedPeriod.from} to {capital.stressedPeriod.to}.
            </p>
          </>
        )}
      </QueryResult>
    </Panel>
  );
}
