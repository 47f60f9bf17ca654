// Some rows of a holdings file can be understood only once it is known which instruments are stored.
import { findTerms, type InstrumentDirectory, type PositionRequest } from '../../engine/portfolio/positions';
import { pricerOf } from '../../engine/pricing/instruments/registry';
import { listed, warnOfFindings, type Warning } from '../../engine/warnings';
import { badFile, warnOfPlaces } from '../problems';
import { unitFits } from '../values/units';
import { refusedPosition, type FilePosition, type PositionsFile } from './positions-file';
import { lacksSize } from './rows';

/** Returns the rows whose meaning depends on the stored instruments. */
export function doubtfulCodes({ positions, unsized }: PositionsFile): PositionRequest[] {
  return [...positions.filter(({ mayBeTotal, derivativeSign }) => mayBeTotal || derivativeSign), ...unsized];
}

/** Says what a row's code names: nothing that is known, a currency, a plain price, or any other instrument. */
function meaningOf(
  { instrument }: PositionRequest,
  directory: InstrumentDirectory,
): 'unknown' | 'currency' | 'price' | 'other' {
  const terms = findTerms(instrument ?? '', directory);
  if (!terms) return 'unknown';
  const price = pricerOf(terms).outrightPrice?.(terms);
  if (price === undefined) return 'other';
  return price === null ? 'currency' : 'price';
}

/** Returns a refused position for each row without a size that is not the title of a section. */
function unsizedPositions({ unsized }: PositionsFile, directory: InstrumentDirectory): FilePosition[] {
  // A currency alone on its line heads a section.
  return unsized
    .filter((row) => !['unknown', 'currency'].includes(meaningOf(row, directory)))
    .map(({ instrument, line }) => refusedPosition(line, lacksSize(instrument, line)));
}

export function checkIsNoDerivative(
  row: Pick<FilePosition, 'line' | 'instrument' | 'derivativeSign'>,
  directory: InstrumentDirectory,
): void {
  const { line, instrument, derivativeSign } = row;
  if (derivativeSign && meaningOf(row, directory) === 'price')
    throw badFile(
      `Line ${line} has ${derivativeSign}, but ${instrument} is a plain price. Give its terms, with a column headed terms, or the code of a saved instrument.`,
    );
}

function checkUnits({ units, line }: FilePosition, currency: string): void {
  const foreign = units.find((unit) => !unitFits(unit, currency));
  if (foreign)
    throw badFile(
      `Line ${line} has an amount in ${foreign}, but amounts are in the portfolio's ${currency}. Give a quantity, or convert it.`,
    );
}

/** Returns the currency of the portfolio that a row goes into. */
type CurrencyOf = (position: FilePosition) => string;

function cite({ line, instrument }: PositionRequest & { line: number }): string {
  return instrument ? `${line} (${instrument.slice(0, 30)})` : String(line);
}

function titleWarnings(
  { titleCurrency }: PositionsFile,
  positions: readonly FilePosition[],
  currencyOf: CurrencyOf,
): Warning[] {
  if (titleCurrency === undefined) return [];
  const bareAmounts = positions.filter(
    (position) =>
      position.amount !== undefined && position.units.length === 0 && currencyOf(position) !== titleCurrency,
  );
  const currencies = listed([...new Set(bareAmounts.map(currencyOf))]);
  return warnOfFindings(
    'ASSUMED_FORMAT',
    `A title names ${titleCurrency}, but amounts were read in the portfolio's ${currencies}, on lines`,
    bareAmounts.map((position) => ({ subject: position.key, text: cite(position) })),
  );
}

/** Returns the file's positions without its totals. Each bad line has its `refusal`. */
export function positionsFor(
  file: PositionsFile,
  currencyOf: CurrencyOf,
  directory: InstrumentDirectory,
): { requests: FilePosition[]; warnings: Warning[] } {
  const isTotal = (position: FilePosition): boolean =>
    position.mayBeTotal && meaningOf(position, directory) === 'unknown';
  const checked = (position: FilePosition): FilePosition => {
    try {
      checkUnits(position, currencyOf(position));
      checkIsNoDerivative(position, directory);
      return position;
    } catch (error) {
      return refusedPosition(position.line, error);
    }
  };
  const held = file.positions.filter((position) => !isTotal(position));
  const requests = [...held.map(checked), ...unsizedPositions(file, directory)];
  if (requests.length === 0) throw badFile('The file has totals, but no positions.');
  const warnings = [
    ...file.warnings,
    ...warnOfPlaces('SKIPPED', 'Totals were skipped, on lines', file.positions.filter(isTotal).map(cite)),
    ...warnOfPlaces('SKIPPED', 'Rows without a size were skipped, on lines', file.unsized.map(cite)),
    ...titleWarnings(file, requests, currencyOf),
  ];
  return { requests, warnings };
}
