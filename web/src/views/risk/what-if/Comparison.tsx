import type { ReactElement } from 'react';
import type { WhatIfQuery } from '../../../api/generated';
import { Usage } from '../../../components/figures';
import { Caution, Failure, Warnings } from '../../../components/notices';
import { money, usagePercent } from '../../../format';
import { Table } from '../../../table/Table';
import { useView } from '../../../view-context';
import { excessOf } from '../../limits/describe';

type Comparison = NonNullable<WhatIfQuery['portfolio']>;

export function BeforeAndAfter({ of: { before, after } }: { readonly of: Comparison }): ReactElement {
  const { currency } = useView();
  const rows = [
    { name: 'VaR', from: before?.risk?.valueAtRisk, to: after?.risk?.valueAtRisk },
    { name: 'ES', from: before?.risk?.expectedShortfall, to: after?.risk?.expectedShortfall },
    { name: 'Value', from: before?.marketValue, to: after?.marketValue },
  ];
  return (
    <>
      <Warnings of={after?.risk?.warnings} />
      <Table
        name="What if"
        isWide
        keepsOrder
        rows={rows}
        columns={[
          { title: 'Figure', value: ({ name }) => name },
          { title: 'Before', value: ({ from }) => from, currency },
          { title: 'After', value: ({ to }) => to, currency },
          {
            title: 'Change',
            value: ({ from, to }) => (typeof from === 'number' && typeof to === 'number' ? to - from : null),
            currency,
            isSigned: true,
          },
        ]}
      />
    </>
  );
}

export function LimitCheck({
  of: { limits, unmeasured, partial },
}: {
  readonly of: NonNullable<Comparison['checkTrades']>;
}): ReactElement {
  const { portfolios } = useView();
  const currencyOf = (code: string): string => portfolios.find((portfolio) => portfolio.code === code)?.currency ?? '';
  return (
    <>
      {unmeasured.map(({ limit: { portfolio, code }, error }) => (
        <Failure
          key={`${portfolio.code} ${code}`}
          of={{ about: `The limit ${code} of ${portfolio.code} could not be checked`, message: error }}
        />
      ))}
      {limits.length + unmeasured.length === 0 && (
        <p className="hint">No limit that you can see applies to these trades.</p>
      )}
      {limits.length > 0 && (
        <Table
          name="Limits with the trades"
          caption="Limit usage, each under its own settings"
          keepsOrder
          rows={limits}
          notes={({ after }) => after}
          columns={[
            { title: 'Limit', value: ({ limit }) => `${limit.portfolio.code}: ${limit.code}` },
            { title: 'Before', value: ({ before }) => before.utilization, format: usagePercent },
            {
              title: 'After',
              isNumber: true,
              value: ({ after }) => after.utilization,
              show: ({ after, limit }) => (
                <>
                  <Usage of={after} />
                  {after.breached && (
                    <div className="hint">Over by {money(excessOf(after), currencyOf(limit.portfolio.code))}</div>
                  )}
                </>
              ),
            },
          ]}
        />
      )}
      {partial && <Caution>Limits above the portfolios that you may see were not checked.</Caution>}
    </>
  );
}
