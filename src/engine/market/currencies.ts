import type { Maybe } from '../checks';
import { badInput } from '../errors';

/** These codes of ISO 4217 are missing from Node's list, or from that of its older versions. Most are units of account. */
const OTHER_ISO_CODES = 'BOV CHE CHW CLF COU MXV USN UYI UYW VED XAD XBA XBB XBC XBD XCG XUA ZWG'.split(' ');
/** The offshore renminbi and the metals trade as currencies too. */
const TRADED_AS_CURRENCIES = ['CNH', 'XAU', 'XAG', 'XPT', 'XPD'];
const CURRENCIES = new Set([...Intl.supportedValuesOf('currency'), ...OTHER_ISO_CODES, ...TRADED_AS_CURRENCIES]);

/** London's prices come in pence, which is a unit and not a currency. An import converts them to GBP. */
export const PENCE = 'GBX';

/** Returns the currency that prices in this unit are stored in. */
export function poundsForPence<Unit extends Maybe<string>>(unit: Unit): Unit | 'GBP' {
  return unit === PENCE ? 'GBP' : unit;
}

export function isCurrency(code: string): boolean {
  return CURRENCIES.has(code);
}

export function parseCurrency(text: string): string {
  if (isCurrency(text)) return text;
  if (text === PENCE)
    throw badInput(`${PENCE} is taken only for a file of prices, which are then converted. Give GBP, in pounds.`);
  const hint =
    isCurrency(text.toUpperCase()) && text !== 'GBp' ? `Write ${text.toUpperCase()}.` : 'Give one such as USD.';
  throw badInput(`${JSON.stringify(text)} is not an ISO 4217 currency code. ${hint}`);
}

/** Returns the two currencies of a code such as EURUSD or EUR/USD, or null if it names no pair. */
export function currencyPair(code: string): { baseCurrency: string; currency: string } | null {
  const match = /^([A-Z]{3})[/_-]?([A-Z]{3})(?:=X)?$/.exec(code.toUpperCase());
  if (!match) return null;
  const [, baseCurrency, currency] = match;
  return isCurrency(baseCurrency) && isCurrency(currency) ? { baseCurrency, currency } : null;
}
