// A row of a holdings file can describe its own instrument. Its columns follow from the instruments' declarations.
import { distance } from 'fastest-levenshtein';
import type { Field, ValueType } from '../../engine/declarations/types';
import { PRICERS_BY_FIELD, type TermsChoice } from '../../engine/pricing/instruments/registry';
import { badFile } from '../problems';
import { plain, textAt, type Cell, type Row } from '../tables/table';
import { isMissing } from '../values/number-spellings';
import { NumberReader, type DecimalMark } from '../values/numbers';
import { shiftOf, splitUnit } from '../values/units';

type CellFormat = 'text' | 'number' | 'date' | 'choice';

/** A list or a record does not fit in a cell, and so has no format. */
const CELL_FORMATS: Record<ValueType['form'], CellFormat | null> = {
  text: 'text',
  reference: 'text',
  number: 'number',
  integer: 'number',
  date: 'date',
  boolean: 'choice',
  enum: 'choice',
  list: null,
  record: null,
};

type Term = Field & { readonly name: string };

interface Kind {
  /** A file writes this name under Terms. It is also the kind's field in `TermsInput`. */
  readonly name: string;
  readonly terms: readonly Term[];
}

/** A file can describe a kind if each term fits in a cell. A kind with a short code, or one that must be listed, is named by its code instead. */
const KINDS: readonly Kind[] = [...PRICERS_BY_FIELD]
  .filter(([, pricer]) => pricer.shortCode === undefined && pricer.suppliedUnder === undefined)
  .map(([name, pricer]) => ({ name, terms: pricer.terms.fields }))
  .filter(({ terms }) => terms.every(({ type }) => CELL_FORMATS[type.form] !== null));

/** A name appears here once for each kind that declares it, and each kind may give it another type. */
const ALL_TERMS = KINDS.flatMap(({ terms }) => terms);
const TERM_NAMES = [...new Set(ALL_TERMS.map(({ name }) => name))];

/** The caller supplies these, because the decimal mark and the order of dates are settled for the whole file. */
interface CellReaders {
  number(cell: Cell, line: number, heading: string): number | null;
  date(cell: Cell, line: number): number;
}

export function cellReaders(mark: DecimalMark, date: CellReaders['date']): CellReaders {
  return {
    date,
    number: (cell, line, heading) => new NumberReader(mark, heading, shiftOf(splitUnit(heading).unit)).read(cell, line),
  };
}

interface TermColumn {
  readonly name: string;
  readonly column: number;
}

/** A short name is allowed fewer typing errors, as many ordinary headings resemble it. */
function isMisspelling(plainHeading: string, term: string): boolean {
  if (term.length <= 5) return false;
  return distance(plain(term), plainHeading) <= (term.length > 7 ? 2 : 1);
}

/** A misspelt heading would leave its term at the default. */
function checkSpelling(plainHeading: string, heading: string): void {
  if (TERM_NAMES.some((term) => plain(term) === plainHeading)) return;
  const meant = TERM_NAMES.find((term) => isMisspelling(plainHeading, term));
  if (meant) throw badFile(`The heading ${heading} is not a term. Write ${meant}, or give it a name unlike that.`);
}

function kindNamed(written: string, line: number): Kind {
  const kind = KINDS.find(({ name }) => plain(name) === plain(written));
  if (kind) return kind;
  const names = KINDS.map(({ name }) => name).join(', ');
  const advice = /sensitiv|elsewhere/i.test(written)
    ? ' Load such an instrument first, with riskgraph import --sensitivities or --scenario-pnl, and then name it by its code.'
    : '';
  throw badFile(`Line ${line}: terms must be one of ${names}, but is ${written}.${advice}`);
}

function checkRequiredTerms(kind: Kind, given: readonly TermColumn[], line: number): void {
  const lacking = kind.terms
    .filter((term) => term.presence === 'required' && !given.some(({ name }) => name === term.name))
    .map(({ name }) => name);
  if (lacking.length > 0) throw badFile(`Line ${line}: a ${kind.name} needs ${lacking.sort().join(', ')}.`);
}

function termOf(kind: Kind, name: string, line: number): Term {
  const term = kind.terms.find((declared) => declared.name === name);
  if (!term) throw badFile(`Line ${line}: ${name} does not apply to a ${kind.name}.`);
  return term;
}

/** Each key is how people write a choice, and its value is how the schema does. Both have been through `plain`. */
const OTHER_SPELLINGS = new Map([
  ['yes', 'true'],
  ['no', 'false'],
  ['30360', 'thirty360'],
  ['30360us', 'thirty360us'],
  ['30u360', 'thirty360us'],
  ['30e360', 'thirtye360'],
  ['act365', 'act365fixed'],
  ['act365f', 'act365fixed'],
  ['actact', 'actacticma'],
]);

function readChoice({ name, type }: Term, cell: Cell, line: number): string | boolean {
  const choices = type.form === 'enum' ? type.values : ['true', 'false'];
  const written = plain(String(cell));
  const choice = choices.find((value) => plain(value) === written || plain(value) === OTHER_SPELLINGS.get(written));
  if (!choice) throw badFile(`Line ${line}: ${name} must be one of ${choices.join(', ')}, but is ${cell}.`);
  return type.form === 'enum' ? choice : choice === 'true';
}

function readTerm(term: Term, cell: Cell, line: number, heading: string, readers: CellReaders): unknown {
  const format = CELL_FORMATS[term.type.form];
  if (format === 'number') return readers.number(cell, line, heading);
  if (format === 'date') return readers.date(cell, line);
  if (format === 'choice') return readChoice(term, cell, line);
  return String(cell);
}

/** Finds and reads the columns that give instruments' terms. They count only beside a column headed Terms. */
export class TermColumns {
  /** The column headed Terms names each row's kind. Its index is −1 if the file has none. */
  private readonly kindColumn: number;
  private readonly termColumns: readonly TermColumn[] = [];

  constructor(private readonly headings: readonly string[]) {
    const plainHeadings = headings.map((heading) => plain(splitUnit(heading).name));
    this.kindColumn = plainHeadings.indexOf('terms');
    if (this.kindColumn < 0) return;
    plainHeadings.forEach((plainHeading, column) => checkSpelling(plainHeading, headings[column]));
    this.termColumns = TERM_NAMES.map((name) => ({ name, column: plainHeadings.indexOf(plain(name)) })).filter(
      ({ column }) => column >= 0,
    );
  }

  /** Returns the column headed Terms, and the column of each term. */
  allColumns(): number[] {
    return this.kindColumn < 0 ? [] : [this.kindColumn, ...this.termColumns.map(({ column }) => column)];
  }

  /** Returns the columns that at least one kind reads in this format. */
  columnsOf(format: CellFormat): number[] {
    return this.termColumns
      .filter(({ name }) => ALL_TERMS.some((term) => term.name === name && CELL_FORMATS[term.type.form] === format))
      .map(({ column }) => column);
  }

  namesKind(row: Row): boolean {
    return textAt(row, this.kindColumn) !== '';
  }

  /** Returns the terms that a row gives, or undefined if it gives none. The engine fills in the defaults later. */
  read(row: Row, readers: CellReaders): TermsChoice | undefined {
    const { cells, line } = row;
    const given = this.termColumns.filter(({ column }) => !isMissing(cells[column]));
    if (!this.namesKind(row)) {
      if (given.length === 0) return undefined;
      throw badFile(`Line ${line} has ${given[0].name}, but nothing under terms to say what it is.`);
    }
    const kind = kindNamed(textAt(row, this.kindColumn), line);
    checkRequiredTerms(kind, given, line);
    const declared = given.map(({ name, column }) => ({ term: termOf(kind, name, line), column }));
    const values: Record<string, unknown> = {};
    for (const { term, column } of declared)
      values[term.name] = readTerm(term, cells[column], line, this.headings[column], readers);
    return { [kind.name]: values };
  }
}
