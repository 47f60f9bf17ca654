import type { HoldingSet } from '../../domain/portfolio';
import type { Revision } from '../../domain/revision';
import type { RiskFactor } from '../../domain/risk-factor';
import type { Catalog } from '../../engine/market/catalog';
import { definitionsOf } from '../../engine/market/objects/registry';
import type { MarketRequirements } from '../../engine/market/requirements';
import type { Day } from '../../engine/market/time/days';
import { loadWholeHierarchy, visiblePart, type Hierarchy } from '../../store/books/hierarchy';
import { loadPositions } from '../../store/books/holdings';
import { loadTradeBlock, type TradeBlock } from '../../store/books/trades';
import type { DataSnapshot } from '../../store/database/snapshot';
import type { Transaction } from '../../store/database/transaction';
import { loadCatalog } from '../../store/market/catalog';
import { loadSeries } from '../../store/market/series';
import { lastRevision } from '../../store/record/revisions';
import type { DataCache } from './data-cache';
import { sharePositions, shareTrades, type LoadedPositions, type LoadedTrades } from './loaded-positions';
import { selectMarket, type MarketSelection } from './market-selection';
import { packMarket, type SharedMarketData } from './shared-data';

/**
 * This reads one snapshot through the caches that all requests share. Each key names the stamps that it rests on, so a
 * past state shares with today's whatever has not changed since.
 */
export class RequestData {
  private visibleHierarchy?: Promise<Hierarchy>;
  private lastRevision?: Promise<Revision>;

  constructor(
    readonly snapshot: DataSnapshot,
    private readonly cache: DataCache,
  ) {}

  /** Returns the last write that the snapshot sees. */
  revision(): Promise<Revision> {
    return this.withStamps((_, revision) => Promise.resolve(revision));
  }

  catalog(): Promise<Catalog<RiskFactor>> {
    return this.withStamps((transaction, stamps) =>
      this.cache.catalogs(stamps.marketStamp, () => transaction.run(loadCatalog)),
    );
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

  /** Selects the market data that values these positions in each of the currencies. */
  async selectionFor(positions: readonly LoadedPositions[], currencies: readonly string[]): Promise<MarketSelection> {
    const catalog = await this.catalog();
    const requirements = positions.map((loaded) => loaded.requirements);
    return this.withStamps((_, stamps) => {
      const key = [stamps.marketStamp, ...currencies, ...positions.map(({ shared }) => shared.key)].join(' ');
      return this.cache.selections(key, () => selectMarket(catalog, requirements, currencies));
    });
  }

  /** Loads the history of a selection into shared memory. */
  async market(selection: MarketSelection): Promise<SharedMarketData> {
    const catalog = await this.catalog();
    return this.withStamps((transaction, stamps) => {
      const key = `${selection.key}@${stamps.marketStamp}`;
      return this.cache.markets(key, async () => {
        const factors = [...selection.factors].sort().map((code) => catalog.factor(code));
        const ids = factors.map(({ id }) => id);
        const definitions = definitionsOf([...selection.objects.values()]);
        return packMarket(key, factors, await transaction.run(loadSeries, ids), {
          definitions,
          latestDay: latestDayOf(catalog),
        });
      });
    });
  }

  /** Loads what a calculation requires when it has no holdings, and so nothing to convert into another currency. */
  async marketFor(...requirements: MarketRequirements[]): Promise<SharedMarketData[]> {
    return [await this.market(selectMarket(await this.catalog(), requirements, []))];
  }

  private withStamps<Result>(work: (transaction: Transaction, stamps: Revision) => Promise<Result>): Promise<Result> {
    return this.snapshot.keepOpenFor(async (transaction) => {
      this.lastRevision ??= transaction.run(lastRevision);
      return work(transaction, await this.lastRevision);
    });
  }
}

function latestDayOf({ factors }: Catalog<RiskFactor>): Day | null {
  const latest = factors.reduce((day, { latestDay }) => Math.max(day, latestDay ?? -Infinity), -Infinity);
  return Number.isFinite(latest) ? latest : null;
}
