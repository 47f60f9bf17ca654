import type { EntityManager } from 'typeorm';
import { RiskFactor, SeriesChunk } from '../../domain/risk-factor';
import type { Series } from '../../engine/market/factor';
import { getOrAdd } from '../../engine/memo';
import { batches, idList, insertRows } from '../database/sql';
import { logChanges, seriesAsKnown, summaryOf, type SeriesChange } from './observation-log';
import { decodeChunks, encodeYears } from './series-codec';

/** A batch of this size keeps the rows of one statement to some megabytes. */
const FACTORS_A_BATCH = 250;

/** Returns each factor's whole history, in the order of `ids`. */
export async function loadSeries(manager: EntityManager, ids: readonly number[]): Promise<Series[]> {
  const series: Series[] = [];
  for (const batch of batches(ids, FACTORS_A_BATCH)) {
    const rows = await manager.query<SeriesChunk[]>(
      `SELECT "riskFactorId", "data" FROM "series_chunk" WHERE "riskFactorId" IN (${idList(batch)}) ORDER BY "riskFactorId", "year"`,
    );
    const chunks = new Map<number, Buffer[]>();
    for (const { riskFactorId, data } of rows) getOrAdd(chunks, riskFactorId, (): Buffer[] => []).push(data);
    series.push(...batch.map((id) => decodeChunks(chunks.get(id) ?? [])));
  }
  return seriesAsKnown(manager, ids, series);
}

/** Writes the years that differ, each factor's summary, and the log of what has changed. */
export async function saveSeries(
  manager: EntityManager,
  changes: readonly SeriesChange[],
  onProgress?: (share: number) => void,
): Promise<void> {
  for (const [batchesDone, batch] of batches(changes, FACTORS_A_BATCH).entries()) {
    onProgress?.((batchesDone * FACTORS_A_BATCH) / changes.length);
    const chunks: SeriesChunk[] = [];
    for (const { factor, stored, merged } of batch) {
      const storedYears = encodeYears(stored);
      const mergedYears = encodeYears(merged);
      for (const [year, data] of mergedYears)
        if (!storedYears.get(year)?.equals(data)) chunks.push({ riskFactorId: factor.id, year, data });
      for (const year of storedYears.keys())
        if (!mergedYears.has(year)) await manager.delete(SeriesChunk, { riskFactorId: factor.id, year });
      Object.assign(factor, summaryOf(merged));
    }
    await insertRows(manager, SeriesChunk, chunks, { columns: ['riskFactorId', 'year'], replace: true });
    await logChanges(manager, batch);
    const factors = batch.map(({ factor }) => factor);
    await insertRows(manager, RiskFactor, factors, { columns: ['code'], replace: true });
  }
}
