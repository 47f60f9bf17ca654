// Trades are checked against their positions once they are stored. A refusal undoes the whole write.
import { Between, type EntityManager } from 'typeorm';
import { Trade } from '../../domain/books/trade';
import { HoldingSet, Position, type Portfolio } from '../../domain/portfolio';
import { BadRows, FILE } from '../../engine/bad-rows';
import { withTermsOn } from '../../engine/books/dated-terms';
import { cashPosition, obstacleTo, takesIn, type BookedTrade } from '../../engine/books/trades';
import { badInput } from '../../engine/errors';
import { formatDay } from '../../engine/market/time/days';
import { getOrAdd } from '../../engine/memo';
import { inForceOn, LATEST, UNDATED } from '../../engine/portfolio/holdings-history';
import type { HeldPosition } from '../../engine/portfolio/positions';
import { warnAbout, warnOfFindings, type Finding, type Warning } from '../../engine/warnings';
import { findAmong } from '../database/sql';
import { loadPositionsWithKeys } from './holdings';
import { restatedTrades } from './trades';

export interface SentTrade extends Omit<Trade, 'id'> {
  /** A trade that is sent again as it stands is never refused, whatever has become of its position. */
  readonly isNew: boolean;
  /** The key is the code by which the trade named its instrument. */
  readonly hasDefaultKey: boolean;
  readonly line?: number;
}

/** Returns what each key holds in the time of one set of holdings: its position, or else the first trade that stands. */
async function positionsByKey(
  manager: EntityManager,
  portfolioId: number,
  sets: readonly HoldingSet[],
  set: HoldingSet | undefined,
  trades: readonly BookedTrade[],
): Promise<Map<string, HeldPosition>> {
  const keys = [...new Set(trades.flatMap(({ key, currency }) => [key, currency]))];
  const held = new Map(
    (set ? await loadPositionsWithKeys(manager, set, keys) : []).map((position) => [position.key, position]),
  );
  const since = set?.since ?? UNDATED;
  const until = sets.find((later) => later.since > since)?.since ?? LATEST;
  const unheldKeys = keys.filter((key) => !held.has(key));
  const others = await findAmong(manager, Trade, 'key', unheldKeys, { portfolioId, date: Between(since, until - 1) });
  const references = new Set(trades.map(({ reference }) => reference));
  const standing = others.filter((other) => !references.has(other.reference) && !(set && takesIn(set, other)));
  for (const trade of [
    ...(await restatedTrades(
      manager,
      standing.sort((a, b) => a.ordinal - b.ordinal),
    )),
    ...trades,
  ])
    if (!held.has(trade.key)) held.set(trade.key, trade);
  return held;
}

function checkFits(trade: BookedTrade, held: ReadonlyMap<string, HeldPosition>, { currency }: Portfolio): void {
  const obstacleOf = (added: HeldPosition): string | null => {
    const [addedThen, heldThen] = withTermsOn([added, held.get(added.key) ?? added], trade.date);
    return obstacleTo(addedThen, heldThen, currency);
  };
  const obstacle = obstacleOf(trade);
  if (obstacle)
    throw badInput(
      `Trade ${trade.reference}: The position ${trade.key} ${obstacle}, so the trade cannot add to it. Give another key, or correct the position.`,
      'key',
    );
  const cashObstacle = trade.cash === 0 ? null : obstacleOf(cashPosition(trade.currency, trade.cash));
  if (cashObstacle)
    throw badInput(
      `Trade ${trade.reference}: Its cash goes to the position ${trade.currency}, which ${cashObstacle}. Hold that as a quantity of cash, or under another key.`,
      'cash',
    );
}

const contradictsTags = (trade: HeldPosition, position: HeldPosition): boolean =>
  trade.tags.some(({ name, value }) => position.tags.some((tag) => tag.name === name && tag.value !== value));

/** Finds the trades that open a position under their instrument's code, while the holdings have it under another key. */
async function secondPositions(
  manager: EntityManager,
  set: HoldingSet,
  opening: readonly SentTrade[],
): Promise<Finding[]> {
  const ids = [...new Set(opening.map(({ instrumentId }) => instrumentId))];
  const positions = await findAmong(manager, Position, 'instrumentId', ids, { holdingSetId: set.id });
  // The first position in an instrument is the one that is named.
  const keys = new Map(
    positions.sort((a, b) => b.ordinal - a.ordinal).map(({ instrumentId, key }) => [instrumentId, key]),
  );
  return opening
    .filter(({ instrumentId }) => keys.has(instrumentId))
    .map(({ reference, instrumentId }) => ({
      subject: reference,
      text: `${reference} (held as ${keys.get(instrumentId)})`,
    }));
}

/** Refuses the trades that their positions cannot take, and returns the warnings about the others. */
export async function checkBooked(
  manager: EntityManager,
  portfolio: Portfolio,
  sent: readonly SentTrade[],
): Promise<Warning[]> {
  const sets = await manager.find(HoldingSet, { where: { portfolioId: portfolio.id }, order: { since: 'ASC' } });
  const trades = await restatedTrades(manager, sent);
  const rowsBySet = new Map<HoldingSet | undefined, number[]>();
  const takenIn: Finding[] = [];
  for (const [row, trade] of trades.entries()) {
    if (!sent[row].isNew) continue;
    const set = inForceOn(sets, trade.date);
    const taking = sets.find((each) => takesIn(each, trade));
    if (taking) takenIn.push({ subject: trade.reference, text: `${trade.reference} (${formatDay(taking.since)})` });
    if (!set || taking !== set) getOrAdd(rowsBySet, set, (): number[] => []).push(row);
  }
  const badRows = new BadRows(sent.at(0)?.line === undefined ? 'trades' : FILE);
  const retagged: string[] = [];
  const besideAnother: Finding[] = [];
  for (const [set, rows] of rowsBySet) {
    const held = await positionsByKey(
      manager,
      portfolio.id,
      sets,
      set,
      rows.map((row) => trades[row]),
    );
    for (const row of rows) {
      const trade = trades[row];
      badRows.check(sent[row].line ?? row, () => checkFits(trade, held, portfolio));
      if (contradictsTags(trade, held.get(trade.key) ?? trade)) retagged.push(trade.reference);
    }
    const opening = rows
      .filter((row) => held.get(trades[row].key) === trades[row])
      .map((row) => sent[row])
      .filter(({ hasDefaultKey }) => hasDefaultKey);
    if (set) besideAnother.push(...(await secondPositions(manager, set, opening)));
  }
  badRows.throwIfAny();
  return [
    ...warnOfFindings(
      'TAKEN_IN',
      'Holdings take these trades in, so they change nothing from the date of those holdings on',
      takenIn,
      'If the holdings lack a trade, correct them.',
    ),
    ...warnOfFindings(
      'SECOND_POSITION',
      'These trades open a second position in an instrument that is held already',
      besideAnother,
      "To add to the first or to close it, send the trade again with that position's key.",
    ),
    ...warnAbout(
      'TAGS_KEPT',
      'These trades differ in a tag from their position, which has only one value for it',
      retagged,
      'To tell them apart, give them another key.',
    ),
  ];
}
