// Some rows of a holdings file can be understood only once it is known which instruments are stored.
import { findTerms, type InstrumentDirectory, type PositionRequest } from '../../engine/portfolio/positions';
import { pricerOf } from '../../engine/pricing/instruments/registry';
import { listed, warnOfFindings, type Warning } from '../../engine/warnings';
import { badFile, warnOfPlaces } from '../problems';
import { unitFits } from '../values/units';
import { lacksSize } from '../holdings/rows';
import { Maybe, isGiven } from '../../engine/checks';
import { getOrAdd } from '../../engine/memo';
import { PositionsFile } from '../holdings/positions-file';
import { isCashRow, asCash } from './cash-rows';
import { withFundsFutures } from './futures-rows';
import { isinCheck, checkIsNoSecurity, currencyOrTickerWarnings } from './identities';
import { checkHeadingOfMarks } from '../market/marks-file';
import { emptyMarkWarnings, withMark } from './marked-rows';
import { FilePosition, refusedPosition } from '../holdings/position-reader';

/** Returns the rows whose codes are to be looked up. */
export const codesIn = ({ positions, unsized }: PositionsFile): PositionRequest[] => [...positions, ...unsized];

/** A code names nothing that is known, a currency, a plain price, or any other instrument. */
export type CodeMeaning = 'unknown' | 'currency' | 'price' | 'other';

function meaningOf({ instrument }: PositionRequest, directory: InstrumentDirectory): CodeMeaning {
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
      `Line ${line} has an amount in ${foreign}, but amounts are in the portfolio's ${currency}. Convert it, or give columns, with a quantity, another amount, or the column of currencies to ignore.`,
    );
}

/** Returns the currency of the portfolio that a row goes into. */
export type CurrencyOf = (position: FilePosition) => string;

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
  const meanings = new Map<Maybe<string>, CodeMeaning>();
  const meaning = (position: FilePosition): CodeMeaning =>
    getOrAdd(meanings, position.instrument, () => meaningOf(position, directory));
  const isTotal = (position: FilePosition): boolean => position.mayBeTotal && meaning(position) === 'unknown';
  for (const { heading, role } of file.columns) if (role === 'MARK') checkHeadingOfMarks(heading);
  const checkIsin = isinCheck();
  const checked = (row: FilePosition): FilePosition => {
    try {
      const position = isCashRow(row, meaning(row), currencyOf(row)) ? asCash(row, currencyOf(row)) : row;
      if (!position.refusal && !isGiven(position.quantity ?? position.amount)) throw lacksSize(row.key, row.line);
      if (meaning(position) === 'currency') checkIsNoSecurity(position);
      checkUnits(position, currencyOf(position));
      checkIsNoDerivative(position, directory);
      checkIsin(position);
      return withMark(position, directory);
    } catch (error) {
      return refusedPosition(row.line, error);
    }
  };
  const held = withFundsFutures(
    file.positions.filter((position) => !isTotal(position)),
    meaning,
  );
  const requests = [...held.positions.map(checked), ...unsizedPositions(file, directory)];
  if (requests.length === 0) throw badFile('The file has totals, but no positions.');
  const cash = requests.filter(({ key, cashCurrency }) => cashCurrency && cashCurrency !== key);
  const warnings = [
    ...file.warnings,
    ...warnOfPlaces('SKIPPED', 'Totals were skipped, on lines', file.positions.filter(isTotal).map(cite)),
    ...warnOfPlaces('SKIPPED', 'Rows without a size were skipped, on lines', file.unsized.map(cite)),
    ...held.warnings,
    ...warnOfFindings(
      'ASSUMED_FORMAT',
      'These were read as cash',
      cash.map(({ key, cashCurrency }) => ({ subject: key, text: `${key} (${cashCurrency})` })),
    ),
    ...currencyOrTickerWarnings(
      requests.filter((position) => meaning(position) === 'currency'),
      currencyOf,
    ),
    ...titleWarnings(file, requests, currencyOf),
    ...emptyMarkWarnings(file, requests, directory),
  ];
  return { requests, warnings };
}
