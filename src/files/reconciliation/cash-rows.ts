// A broker lists cash under a name of its own, and often with a value but no quantity.

import { isCurrency } from '../../engine/market/currencies';
import { FilePosition } from '../holdings/position-reader';
import { isClassedAsCash } from '../holdings/statements/cash-labels';
import { unitFits } from '../values/units';
import { CodeMeaning } from './requests';
import { differs } from './row-figures';

/** A unit of cash or of a sweep fund is worth 1, up to this share. */
const TOLERANCE = 0.01;

/** A fund's list of holdings gives cash the price 100. */
const isPriceOfCash = (price: number): boolean => [1, 100].some((par) => Math.abs(price / par - 1) <= TOLERANCE);

/** A name such as Cash America is that of a stock if a unit of it is worth more or less than 1. */
function isLabelledAsCash(position: FilePosition, portfolioCurrency: string): boolean {
  const { cashLabel, price, value } = position.stated;
  const { quantity } = position;
  if (cashLabel === undefined) return false;
  if (!quantity) return true;
  // The value of a foreign balance may have been converted, and then says nothing about a unit.
  const isForeign = (currencyOfCash(position) ?? portfolioCurrency) !== portfolioCurrency;
  if (isForeign || !value) return !price || isPriceOfCash(price.amount);
  return Math.abs(value.amount / quantity - 1) <= TOLERANCE;
}

/** Says whether a row is cash, though its code as it stands would be refused or taken for something else. */
export function isCashRow(position: FilePosition, meaning: CodeMeaning, portfolioCurrency: string): boolean {
  const { quantity, units, stated } = position;
  const instrument = position.instrument ?? '';
  if (position.terms || position.refusal) return false;
  if (meaning === 'unknown') return isClassedAsCash(stated) || isLabelledAsCash(position, portfolioCurrency);
  // An amount of a currency is its quantity if the row says that it is in that currency.
  if (meaning === 'currency')
    return quantity === undefined && units.length > 0 && units.every((unit) => unit === instrument);
  // The tickers CASH and SEK belong to stocks as well. A money market fund that has prices stays a fund.
  if (meaning !== 'price') return false;
  if (isCurrency(instrument)) return isClassedAsCash(stated);
  const lacksOnlyQuantity = quantity === undefined && stated.hasQuantities === true;
  return /^cash$/i.test(instrument) && (isClassedAsCash(stated) || lacksOnlyQuantity);
}

/** ALL and TOP are currencies too, but in a name they are words. */
function currencyOfCash({ instrument, units, stated }: FilePosition): string | undefined {
  const inName = instrument
    ?.replace(/CASH/, ' ')
    .match(/\b(?!ALL|TOP)[A-Z]{3}\b/g)
    ?.find(isCurrency);
  return inName ?? stated.localCurrency ?? stated.currency ?? stated.value?.currency ?? units.find(isCurrency);
}

/** Returns the row as a balance in its own currency, which is the portfolio's unless it names another. */
export function asCash(position: FilePosition, portfolioCurrency: string): FilePosition {
  const { quantity, amount, units, stated } = position;
  const currency = currencyOfCash(position) ?? portfolioCurrency;
  const value = stated.value ?? (amount === undefined ? undefined : { amount, currency: units.find(isCurrency) });
  // The units of a money market fund may be worth more than 1, and then only its value gives the balance.
  const price = stated.price?.amount ?? 1;
  const countsUnits = !isPriceOfCash(price) || (price !== 1 && !differs((quantity ?? 0) * price, value?.amount ?? 0));
  const isSizedByValue = value !== undefined && (quantity === undefined || countsUnits);
  return {
    ...position,
    instrument: undefined,
    terms: { cash: { currency } },
    cashCurrency: currency,
    // Of a row that is sized by its value, only the sign of this counts.
    quantity: quantity ?? amount ?? value?.amount,
    amount: undefined,
    isSizedByValue,
    // A sign such as $ is still to be checked, unless it fits the balance.
    units: units.filter((unit) => !isCurrency(unit) && !unitFits(unit, currency)),
    stated: { ...stated, value },
  };
}
