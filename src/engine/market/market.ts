import { insufficientData } from '../errors';
import { lazy } from '../memo';
import { Catalog } from './catalog';
import type { Factor, Series, ShockType, UnindexedFactor } from './factor';
import { calendarsAmong } from './objects/calendar';
import type { MarketObject } from './objects/market-object';
import type { Day } from './time/days';

/** Instruments and risk factors are named apart, so one that is priced elsewhere may have to give way to a factor. */
function withDistinctCodes(factors: readonly UnindexedFactor[]): readonly UnindexedFactor[] {
  if (!factors.some(({ supply }) => supply)) return factors;
  const taken = new Set(factors.filter(({ supply }) => !supply).map(({ code }) => code));
  return factors.map((factor) => {
    if (!factor.supply) return factor;
    let code = factor.supply.instrument;
    while (taken.has(code)) code = `PricedElsewhere:${code}`;
    taken.add(code);
    return { ...factor, code };
  });
}

function indexed(factors: readonly UnindexedFactor[], objects: readonly MarketObject[]): Factor[] {
  const calendars = calendarsAmong(objects);
  return factors.map(
    ({ code, kind, currency, baseCurrency, shockType, proxy, calendar, days, values, supply }, index) => ({
      code,
      kind,
      currency,
      baseCurrency,
      shockType,
      proxy,
      calendar,
      days,
      values,
      supply,
      index,
      tradingDays: calendar ? calendars.get(calendar)?.businessDays : undefined,
    }),
  );
}

/** A market holds risk factors with their history, and the objects that are built on them. It never changes. */
export class Market extends Catalog<Factor> {
  private readonly factorsByInstrument = new Map<string, Factor>();

  constructor(
    factors: readonly UnindexedFactor[],
    objects: readonly MarketObject[],
    /** Nothing was observed after this day. It dates holdings that need no factor. */
    readonly latestDay: Day | null,
    /** These are the marks of listed instruments by their codes, as prices in today's shares. */
    readonly marks: ReadonlyMap<string, Series> = new Map(),
    /** A market that measures changes another way was made from this one. */
    private readonly stored?: Market,
  ) {
    super(indexed(withDistinctCodes(factors), objects), objects);
    for (const factor of this.factors)
      if (factor.supply) this.factorsByInstrument.set(factor.supply.instrument, factor);
  }

  /** The history lies in this memory, which other markets may share. */
  readonly buffers = lazy((): readonly ArrayBufferLike[] => [
    ...new Set([...this.factors, ...this.marks.values()].flatMap(({ days, values }) => [days.buffer, values.buffer])),
  ]);

  /** Returns the factor that stands for an instrument which is priced elsewhere. */
  factorOfInstrument(code: string): Factor {
    const factor = this.factorsByInstrument.get(code);
    if (!factor) throw insufficientData(`${code} has no scenario P&L. Save it first.`);
    return factor;
  }

  /** Returns a market with the same history, in which every factor's changes are measured one way. */
  withShockType(shockType: ShockType): Market {
    return new Market(
      this.factors.map((factor) => ({ ...factor, shockType })),
      this.objects,
      this.latestDay,
      this.marks,
      this.stored ?? this,
    );
  }

  /** Today's values follow this shock type, however a model measures changes. */
  storedShockType({ index }: Factor): ShockType {
    return (this.stored ?? this).factors[index].shockType;
  }
}
