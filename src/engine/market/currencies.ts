import type { Maybe } from '../checks';
import { badInput } from '../errors';

/** These codes of ISO 4217 are missing from Node's list, or from that of its older versions. Most are units of account. */
const OTHER_ISO_CODES = 'BOV CHE CHW CLF COU MXV USN UYI UYW VED XAD XBA XBB XBC XBD XCG XUA ZWG'.split(' ');
/** The offshore renminbi and the metals trade as currencies too. */
const TRADED_AS_CURRENCIES = ['CNH', 'XAU', 'XAG', 'XPT', 'XPD'];
const CURRENCIES = new Set([...Intl.supportedValuesOf('currency'), ...OTHER_ISO_CODES, ...TRADED_AS_CURRENCIES]);

export const PENCE = 'GBX';

/** Some markets quote in hundredths of their currency. Each such unit is known here by the first of its spellings. */
const HUNDREDTHS = {
  GBP: [PENCE, 'GBp', 'GBx'],
  USD: ['USd', 'USX', 'USx', 'USc'],
  ZAR: ['ZAc', 'ZAC', 'ZAr', 'ZAX'],
  ILS: ['ILA', 'ILa', 'ILs', 'ILX'],
  EUR: ['EUr'],
  CAD: ['CAd'],
  AUD: ['AUd'],
};
const HUNDREDTHS_BY_SPELLING = new Map(
  Object.entries(HUNDREDTHS).flatMap(([currency, spellings]) =>
    spellings.map((spelling) => [spelling, { name: spellings[0], currency }] as const),
  ),
);

/** Returns the one name of a unit such as GBp or ZAc, or undefined if the text is no hundredth of a currency. */
export function hundredthsNamed(text: Maybe<string>): string | undefined {
  return HUNDREDTHS_BY_SPELLING.get(text ?? '')?.name;
}

export const isHundredths = (unit: Maybe<string>): boolean => hundredthsNamed(unit) !== undefined;

/** Returns the currency that prices in this unit are stored in. A hundredth is a unit, and not a currency. */
export function wholeCurrency<Unit extends Maybe<string>>(unit: Unit): Unit | string {
  return HUNDREDTHS_BY_SPELLING.get(unit ?? '')?.currency ?? unit;
}

export function isCurrency(code: string): boolean {
  return CURRENCIES.has(code);
}

export function parseCurrency(text: string): string {
  if (isCurrency(text)) return text;
  if (isHundredths(text))
    throw badInput(
      `${text} is taken only for a file of prices, which are then converted. Give ${wholeCurrency(text)}, in whole units.`,
    );
  const hint = isCurrency(text.toUpperCase()) ? `Write ${text.toUpperCase()}.` : 'Give one such as USD.';
  throw badInput(`${JSON.stringify(text)} is not an ISO 4217 currency code. ${hint}`);
}
