import DataLoader from 'dataloader';
import type { Revision } from '../../domain/revision';
import type { RiskFactor } from '../../domain/market/risk-factor';
import type { Catalog } from '../../engine/market/catalog';
import type { MarketRequirements } from '../../engine/market/requirements';
import type { Day, Period } from '../../engine/market/time/days';
import type { Hierarchy } from '../../store/books/hierarchy';
import type { DataSnapshot } from '../../store/database/snapshot';
import type { Transaction } from '../../store/database/transaction';
import { loadCatalog } from '../../store/market/catalog';
import { markedCodes, marksBetween } from '../../store/market/marks';
import { loadSeries } from '../../store/market/series';
import { scenarioPnlBetween } from '../../store/official/scenario-pnl';
import { asKnownAt } from '../../store/record/past';
import { lastRevision } from '../../store/record/revisions';
import type { DataCache } from './data-cache';
import { HoldingsData } from './holdings-data';
import type { LoadedPositions } from './loaded-positions';
import { selectMarket, type MarketSelection } from './market-selection';
import { digest } from './shared-data';
import { packMarks, packScenarioPnl, type SharedMarketData } from './shared-market';
import { BlockContents, SeriesBlock, packSeries } from './shared-series';
import { Series } from '../../engine/market/factor';

/**
 * This reads one snapshot through the caches that all requests share. Each key names the stamps that it rests on, so a
 * past state shares with today's whatever has not changed since.
 */
export class RequestData {
  readonly holdings: HoldingsData;
  private lastRevision?: Promise<Revision>;

  constructor(
    readonly snapshot: DataSnapshot,
    private readonly cache: DataCache,
  ) {
    this.holdings = new HoldingsData(cache, (work) => this.withStamps(work));
  }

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
    return this.holdings.hierarchy();
  }

  /** Returns the holdings of a day as they were known at a revision, in the shares of this snapshot's prices. */
  holdingsAsKnown(revision: number, heldOn: Day): HoldingsData {
    const past = (transaction: Transaction): Transaction =>
      transaction.through((manager) => asKnownAt(manager, revision, heldOn));
    let stampsThen: Promise<Revision> | undefined;
    return new HoldingsData(this.cache, (work) =>
      this.withStamps(async (transaction, { instrumentsStamp: now }) => {
        stampsThen ??= past(transaction).run(lastRevision);
        const { portfoliosStamp, instrumentsStamp: then } = await stampsThen;
        // While no split or instrument has changed, the positions that are cached serve for both states.
        const instrumentsStamp = then === now ? now : `${then} ${now} ${heldOn}`;
        return work(past(transaction), { portfoliosStamp, instrumentsStamp });
      }),
    );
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

  /** Loads into shared memory whatever of a selection's history is not there yet. */
  market(selection: MarketSelection): Promise<SharedMarketData> {
    const layout = selection.layout();
    return this.snapshot.keepOpenFor(async (transaction) => {
      // The missing series are read together, as a past state must go through the log of changes for each read.
      const series = new DataLoader<number, Series>((ids) => transaction.run(loadSeries, ids), { cache: false });
      const loadBlock = async ({ key, factors }: BlockContents): Promise<SeriesBlock> =>
        packSeries(key(), await Promise.all(factors.map(({ id }) => series.load(id))));
      const loading = layout.blocks.map((block) => this.cache.series(block.key(), () => loadBlock(block)));
      // If one block fails, the snapshot must still stay open for the others, which other requests may be waiting for.
      await Promise.allSettled(loading);
      return { ...layout, blocks: await Promise.all(loading) };
    });
  }

  /** Loads the scenario P&L of some instruments that is in force on any day of a period. */
  scenarioPnl(codes: readonly string[], period: Period): Promise<SharedMarketData> {
    return this.withStamps((transaction, stamps) => {
      const key = `${digest(JSON.stringify([codes, period.from, period.to]))}@${stamps.marketStamp}`;
      return this.cache.datedParts(key, async () =>
        packScenarioPnl(key, codes, await transaction.run(scenarioPnlBetween, codes, period)),
      );
    });
  }

  /** Returns the codes of the instruments that have a mark on any day. */
  markedCodes(): Promise<ReadonlySet<string>> {
    return this.withStamps((transaction, stamps) =>
      this.cache.markedCodes(stamps.marketStamp, () => transaction.run(markedCodes)),
    );
  }

  /** Loads the marks of some instruments that are in force on any day of a period. A split changes their prices. */
  marks(codes: readonly string[], period: Period): Promise<SharedMarketData> {
    return this.withStamps((transaction, { marketStamp, instrumentsStamp }) => {
      const key = `marks ${digest(JSON.stringify([codes, period.from, period.to]))}@${marketStamp} ${instrumentsStamp}`;
      return this.cache.datedParts(key, async () =>
        packMarks(key, codes, await transaction.run(marksBetween, codes, period)),
      );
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
