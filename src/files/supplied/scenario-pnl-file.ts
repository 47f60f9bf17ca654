import { seriesOf } from '../../engine/market/series/series';
import type { SuppliedPnl } from '../../engine/market/supplied-pnl';
import type { Warning } from '../../engine/warnings';
import { badFile } from '../problems';
import { words } from '../tables/table';
import type { Upload } from '../tables/upload';
import { InstrumentTable, type InstrumentRows, type Layout, type SuppliedFileOptions } from './instrument-table';

export interface FileScenarioPnl extends SuppliedPnl {
  readonly code: string;
  readonly line: number;
  /** These are the currencies, or signs such as $, in which the file says that the amounts are. */
  readonly units: readonly string[];
}

export interface ScenarioPnlFile {
  readonly instruments: readonly FileScenarioPnl[];
  readonly warnings: readonly Warning[];
}

const LAYOUT: Layout<'scenario' | 'pnl'> = {
  headings: {
    scenario: words('scenariodate scenario date'),
    pnl: words('scenariopnl scenariopl pnl pl profitandloss profitloss'),
  },
  required: ['scenario', 'pnl'],
  amounts: ['pnl'],
  dates: ['scenario'],
  example: 'Instrument, As of, Currency, Value, Scenario date, P&L',
};

/** Reads a file that has one unit's P&L under one past day's move in each row. */
export function readScenarioPnlFile(upload: Upload, options: SuppliedFileOptions): ScenarioPnlFile {
  const table = InstrumentTable.read(upload, LAYOUT, options);
  const { badRows } = table;
  const read = (group: InstrumentRows): FileScenarioPnl => {
    const { code, asOf, rows } = group;
    const value = table.commonAmount(group, 'value');
    if (value === null) throw badFile(`${code} has no value. Give that of one unit in a column headed Value.`);
    const figures = rows.map((row) => {
      const day = table.date(row, 'scenario');
      const pnl = table.amount(row, 'pnl');
      if (day === null || pnl === null) throw badFile(`Line ${row.line} needs both a scenario's date and its P&L.`);
      return { day, pnl };
    });
    const lines = rows.map(({ line }) => line);
    const series = seriesOf(
      code,
      figures.map(({ day }) => day),
      figures.map(({ pnl }) => pnl),
      { lines, badRows },
    );
    return { ...series, code, asOf, value, line: lines[0], units: table.unitsOf(group) };
  };
  return { instruments: table.eachInstrument(read), warnings: table.warnings };
}
