import { WeightedChanges } from '../../kernels/rolling';
import { FxStep } from '../../market/catalog';
import { Factor, compound } from '../../market/factor';
import { History } from '../../market/series/history';
import { Day } from '../../market/time/days';
import { Matrix } from '../../math/matrix';
import { getOrAdd, lazy } from '../../memo';
import { Holdings } from '../../portfolio/holdings';
import { HoldingsHistory } from '../../portfolio/holdings-history';
import { Assets, assetsOf } from './assets';
import { levelsAt } from './closing-levels';
import { stretchesOfHoldings } from './runs';

export interface HeldAsset {
  /** Cash has no price. */
  readonly price: Factor | null;
  readonly currency: string;
  /** These exchange rates turn its currency into the analysis's. */
  readonly route: readonly FxStep<Factor>[];
  /** The holdings have this value in it at each close, in the analysis's currency. */
  readonly values: Float64Array;
}

/** Returns the change of a conversion's rate when one of its exchange rates changes. */
export const conversionChange = ({ inverse }: FxStep<Factor>, change: number): number =>
  inverse ? 1 / (1 + change) - 1 : change;

/** This holds what the forecasts of a run read: the assets' values at each close, and every change of the windows. */
export class LinearRun {
  /** It has the first day's window, and then the change of each day that is forecast. */
  readonly history: History;
  readonly assets: readonly HeldAsset[];

  /** The days must be among those that `findRuns` has given one number. */
  constructor(
    holdings: HoldingsHistory,
    readonly closes: Int32Array,
    lastDate: Day,
    readonly window: number,
  ) {
    const last = holdings.analysisOn(closes[0], lastDate);
    const { market, held } = last;
    this.history = last.history({ window: window + closes.length });
    const levels = new Map<Factor, Float64Array>();
    const levelsOf = (factor: Factor): Float64Array => getOrAdd(levels, factor, () => levelsAt(factor, closes));
    const stretches = stretchesOfHoldings(holdings, closes).map(({ start, end }) => ({
      start,
      end,
      sizes: sizesOf(holdings.analysisOn(closes[start]).held),
    }));
    const { list } = assetsInRun(held);
    const valuesByAsset = new Matrix(list.length, closes.length);
    this.assets = list.map(({ price: code, currency }, asset) => {
      const price = code === null ? null : market.factor(code);
      const route = market.fxRoute(currency, held.currency);
      let prices = price ? levelsOf(price) : new Float64Array(closes.length).fill(1);
      for (const { factor, inverse } of route) {
        const rates = levelsOf(factor);
        prices = prices.map((level, day) => (inverse ? level / rates[day] : level * rates[day]));
      }
      const values = valuesByAsset.row(asset);
      for (const { start, end, sizes } of stretches) {
        const units = sizes.units[asset];
        const amount = sizes.amounts[asset];
        for (let day = start; day < end; day++) values[day] = units * prices[day] + amount;
      }
      return { price, currency, route, values };
    });
  }

  /** Returns each asset's returns in the analysis's currency, with its values. */
  readonly returns = lazy((): WeightedChanges[] =>
    this.assets.map(({ price, route, values }) => {
      let changes = price ? this.history.changes(price) : new Float64Array(this.history.count);
      for (const step of route) {
        const ofRate = this.history.changes(step.factor);
        changes = changes.map((change, day) => compound(step.factor, change, conversionChange(step, ofRate[day])));
      }
      return { changes, weights: values };
    }),
  );

  /** Returns each factor's changes, with the holdings' delta by it at each close. */
  readonly deltas = lazy((): WeightedChanges[] => {
    const deltas = new Map<Factor, Float64Array>();
    const add = (factor: Factor, values: Float64Array, sign: number): void => {
      const others = deltas.get(factor);
      // Most factors are the price of one asset, whose values are then the deltas.
      const isOnly = !others && sign === 1;
      deltas.set(factor, isOnly ? values : values.map((value, day) => (others?.[day] ?? 0) + sign * value));
    };
    for (const { price, route, values } of this.assets) {
      if (price) add(price, values, 1);
      for (const { factor, inverse } of route) add(factor, values, inverse ? -1 : 1);
    }
    return [...deltas].map(([factor, weights]) => ({ changes: this.history.changes(factor), weights }));
  });
}

function assetsInRun(held: Holdings): Assets {
  const assets = assetsOf(held);
  if (!assets) throw new Error('These holdings cannot be rolled.');
  return assets;
}

/** Some positions in each asset are sized in units, and others by their amount. */
interface Sizes {
  readonly units: Float64Array;
  readonly amounts: Float64Array;
}

function sizesOf(held: Holdings): Sizes {
  const { list, assetOf } = assetsInRun(held);
  const sizes = { units: new Float64Array(list.length), amounts: new Float64Array(list.length) };
  held.positions.forEach(({ quantity, amount }, p) => {
    const asset = assetOf[held.instrumentOf[p]];
    if (asset < 0) return;
    sizes.units[asset] += quantity ?? 0;
    sizes.amounts[asset] += amount ?? 0;
  });
  return sizes;
}
