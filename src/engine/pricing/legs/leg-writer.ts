import type { Maybe } from '../../checks';
import type { Factor } from '../../market/factor';
import type { Conversion, MarketState } from '../../market/market-state';
import type { YieldCurve } from '../../market/objects/yield-curve';
import { yearFraction, yearsADay } from '../../market/time/day-count';
import type { Day } from '../../market/time/days';
import type { Period } from '../../market/time/schedule';
import { SparseRows } from '../../math/sparse';
import { getOrAdd, lazy } from '../../memo';
import type { Leg } from './leg';
import {
  cashRecipe,
  flowRecipe,
  growthRecipe,
  linearRecipe,
  productRecipe,
  until,
  type FlowDiscount,
  type LegContext,
  type Recipe,
} from './leg-recipes';

/** How cash flows are discounted. Spreads are continuously compounded, over the curve. */
export interface Discounting {
  readonly curve: string;
  readonly spread?: number;
  readonly spreadFactor?: Maybe<string>;
}

/** Pays an amount on a day. The spread applies up to `spreadDay`, which is later for a projected coupon. */
export type Pay = (day: Day, amount: number, spreadDay?: Day) => void;

/** Pays what an amount grows to over a period at a floating rate, on the period's day of payment. */
export type PayGrowth = (period: Period, amount: number) => void;

/** A payment is `amount` times a leg, before the fixed spread has been applied. */
export interface WrittenPayment {
  readonly curve: YieldCurve;
  readonly day: Day;
  readonly amount: number;
  readonly leg: Leg;
  readonly spread: number;
  readonly spreadDay: Day;
}

/** A schedule lists amounts on ascending days. */
export interface Schedule {
  readonly days: readonly Day[];
  readonly amounts: readonly number[];
}

/** A group holds the flows on one curve, with one spread factor or none. */
interface FlowGroup {
  readonly curve: YieldCurve;
  readonly discount: FlowDiscount;
  readonly conversion: Conversion;
  /** At each number of days from asOf, this holds the index of that day's leg, or −1. */
  byDay: Int32Array;
}

/**
 * A plan makes the legs of instruments that keep their weights, on any day from `since` on, without resolving the
 * instruments again. It refers to no day's market.
 */
export interface LegPlan {
  readonly since: Day;
  readonly recipes: readonly Recipe[];
  readonly composition: SparseRows;
}

/** A writer collects the legs of one unit of each instrument in turn, and lets instruments share them. */
export class LegWriter implements LegContext {
  readonly legs: Leg[] = [];
  /** Each instrument has a row here, with its weight on each leg. */
  readonly composition = new SparseRows();
  /** Each instrument gains this much in a day that its legs do not show, in the analysis's currency. */
  readonly accruals: number[] = [];
  /** These instruments have a running floating coupon whose fixing is not known. */
  readonly unfixed = new Set<number>();
  private readonly recipes: Recipe[] = [];
  private accrual = 0;
  private readonly sharedLegs = new Map<string, number>();
  private readonly conversions = new Map<string, Conversion>();
  private readonly heldLegs = new Map<Factor, number>();
  private readonly flows = new Map<string, FlowGroup>();

  constructor(
    readonly state: MarketState,
    readonly currency: string,
    /**
     * The legs are valued on asOf, or on a later day to age the instruments to. Flows paid meanwhile are kept as cash.
     */
    readonly valuedOn: Day,
  ) {}

  get asOf(): Day {
    return this.state.asOf;
  }

  conversion(currency: string): Conversion {
    const known = this.conversions.get(currency);
    if (known) return known;
    const conversion = this.state.conversion(currency, this.currency);
    this.conversions.set(currency, conversion);
    return conversion;
  }

  plan(): LegPlan {
    return { since: this.asOf, recipes: this.recipes, composition: this.composition };
  }

  /** Adds a leg that no other instrument shares, and that is worth nothing after `lastDay`. */
  add(recipe: Recipe, lastDay: Day, weight: number): void {
    this.composition.append(this.register(until(lastDay, recipe)), weight);
  }

  cash(currency: string, amount: number): void {
    this.share(`cash ${currency}`, amount, cashRecipe(currency));
  }

  /** Owns the thing whose price this is. */
  hold(price: Factor, currency: string): void {
    let leg = this.heldLegs.get(price);
    if (leg === undefined) {
      leg = this.register(linearRecipe(price.index, currency, true));
      this.heldLegs.set(price, leg);
    }
    this.composition.append(leg, 1);
  }

  /** Gains `weight` for each unit that the factor's level rises. */
  move(factor: Factor, currency: string, weight: number): void {
    this.share(`move ${currency} ${factor.index}`, weight, linearRecipe(factor.index, currency, false));
  }

  /** Gains `weight` times the product of two levels' moves. */
  product(one: Factor, other: Factor, currency: string, weight: number): void {
    const key = `product ${currency} ${one.index} ${other.index}`;
    // Reading the levels here makes the valuation refuse, or warn of, one that is missing or stale.
    for (const factor of [one, other]) this.state.level(factor);
    this.share(key, weight, productRecipe(one.index, other.index, currency));
  }

  /** Gains a fixed amount each day. */
  accrue(currency: string, perDay: number): void {
    this.cash(currency, perDay * (this.valuedOn - this.asOf));
    this.accrual += perDay * this.conversion(currency).rate;
  }

  yearsTo(curve: YieldCurve, day: Day): number {
    return day > this.valuedOn ? yearFraction(curve.definition.dayCount, this.valuedOn, day) : 0;
  }

  readonly aDayLater = lazy((): LegContext => new LegWriter(this.state, this.currency, this.valuedOn + 1));

  payments(discounting: Discounting): Pay {
    const { spread = 0 } = discounting;
    const group = this.flowGroup(discounting);
    return (day, amount, spreadDay = day) => {
      if (spreadDay <= this.valuedOn) {
        this.cash(group.discount.definition.currency, amount);
        return;
      }
      const isShared = group.discount.spreadIndex === undefined || spreadDay === day;
      const leg = isShared ? this.flowOn(group, day) : this.register(flowRecipe(group.discount, day, spreadDay));
      this.payLeg(group, leg, day, amount, spread, spreadDay);
    };
  }

  growthPayments(discounting: Discounting, projectionCurve: string): PayGrowth {
    const { curve, spread = 0 } = discounting;
    const group = this.flowGroup(discounting);
    return (period, amount) => {
      const { start, end, payment } = period;
      const key = `growth ${start} ${end} ${payment} ${group.discount.spreadIndex} ${curve}\n${projectionCurve}`;
      const leg = getOrAdd(this.sharedLegs, key, () =>
        this.register(growthRecipe(group.discount, projectionCurve, period)),
      );
      this.payLeg(group, leg, payment, amount, spread, payment);
    };
  }

  /** Pays the amounts that fall after asOf. */
  payAll(discounting: Discounting, { days, amounts }: Schedule): void {
    const { asOf } = this;
    const pay = this.payments(discounting);
    for (let k = 0; k < days.length; k++) if (days[k] > asOf) pay(days[k], amounts[k]);
  }

  noteMissingFixing(): void {
    this.unfixed.add(this.composition.rowCount);
  }

  endInstrument(): void {
    this.composition.endRow();
    this.accruals.push(this.accrual);
    this.accrual = 0;
  }

  /** A subclass may take note of each payment that is discounted. */
  protected notePayment?(payment: WrittenPayment): void;

  private payLeg(group: FlowGroup, leg: number, day: Day, amount: number, spread: number, spreadDay: Day): void {
    const { curve, conversion } = group;
    this.notePayment?.({ curve, day, amount, leg: this.legs[leg], spread, spreadDay });
    if (spread === 0) {
      this.composition.append(leg, amount);
      return;
    }
    // A fixed spread goes into the amount, so that bonds with different spreads still net.
    const weight = amount * Math.exp(-spread * this.yearsTo(curve, spreadDay));
    this.composition.append(leg, weight);
    this.accrual += weight * this.legs[leg].value * conversion.rate * spread * yearsADay(curve.definition.dayCount);
  }

  private flowGroup({ curve: code, spreadFactor }: Discounting): FlowGroup {
    return getOrAdd(this.flows, spreadFactor ? `${code}\n${spreadFactor}` : code, () => {
      const curve = this.state.curve(code);
      const { definition } = curve;
      const spreadIndex = spreadFactor ? this.state.market.factor(spreadFactor).index : undefined;
      const conversion = this.conversion(definition.currency);
      return { curve, discount: { definition, spreadIndex }, conversion, byDay: new Int32Array(0) };
    });
  }

  private flowOn(group: FlowGroup, day: Day): number {
    const ahead = day - this.asOf;
    if (ahead >= group.byDay.length) {
      const longer = new Int32Array(2 * ahead + 1).fill(-1);
      longer.set(group.byDay);
      group.byDay = longer;
    }
    if (group.byDay[ahead] < 0) group.byDay[ahead] = this.register(flowRecipe(group.discount, day, day));
    return group.byDay[ahead];
  }

  private register(recipe: Recipe): number {
    this.recipes.push(recipe);
    this.legs.push(recipe(this));
    return this.legs.length - 1;
  }

  private share(key: string, weight: number, recipe: Recipe): void {
    this.composition.append(
      getOrAdd(this.sharedLegs, key, () => this.register(recipe)),
      weight,
    );
  }
}
