// A row can be valued in three ways: by its stated value, by its stated price, and by riskgraph's own prices.

import { PricedUnit, UnitPrices } from '../../engine/books/unit-prices';
import { lazy } from '../../engine/memo';
import { FilePosition } from '../holdings/position-reader';

export interface PricedRow {
  readonly position: FilePosition;
  readonly unit: PricedUnit;
  readonly portfolioCurrency: string;
}

/** Each figure is the worth of the whole row in its instrument's currency, or null if that cannot be had. */
export interface RowFigures {
  readonly stated: number | null;
  readonly atStatedPrice: number | null;
  readonly ours: number | null;
}

/** Two figures agree if they differ by no more than this share. */
const TOLERANCE = 0.05;
/** A file rounds its values, at worst to whole units. */
const ROUNDING = 0.5;

/** Says whether `figure` misses `reference`. A figure that is lacking misses nothing. */
export function differs(figure: number | null, reference: number | null): boolean {
  if (figure === null || reference === null) return false;
  return Math.abs(figure - reference) > Math.max(TOLERANCE * Math.abs(reference), ROUNDING);
}

export const times = (figure: number | null, factor: number | null): number | null =>
  figure === null || factor === null ? null : figure * factor;

/** Making a format costs far more than using it, and every row of a large book may be named in a warning. */
const formatWith = (maximumFractionDigits: number): (() => Intl.NumberFormat) =>
  lazy(() => new Intl.NumberFormat('en-US', { maximumFractionDigits }));
const withCents = formatWith(2);
const inWholeUnits = formatWith(0);

const amountText = (amount: number): string => (Math.abs(amount) < 1000 ? withCents : inWholeUnits)().format(amount);

/** Writes the figures like "stated 4,821, ours 48,210 USD". */
export function describeFigures({ stated, atStatedPrice, ours }: RowFigures, { unit }: PricedRow): string {
  const labelled = { stated, 'at its price': atStatedPrice, ours };
  const texts = Object.entries(labelled).flatMap(([label, figure]) =>
    figure === null ? [] : `${label} ${amountText(figure)}`,
  );
  return `${texts.join(', ')} ${unit.currencies[0]}`;
}

/** A reading gives the currency of the figures that state none. */
type Reading = (row: PricedRow) => string;

const ofInstrument: Reading = ({ position, unit }) => position.stated.localCurrency ?? unit.currencies[0];
const ofCurrencyColumn: Reading = (row) => row.position.stated.currency ?? ofInstrument(row);

export class FigureCalculator {
  /** These readings fit the values equally well, and the first is taken. */
  private readonly valueReadings: readonly Reading[];
  private readonly priceReading: Reading;

  /** A column is in one currency for the account, or in each row's own. The reading that fits most rows is taken. */
  constructor(
    rows: readonly PricedRow[],
    private readonly prices: UnitPrices,
    titleCurrency: string | undefined,
  ) {
    const ofAccount: Reading = ({ portfolioCurrency }) => titleCurrency ?? portfolioCurrency;
    const checkedRows = rows.filter(({ position }) => !position.isSizedByValue);
    const bestOf = (readings: Reading[], figureOf: (row: PricedRow, reading: Reading) => number | null): Reading[] => {
      const distinguishing = checkedRows.filter((row) => readings.some((reading) => reading(row) !== readings[0](row)));
      const misfits = readings.map(
        (reading) => distinguishing.filter((row) => differs(this.ours(row), figureOf(row, reading))).length,
      );
      return readings.filter((_, i) => misfits[i] === Math.min(...misfits));
    };
    const { valuesAreIn = 'either' } = rows.at(0)?.position.stated ?? {};
    const local = [ofCurrencyColumn, ofInstrument];
    const readings = { base: [ofAccount], local, either: [ofAccount, ...local] }[valuesAreIn];
    this.valueReadings = bestOf(readings, (row, reading) => this.statedValue(row, row.unit.currencies[0], reading));
    [this.priceReading] = bestOf([ofInstrument, ofCurrencyColumn, ofAccount], (row, reading) =>
      this.atStatedPrice(row, reading),
    );
  }

  /** Returns the currencies that a row's value may be in, for all that the file shows. */
  currenciesOfValue(row: PricedRow): string[] {
    const stated = row.position.stated.value?.currency;
    return stated ? [stated] : [...new Set(this.valueReadings.map((reading) => reading(row)))];
  }

  figuresOf(row: PricedRow): RowFigures {
    return {
      stated: this.statedValue(row, row.unit.currencies[0]),
      atStatedPrice: this.atStatedPrice(row, this.priceReading),
      ours: this.ours(row),
    };
  }

  /** Returns the row's stated value in a currency. A short one is negative, though files often leave that out. */
  statedValue(row: PricedRow, currency: string, reading: Reading = this.valueReadings[0]): number | null {
    const { position, unit, portfolioCurrency } = row;
    const { amount, quantity = 0, stated } = position;
    if (amount !== undefined) return times(amount, this.prices.rate(portfolioCurrency, currency));
    if (!stated.value) return null;
    const isShort = quantity < 0 && !unit.isUnfunded;
    const signed = isShort ? -Math.abs(stated.value.amount) : stated.value.amount;
    return times(signed, this.prices.rate(stated.value.currency ?? reading(row), currency));
  }

  /** A row with an amount has the quantity that this comes to at riskgraph's price. */
  private quantityOf({ position, unit, portfolioCurrency }: PricedRow): number | null {
    if (position.amount === undefined) return position.quantity ?? null;
    const inOwnCurrency = times(position.amount, this.prices.rate(portfolioCurrency, unit.currencies[0]));
    return unit.value ? times(inOwnCurrency, 1 / unit.value) : null;
  }

  private ours(row: PricedRow): number | null {
    return times(this.quantityOf(row), row.unit.value);
  }

  private atStatedPrice(row: PricedRow, reading: Reading): number | null {
    const { position, unit } = row;
    const { price } = position.stated;
    const converted = price
      ? times(price.amount, this.prices.rate(price.currency ?? reading(row), unit.currencies[0]))
      : null;
    return converted === null ? null : times(this.quantityOf(row), unit.costAt(converted));
  }
}
