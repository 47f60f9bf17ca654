import type { Maybe } from '../checks';
import { concerning } from '../errors';
import { formatDay } from '../market/time/days';
import { summaryOf, type RolledSettings } from '../models/model';
import { ChosenModel, type ModelChoice } from '../models/registry';
import type { Analysis } from '../portfolio/analysis';
import type { HoldingsHistory } from '../portfolio/holdings-history';
import { pricerOf } from '../pricing/instruments/registry';
import { movesBetween, outcomeOf } from '../stress/moves';
import { warnAbout, type Warning } from '../warnings';
import type { TestDays } from './backtest-days';
import { DailyWarnings } from './daily-warnings';
import { FIELDS_A_DAY, type ForecastTable } from './forecast-table';
import { LinearRun } from './rolling/linear-run';
import { rollForecasts } from './rolling/rolled-forecasts';

function fixingWarnings({ held }: Analysis): Warning[] {
  const keys = held.positions.flatMap(({ terms }, p) =>
    pricerOf(terms).hasUndatedFixing?.(terms) ? [held.key(p)] : [],
  );
  return warnAbout('FIXING_ASSUMED', 'A fixing without fixedOn is used on every date', keys);
}

export interface Forecasts {
  readonly table: ForecastTable;
  readonly warnings: Warning[];
  /** This is the smallest number of changes that fed any day's model. */
  readonly shortestWindow: number;
}

/** Forecasts each day from the holdings and data of its close, and revalues those holdings, unaged, at the day's levels. */
export function forecastDays(
  history: HoldingsHistory,
  { closes, dates, runs }: TestDays,
  choice: Maybe<ModelChoice>,
  confidence: number,
): Forecasts {
  const model = new ChosenModel(choice);
  model.check();
  const rolledSettings = model.rolledSettings();
  const table = new Float64Array(dates.length * FIELDS_A_DAY);
  const warnings = new DailyWarnings();
  let shortestWindow = Infinity;
  let previous: Analysis | undefined;
  const forecast = (i: number): void => {
    const analysis = history.analysisOn(closes[i]);
    const summary = summaryOf(model.build({ analysis, confidence, horizonDays: 1, timeDecay: false }));
    const moves = movesBetween(analysis.set, analysis.set.factors, analysis.state().close, dates[i]);
    const fixings = analysis.held === previous?.held ? [] : fixingWarnings(analysis);
    warnings.note(closes[i], [...analysis.warnings(), ...summary.warnings, ...moves.warnings, ...fixings]);
    shortestWindow = Math.min(shortestWindow, summary.history?.days ?? Infinity);
    previous = analysis;
    table.set(
      [dates[i], outcomeOf(analysis.valuation(), moves).pnl(), summary.valueAtRisk, summary.expectedShortfall ?? NaN],
      i * FIELDS_A_DAY,
    );
  };
  const noteValuation = (i: number): void => warnings.note(closes[i], history.analysisOn(closes[i]).warnings());
  const onDay = (i: number, work: (i: number) => void): void =>
    concerning(
      () => `The forecast for ${formatDay(dates[i])}`,
      () => work(i),
    );
  /** The general path words every warning and refusal, so it also takes the days that may have a new one. */
  const roll = (start: number, end: number, settings: RolledSettings): void => {
    const run = new LinearRun(history, closes.subarray(start, end), dates[end - 1], settings.window);
    const rolled = rollForecasts(run, settings, confidence);
    for (let i = start; i < end; i++) {
      const k = (i - start) * FIELDS_A_DAY;
      const rolledVar = rolled.table[k + 2];
      const isRolled = Number.isFinite(rolledVar);
      const mayWarn = rolled.possibleWarnings.get(i - start)?.some((code) => !warnings.has(code));
      if (mayWarn || !isRolled) onDay(i, forecast);
      else if (i === start) onDay(i, noteValuation);
      // The rolled figures stand even then, so that the digits do not depend on where a piece begins.
      if (isRolled)
        for (let field = 0; field < FIELDS_A_DAY; field++) table[i * FIELDS_A_DAY + field] = rolled.table[k + field];
    }
    shortestWindow = Math.min(shortestWindow, settings.window);
  };
  let start = 0;
  while (start < dates.length) {
    let end = start + 1;
    if (runs[start] !== 0 && rolledSettings) {
      while (end < dates.length && runs[end] === runs[start]) end++;
      roll(start, end, rolledSettings);
    } else {
      onDay(start, forecast);
    }
    start = end;
  }
  return { table, warnings: warnings.all(), shortestWindow };
}
