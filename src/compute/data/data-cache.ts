import type { RiskFactor } from '../../domain/market/risk-factor';
import type { Catalog } from '../../engine/market/catalog';
import { sum } from '../../engine/math/vector';
import type { Hierarchy } from '../../store/books/hierarchy';
import type { LoadedPositions, LoadedTrades } from './loaded-positions';
import { LoadingCache, type CacheSection } from './loading-cache';
import type { MarketSelection } from './market-selection';
import { sharedDataBytes } from './shared-data';
import type { SharedMarketData } from './shared-market';
import { SeriesBlock } from './shared-series';

/** One row takes roughly this many bytes as an object. */
const ROW_BYTES = 300;
/** A selection takes roughly this many for each factor, with its index. */
const SELECTED_FACTOR_BYTES = 200;

/** This holds what the main thread has loaded from the database. `RequestData` fills it. */
export class DataCache {
  readonly catalogs: CacheSection<Catalog<RiskFactor>>;
  readonly hierarchies: CacheSection<Hierarchy>;
  readonly positions: CacheSection<LoadedPositions>;
  readonly trades: CacheSection<LoadedTrades>;
  readonly selections: CacheSection<MarketSelection>;
  readonly series: CacheSection<SeriesBlock>;
  readonly markedCodes: CacheSection<ReadonlySet<string>>;
  /** These parts of a market hold scenario P&L or marks. */
  readonly datedParts: CacheSection<SharedMarketData>;

  constructor(maxBytes: number) {
    const cache = new LoadingCache(maxBytes);
    this.catalogs = cache.section(({ factors }) => factors.length * ROW_BYTES);
    this.hierarchies = cache.section(({ portfolios }) => portfolios.length * ROW_BYTES);
    this.positions = cache.section(({ shared }) => sharedDataBytes(shared));
    this.trades = cache.section(({ shared }) => sharedDataBytes(shared));
    this.selections = cache.section(({ factors }) => factors.size * SELECTED_FACTOR_BYTES);
    this.series = cache.section<SeriesBlock>(sharedDataBytes);
    this.markedCodes = cache.section<ReadonlySet<string>>(({ size }) => size * ROW_BYTES);
    this.datedParts = cache.section(({ index, blocks }) => sum([index, ...blocks].map(sharedDataBytes)));
  }
}
