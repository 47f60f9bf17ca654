import { useContext, type ReactElement } from 'react';
import { navigate } from '../address/navigation';
import { Select, type Choices } from '../components/fields';
import { Link } from '../components/Link';
import type { Column } from '../table/columns';
import { ExportSubject } from '../table/Export';
import { Table } from '../table/Table';
import { useView } from '../view-context';
import type { Drill } from './drill';
import { groupingName, rowName, type NamedRow } from './groupings';

/** Offers the groupings, and shows the way from the portfolio to the opened row, with a link back to each level. */
export function DrillControls({ drill, choices }: { readonly drill: Drill; readonly choices: Choices }): ReactElement {
  const { steps, grouping, panelId, at } = drill;
  const names = [useView().portfolio, ...drill.names];
  return (
    <div className="controls">
      <Select
        label="Split by"
        choices={choices}
        value={grouping}
        unlisted={groupingName(grouping)}
        onChange={(choice) => navigate(at(steps, choice))}
      />
      {steps.length > 0 && (
        <div className="trail" role="group" aria-label="Opened rows">
          {steps.map(([by], i) => (
            <Link key={i} to={at(steps.slice(0, i), by)} target={panelId}>
              {names[i]}
            </Link>
          ))}
          <strong>{names.at(-1)}</strong>
        </div>
      )}
    </div>
  );
}

interface Props<Row> {
  readonly drill: Drill;
  readonly name: string;
  readonly caption?: string;
  readonly rows: readonly Row[];
  /** These are the columns of figures, which follow the row's name and are added up. */
  readonly figures: readonly Column<Row>[];
}

/** Shows the parts of a figure with their total. Each part opens to be split further. */
export function BreakdownTable<Row extends NamedRow>({
  drill,
  name,
  caption,
  rows,
  figures,
}: Props<Row>): ReactElement {
  const { grouping, names, open } = drill;
  const subject = { ...useContext(ExportSubject), Within: names.join(' > ') };
  const columns: Column<Row>[] = [
    { title: groupingName(grouping), value: ({ key }) => key, show: (row) => rowName(row, grouping) },
    ...figures.map((column) => ({ ...column, addsUp: true })),
  ];
  return (
    <ExportSubject.Provider value={subject}>
      <Table name={name} caption={caption} rows={rows} columns={columns} open={open} isWide={figures.length > 2} />
    </ExportSubject.Provider>
  );
}
