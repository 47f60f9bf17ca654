import type { Day } from '../../engine/market/time/days';
import type { TermsChoice } from '../../engine/pricing/instruments/registry';
import type { Warning } from '../../engine/warnings';
import { badFile } from '../problems';
import { words } from '../tables/table';
import type { Upload } from '../tables/upload';
import { InstrumentTable, type InstrumentRows, type Layout, type SuppliedFileOptions } from './instrument-table';

export interface FileSensitivities {
  readonly code: string;
  readonly asOf: Day;
  readonly line: number;
  readonly terms: Omit<NonNullable<TermsChoice['sensitivities']>, 'currency'>;
  /** These are the currencies, or signs such as $, in which the file says that the amounts are. */
  readonly units: readonly string[];
}

export interface SensitivitiesFile {
  readonly instruments: readonly FileSensitivities[];
  readonly warnings: readonly Warning[];
}

const LAYOUT: Layout<'riskFactor' | 'otherRiskFactor' | 'delta' | 'gamma' | 'theta'> = {
  headings: {
    riskFactor: words('riskfactor factor'),
    otherRiskFactor: words('otherriskfactor otherfactor riskfactor2 factor2 crossfactor'),
    delta: ['delta'],
    gamma: ['gamma'],
    // A plain Theta is as often a year's as a day's.
    theta: ['thetaperday'],
  },
  required: ['riskFactor', 'delta'],
  amounts: ['delta', 'gamma', 'theta'],
  dates: [],
  example: 'Instrument, As of, Currency, Value, Theta per day, Risk factor, Delta, Gamma, Other risk factor',
};

/** Reads a file that has one unit's derivatives by one risk factor in each row. */
export function readSensitivitiesFile(upload: Upload, options: SuppliedFileOptions): SensitivitiesFile {
  const table = InstrumentTable.read(upload, LAYOUT, options);
  const read = (group: InstrumentRows): FileSensitivities => {
    const { code, asOf, rows } = group;
    const derivatives = rows.map((row) => {
      const riskFactor = table.text(row, 'riskFactor');
      const otherRiskFactor = table.text(row, 'otherRiskFactor') || null;
      const [delta, gamma] = [table.amount(row, 'delta'), table.amount(row, 'gamma')];
      if (riskFactor === '' || (delta === null && gamma === null))
        throw badFile(`Line ${row.line} needs a risk factor, and a delta or a gamma.`);
      if (otherRiskFactor !== null && gamma === null)
        throw badFile(`Line ${row.line} names a second factor, but has no gamma.`);
      return { riskFactor, otherRiskFactor, delta, gamma };
    });
    const deltas = derivatives.flatMap(({ riskFactor, delta }) => (delta === null ? [] : { riskFactor, value: delta }));
    const gammas = derivatives.flatMap(({ riskFactor, otherRiskFactor, gamma }) =>
      gamma === null ? [] : { riskFactor, otherRiskFactor, value: gamma },
    );
    const terms = {
      value: table.commonAmount(group, 'value'),
      thetaPerDay: table.commonAmount(group, 'theta'),
      deltas,
      gammas: gammas.length > 0 ? gammas : null,
    };
    return { code, asOf, line: rows[0].line, terms, units: table.unitsOf(group) };
  };
  return { instruments: table.eachInstrument(read), warnings: table.warnings };
}
