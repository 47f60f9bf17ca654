import { checkExactlyOne, checkMagnitude, isGiven, type Maybe } from '../checks';
import { badInput } from '../errors';
import type { Market } from '../market/market';
import { formatDay, type Day } from '../market/time/days';
import { pricerOf, type Terms } from '../pricing/instruments/registry';
import { lastDayOf } from '../pricing/terms';

/** A trade has exactly one of these. */
export interface Consideration {
  readonly price?: Maybe<number>;
  readonly cash?: Maybe<number>;
}

function costOfUnit(terms: Terms, price: number, date: Day, market: Market): number {
  checkMagnitude('price', price);
  const pricer = pricerOf(terms);
  if (!pricer.costOfUnit)
    throw badInput(
      `price does not apply to a ${terms.kind}, which is not bought at a price for each unit. Give cash, which is 0 if nothing else is paid.`,
      'price',
    );
  const cost = pricer.costOfUnit(terms, price, date, market);
  // Some files give a sale's price with a minus sign, which would turn its cash round.
  if (price < 0 && cost !== 0)
    throw badInput(
      `price is ${price}. Give a sale a negative quantity, or give cash if the price was below zero.`,
      'price',
    );
  return cost;
}

/**
 * Returns what a trade brings in, in its instrument's currency. The terms are in the shares of the trade's date, and
 * the market has their fixings.
 */
export function cashOfTrade(
  terms: Terms,
  quantity: number,
  { price, cash }: Consideration,
  date: Day,
  market: Market,
): number {
  checkExactlyOne({ price, cash });
  if (isGiven(price) && date > lastDayOf(terms, market))
    throw badInput(
      `The instrument has matured by ${formatDay(date)}, so it has no price. To book its redemption or exercise, give cash.`,
      'price',
    );
  // Subtracting from zero keeps a trade without cost from having the cash −0.
  const received = cash ?? 0 - quantity * costOfUnit(terms, price ?? 0, date, market);
  checkMagnitude('cash', received);
  return received;
}
