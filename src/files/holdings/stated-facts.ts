// Beside its instrument and its size, a row says much that can confirm them or cast doubt on them.

import { unlessRefused } from '../../engine/errors';
import { hundredthsNamed, wholeCurrency, isCurrency } from '../../engine/market/currencies';
import { columnNamed, plain, Row, textAt } from '../tables/table';
import { DecimalMark, isMissing, isNumberWith } from '../values/number-spellings';
import { shifted, NumberReader } from '../values/numbers';
import { Unit, LOCAL_CURRENCY_HEADINGS, isCurrencyHeading, splitUnit, unitNamed, shiftOf } from '../values/units';
import { HoldingsColumns } from './columns';
import { ISIN_HEADINGS, ASSET_CLASS_HEADINGS, NOTIONAL_HEADINGS, FACE_HEADINGS } from './headings';
import { cashLabelOf } from './rows';

/** A sum of money has a currency only if the file plainly states one for it. Hundredths have been converted. */
export interface Money {
  readonly amount: number;
  readonly currency?: string;
}

export interface StatedFacts {
  readonly price?: Money;
  readonly value?: Money;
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
  /** The headings speak of tickers or of shares. */
  readonly isAmongStocks?: boolean;
  /** The table has a column of quantities, whether or not this row fills it. */
  readonly hasQuantities?: boolean;
  /** A column says whether the row is long or short. */
  readonly hasSide?: boolean;
}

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
  private readonly isHeadedAsFace: boolean;
  private readonly isAmongStocks: boolean;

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
    this.isHeadedAsFace = FACE_HEADINGS.includes(plain(headings[quantity] ?? ''));
    this.isAmongStocks = /ticker|symbol|stock|shares/i.test(`${headings[instrument]} ${headings[quantity]}`);
  }

  read(row: Row): StatedFacts {
    const { columns } = this;
    const text = (column: number): string | undefined =>
      isMissing(row.cells[column]) ? undefined : textAt(row, column);
    const localUnit = unitNamed(textAt(row, this.localCurrency))?.currency;
    const unit = unitNamed(textAt(row, this.currency))?.currency;
    // A row whose currency is GBX has its price in pence, though its value is mostly in pounds.
    const price = this.money(row, columns.price, hundredthsNamed(localUnit ?? unit));
    const isInPercent = textAt(row, columns.price).endsWith('%');
    return {
      // A price of zero is a price that is lacking.
      price: price?.amount ? { ...price, amount: isInPercent ? shifted(price.amount, 2) : price.amount } : undefined,
      value: this.money(row, columns.value),
      notional: this.money(row, this.notional)?.amount,
      localCurrency: wholeCurrency(localUnit),
      currency: wholeCurrency(unit),
      isin: ISIN.exec(textAt(row, this.isin))?.[0],
      assetClass: text(this.assetClass),
      cashLabel: cashLabelOf(row, columns),
      isFaceAmount: this.isHeadedAsFace || isInPercent,
      isAmongStocks: this.isAmongStocks,
      hasQuantities: columns.quantity >= 0,
      hasSide: text(columns.side) !== undefined,
    };
  }

  private money(row: Row, column: number, likelyUnit?: string): Money | undefined {
    const cell = row.cells[column];
    if (!isNumberWith(this.mark, cell)) return undefined;
    // German banks put a column headed Währung after each sum of money.
    const hasUnitAfter = this.currency < 0 && isCurrencyHeading(this.columns.headings[column + 1] ?? '');
    const unitAfter = hasUnitAfter ? unitNamed(textAt(row, column + 1))?.currency : undefined;
    const unit = this.units[column].currency ?? unitAfter ?? likelyUnit;
    const numbers = new NumberReader(this.mark, this.columns.headings[column], shiftOf({ currency: unit }));
    const amount = unlessRefused(() => numbers.read(cell, row.line));
    return amount === null
      ? undefined
      : { amount, currency: [...numbers.units].find(isCurrency) ?? wholeCurrency(unit) };
  }
}
