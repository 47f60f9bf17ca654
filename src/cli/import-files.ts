// These are the kinds of file that `riskgraph import` takes, and how each is read and stored.
import { wholeCurrency } from '../engine/market/currencies';
import { parseDay } from '../engine/market/time/days';
import { readPnlFile } from '../files/books/pnl-file';
import { readTradesFile } from '../files/books/trades-file';
import { readPositionsFile } from '../files/holdings/positions-file';
import { readMarketFile } from '../files/market/market-file';
import { readMarksFile } from '../files/market/marks-file';
import { MarketFileOptions } from '../files/market/options';
import { readScenarioPnlFile } from '../files/supplied/scenario-pnl-file';
import { readSensitivitiesFile } from '../files/supplied/sensitivities-file';
import type { Progress } from '../files/tables/table';
import type { Upload } from '../files/tables/upload';
import type { ImportReport } from '../services/imports/import-report';
import {
  storePnlFile,
  storePositionsFile,
  storeTradesFile,
  type PositionsTarget,
} from '../services/imports/store-books';
import { storeMarketFile } from '../services/imports/store-market';
import { storeMarksFile } from '../services/imports/store-marks';
import { storeScenarioPnlFile, storeSensitivitiesFile } from '../services/imports/store-supplied';
import type { Work } from '../store/database/transaction';
import type { DatabaseOptions } from './database';
import { ColumnsFlag } from './layout-options';

export interface ImportOptions extends DatabaseOptions, MarketFileOptions {
  readonly prices?: readonly string[];
  readonly marks?: string;
  readonly scenarioPnl?: string;
  readonly sensitivities?: string;
  readonly positions?: string;
  readonly trades?: string;
  readonly actualPnl?: string;
  readonly portfolio?: string;
  readonly portfolioColumn?: string;
  readonly parent?: string;
  readonly date?: string;
  readonly columns?: ColumnsFlag;
  readonly rescale?: boolean;
  readonly dryRun?: boolean;
}

export interface FileToImport {
  readonly flag: 'prices' | 'marks' | 'scenarioPnl' | 'sensitivities' | 'trades' | 'positions' | 'actualPnl';
  readonly path: string;
  /** The report counts these. */
  readonly noun: string;
  /** Reads the file, and returns the work that stores it. */
  read(upload: Upload, show: Progress): Work<ImportReport>;
}

export function targetOf({ portfolio = '', currency, parent, date }: ImportOptions): PositionsTarget {
  return { portfolio, parent, currency: wholeCurrency(currency), date: date ? parseDay(date) : null };
}

/** Reading takes about this share of an import's time. */
const READING_SHARE = 0.7;

/** A reader reports each row, which is far more often than a bar can move. */
function inWholePercents(show: Progress): Progress {
  let shown = 0;
  return (share) => {
    const rounded = Math.floor(100 * share) / 100;
    if (rounded <= shown) return;
    shown = rounded;
    show(shown);
  };
}

/**
 * Returns the files in the order of storing. Instruments come before what holds them, and trades before holdings, so that
 * those take in the trades of their date.
 */
export function filesOf(options: ImportOptions): FileToImport[] {
  const target = targetOf(options);
  const kinds: Omit<FileToImport, 'path'>[] = [
    {
      flag: 'prices',
      noun: 'observations',
      read(upload, draw) {
        const show = inWholePercents(draw);
        const file = readMarketFile(upload, options, (share) => show(READING_SHARE * share));
        const onProgress: Progress = (share) => show(READING_SHARE + (1 - READING_SHARE) * share);
        return (transaction) => storeMarketFile(transaction, file, { ...options, onProgress });
      },
    },
    {
      flag: 'scenarioPnl',
      noun: 'figures of scenario P&L',
      read(upload) {
        const file = readScenarioPnlFile(upload, { ...options, date: target.date });
        return (transaction) => storeScenarioPnlFile(transaction, file, target.currency);
      },
    },
    {
      flag: 'sensitivities',
      noun: 'sets of sensitivities',
      read(upload) {
        const file = readSensitivitiesFile(upload, { ...options, date: target.date });
        return (transaction) => storeSensitivitiesFile(transaction, file, target.currency);
      },
    },
    {
      flag: 'marks',
      noun: 'marks',
      read(upload, draw) {
        const show = inWholePercents(draw);
        const file = readMarksFile(upload, options, (share) => show(READING_SHARE * share));
        return (transaction) => storeMarksFile(transaction, file);
      },
    },
    {
      flag: 'trades',
      noun: 'trades',
      read(upload) {
        const file = readTradesFile(upload, { ...options, date: target.date });
        return (transaction) => storeTradesFile(transaction, file, target);
      },
    },
    {
      flag: 'positions',
      noun: 'positions',
      read(upload) {
        const file = readPositionsFile(upload, options);
        return (transaction) => storePositionsFile(transaction, file, target);
      },
    },
    {
      flag: 'actualPnl',
      noun: 'days of actual P&L',
      read(upload) {
        const file = readPnlFile(upload, options);
        return (transaction) => storePnlFile(transaction, file, target);
      },
    },
  ];
  return kinds.flatMap((kind) => [options[kind.flag] || []].flat().map((path) => ({ ...kind, path })));
}
