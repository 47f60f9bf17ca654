// These helpers run the readers without a database, and return results that are easy to compare.
import { RiskError } from '../../src/engine/errors';
import { formatDay } from '../../src/engine/market/time/days';
import { readPositionsFile, type PositionsFileOptions } from '../../src/files/holdings/positions-file';
import { defineSeries, unitWarnings } from '../../src/files/market/definitions';
import { readMarketFile } from '../../src/files/market/market-file';
import type { MarketFileOptions } from '../../src/files/market/options';

export type Content = string | Uint8Array;

export const lines = (...rows: string[]) => `${rows.join('\n')}\n`;

const uploadOf = (content: Content, name = 'file.csv') => ({
  name,
  ...(typeof content === 'string' ? { text: content } : { bytes: content }),
});

/** Returns, under each series' code, its kind as a text such as "FX_RATE EUR USD", and its values by date. */
export async function history(content: Content, options: MarketFileOptions = { currency: 'USD' }, name?: string) {
  const file = await Promise.resolve().then(() => readMarketFile(uploadOf(content, name), options));
  const definitions = file.series.map((series) => defineSeries(series, options, undefined));
  const byDate = ({ days, values }: (typeof file.series)[number]) =>
    Object.fromEntries(Array.from(days, (day, i) => [formatDay(day), values[i]]));
  return {
    kinds: Object.fromEntries(
      definitions.map(({ code, kind, baseCurrency, currency }) => [
        code,
        [kind, baseCurrency, currency].filter(Boolean).join(' '),
      ]),
    ),
    values: Object.fromEntries(file.series.map((series) => [series.code, byDate(series)])),
    warnings: [...file.warnings, ...unitWarnings(file.series, definitions)].map(({ message }) => message),
  };
}

/** Throws the refusal of the first bad line, which `resolvePositions` would throw with all the others. */
export async function holdings(content: Content, options: PositionsFileOptions = {}) {
  const file = await Promise.resolve().then(() => readPositionsFile(uploadOf(content), options));
  const refusal = file.positions.find((position) => position.refusal)?.refusal;
  if (refusal) throw RiskError.from(refusal);
  return file;
}

/** Returns a refusal as "CODE: message". Any other error is thrown on. */
export async function refusalOf(reading: Promise<unknown>) {
  try {
    await reading;
    return 'no error';
  } catch (error) {
    if (error instanceof RiskError) return `${error.code}: ${error.message}`;
    throw error;
  }
}
