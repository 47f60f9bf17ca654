import type { RiskFactor } from '../../domain/market/risk-factor';
import { compareCodes, type Catalog } from '../../engine/market/catalog';
import { marketNeededFor, type NeededMarket } from '../../engine/market/needed-market';
import { definitionsOf } from '../../engine/market/objects/registry';
import { MarketRequirements } from '../../engine/market/requirements';
import type { Day } from '../../engine/market/time/days';
import { getOrAdd, lazy } from '../../engine/memo';
import { digest } from './shared-data';
import { indexOfFactors, type SeriesPlace, type SharedMarketData } from './shared-market';
import { blockOf, type BlockContents } from './shared-series';

/** This is a part of a market, with the blocks that are still to be loaded for it. */
export type MarketLayout = Omit<SharedMarketData, 'blocks'> & { readonly blocks: readonly BlockContents[] };

/** A selection lists everything that is loaded for some requirements. */
export interface MarketSelection extends NeededMarket {
  readonly layout: () => MarketLayout;
}

function latestDayOf({ factors }: Catalog<RiskFactor>): Day | null {
  const latest = factors.reduce((day, { latestDay }) => Math.max(day, latestDay ?? -Infinity), -Infinity);
  return Number.isFinite(latest) ? latest : null;
}

function layoutOf(catalog: Catalog<RiskFactor>, needed: NeededMarket): MarketLayout {
  const factors = [...needed.factors].sort().map((code) => catalog.factor(code));
  const blockIndices = new Map<BlockContents, number>();
  const placeOf = (factor: RiskFactor): SeriesPlace => {
    const block = blockOf(catalog, factor);
    return [getOrAdd(blockIndices, block, () => blockIndices.size), block.factors.indexOf(factor)];
  };
  const objects = [...needed.objects.values()].sort((a, b) => compareCodes(a.name, b.name));
  const index = indexOfFactors(factors, placeOf, definitionsOf(objects));
  const blocks = [...blockIndices.keys()];
  const latestDay = latestDayOf(catalog);
  const dayCount = factors.reduce((longest, { observationCount }) => Math.max(longest, observationCount), 0);
  return {
    key: digest([index.key, latestDay, ...blocks.map(({ key }) => key())].join()),
    definitionsKey: index.key,
    size: { factorCount: factors.length, dayCount, lastDay: latestDay ?? 0 },
    index,
    blocks,
    latestDay,
    suppliedOn: [],
  };
}

/** The arguments are those of `marketNeededFor`. */
export function selectMarket(
  catalog: Catalog<RiskFactor>,
  requirements: readonly MarketRequirements[],
  reportingCurrencies: readonly string[],
  loaded?: NeededMarket,
): MarketSelection {
  const { factors, objects } = marketNeededFor(catalog, requirements, reportingCurrencies, loaded);
  return { factors, objects, layout: lazy(() => layoutOf(catalog, { factors, objects })) };
}
