// A worker reads each file, and one transaction stores it.
import type { RequestContext } from '../../compute/request-context';
import { PositionsFileOptions } from '../../files/holdings/positions-file';
import type { MarksFileOptions } from '../../files/market/marks-file';
import type { MarketFileOptions } from '../../files/market/options';
import { aboutFile, type Upload } from '../../files/tables/upload';
import type { MergeOptions } from '../../store/market/observations';
import type { ImportReport } from './import-report';
import { storePositionsFile, type PositionsTarget } from './store-books';
import { storeMarketFile } from './store-market';
import { storeMarksFile } from './store-marks';

export function importMarketData(
  context: RequestContext,
  upload: Upload,
  options: MarketFileOptions & MergeOptions,
): Promise<ImportReport> {
  return aboutFile(upload, async () => {
    const file = await context.run('readMarketFile', [upload, options]);
    return context.transact((transaction) => storeMarketFile(transaction, file, options), options.dryRun);
  });
}

export function importMarks(
  context: RequestContext,
  upload: Upload,
  options: MarksFileOptions,
  dryRun: boolean,
): Promise<ImportReport> {
  return aboutFile(upload, async () => {
    const file = await context.run('readMarksFile', [upload, options]);
    return context.transact((transaction) => storeMarksFile(transaction, file), dryRun);
  });
}

export function importPositions(
  context: RequestContext,
  upload: Upload,
  target: PositionsTarget,
  options: PositionsFileOptions,
  dryRun: boolean,
): Promise<ImportReport> {
  return aboutFile(upload, async () => {
    const file = await context.run('readPositionsFile', [upload, options]);
    return context.transact((transaction) => storePositionsFile(transaction, file, target), dryRun);
  });
}
