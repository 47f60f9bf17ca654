// A statement has a price for every row. Those of stocks, cash and futures only check their rows, as they take no mark.
import { isGiven } from '../../engine/checks';
import { unlessRefused } from '../../engine/errors';
import { findTerms, type InstrumentDirectory } from '../../engine/portfolio/positions';
import { pricerOf, type Terms } from '../../engine/pricing/instruments/registry';
import { takesMarks } from '../../engine/pricing/marks';
import { chosenTerms } from '../../engine/pricing/terms';
import { warnAbout, type Warning } from '../../engine/warnings';
import type { FilePosition } from '../holdings/position-reader';
import type { PositionsFile } from '../holdings/positions-file';
import { badFile } from '../problems';

/** Returns undefined for a row that takes no mark, and for one whose instrument will be refused later. */
function markableTerms({ terms: given, instrument }: FilePosition, directory: InstrumentDirectory): Terms | undefined {
  const terms = given ? chosenTerms(given) : findTerms(instrument ?? '', directory);
  return terms && takesMarks(terms) ? terms : undefined;
}

/** Returns the row with the cell in its column of marks as its price. */
export function withMark(position: FilePosition, directory: InstrumentDirectory): FilePosition {
  const { line, key, stated } = position;
  const terms = stated.mark === undefined ? undefined : markableTerms(position, directory);
  if (!terms) return position;
  if (!stated.mark) throw badFile(`Line ${line}: the mark of ${key} is not a number. Correct it, or leave it empty.`);
  const { amount, currency, isInPercent } = stated.mark;
  const pricer = pricerOf(terms);
  if (isInPercent && !pricer.isQuotedInPercent)
    throw badFile(
      `Line ${line}: the mark of ${key} is a percentage, which only that of debt can be. Give a plain price.`,
    );
  const ownCurrency = unlessRefused(() => pricer.currencies(terms, directory.catalog)[0]);
  if (currency && ownCurrency && currency !== ownCurrency && !pricer.isQuotedInPercent)
    throw badFile(
      `Line ${line}: the mark of ${key} is in ${currency}, but the instrument is in ${ownCurrency}. Convert it.`,
    );
  return { ...position, price: amount };
}

/** Warns of the rows that could have had a mark, but whose cell is empty. */
export function emptyMarkWarnings(
  { columns }: PositionsFile,
  positions: readonly FilePosition[],
  directory: InstrumentDirectory,
): Warning[] {
  if (!columns.some(({ role }) => role === 'MARK')) return [];
  const unmarked = positions.filter((row) => !row.refusal && !isGiven(row.price) && markableTerms(row, directory));
  return warnAbout(
    'SKIPPED',
    "These have nothing in the column of marks, and so are valued by their instrument's marks or by their terms",
    unmarked.map(({ key }) => key),
  );
}
