import type { ReactElement } from 'react';
import type { MoveFragment } from '../api/generated';
import { level, move } from '../format';
import type { Column } from '../table/columns';
import { Table } from '../table/Table';

const levelColumn = (title: string, field: 'before' | 'after'): Column<MoveFragment> => ({
  title,
  isNumber: true,
  value: (row) => row[field],
  show: (row) => level(row[field], row.riskFactor.kind),
});

const COLUMNS: Column<MoveFragment>[] = [
  { title: 'Risk factor', value: ({ riskFactor }) => riskFactor.code },
  {
    title: 'Move',
    isNumber: true,
    value: ({ change }) => change,
    show: ({ change, riskFactor }) => move(change, riskFactor.kind, riskFactor.shockType === 'RELATIVE'),
  },
  levelColumn('Before', 'before'),
  levelColumn('After', 'after'),
];

export function Moves({
  name,
  moves,
}: {
  readonly name: string;
  readonly moves: readonly MoveFragment[];
}): ReactElement {
  const largestFirst = moves
    .filter(({ change }) => change !== 0)
    .sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
  return <Table name={`${name} moves`} caption="What moves" rows={largestFirst} columns={COLUMNS} />;
}
