// Holdings name a series by its code, and are sized for its unit. So a series that is stored already keeps its code,
// its kind and its unit, even where the reader makes better sense of its file than whoever stored it did.

import { isGiven } from '../../engine/checks';
import { PENCE, isHundredths } from '../../engine/market/currencies';
import { Series, FactorDefinition } from '../../engine/market/factor';
import { GAP_DAYS } from '../../engine/market/series/timeline';
import { lastAtMost } from '../../engine/math/vector';
import { Warning, Finding, warnOfFindings } from '../../engine/warnings';
import { shifted } from '../values/numbers';
import { MarketFileOptions } from './options';
import { FileSeries } from './read-series';

export interface StoredSeries extends Series {
  readonly factor: FactorDefinition;
}

/** Levels on nearby days differ by less than this share of the larger one. */
const LARGEST_MOVE = 0.5;

const asWritten = ({ values, shift }: FileSeries): Float64Array => values.map((value) => shifted(value, -shift));

/** Returns the indices of a stored observation and of one of the file's, on days as near to each other as can be. */
function meetingPoint(stored: Series, { days }: Series): { inStored: number; inFile: number } {
  const inFile = Math.max(lastAtMost(days, stored.days[stored.days.length - 1]), 0);
  return { inStored: Math.max(lastAtMost(stored.days, days[inFile]), 0), inFile };
}

function adjoins(stored: Series, series: Series): boolean {
  const { inStored, inFile } = meetingPoint(stored, series);
  return Math.abs(stored.days[inStored] - series.days[inFile]) <= GAP_DAYS;
}

/**
 * Says whether the stored history goes on with the file's numbers as they were written, as converted, or with neither.
 */
function continuation(stored: Series, series: FileSeries): 'written' | 'converted' | 'neither' {
  if (stored.days.length === 0) return 'neither';
  const { inStored, inFile } = meetingPoint(stored, series);
  const level = stored.values[inStored];
  const gapTo = (value: number): number => Math.abs(value - level) / Math.max(Math.abs(value), Math.abs(level)) || 0;
  const converted = gapTo(series.values[inFile]);
  const written = gapTo(shifted(series.values[inFile], -series.shift));
  if (Math.min(converted, written) > LARGEST_MOVE) return 'neither';
  return written < converted ? 'written' : 'converted';
}

/** Returns the codes of the stored series that `keptAsStored` needs to see. Most series need none. */
export function codesToCompare({ code, plainCodes = [], shift, kind, likelyKind }: FileSeries): string[] {
  const mayDiffer = plainCodes.length > 0 || shift !== 0 || (kind ?? likelyKind ?? 'PRICE') !== 'PRICE';
  return mayDiffer ? [code, ...plainCodes] : [];
}

interface Kept {
  readonly series: FileSeries;
  /** This says how the file reads, and how to have it stored so. */
  readonly difference: string;
}

type Rule = (
  series: FileSeries,
  stored: ReadonlyMap<string, StoredSeries>,
  options: MarketFileOptions,
) => Kept | undefined;

const keepsCode: Rule = (series, stored) => {
  const { code, plainCodes = [] } = series;
  const storedCode = plainCodes.find((plainCode) => {
    const history = stored.get(plainCode);
    return history && continuation(history, series) !== 'neither';
  });
  if (storedCode === undefined) return undefined;
  if (stored.has(code)) return { series, difference: `${storedCode} is not updated, as the file's series is ${code}` };
  const difference = `${storedCode} keeps its code, though the file's series is ${code} (give code to start that one)`;
  return { series: { ...series, code: storedCode }, difference };
};

const keepsKind: Rule = (series, stored, options) => {
  const { code, kind = series.likelyKind ?? 'PRICE' } = series;
  const history = stored.get(code);
  if (history?.factor.kind !== 'PRICE' || kind === 'PRICE' || isGiven(options.kind ?? options.curve)) return undefined;
  // A price such as that of the fund SOFR may only share its code with a rate, and is then refused later.
  const isAsWritten = series.shift === 0 || continuation(history, series) === 'written';
  if (!isAsWritten) return undefined;
  const asPrice = { kind: undefined, baseCurrency: undefined, currency: undefined, percent: undefined, shift: 0 };
  return {
    series: { ...series, ...asPrice, values: asWritten(series) },
    difference: `${code} stays a PRICE, though the file reads as ${kind} (give kind: PRICE to confirm it, or delete the factor and import it again)`,
  };
};

const keepsUnit: Rule = (series, stored, options) => {
  const { code, shift, hundredths } = series;
  const history = stored.get(code);
  // A file that plainly says pence is believed. A stored price in pence is then a case for rescaling.
  const isStated = hundredths
    ? hundredths === PENCE || isHundredths(options.currency)
    : isGiven(options.percent ?? options.basisPoints);
  if (!history || shift === 0 || isStated || continuation(history, series) !== 'written') return undefined;
  // A rate of 0.05% in one year may be 5% in another, so only a nearby day shows the unit of a stored one.
  if (!hundredths && (series.kind || !adjoins(history, series))) return undefined;
  const cure = hundredths ? `give currency: ${hundredths} and rescale to convert it` : 'give percent to settle it';
  return {
    series: { ...series, values: asWritten(series), shift: 0, hundredths: undefined },
    difference: `${code} keeps the numbers as they are written, though the file reads as ${hundredths ?? 'percent'} (${cure})`,
  };
};

/** A stored rate of the same days shows whether the file's small numbers are percentages. */
function withConfirmedUnit(series: FileSeries, stored: ReadonlyMap<string, StoredSeries>): FileSeries {
  const history = series.isPercentImplied ? stored.get(series.code) : undefined;
  const isConfirmed = history && history.days.length > 0 && adjoins(history, series);
  return isConfirmed ? { ...series, isPercentImplied: false } : series;
}

/** Returns the file's series as they go on from the stored ones, with a warning for each that reads otherwise. */
export function keptAsStored(
  all: readonly FileSeries[],
  stored: ReadonlyMap<string, StoredSeries>,
  options: MarketFileOptions,
): { series: FileSeries[]; warnings: Warning[] } {
  const findings: Finding[] = [];
  const apply = (series: FileSeries, rule: Rule): FileSeries => {
    const kept = rule(series, stored, options);
    if (kept) findings.push({ subject: kept.series.code, text: kept.difference });
    return kept?.series ?? series;
  };
  const series = all.map((each) => withConfirmedUnit([keepsCode, keepsKind, keepsUnit].reduce(apply, each), stored));
  const lead = 'These are stored already, in another way than the file reads';
  return { series, warnings: warnOfFindings('KEPT_AS_STORED', lead, findings) };
}
