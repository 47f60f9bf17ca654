// A broker lists cash under a name of its own.

import { Row, plain, words } from '../../tables/table';
import { isMissing, roughNumber, looksNumeric } from '../../values/number-spellings';
import { HoldingsColumns } from '../columns';
import { StatedFacts } from '../stated-facts';

/** Files list balances in these without calling them cash. Other codes, such as AMD and NOK, are tickers as well. */
export const MAJOR_CURRENCIES = words('USD EUR GBP JPY CHF CAD AUD');

const CASH_WORDS =
  /\b(cash|sweep|money market|pending activity|deposit|us dollar|kontostand|barbestand|guthaben|liquidit\S*|esp[eè]ces)(?![a-z])/i;
/** A security may have cash in its name, and a statement's notes say how much could be withdrawn or borrowed. */
const OTHER_THAN_BALANCE = /\b(etf|inc|corp|plc|ltd|certificate|available|buying power|withdraw\w*|limit)\b/i;
/** Fidelity puts two stars after the fund into which it sweeps an account's cash. */
const SWEEP_FUND = /^(\w{3}XX|CORE|FCASH|Q\w{4})\*\*$/;

const CASH_CLASS = /^(cash|money market)(?!.*deriv)|^(liquidit|barmittel|geldmarkt)/i;

export const isClassedAsCash = ({ assetClass = '' }: StatedFacts): boolean => CASH_CLASS.test(assetClass);

const isCashLabel = (text: string): boolean =>
  SWEEP_FUND.test(text) || (CASH_WORDS.test(text) && !OTHER_THAN_BALANCE.test(text));

/** Returns the cell that calls a row cash. Any cell may do so if the row has no name, or has the price 1. */
export function cashLabelOf(row: Row, name: string, columns: HoldingsColumns): string | undefined {
  if (isCashLabel(name)) return name;
  if (isMissing(name)) return row.cells.map(String).find(isCashLabel);
  // Fidelity writes a bare Cash beside every stock that is not held on margin.
  const descriptions = roughNumber(row.cells[columns.price]) === 1 ? row.cells.map(String) : [];
  return descriptions.find((text) => isCashLabel(text) && plain(text) !== 'cash');
}

/** Fidelity has at times written the amount of Pending Activity one column early. It is moved into its place here. */
export function withPendingActivity(row: Row, { value }: HoldingsColumns): Row {
  const { cells } = row;
  const isEarly = value > 0 && isMissing(cells[value]) && looksNumeric(cells[value - 1]);
  if (!isEarly || !cells.some((cell) => /^pending activity$/i.test(String(cell)))) return row;
  return { ...row, cells: [...cells.slice(0, value - 1), '', cells[value - 1], ...cells.slice(value + 1)] };
}
