import type { ReactElement } from 'react';
import { Empty, notesText, type Notes } from '../../components/notices';
import { plural } from '../../format';
import { changeColumn } from '../../table/columns';
import { Table } from '../../table/Table';
import { useView } from '../../view-context';
import type { ListedScenario } from './scenario-list';

export interface ScenarioRow extends ListedScenario, Notes {
  readonly pnl?: number;
}

export function ScenarioTable({
  rows,
  shownCode,
}: {
  readonly rows: readonly ScenarioRow[];
  readonly shownCode?: string;
}): ReactElement {
  const { currency } = useView();
  // Most databases lack the history of some well-known crises, so those are listed apart and not shown as errors.
  const shown = rows.filter(({ isStored, error }) => isStored || !error);
  const lacking = rows.filter(({ isStored, error }) => !isStored && error);
  return (
    <>
      {shown.length === 0 ? (
        <Empty>No scenario is stored yet.</Empty>
      ) : (
        <Table
          name="Scenarios"
          rows={shown}
          open={({ code }) => ({ to: { scenario: code }, target: 'breakdown', isCurrent: code === shownCode })}
          notes={(row) => row}
          columns={[
            { title: 'Scenario', value: ({ name }) => name },
            changeColumn('P&L', shown, ({ pnl }) => pnl, currency),
          ]}
        />
      )}
      {lacking.length > 0 && (
        <details className="hint">
          <summary>{plural(lacking.length, 'well-known period')} cannot be replayed</summary>
          {lacking.map((row) => (
            <p key={row.code}>
              <strong>{row.name}.</strong> {notesText(row)}
            </p>
          ))}
        </details>
      )}
    </>
  );
}
