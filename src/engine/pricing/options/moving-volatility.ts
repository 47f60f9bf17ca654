import { LEAST_SPOT } from '../../kernels/options';
import { levelPerChange, type Factor } from '../../market/factor';
import type { VolatilitySurface } from '../../market/objects/volatility-surface';
import type { Derivatives } from '../../market/objects/yield-curve';
import type { ShockedMarket } from '../../market/shocked-market';
import { DAYS_A_YEAR } from '../../market/time/day-count';
import { scaled } from '../../math/vector';
import type { OptionInputs } from './black-scholes';

/** This says how the market moves an option's volatility away from today's. */
export interface MovingVolatility {
  /** These factors move it, beside the spot. */
  readonly factors: readonly Factor[];
  inScenarios(market: ShockedMarket): Float64Array | number;
  /** Returns its derivatives by the levels of the factors. */
  derivatives(): Derivatives;
  /** Returns how far it moves in a day, as the expiry comes nearer on an unchanged market. */
  changeInADay(): number;
}

/** The volatility follows one factor, or stays where it is if it has none. */
export class FactorVolatility implements MovingVolatility {
  readonly factors: readonly Factor[];
  /** The volatility moves this far for a change of 1 in the factor. */
  readonly slope: number;
  /** The volatility moves this far when the factor's level moves by 1. */
  private readonly scale: number;

  constructor(
    private readonly today: number,
    readonly factor: Factor | null,
    level: number,
  ) {
    this.factors = factor ? [factor] : [];
    this.scale = factor?.shockType === 'RELATIVE' && level !== 0 ? today / level : 1;
    this.slope = factor ? this.scale * levelPerChange(factor, level) : 0;
  }

  inScenarios({ shocks }: ShockedMarket): Float64Array | number {
    const changes = this.factor && shocks.changes(this.factor);
    return changes ? scaled(changes, this.slope, this.today) : this.today;
  }

  derivatives(): Derivatives {
    return { factors: this.factors, gradient: this.factors.map(() => this.scale), hessian: null };
  }

  changeInADay(): number {
    return 0;
  }
}

/** Returns an option's moneyness. At a spot of zero or below, that is beyond any grid. */
export const moneynessOf = (strike: number, spot: number): number => strike / Math.max(spot, LEAST_SPOT);

/** The volatility is read off the moved surface at the moved spot. One of the option's own keeps its ratio or distance. */
export class SurfaceVolatility implements MovingVolatility {
  /** The volatility moves this far when the surface's moves by 1. */
  private readonly scale: number;

  constructor(
    private readonly today: OptionInputs,
    private readonly surface: VolatilitySurface,
    private readonly underlying: Factor,
    /** This is today's volatility of the surface at the option's strike and expiry. */
    private readonly quoted: number,
  ) {
    this.scale = surface.isRelative && quoted !== 0 ? today.volatility / quoted : 1;
  }

  get factors(): readonly Factor[] {
    return this.surface.factorsAt(this.today.years);
  }

  inScenarios(market: ShockedMarket): Float64Array {
    const { today, surface, scale, quoted } = this;
    const { spots } = market.spots(this.underlying);
    const volatilities = surface.volatilities(market.rebuilt(surface), today.years, today.strike, spots);
    if (today.volatility === quoted) return volatilities;
    for (let s = 0; s < volatilities.length; s++)
      volatilities[s] = today.volatility + scale * (volatilities[s] - quoted);
    return volatilities;
  }

  derivatives(): Derivatives {
    const { years, strike, spot } = this.today;
    const { factors, gradient, hessian } = this.surface.derivatives(
      years,
      strike,
      this.underlying,
      Math.max(spot, LEAST_SPOT),
    );
    const timesScale = (derivative: number): number => this.scale * derivative;
    return { factors, gradient: gradient.map(timesScale), hessian: hessian && hessian.map(timesScale) };
  }

  changeInADay(): number {
    const { years, strike, spot } = this.today;
    const nearer = Math.max(years - 1 / DAYS_A_YEAR, 0);
    return this.scale * (this.surface.volatility(nearer, moneynessOf(strike, spot)) - this.quoted);
  }
}
