import type { Catalog } from '../market/catalog';
import { FactorSet } from '../market/factor-set';
import type { Market } from '../market/market';
import type { MarketState } from '../market/market-state';
import { forEachRequirement, type MarketRequirements, type RequirementKind } from '../market/requirements';
import type { Day } from '../market/time/days';
import { lastAtMost } from '../math/vector';
import { getOrAdd, lazy } from '../memo';
import { pricerOf, type Terms } from '../pricing/instruments/registry';
import { PlannedLegs } from '../pricing/legs/planned-legs';
import { joinedLegs, type WrittenLegs } from '../pricing/legs/written-legs';
import type { Calibrations } from '../pricing/marks';
import { lastDayOf, termsRequirements } from '../pricing/terms';
import type { HeldPosition } from './positions';

/** This is one risk factor or market object, with the instrument that needs it longest and that instrument's last day. */
interface DatedRequirement {
  readonly requirement: MarketRequirements;
  readonly instrument: number;
  readonly lastDay: Day;
}

export interface ListedPositions {
  readonly positions: readonly HeldPosition[];
  readonly instrumentList: HeldInstruments;
  /** Each position has the index of its instrument here. */
  readonly instrumentOf: Int32Array;
}

const outrightPriceOf = (terms: Terms): string | undefined => pricerOf(terms).outrightPrice?.(terms) ?? undefined;

/**
 * These are the distinct instruments of some holdings, with all that depends on neither the quantities, the date nor
 * the history. So a list serves every market that has the same definitions as the one that it was made with. Trades
 * extend the list of the holdings that they add to, which is its `base`, and so repeat none of that list's work.
 */
export class HeldInstruments {
  readonly terms: readonly Terms[];
  /** Each instrument matures or expires after this day, which is Infinity if it never does. */
  readonly lastDays: Float64Array;
  private readonly baseCount: number;
  private readonly setsByMarket = new WeakMap<Market, Map<number, FactorSet>>();
  private readonly findings = new Map<unknown, ReadonlyMap<number, unknown>>();
  private readonly ownLegs: PlannedLegs;
  /** One more trade seldom adds an instrument or sells the last of one, so the latest lists of both kinds are kept. */
  private latestExtension?: HeldInstruments;
  private latestReduction?: HeldInstruments;

  /** `added` gives each of the list's own instruments its index, counting on from those of the base. */
  private constructor(
    private readonly market: Market,
    private readonly currency: string,
    private readonly added: ReadonlyMap<Terms, number>,
    private readonly base?: HeldInstruments,
  ) {
    const own = [...added.keys()];
    this.baseCount = base?.terms.length ?? 0;
    this.terms = base ? base.terms.concat(own) : own;
    this.lastDays = new Float64Array(this.terms.length);
    this.lastDays.set(base?.lastDays ?? []);
    this.lastDays.set(
      own.map((terms) => lastDayOf(terms, market)),
      this.baseCount,
    );
    this.ownLegs = new PlannedLegs(this, this.baseCount, market, currency);
  }

  /** Lists the instruments of some positions. The list of `similar` serves if that differs only in its quantities. */
  static of(
    market: Market,
    currency: string,
    positions: readonly HeldPosition[],
    similar?: ListedPositions,
  ): ListedPositions {
    const hasSameTerms = ({ terms }: HeldPosition, p: number): boolean => terms === positions[p].terms;
    if (similar?.positions.length === positions.length && similar.positions.every(hasSameTerms))
      return { positions, instrumentOf: similar.instrumentOf, instrumentList: similar.instrumentList };
    const indices = new Map<Terms, number>();
    const instrumentOf = Int32Array.from(positions, ({ terms }) => getOrAdd(indices, terms, () => indices.size));
    return { positions, instrumentOf, instrumentList: new HeldInstruments(market, currency, indices) };
  }

  /**
   * Lists the instruments of the positions that trades have made of `untraded`. Those with an id are among the
   * untraded ones, in the same order, and the others are new. The `recent` instruments extend the list in a step of
   * their own, so that one more trade repeats no work on those that earlier trades brought.
   */
  static afterTrades(
    untraded: ListedPositions,
    positions: readonly HeldPosition[],
    recent: ReadonlySet<Terms>,
  ): ListedPositions {
    const instrumentOf = new Int32Array(positions.length);
    const isHeld = new Uint8Array(untraded.instrumentList.terms.length);
    const opened: number[] = [];
    for (let p = 0, before = 0; p < positions.length; p++) {
      // Most positions are the very same objects, and comparing those reads none of them from memory.
      if (positions[p] !== untraded.positions[before]) {
        if (positions[p].id === null) {
          const known = untraded.instrumentList.indexOfOutright(positions[p].terms);
          if (known === undefined) {
            opened.push(p);
          } else {
            instrumentOf[p] = known;
            isHeld[known] = 1;
          }
          continue;
        }
        while (untraded.positions[before].id !== positions[p].id) before++;
      }
      instrumentOf[p] = untraded.instrumentOf[before++];
      isHeld[instrumentOf[p]] = 1;
    }
    const base = untraded.instrumentList.keptFor(isHeld);
    if (base !== untraded.instrumentList) {
      let heldCount = 0;
      const newIndices = Int32Array.from(isHeld, (held) => (held ? heldCount++ : 0));
      for (let p = 0; p < positions.length; p++) instrumentOf[p] = newIndices[instrumentOf[p]];
    }
    let instrumentList = base;
    for (const isRecent of [false, true]) {
      const added = new Map<Terms, number>();
      const nextIndex = (): number => instrumentList.terms.length + added.size;
      for (const p of opened)
        if (recent.has(positions[p].terms) === isRecent)
          instrumentOf[p] = getOrAdd(added, positions[p].terms, nextIndex);
      instrumentList = instrumentList.extendedBy(added);
    }
    return { positions, instrumentOf, instrumentList };
  }

  /** Returns what `test` finds in each instrument, by index. A backtest asks on every day, so the results are kept. */
  find<Found>(test: (terms: Terms, catalog: Catalog) => Found | undefined): ReadonlyMap<number, Found> {
    const search = (): Map<number, Found> => {
      const findings = new Map(this.base?.find(test));
      for (const [terms, index] of this.added) {
        const found = test(terms, this.market);
        if (found !== undefined) findings.set(index, found);
      }
      return findings;
    };
    return getOrAdd(this.findings, test, search) as ReadonlyMap<number, Found>;
  }

  /** Returns the legs of one unit of each instrument on a day's market. */
  legsOn(state: MarketState, calibrations: Calibrations): WrittenLegs {
    const own = this.ownLegs.on(state, calibrations);
    return this.base ? joinedLegs(this.base.legsOn(state, calibrations), own) : own;
  }

  /** Returns the factors of the instruments that have not matured, with their exchange rates. */
  factorsOn(market: Market, day: Day): FactorSet {
    const sets = getOrAdd(this.setsByMarket, market, () => new Map<number, FactorSet>());
    return getOrAdd(sets, lastAtMost(this.endings(), day - 1), () => {
      const live = this.requirementsOn(day);
      // A set's calendar and covariances are kept with it, so the base's set serves wherever nothing has been added to
      // it.
      return this.base?.requirementsOn(day).length === live.length
        ? this.base.factorsOn(market, day)
        : new FactorSet(market, live);
    });
  }

  /** A trade in a stock that is held already shares its instrument, and so its leg, whatever the trade's key. */
  private indexOfOutright(terms: Terms): number | undefined {
    const price = outrightPriceOf(terms);
    return price === undefined ? undefined : this.indexByOutrightPrice().get(price);
  }

  private readonly indexByOutrightPrice = lazy(
    () => new Map([...this.find(outrightPriceOf)].map(([index, price]) => [price, index])),
  );

  /** Instruments that have been sold stay in the list, unless it would then ask for market data that nothing needs. */
  private keptFor(isHeld: Uint8Array): HeldInstruments {
    if ([...this.requirements().values()].every(({ instrument }) => isHeld[instrument])) return this;
    const held = this.terms.filter((_, instrument) => isHeld[instrument]);
    if (!this.latestReduction?.addsExactly(held))
      this.latestReduction = new HeldInstruments(
        this.market,
        this.currency,
        new Map(held.map((terms, i) => [terms, i])),
      );
    return this.latestReduction;
  }

  private extendedBy(added: ReadonlyMap<Terms, number>): HeldInstruments {
    if (added.size === 0) return this;
    if (!this.latestExtension?.addsExactly([...added.keys()]))
      this.latestExtension = new HeldInstruments(this.market, this.currency, added, this);
    return this.latestExtension;
  }

  private addsExactly(own: readonly Terms[]): boolean {
    return own.length === this.added.size && own.every((terms, i) => terms === this.terms[this.baseCount + i]);
  }

  private requirementsOn(day: Day): MarketRequirements[] {
    return [...this.requirements().values()]
      .filter(({ lastDay }) => lastDay >= day)
      .map(({ requirement }) => requirement);
  }

  private readonly endings = lazy(() =>
    Float64Array.from(this.requirements().values(), ({ lastDay }) => lastDay).sort(),
  );

  private readonly requirements = lazy((): ReadonlyMap<string, DatedRequirement> => {
    const byKey = new Map(this.base?.requirements());
    for (const [terms, instrument] of this.added) {
      const lastDay = this.lastDays[instrument];
      const note = (kind: RequirementKind, code: string): void => {
        const key = `${kind} ${code}`;
        // A currency counts through its exchange rates, below.
        if (kind !== 'currencies' && lastDay > (byKey.get(key)?.lastDay ?? -Infinity))
          byKey.set(key, { requirement: { [kind]: [code] }, instrument, lastDay });
      };
      forEachRequirement(termsRequirements(terms), note);
      const supplied = pricerOf(terms).suppliedUnder?.(terms);
      if (supplied !== undefined) note('factors', this.market.factorOfInstrument(supplied).code);
      // A missing exchange rate is reported by the valuation, as a subset may not need it.
      for (const currency of pricerOf(terms).currencies(terms, this.market))
        for (const { factor } of this.market.findFxRoute(currency, this.currency) ?? []) note('factors', factor.code);
    }
    return byKey;
  });
}
