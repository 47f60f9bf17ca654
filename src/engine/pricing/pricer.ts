import type { RecordType, ValueOf } from '../declarations/types';
import type { Catalog } from '../market/catalog';
import type { Day } from '../market/time/days';
import type { LegWriter } from './legs/leg-writer';

/** These times are in years, by the bond's own day count. */
export interface BondDurations {
  readonly macaulay: number;
  readonly modified: number;
  readonly maturity: number;
}

/**
 * A pricer is all that the program knows about one kind of instrument. Models and measures see only the legs that it
 * writes, and nothing outside its file tests for its kind.
 */
export interface Pricer<Declared extends RecordType, Terms = ValueOf<Declared>> {
  /** The declaration gives the kind its name, GraphQL types, file columns, defaults, checks and market requirements. */
  readonly terms: Declared;
  /** Refuses terms that do not suit the factors and curves that they name. Those are known to exist. */
  checkAgainst?(terms: Terms, catalog: Catalog): void;
  /** Returns the currencies of its legs. The first is the instrument's own. */
  currencies(terms: Terms, catalog: Catalog): readonly string[];
  /** Returns the last day on which it is worth anything. */
  lastDay?(terms: Terms): Day;
  /** This is set where its value says nothing of its size, so that a position needs a quantity. */
  readonly unfunded?: true;
  /**
   * A kind that positions name by a factor's or a currency's code returns that, which keeps its generated code short.
   * It must differ wherever the terms do.
   */
  shortCode?(terms: Terms): string;
  /**
   * A kind that another system values returns the code that its scenario P&L is saved under. Such an instrument must be
   * listed, and its terms carry its `code` beside the declared ones.
   */
  suppliedUnder?(terms: Terms): string;
  /** A kind whose unit is worth exactly one price returns that factor's code, or null for a unit of its currency. */
  outrightPrice?(terms: Terms): string | null;
  /** Says whether it has a fixing that is taken for the running period on any date. */
  hasUndatedFixing?(terms: Terms): boolean;
  /** If the terms fix an input that the market moves, this returns the kind of factor that it ought to follow. */
  fixedInput?(terms: Terms): 'CREDIT_SPREAD' | 'VOLATILITY' | undefined;
  /** Says whether its value curves as an option's does, so that its risk does not scale with the size of a move. */
  isOption?(terms: Terms): boolean;
  /** A fixed-rate bond returns its durations at this dirty price for one unit, or null if no yield gives that price. */
  durations?(terms: Terms, asOf: Day, price: number): BondDurations | null;
  /** Returns roughly how long one scenario takes, if more than 1 ns. Cash flows net, and so cost next to nothing. */
  revaluationNanoseconds?(terms: Terms): number;
  /** Says whether its weights on its legs stay the same on every later day, so that it need not be resolved again. */
  keepsWeights?(terms: Terms): boolean;
  /**
   * A kind whose terms count shares returns those that splits change. `ratioOf` gives the new shares for one old share
   * of a factor. A kind with an `outrightPrice` needs none of this, as a split multiplies its quantity instead.
   */
  afterSplits?(terms: Terms, ratioOf: (factor: string) => number): Partial<Terms>;
  /** Returns what one unit costs on a day, at a price as the market quotes it. A kind without this is traded for cash. */
  costOfUnit?(terms: Terms, price: number, day: Day): number;
  /** Writes the legs of one unit. */
  resolve(terms: Terms, legs: LegWriter): void;
}

/** A PRICE or an FX_RATE cannot be saved without its currency. */
export function currencyOfFactor(code: string, catalog: Catalog): string {
  const { currency } = catalog.factor(code);
  if (currency === null) throw new Error(`${code} has no currency.`);
  return currency;
}
