import { unlessRefused } from '../errors';
import { FactorSet } from '../market/factor-set';
import type { Market } from '../market/market';
import { MarketState } from '../market/market-state';
import { formatDay } from '../market/time/days';
import { getOrAdd } from '../memo';
import { doubtfulMarkWarnings, type NamedCalibration } from '../portfolio/marked-instruments';
import { pricerOf, type Terms } from '../pricing/instruments/registry';
import { Calibrator, isDoubtful, type Mark } from '../pricing/marks';
import { lastDayOf, termsRequirements } from '../pricing/terms';
import { warnOfFindings, type Finding, type Warning } from '../warnings';

/** The terms are those of the mark's date. Both they and the price are in today's shares. */
export interface MarkToReview extends Mark {
  readonly instrument: string;
  readonly terms: Terms;
}

/** This tries new marks against the market of their dates, and gathers what is doubtful about them. */
export class MarkReview {
  private readonly set: FactorSet;
  private readonly doubtful: NamedCalibration[] = [];
  private readonly matured: Finding[] = [];
  private readonly unchecked: Finding[] = [];

  constructor(
    private readonly market: Market,
    instruments: readonly Terms[],
  ) {
    this.set = new FactorSet(market, instruments.map(termsRequirements));
  }

  /** The marks must all have the same date. */
  addDay(marks: readonly MarkToReview[]): void {
    const { market, set } = this;
    const state = new MarketState(set, set.calendar(), marks[0].date);
    const calibrators = new Map<string, Calibrator>();
    for (const mark of marks) {
      const { instrument: subject, terms, date } = mark;
      const finding = (): Finding => ({ subject, text: `${subject} (${formatDay(date)})` });
      if (lastDayOf(terms, market) < date) {
        this.matured.push(finding());
        continue;
      }
      const [currency] = pricerOf(terms).currencies(terms, market);
      const calibrator = getOrAdd(calibrators, currency, () => new Calibrator(state, currency));
      const calibration = unlessRefused(() => calibrator.calibrate(terms, mark));
      if (!calibration) this.unchecked.push(finding());
      else if (isDoubtful(calibration)) this.doubtful.push({ subject, calibration });
    }
  }

  /** These are the warnings about the prices themselves. */
  priceWarnings(): Warning[] {
    return doubtfulMarkWarnings(this.doubtful);
  }

  warnings(): Warning[] {
    return [
      ...this.priceWarnings(),
      ...warnOfFindings(
        'MATURED',
        'These marks are dated after the end of their instruments, and are never used',
        this.matured,
      ),
      ...warnOfFindings(
        'SKIPPED',
        'These marks were not checked, as the market data of their dates is lacking',
        this.unchecked,
        'Load it, or else an analysis that needs such a mark is refused.',
      ),
    ];
  }
}
