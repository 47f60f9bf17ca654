// A list of trades has instruments and quantities too. Read as holdings, each sale would become a position.

import { words, Row, columnNamed, plain, textAt } from '../../tables/table';
import { SIDE_HEADINGS, VALUE_HEADINGS } from '../headings';

/** A column with one of these headings says what happened, where a Side may only say which way a position points. */
const EVENT_HEADINGS = words(
  'action transactiontype transaction activity activitytype transcode tradetype ordertype type typ',
);
/** No list of holdings has one of these. */
const EXECUTION_HEADINGS = words('orderid executionid execid transactionid proceeds');
const TIME_HEADINGS = words('date time datetime timestamp tradedate transactiondate executiondate datum handelstag');
const RATING_HEADINGS = /rating|recommend|signal|view|consensus/i;

const BUY_OR_SELL = /^((market|limit|stop|stop limit|you) )?(buy|bought|bot|sell|sold|sld|kauf|verkauf|achat|vente)\b/i;
const RATING = /^(hold|neutral|keep)$/i;

/** Returns the heading or the cell which shows that a table lists trades, or undefined if nothing does. */
export function signOfTrades(headings: readonly string[], body: readonly Row[]): string | undefined {
  // The terms of a swap or a forward come with the side and the date of its trade, and are holdings all the same.
  if (columnNamed(headings, ['terms']) >= 0) return undefined;
  const execution = columnNamed(headings, EXECUTION_HEADINGS);
  if (execution >= 0) return `a column headed ${headings[execution]}`;
  const time = columnNamed(headings, TIME_HEADINGS);
  // Open lots have the side and the date of their trades too, but beside a market value.
  const hasMarketValues = headings.some((heading) => /^(market|mkt|current|position)val/.test(plain(heading)));
  const hasTimes = time >= 0 && !hasMarketValues;
  for (const [column, heading] of headings.entries()) {
    const isEvent = EVENT_HEADINGS.includes(plain(heading));
    if (heading === '' || RATING_HEADINGS.test(heading) || !(isEvent || hasTimes)) continue;
    const texts = [...new Set(body.map((row) => textAt(row, column)))];
    // Under any other heading, a name such as Buy Now Pay Later Inc must not count.
    const isTrade = (text: string): boolean =>
      isEvent ? BUY_OR_SELL.test(text) : BUY_OR_SELL.exec(text)?.[0] === text;
    const isLettered = SIDE_HEADINGS.includes(plain(heading)) && texts.includes('B');
    const trade = isLettered ? 'B' : texts.find(isTrade);
    if (!trade || texts.some((text) => RATING.test(text))) continue;
    return isEvent ? `${trade} under ${heading}` : `a column headed ${headings[time]}, and ${trade} under ${heading}`;
  }
  // A list may have nothing but dividends and transfers in one month.
  const type = columnNamed(headings, ['transactiontype']);
  return type >= 0 && columnNamed(headings, VALUE_HEADINGS) < 0 ? `a column headed ${headings[type]}` : undefined;
}
