import type { ReactElement } from 'react';
import { GrossValueDocument, type GrossValueQuery } from '../../api/generated';
import { usePanelQuery } from '../../api/hooks';
import { BreakdownTable, DrillControls } from '../../breakdown/Breakdown';
import { useDrill, type Drill } from '../../breakdown/drill';
import { groupingChoices, type NamedRow } from '../../breakdown/groupings';
import { Panel } from '../../components/Panel';
import { QueryResult } from '../../components/QueryResult';
import { useView } from '../../view-context';

type Holdings = NonNullable<NonNullable<NonNullable<GrossValueQuery['portfolio']>['analysis']>['holdings']>;

interface Row extends NamedRow {
  readonly gross: number;
  readonly net: number;
}

const CHOICES = groupingChoices().filter(([grouping]) => grouping === 'PORTFOLIO' || grouping === 'POSITION');

/** A desk's row has the positions that it holds itself, so the desks of all levels stand side by side. */
function rowsOf(holdings: Holdings, { steps, grouping }: Drill): Row[] {
  const rows = new Map<string, Row>();
  for (const { key: position, portfolioCode, marketValue } of holdings) {
    if (steps.some(([, desk]) => desk !== portfolioCode)) continue;
    const key = grouping === 'PORTFOLIO' ? (portfolioCode ?? '') : position;
    const { gross = 0, net = 0 } = rows.get(key) ?? {};
    rows.set(key, { key, kind: 'GROUP', gross: gross + Math.abs(marketValue), net: net + marketValue });
  }
  return [...rows.values()].sort((a, b) => b.gross - a.gross);
}

export function GrossValue(): ReactElement {
  const { portfolio, asOf, currency } = useView();
  const query = usePanelQuery(GrossValueDocument, { portfolio, asOf });
  const analysis = query.data?.portfolio?.analysis;
  const anyDrill = useDrill('breakdown');
  const isByDesk = anyDrill.grouping === 'PORTFOLIO';
  const drill: Drill = {
    ...anyDrill,
    grouping: isByDesk ? 'PORTFOLIO' : 'POSITION',
    open: ({ key }) =>
      isByDesk ? { to: anyDrill.at([['PORTFOLIO', key, 'GROUP']], 'POSITION'), target: anyDrill.panelId } : undefined,
  };
  return (
    <Panel
      id={drill.panelId}
      title="Where does it come from?"
      note="A short position counts as positive in the gross value."
      query={query}
      subject={{ Portfolio: portfolio, Date: analysis?.asOf }}
    >
      <DrillControls drill={drill} choices={CHOICES} />
      <QueryResult query={query} pick={() => analysis?.holdings}>
        {(holdings) => (
          <BreakdownTable
            drill={drill}
            name="Gross value"
            rows={rowsOf(holdings, drill)}
            figures={[
              { title: 'Gross value', value: ({ gross }) => gross, currency },
              { title: 'Net value', value: ({ net }) => net, currency },
            ]}
          />
        )}
      </QueryResult>
    </Panel>
  );
}
