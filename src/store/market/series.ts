import type { EntityManager } from 'typeorm';
import { RiskFactor, SeriesChunk } from '../../domain/market/risk-factor';
import type { Series } from '../../engine/market/factor';
import { getOrAdd } from '../../engine/memo';
import { batches, idList, insertRows } from '../database/sql';
import { newStamp } from '../record/stamps';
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

/** Writes the years that differ, the summary and stamp of each factor that has changed, and the log of the changes. */
export async function saveSeries(
  manager: EntityManager,
  changes: readonly SeriesChange[],
  onProgress?: (share: number) => void,
): Promise<void> {
  const seriesStamp = newStamp();
  for (const [batchesDone, batch] of batches(changes, FACTORS_A_BATCH).entries()) {
    onProgress?.((batchesDone * FACTORS_A_BATCH) / changes.length);
    const chunks: SeriesChunk[] = [];
    const changedFactors: RiskFactor[] = [];
    for (const { factor, stored, merged } of batch) {
      const storedYears = encodeYears(stored);
      const mergedYears = encodeYears(merged);
      const changedYears = [...mergedYears].filter(([year, data]) => !storedYears.get(year)?.equals(data));
      const emptiedYears = [...storedYears.keys()].filter((year) => !mergedYears.has(year));
      for (const [year, data] of changedYears) chunks.push({ riskFactorId: factor.id, year, data });
      for (const year of emptiedYears) await manager.delete(SeriesChunk, { riskFactorId: factor.id, year });
      if (changedYears.length + emptiedYears.length > 0)
        changedFactors.push(Object.assign(factor, summaryOf(merged), { seriesStamp }));
    }
    await insertRows(manager, SeriesChunk, chunks, { columns: ['riskFactorId', 'year'], replace: true });
    await logChanges(manager, batch);
    await insertRows(manager, RiskFactor, changedFactors, { columns: ['code'], replace: true });
  }
}
