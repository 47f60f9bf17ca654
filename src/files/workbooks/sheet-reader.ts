import { lazy } from '../../engine/memo';
import { fileTooLarge } from '../problems';
import { MOST_CELLS, UNCALCULATED, type Cell, type Row } from '../tables/table';
import { looksNumeric } from '../values/number-spellings';
import { isTrue, type Attributes, type XmlVisitor } from './archive';
import type { NumberFormat } from './number-formats';
import { StringRuns } from './strings';

/** The cells of all sheets depend on these. */
export interface WorkbookContext {
  readonly sharedStrings: readonly string[];
  readonly formats: readonly (NumberFormat | undefined)[];
  /** A program that cannot calculate asks for this, and writes 0 as the result of each formula. */
  readonly calculatesOnLoad: boolean;
}

export interface SheetContent {
  /** Empty rows are left out, and the others are all equally wide. */
  readonly rows: readonly Row[];
  readonly hiddenRows: readonly Row[];
}

/** Returns 0 for the address A7, and 26 for AA7. */
function columnOf(address: string): number {
  let number = 0;
  for (let i = 0; address[i] >= 'A'; i++) number = 26 * number + (address.charCodeAt(i) % 32);
  return number - 1;
}

/** This collects the rows of one worksheet (ECMA-376 part 1, 18.3.1). */
export class SheetReader implements XmlVisitor {
  private readonly rows: { line: number; cells: Cell[]; isHidden: boolean }[] = [];
  private readonly runs = new StringRuns();
  private row = { line: 0, cells: [] as Cell[], isHidden: false };
  private column = -1;
  private cell: Attributes = {};
  private value = '';
  private hasFormula = false;
  private width = 0;

  constructor(private readonly workbook: WorkbookContext) {}

  /** A row or a cell without an address follows the one before it. */
  open(element: string, attributes: Attributes): void {
    if (element === 'c') {
      this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      this.cell = attributes;
      this.value = '';
      this.hasFormula = false;
    } else if (element === 'row') {
      this.row = { line: Number(attributes.r) || this.row.line + 1, cells: [], isHidden: isTrue(attributes.hidden) };
      this.column = -1;
    } else if (element === 'mergeCell') {
      this.fillDown(attributes.ref ?? '');
    } else {
      this.runs.open(element);
    }
  }

  close(element: string, text: string): void {
    if (element === 'v') this.value = text.trim();
    else if (element === 'f') this.hasFormula = true;
    else if (element === 'c') this.add(this.contentOfCell());
    else this.runs.close(element, text);
  }

  content(): SheetContent {
    const rows = this.rows.map(({ line, cells }) => ({
      line,
      cells: Array.from({ length: this.width }, (_, column) => cells[column] ?? ''),
    }));
    return { rows, hiddenRows: rows.filter((_, i) => this.rows[i].isHidden) };
  }

  /** The attribute t gives a cell's type (18.18.11), and s its style. */
  private contentOfCell(): Cell {
    const { t: type = 'n', s: style = '0' } = this.cell;
    const { value } = this;
    const inlineText = this.runs.take();
    const lacksResult = value === '' || (value === '0' && this.workbook.calculatesOnLoad);
    if (this.hasFormula && type === 'n' && lacksResult) return UNCALCULATED;
    if (value === '') return inlineText;
    if (type === 's') return this.workbook.sharedStrings[Number(value)] ?? '#REF!';
    if (type === 'b') return String(isTrue(value));
    // An ISO date is cut before its time, as the day that is shown does not depend on any time zone.
    if (type === 'd') return value.split('T')[0];
    if (type !== 'n' || !Number.isFinite(Number(value))) return value;
    return this.workbook.formats[Number(style)]?.(Number(value)) ?? Number(value);
  }

  /** A label that is merged over several rows, as pandas writes an index, holds for each. A number is not repeated. */
  private fillDown(range: string): void {
    const [, letters, first, last] = /^([A-Z]+)(\d+):\1(\d+)$/.exec(range) ?? [];
    if (!letters) return;
    const column = columnOf(letters);
    const cellsByLine = this.cellsByLine();
    const label = cellsByLine.get(Number(first))?.[column];
    if (label === undefined || looksNumeric(label)) return;
    for (let line = Number(first) + 1; line <= Number(last); line++) {
      const cells = cellsByLine.get(line);
      if (!cells || cells[column] !== undefined) return;
      cells[column] = label;
    }
  }

  /** The merged ranges come after all the rows. */
  private readonly cellsByLine = lazy(() => new Map(this.rows.map(({ line, cells }) => [line, cells])));

  private add(content: Cell): void {
    if (content === '') return;
    if (this.rows.at(-1) !== this.row) this.rows.push(this.row);
    this.width = Math.max(this.width, this.column + 1);
    if (this.rows.length * this.width > MOST_CELLS)
      throw fileTooLarge(`A sheet spans more than ${MOST_CELLS} cells. Delete the unused columns, or split it.`);
    this.row.cells[this.column] = content;
  }
}
