import { hundredthsNamed, isCurrency, isHundredths, PENCE } from '../../engine/market/currencies';
import { plain, words, type Row } from '../tables/table';

/** A heading or a cell can say this much about the unit of some numbers. */
export interface Unit {
  /** This is an ISO code, or a unit of hundredths such as GBX for pence. */
  readonly currency?: string;
  readonly percent?: boolean;
  /** The numbers are hundredths of a percent. */
  readonly inBasisPoints?: boolean;
}

const CURRENCY_OF_NAME = new Map([
  ['€', 'EUR'],
  ['£', 'GBP'],
  ['EUROS', 'EUR'],
  ['US DOLLARS', 'USD'],
  ['US$', 'USD'],
  ['U$', 'USD'],
  ['P', PENCE],
  ['PENCE', PENCE],
]);

export function unitNamed(text: string): Unit | undefined {
  if (/^(%|per ?cent|pct|prozent)( p\.? ?a\.?| per (annum|year))?$/i.test(text)) return { percent: true };
  if (/^(bps?|basis points)$/i.test(text)) return { percent: true, inBasisPoints: true };
  const currency = hundredthsNamed(text) ?? CURRENCY_OF_NAME.get(text.toUpperCase()) ?? text.toUpperCase();
  return isCurrency(currency) || isHundredths(currency)
    ? { currency: hundredthsNamed(currency) ?? currency }
    : undefined;
}

const BRACKETED = /^(.*?\S) ?[([] ?(?:[ie]n )?([^()[\]]+?) ?[)\]]$/i;
const TRAILING = /^(.*?\S)(?: [ie]n)?(?: ?([%€£])| (GBX|GBp|USd|ZAc|ILs|pence|bps))$/;
/** A currency's code is a unit only after a word for a value, because EUR USD is a pair and Gold USD a name. */
const TRAILING_CODE =
  /^(.*?(?:close|price|last|nav|kurs|value|amount|wert|betrag|exposure|mv|waarde|valeur|valorisation|montant|cours))(?: [ie]n)?[ _]([a-z]{3})$/i;

/** Datastream asks for a price as in @AAPL(P), where the P does not stand for pence. */
const DATASTREAM_PRICE = /^(?!PRICE)[^\sa-z]+\(P\)$/;

const LONGEST_HEADING = 199;

/** Splits a heading such as VOD (GBX), 10Y in % or Value EUR into its name and its unit. */
export function splitUnit(heading: string): { name: string; unit: Unit } {
  if (heading.length > LONGEST_HEADING || DATASTREAM_PRICE.test(heading)) return { name: heading, unit: {} };
  for (const pattern of [BRACKETED, TRAILING, TRAILING_CODE]) {
    const [, name, ...written] = pattern.exec(heading.normalize('NFKC')) ?? [];
    const unit = unitNamed(written.join(''));
    if (name && unit) return { name, unit };
  }
  return { name: heading, unit: {} };
}

/** Returns the power of ten that takes a number in this unit to a decimal, or to a whole currency. */
export function shiftOf({ currency, percent, inBasisPoints }: Unit): number {
  if (inBasisPoints) return -4;
  return percent || isHundredths(currency) ? -2 : 0;
}

/** Says whether a sign or a code that came with a number can stand for this currency. */
export function unitFits(unit: string, currency: string): boolean {
  if (unit === '¥') return ['JPY', 'CNY', 'CNH'].includes(currency);
  if (unit === '$') return currency.endsWith('D') || ['MXN', 'BRL', 'ARS', 'CLP', 'COP'].includes(currency);
  if (unit === 'R$') return currency === 'BRL';
  if (unit === 'NT$') return currency === 'TWD';
  // The letters of a sign such as C$ or HK$ are the start of its currency's code.
  if (unit.endsWith('$')) return currency !== 'USD' && currency.startsWith(unit.slice(0, -1));
  return unit === currency;
}

export const CURRENCY_HEADINGS = ['currency', 'ccy', 'curr', 'crncy', 'currencycode', 'wahrung', 'devise', 'valuta'];

/** These head the currency that an instrument trades in, where a plain Currency may be that of the account. */
export const LOCAL_CURRENCY_HEADINGS = [
  ...words('price quote trading listing local market instrument security').flatMap((word) => [
    `${word}currency`,
    `${word}ccy`,
  ]),
  ...words('handelswahrung notierungswahrung devisedecotation'),
];

export const isCurrencyHeading = (heading: string): boolean => CURRENCY_HEADINGS.includes(plain(heading));

const CURRENCY_IN_TITLE =
  /\b(?:[Ii]n|[Cc]urrency:?|Währung:?) +([Pp]ence|[Ee]uros|US [Dd]ollars|[A-Z]{2}[A-Za-z]|[€£])(?![\w/])/g;

/** Returns the currency that titles such as "Prices in pence" or "Currency: EUR" name, if they name exactly one. */
export function currencyInTitles(titles: readonly Row[]): string | undefined {
  const named = titles
    .flatMap(({ cells }) => [...cells.join(' ').matchAll(CURRENCY_IN_TITLE)])
    .flatMap(([, text]) => unitNamed(text)?.currency ?? []);
  return new Set(named).size === 1 ? named[0] : undefined;
}
