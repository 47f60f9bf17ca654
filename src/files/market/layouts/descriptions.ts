// Central banks describe each series in words of their own: in rows above its heading, or in columns beside its values.

import { isCurrency } from '../../../engine/market/currencies';
import { words, plain, textAt } from '../../tables/table';
import { DatedRows } from '../dated-rows';
import { impliedFacts } from '../known-series';
import { SeriesFacts } from './layout';

/** Returns the text under the first of these plain labels that a series has, or an empty text. */
export type Description = (labels: readonly string[]) => string;

export const UNIT_LABELS = words('unit units einheit unitmeasure');

/** The ECB writes PCPA, and the Federal Reserve writes Percent:_Per_Year. */
const PERCENT_A_YEAR = /^(pcpa|(percent|prozent)(pa|perannum|peryear))$/;

export function describedFacts(describe: Description): SeriesFacts {
  const unit = describe(UNIT_LABELS);
  if (PERCENT_A_YEAR.test(plain(unit.replace('%', 'percent')))) return { percent: true, likelyKind: 'INTEREST_RATE' };
  // The Reserve Bank of Australia gives the direction in a title.
  const [, forOneDollar = ''] = /^A\$1=([A-Z]{3})$/.exec(describe(['title'])) ?? [];
  if (isCurrency(forOneDollar)) return { likelyKind: 'FX_RATE', baseCurrency: 'AUD', currency: forOneDollar };
  // The Federal Reserve's rates are all against the dollar. Beside Currency:_Per_EUR, it may give either currency.
  const [, base] = /^Currency:_Per_([A-Z]{3})$/.exec(unit.replace('US$', 'USD')) ?? [];
  const currency = base === 'USD' ? describe(['currency']) : 'USD';
  // Bloomberg's export of one security names it in a row of its own.
  return base && isCurrency(currency)
    ? { likelyKind: 'FX_RATE', baseCurrency: base, currency }
    : impliedFacts(describe(['security']));
}

/** Returns the description that stands above a column, in rows whose labels are in the column of the dates. */
export function descriptionAbove({ above, dateColumn }: DatedRows, column: number): Description {
  return (labels) => {
    const row = above.find((each) => labels.includes(plain(textAt(each, dateColumn))));
    return row ? textAt(row, column) : '';
  };
}
