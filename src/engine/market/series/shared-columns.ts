import { ByteCache } from '../../byte-cache';
import { identityOf } from '../../memo';
import type { Factor } from '../factor';
import type { Market } from '../market';
import type { MarketObject } from '../objects/market-object';
import { align, type Column } from './alignment';

// A series is aligned once on each calendar. Every portfolio, date of holdings and state of the market that has the
// same observations then reads the same column.

/**
 * Names all that a factor's own changes and its proxies' depend on. A series is known by its arrays, which never
 * change.
 */
function keyOfSeries(market: Market, { days, values, kind, shockType, proxy, tradingDays }: Factor): string {
  const own = `${identityOf(days)} ${identityOf(values)} ${kind} ${shockType} ${tradingDays && identityOf(tradingDays)}`;
  return proxy === null ? own : `${own} (${keyOfSeries(market, market.factor(proxy))})`;
}

/** A gap in one quote of a market object is filled from the others. */
function keyOfQuote(market: Market, { code }: Factor, object: MarketObject): string {
  const series = object.quotes.map((quote) => keyOfSeries(market, market.factor(quote)));
  return `${object.quotes.indexOf(code)} of ${identityOf(object)}: ${series.join()}`;
}

const columns = new ByteCache<Column>(
  () => 0,
  ({ changes }) => [changes.buffer],
);

/** Returns what `align` does. The column is shared, so it must not be written to. */
export function sharedColumn(
  market: Market,
  factor: Factor,
  object: MarketObject | undefined,
  dates: Int32Array,
): Column {
  const source = object ? keyOfQuote(market, factor, object) : keyOfSeries(market, factor);
  return columns.get(`${identityOf(dates)} ${source}`, () => align(market, factor, object, dates));
}
