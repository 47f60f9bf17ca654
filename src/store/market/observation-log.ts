// A factor's chunks hold today's observations. Beside them, a log holds what each write added, replaced or removed, and
// a past series is today's with the later part of the log undone.
import type { EntityManager } from 'typeorm';
import { ObservationBatch } from '../../domain/revision';
import type { RiskFactor, SeriesSummary } from '../../domain/market/risk-factor';
import type { Series } from '../../engine/market/factor';
import { differingFrom, filterSeries, mergeSeries } from '../../engine/market/series/series';
import type { Day } from '../../engine/market/time/days';
import { getOrAdd } from '../../engine/memo';
import { batches, idList, insertRows } from '../database/sql';
import { pastStateOf } from '../record/past';
import { lastRevision, nextRevision } from '../record/revisions';
import { encodeBatch, forEachChange, forEachSummary, type SeriesDifference } from './batch-codec';

/** A batch ends once it has this many observations, so that reading a few of them never costs much. */
const OBSERVATIONS_A_BATCH = 20_000;
const BATCHES_A_READ = 50;

export interface SeriesChange {
  readonly factor: RiskFactor;
  readonly stored: Series;
  readonly merged: Series;
}

export function summaryOf({ days, values }: Series): SeriesSummary {
  return { observationCount: days.length, latestDay: days.at(-1) ?? null, latestValue: values.at(-1) ?? null };
}

function batchOf(revision: number, differences: readonly SeriesDifference[]): Omit<ObservationBatch, 'id'> {
  const packed = encodeBatch(differences);
  let firstDay = Infinity;
  let changeCount = 0;
  forEachChange(packed, (_, day) => {
    firstDay = Math.min(firstDay, day);
    changeCount++;
  });
  const firstFactorId = differences[0].factorId;
  const lastFactorId = differences[differences.length - 1].factorId;
  return { revision, firstFactorId, lastFactorId, firstDay, changeCount, ...packed };
}

/** Logs how each merged series differs from the stored one. */
export async function logChanges(manager: EntityManager, changes: readonly SeriesChange[]): Promise<void> {
  const revision = await nextRevision(manager);
  const groups: SeriesDifference[][] = [];
  let sizeOfLastGroup = Infinity;
  for (const { factor, stored, merged } of changes.toSorted((a, b) => a.factor.id - b.factor.id)) {
    const before = differingFrom(merged, stored);
    const after = differingFrom(stored, merged);
    const size = before.days.length + after.days.length;
    if (size === 0) continue;
    if (sizeOfLastGroup >= OBSERVATIONS_A_BATCH) {
      groups.push([]);
      sizeOfLastGroup = 0;
    }
    groups[groups.length - 1].push({ factorId: factor.id, summaryBefore: summaryOf(stored), before, after });
    sizeOfLastGroup += size;
  }
  await insertRows(
    manager,
    ObservationBatch,
    groups.map((group) => batchOf(revision, group)),
  );
}

/** Yields some columns of the batches with these ids, in the order of their ids. */
export async function* batchesWithIds<Column extends keyof ObservationBatch>(
  manager: EntityManager,
  ids: readonly number[],
  columns: readonly Column[],
): AsyncGenerator<Pick<ObservationBatch, Column>> {
  const selected = columns.map((column) => `"${column}"`).join(', ');
  for (const some of batches(ids, BATCHES_A_READ)) {
    const sql = `SELECT ${selected} FROM "observation_batch" WHERE "id" IN (${idList(some)}) ORDER BY "id"`;
    yield* await manager.query<ObservationBatch[]>(sql);
  }
}

/** Returns the ids of the batches after a revision that may concern any of the factors, oldest first. */
export async function laterBatchIds(
  manager: EntityManager,
  revision: number,
  factorIds: readonly number[],
): Promise<number[]> {
  const ranges = await manager.query<Pick<ObservationBatch, 'id' | 'firstFactorId' | 'lastFactorId'>[]>(
    `SELECT "id", "firstFactorId", "lastFactorId" FROM "observation_batch" WHERE "revision" > ${revision}`,
  );
  return ranges
    .filter(({ firstFactorId, lastFactorId }) => factorIds.some((id) => id >= firstFactorId && id <= lastFactorId))
    .map(({ id }) => id)
    .sort((a, b) => a - b);
}

/** A day maps to the value that it had, or to null if it had none. */
type EarlierValues = Map<Day, number | null>;

function withEarlierValues(series: Series, earlier: EarlierValues): Series {
  const days = Int32Array.from(earlier.keys())
    .filter((day) => earlier.get(day) !== null)
    .sort();
  const values = Float64Array.from(days, (day) => earlier.get(day) ?? 0);
  return mergeSeries(
    filterSeries(series, (day) => !earlier.has(day)),
    { days, values },
  );
}

/** Takes today's series of some factors, and returns them as the transaction is to see them. */
export async function seriesAsKnown(
  manager: EntityManager,
  factorIds: readonly number[],
  series: Series[],
): Promise<Series[]> {
  const past = pastStateOf(manager);
  if (!past) return series;
  const wanted = new Set(factorIds);
  const earlierByFactor = new Map<number, EarlierValues>();
  const batchIds = await laterBatchIds(past.today, past.revision, factorIds);
  for await (const batch of batchesWithIds(past.today, batchIds, ['factors', 'before', 'after'])) {
    forEachChange(batch, (factorId, day, before) => {
      if (!wanted.has(factorId)) return;
      const earlier = getOrAdd(earlierByFactor, factorId, (): EarlierValues => new Map());
      // The first change after the revision has the value that stood then.
      if (!earlier.has(day)) earlier.set(day, before);
    });
  }
  return factorIds.map((id, i) => {
    const earlier = earlierByFactor.get(id);
    return earlier ? withEarlierValues(series[i], earlier) : series[i];
  });
}

const NO_OBSERVATIONS: SeriesSummary = { observationCount: 0, latestDay: null, latestValue: null };

/**
 * Factors that are read in a past state lack their summaries and stamps. This fills them in. A series that has not
 * changed since keeps today's stamp, and any other takes that of the past market data as a whole.
 */
export async function restoreSummaries(manager: EntityManager, factors: readonly RiskFactor[]): Promise<void> {
  const past = pastStateOf(manager);
  if (!past) return;
  const { marketStamp } = await lastRevision(manager);
  for (const factor of factors) factor.seriesStamp = marketStamp;
  const unchanged = new Map(factors.map((factor) => [factor.id, factor]));
  const batchIds = await laterBatchIds(past.today, past.revision, [...unchanged.keys()]);
  for await (const batch of batchesWithIds(past.today, batchIds, ['factors', 'latestBefore'])) {
    forEachSummary(batch, (factorId, summary) => {
      const factor = unchanged.get(factorId);
      if (factor) Object.assign(factor, summary);
      unchanged.delete(factorId);
    });
    if (unchanged.size === 0) return;
  }
  const rows = await past.today.query<(SeriesSummary & Pick<RiskFactor, 'id' | 'seriesStamp'>)[]>(
    `SELECT "id", "observationCount", "latestDay", "latestValue", "seriesStamp" FROM "risk_factor"
      WHERE "id" IN (${idList([...unchanged.keys()])})`,
  );
  const summariesToday = new Map(rows.map((row) => [row.id, row]));
  // A factor that is gone, and yet has nothing in the log, never had an observation.
  for (const [id, factor] of unchanged) Object.assign(factor, summariesToday.get(id) ?? NO_OBSERVATIONS);
}
