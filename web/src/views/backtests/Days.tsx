import type { ReactElement } from 'react';
import { Chart, COLOURS } from '../../components/Chart';
import { Figures } from '../../components/figures';
import { Warnings } from '../../components/notices';
import { compact, decimal, money, plural, rough, signedMoney, whole } from '../../format';
import { Export } from '../../table/Export';
import { useView } from '../../view-context';
import { LIGHTS } from './runs';
import { Light } from './RunState';
import type { BacktestReport } from './verdicts';

/** The count, the light and the addend are all of the last 250 days, so that each follows from the one before. */
export function Days({ report }: { readonly report: BacktestReport }): ReactElement {
  const { currency } = useView();
  const { days, overall, lastYear, trafficLight, addend, warnings } = report;
  const span =
    overall.days > lastYear.days
      ? `the last ${lastYear.days} of ${whole(overall.days)} days`
      : plural(overall.days, 'day');
  return (
    <>
      <Figures
        of={[
          {
            label: 'Exceedances',
            value: whole(lastYear.exceedances),
            note: `In ${span}, where ${rough(lastYear.expected)} are expected`,
          },
          { label: 'Traffic light', value: <Light of={trafficLight} />, note: LIGHTS[trafficLight].meaning },
          {
            label: 'Added to the multiplier',
            value: decimal(addend),
            note: typeof addend === 'number' ? 'Under the Basel rules' : 'Needs 250 days at 99%',
          },
        ]}
      />
      <Warnings of={warnings} />
      <Chart
        label="Daily P&L against VaR, with each exceedance marked."
        height={320}
        option={{
          legend: {},
          xAxis: { type: 'category', data: days.map(({ date }) => date), axisLine: { onZero: false } },
          yAxis: { type: 'value', axisLabel: { formatter: compact } },
          series: [
            { name: 'P&L', type: 'bar', color: COLOURS.pale, large: true, data: days.map(({ pnl }) => pnl) },
            {
              name: 'VaR',
              type: 'line',
              color: COLOURS.third,
              step: 'middle',
              symbol: 'none',
              lineStyle: { width: 1.5 },
              data: days.map(({ valueAtRisk }) => -valueAtRisk),
              markLine: {
                symbol: 'none',
                silent: true,
                label: { formatter: 'Counted from here', position: 'end', align: 'left' },
                data: overall.days > lastYear.days ? [{ xAxis: overall.days - lastYear.days }] : [],
              },
            },
            {
              name: 'Exceedance',
              type: 'scatter',
              color: COLOURS.alarm,
              symbol: 'diamond',
              symbolSize: 11,
              data: days.map(({ exceeded, pnl }) => (exceeded ? pnl : null)),
            },
          ],
        }}
        tip={(i) => [
          days[i].date,
          `P&L ${signedMoney(days[i].pnl, currency)}`,
          `VaR ${money(days[i].valueAtRisk, currency)}`,
          days[i].exceeded ? 'Exceeded' : '',
        ]}
      />
      <footer>
        <Export
          name="Backtest days"
          rows={days}
          columns={[
            { title: 'Date', value: ({ date }) => date },
            { title: 'P&L', value: ({ pnl }) => pnl, currency },
            { title: 'VaR', value: ({ valueAtRisk }) => valueAtRisk, currency },
            { title: 'Exceeded', value: ({ exceeded }) => String(exceeded) },
          ]}
        />
      </footer>
    </>
  );
}
