import type { EntityManager } from 'typeorm';
import { RiskFactor, SeriesChunk } from '../../domain/risk-factor';
import type { Series } from '../../engine/market/factor';
import { getOrAdd } from '../../engine/memo';
import { renewStamp } from '../database/stamps';
import { batches, idList, insertRows } from '../database/sql';
import { decodeYears, encodeYears } from './series-codec';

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
    series.push(...batch.map((id) => decodeYears(chunks.get(id) ?? [])));
  }
  return series;
}

export interface SeriesChange {
  readonly factor: RiskFactor;
  readonly stored: Series;
  readonly merged: Series;
}

/** Writes the years that differ, and each factor's summary. */
export async function saveSeries(
  manager: EntityManager,
  changes: readonly SeriesChange[],
  onProgress?: (share: number) => void,
): Promise<void> {
  await renewStamp(manager, 'market');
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
      factor.observationCount = merged.days.length;
      factor.latestDay = merged.days.at(-1) ?? null;
      factor.latestValue = merged.values.at(-1) ?? null;
    }
    await insertRows(manager, SeriesChunk, chunks, { columns: ['riskFactorId', 'year'], replace: true });
    const factors = batch.map(({ factor }) => factor);
    await insertRows(manager, RiskFactor, factors, { columns: ['code'], replace: true });
  }
}
