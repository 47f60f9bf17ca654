// A file's own figures are its checksum. Each row's stated price and value are compared with riskgraph's.

import { BadRows, FILE } from '../../engine/bad-rows';
import { UnitPrices } from '../../engine/books/unit-prices';
import { isGiven } from '../../engine/checks';
import { insufficientData } from '../../engine/errors';
import { Terms } from '../../engine/pricing/instruments/registry';
import { Warning, warnAbout } from '../../engine/warnings';
import { FilePosition } from '../holdings/position-reader';
import { PositionsFile } from '../holdings/positions-file';
import { Comparison, mismatchWarnings, assumptionWarnings } from './comparison-warnings';
import { settled, checkNoHundredfold, type Settled } from './hundredfold';
import { currencyWarnings } from './identities';
import { CurrencyOf } from './requests';
import { PricedRow, times, FigureCalculator } from './row-figures';

export interface ReconciledPosition extends FilePosition {
  /** Both values are in the portfolio's currency, and null where they cannot be had. */
  readonly statedValue: number | null;
  readonly marketValue: number | null;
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

/** Returns a row of cash with the balance that its value comes to. */
function sizedByValue(row: PricedRow, calculator: FigureCalculator): PricedRow {
  const { position, unit } = row;
  const [currency] = unit.currencies;
  const candidates = calculator.currenciesOfValue(row);
  const { amount = 0 } = position.stated.value ?? {};
  const value = { amount, currency: candidates.includes(currency) ? currency : candidates[0] };
  const valued = { ...row, position: { ...position, stated: { ...position.stated, value } } };
  const quantity = calculator.statedValue(valued, currency);
  if (quantity !== null) return { ...valued, position: { ...valued.position, quantity } };
  throw insufficientData(
    `Line ${position.line} has cash in ${currency} with a value in ${value.currency}. Load an exchange rate between them, or give its quantity.`,
  );
}

/** Returns the row with its unit valued at its mark, if it has one. Its terms must not be 100 times off that value. */
function atOwnMark(row: PricedRow, calculator: FigureCalculator): PricedRow {
  const { position, unit } = row;
  if (!isGiven(position.price)) return row;
  checkNoHundredfold(row, calculator.figuresOf(row));
  return { ...row, unit: { ...unit, value: unit.valueAtMark(position.price) } };
}

function cashWarnings(rows: readonly PricedRow[], calculator: FigureCalculator): Warning[] {
  const doubtful = rows.filter((row) => row.position.isSizedByValue && calculator.currenciesOfValue(row).length > 1);
  return warnAbout(
    'ASSUMED_FORMAT',
    'The values of these balances were taken to be in their own currencies, though they may have been converted',
    doubtful.map(({ position }) => position.key),
    'Give their quantities, or head the values with their currency.',
  );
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
  const compare = (asRead: PricedRow): Comparison => {
    const sized = asRead.position.isSizedByValue ? sizedByValue(asRead, calculator) : asRead;
    const row = atOwnMark(sized, calculator);
    // A mark is stored as it is written, so nothing about its row may be put right by a guess.
    const figures: Settled = row === sized ? settled(row, calculator.figuresOf(row)) : calculator.figuresOf(row);
    checkNoHundredfold(row, figures);
    return { row, figures, rate: prices.rate(row.unit.currencies[0], row.portfolioCurrency) };
  };
  const comparisons = new BadRows(FILE).map(rows, compare, ({ position }) => position.line);
  const reconciled = ({ row, figures, rate }: Comparison): ReconciledPosition => {
    const { position, portfolioCurrency } = row;
    const ours = times(figures.ours, rate);
    return {
      statedValue:
        calculator.statedValue(row, portfolioCurrency) ?? times(figures.stated ?? figures.atStatedPrice, rate),
      marketValue: ours === null ? null : (position.amount ?? ours),
      ...position,
      quantity: figures.restatedQuantity ?? position.quantity,
    };
  };
  const marked = positions.flatMap(({ key, price }, i) =>
    isGiven(price) ? [{ key, price, terms: instruments[i] }] : [],
  );
  return {
    positions: comparisons.map(reconciled),
    warnings: [
      ...mismatchWarnings(comparisons),
      ...currencyWarnings(rows),
      ...assumptionWarnings(comparisons),
      ...cashWarnings(rows, calculator),
      ...prices.markWarnings(marked),
    ],
  };
}
