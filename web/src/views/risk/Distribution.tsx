import type { ReactElement } from 'react';
import { DistributionDocument } from '../../api/generated';
import { usePanelQuery } from '../../api/hooks';
import { Chart, COLOURS } from '../../components/Chart';
import { Panel } from '../../components/Panel';
import { QueryResult } from '../../components/QueryResult';
import { compact, exactPercent, money, plural, signedMoney } from '../../format';
import type { RiskRequest } from '../../models/settings';
import { Export } from '../../table/Export';
import { useView } from '../../view-context';
import { subjectOf } from './subject';

export const NO_SCENARIOS = 'There are no scenarios: the model is a formula, or the holdings have no risk.';

export function Distribution({ request }: { readonly request: RiskRequest }): ReactElement {
  const { currency } = useView();
  const query = usePanelQuery(DistributionDocument, request);
  const analysis = query.data?.portfolio?.analysis;
  const risk = analysis?.risk;
  const marks = risk
    ? Object.entries({ VaR: risk.valueAtRisk, ES: risk.expectedShortfall }).flatMap(([name, loss]) =>
        typeof loss === 'number' ? [{ name, pnl: -loss }] : [],
      )
    : [];
  return (
    <Panel
      title="Distribution of P&L"
      note={
        risk?.simulation &&
        `${plural(risk.simulation.scenarioCount, 'scenario')}, in ${currency}. Losses are to the left.`
      }
      query={query}
      subject={subjectOf(request, analysis?.asOf)}
      isHalf
    >
      <QueryResult query={query} pick={() => risk?.simulation?.histogram} empty={NO_SCENARIOS}>
        {(bins) => (
          <>
            <Chart
              label={`A histogram of P&L, with VaR marked at ${money(risk?.valueAtRisk, currency)} and ES at ${money(risk?.expectedShortfall, currency)}.`}
              height={330}
              option={{
                xAxis: {
                  type: 'value',
                  min: Math.min(bins[0].from, ...marks.map(({ pnl }) => pnl)),
                  max: bins[bins.length - 1].to,
                  splitLine: { show: false },
                  axisLabel: { formatter: compact, showMinLabel: false, showMaxLabel: false },
                },
                yAxis: {
                  type: 'value',
                  axisLine: { show: false, onZero: false },
                  axisLabel: { formatter: exactPercent },
                },
                series: [
                  {
                    type: 'bar',
                    barCategoryGap: '12%',
                    data: bins.map(({ from, to, probability }) => ({
                      value: [(from + to) / 2, probability],
                      itemStyle: { color: from <= marks[0].pnl ? COLOURS.second : COLOURS.main },
                    })),
                    markLine: {
                      symbol: 'none',
                      silent: true,
                      data: marks.map(({ name, pnl }, i) => ({
                        xAxis: pnl,
                        label: { formatter: name, fontWeight: 600, align: i ? 'right' : 'left' },
                        lineStyle: { color: COLOURS.third, width: 1.5, type: i ? 'dashed' : 'solid' },
                      })),
                    },
                  },
                ],
              }}
              tip={(i) => [
                `${signedMoney(bins[i].from, currency)} to ${signedMoney(bins[i].to, currency)}`,
                `A chance of ${exactPercent(bins[i].probability)}`,
              ]}
            />
            <footer>
              <Export
                name="Distribution"
                rows={bins}
                columns={[
                  { title: 'From', value: ({ from }) => from, currency },
                  { title: 'To', value: ({ to }) => to, currency },
                  { title: 'Probability', value: ({ probability }) => probability },
                ]}
              />
            </footer>
          </>
        )}
      </QueryResult>
    </Panel>
  );
}
