import type { HoldingSet } from '../../domain/portfolio';
import type { Revision } from '../../domain/revision';
import { loadWholeHierarchy, visiblePart, type Hierarchy } from '../../store/books/hierarchy';
import { loadPositions } from '../../store/books/holdings';
import { loadTradeBlock, type TradeBlock } from '../../store/books/trades';
import type { StoreFunction, Transaction } from '../../store/database/transaction';
import type { DataCache } from './data-cache';
import { sharePositions, shareTrades, type LoadedPositions, type LoadedTrades } from './loaded-positions';

type Stamps = Pick<Revision, 'portfoliosStamp' | 'instrumentsStamp'>;
type WithStamps = <Result>(work: (transaction: Transaction, stamps: Stamps) => Promise<Result>) => Promise<Result>;

/** This reads the portfolios, positions and trades of one state of the data, through the caches that all requests share. */
export class HoldingsData {
  private visibleHierarchy?: Promise<Hierarchy>;

  constructor(
    private readonly cache: DataCache,
    private readonly withStamps: WithStamps,
  ) {}

  read<Args extends unknown[], Result>(storeFunction: StoreFunction<Args, Result>, ...args: Args): Promise<Result> {
    return this.withStamps((transaction) => transaction.run(storeFunction, ...args));
  }

  /** Returns the portfolios that the credential may see. */
  hierarchy(): Promise<Hierarchy> {
    return this.withStamps(async (transaction, stamps) => {
      const whole = await this.cache.hierarchies(stamps.portfoliosStamp, () => transaction.run(loadWholeHierarchy));
      this.visibleHierarchy ??= transaction.run(visiblePart, whole);
      return this.visibleHierarchy;
    });
  }

  /** A holding set never changes, but splits and the terms of its instruments can. */
  positions(set: HoldingSet): Promise<LoadedPositions> {
    return this.withStamps((transaction, stamps) => {
      const key = `${set.id} ${set.stamp}@${stamps.instrumentsStamp}`;
      return this.cache.positions(key, async () => sharePositions(await transaction.run(loadPositions, set), key));
    });
  }

  trades(block: TradeBlock): Promise<LoadedTrades> {
    return this.withStamps((transaction, stamps) => {
      const key = `trades ${block.portfolioId} ${block.block} ${block.count} ${block.checksum}@${stamps.instrumentsStamp}`;
      return this.cache.trades(key, async () => shareTrades(await transaction.run(loadTradeBlock, block), key));
    });
  }
}
