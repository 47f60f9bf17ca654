import { argumentOf, badValue, type InputName } from '../checks';
import type { ReferenceType } from '../declarations/types';
import type { ReferenceCatalog } from '../declarations/values';
import { badInput, blaming, insufficientData, notFound } from '../errors';
import { getOrAdd } from '../memo';
import { parseCurrency } from './currencies';
import { FACTOR_KIND, type FactorDefinition } from './factor';
import { calendarsAmong, type CalendarObject } from './objects/calendar';
import type { CurveDefinition } from './objects/curve-definition';
import type { MarketObject } from './objects/market-object';
import type { ObjectOfKind } from './objects/registry';
import { MARKET_OBJECT_NOUNS, type MarketObjectKind } from './requirements';
import type { BusinessCalendar } from './time/business-calendar';

/** A step is one exchange rate of a conversion. An amount is multiplied by its level, or divided by it if `inverse`. */
export interface FxStep<F> {
  readonly factor: F;
  readonly inverse: boolean;
}

export function compareCodes(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Returns the same text for EURUSD and for USDEUR. */
function pairOf({ baseCurrency, currency }: FactorDefinition): string {
  return [baseCurrency, currency].sort().join('/');
}

/** A catalog finds risk factors and market objects by their codes, and the exchange rates between two currencies. */
export class Catalog<F extends FactorDefinition = FactorDefinition> implements ReferenceCatalog {
  private readonly factorsByCode: Map<string, F>;
  /** The built-in calendars are among these, whether or not any holidays were added to them. */
  readonly calendars: readonly CalendarObject[];
  private readonly objectsByCode = new Map<MarketObjectKind, Map<string, MarketObject>>();
  /** The outer key is the currency to convert from, and the inner key the one to convert to. */
  private readonly steps = new Map<string, Map<string, FxStep<F>>>();
  private readonly ratesByPair = new Map<string, F[]>();

  constructor(
    readonly factors: readonly F[],
    readonly objects: readonly MarketObject[],
  ) {
    this.factorsByCode = new Map(factors.map((factor) => [factor.code, factor]));
    this.calendars = [...calendarsAmong(objects).values()];
    for (const object of [...objects, ...this.calendars])
      getOrAdd(this.objectsByCode, object.kind, () => new Map<string, MarketObject>()).set(object.code, object);
    const rates = factors.filter(({ kind }) => kind === 'FX_RATE').sort((a, b) => compareCodes(a.code, b.code));
    for (const factor of rates) this.addStep(factor.baseCurrency, factor.currency, { factor, inverse: false });
    for (const factor of rates) this.addStep(factor.currency, factor.baseCurrency, { factor, inverse: true });
    for (const factor of rates) getOrAdd(this.ratesByPair, pairOf(factor), (): F[] => []).push(factor);
  }

  findFactor(code: string): F | undefined {
    return this.factorsByCode.get(code);
  }

  findObject<Kind extends MarketObjectKind>(kind: Kind, code: string): ObjectOfKind<Kind> | undefined {
    return this.objectsByCode.get(kind)?.get(code) as ObjectOfKind<Kind> | undefined;
  }

  factor(code: string): F {
    const factor = this.factorsByCode.get(code);
    if (!factor) throw notFound(`There is no risk factor ${code}. Import or save it first.`);
    return factor;
  }

  /** Returns the factor that an input names, which must be of one of these kinds. */
  factorOfKind(input: InputName, code: string, kinds: readonly string[]): F {
    const factor = blaming(argumentOf(input), () => this.factor(code));
    if (kinds.includes(factor.kind)) return factor;
    throw badValue(input, `must be a factor of kind ${kinds.join(' or ')}, but ${code} is of kind ${factor.kind}.`);
  }

  object<Kind extends MarketObjectKind>(kind: Kind, code: string): ObjectOfKind<Kind> {
    const object = this.findObject(kind, code);
    if (!object) throw notFound(`There is no ${MARKET_OBJECT_NOUNS[kind]} ${code}. Save it first.`);
    return object;
  }

  checkReference(name: string, { to, factorKinds }: ReferenceType, code: string): void {
    if (to === 'currencies') parseCurrency(code);
    else if (to !== 'factors') this.object(to, code);
    else this.factorOfKind(name, code, factorKinds ?? FACTOR_KIND.values);
  }

  curve(code: string): CurveDefinition {
    return this.object('curves', code).definition;
  }

  calendar(code: string): BusinessCalendar {
    return this.object('calendars', code).businessDays;
  }

  /**
   * Prefers the rate as quoted, then its inverse, then two rates through USD, EUR, or the first other currency that
   * serves.
   */
  findFxRoute(from: string, to: string): FxStep<F>[] | undefined {
    if (from === to) return [];
    const outward = this.steps.get(from) ?? new Map<string, FxStep<F>>();
    const direct = outward.get(to);
    if (direct) return [direct];
    for (const via of ['USD', 'EUR', ...[...outward.keys()].sort()]) {
      const first = outward.get(via);
      const second = this.steps.get(via)?.get(to);
      if (first && second) return [first, second];
    }
    return undefined;
  }

  fxRoute(from: string, to: string): FxStep<F>[] {
    const route = this.findFxRoute(from, to);
    if (route) return route;
    throw insufficientData(
      `There is no exchange rate for ${from}/${to}, directly or through a third currency. Save an FX_RATE factor for the pair.`,
    );
  }

  /** Returns the other exchange rates between the same two currencies, whichever way round they are quoted. */
  otherRatesOfPair(factor: F): F[] {
    if (factor.kind !== 'FX_RATE') return [];
    return (this.ratesByPair.get(pairOf(factor)) ?? []).filter((other) => other !== factor);
  }

  private addStep(from: string | null, to: string | null, step: FxStep<F>): void {
    if (!from || !to) return;
    const outward = getOrAdd(this.steps, from, () => new Map<string, FxStep<F>>());
    if (!outward.has(to)) outward.set(to, step);
  }
}

/** A proxy's changes are used as they are, so they must be of the same type. */
export function checkProxy(factor: FactorDefinition, catalog: Catalog): void {
  const proxyNamed = (code: string): FactorDefinition => blaming('proxy', () => catalog.factor(code));
  const chain = [factor.code];
  let code = factor.proxy;
  while (code !== null) {
    if (chain.includes(code)) throw badInput(`The proxies run in a circle: ${[...chain, code].join(' → ')}.`, 'proxy');
    chain.push(code);
    const { shockType, proxy } = proxyNamed(code);
    if (shockType !== factor.shockType) {
      throw badInput(`Its changes are ${factor.shockType}, but those of its proxy ${code} are ${shockType}.`, 'proxy');
    }
    code = proxy;
  }
}
