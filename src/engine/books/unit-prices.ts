// An import compares a file's own figures with these. One instrument without data must not keep the others from that.

import { isGiven } from '../checks';
import { unlessRefused } from '../errors';
import type { Market } from '../market/market';
import type { Day } from '../market/time/days';
import { getOrAdd, groupBy } from '../memo';
import { Analysis } from '../portfolio/analysis';
import { Holdings, AD_HOC } from '../portfolio/holdings';
import type { HeldPosition } from '../portfolio/positions';
import { type Terms, pricerOf } from '../pricing/instruments/registry';
import { valueAtMark } from '../pricing/marks';
import { chosenTerms } from '../pricing/terms';
import type { Warning } from '../warnings';
import { type TermsHistory, priceInTodaysShares, restated, withTermsOn, inSharesOf, termsOn } from './dated-terms';
import { MarkReview } from './review-marks';
import { Splits } from './splits';

/** This is one unit of an instrument, as holdings of some date count it. */
export interface PricedUnit {
  /** The unit is worth exactly one stored price, as a share is. */
  readonly isPlainPrice: boolean;
  readonly isCash: boolean;
  readonly isOption: boolean;
  /** Its value says nothing of its size, as with a future or a swap. */
  readonly isUnfunded: boolean;
  /** The first is the instrument's own currency, which `value` and `costAt` are in. */
  readonly currencies: readonly string[];
  /** The value is null if the market data does not give one. */
  readonly value: number | null;
  /** Returns what the unit costs at a price as the market quotes it, or null if it is not bought at a price. */
  costAt(price: number): number | null;
  /** Returns what the unit is worth at a mark, or null if its accrued interest is not known. */
  valueAtMark(price: number): number | null;
}

/** This values single units on a date or, where there are no prices for that, on the latest ones. */
export class UnitPrices {
  private readonly rates = new Map<string, number | null>();

  constructor(
    private readonly market: Market,
    private readonly date: Day | null,
    private readonly splits: Splits = new Splits([]),
    /** A listed instrument has these terms through time, and the marks of its code. Any other has the terms as given. */
    private readonly listed: ReadonlyMap<Terms, { readonly code: string; readonly history: TermsHistory }> = new Map(),
  ) {}

  /** This is the last day on which any of the instruments' factors was observed, or null if they need none. */
  get latestDay(): Day | null {
    return this.market.latestDay;
  }

  /** Returns a unit of each of the instruments. */
  of(instruments: readonly Terms[]): PricedUnit[] {
    const { market, date, splits } = this;
    const day = date ?? market.latestDay ?? 0;
    const distinct = [...new Set(instruments)];
    const histories = distinct.map((terms) => this.historyOf(terms));
    const units = histories.map((history, i) => {
      const { terms, amendments, quantityRatio } = restated(history, date, splits);
      const instrumentCode = this.listed.get(distinct[i])?.code ?? null;
      return withTermsOn([{ ...positionIn(terms, quantityRatio), instrumentCode, amendments }], day)[0];
    });
    const values = this.valuesInOwnCurrencies(units);
    const priced = new Map(
      distinct.map((instrument, i): [Terms, PricedUnit] => {
        const terms = inSharesOf(date, termsOn(histories[i], day), splits);
        const pricer = pricerOf(terms);
        const costAt = (price: number): number | null =>
          pricer.unfunded ? null : unlessRefused(() => pricer.costOfUnit?.(terms, price, day, market) ?? null);
        const outrightPrice = pricer.outrightPrice?.(terms);
        const unit = {
          isPlainPrice: isGiven(outrightPrice),
          isCash: outrightPrice === null,
          isOption: pricer.isOption?.(terms) ?? false,
          isUnfunded: pricer.unfunded ?? false,
          currencies: pricer.currencies(terms, market),
          value: values[i],
          costAt,
          valueAtMark: (price: number) => unlessRefused(() => valueAtMark(terms, { date: day, price }, market)),
        };
        return [instrument, unit];
      }),
    );
    return instruments.flatMap((terms) => priced.get(terms) ?? []);
  }

  /** Returns what one unit of a currency is worth in another, or null if there is no such rate. */
  rate(from: string, to: string): number | null {
    if (from === to) return 1;
    const cash = (): HeldPosition => positionIn(chosenTerms({ cash: { currency: from } }), 1);
    return getOrAdd(this.rates, from + to, () => this.values([cash()], to, this.date)[0]);
  }

  /** Warns of the positions whose own marks no model value reaches, or seem to be in another unit. */
  markWarnings(positions: readonly { key: string; terms: Terms; price: number }[]): Warning[] {
    const { market, date, splits } = this;
    if (date === null || positions.length === 0) return [];
    const marks = positions.map(({ key, terms: given, price }) => {
      const terms = inSharesOf(null, termsOn(this.historyOf(given), date), splits);
      return { instrument: key, date, terms, price: priceInTodaysShares(terms, price, date, splits) };
    });
    const review = new MarkReview(market, [...new Set(marks.map(({ terms }) => terms))]);
    review.addDay(marks);
    return review.priceWarnings();
  }

  private historyOf(terms: Terms): TermsHistory {
    return this.listed.get(terms)?.history ?? [{ from: this.date, terms }];
  }

  private valuesInOwnCurrencies(units: readonly HeldPosition[]): (number | null)[] {
    const currencyOf = ({ terms }: HeldPosition): string => pricerOf(terms).currencies(terms, this.market)[0];
    const indicesByCurrency = groupBy(units.keys(), (i) => currencyOf(units[i]));
    const values = new Array<number | null>(units.length);
    for (const [currency, indices] of indicesByCurrency) {
      const inCurrency = indices.map((i) => units[i]);
      for (const [k, value] of this.values(inCurrency, currency, this.date).entries()) values[indices[k]] = value;
    }
    return values;
  }

  /** Values the positions together. If that is refused, it halves them until those that lack data stand alone. */
  private values(positions: readonly HeldPosition[], currency: string, date: Day | null): (number | null)[] {
    const together = unlessRefused(() => {
      const holdings = new Holdings(this.market, currency, [{ path: [AD_HOC], currency, positions }]);
      const lastDay = holdings.factorsOn(-Infinity).lastDay() ?? date ?? 0;
      return new Analysis(holdings, holdings, Math.min(date ?? lastDay, lastDay)).valuation().marketValues;
    });
    if (together) return Array.from(together);
    if (positions.length === 1) return date === null ? [null] : this.values(positions, currency, null);
    const half = Math.ceil(positions.length / 2);
    return [positions.slice(0, half), positions.slice(half)].flatMap((some) => this.values(some, currency, date));
  }
}

function positionIn(terms: Terms, quantity: number): HeldPosition {
  return { id: null, key: terms.kind, instrumentCode: null, terms, quantity, amount: null, tags: [] };
}
