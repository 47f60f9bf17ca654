import type { ReactElement } from 'react';
import { ComponentsDocument } from '../../api/generated';
import { usePanelQuery } from '../../api/hooks';
import { Chart, COLOURS } from '../../components/Chart';
import { Warnings } from '../../components/notices';
import { Panel } from '../../components/Panel';
import { QueryResult } from '../../components/QueryResult';
import { decimal, exactPercent, percent, rough } from '../../format';
import { Table } from '../../table/Table';
import type { Subject } from '../../table/Export';

interface Props {
  readonly riskFactors: string[];
  readonly curve?: string;
  /** Its date is the one to estimate on. */
  readonly subject: Subject;
}

const SYMBOLS = ['circle', 'triangle', 'rect'];
const nameOf = (rank: number): string => `PC${rank + 1}`;

export function Components({ riskFactors, curve, subject }: Props): ReactElement {
  const asOf = subject.Date;
  // Factors of mixed kinds have no common unit, so their correlations are decomposed.
  const variables = curve ? { curve, asOf, standardize: false } : { riskFactors, asOf, standardize: true };
  // Either panel may be the one in view. Equal queries share one request.
  const query = usePanelQuery(ComponentsDocument, variables);
  const loadingsQuery = usePanelQuery(ComponentsDocument, variables);
  return (
    <>
      <Panel
        title="Variance explained"
        note={`By each principal component of the ${curve ? 'covariances' : 'correlations'}.`}
        query={query}
        subject={subject}
        isHalf
      >
        <QueryResult query={query} pick={(data) => data.principalComponents}>
          {({ components, warnings }) => (
            <>
              <Warnings of={warnings} />
              <Chart
                label={`The first component explains ${percent(components[0].varianceExplained)} of the variance.`}
                option={{
                  legend: {},
                  xAxis: { type: 'category', data: components.map((_, k) => nameOf(k)) },
                  yAxis: { type: 'value', max: 1, axisLabel: { formatter: exactPercent } },
                  series: [
                    {
                      name: 'Each',
                      type: 'bar',
                      barMaxWidth: 40,
                      data: components.map(({ varianceExplained }) => varianceExplained),
                    },
                    {
                      name: 'Together',
                      type: 'line',
                      symbol: 'circle',
                      color: COLOURS.second,
                      data: components.map(({ cumulativeVarianceExplained }) =>
                        Math.min(cumulativeVarianceExplained, 1),
                      ),
                    },
                  ],
                }}
                tip={(k) => [
                  nameOf(k),
                  `${percent(components[k].varianceExplained)} alone`,
                  `${percent(components[k].cumulativeVarianceExplained)} with those before`,
                ]}
              />
              <Table
                name="Variance explained"
                keepsOrder
                rows={[...components.keys()]}
                columns={[
                  { title: 'Component', value: nameOf },
                  { title: 'Share', value: (k) => components[k].varianceExplained, format: percent },
                  { title: 'Cumulative', value: (k) => components[k].cumulativeVarianceExplained, format: percent },
                ]}
              />
            </>
          )}
        </QueryResult>
      </Panel>
      <Panel
        title="Loadings"
        note="How each factor moves with the leading components."
        query={loadingsQuery}
        subject={subject}
        isHalf
      >
        <QueryResult query={loadingsQuery} pick={(data) => data.principalComponents}>
          {({ components, riskFactors: factors }) => {
            const leading = components.slice(0, SYMBOLS.length);
            return (
              <>
                <Chart
                  label="The loadings of the leading principal components."
                  option={{
                    legend: {},
                    xAxis: {
                      type: 'category',
                      data: factors.map(({ code }) => code),
                      axisLabel: { rotate: 45, interval: 0, width: 90, overflow: 'truncate', hideOverlap: false },
                    },
                    yAxis: { type: 'value', axisLabel: { formatter: rough } },
                    // Only a curve's nodes have an order for a line to follow.
                    series: leading.map(({ loadings }, k) => ({
                      name: nameOf(k),
                      type: curve ? 'line' : 'scatter',
                      symbol: SYMBOLS[k],
                      symbolSize: 9,
                      data: loadings,
                    })),
                  }}
                  tip={(i) => [
                    factors[i].code,
                    ...leading.map(({ loadings }, k) => `${nameOf(k)} ${decimal(loadings[i])}`),
                  ]}
                />
                <Table
                  name="Loadings"
                  rowsInView={7}
                  rows={[...factors.keys()]}
                  columns={[
                    { title: 'Risk factor', value: (i) => factors[i].code },
                    ...components.map(({ loadings }, k) => ({
                      title: nameOf(k),
                      value: (i: number) => loadings[i],
                      format: decimal,
                      isExportOnly: k >= leading.length,
                    })),
                  ]}
                />
              </>
            );
          }}
        </QueryResult>
      </Panel>
    </>
  );
}
