// Beside its instrument and its size, a row says much that can confirm them or cast doubt on them.

import { unlessRefused } from '../../engine/errors';
import { hundredthsNamed, wholeCurrency, isCurrency } from '../../engine/market/currencies';
import { Warning } from '../../engine/warnings';
import { warnOfLines } from '../problems';
import { columnNamed, plain, Row, textAt } from '../tables/table';
import { DecimalMark, isMissing, isNumberWith, roughNumber } from '../values/number-spellings';
import { shifted, NumberReader } from '../values/numbers';
import { Unit, LOCAL_CURRENCY_HEADINGS, isCurrencyHeading, splitUnit, unitNamed, shiftOf } from '../values/units';
import { HoldingsColumns } from './columns';
import {
  ISIN_HEADINGS,
  ASSET_CLASS_HEADINGS,
  NOTIONAL_HEADINGS,
  FACE_HEADINGS,
  FACE_OR_CONTRACT_HEADINGS,
} from './headings';
import { nameOf } from './rows';
import { cashLabelOf } from './statements/cash-labels';

/** A sum of money has a currency only if the file plainly states one for it. Hundredths have been converted. */
export interface Money {
  readonly amount: number;
  readonly currency?: string;
}

export interface StatedFacts {
  readonly price?: Money;
  readonly value?: Money;
  /** The cell in the column of marks is null here if it holds something other than a number. */
  readonly mark?: (Money & { readonly isInPercent: boolean }) | null;
  readonly notional?: number;
  /** The instrument trades in this currency. */
  readonly localCurrency?: string;
  /** This comes from a column headed Currency, which may mean the instrument's or the account's. */
  readonly currency?: string;
  readonly isin?: string;
  readonly assetClass?: string;
  /** This is the cell that calls the row cash. */
  readonly cashLabel?: string;
  /** The quantity is a face amount, as its heading or a price in percent shows. */
  readonly isFaceAmount?: boolean;
  /** The quantity may be a face amount or a count of contracts, as its heading or an option's code suggests. */
  readonly mayBeFaceOrContracts?: boolean;
  /** The heading of the values says whose currency they are in. */
  readonly valuesAreIn?: 'base' | 'local';
  /** The headings speak of tickers or of shares. */
  readonly isAmongStocks?: boolean;
  /** The table has a column of quantities, whether or not this row fills it. */
  readonly hasQuantities?: boolean;
  /** A column says whether the row is long or short. */
  readonly hasSide?: boolean;
}

/** The Options Clearing Corporation's symbols end with an expiry, C or P, and a strike. */
const OPTION_SYMBOL = /\d{6}[CP]\d+$/;
/** A rounded price may miss by this share. */
const ROUNDING_OF_PRICES = 0.05;
const ISIN = /^[A-Z]{2}[A-Z\d]{9}\d$/;

/** This reads those facts. A cell that it cannot read is passed over, as it gives no size. */
export class StatedFactsReader {
  readonly currencyColumns: readonly number[];
  private readonly localCurrency: number;
  private readonly currency: number;
  private readonly isin: number;
  private readonly assetClass: number;
  private readonly notional: number;
  private readonly units: readonly Unit[];
  private readonly ofWholeTable: StatedFacts;

  constructor(
    private readonly columns: HoldingsColumns,
    private readonly mark: DecimalMark,
  ) {
    const { headings, instrument, quantity } = columns;
    this.localCurrency = columnNamed(headings, LOCAL_CURRENCY_HEADINGS);
    this.currencyColumns = [...headings.keys()].filter(
      (column) => isCurrencyHeading(headings[column]) || column === this.localCurrency,
    );
    const plainCurrencies = this.currencyColumns.filter((column) => column !== this.localCurrency);
    this.currency = plainCurrencies.length === 1 ? plainCurrencies[0] : -1;
    this.isin = columnNamed(headings, ISIN_HEADINGS);
    this.assetClass = columnNamed(headings, ASSET_CLASS_HEADINGS);
    this.notional = columnNamed(headings, NOTIONAL_HEADINGS);
    this.units = headings.map((heading) => splitUnit(heading).unit);
    const quantityHeading = plain(headings[quantity] ?? '');
    this.ofWholeTable = {
      isFaceAmount: FACE_HEADINGS.includes(quantityHeading),
      mayBeFaceOrContracts: FACE_OR_CONTRACT_HEADINGS.includes(quantityHeading),
      valuesAreIn: (['base', 'local'] as const).find((word) => plain(headings[columns.value] ?? '').includes(word)),
      isAmongStocks: /ticker|symbol|stock|shares/i.test(`${headings[instrument]} ${headings[quantity]}`),
    };
  }

  read(row: Row, quantity: number | undefined): StatedFacts {
    const { columns, ofWholeTable } = this;
    const text = (column: number): string | undefined =>
      isMissing(row.cells[column]) ? undefined : textAt(row, column);
    const name = nameOf(row, columns);
    const localUnit = this.unitAt(row, this.localCurrency);
    const unit = this.unitAt(row, this.currency);
    const hundredths = hundredthsNamed(localUnit ?? unit);
    const price = this.money(row, columns.price, hundredths);
    // A row whose currency is GBX has its price in pence. Its value is in pence only if it is the plain product.
    const product = Math.abs((quantity ?? NaN) * roughNumber(row.cells[columns.price]));
    const isProduct = Math.abs(Math.abs(roughNumber(row.cells[columns.value])) / product - 1) < ROUNDING_OF_PRICES;
    const isInPercent = textAt(row, columns.price).endsWith('%');
    return {
      // A price of zero is a price that is lacking.
      price: price?.amount ? { ...price, amount: isInPercent ? shifted(price.amount, 2) : price.amount } : undefined,
      value: this.money(row, columns.value, isProduct ? hundredths : undefined),
      mark: isMissing(row.cells[columns.mark]) ? undefined : this.markIn(row, hundredths),
      notional: this.money(row, this.notional)?.amount,
      localCurrency: wholeCurrency(localUnit),
      currency: wholeCurrency(unit),
      isin: ISIN.exec(textAt(row, this.isin))?.[0],
      assetClass: text(this.assetClass),
      cashLabel: cashLabelOf(row, name, columns),
      isFaceAmount: isInPercent || ofWholeTable.isFaceAmount,
      mayBeFaceOrContracts: OPTION_SYMBOL.test(name) || ofWholeTable.mayBeFaceOrContracts,
      valuesAreIn: ofWholeTable.valuesAreIn,
      isAmongStocks: ofWholeTable.isAmongStocks,
      hasQuantities: columns.quantity >= 0,
      hasSide: text(columns.side) !== undefined,
    };
  }

  /** Warns of the rows whose price or value is there, but is no number. */
  warnings(rows: readonly Row[]): Warning[] {
    const isUnread = ({ cells }: Row, column: number): boolean =>
      !isMissing(cells[column]) && !isNumberWith(this.mark, cells[column]);
    return warnOfLines(
      'SKIPPED',
      'A price or a value is not a number, or is a formula that was never calculated, and so checks nothing on lines',
      rows.filter((row) => isUnread(row, this.columns.price) || isUnread(row, this.columns.value)),
    );
  }

  private markIn(row: Row, hundredths: string | undefined): StatedFacts['mark'] {
    const mark = this.money(row, this.columns.mark, hundredths);
    const isInPercent = textAt(row, this.columns.mark).endsWith('%');
    return mark ? { ...mark, amount: isInPercent ? shifted(mark.amount, 2) : mark.amount, isInPercent } : null;
  }

  private unitAt(row: Row, column: number): string | undefined {
    return column < 0 ? undefined : unitNamed(textAt(row, column))?.currency;
  }

  private money(row: Row, column: number, likelyUnit?: string): Money | undefined {
    const cell = row.cells[column];
    if (!isNumberWith(this.mark, cell)) return undefined;
    // German banks put a column headed Währung after each sum of money.
    const hasUnitAfter = this.currency < 0 && isCurrencyHeading(this.columns.headings[column + 1] ?? '');
    const unitAfter = hasUnitAfter ? this.unitAt(row, column + 1) : undefined;
    const unit = this.units[column].currency ?? unitAfter ?? likelyUnit;
    const numbers = new NumberReader(this.mark, this.columns.headings[column], shiftOf({ currency: unit }));
    const amount = unlessRefused(() => numbers.read(cell, row.line));
    return amount === null
      ? undefined
      : { amount, currency: [...numbers.units].find(isCurrency) ?? wholeCurrency(unit) };
  }
}
