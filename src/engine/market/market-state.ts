import { insufficientData } from '../errors';
import { lastAtMost } from '../math/vector';
import { getOrAdd } from '../memo';
import { warnAbout, warnOfFindings, type Finding, type Warning } from '../warnings';
import type { FxStep } from './catalog';
import { conflictingRateWarnings } from './conflicting-rates';
import { applyChange, wasClosed, type Factor } from './factor';
import type { FactorSet } from './factor-set';
import type { Market } from './market';
import type { BuiltObject, MarketLevels, QuotedObject } from './objects/market-object';
import type { VolatilitySurface } from './objects/volatility-surface';
import type { YieldCurve } from './objects/yield-curve';
import { align, quoteInterpolator } from './series/alignment';
import { GAP_DAYS } from './series/timeline';
import { formatDay, type Day } from './time/days';

/** A conversion turns one currency into another, through the exchange rates of its route. */
export interface Conversion {
  readonly route: readonly FxStep<Factor>[];
  readonly rate: number;
}

/** A displacement gives a scenario's levels, for an analysis to start from in place of the observed ones. */
export interface Displacement {
  /** The scenario is applied to this market. */
  readonly origin: MarketState;
  /** Returns how far the scenario moves the factor's level. For a RETURN factor, that is its return. */
  readonly move: (factor: Factor) => number;
}

function whyNoLevel({ days }: Factor, lastIndex: number): string {
  if (lastIndex >= 0) return `its last one is from ${formatDay(days[lastIndex])}`;
  return days.length > 0 ? `its first one is from ${formatDay(days[0])}` : 'it has no observations';
}

/** A market state holds the levels of one day. Each is looked up when it is first needed. */
export class MarketState implements MarketLevels {
  readonly market: Market;
  /**
   * Every factor should have a level on this day: the calendar's last date up to asOf, or asOf itself if that date is
   * too long ago.
   */
  readonly close: Day;
  /** NaN marks a level that has not been looked up yet. */
  private readonly levels: Float64Array;
  private lastFoundIndex = 0;
  private readonly builtObjects = new Map<QuotedObject, BuiltObject>();
  private readonly otherDays = new Map<Day, MarketState>();
  private readonly conversions = new Map<string, Conversion>();
  private readonly notes = { stale: [] as Finding[], interpolated: [] as string[], proxied: [] as Finding[] };
  private readonly usedRates: Factor[] = [];

  constructor(
    readonly set: FactorSet,
    private readonly calendar: Int32Array,
    readonly asOf: Day,
    private readonly displacement?: Displacement,
  ) {
    this.market = set.market;
    const last = lastAtMost(calendar, asOf);
    this.close = last >= 0 && asOf - calendar[last] <= GAP_DAYS ? calendar[last] : asOf;
    this.levels = new Float64Array(this.market.factors.length).fill(NaN);
  }

  /** A RETURN factor has no level. It stands at 1, so that a move of its level is its return. */
  level(factor: Factor): number {
    const known = this.levels[factor.index];
    if (!Number.isNaN(known)) return known;
    const level = factor.kind === 'RETURN' ? 1 : this.observe(factor) + this.moved(factor);
    this.levels[factor.index] = level;
    return level;
  }

  /** Returns the value of one unit of an instrument that is priced elsewhere. */
  suppliedValue(instrument: string): number {
    const inForce = this.market.factorOfInstrument(instrument).supply?.inForce;
    if (!inForce)
      throw insufficientData(
        `${instrument} has no scenario P&L dated up to ${formatDay(this.asOf)}. Save it, or choose another asOf.`,
        'asOf',
      );
    if (inForce.asOf < this.close)
      this.notes.stale.push({ subject: instrument, text: `${instrument} (${formatDay(inForce.asOf)})` });
    return inForce.value;
  }

  /** Returns the observed market, on which the terms of the instruments were quoted. */
  get origin(): MarketState {
    return this.displacement?.origin ?? this;
  }

  /** Returns how far a scenario has moved the factor's level from the origin. */
  moved(factor: Factor): number {
    return this.displacement?.move(factor) ?? 0;
  }

  /** Returns the observed market of a day, such as that of a mark. */
  observedOn(day: Day): MarketState {
    const { origin } = this;
    if (day === origin.asOf) return origin;
    return getOrAdd(origin.otherDays, day, () => new MarketState(origin.set, origin.calendar, day));
  }

  curve(code: string): YieldCurve {
    return this.built(this.market.object('curves', code));
  }

  surface(code: string): VolatilitySurface {
    return this.built(this.market.object('surfaces', code));
  }

  conversion(from: string, to: string): Conversion {
    return getOrAdd(this.conversions, from + to, () => {
      const route = this.market.fxRoute(from, to);
      const rate = route.reduce(
        (x, { factor, inverse }) => (inverse ? x / this.level(factor) : x * this.level(factor)),
        1,
      );
      if (rate > 0 && rate < Infinity) return { route, rate };
      throw insufficientData(
        `The exchange rate for ${from}/${to} is not positive on ${formatDay(this.close)}. Correct it.`,
      );
    });
  }

  /** Returns warnings about the levels that have been read so far. */
  warnings(): Warning[] {
    return [
      ...warnOfFindings(
        'STALE_LEVEL',
        `Valued at an older level than the close of ${formatDay(this.close)}`,
        this.notes.stale,
        'Load the missing data or, if that market was closed, give the factor its calendar.',
      ),
      ...warnAbout('NODE_INTERPOLATED', 'The level was interpolated from the other nodes', this.notes.interpolated),
      ...warnOfFindings('PROXY_USED', 'The last level was carried forward by a proxy', this.notes.proxied),
      ...this.usedRates.flatMap((rate) => conflictingRateWarnings(this.market, rate, this.asOf)),
      ...[...this.otherDays.values()].flatMap((other) => other.warnings()),
    ];
  }

  private built<Built extends BuiltObject>(object: QuotedObject<Built>): Built {
    const known = this.builtObjects.get(object);
    if (known) return known as Built;
    const built = object.build(this);
    this.builtObjects.set(object, built);
    return built;
  }

  /**
   * Takes the last level up to asOf, which for a market that trades on Sundays can be later than the close. If that is
   * too old, it takes one interpolated from other nodes, or one carried on by a proxy.
   */
  private observe(factor: Factor): number {
    const { code, days, values } = factor;
    const { asOf, close, market } = this;
    if (factor.kind === 'FX_RATE') this.usedRates.push(factor);
    // Factors mostly share their dates, so the last one's place saves a search.
    const k =
      this.lastFoundIndex < days.length && days[this.lastFoundIndex] === asOf
        ? this.lastFoundIndex
        : lastAtMost(days, asOf);
    this.lastFoundIndex = Math.max(k, 0);
    if (k >= 0 && (days[k] >= close || wasClosed(factor, days[k], close))) return values[k];
    const gap = this.set.timelineOf(factor).gapAt(close);
    if (k >= 0 && close - days[k] <= gap) {
      this.notes.stale.push({ subject: code, text: `${code} (${formatDay(days[k])})` });
      return values[k];
    }
    const object = this.set.objectOf(factor);
    const interpolated = object ? quoteInterpolator(market, factor, object, [close], gap)(0) : NaN;
    if (!Number.isNaN(interpolated)) {
      this.notes.interpolated.push(code);
      return interpolated;
    }
    const change =
      k >= 0 && factor.proxy !== null ? align(market, factor, undefined, [days[k], close]).changes[1] : NaN;
    if (Number.isFinite(change)) {
      this.notes.proxied.push({ subject: code, text: `${code} (${factor.proxy})` });
      return applyChange(factor, values[k], change);
    }
    throw insufficientData(
      `${code} has no level on ${formatDay(asOf)}: ${whyNoLevel(factor, k)}. Load its data, or choose another asOf.`,
      'asOf',
    );
  }
}
