import { inOrder } from '../../compute/executor';
import { BASEL_CONFIDENCE, BASEL_DAYS } from '../../engine/backtest/statistics';
import { checkPinnedPeriod, checkWindow } from '../../engine/capital/formula';
import { failedSearchWarning, worsePeriodWarnings, type OfficialSettings } from '../../engine/capital/official-model';
import { HORIZON_DAYS } from '../../engine/capital/parameters';
import { about } from '../../engine/errors';
import type { Summary } from '../../engine/measures/distribution';
import type { StressedSettings } from '../../engine/models/model';
import { ChosenModel } from '../../engine/models/registry';
import { modelOfSpan, spanOfPinned } from '../../engine/stress/stressed-period';
import { warningsNotIn, type Warning } from '../../engine/warnings';
import type { CloseDraft } from '../../store/official/closes';
import type { BookAnalysis } from '../analyses/book-analysis';
import { isUnmeasurable } from '../limits/usage';

const TEN_DAYS = { confidence: BASEL_CONFIDENCE, horizonDays: HORIZON_DAYS, timeDecay: false };

/** The search is only a check, so a history that does not allow it does not stop the close. */
async function searchWarnings(analysis: BookAnalysis, settings: StressedSettings, pinned: Summary): Promise<Warning[]> {
  try {
    const { summary } = await analysis.stressedRisk({ ...settings, window: BASEL_DAYS }, TEN_DAYS);
    return [
      ...(summary.history ? worsePeriodWarnings(pinned.valueAtRisk, summary.valueAtRisk, summary.history) : []),
      ...summary.warnings.filter(({ code }) => code === 'SHORT_HISTORY'),
    ];
  } catch (error) {
    if (!isUnmeasurable(error)) throw error;
    return [failedSearchWarning(error.message)];
  }
}

/** Computes one day's ten-day VaR and stressed VaR. With `searches`, it also looks for a worse period than the pinned one. */
export async function capitalRisks(
  analysis: BookAnalysis,
  official: OfficialSettings,
  searches: boolean,
): Promise<Pick<CloseDraft, 'tenDayVar' | 'stressedVar' | 'stressedPeriod' | 'warnings'>> {
  const settings = new ChosenModel(official.model).stressedSettings();
  const span = spanOfPinned(official.stressedPeriod);
  const [{ summary: current }, { summary: stressed }] = await inOrder([
    analysis.risk(official.model, TEN_DAYS),
    about('The stressed period', analysis.risk(modelOfSpan(span, settings), TEN_DAYS)),
  ]);
  // Holdings without a risk factor have no window.
  if (current.history) checkWindow(current.history.days, 'asOf');
  if (stressed.history) checkPinnedPeriod(official.stressedPeriod, stressed.history.days);
  const ofStress = warningsNotIn(current.warnings, stressed.warnings);
  return {
    tenDayVar: current.valueAtRisk,
    stressedVar: stressed.valueAtRisk,
    stressedPeriod: stressed.history ?? { ...span, days: 0 },
    warnings: [
      ...(searches ? await searchWarnings(analysis, settings, stressed) : []),
      ...(await analysis.capitalSettingsWarnings(official)),
      ...current.warnings,
      ...ofStress.map((each) => ({ ...each, message: `In the stressed period: ${each.message}` })),
    ],
  };
}
