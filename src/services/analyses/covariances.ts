import { Remote } from '../../compute/remote';
import type { RequestContext } from '../../compute/request-context';
import type { CovarianceSpec } from '../../compute/specs';
import { Affinity } from '../../compute/threads/task-queue';
import type { CovarianceSummary } from '../../compute/worker/tasks/market';
import { mapRows } from '../../engine/bad-rows';
import { checkAtLeast, labelled, repeatCheck, type Maybe } from '../../engine/checks';
import { blaming } from '../../engine/errors';
import { requiredCodes, type MarketRequirements } from '../../engine/market/requirements';
import type { Day } from '../../engine/market/time/days';
import {
  covarianceRequirements,
  covarianceSettings,
  type CovarianceOptions,
} from '../../engine/models/covariance/options';
import { componentsSeconds, covarianceWork, matrixSeconds, totalSeconds } from '../../engine/models/work';
import { listingUnknownCodes } from './unknown-codes';
import { marketSizeOf } from './work-estimates';

export interface ComputedCovariance {
  readonly remote: Remote<CovarianceSpec>;
  readonly summary: CovarianceSummary;
  /** Multiplying the covariance out, and finding its components, take this many seconds more. */
  readonly matrixSeconds: number;
  readonly componentsSeconds: number;
}

/** `subject` has the factors whose covariance is wanted, or the curve whose nodes they are. */
export async function computeCovariance(
  context: RequestContext,
  subject: MarketRequirements,
  asOf: Maybe<Day>,
  options: Maybe<CovarianceOptions>,
  standardize: boolean,
): Promise<ComputedCovariance> {
  checkAtLeast(labelled('riskFactors', 'The number of riskFactors'), requiredCodes(subject).length, 1);
  const catalog = await context.data.catalog();
  const checkNew = repeatCheck('riskFactors');
  mapRows('riskFactors', subject.factors ?? [], (code) => {
    checkNew(code);
    blaming('riskFactors', () => catalog.factor(code));
  });
  for (const code of subject.curves ?? []) blaming('curve', () => catalog.curve(code));
  const loading = context.data.marketFor(subject, covarianceRequirements(options));
  const market = await listingUnknownCodes(context, loading, () => covarianceSettings(options, catalog));
  const spec = { id: context.newSpecId(), market, subject, asOf: asOf ?? undefined, options, standardize };
  const remote = new Remote<CovarianceSpec>(context, spec, new Affinity());
  const size = marketSizeOf(market);
  const summary = await remote.askCharging(totalSeconds(covarianceWork(options, size)), 'covarianceSummary');
  return {
    remote,
    summary,
    matrixSeconds: matrixSeconds(options, size),
    componentsSeconds: componentsSeconds(options, size),
  };
}
