import { checkBacktest } from '../backtest/backtest-days';
import { DailyWarnings } from '../backtest/daily-warnings';
import { forecastsIn } from '../backtest/forecast-table';
import { forecastDays, type Forecasts } from '../backtest/forecasts';
import { BASEL_CONFIDENCE, BASEL_DAYS } from '../backtest/statistics';
import { checkAbove, type Maybe } from '../checks';
import { concerning, insufficientData } from '../errors';
import type { HistorySpan } from '../market/series/history';
import { formatDay, type Period } from '../market/time/days';
import { lastAtMost } from '../math/vector';
import { summaryOf, type ModelResult, type RiskRequest } from '../models/model';
import { ChosenModel, DEFAULT_STRESSED_SETTINGS, type ModelChoice } from '../models/registry';
import type { Analysis } from '../portfolio/analysis';
import type { HoldingsHistory } from '../portfolio/holdings-history';
import { fixedInputWarnings, scaledOptionsWarnings } from '../portfolio/position-warnings';
import { findStressedPeriod, riskInPeriod, spanOfPinned } from '../stress/stressed-period';
import type { Warning } from '../warnings';
import { settingsWarnings, youngBookWarnings, type CapitalSettings } from './capital-warnings';
import { capitalOf, checkPinnedDates, checkPinnedPeriod, checkWindow, type Capital, type CapitalDay } from './formula';
import { AVERAGED_DAYS, HORIZON_DAYS } from './parameters';

export interface CapitalOptions extends CapitalSettings {
  /** This takes the place of the search. */
  readonly stressedPeriod?: Maybe<Period>;
}

const requestFor = (analysis: Analysis): RiskRequest => ({
  analysis,
  confidence: BASEL_CONFIDENCE,
  horizonDays: HORIZON_DAYS,
  timeDecay: false,
});

/** The plan is what is settled for the whole calculation, before its days are shared out. */
export interface CapitalPlan {
  readonly stressedPeriod: HistorySpan;
  /** These are the closes of the backtest, and then today. */
  readonly days: Int32Array;
  /** These warnings are about today's holdings and market data. */
  readonly warnings: readonly Warning[];
  readonly settingsWarnings: readonly Warning[];
}

function stressedPeriodOf(today: Analysis, pinned: Maybe<Period>): { span: HistorySpan; warnings: readonly Warning[] } {
  if (!pinned) return findStressedPeriod({ ...DEFAULT_STRESSED_SETTINGS, window: BASEL_DAYS }, requestFor(today));
  checkPinnedDates(pinned, today.asOf, 'asOf');
  const { span } = concerning('The stressed period', () => today.history(spanOfPinned(pinned)));
  checkPinnedPeriod(pinned, span.days);
  return { span, warnings: [] };
}

export function planCapital(today: Analysis, { model, baseMultiplier, stressedPeriod }: CapitalOptions): CapitalPlan {
  checkAbove('baseMultiplier', baseMultiplier, 0);
  checkBacktest({ from: today.asOf, to: today.asOf, model, confidence: BASEL_CONFIDENCE });
  const valuation = today.valuation();
  if (today.set.factors.length === 0)
    throw insufficientData('These holdings have no risk factor, and so no stressed period.');
  const stressed = stressedPeriodOf(today, stressedPeriod);
  const calendar = today.frame.calendar();
  const end = lastAtMost(calendar, today.asOf) + 1;
  checkWindow(end - BASEL_DAYS - 1, 'asOf');
  return {
    stressedPeriod: stressed.span,
    days: calendar.slice(end - BASEL_DAYS - 1, end),
    warnings: [
      ...today.warnings(),
      ...fixedInputWarnings(valuation),
      ...scaledOptionsWarnings(valuation, Math.sqrt(HORIZON_DAYS)),
      ...stressed.warnings,
    ],
    settingsWarnings: settingsWarnings(today, { model, baseMultiplier }),
  };
}

/** A piece holds the figures of some consecutive days of each series. */
export interface CapitalPiece {
  readonly backtest: Forecasts;
  readonly days: readonly CapitalDay[];
  readonly warnings: readonly Warning[];
}

/**
 * Computes the `index`-th of `count` pieces. `today` is the analysis itself, and `history` gives each earlier day its
 * own holdings. Days before the first holdings are left out, but today never is.
 */
export function capitalPiece(
  today: Analysis,
  history: HoldingsHistory,
  { stressedPeriod, days }: CapitalPlan,
  model: Maybe<ModelChoice>,
  index: number,
  count: number,
): CapitalPiece {
  const lastClose = days[BASEL_DAYS];
  const heldDays = days.filter((day) => day >= history.firstDay || day === lastClose);
  const averagedDays = heldDays.subarray(-AVERAGED_DAYS);
  const share = (length: number): number[] => [index, index + 1].map((i) => Math.floor((length * i) / count));
  const [from, to] = share(heldDays.length - 1);
  const testDays = {
    closes: heldDays.subarray(from, to),
    dates: heldDays.subarray(from + 1, to + 1),
    runs: new Int32Array(to - from),
  };
  const backtest = forecastDays(history, testDays, model, BASEL_CONFIDENCE);
  checkWindow(backtest.shortestWindow, 'window');
  const figures: CapitalDay[] = [];
  const warnings = new DailyWarnings();
  for (const day of averagedDays.subarray(...share(averagedDays.length))) {
    const analysis = day === lastClose ? today : history.analysisOn(day);
    const measure = (result: ModelResult): number => {
      const summary = summaryOf(result);
      checkWindow(summary.history?.days ?? Infinity, 'window');
      warnings.note(analysis.asOf, summary.warnings);
      return summary.valueAtRisk;
    };
    concerning(`On ${formatDay(analysis.asOf)}`, () =>
      figures.push({
        date: day,
        valueAtRisk: measure(new ChosenModel(model).build(requestFor(analysis))),
        stressedValueAtRisk: measure(riskInPeriod(stressedPeriod, DEFAULT_STRESSED_SETTINGS, requestFor(analysis))),
      }),
    );
  }
  return { backtest, days: figures, warnings: warnings.all() };
}

/** Returns the Basel 2.5 capital, from all the pieces in order. */
export function basel25Capital(plan: CapitalPlan, pieces: readonly CapitalPiece[], baseMultiplier: number): Capital {
  const warnings = new DailyWarnings();
  for (const part of [plan, ...pieces.map(({ backtest }) => backtest), ...pieces]) warnings.merge(part.warnings);
  const days = pieces.flatMap((piece) => piece.days);
  const hypothetical = pieces.flatMap(({ backtest }) => forecastsIn(backtest.table));
  return capitalOf({
    days,
    hypothetical,
    actual: [],
    baseMultiplier,
    stressedPeriod: plan.stressedPeriod,
    warnings: [...plan.settingsWarnings, ...youngBookWarnings(hypothetical.length, days.length), ...warnings.all()],
  });
}
