import type { BadRows } from '../../engine/bad-rows';
import { type Maybe, isGiven } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { isHundredths, hundredthsNamed, wholeCurrency } from '../../engine/market/currencies';
import type { Series } from '../../engine/market/factor';
import { seriesOf } from '../../engine/market/series/series';
import type { Day } from '../../engine/market/time/days';
import { lazy } from '../../engine/memo';
import { badFile } from '../problems';
import type { Layout } from './layouts/layout';
import type { Row } from '../tables/table';
import { type DateOrder, dateReader } from '../values/dates';
import type { DecimalMark } from '../values/number-spellings';
import { NumberReader, shifted } from '../values/numbers';
import { shiftOf } from '../values/units';
import type { DatedRows } from './dated-rows';
import type { SeriesFacts, SeriesColumn } from './layouts/layout';
import type { SeriesNames } from './series-facts';

/** If neither the file nor the options gave a unit, `percent` is undefined and the values are as they were written. */
export interface FileSeries extends SeriesFacts, SeriesNames, Series {
  readonly tenor?: string;
  /** Its values were written in this unit, such as GBX for pence, and are now in whole units of `currency`. */
  readonly hundredths?: string;
  /** The numbers as they were written have been multiplied by 10 to this power, because of their unit. */
  readonly shift: number;
  /** These are the currencies, or signs such as $, that stood beside its values. */
  readonly units: readonly string[];
  /** A title names this currency. It is set only where the series has none of its own. */
  readonly titleCurrency?: string;
  /** The only title says no more than what the values are and that they are in this currency. */
  readonly valuesCurrency?: string;
}

/** All the series of a file share these ways of reading its cells. */
export interface CellFormats {
  readonly table: DatedRows;
  readonly layout: Layout;
  readonly mark: DecimalMark;
  readonly daysOf: (rows: readonly Row[]) => Day[];
}

/** Returns a reader of the dates of some rows. The series of a wide table share all rows, which are read only once. */
export function daysReader(table: DatedRows, dateOrder: Maybe<DateOrder>): CellFormats['daysOf'] {
  const readDate = dateReader(table.rows, [table.dateColumn], dateOrder, 'history');
  const daysOf = (rows: readonly Row[]): Day[] =>
    rows.map(({ cells, line }) => readDate(cells[table.dateColumn], line));
  const allDays = lazy(() => daysOf(table.rows));
  return (rows) => (rows === table.rows ? allDays() : daysOf(rows));
}

/** Returns a reader of a row's value, which gives null for a missing one. */
function valueReader(
  { column, divisorColumn }: SeriesColumn,
  numbers: NumberReader,
  shift: number,
  { table, layout, mark }: CellFormats,
): (row: Row) => number | null {
  const placeholders = (layout.placeholders ?? []).map((value) => shifted(value, shift));
  const divisorHeading = table.headings[divisorColumn ?? -1];
  const divisors = new NumberReader(mark, divisorHeading);
  return ({ cells, line }) => {
    const written = numbers.read(cells[column], line);
    if (written === null || placeholders.includes(written)) return null;
    const value = layout.ignoresSigns ? Math.abs(written) : written;
    if (divisorColumn === undefined) return value;
    const divisor = divisors.read(cells[divisorColumn], line) ?? 0;
    if (divisor > 0) return value / divisor;
    throw badFile(`Line ${line} has a price, but no positive ${divisorHeading} to adjust it by.`);
  };
}

function checkOneUnit(code: string, numbers: NumberReader, { percent, currency }: SeriesFacts): void {
  if (!numbers.hasBareNumbers) return;
  if (numbers.hasPercentSigns && !isGiven(percent))
    throw badInput(`${code} has values with and without a percent sign. Give percent, for the latter.`, 'percent');
  if (numbers.hundredths && !isHundredths(currency))
    throw badInput(
      `${code} has values with and without a sign for hundredths. Give currency: ${numbers.hundredths}, if all are in those.`,
      'currency',
    );
}

/** Reads the values of one series, and notes its bad lines in `badRows`. */
export function readSeries(
  source: SeriesColumn,
  names: SeriesNames,
  facts: SeriesFacts,
  formats: CellFormats,
  badRows: BadRows,
): FileSeries {
  const { column, rows = formats.table.rows } = source;
  const { code } = names;
  const shift = shiftOf(facts);
  const heading = source.rows ? code : (source.code ?? formats.table.headings[column] ?? code);
  const numbers = new NumberReader(formats.mark, heading, shift);
  const valueOf = valueReader(source, numbers, shift, formats);
  const dates = formats.daysOf(rows);
  const days: Day[] = [];
  const values: number[] = [];
  const lines: number[] = [];
  for (let i = 0; i < rows.length; i++) {
    let value: number | null = null;
    try {
      value = valueOf(rows[i]);
    } catch (error) {
      badRows.add(rows[i].line, error);
    }
    if (value === null) continue;
    days.push(dates[i]);
    values.push(value);
    lines.push(rows[i].line);
  }
  checkOneUnit(code, numbers, facts);
  return {
    ...facts,
    ...names,
    ...seriesOf(code, days, values, { lines, badRows }),
    hundredths: hundredthsNamed(facts.currency),
    currency: wholeCurrency(facts.currency),
    percent: numbers.hasPercentSigns || facts.percent,
    units: [...numbers.units],
    shift: numbers.hasBareNumbers ? shift : 0,
  };
}
