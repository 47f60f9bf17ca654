import {
  findTestDays,
  type BacktestOptions,
  type BacktestPlan,
  type TestDays,
} from '../../../engine/backtest/backtest-days';
import { forecastDays, type Forecasts } from '../../../engine/backtest/forecasts';
import {
  capitalPiece,
  planCapital,
  type CapitalOptions,
  type CapitalPiece,
  type CapitalPlan,
} from '../../../engine/capital/basel25';
import { settingsWarnings, type CapitalSettings } from '../../../engine/capital/capital-warnings';
import * as closes from '../../../engine/capital/closes';
import type { Day, Period } from '../../../engine/market/time/days';
import type { Page, SplitRule, Step } from '../../../engine/measures/breakdown';
import type { FactorMove, OutcomeRow } from '../../../engine/measures/outcome';
import { distinctWarnings, type Warning } from '../../../engine/warnings';
import type { AnalysisSpec, BookSpec, OutcomeSpec } from '../../specs';
import { analysisOf, holdingsHistoryOf, outcomeFor } from '../workspace';

export interface OutcomeSummary {
  readonly pnl: number;
  readonly distance: number | null;
  readonly warnings: readonly Warning[];
}

export function outcomeSummary(spec: OutcomeSpec): OutcomeSummary {
  const outcome = outcomeFor(spec);
  const analysis = analysisOf(spec.type === 'simulated' ? spec.risk.analysis : spec.analysis);
  return {
    pnl: outcome.pnl(),
    distance: outcome.distance,
    warnings: distinctWarnings([...analysis.warnings(), ...outcome.warnings]),
  };
}

export const outcomeRows = (spec: OutcomeSpec, rule: SplitRule, page: Page, path: readonly Step[]): OutcomeRow[] =>
  outcomeFor(spec).rows(rule, page, path);
export const outcomeMoves = (spec: OutcomeSpec): FactorMove[] => outcomeFor(spec).moves();

export const capitalPlan = (today: AnalysisSpec, options: CapitalOptions): CapitalPlan =>
  planCapital(analysisOf(today), options);
export const capitalDays = (
  today: AnalysisSpec,
  past: BookSpec,
  plan: CapitalPlan,
  { model }: CapitalOptions,
  index: number,
  count: number,
): CapitalPiece => capitalPiece(analysisOf(today), holdingsHistoryOf(past), plan, model, index, count);

export const capitalSettingsWarnings = (today: AnalysisSpec, settings: CapitalSettings): Warning[] =>
  settingsWarnings(analysisOf(today), settings);
export const pnlSinceClose = (before: AnalysisSpec, frozenValue: number, day: Day): closes.DayPnl =>
  closes.pnlSinceClose(analysisOf(before), frozenValue, day);
export const tradingDays = (book: BookSpec, period: Period): Day[] =>
  closes.tradingDays(holdingsHistoryOf(book), period);
export const calendarOfHoldings = (spec: AnalysisSpec): Int32Array => analysisOf(spec).frame.calendar().slice();

export const testDays = (book: BookSpec, { from, to, model }: Omit<BacktestOptions, 'confidence'>): BacktestPlan =>
  findTestDays(holdingsHistoryOf(book), from, to, model);
export const forecasts = (book: BookSpec, days: TestDays, { model, confidence }: BacktestOptions): Forecasts =>
  forecastDays(holdingsHistoryOf(book), days, model, confidence);
