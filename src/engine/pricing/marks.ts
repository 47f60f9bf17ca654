// A mark is a price at which an instrument is known to stand on some day. Its value is tied to that, and moves from there.
import { checkMagnitude } from '../checks';
import { badInput } from '../errors';
import type { Market } from '../market/market';
import type { MarketState } from '../market/market-state';
import type { Day } from '../market/time/days';
import { HIGHEST_USUAL_RATE } from '../market/value-types';
import { dot } from '../math/vector';
import { getOrAdd } from '../memo';
import { pricerOf, type Terms } from './instruments/registry';
import type { LegWriter } from './legs/leg-writer';
import { PaymentRecorder } from './legs/payment-recorder';

export interface Mark {
  readonly date: Day;
  /** It is clean per 100 for debt, per unit of the underlying for an option, and else the value of one unit. */
  readonly price: number;
}

/** A calibration makes an instrument's value equal its mark on the mark's date. */
export interface Calibration extends Mark {
  /** These take the place of the instrument's own terms. */
  readonly implied?: { readonly spread?: number };
  /** One unit is worth this much more than its model says, in its own currency. */
  readonly difference: number;
  /** The difference is so large a share of the notional that the mark is probably in another unit. */
  readonly missesWidely?: boolean;
}

/** Each marked instrument of some holdings has its calibration here, under its index. */
export type Calibrations = ReadonlyMap<number, Calibration>;

/** No spread or volatility gives such a mark. */
export const isOutOfReach = ({ implied, difference }: Calibration): boolean =>
  implied !== undefined && difference !== 0;

/** Such a spread is more often a price in the wrong unit than that of debt in distress. */
export const impliesUnusualSpread = ({ implied, difference }: Calibration): boolean =>
  difference === 0 && Math.abs(implied?.spread ?? 0) > HIGHEST_USUAL_RATE;

export const isDoubtful = (calibration: Calibration): boolean =>
  isOutOfReach(calibration) || impliesUnusualSpread(calibration) || calibration.missesWidely === true;

export const takesMarks = (terms: Pick<Terms, 'kind'>): boolean => pricerOf(terms).whyNoMark === undefined;

/** `argument` is the input to blame for an instrument that takes no mark. */
export function checkMark(terms: Terms, price: number, argument: string): void {
  const pricer = pricerOf(terms);
  if (pricer.whyNoMark !== undefined) throw badInput(`It takes no mark, as ${pricer.whyNoMark}.`, argument);
  checkMagnitude('price', price);
  if (price < 0 && pricer.implyFrom)
    throw badInput(`price is ${price}, but cannot be negative. A short position has a negative quantity.`, 'price');
}

/** A search for a spread or a volatility ends within this share of the value, unless the mark is out of its reach. */
const ROUNDING = 1e-11;

/** Two models of a swap or a forward seldom differ by more than this share of its notional. */
const WIDEST_USUAL_MISS = 0.05;

/** Writes the legs of one unit of an instrument, tied to its mark if it has one. */
export function writeInstrument(terms: Terms, legs: LegWriter, calibration?: Calibration): void {
  const pricer = pricerOf(terms);
  pricer.resolve(terms, legs, calibration?.implied);
  if (calibration?.difference) legs.cash(pricer.currencies(terms, legs.state.market)[0], calibration.difference);
}

/** Returns what the terms alone make of one unit on the writer's market, in the writer's currency. */
export function modelValueOf(terms: Terms, legs: LegWriter): number {
  // The refusal of an earlier instrument may have left a row unfinished.
  legs.endInstrument();
  writeInstrument(terms, legs);
  legs.endInstrument();
  const { indices, values } = legs.composition.row(legs.composition.rowCount - 1);
  const legValues = Array.from(indices, (leg) => legs.legs[leg].value * legs.legs[leg].conversion.rate);
  return dot(values, legValues);
}

/** Returns the value of one unit on the mark's date, with any accrued interest. */
export function valueAtMark(terms: Terms, { date, price }: Mark, market: Market): number {
  return pricerOf(terms).costOfUnit?.(terms, price, date, market) ?? price;
}

/**
 * Returns the terms on which a mark is fitted, which are those of its date. If debt has been given another curve or spread
 * factor since, its spread is measured against the new one, since it will be added to that.
 */
export function termsToFit(ofMarkDate: Terms, current: Terms): Terms {
  if (ofMarkDate === current || ofMarkDate.kind !== current.kind) return ofMarkDate;
  return { ...ofMarkDate, ...pricerOf(current).benchmarkOf?.(current) };
}

/** This ties instruments to their marks, each on the observed market of its mark's date. */
export class Calibrator {
  private readonly writers = new Map<string, PaymentRecorder>();

  constructor(
    private readonly state: MarketState,
    /** An instrument with legs in several currencies is valued through this one, whose rates are known to be loaded. */
    private readonly currency: string,
  ) {}

  /** The terms are those in force on the mark's date, on which the instrument has not matured. */
  calibrate(terms: Terms, { date, price }: Mark): Calibration {
    const { market } = this.state;
    const pricer = pricerOf(terms);
    const currencies = pricer.currencies(terms, market);
    const legs = this.writerOn(date, currencies.length === 1 ? currencies[0] : this.currency);
    const unitValue = valueAtMark(terms, { date, price }, market);
    const implied = pricer.implyFrom?.(terms, unitValue, legs);
    if (!implied) {
      const difference = unitValue - modelValueOf(terms, legs) / legs.conversion(currencies[0]).rate;
      return { date, price, difference, missesWidely: pricer.unfunded && Math.abs(difference) > WIDEST_USUAL_MISS };
    }
    const difference = unitValue - implied.unitValue;
    const isReached = Math.abs(difference) <= ROUNDING * Math.max(unitValue, 1);
    return { date, price, implied: implied.terms, difference: isReached ? 0 : difference };
  }

  private writerOn(day: Day, currency: string): PaymentRecorder {
    return getOrAdd(this.writers, currency + day, () => new PaymentRecorder(this.state.observedOn(day), currency));
  }
}
