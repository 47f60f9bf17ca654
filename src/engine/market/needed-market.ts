import type { Catalog } from './catalog';
import type { MarketObject } from './objects/market-object';
import { forEachRequirement, type MarketRequirements, type RequirementKind } from './requirements';

export interface NeededMarket {
  readonly factors: ReadonlySet<string>;
  /** The market objects are kept by their names. */
  readonly objects: ReadonlyMap<string, MarketObject>;
}

/**
 * Follows requirements through to the quotes and fixings of market objects, the proxies and calendars of factors, and
 * the exchange rates into the `reportingCurrencies`. Whatever is in `loaded` already is left out. It also returns the
 * `currencies` that must be converted.
 */
export function marketNeededFor(
  catalog: Catalog,
  requirements: readonly MarketRequirements[],
  reportingCurrencies: readonly string[],
  loaded?: NeededMarket,
): NeededMarket & { currencies: ReadonlySet<string> } {
  const factors = new Set<string>();
  const objects = new Map<string, MarketObject>();
  const currencies = new Set<string>();
  const addFactor = (code: string): void => {
    const { proxy, currency, calendar } = catalog.factor(code);
    if (currency) currencies.add(currency);
    if (!loaded?.factors.has(code)) factors.add(code);
    if (proxy !== null) addFactor(proxy);
    if (calendar) add('calendars', calendar);
  };
  const addObject = (object: MarketObject): void => {
    if (!loaded?.objects.has(object.name)) objects.set(object.name, object);
    object.quotes.forEach(addFactor);
    object.fixings?.forEach(addFactor);
    forEachRequirement(object.dependencies, add);
  };
  const add = (kind: RequirementKind, code: string): void => {
    if (kind === 'factors') addFactor(code);
    else if (kind === 'currencies') currencies.add(code);
    else addObject(catalog.object(kind, code));
  };
  for (const part of requirements) forEachRequirement(part, add);
  for (const from of [...currencies]) {
    for (const to of new Set(reportingCurrencies))
      for (const { factor } of catalog.findFxRoute(from, to) ?? []) addFactor(factor.code);
  }
  // The valuation compares each exchange rate with any others that are stored for its pair.
  for (const code of [...factors]) {
    for (const other of catalog.otherRatesOfPair(catalog.factor(code)))
      if (!loaded?.factors.has(other.code)) factors.add(other.code);
  }
  return { factors, objects, currencies };
}
