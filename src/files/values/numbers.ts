import type { Maybe } from '../../engine/checks';
import { badInput, type RiskError } from '../../engine/errors';
import { hundredthsNamed, isHundredths, wholeCurrency } from '../../engine/market/currencies';
import { warning, type Warning } from '../../engine/warnings';
import { badFile } from '../problems';
import { UNCALCULATED, type Cell, type Row, type Table } from '../tables/table';
import {
  DecimalMark,
  isMissing,
  looksNumeric,
  marksFor,
  PLAIN_NUMBER,
  standardDigits,
  writtenNumber,
  type WrittenNumber,
} from './number-spellings';

export type { DecimalMark };

interface MarkEvidence {
  /** A number that can be read in only one way has shown the mark. */
  readonly mark?: DecimalMark;
  /** This is the first number, such as 1.200, that can be read in both ways. */
  readonly ambiguous?: { readonly cell: string; readonly line: number };
}

function markEvidence(rows: readonly Row[], cellsOf: (row: Row) => readonly Cell[]): MarkEvidence {
  let ambiguous: MarkEvidence['ambiguous'];
  for (const row of rows) {
    for (const cell of cellsOf(row)) {
      if (typeof cell !== 'string' || !/[.,]/.test(cell)) continue;
      const marks = marksFor(cell);
      if (marks.length === 1) return { mark: marks[0] };
      if (marks.length === 2) ambiguous ??= { cell, line: row.line };
    }
  }
  return { ambiguous };
}

/**
 * Returns the decimal mark of the numbers in `columns`. One number that can be read in only one way settles it. The
 * other columns are searched next, and the file's separator decides last.
 */
export function decimalMarkOf(
  table: Table,
  rows: readonly Row[],
  columns: readonly number[],
  givenMark: Maybe<DecimalMark>,
): { mark: DecimalMark; warnings: Warning[] } {
  if (givenMark) return { mark: givenMark, warnings: [] };
  const { mark, ambiguous } = markEvidence(rows, ({ cells }) => columns.map((column) => cells[column]));
  if (!ambiguous) return { mark: mark ?? 'POINT', warnings: [] };
  const markElsewhere = markEvidence(rows, ({ cells }) => cells).mark;
  if (markElsewhere) return { mark: markElsewhere, warnings: [] };
  if (table.separator === ',' && !ambiguous.cell.includes(',')) return { mark: 'POINT', warnings: [] };
  const where = `${ambiguous.cell} on line ${ambiguous.line}`;
  // Semicolons, and dates such as 13.03.2023, are usual in countries where the comma marks decimals.
  if (table.separator === ';' || rows[0].cells.some((cell) => /^\d\d?\.\d\d?\.\d{2,4}$/.test(String(cell))))
    throw badInput(
      `The file does not show whether ${where} has decimals or thousands. Give decimalMark: POINT or COMMA.`,
      'decimalMark',
    );
  const reading = ambiguous.cell.includes(',') ? 'comma as parting thousands' : 'point as marking decimals';
  const message = `${where} was read with its ${reading}. If that is wrong, give decimalMark: COMMA.`;
  return { mark: 'POINT', warnings: [warning('ASSUMED_FORMAT', message)] };
}

/** Reads one column's numbers, and notes the signs that they came with. */
export class NumberReader {
  /** These are the currencies, or signs such as $, that stood beside the numbers. */
  readonly units = new Set<string>();
  hasPercentSigns = false;
  /** This is the unit, such as GBX, of any number that was marked as hundredths of its currency. */
  hundredths?: string;
  /** A bare number has neither a percent sign nor a currency beside it. */
  hasBareNumbers = false;

  /** Bare numbers are multiplied by 10^`shift`. Shifting the text keeps 4.18% at exactly 0.0418. */
  constructor(
    private readonly mark: DecimalMark,
    private readonly heading: string,
    private readonly shift: number = 0,
  ) {}

  /** Returns null for a missing value. */
  read(cell: Cell | undefined, line: number): number | null {
    if (typeof cell === 'number' || (cell && PLAIN_NUMBER[this.mark].test(cell))) {
      this.hasBareNumbers = true;
      const bare = typeof cell === 'string' && this.mark === 'COMMA' ? cell.replace(',', '.') : cell;
      return this.shift === 0 ? Number(bare) : shifted(bare, this.shift);
    }
    if (cell === undefined || isMissing(cell)) return null;
    const number = writtenNumber(cell);
    if (!number) throw this.notANumber(cell, line, false);
    const digits = standardDigits(number, this.mark);
    if (digits === null) throw this.notANumber(cell, line, looksNumeric(cell));
    const value = Number(`${digits}e${number.exponent + this.shiftFor(number)}`);
    if (!Number.isFinite(value)) throw this.notANumber(cell, line, false);
    if (number.unit) this.units.add(wholeCurrency(number.unit));
    this.hasPercentSigns ||= number.isPercent;
    this.hundredths ??= hundredthsNamed(number.unit);
    this.hasBareNumbers ||= !number.isPercent && !number.unit && value !== 0;
    // Subtracting from zero keeps (0) from becoming −0.
    return number.isNegative ? 0 - value : value;
  }

  /** A number's own sign overrules the unit of its column. */
  private shiftFor({ isPercent, unit }: WrittenNumber): number {
    if (isPercent || isHundredths(unit)) return -2;
    return unit ? 0 : this.shift;
  }

  private notANumber(cell: string, line: number, fitsOtherMark: boolean): RiskError {
    if (cell === UNCALCULATED)
      return badFile(
        `Line ${line}: the formula under ${this.heading} was never calculated. Open the workbook in a spreadsheet program, recalculate it and save it.`,
      );
    const refusal = `Line ${line}: ${JSON.stringify(cell.slice(0, 60))} under ${this.heading} is not a number`;
    if (!fitsOtherMark) return badFile(`${refusal}.`);
    return badInput(`${refusal} with the decimal ${this.mark.toLowerCase()} of the rest of the file.`, 'decimalMark');
  }
}

/** Returns value × 10^shift, without the rounding of a multiplication. */
export function shifted(value: number | string, shift: number): number {
  const [digits, exponent = '0'] = String(value).split('e');
  return Number(`${digits}e${Number(exponent) + shift}`);
}
