// A broker lists cash under a name of its own, and often with a value but no quantity.

import { isCurrency } from '../../engine/market/currencies';
import { FilePosition } from '../holdings/holdings-table';
import { StatedFacts, Money } from '../holdings/stated-facts';
import { unitFits } from '../values/units';
import { CodeMeaning } from './requests';

const CASH_CLASS = /^(cash|money market)(?!.*deriv)|^(liquidit|barmittel|geldmarkt)/i;
/** A unit of cash or of a sweep fund is worth 1, up to this share. */
const TOLERANCE = 0.01;

export const isClassedAsCash = ({ assetClass = '' }: StatedFacts): boolean => CASH_CLASS.test(assetClass);

/** A name such as Cash America is that of a stock if a unit of it is worth more or less than 1. */
function isLabelledAsCash({ quantity, stated: { cashLabel, price, value } }: FilePosition): boolean {
  if (cashLabel === undefined) return false;
  const unitValue = quantity && value ? value.amount / quantity : price?.amount;
  return !quantity || unitValue === undefined || Math.abs(unitValue - 1) <= TOLERANCE;
}

/** Says whether a row is cash, though its code as it stands would be refused or taken for something else. */
export function isCashRow(position: FilePosition, meaning: CodeMeaning): boolean {
  const { quantity, units, stated } = position;
  const instrument = position.instrument ?? '';
  if (position.terms || position.refusal) return false;
  if (meaning === 'unknown') return isClassedAsCash(stated) || isLabelledAsCash(position);
  // An amount of a currency is its quantity if the row says that it is in that currency.
  if (meaning === 'currency')
    return quantity === undefined && units.length > 0 && units.every((unit) => unit === instrument);
  // The tickers CASH and SEK belong to stocks as well. A money market fund that has prices stays a fund.
  const isNamedLikeCash = isCurrency(instrument) || /^cash$/i.test(instrument);
  const lacksOnlyQuantity = quantity === undefined && stated.hasQuantities === true;
  return meaning === 'price' && isNamedLikeCash && (isClassedAsCash(stated) || lacksOnlyQuantity);
}

function currencyOfCash({ instrument, stated }: FilePosition, value: Money | undefined): string | undefined {
  const inName = instrument?.match(/\b[A-Z]{3}\b/g)?.find(isCurrency);
  return inName ?? stated.localCurrency ?? value?.currency ?? stated.currency;
}

/** Returns the row as a balance in its own currency, which is the portfolio's unless it names another. */
export function asCash(position: FilePosition, portfolioCurrency: string): FilePosition {
  const { quantity, amount, units, stated } = position;
  const value = stated.value ?? (amount === undefined ? undefined : { amount, currency: units.find(isCurrency) });
  const currency = currencyOfCash(position, value) ?? portfolioCurrency;
  const cash = { ...position, instrument: undefined, terms: { cash: { currency } }, cashCurrency: currency };
  const valueCurrency = value?.currency ?? (stated.currency === currency ? currency : portfolioCurrency);
  if (value && valueCurrency === currency) {
    const fitsCurrency = units.every((unit) => unitFits(unit, currency));
    return { ...cash, quantity: value.amount, amount: undefined, units: fitsCurrency ? [] : units };
  }
  if (quantity !== undefined || !value) return cash;
  return { ...cash, amount: value.amount, units: [valueCurrency] };
}
