// A file's own figures are its checksum. Each row's stated price and value are compared with riskgraph's.

import { BadRows, FILE } from '../../engine/bad-rows';
import { UnitPrices } from '../../engine/books/unit-prices';
import { isGiven } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { pricerOf, Terms } from '../../engine/pricing/instruments/registry';
import { Warning, warnOfFindings, Finding } from '../../engine/warnings';
import { FilePosition } from '../holdings/holdings-table';
import { PositionsFile } from '../holdings/positions-file';
import { words } from '../tables/table';
import { shifted } from '../values/numbers';
import { currencyWarnings } from './identities';
import { CurrencyOf } from './requests';
import { RowFigures, PricedRow, times, differs, FigureCalculator } from './row-figures';

export interface ReconciledPosition extends FilePosition {
  /** Both values are in the portfolio's currency, and null where they cannot be had. */
  readonly statedValue: number | null;
  readonly marketValue: number | null;
}

/** A ratio counts as a hundred if it is within this factor of it, as the two sides may be priced on different days. */
const SLACK = 2;
/** Stocks in these currencies are quoted in hundredths, and a statement seldom says so. */
const QUOTED_IN_HUNDREDTHS = words('GBP ZAR ILS');

/** Returns 100 or 1/100 if `figure` is about that many times `reference`, and otherwise 1. */
function hundredfold(figure: number | null, reference: number | null): number {
  if (!figure || !reference) return 1;
  const ratio = Math.abs(figure / reference);
  return [100, 1 / 100].find((power) => ratio >= power / SLACK && ratio <= power * SLACK) ?? 1;
}

const logDistance = (one: number, other: number): number => Math.abs(Math.log(Math.abs(one / other)));

const amountText = (amount: number): string =>
  amount.toLocaleString('en-US', { maximumFractionDigits: Math.abs(amount) < 1000 ? 2 : 0 });

function describe({ stated, atStatedPrice, ours }: RowFigures, { unit }: PricedRow): string {
  const labelled = { stated, 'at its price': atStatedPrice, ours };
  const texts = Object.entries(labelled).flatMap(([label, figure]) =>
    figure === null ? [] : `${label} ${amountText(figure)}`,
  );
  return `${texts.join(', ')} ${unit.currencies[0]}`;
}

/** The row's quantity is to be divided by `divisor`, and then it has these figures. */
interface Settled extends RowFigures {
  readonly divisor: number;
}

/**
 * Where the quantity times the price is a hundred times the value, the price is per 100 of face, or in cents. Where it
 * is a hundredth, the quantity counts contracts. riskgraph's own price then shows which of the two is off.
 */
function settled(row: PricedRow, figures: RowFigures): Settled {
  const { position, unit } = row;
  const { atStatedPrice, ours } = figures;
  const isPlainPrice = Boolean(pricerOf(unit.terms).outrightPrice?.(unit.terms));
  // A face amount at a price per 100 says what it is worth, even without a column of values.
  const stated =
    figures.stated ?? (isPlainPrice && position.stated.isFaceAmount ? times(atStatedPrice, 1 / 100) : null);
  const ratio = hundredfold(atStatedPrice, stated ?? ours);
  if (ratio === 1 || !atStatedPrice || !ours) return { ...figures, stated, divisor: 1 };
  if (stated && position.quantity !== undefined && logDistance(ours, atStatedPrice) < logDistance(ours, stated))
    return { stated, atStatedPrice: atStatedPrice / ratio, ours: ours / ratio, divisor: ratio };
  const isInCents = ratio === 100 && (stated !== null || QUOTED_IN_HUNDREDTHS.includes(unit.currencies[0]));
  return { stated, atStatedPrice: isInCents ? atStatedPrice / ratio : atStatedPrice, ours, divisor: 1 };
}

function checkNoHundredfold(row: PricedRow, figures: RowFigures): void {
  const { stated, atStatedPrice, ours } = figures;
  const { position, unit } = row;
  const pricer = pricerOf(unit.terms);
  // A model may miss the price of a far option, or the value of a swap, by any ratio.
  const mayMissWidely = pricer.unfunded ?? (pricer.isOption?.(unit.terms) && atStatedPrice !== null);
  const ratios = [
    hundredfold(atStatedPrice, stated),
    ...(mayMissWidely ? [] : [hundredfold(ours, stated ?? atStatedPrice)]),
  ];
  if (ratios.some((ratio) => ratio !== 1))
    throw badInput(
      `Line ${position.line}: the figures of ${position.key} are about 100 times apart (${describe(figures, row)}). Look for a face amount, a count of contracts or prices in cents. To size the rows by their values, give columns, with those as its amount.`,
      'columns',
    );
}

interface Comparison {
  readonly row: PricedRow;
  readonly figures: Settled;
  /** This converts the instrument's currency into the portfolio's. */
  readonly rate: number | null;
}

/** A future is worth nothing, and a file may state its notional or its day's gain instead. */
const hasComparableValue = ({ unit }: PricedRow): boolean => !(pricerOf(unit.terms).unfunded && unit.value === 0);

function mismatchWarnings(comparisons: readonly Comparison[]): Warning[] {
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
    mismatches.sort((a, b) => gapOf(b) - gapOf(a)).map(({ row, figures }) => findingOf(row, describe(figures, row))),
    "Check the holdings' date, and the code, the currency and the unit of the prices.",
  );
}

function findingOf({ position: { key, line } }: PricedRow, detail?: string): Finding {
  return { subject: key, text: `${key} (line ${line}${detail ? `: ${detail}` : ''})` };
}

const quantityAfter = ({ row, figures }: Comparison): number | undefined =>
  row.position.quantity && shifted(row.position.quantity, -Math.round(Math.log10(figures.divisor)));

function otherWarnings(comparisons: readonly Comparison[]): Warning[] {
  const isUnchecked = ({ row: { position }, figures: { stated, atStatedPrice, ours } }: Comparison): boolean =>
    position.quantity !== undefined &&
    isGiven(position.stated.value ?? position.stated.price) &&
    (ours === null || (position.stated.value !== undefined && (stated ?? atStatedPrice) === null));
  const isBareFace = ({ row: { position, unit }, figures }: Comparison): boolean =>
    Boolean(position.stated.isFaceAmount && pricerOf(unit.terms).outrightPrice?.(unit.terms)) &&
    figures.stated === null;
  return [
    ...warnOfFindings(
      'ASSUMED_FORMAT',
      'These quantities were restated to give their stated values, as for a price per 100 of face or for contracts of 100',
      comparisons
        .filter(({ figures }) => figures.divisor !== 1)
        .map((each) => findingOf(each.row, `${each.row.position.quantity} became ${quantityAfter(each)}`)),
      'Book their trades in the same units. If one is a stock, its prices were loaded in cents.',
    ),
    ...warnOfFindings(
      'ASSUMED_FORMAT',
      'These face amounts were read as units of a plain price, which is 100 times too much if that is per 100 of face',
      comparisons.filter(isBareFace).map(({ row }) => findingOf(row)),
      'Add a column of prices or of market values to settle it.',
    ),
    ...warnOfFindings(
      'SKIPPED',
      'The stated figures of these rows were not checked, for lack of prices or exchange rates',
      comparisons.filter(isUnchecked).map(({ row }) => findingOf(row)),
    ),
  ];
}

/** Returns the currencies that the rows' figures may have to be converted from or into. */
export function currenciesIn(
  file: PositionsFile,
  positions: readonly FilePosition[],
  currencyOf: CurrencyOf,
): string[] {
  const currencies = new Set([file.titleCurrency]);
  for (const position of positions) {
    const { price, value, localCurrency, currency } = position.stated;
    for (const each of [currencyOf(position), price?.currency, value?.currency, localCurrency, currency])
      currencies.add(each);
  }
  return [...currencies].filter(isGiven);
}

/** Settles or refuses each ratio of about 100, and warns of any other gap. `instruments` has each position's terms. */
export function reconcile(
  { titleCurrency }: PositionsFile,
  positions: readonly FilePosition[],
  instruments: readonly Terms[],
  prices: UnitPrices,
  currencyOf: CurrencyOf,
): { positions: ReconciledPosition[]; warnings: Warning[] } {
  const units = prices.of(instruments);
  const rows = positions.map((position, i) => ({ position, unit: units[i], portfolioCurrency: currencyOf(position) }));
  const calculator = new FigureCalculator(rows, prices, titleCurrency);
  const compare = (row: PricedRow): Comparison => {
    const figures = settled(row, calculator.figuresOf(row));
    checkNoHundredfold(row, figures);
    return { row, figures, rate: prices.rate(row.unit.currencies[0], row.portfolioCurrency) };
  };
  const comparisons = new BadRows(FILE).map(rows, compare, ({ position }) => position.line);
  const reconciled = (comparison: Comparison): ReconciledPosition => {
    const { row, figures, rate } = comparison;
    const { position, portfolioCurrency } = row;
    const ours = times(figures.ours, rate);
    return {
      ...position,
      quantity: quantityAfter(comparison),
      statedValue:
        calculator.statedValue(row, portfolioCurrency) ?? times(figures.stated ?? figures.atStatedPrice, rate),
      marketValue: ours === null ? null : (position.amount ?? ours),
    };
  };
  return {
    positions: comparisons.map(reconciled),
    warnings: [...mismatchWarnings(comparisons), ...currencyWarnings(rows), ...otherWarnings(comparisons)],
  };
}
