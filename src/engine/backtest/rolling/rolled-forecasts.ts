import { unlessRefused } from '../../errors';
import { rollTails } from '../../kernels/rolling';
import { readHistory } from '../../market/series/history';
import { mayHaveUnchangedWarning } from '../../market/series/unchanged-levels';
import { sparseDot } from '../../math/sparse';
import { range, sum } from '../../math/vector';
import { QuantileRule, findTail, tailDepth } from '../../measures/quantile';
import { getOrAdd } from '../../memo';
import { RolledSettings } from '../../models/model';
import { isCapped, isJump } from '../../models/simulated/scaled-changes';
import { Warning, WarningCode } from '../../warnings';
import { FIELDS_A_DAY, ForecastTable } from '../forecast-table';
import { firstStaleClose } from './closing-levels';
import { LinearRun } from './linear-run';
import { Stretch } from './runs';
import { partOf, scenariosOf } from './scenarios';

export interface RolledForecasts {
  /** A day that only the general path can forecast has NaN for its VaR. */
  readonly table: ForecastTable;
  /** The general path may have these warnings on the days with these indices, and has no new ones on any other. */
  readonly possibleWarnings: ReadonlyMap<number, readonly WarningCode[]>;
}

/** The kernels' memory never shrinks, so they get at most this many days × assets, or days × scenarios, at once. */
const MOST_CELLS = 2 ** 21;
const LEAST_DAYS_AT_ONCE = 64;

function* stretchesOf(dayCount: number, cellsADay: number): Generator<Stretch> {
  const length = Math.max(Math.floor(MOST_CELLS / cellsADay), LEAST_DAYS_AT_ONCE);
  for (let start = 0; start < dayCount; start += length) yield { start, end: Math.min(start + length, dayCount) };
}

class Roller implements RolledForecasts {
  readonly table: ForecastTable;
  readonly possibleWarnings = new Map<number, WarningCode[]>();

  constructor(
    private readonly run: LinearRun,
    private readonly settings: RolledSettings,
    private readonly confidence: number,
  ) {
    this.table = new Float64Array(run.closes.length * FIELDS_A_DAY).fill(NaN);
  }

  /** With equal weights, VaR and ES need only the worst scenarios, whose ranks are the same on every day. */
  measureTails(rule: QuantileRule): void {
    const { run, confidence } = this;
    const { window } = run;
    const ranks = Float64Array.from(range(0, window));
    if (!unlessRefused(() => this.settings.estimator(confidence)(ranks))) return;
    const { quantile, beyond } = findTail(ranks, 1 - confidence, rule, null);
    const depth = Math.min(tailDepth(window, 1 - confidence), window);
    for (const stretch of stretchesOf(run.closes.length, run.assets.length)) {
      const parts = run.returns().map((whole) => partOf(whole, stretch));
      const tails = rollTails(parts, window, depth);
      // Each day's row holds its worst scenarios, and then its realised P&L.
      for (let day = stretch.start, row = 0; day < stretch.end; day++, row += depth + 1) {
        const valueAtRisk = 0 - sparseDot(quantile, tails, row);
        this.write(day, tails[row + depth], valueAtRisk, Math.max(valueAtRisk, 0 - sparseDot(beyond, tails, row)));
      }
    }
  }

  measureScenarios(): void {
    const { run, settings } = this;
    const estimate = settings.estimator(this.confidence);
    const realised = new Float64Array(run.closes.length);
    for (const { changes, weights } of run.returns())
      for (let day = 0; day < realised.length; day++) realised[day] += weights[day] * changes[day + run.window];
    for (const stretch of stretchesOf(run.closes.length, run.assets.length + run.window)) {
      scenariosOf(run, stretch, settings).forEach(({ pnl, lowest, highest }, i) => {
        const day = stretch.start + i;
        if (isCapped(lowest) || !Number.isFinite(sum(pnl))) return;
        const figures = unlessRefused(() => estimate(pnl));
        if (!figures) return;
        this.write(day, realised[day], figures.valueAtRisk, figures.expectedShortfall ?? NaN);
        this.note(day, codesOf(figures.warnings));
        if (isJump(lowest) || isJump(highest)) this.note(day, ['SCALED_JUMP']);
      });
    }
  }

  /** Most history is so clean that no window of it can have a warning. Otherwise each window is looked at. */
  reviewData(): void {
    const { history, closes, window } = this.run;
    const { set } = history;
    const { dayWeights } = this.settings;
    this.note(firstStaleClose(set.factors, closes), ['STALE_LEVEL']);
    if (history.warnings().length === 0 && !mayHaveUnchangedWarning(history, window, dayWeights)) return;
    closes.forEach((close, day) => {
      const move = history.first + window + day;
      const warnings = unlessRefused(() => [
        ...readHistory(set, set, close, { window }).warnings(dayWeights),
        ...history.panel.review(set.factors, history.columns, move, move),
      ]);
      if (warnings) this.note(day, codesOf(warnings));
      else this.write(day, NaN, NaN, NaN);
    });
  }

  private write(day: number, pnl: number, valueAtRisk: number, expectedShortfall: number): void {
    const { history, window } = this.run;
    const k = day * FIELDS_A_DAY;
    this.table[k] = history.panel.dates[history.first + window + day];
    this.table[k + 1] = pnl;
    this.table[k + 2] = valueAtRisk;
    this.table[k + 3] = expectedShortfall;
  }

  private note(day: number, codes: readonly WarningCode[]): void {
    if (codes.length > 0) getOrAdd(this.possibleWarnings, day, (): WarningCode[] => []).push(...codes);
  }
}

const codesOf = (warnings: readonly Warning[]): WarningCode[] => warnings.map(({ code }) => code);

export function rollForecasts(run: LinearRun, settings: RolledSettings, confidence: number): RolledForecasts {
  const roller = new Roller(run, settings, confidence);
  if (settings.plainQuantile) roller.measureTails(settings.plainQuantile);
  else roller.measureScenarios();
  roller.reviewData();
  return roller;
}
