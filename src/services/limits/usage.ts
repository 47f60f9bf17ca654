import type { Limit } from '../../domain/limit';
import { RiskError } from '../../engine/errors';
import type { PortfolioFigures } from '../../engine/limits/measure';
import { measureLimit } from '../../engine/limits/registry';
import { utilizationOn, type Utilization } from '../../engine/limits/thresholds';
import type { Day } from '../../engine/market/time/days';
import { Summary } from '../../engine/measures/distribution';
import { getOrAdd } from '../../engine/memo';
import type { Warning } from '../../engine/warnings';
import type { BookAnalysis } from '../analyses/book-analysis';

export interface LimitUsage extends Utilization {
  readonly asOf: Day;
  readonly holdingsDate: Day | null;
  readonly value: number;
  readonly warnings: readonly Warning[];
}

/** Limits on VaR and on ES with the same settings read one calculation. */
const summariesByAnalysis = new WeakMap<BookAnalysis, Map<string, Promise<Summary>>>();

function figuresOf(analysis: BookAnalysis): PortfolioFigures {
  const summaries = getOrAdd(summariesByAnalysis, analysis, () => new Map<string, Promise<Summary>>());
  return {
    risk: ({ model, confidence, horizonDays }) =>
      getOrAdd(summaries, JSON.stringify([model, confidence, horizonDays]), async () => {
        const risk = await analysis.risk(model, { confidence, horizonDays, timeDecay: false });
        return risk.summary;
      }),
    stress: async (code) => (await analysis.stress(await analysis.scenario(code))).summary,
    grossMarketValue: async () => ({
      value: await analysis.ask('grossMarketValue'),
      warnings: await analysis.ask('analysisWarnings'),
    }),
  };
}

/** `analysis` must be that of the limit's own portfolio. */
export async function limitUsage(limit: Limit, analysis: BookAnalysis): Promise<LimitUsage> {
  const asOf = await analysis.ask('asOf');
  await analysis.book.checkHidesNothing(asOf);
  const { value, warnings } = await measureLimit(limit, figuresOf(analysis));
  const holdingsDate = await analysis.ask('holdingsDate');
  return { asOf, holdingsDate, value, ...utilizationOn(limit, asOf, value), warnings };
}

/** Says whether an error explains why a limit cannot be measured. The server's own limits say nothing of the holdings. */
export function isUnmeasurable(error: unknown): error is RiskError {
  return error instanceof RiskError && error.code !== 'LIMIT_EXCEEDED';
}
