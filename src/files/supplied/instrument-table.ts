// Scenario P&L and sensitivities come from other systems in tables of one shape. Each row names its instrument, and has
// one scenario or one risk factor. What holds for the whole instrument, such as its value, may be repeated on each row.
import { BadRows, FILE } from '../../engine/bad-rows';
import { isGiven, type Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import type { Day } from '../../engine/market/time/days';
import { getOrAdd, lazy } from '../../engine/memo';
import { listed, type Warning } from '../../engine/warnings';
import { NAMES_A_SCALE } from '../holdings/doubts';
import { badFile, warnOfLines } from '../problems';
import { ReadingOptions, readTable } from '../tables/read-table';
import {
  checkWidths,
  columnNamed,
  plain,
  skippedLineWarnings,
  textAt,
  words,
  type Row,
  type Table,
} from '../tables/table';
import type { Upload } from '../tables/upload';
import { lookalikeWarnings } from '../values/codes';
import { dateReader } from '../values/dates';
import { isMissing, looksNumeric, type DecimalMark } from '../values/number-spellings';
import { decimalMarkOf, NumberReader } from '../values/numbers';
import { CURRENCY_HEADINGS, currencyInTitles, splitUnit, unitNamed } from '../values/units';

export interface SuppliedFileOptions extends ReadingOptions {
  /** This is the date of the rows that have none of their own. */
  readonly date?: Maybe<Day>;
}

/** A layout gives each column's headings, in order of preference and as `plain` returns them. */
export interface Layout<Name extends string> {
  readonly headings: Record<Name, readonly string[]>;
  /** The header is the first row that has these columns, beside that of the instrument. */
  readonly required: readonly Name[];
  readonly amounts: readonly Name[];
  readonly dates: readonly Name[];
  /** A refusal shows this header. */
  readonly example: string;
}

const SHARED_HEADINGS = {
  instrument: words('instrument instrumentcode code symbol ticker'),
  asOf: words('asof asofdate valuationdate cobdate'),
  currency: CURRENCY_HEADINGS,
  value: words('value unitvalue price pv npv'),
};
type SharedName = keyof typeof SHARED_HEADINGS;

/** Columns with these headings only describe an instrument, so nothing is lost by leaving them out. */
const DESCRIPTIVE_HEADINGS = words('name instrumentname description comment comments remark remarks note notes source');

/** These are the rows of one instrument on one day. */
export interface InstrumentRows {
  readonly code: string;
  readonly asOf: Day;
  readonly rows: Row[];
}

function columnsIn<Name extends string>(header: Row, layout: Layout<Name>): Record<Name | SharedName, number> {
  const names = header.cells.map((cell) => splitUnit(String(cell)).name);
  const wanted = Object.entries<readonly string[]>({ ...SHARED_HEADINGS, ...layout.headings });
  return Object.fromEntries(wanted.map(([name, headings]) => [name, columnNamed(names, headings)])) as Record<
    Name | SharedName,
    number
  >;
}

function headerIndex<Name extends string>(rows: readonly Row[], layout: Layout<Name>): number {
  return rows.findIndex((row) => {
    const columns = columnsIn(row, layout);
    return columns.instrument >= 0 && layout.required.every((name) => columns[name] >= 0);
  });
}

export class InstrumentTable<Name extends string> {
  readonly warnings: readonly Warning[];
  /** The reader of a table notes its bad lines here, and throws them all at its end. */
  readonly badRows = new BadRows(FILE);
  private readonly header: Row;
  private readonly titles: readonly Row[];
  private readonly rows: readonly Row[];
  private readonly columns: Record<Name | SharedName, number>;
  private readonly mark: DecimalMark;
  private readonly readDate: ReturnType<typeof dateReader>;

  private constructor(
    table: Table,
    private readonly layout: Layout<Name>,
    private readonly options: SuppliedFileOptions,
  ) {
    const index = table.header ? table.rows.indexOf(table.header) : headerIndex(table.rows, layout);
    if (headerIndex(table.rows.slice(index, index + 1), layout) < 0)
      throw badFile(`No header was found. Head the columns like this: ${layout.example}.`);
    this.header = table.rows[index];
    this.titles = table.rows.slice(0, index);
    this.columns = columnsIn(this.header, layout);
    const body = table.rows.slice(index + 1);
    const isNote = ({ cells }: Row): boolean =>
      cells.filter((cell) => cell !== '').length === 1 && !cells.some(looksNumeric);
    this.rows = body.filter((row) => !isNote(row));
    this.checkShape(table);
    const amountColumns = this.amountNames().map((name) => this.columns[name]);
    const { mark, warnings } = decimalMarkOf(table, this.rows, amountColumns, options.decimalMark);
    const dateColumns = [this.columns.asOf, ...layout.dates.map((name) => this.columns[name])];
    this.mark = mark;
    this.readDate = dateReader(this.rows, dateColumns, options.dateOrder, 'terms');
    this.warnings = [
      ...table.warnings,
      ...skippedLineWarnings(table),
      ...warnings,
      ...warnOfLines('SKIPPED', 'Notes were skipped, on lines', body.filter(isNote)),
      ...lookalikeWarnings(
        this.rows.map((row) => this.text(row, 'instrument')),
        'instruments',
      ),
    ];
  }

  static read<Name extends string>(
    upload: Upload,
    layout: Layout<Name>,
    options: SuppliedFileOptions,
  ): InstrumentTable<Name> {
    const table = readTable(upload, options, {
      fits: (rows) => headerIndex(rows, layout) >= 0,
      ifSeveralFit: 'refuse',
    });
    return new InstrumentTable(table, layout, options);
  }

  text(row: Row, name: Name | SharedName): string {
    return textAt(row, this.columns[name]);
  }

  date(row: Row, name: Name | SharedName): Day | null {
    const cell = row.cells[this.columns[name]];
    return isMissing(cell) ? null : this.readDate(cell, row.line);
  }

  /** Returns null for an empty cell. */
  amount(row: Row, name: Name | SharedName): number | null {
    return this.amountWithUnits(row, name).amount;
  }

  /** Returns an amount that holds for the whole instrument. Its rows may repeat it, but must not differ. */
  commonAmount({ code, rows }: InstrumentRows, name: Name | SharedName): number | null {
    const amounts = rows.map((row) => this.amount(row, name));
    const first = amounts.findIndex(isGiven);
    const other = amounts.findIndex((amount) => amount !== null && amount !== amounts[first]);
    if (other >= 0)
      throw badFile(
        `${code} has two figures under ${this.text(this.header, name)}: ${amounts[first]} on line ${rows[first].line}, and ${amounts[other]} on line ${rows[other].line}. Keep one.`,
      );
    return amounts[first] ?? null;
  }

  /** Returns the currencies, or signs such as $, in which the file says that an instrument's amounts are. */
  unitsOf({ rows }: InstrumentRows): string[] {
    const units = rows.flatMap((row) => [
      this.currencyOf(row) ?? [],
      ...this.amountNames().map((name) => this.amountWithUnits(row, name).units),
    ]);
    return [...new Set(units.flat())];
  }

  /** Groups the rows by instrument and day, and reads each group. */
  eachInstrument<Result>(read: (group: InstrumentRows) => Result): Result[] {
    const groups = new Map<string, InstrumentRows>();
    const addRow = (row: Row): void => {
      const code = this.text(row, 'instrument');
      const asOf = this.date(row, 'asOf') ?? this.options.date;
      if (code === '') throw badFile(`Line ${row.line} names no instrument.`);
      if (!isGiven(asOf)) throw badFile(`Line ${row.line} has nothing under ${this.text(this.header, 'asOf')}.`);
      for (const name of this.amountNames()) this.amount(row, name);
      getOrAdd(groups, `${asOf} ${code}`, () => ({ code, asOf, rows: [] })).rows.push(row);
    };
    this.badRows.map(this.rows, addRow, ({ line }) => line);
    return this.badRows.map([...groups.values()], read, ({ rows }) => rows[0].line);
  }

  private amountNames(): (Name | SharedName)[] {
    return ['value', ...this.layout.amounts];
  }

  private currencyOf(row: Row): string | undefined {
    const stated = this.text(row, 'currency');
    return isMissing(stated) ? this.currencyInTitles() : (unitNamed(stated)?.currency ?? stated);
  }

  private readonly currencyInTitles = lazy(() => currencyInTitles(this.titles));

  private amountWithUnits(row: Row, name: Name | SharedName): { amount: number | null; units: string[] } {
    const heading = this.text(this.header, name);
    const { unit } = splitUnit(heading);
    const numbers = new NumberReader(this.mark, heading);
    const amount = numbers.read(row.cells[this.columns[name]], row.line);
    // A pricer that fails writes such a mark, and it must not pass for a risk of zero.
    if (amount === null && /[a-z]/i.test(this.text(row, name)))
      throw badFile(
        `Line ${row.line} has ${this.text(row, name)} under ${heading}. Give the figure, or leave the cell empty if there is none.`,
      );
    if (numbers.hasPercentSigns || (unit.percent && amount !== null))
      throw badFile(`Line ${row.line}: ${heading} must be an amount of money, and not a percentage or basis points.`);
    return { amount, units: [...numbers.units, ...(unit.currency ? [unit.currency] : [])] };
  }

  /** A column that is not understood, such as Vega, Quantity or Side, could be risk, a size or a sign that is left out. */
  private checkShape({ separator }: Table): void {
    const { header, rows, columns } = this;
    const scaled = this.titles.find(({ cells }) => NAMES_A_SCALE.test(cells.join(' ')));
    if (scaled) throw badFile(`Line ${scaled.line} names a scale. Give the amounts in whole units of their currency.`);
    if (rows.length === 0) throw badFile('The file has a header, but no rows.');
    if (columns.asOf < 0 && !isGiven(this.options.date))
      throw badInput(
        'No column is headed As of. Add one, or give the date on which the instruments were valued.',
        'date',
      );
    checkWidths(rows, header.cells.length, separator);
    const known = Object.values<number>(columns);
    const unknown = header.cells.filter(
      (heading, column) =>
        !known.includes(column) &&
        heading !== '' &&
        !DESCRIPTIVE_HEADINGS.includes(plain(String(heading))) &&
        rows.some((row) => textAt(row, column) !== ''),
    );
    if (unknown.length > 0)
      throw badFile(
        `These columns are not understood: ${listed(unknown.map(String))}. Remove them, or head the columns like this: ${this.layout.example}.`,
      );
  }
}
