import { logarithms } from '../kernels/elementwise';
import { LEAST_SPOT } from '../kernels/options';
import { scaled } from '../math/vector';
import { getOrAdd } from '../memo';
import { levelPerChange, type Factor } from './factor';
import type { Conversion, MarketState } from './market-state';
import { logDiscountsAt } from './objects/curve-shape';
import type { BuiltObject, ScenarioLevels } from './objects/market-object';
import type { YieldCurve } from './objects/yield-curve';

/** A shock table gives scenarios as rows of longer columns, such as the days of a whole history. */
export interface ShockTable {
  readonly column: (factor: Factor) => Float64Array;
  readonly rows: Int32Array;
  /** This is true if the rows are consecutive. */
  readonly isRun: boolean;
}

/** Shocks are the factors' changes in a block of scenarios. */
export interface Shocks {
  readonly size: number;
  /** Returns undefined for a factor that stays where it is. */
  changes(factor: Factor): Float64Array | undefined;
  /** Where there is one, reading it spares a view or a copy for each factor. */
  readonly table?: ShockTable;
}

/** A shocked market is the market in each scenario of a block. What several legs read is worked out once. */
export class ShockedMarket implements ScenarioLevels {
  readonly size: number;
  private readonly levelsOf = new Map<Factor, Float64Array>();
  private readonly spotsOf = new Map<Factor, { spots: Float64Array; logSpots: Float64Array }>();
  private readonly rebuiltObjects = new Map<BuiltObject, unknown>();
  private readonly ratesOf = new Map<Conversion, Float64Array>();

  constructor(
    readonly base: MarketState,
    readonly shocks: Shocks,
  ) {
    this.size = shocks.size;
  }

  /** Returns the same scenarios, with every other factor held still. */
  alone(moving: Factor): ShockedMarket {
    const changes = this.shocks.changes(moving);
    return new ShockedMarket(this.base, {
      size: this.size,
      changes: (factor) => (factor === moving ? changes : undefined),
    });
  }

  levels(factor: Factor): Float64Array {
    return getOrAdd(this.levelsOf, factor, () => {
      const level = this.base.level(factor);
      const changes = this.shocks.changes(factor);
      return changes ? scaled(changes, levelPerChange(factor, level), level) : new Float64Array(this.size).fill(level);
    });
  }

  /** Returns the levels as an option's underlying takes them, which is held above zero, and their logarithms. */
  spots(factor: Factor): { spots: Float64Array; logSpots: Float64Array } {
    return getOrAdd(this.spotsOf, factor, () => {
      const levels = this.levels(factor);
      let spots = levels;
      for (let s = 0; s < levels.length; s++) {
        if (levels[s] >= LEAST_SPOT) continue;
        spots = levels.map((level) => Math.max(level, LEAST_SPOT));
        break;
      }
      return { spots, logSpots: logarithms(spots) };
    });
  }

  logDiscounts(curve: YieldCurve, years: number): Float64Array {
    return logDiscountsAt(curve.shape, this.rebuilt(curve), years);
  }

  rates(conversion: Conversion): Float64Array {
    return getOrAdd(this.ratesOf, conversion, () => {
      const rates = new Float64Array(this.size).fill(1);
      for (const { factor, inverse } of conversion.route) {
        const levels = this.levels(factor);
        for (let s = 0; s < rates.length; s++) rates[s] = inverse ? rates[s] / levels[s] : rates[s] * levels[s];
      }
      return rates;
    });
  }

  /** A market object is rebuilt from its moved quotes in every scenario. */
  rebuilt<InScenarios>(object: BuiltObject<InScenarios>): InScenarios {
    return getOrAdd(this.rebuiltObjects, object, () => object.rebuild(this)) as InScenarios;
  }
}
