import { checkAbove } from '../checks';
import { badInput } from '../errors';
import type { FactorDefinition, Series } from '../market/factor';
import { formatDay, nextWeekday, type Day } from '../market/time/days';
import { getOrAdd } from '../memo';

export interface ShareSplit {
  readonly riskFactor: string;
  /** The new shares first trade on this day. */
  readonly exDate: Day;
  /** One old share becomes this many new ones. */
  readonly ratio: number;
}

/** No split is this large, in either direction. The bound keeps every restated number finite. */
const GREATEST_RATIO = 1e6;

/** `lastDay` is that of the factor's last observation. */
export function checkSplit({ exDate, ratio }: ShareSplit, { code, kind }: FactorDefinition, lastDay: Day | null): void {
  if (kind !== 'PRICE') throw badInput(`Only a PRICE can split, but ${code} is of the kind ${kind}.`, 'riskFactor');
  checkAbove('ratio', ratio, 0);
  if (ratio === 1) throw badInput('ratio is 1, which is no split. To undo one, use deleteSplit.', 'ratio');
  if (Math.max(ratio, 1 / ratio) > GREATEST_RATIO)
    throw badInput(`ratio is ${ratio}, but must be from ${1 / GREATEST_RATIO} to ${GREATEST_RATIO}.`, 'ratio');
  // Prices that arrive later are taken to be in new shares, so none from before the split may be outstanding.
  if (lastDay === null || exDate > nextWeekday(lastDay)) {
    const end = lastDay === null ? 'has no prices' : `has prices only up to ${formatDay(lastDay)}`;
    throw badInput(
      `exDate is ${formatDay(exDate)}, but ${code} ${end}. Load those from before the split first.`,
      'exDate',
    );
  }
}

const combinedRatio = (splits: readonly ShareSplit[]): number =>
  splits.reduce((product, { ratio }) => product * ratio, 1);

/** These are the recorded splits of all factors. Prices are kept in today's shares, which are those after them all. */
export class Splits {
  private readonly byFactor = new Map<string, ShareSplit[]>();

  constructor(
    splits: readonly ShareSplit[],
    /** What has no date is in today's shares, unless it is read from a past state that did not know of these splits. */
    private readonly unknownToUndated: readonly ShareSplit[] = [],
  ) {
    for (const split of splits) getOrAdd(this.byFactor, split.riskFactor, (): ShareSplit[] => []).push(split);
  }

  get isEmpty(): boolean {
    return this.byFactor.size === 0;
  }

  /** Returns a factor's splits whose ex-dates are after `day`. Null stands for today, which has none after it. */
  after(riskFactor: string, day: Day | null): ShareSplit[] {
    return day === null ? [] : (this.byFactor.get(riskFactor) ?? []).filter(({ exDate }) => exDate > day);
  }

  /** Returns how many of today's shares one share of `day` has become. */
  ratioSince(riskFactor: string, day: Day | null): number {
    return combinedRatio(this.after(riskFactor, day));
  }

  /** Does the same for a quantity or for terms, which may have been given without a day. */
  ratioOfGiven(riskFactor: string, day: Day | null): number {
    if (day !== null) return this.ratioSince(riskFactor, day);
    return combinedRatio(this.unknownToUndated.filter((split) => split.riskFactor === riskFactor));
  }
}

function withEarlierPrices({ days, values }: Series, exDate: Day, change: (price: number) => number): Series {
  return { days, values: values.map((price, i) => (days[i] < exDate ? change(price) : price)) };
}

/** Returns the series with its prices before the split in new shares. */
export function dividedBySplit(series: Series, { exDate, ratio }: ShareSplit): Series {
  return withEarlierPrices(series, exDate, (price) => price / ratio);
}

/** A double keeps any decimal of this many digits. */
const EXACT_DIGITS = 15;

/** Undoes `dividedBySplit`. Dividing and multiplying can move a price's last bit, which rounding puts back. */
export function multipliedBySplit(series: Series, { exDate, ratio }: ShareSplit): Series {
  return withEarlierPrices(series, exDate, (price) => {
    const rounded = Number((price * ratio).toPrecision(EXACT_DIGITS));
    return rounded / ratio === price ? rounded : price * ratio;
  });
}
