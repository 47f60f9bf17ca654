import binomialCdf from '@stdlib/stats-base-dists-binomial-cdf';
import binomialPmf from '@stdlib/stats-base-dists-binomial-pmf';
import chiSquaredCdf from '@stdlib/stats-base-dists-chisquare-cdf';
import { atField, mapRows } from '../bad-rows';
import { checkFraction, checkMagnitude, isGiven, isTooLarge, labelled, type Maybe } from '../checks';
import { badInput } from '../errors';
import { formatDay, weekday, type Day } from '../market/time/days';
import { mean, percentile, sum } from '../math/vector';
import { lazy } from '../memo';
import { confidenceWarnings } from '../models/confidence-and-horizon';
import { warning, type Warning } from '../warnings';

export interface Forecast {
  readonly date: Day;
  readonly pnl: number;
  readonly valueAtRisk: number;
  readonly expectedShortfall?: Maybe<number>;
}

const AMOUNT_FIELDS = ['pnl', 'valueAtRisk', 'expectedShortfall'] as const;

export interface ExceedanceCount {
  readonly label: string;
  readonly days: number;
  readonly exceedances: number;
  readonly expected: number;
  readonly probabilityExactly: number;
  readonly probabilityAtMost: number;
  readonly probabilityAtLeast: number;
}

export interface StatisticalTest {
  readonly statistic: number;
  readonly pValue: number;
}

export type TrafficLight = 'GREEN' | 'YELLOW' | 'RED';
export const BASEL_DAYS = 250;
export const BASEL_CONFIDENCE = 0.99;
export const HIGHEST_ADDEND = 1;
/** These addends to the capital multiplier are listed by the number of exceedances (Basel Committee, 1996, table 2). */
const ADDENDS = [0, 0, 0, 0, 0, 0.4, 0.5, 0.65, 0.75, 0.85, HIGHEST_ADDEND];
const WEEKDAYS = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY'];

export function addendFor(exceedances: number): number {
  return ADDENDS[Math.min(exceedances, ADDENDS.length - 1)];
}

export function isExceeded({ pnl, valueAtRisk }: Forecast): boolean {
  return -pnl > valueAtRisk;
}

/** Returns the binomial log-likelihood, with 0·ln 0 taken as 0. By default the rate is the one that was observed. */
function logLikelihood(
  { days, exceedances }: Pick<ExceedanceCount, 'days' | 'exceedances'>,
  rate: number = exceedances / days,
): number {
  return (
    (exceedances > 0 ? exceedances * Math.log(rate) : 0) +
    (days > exceedances ? (days - exceedances) * Math.log1p(-rate) : 0)
  );
}

function likelihoodRatio(statistic: number, degreesOfFreedom: number): StatisticalTest {
  return { statistic: Math.max(statistic, 0), pValue: 1 - chiSquaredCdf(Math.max(statistic, 0), degreesOfFreedom) };
}

/** Puts another system's forecasts in order, and refuses those that cannot be tested. */
export function checkedForecasts(days: readonly Forecast[], confidence: number): Forecast[] {
  checkFraction('confidence', confidence);
  if (days.length === 0) throw badInput('days is empty. Give at least one.', 'days');
  const sorted = days.toSorted((a, b) => a.date - b.date);
  const repeats = new Set(sorted.filter(({ date }, i) => i > 0 && date === sorted[i - 1].date));
  mapRows('days', days, (day) => {
    const { date, pnl, valueAtRisk, expectedShortfall } = day;
    if (repeats.has(day))
      atField('date', () => {
        throw badInput(`${formatDay(date)} is repeated in days. Give it once.`, 'days');
      });
    if (isTooLarge(pnl) || isTooLarge(valueAtRisk) || isTooLarge(expectedShortfall ?? 0))
      for (const field of AMOUNT_FIELDS)
        atField(field, () => checkMagnitude(labelled('days', 'An amount in days'), day[field] ?? 0));
    if (isGiven(expectedShortfall) && expectedShortfall < valueAtRisk) {
      throw badInput(
        `On ${formatDay(date)} expectedShortfall (${expectedShortfall}) is below valueAtRisk (${valueAtRisk}). A loss is positive in both.`,
        'expectedShortfall',
      );
    }
  });
  if (sorted.every(({ valueAtRisk }) => valueAtRisk < 0))
    throw badInput('Every valueAtRisk is negative. Give a loss as a positive number.', 'valueAtRisk');
  return sorted;
}

/** These are the statistical tests of a run of daily forecasts. */
export class BacktestStatistics {
  private readonly tail: number;

  constructor(
    readonly forecasts: readonly Forecast[],
    private readonly confidence: number,
    private readonly runWarnings: readonly Warning[] = [],
  ) {
    this.tail = 1 - confidence;
  }

  readonly overall = lazy(() => this.count('ALL', () => true));

  lastYear(): ExceedanceCount {
    return this.count('LAST_YEAR', (_, i) => i >= this.forecasts.length - BASEL_DAYS);
  }

  dayAfter(): ExceedanceCount {
    return this.after('AFTER_EXCEEDANCE', isExceeded);
  }

  afterGain(): ExceedanceCount {
    return this.after('AFTER_GAIN', ({ pnl }) => pnl > 0);
  }

  afterLoss(): ExceedanceCount {
    return this.after('AFTER_LOSS', ({ pnl }) => pnl < 0);
  }

  byWeekday(): ExceedanceCount[] {
    return WEEKDAYS.map((label, day) => this.count(label, ({ date }) => weekday(date) === day)).filter(
      ({ days }) => days > 0,
    );
  }

  byRiskLevel(): ExceedanceCount[] {
    const median = percentile(Float64Array.from(this.forecasts, ({ valueAtRisk }) => valueAtRisk).sort(), 0.5);
    return [
      this.count('LOW', ({ valueAtRisk }) => valueAtRisk <= median),
      this.count('HIGH', ({ valueAtRisk }) => valueAtRisk > median),
    ];
  }

  kupiec(): StatisticalTest {
    return likelihoodRatio(2 * (logLikelihood(this.overall()) - logLikelihood(this.overall(), this.tail)), 1);
  }

  /** This is Christoffersen's test. */
  independence(): StatisticalTest {
    const afterCalm = this.after('', (day) => !isExceeded(day));
    const afterAny = this.after('', () => true);
    return likelihoodRatio(
      2 * (logLikelihood(afterCalm) + logLikelihood(this.dayAfter()) - logLikelihood(afterAny)),
      1,
    );
  }

  conditionalCoverage(): StatisticalTest {
    return likelihoodRatio(this.kupiec().statistic + this.independence().statistic, 2);
  }

  /** This is Acerbi and Székely's second test, which weighs both the size and the number of the exceedances. */
  expectedShortfallZ2(): number | null {
    const ratios = this.lossesOverEs();
    return ratios && 1 - sum(ratios) / (this.forecasts.length * this.tail);
  }

  /** Returns the mean of the loss over ES on the days of exceedance, which says nothing of how many there were. */
  tailLossRatio(): number | null {
    const ratios = this.lossesOverEs();
    return ratios?.length ? mean(ratios) : null;
  }

  totalPnl(): number {
    return sum(this.forecasts.map(({ pnl }) => pnl));
  }

  quantileLoss(): number {
    return mean(this.forecasts.map((day) => (this.tail - Number(isExceeded(day))) * (day.pnl + day.valueAtRisk)));
  }

  trafficLight(): TrafficLight {
    const { exceedances, probabilityAtMost } = this.lastYear();
    // Over a few days, even no exceedance is more than 95% likely.
    if (exceedances === 0 || probabilityAtMost < 0.95) return 'GREEN';
    return probabilityAtMost < 0.9999 ? 'YELLOW' : 'RED';
  }

  addend(): number | null {
    const { days, exceedances } = this.lastYear();
    return this.confidence === BASEL_CONFIDENCE && days === BASEL_DAYS ? addendFor(exceedances) : null;
  }

  warnings(): Warning[] {
    const { days, expected } = this.overall();
    const message = `${days} days expect only ${expected.toFixed(2)} exceedances, too few for the tests or the traffic light to mean much.`;
    return [
      ...confidenceWarnings(this.confidence),
      ...this.runWarnings,
      ...(expected < 1 ? [warning('SHORT_HISTORY', message)] : []),
    ];
  }

  /** Returns each exceedance's loss over its ES. That needs an ES on every day, and a positive one on each of those. */
  private lossesOverEs(): number[] | null {
    if (this.forecasts.some((day) => !isGiven(day.expectedShortfall))) return null;
    const ratios: number[] = [];
    for (const { pnl, expectedShortfall } of this.forecasts.filter(isExceeded)) {
      if (!isGiven(expectedShortfall) || expectedShortfall <= 0) return null;
      ratios.push(-pnl / expectedShortfall);
    }
    return ratios;
  }

  private after(label: string, test: (dayBefore: Forecast) => boolean): ExceedanceCount {
    return this.count(label, (_, i) => i > 0 && test(this.forecasts[i - 1]));
  }

  private count(label: string, belongs: (day: Forecast, i: number) => boolean): ExceedanceCount {
    const chosen = this.forecasts.filter(belongs);
    const days = chosen.length;
    const exceedances = chosen.filter(isExceeded).length;
    return {
      label,
      days,
      exceedances,
      expected: days * this.tail,
      probabilityExactly: days === 0 ? 1 : binomialPmf(exceedances, days, this.tail),
      probabilityAtMost: binomialCdf(exceedances, days, this.tail),
      // Counting the calm days instead keeps the digits of a tiny probability.
      probabilityAtLeast: binomialCdf(days - exceedances, days, this.confidence),
    };
  }
}
