import { bootstrapPar } from '../../kernels/flows';
import type { Matrix } from '../../math/matrix';
import { bracket, type Bracket } from '../../math/vector';
import { tenorYears } from '../time/tenors';
import type { CurveDefinition, CurveQuote } from './curve-definition';

/**
 * This says what the rates at a curve's pillars are. Three kinds are yearly zero rates. An ACCUMULATED rate is the
 * continuous one times its years, which is minus the log discount factor.
 */
export type Compounding = 'CONTINUOUS' | 'ANNUAL' | 'SIMPLE' | 'ACCUMULATED';

/** Returns the years between two compoundings, where 0 stands for continuous compounding. */
export function compoundingPeriod(compounding: Compounding, years: number): number {
  if (compounding === 'ANNUAL') return 1;
  return compounding === 'SIMPLE' ? years : 0;
}

/** Returns the time that a rate is multiplied by. An accumulated one has its time in it already. */
export const timeAtRate = (compounding: Compounding, years: number): number =>
  compounding === 'ACCUMULATED' ? 1 : years;

export function logDiscount(compounding: Compounding, rate: number, years: number): number {
  if (compounding === 'ANNUAL') return -years * Math.log1p(rate);
  return compounding === 'SIMPLE' ? -Math.log1p(rate * years) : -rate * timeAtRate(compounding, years);
}

/** Returns the first and second derivatives of `logDiscount` by the rate. */
export function logDiscountSlopes(compounding: Compounding, rate: number, years: number): [number, number] {
  const period = compoundingPeriod(compounding, years);
  const growth = 1 + rate * period;
  return [-timeAtRate(compounding, years) / growth, (years * period) / growth ** 2];
}

/**
 * A shape says how a curve's quotes become rates at its pillars, between which the rate is linear. Tenors and pillars
 * are in years. The quotes are those of its nodes, followed by those of any curve that it is built on.
 */
export interface CurveShape {
  readonly tenors: readonly number[];
  readonly pillars: readonly number[];
  readonly compounding: Compounding;
  /** This is false where the quotes are the pillars' rates already. */
  readonly isBootstrapped: boolean;
  /** For each pillar, this lists the quotes that move it. */
  readonly quotesBehind: readonly (readonly number[])[];
  locate(years: number): Bracket;
  /** Turns a row of scenarios for each quote into one for each pillar. A rate is NaN where the quotes allow none. */
  rebuild(quotes: Matrix): Matrix;
}

type YieldQuote = Exclude<CurveQuote, 'PAR_SWAP'>;

/** Each kind of quote gives zero rates with this compounding, from par bonds with this many coupons a year. */
const CONVENTIONS: Record<YieldQuote, { readonly compounding: Compounding; readonly frequency: number }> = {
  ZERO_CONTINUOUS: { compounding: 'CONTINUOUS', frequency: 0 },
  ZERO_ANNUAL: { compounding: 'ANNUAL', frequency: 0 },
  ZERO_SIMPLE: { compounding: 'SIMPLE', frequency: 0 },
  PAR_ANNUAL: { compounding: 'CONTINUOUS', frequency: 1 },
  PAR_SEMIANNUAL: { compounding: 'CONTINUOUS', frequency: 2 },
};

/**
 * A curve of zero rates or of bond yields has the same shape on every day. The pillars of zero rates are their nodes. A
 * par curve has a pillar at each node before the first coupon, and then one at every coupon date.
 */
export class YieldShape implements CurveShape {
  readonly tenors: readonly number[];
  readonly pillars: readonly number[];
  readonly compounding: Compounding;
  readonly isBootstrapped: boolean;
  readonly quotesBehind: readonly (readonly number[])[];
  private readonly frequency: number;
  private readonly table: Float64Array;
  private readonly firstCoupon: number;

  constructor(quote: YieldQuote, nodes: CurveDefinition['nodes']) {
    const { compounding, frequency } = CONVENTIONS[quote];
    const tenors = nodes.map(({ tenor }) => tenorYears(tenor));
    this.tenors = tenors;
    this.frequency = frequency;
    this.isBootstrapped = frequency > 0;
    this.compounding = compounding;
    const short = tenors.filter((tenor) => tenor * frequency < 1);
    const coupons = short.length === tenors.length ? 0 : Math.ceil(tenors[tenors.length - 1] * frequency);
    this.firstCoupon = short.length;
    this.pillars = [...short, ...Array.from({ length: coupons }, (_, k) => (k + 1) / frequency)];
    const places = this.pillars.map((years) => bracket(tenors, years));
    this.table = new Float64Array(
      places.flatMap(({ lower, upper, share }, j) => [lower, upper, share, this.pillars[j]]),
    );
    // A bootstrapped pillar depends on all the nodes that the coupon pillars before it depend on.
    const bootstrapped = new Set<number>();
    this.quotesBehind = places.map(({ lower, upper }, j) => {
      if (j < short.length) return [j];
      bootstrapped.add(lower).add(upper);
      return [...bootstrapped];
    });
  }

  locate(years: number): Bracket {
    return bracket(this.pillars, years);
  }

  rebuild(quotes: Matrix): Matrix {
    return this.isBootstrapped ? bootstrapPar(quotes, this.table, this.firstCoupon, this.frequency) : quotes;
  }
}

/** Returns the log discount factor at one time in each scenario. `rates` is what the shape's `rebuild` gave. */
export function logDiscountsAt(shape: CurveShape, rates: Matrix, years: number): Float64Array {
  const { lower, upper, share } = shape.locate(years);
  const below = rates.row(lower);
  const above = rates.row(upper);
  const logs = new Float64Array(rates.columns);
  for (let s = 0; s < logs.length; s++)
    logs[s] = logDiscount(shape.compounding, below[s] + share * (above[s] - below[s]), years);
  return logs;
}
