import { isGiven } from '../../engine/checks';
import { Warning, warnOfFindings, Finding } from '../../engine/warnings';
import { Settled } from './hundredfold';
import { PricedRow, differs, describeFigures } from './row-figures';

export interface Comparison {
  readonly row: PricedRow;
  readonly figures: Settled;
  /** This converts the instrument's currency into the portfolio's. */
  readonly rate: number | null;
}

/** A future is worth nothing, and a file may state its notional or its day's gain instead. */
const hasComparableValue = ({ unit }: PricedRow): boolean => !(unit.isUnfunded && unit.value === 0);

export function mismatchWarnings(comparisons: readonly Comparison[]): Warning[] {
  const gapOf = ({ figures: { stated, atStatedPrice, ours }, rate }: Comparison): number => {
    const known = [stated, atStatedPrice, ours].filter(isGiven);
    return (Math.max(...known) - Math.min(...known)) * (rate ?? 1);
  };
  const mismatches = comparisons.filter(
    ({ row, figures: { stated, atStatedPrice, ours } }) =>
      hasComparableValue(row) &&
      (differs(ours, stated) || differs(ours, atStatedPrice) || differs(atStatedPrice, stated)),
  );
  return warnOfFindings(
    'VALUE_MISMATCH',
    "The file's own figures for these rows are over 5% from riskgraph's or from each other, largest first",
    mismatches
      .map((each) => ({ gap: gapOf(each), finding: findingOf(each.row, describeFigures(each.figures, each.row)) }))
      .sort((a, b) => b.gap - a.gap)
      .map(({ finding }) => finding),
    "Check the holdings' date, and the code, the currency and the unit of the prices.",
  );
}

function findingOf({ position: { key, line } }: PricedRow, detail?: string): Finding {
  return { subject: key, text: `${key} (line ${line}${detail ? `: ${detail}` : ''})` };
}

export function assumptionWarnings(comparisons: readonly Comparison[]): Warning[] {
  const isUnchecked = ({ row: { position }, figures: { stated, atStatedPrice, ours } }: Comparison): boolean =>
    position.quantity !== undefined &&
    isGiven(position.stated.value ?? position.stated.price) &&
    (ours === null || (position.stated.value !== undefined && (stated ?? atStatedPrice) === null));
  const hasDoubtfulUnit = ({ row: { position, unit }, figures }: Comparison): boolean =>
    position.stated.mayBeFaceOrContracts === true && unit.isPlainPrice && figures.stated === null;
  return [
    ...warnOfFindings(
      'ASSUMED_FORMAT',
      'These quantities were restated to give their stated values, as for a price per 100 of face or for contracts of 100',
      comparisons
        .filter(({ figures }) => figures.restatedQuantity !== undefined)
        .map(({ row, figures }) => findingOf(row, `${row.position.quantity} became ${figures.restatedQuantity}`)),
      'Book their trades in the same units. If one is a stock, its prices were loaded in the wrong unit.',
    ),
    ...warnOfFindings(
      'ASSUMED_FORMAT',
      'These were read as units of a plain price, which is 100 times off for a face amount or for contracts of 100',
      comparisons.filter(hasDoubtfulUnit).map(({ row }) => findingOf(row)),
      'Add a column of market values to settle it.',
    ),
    ...warnOfFindings(
      'SKIPPED',
      'The stated figures of these rows were not checked, for lack of prices or exchange rates',
      comparisons.filter(isUnchecked).map(({ row }) => findingOf(row)),
    ),
  ];
}
