import { getOrAdd, lazy } from '../memo';
import type { Factor } from './factor';
import type { Market } from './market';
import { CurveObject } from './objects/curve';
import type { CurveDefinition } from './objects/curve-definition';
import type { MarketObject } from './objects/market-object';
import { forEachRequirement, unionOf, type MarketRequirements, type RequirementKind } from './requirements';
import { calendarOf, timelineOf, type Timeline } from './series/timeline';
import { sharedCalendar } from './time/day-sets';
import { lastWeekday, type Day } from './time/days';

/** A backtest asks for the same few extensions again every day. Keeping more than those is not worth the memory. */
const MOST_EXTENSIONS = 4;

/**
 * A factor set is what some requirements resolve to in one market. Its factors are in the order of first requirement.
 */
export class FactorSet {
  readonly factors: readonly Factor[];
  readonly objects: readonly MarketObject[];
  /** At each factor's index in the market, this holds its place in the set, or −1. */
  private readonly places: Int32Array;
  private readonly objectsByQuote = new Map<Factor, MarketObject>();
  private readonly extensions = new Map<string, FactorSet>();

  /** Currencies are passed over, as only the caller knows which currency they are converted into. */
  constructor(
    readonly market: Market,
    requirements: readonly MarketRequirements[],
    /** A set that only describes quotes, and values nothing, leaves out the curves that those are built on. */
    followsDependencies: boolean = true,
  ) {
    const factors: Factor[] = [];
    const objects = new Set<MarketObject>();
    this.places = new Int32Array(market.factors.length).fill(-1);
    const addFactor = (code: string): Factor => {
      const factor = market.factor(code);
      if (this.places[factor.index] < 0) {
        this.places[factor.index] = factors.length;
        factors.push(factor);
      }
      return factor;
    };
    const addObject = (object: MarketObject): void => {
      if (objects.has(object)) return;
      objects.add(object);
      for (const quote of object.quotes) getOrAdd(this.objectsByQuote, addFactor(quote), () => object);
      if (followsDependencies) forEachRequirement(object.dependencies, add);
    };
    const add = (kind: RequirementKind, code: string): void => {
      if (kind === 'factors') addFactor(code);
      else if (kind !== 'currencies') addObject(market.object(kind, code));
    };
    for (const part of requirements) forEachRequirement(part, add);
    this.factors = factors;
    this.objects = [...objects];
  }

  get curves(): CurveDefinition[] {
    return this.objects.filter((object) => object instanceof CurveObject).map(({ definition }) => definition);
  }

  indexOf(factor: Factor): number {
    return this.places[factor.index];
  }

  /** Returns the first market object of the set that has this factor among its quotes. */
  objectOf(factor: Factor): MarketObject | undefined {
    return this.objectsByQuote.get(factor);
  }

  curveOf(factor: Factor): CurveDefinition | undefined {
    const object = this.objectOf(factor);
    return object instanceof CurveObject ? object.definition : undefined;
  }

  timelineOf(factor: Factor): Timeline {
    return timelineOf(this.market, this.objectOf(factor) ?? factor);
  }

  readonly timelines = lazy(() => [...new Set(this.factors.map((factor) => this.timelineOf(factor)))]);

  /** These timelines may be weekly or monthly for some of their length. */
  readonly slowTimelines = lazy(() => this.timelines().filter((timeline) => timeline.hasSlowStretch()));

  /** These are the instruments among the factors that are priced elsewhere. */
  readonly supplies = lazy(() => this.factors.flatMap(({ supply }) => supply ?? []));

  /** The first date of a calendar ends no change. So a day goes before it if it has a supplied P&L, which is a change. */
  readonly calendar = lazy(() => {
    const dates = calendarOf(this.timelines());
    const startsWithChange = this.factors.some(({ supply, days }) => supply && days.length > 0 && days[0] === dates[0]);
    return sharedCalendar(startsWithChange ? Int32Array.of(lastWeekday(dates[0] - 1), ...dates) : dates);
  });

  /** This is the last day on which any of the factors was observed, if there is one. */
  readonly lastDay = lazy((): Day | undefined => {
    const latest = this.timelines().reduce((day, { lastDay }) => Math.max(day, lastDay ?? -Infinity), -Infinity);
    return Number.isFinite(latest) ? latest : undefined;
  });

  /** Returns a set that has these factors first, and then those that `more` adds. */
  and(more: MarketRequirements): FactorSet {
    const lacking: MarketRequirements[] = [];
    forEachRequirement(more, (kind, code) => {
      if (!this.satisfies(kind, code)) lacking.push({ [kind]: [code] });
    });
    if (lacking.length === 0) return this;
    const added = unionOf(lacking);
    const key = JSON.stringify(added);
    if (!this.extensions.has(key) && this.extensions.size >= MOST_EXTENSIONS) this.extensions.clear();
    return getOrAdd(this.extensions, key, () => {
      const factors = this.factors.map(({ code }) => code);
      const objects = this.objects.map(({ kind, code }) => ({ [kind]: [code] }));
      return new FactorSet(this.market, [{ factors }, ...objects, added]);
    });
  }

  private satisfies(kind: RequirementKind, code: string): boolean {
    if (kind === 'factors') return this.indexOf(this.market.factor(code)) >= 0;
    return kind === 'currencies' || this.objects.includes(this.market.object(kind, code));
  }
}
