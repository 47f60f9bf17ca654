// These warnings are about trades that can be booked as they were sent, but that were probably meant otherwise.
import { In, MoreThan, type EntityManager } from 'typeorm';
import { Trade } from '../../domain/books/trade';
import { HoldingSet } from '../../domain/portfolio';
import { unusualPriceWarnings, type TradedPrice } from '../../engine/books/trade-prices';
import { formatDay, type Day } from '../../engine/market/time/days';
import { warnAbout, warnOfFindings, type Warning } from '../../engine/warnings';
import { findAmong } from '../database/sql';
import { loadCatalog } from '../market/catalog';
import { loadSeries } from '../market/series';
import { loadSplits } from '../market/splits';
import { loadHierarchy } from './hierarchy';

export async function priceWarnings(manager: EntityManager, trades: readonly TradedPrice[]): Promise<Warning[]> {
  if (trades.length === 0) return [];
  const catalog = await loadCatalog(manager);
  const codes = [...new Set(trades.map(({ riskFactor }) => riskFactor))];
  const series = await loadSeries(
    manager,
    codes.map((code) => catalog.factor(code).id),
  );
  const seriesByFactor = new Map(codes.map((code, i) => [code, series[i]]));
  return unusualPriceWarnings(trades, seriesByFactor, await loadSplits(manager));
}

type TradeIdentity = Pick<Trade, 'reference' | 'key' | 'date'>;

/** A system that numbers its trades afresh each day would otherwise erase the earlier ones in silence. */
export function replacementWarnings(
  sent: readonly TradeIdentity[],
  replacedByReference: ReadonlyMap<string, TradeIdentity>,
): Warning[] {
  const findings = sent.flatMap(({ reference, key, date }) => {
    const earlier = replacedByReference.get(reference);
    if (!earlier || (earlier.key === key && earlier.date === date)) return [];
    return [{ subject: reference, text: `${reference} (was ${earlier.key} on ${formatDay(earlier.date)})` }];
  });
  return warnOfFindings(
    'TRADE_REPLACED',
    'These references were booked with another position or date, and the earlier trades are now gone',
    findings,
    'If they were other trades, book them again under references of their own.',
  );
}

/** Warns of the trades that add to a portfolio's holdings of their own date. */
export async function notTakenInWarnings(manager: EntityManager, code: string, date: Day): Promise<Warning[]> {
  const portfolioId = (await loadHierarchy(manager)).portfolio(code).id;
  const { firstRevision } = await manager.findOneByOrFail(HoldingSet, { portfolioId, since: date });
  const trades = await manager.find(Trade, {
    select: ['reference'],
    where: { portfolioId, date, firstRevision: MoreThan(firstRevision) },
    order: { ordinal: 'ASC' },
  });
  return warnAbout(
    'NOT_TAKEN_IN',
    `These trades of ${formatDay(date)} were booked after ${code} first got holdings of that date, so they add to those`,
    trades.map(({ reference }) => reference),
    'If the holdings include them, delete the holdings with deletePositions, and load them again.',
  );
}

/** A trade that a file has moved to another desk stays booked in the first. */
export async function otherDeskWarnings(
  manager: EntityManager,
  topCode: string,
  referencesByDesk: ReadonlyMap<string, ReadonlySet<string>>,
): Promise<Warning[]> {
  const hierarchy = await loadHierarchy(manager);
  const references = new Set([...referencesByDesk.values()].flatMap((some) => [...some]));
  const booked = await findAmong(manager, Trade, 'reference', [...references], {
    portfolioId: In(hierarchy.subtreeIds(hierarchy.portfolio(topCode))),
  });
  const findings = booked
    .sort((a, b) => a.id - b.id)
    .map((trade) => ({ reference: trade.reference, desk: hierarchy.owner(trade).code }))
    .filter(({ reference, desk }) => !referencesByDesk.get(desk)?.has(reference))
    .map(({ reference, desk }) => ({ subject: reference, text: `${reference} (in ${desk})` }));
  return warnOfFindings(
    'BOOKED_TWICE',
    'These references are also booked in a portfolio for which the file does not have them',
    findings,
    'If a trade has moved, cancel it there with cancelTrade.',
  );
}
