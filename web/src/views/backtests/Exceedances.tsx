import type { ReactElement } from 'react';
import { useAddress } from '../../address/navigation';
import { CloseBeforeDocument, DayOfRunDocument } from '../../api/generated';
import { useApiQuery, usePanelQuery } from '../../api/hooks';
import { useDrill } from '../../breakdown/drill';
import { Outcome } from '../../breakdown/Outcome';
import { Caution, Empty } from '../../components/notices';
import { Panel } from '../../components/Panel';
import { isSameAmount, money, signedMoney } from '../../format';
import { storedModel } from '../../models/presets';
import { Table } from '../../table/Table';
import { useView } from '../../view-context';
import type { BacktestReport, FullRun } from './verdicts';

export function Exceedances({
  id,
  report: { days, lastYear },
}: {
  readonly id: string;
  readonly report: BacktestReport;
}): ReactElement {
  const { currency } = useView();
  const { day: opened } = useAddress();
  const firstCounted = days[days.length - lastYear.days].date;
  const rows = days.filter(({ exceeded }) => exceeded);
  if (rows.length === 0) return <Empty>No loss was above its VaR.</Empty>;
  return (
    <Table
      name="Exceedances"
      isWide
      rows={rows}
      rowsInView={8}
      open={({ date }) => ({
        to: { run: id, day: date, dayDrill: null, dayBy: null },
        target: 'day',
        isCurrent: date === opened,
      })}
      columns={[
        {
          title: 'Day',
          value: ({ date }) => date,
          show: ({ date }) => (date < firstCounted ? `${date} (not counted)` : date),
        },
        { title: 'Loss', value: ({ pnl }) => -pnl, currency },
        { title: 'VaR', value: ({ valueAtRisk }) => valueAtRisk, currency },
        { title: 'ES', value: ({ expectedShortfall }) => expectedShortfall, currency },
      ]}
    />
  );
}

/** Opens one day of a run, by replaying it on the holdings and the data that the run had. */
export function DayOfRun({
  run,
  day,
}: {
  readonly run: FullRun;
  readonly day: BacktestReport['days'][number];
}): ReactElement {
  const { portfolio, currency } = useView();
  const drill = useDrill('day');
  const ofDay = { portfolio, day: day.date, revision: run.revision };
  const finding = useApiQuery(CloseBeforeDocument, { ...ofDay, from: run.from, model: storedModel(run.modelInput) });
  const close = finding.data?.portfolio?.closeBefore;
  const query = usePanelQuery(DayOfRunDocument, close ? { ...ofDay, close, ...drill.variables } : null);
  const analysis = query.data?.portfolio?.analysis;
  return (
    <Panel
      id={drill.panelId}
      title={`The P&L of ${day.date}`}
      note={
        close &&
        `The holdings of ${close} at this day's levels, on the data that the run had. Its VaR was ${money(day.valueAtRisk, currency)}.`
      }
      query={query}
      subject={{ Portfolio: portfolio, Period: close ? `${close} to ${day.date}` : undefined }}
    >
      <Outcome<unknown>
        name="Day"
        drill={drill}
        query={close ? query : finding}
        outcome={analysis?.stress}
        tagNames={analysis?.tagNames}
      >
        {analysis?.stress && !isSameAmount(analysis.stress.pnl, day.pnl) && (
          <Caution>
            The run has {signedMoney(day.pnl, currency)} for this day.{' '}
            {run.pnlBasis === 'ACTUAL'
              ? 'That is the actual P&L, which cannot be split.'
              : 'This replay does not give that figure.'}
          </Caution>
        )}
      </Outcome>
    </Panel>
  );
}
