import type { HoldingsData } from '../../compute/data/holdings-data';
import { sharePositions, type LoadedPositions, type LoadedTrades } from '../../compute/data/loaded-positions';
import type { DeskSpec } from '../../compute/specs';
import type { Portfolio } from '../../domain/portfolio';
import type { Day } from '../../engine/market/time/days';
import { inForceOn, UNDATED, type DeskHistory } from '../../engine/portfolio/holdings-history';
import type { HeldPosition } from '../../engine/portfolio/positions';
import { holdingSetsBetween } from '../../store/books/holdings';
import { tradeBlocksOf } from '../../store/books/trades';

export type LoadedDesk = DeskHistory<LoadedPositions, LoadedTrades>;

export function specOf({ path, currency, sets, tradeBlocks }: LoadedDesk): DeskSpec {
  return {
    path,
    currency,
    sets: sets.map(({ since, firstRevision, positions }) => ({ since, firstRevision, positions: positions.shared })),
    tradeBlocks: tradeBlocks.map(({ shared }) => shared),
  };
}

/** Returns a desk that holds these positions on every day. */
export function deskHolding(
  { path, currency }: Pick<LoadedDesk, 'path' | 'currency'>,
  positions: readonly HeldPosition[],
): LoadedDesk {
  return {
    path,
    currency,
    sets: [{ since: UNDATED, firstRevision: 0, positions: sharePositions(positions) }],
    tradeBlocks: [],
  };
}

/** Loads the portfolio and all below it, each with the holdings and the trades that count from `from` to `to`. */
export async function loadDesks(data: HoldingsData, top: Portfolio, from: Day, to: Day): Promise<LoadedDesk[]> {
  const branches = (await data.hierarchy()).subtree(top);
  const ids = branches.map(({ portfolio }) => portfolio.id);
  const setsByDesk = await data.read(holdingSetsBetween, ids, from, to);
  // A portfolio with undated holdings takes no trades, and dated holdings take in all those before them.
  const tradingSince = ids
    .map((id, i) => ({ id, set: inForceOn(setsByDesk[i], from) }))
    .filter(({ set }) => set?.since !== UNDATED)
    .map(({ id, set }) => ({ id, from: set?.since ?? UNDATED }));
  const blocksByDesk = await data.read(tradeBlocksOf, tradingSince, to);
  const desks: LoadedDesk[] = [];
  for (const [i, { portfolio, path }] of branches.entries()) {
    const sets = [];
    for (const set of setsByDesk[i]) sets.push({ ...set, positions: await data.positions(set) });
    const blocks = blocksByDesk.get(portfolio.id) ?? [];
    const tradeBlocks = await Promise.all(blocks.map((block) => data.trades(block)));
    desks.push({ path, currency: portfolio.currency, sets, tradeBlocks });
  }
  return desks;
}
