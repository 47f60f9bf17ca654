import type { Catalog } from '../../market/catalog';
import type { MarketState } from '../../market/market-state';
import { range } from '../../math/vector';
import { lazy } from '../../memo';
import { pricerOf, type Terms } from '../instruments/registry';
import { writeInstrument, type Calibrations } from '../marks';
import { LegWriter, type LegPlan } from './leg-writer';
import { legsFromPlan, withRewritten, type WrittenLegs } from './written-legs';

/** Each instrument has its terms and its last day at one index of these lists. */
interface Instruments {
  readonly terms: readonly Terms[];
  readonly lastDays: Float64Array;
}

/** Writes a row for each of the chosen instruments, which is empty if it has matured or is left out. */
export function writeLegs(
  { terms, lastDays }: Instruments,
  chosen: Iterable<number>,
  writer: LegWriter,
  calibrations?: Calibrations,
  leftOut?: ReadonlySet<number>,
): LegWriter {
  for (const i of chosen) {
    if (lastDays[i] >= writer.asOf && !leftOut?.has(i)) writeInstrument(terms[i], writer, calibrations?.get(i));
    writer.endInstrument();
  }
  return writer;
}

/**
 * This gives the legs of the instruments from the index `first` on. Those that keep their weights follow a plan from an
 * earlier day, which spares walking through every cash flow. Only the others, and the marked ones, are written again.
 */
export class PlannedLegs {
  private latest?: { readonly plan: LegPlan; readonly rewritten: readonly number[] };

  constructor(
    private readonly instruments: Instruments,
    private readonly first: number,
    private readonly catalog: Catalog,
    private readonly currency: string,
  ) {}

  on(state: MarketState, calibrations: Calibrations): WrittenLegs {
    const rewritten = this.rewrittenWith(calibrations);
    const planned = this.planned(state, rewritten);
    if (rewritten.length === 0) return planned;
    const fresh = writeLegs(this.instruments, rewritten, this.writerOn(state), calibrations);
    const rows = rewritten.map((instrument) => instrument - this.first);
    return withRewritten(planned, fresh, rows);
  }

  private writerOn(state: MarketState): LegWriter {
    return new LegWriter(state, this.currency, state.asOf);
  }

  private readonly indices = lazy(() => range(this.first, this.instruments.terms.length));

  /** The weights of these instruments change from day to day. */
  private readonly changing = lazy(() => {
    const { terms } = this.instruments;
    return Array.from(this.indices().filter((i) => !pricerOf(terms[i]).keepsWeights?.(terms[i], this.catalog)));
  });

  private rewrittenWith(calibrations: Calibrations): readonly number[] {
    if (calibrations.size === 0) return this.changing();
    const changing = new Set(this.changing());
    return Array.from(this.indices().filter((i) => changing.has(i) || calibrations.has(i)));
  }

  private planned(state: MarketState, rewritten: readonly number[]): WrittenLegs {
    const { latest } = this;
    const hasSameGaps =
      latest?.rewritten.length === rewritten.length && rewritten.every((i, k) => i === latest.rewritten[k]);
    if (hasSameGaps && latest.plan.since <= state.asOf) return legsFromPlan(latest.plan, this.writerOn(state));
    const writer = writeLegs(this.instruments, this.indices(), this.writerOn(state), undefined, new Set(rewritten));
    this.latest = { plan: writer.plan(), rewritten };
    return writer;
  }
}
