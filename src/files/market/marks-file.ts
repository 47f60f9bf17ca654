// A file of marks has the layouts of a file of prices, with the codes of instruments in place of those of risk factors.
import type { Mark } from '../../engine/pricing/marks';
import { badFile } from '../problems';
import type { ReadingOptions } from '../tables/read-table';
import { plain, type Progress } from '../tables/table';
import type { Upload } from '../tables/upload';
import { shifted } from '../values/numbers';
import { unitFits } from '../values/units';
import { readMarketFile, type MarketFile } from './market-file';
import type { MarketFileOptions } from './options';
import type { FileSeries } from './read-series';

export type MarksFileOptions = ReadingOptions & Pick<MarketFileOptions, 'columns'>;

/** A bond's full price includes its accrued interest, as a dirty one does. */
const NO_CLEAN_PRICE = /dirty|fullprice|yield|ytm|spread/;

/** Refuses a column of marks whose heading says that it holds something else. */
export function checkHeadingOfMarks(heading: string): void {
  if (NO_CLEAN_PRICE.test(plain(heading)))
    throw badFile(`The column ${heading} cannot give marks, which are prices without accrued interest. Give those.`);
}

export function readMarksFile(upload: Upload, options: MarksFileOptions, onProgress?: Progress): MarketFile {
  const { dateOrder, decimalMark, sheet, headerLine, skipLines, columns } = options;
  const layout = { dateOrder, decimalMark, sheet, headerLine, skipLines, columns };
  const file = readMarketFile(upload, { ...layout, kind: 'PRICE' }, onProgress);
  // In a wide table a heading is an instrument's code, which may have any word in it.
  if (file.columns.some(({ role }) => role === 'CODE'))
    for (const { heading, role } of file.columns) if (role === 'VALUE') checkHeadingOfMarks(heading);
  return file;
}

/** Returns the marks of one series, whose instrument is in `currency`. The price of debt may be written as 97.12%. */
export function marksIn(
  series: FileSeries,
  currency: string,
  isQuotedInPercent: boolean,
): (Mark & { readonly instrument: string })[] {
  const { code, days, values, percent, inBasisPoints, hundredths, units } = series;
  const foreign = [series.currency ?? currency, ...units].find((unit) => !unitFits(unit, currency));
  if (foreign)
    throw badFile(`The marks of ${code} are in ${foreign}, but the instrument is in ${currency}. Convert them.`);
  if (inBasisPoints || (isQuotedInPercent ? hundredths : percent))
    throw badFile(
      `The marks of ${code} are in ${hundredths ?? (inBasisPoints ? 'basis points' : 'percent')}, which its price cannot be. Give plain prices.`,
    );
  return Array.from(days, (date, i) => ({
    instrument: code,
    date,
    price: percent ? shifted(values[i], 2) : values[i],
  }));
}
