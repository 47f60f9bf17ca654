import type { ReactElement } from 'react';
import { navigate, useAddress } from '../../address/navigation';
import { SeriesDocument, SeriesListDocument } from '../../api/generated';
import { useApiQuery, usePanelQuery } from '../../api/hooks';
import { useDraft } from '../../api/staleness';
import { Chart } from '../../components/Chart';
import { Form, Input } from '../../components/fields';
import { Panel } from '../../components/Panel';
import { QueryResult } from '../../components/QueryResult';
import { inWords, level, plural, whole } from '../../format';
import { Export } from '../../table/Export';
import { Table } from '../../table/Table';

function Plot({ code }: { readonly code: string }): ReactElement {
  const query = usePanelQuery(SeriesDocument, { code });
  const factor = query.data?.riskFactor;
  const format = (value: number): string => level(value, factor?.kind ?? 'PRICE');
  const inCurrency = factor?.currency ? `, in ${factor.currency}` : '';
  const note =
    factor &&
    `${factor.name ?? inWords(factor.kind)}${inCurrency}. ${plural(factor.observations.length, 'observation')}.`;
  return (
    <Panel id="plot" title={code} note={note} query={query} isHalf>
      <QueryResult
        query={query}
        pick={() => (factor?.observations.length ? factor.observations : null)}
        empty="There are no observations of this."
      >
        {(observations) => (
          <>
            <Chart
              label={`The history of ${code}.`}
              height={400}
              option={{
                useUTC: true,
                grid: { top: 12 },
                xAxis: { type: 'time' },
                yAxis: { type: 'value', scale: true, axisLabel: { formatter: format } },
                series: [
                  {
                    type: 'line',
                    showSymbol: observations.length < 40,
                    lineStyle: { width: 1.5 },
                    data: observations.map(({ date, value }) => [Date.parse(date), value]),
                  },
                ],
              }}
              tip={(i) => [code, `${observations[i].date}: ${format(observations[i].value)}`]}
            />
            <footer>
              <Export
                name={code}
                rows={observations}
                columns={[
                  { title: 'Date', value: ({ date }) => date },
                  { title: code, value: ({ value }) => value },
                ]}
              />
            </footer>
          </>
        )}
      </QueryResult>
    </Panel>
  );
}

export function SeriesList(): ReactElement {
  const { search = '', series } = useAddress();
  const { form, setForm, isEdited } = useDraft(search, String, (text) => text.trim());
  const query = useApiQuery(SeriesListDocument, { search: search || null });
  const { nodes = [], totalCount = 0 } = query.data?.riskFactors ?? {};
  const chosen = series ?? nodes.at(0)?.code;
  return (
    <>
      <Panel
        title="Stored series"
        note={
          totalCount > nodes.length &&
          `The first ${whole(nodes.length)} of ${whole(totalCount)}. Search to find the others.`
        }
        query={query}
        isEdited={isEdited}
        isHalf
      >
        <Form onSubmit={() => navigate({ search: form.trim(), series: null })}>
          <Input label="Code or name" type="search" value={form} onChange={({ target }) => setForm(target.value)} />
          <button>Search</button>
        </Form>
        <QueryResult
          query={query}
          pick={() => nodes.at(0)}
          empty={search ? 'No series matches.' : 'No series is stored yet.'}
        >
          {() => (
            <Table
              name="Series"
              rowsInView={8}
              open={({ code }) => ({ to: { series: code }, target: 'plot', isCurrent: code === chosen })}
              rows={nodes}
              columns={[
                { title: 'Series', value: ({ code }) => code },
                { title: 'Kind', value: ({ kind }) => inWords(kind) },
                {
                  title: 'Last date',
                  value: ({ latest }) => latest?.date,
                  show: ({ latest }) => <span className="unbroken">{latest?.date}</span>,
                },
                {
                  title: 'Last value',
                  value: ({ latest }) => latest?.value,
                  isNumber: true,
                  show: ({ latest, kind }) => level(latest?.value, kind),
                },
              ]}
            />
          )}
        </QueryResult>
      </Panel>
      {chosen !== undefined && <Plot code={chosen} />}
    </>
  );
}
