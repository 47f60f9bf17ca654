import type { ReactElement } from 'react';
import { CorrelationsDocument } from '../../api/generated';
import { usePanelQuery } from '../../api/hooks';
import { Chart } from '../../components/Chart';
import { Warnings } from '../../components/notices';
import { Panel } from '../../components/Panel';
import { QueryResult } from '../../components/QueryResult';
import { decimal } from '../../format';
import { Export, type Subject } from '../../table/Export';

/** The shades are pale, so that the figures on them can be read. */
const SHADES = ['#f0a468', '#ffffff', '#6fa3dc'];

export function Correlations({
  riskFactors,
  subject,
}: {
  readonly riskFactors: string[];
  readonly subject: Subject;
}): ReactElement {
  const query = usePanelQuery(CorrelationsDocument, { riskFactors, asOf: subject.Date });
  return (
    <Panel title="Correlations" note="Of daily changes, over up to 500 days." query={query} subject={subject}>
      <QueryResult query={query} pick={(data) => data.covariance}>
        {({ riskFactors: factors, correlations, warnings }) => {
          const codes = factors.map(({ code }) => code);
          // ECharts takes each cell as its column, its row and its value.
          const cells = correlations.flatMap((row, i) => row.map((value, j) => [j, i, value]));
          const axis = {
            type: 'category' as const,
            data: codes,
            axisLine: { show: false },
            axisLabel: { interval: 0, width: 100, overflow: 'truncate' as const, hideOverlap: false },
          };
          return (
            <>
              <Warnings of={warnings} />
              <div className="scroller" role="group" aria-label="Correlations, scrollable" tabIndex={0}>
                <div style={{ minWidth: 120 + 44 * codes.length, maxWidth: 120 + 90 * codes.length }}>
                  <Chart
                    label="A heat map of the correlations, with each one written in its cell."
                    height={80 + 28 * codes.length}
                    option={{
                      grid: { top: 4 },
                      tooltip: { trigger: 'item' },
                      xAxis: { ...axis, axisLabel: { ...axis.axisLabel, rotate: 35 } },
                      yAxis: { ...axis, inverse: true },
                      visualMap: { show: false, min: -1, max: 1, inRange: { color: SHADES } },
                      series: [
                        {
                          type: 'heatmap',
                          data: cells,
                          itemStyle: { borderColor: '#fff', borderWidth: 2 },
                          label: {
                            show: true,
                            fontSize: 11,
                            color: '#17212e',
                            formatter: ({ dataIndex }) => decimal(cells[dataIndex][2]),
                          },
                        },
                      ],
                    }}
                    tip={(k) => [`${codes[cells[k][1]]} and ${codes[cells[k][0]]}`, decimal(cells[k][2])]}
                  />
                </div>
              </div>
              <footer>
                <Export
                  name="Correlations"
                  rows={[...codes.keys()]}
                  columns={[
                    { title: 'Risk factor', value: (i) => codes[i] },
                    ...codes.map((title, j) => ({ title, value: (i: number) => correlations[i][j] })),
                  ]}
                />
              </footer>
            </>
          );
        }}
      </QueryResult>
    </Panel>
  );
}
