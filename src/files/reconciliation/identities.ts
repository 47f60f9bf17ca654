// A ticker is not unique. The rest of a row can show that its code means something else here than the file meant by it.

import { badInput } from '../../engine/errors';
import { getOrAdd } from '../../engine/memo';
import { Warning, warnAbout, warnOfFindings } from '../../engine/warnings';
import { FilePosition } from '../holdings/position-reader';
import { isClassedAsCash, MAJOR_CURRENCIES } from '../holdings/statements/cash-labels';
import { badFile } from '../problems';
import { CurrencyOf } from './requests';
import { PricedRow } from './row-figures';

const CLASS_OF_SECURITIES = /equit|stock|share|adr|etf|fund|reit|aktie|action/i;

/** Refuses a row whose code would be taken for a currency, though the row plainly describes a security. */
export function checkIsNoSecurity({ line, instrument, stated }: FilePosition): void {
  const { assetClass = '', isin } = stated;
  const isSecurity = CLASS_OF_SECURITIES.test(assetClass) && !isClassedAsCash(stated);
  if (isSecurity || isin)
    throw badFile(
      `Line ${line} has ${isSecurity ? assetClass : isin}, but ${instrument} would be taken for the currency. Load the prices of ${instrument} first.`,
    );
}

/** `positions` are those whose codes name currencies. */
export function currencyOrTickerWarnings(positions: readonly FilePosition[], currencyOf: CurrencyOf): Warning[] {
  const mayBeStock = (position: FilePosition): boolean => {
    const { instrument, stated, tags } = position;
    const saysCash = isClassedAsCash(stated) || tags?.some(({ value }) => /\b(cash|currency|fx)\b/i.test(value));
    const isUsual = [...MAJOR_CURRENCIES, currencyOf(position)].includes(instrument ?? '');
    return !saysCash && !isUsual && (stated.isAmongStocks === true || stated.price !== undefined);
  };
  return warnAbout(
    'ASSUMED_FORMAT',
    'These were read as cash in that currency',
    positions.filter(mayBeStock).map(({ key }) => key),
    'If one is a stock, load its prices first.',
  );
}

/** Returns a check that refuses a row whose code an earlier row has, with another ISIN. */
export function isinCheck(): (position: FilePosition) => void {
  const firstByCode = new Map<string, FilePosition>();
  return (position) => {
    const { instrument, line, stated } = position;
    if (!instrument || !stated.isin) return;
    const first = getOrAdd(firstByCode, instrument, () => position);
    if (first.stated.isin !== stated.isin)
      throw badInput(
        `Line ${line}: ${instrument} is ${stated.isin}, but on line ${first.line} it is ${first.stated.isin}. Give each security its own code, or give columns, with the ISIN as its instrument.`,
        'columns',
      );
  };
}

/**
 * Warns of the rows that name another currency than their instrument's. Prices may have been converted on purpose, so
 * this is no refusal. A plain Currency counts only where it cannot be that of the account.
 */
export function currencyWarnings(rows: readonly PricedRow[]): Warning[] {
  const hasOneCurrency = new Set(rows.flatMap(({ position }) => position.stated.currency ?? [])).size === 1;
  const findings = rows.flatMap(({ position, unit, portfolioCurrency }) => {
    const { key, line, stated, quantity } = position;
    const mayBeOfAccount = quantity === undefined || (hasOneCurrency && stated.currency === portfolioCurrency);
    const named = stated.localCurrency ?? (mayBeOfAccount ? undefined : stated.currency);
    if (named === undefined || unit.isCash || unit.currencies.includes(named)) return [];
    return [{ subject: key, text: `${key} (line ${line} says ${named}, ours is ${unit.currencies[0]})` }];
  });
  return warnOfFindings(
    'CURRENCY_MISMATCH',
    'These rows are in another currency than their instruments',
    findings,
    'The prices may have been loaded in the wrong currency, or another company may have the same ticker.',
  );
}
