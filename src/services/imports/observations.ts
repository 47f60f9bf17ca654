// These functions store observations that arrive as GraphQL inputs, and not in a file.
import type { RequestContext } from '../../compute/request-context';
import type { RiskFactor } from '../../domain/market/risk-factor';
import { atField, BadRows, mapRows } from '../../engine/bad-rows';
import { labelled, repeatCheck, type Maybe } from '../../engine/checks';
import { blaming } from '../../engine/errors';
import type { Series } from '../../engine/market/factor';
import { seriesOf } from '../../engine/market/series/series';
import { sum } from '../../engine/math/vector';
import type { Observation } from '../../engine/models/covariance/report';
import type { Transaction } from '../../store/database/transaction';
import { loadCatalog } from '../../store/market/catalog';
import { mergeObservations, type MergeOptions } from '../../store/market/observations';
import { saveFactors, type FactorChange } from '../../store/market/risk-factors';
import type { ImportReport } from './import-report';

/** `list` is the name of the observations in the schema. */
export function seriesFrom(code: string, observations: readonly Observation[], list: string = 'observations'): Series {
  const days = observations.map(({ date }) => date);
  const values = observations.map(({ value }) => value);
  return seriesOf(code, days, values, list);
}

export function saveFactorsWithHistory(
  context: RequestContext,
  changes: readonly (FactorChange & { readonly observations?: Maybe<readonly Observation[]> })[],
  rescale: Maybe<boolean>,
): Promise<RiskFactor[]> {
  return context.transact(async (transaction) => {
    const badRows = new BadRows('inputs');
    const seriesByRow = new Map<number, Series>();
    for (const [i, { code, observations }] of changes.entries())
      if (observations) badRows.check(i, () => seriesByRow.set(i, seriesFrom(code, observations)));
    const factors = await transaction.run(saveFactors, changes, badRows);
    const additions = [...seriesByRow].map(([i, incoming]) => ({ factor: factors[i], incoming }));
    await transaction.run(mergeObservations, additions, { rescale });
    return factors;
  });
}

export function saveObservations(
  context: RequestContext,
  series: readonly { readonly riskFactor: string; readonly observations: readonly Observation[] }[],
  options: MergeOptions,
): Promise<ImportReport> {
  const save = async (transaction: Transaction): Promise<ImportReport> => {
    const catalog = await transaction.run(loadCatalog);
    const checkNew = repeatCheck(labelled('series', 'the series'));
    const additions = mapRows('series', series, ({ riskFactor, observations }) => {
      const factor = blaming('riskFactor', () => catalog.factor(riskFactor));
      atField('riskFactor', () => checkNew(riskFactor));
      return { factor, incoming: seriesFrom(riskFactor, observations) };
    });
    return {
      codes: series.map(({ riskFactor }) => riskFactor),
      count: sum(additions.map(({ incoming }) => incoming.days.length)),
      warnings: await transaction.run(mergeObservations, additions, options),
    };
  };
  return context.transact(save, options.dryRun);
}
