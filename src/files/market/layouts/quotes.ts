// A table of quotes has an open, a high, a low and a close. Only the close is read.
import { isGiven } from '../../../engine/checks';
import { badInput } from '../../../engine/errors';
import { sum } from '../../../engine/math/vector';
import { groupBy } from '../../../engine/memo';
import { warnOfPlaces } from '../../problems';
import { words } from '../../tables/table';
import { roughNumber } from '../../values/number-spellings';
import {
  ADJUSTED_CLOSE,
  CLOSE,
  factsOf,
  fieldName,
  findHeaded,
  isRepeated,
  LayoutReader,
  SeriesColumn,
  VALUE,
  type HeadedColumn,
} from './layout';
import { describedFacts, descriptionAbove } from './descriptions';

const DAILY_FIGURES = words('open high low volume vol');
const OTHER_FIELDS = [
  ...DAILY_FIGURES.flatMap((name) => [name, `${name}price`, `px${name}`, `trade${name}`, `day${name}`, `adj${name}`]),
  ...words(
    'change dividends stocksplits capitalgains openingprice totalvolume marketcap turnover openinterest vwap acvoluns',
  ),
  ...words('eroffnung eroffnungskurs erster hoch tief tageshoch tagestief volumen otwarcie najwyzszy najnizszy'),
  ...words('ouv ouverture haut bas plushaut plusbas apertura maximo minimo massimo hoog laag abertura maxima minima'),
];
/** These are fields beside a close, though they are also tickers or series of their own. */
const SIDES_OF_A_QUOTE = words('bid ask pxbid pxask');
const FIELDS = new Set([...CLOSE, ...OTHER_FIELDS, ...SIDES_OF_A_QUOTE]);

/** A field is one of the figures of a day's quote, such as its open or its volume. */
export const isField = (heading: string): boolean => FIELDS.has(fieldName(heading));

/** A column of quotes for several securities has a ticker, and a field as its heading. */
export interface TickerColumn extends HeadedColumn {
  readonly ticker: string;
}

function checkIsOnlyOne(close: HeadedColumn, columns: readonly HeadedColumn[]): void {
  if (!isRepeated(close, columns)) return;
  throw badInput(
    `Several columns are headed ${close.heading}. Head each with the code of its series, or give the line of the codes as headerLine, or pick one by its number as the values of columns.`,
    'headerLine',
  );
}

/** Returns the close of each ticker. */
export function closesOf(columns: readonly TickerColumn[]): SeriesColumn[] {
  return [...groupBy(columns, ({ ticker }) => ticker)].map(([code, own]) => {
    const close = findHeaded(own, VALUE);
    if (!close) throw badInput(`The file has no Close for ${code}. Give columns, with the values to read.`, 'columns');
    checkIsOnlyOne(close, own);
    return { column: close.column, code, ...factsOf(close) };
  });
}

/** Recognises one security's daily quotes, as they come from Yahoo, Nasdaq, Investing.com, Stooq or CoinGecko. */
export const quotes: LayoutReader = (table, columns) => {
  const close = findHeaded(columns, CLOSE);
  if (!close) return undefined;
  const name = fieldName(close.heading);
  if (!ADJUSTED_CLOSE.includes(name) && !findHeaded(columns, OTHER_FIELDS)) return undefined;
  // NAV, LOW and OPEN are tickers too, so without a Close most headings must be fields.
  if (!name.includes('close') && 2 * columns.filter(({ heading }) => isField(heading)).length <= columns.length)
    return undefined;
  checkIsOnlyOne(close, columns);
  const stated = describedFacts(descriptionAbove(table, close.column));
  return { columns: [{ column: close.column, plainCode: close.heading, ...factsOf(close), ...stated }] };
};

/** Splits a heading such as AAPL.Adjusted or Close_AAPL. The longest field wins, so that Adj Close stays whole. */
function splitField(column: HeadedColumn): TickerColumn | undefined {
  const { heading } = column;
  if (isField(heading)) return undefined;
  const splits = [...heading.matchAll(/[._ :/]+(?:- )?/g)].map(({ index, 0: joint }) => [
    heading.slice(0, index),
    heading.slice(index + joint.length),
  ]);
  const [ticker, field] =
    splits.find(([, after]) => isField(after)) ?? splits.findLast(([before]) => isField(before))?.toReversed() ?? [];
  return ticker ? { ...column, ticker, heading: field } : undefined;
}

/** Recognises headings that join a ticker to a field, as those of R's quantmod do. */
export const quotesWithTickers: LayoutReader = (table, columns) => {
  const split = columns.map(splitField).filter(isGiven);
  if (split.length < columns.length || !findHeaded(split, CLOSE)) return undefined;
  // With one column for each, headings such as Gold Price are the names of the series.
  const isQuantmod = columns.every(({ heading }) => /\.(Adjusted|Close)$/.test(heading));
  if (!isQuantmod && new Set(split.map(({ ticker }) => ticker)).size === split.length) return undefined;
  return { columns: closesOf(split).map((series) => ({ ...series, plainCode: table.headings[series.column] })) };
};

const SAMPLE_ROWS = 50;
const FEWEST_DAYS = 3;
/** Beside the four prices there may be a volume, a turnover and a count of trades. */
const MOST_COLUMNS = 7;
/** A day's high is seldom more than this many times its low. */
const WIDEST_RANGE = 1.25;

/** Recognises an open, a high, a low and a close by their figures, under headings in any language. */
export const quotesByFigures: LayoutReader = ({ rows }, columns) => {
  const prices = columns.slice(0, 4);
  const namesSeries = ({ heading }: HeadedColumn): boolean => /\d/.test(heading) || /^[A-Z.^=-]{2,}$/.test(heading);
  if (prices.length < 4 || columns.length > MOST_COLUMNS || prices.some(namesSeries)) return undefined;
  const days = rows
    .slice(0, SAMPLE_ROWS)
    .map(({ cells }) => prices.map(({ column }) => roughNumber(cells[column])))
    .filter((figures) => !figures.some(Number.isNaN));
  const isQuote = ([open, high, low, close]: number[]): boolean =>
    high >= Math.max(open, close) && low <= Math.min(open, close) && high <= WIDEST_RANGE * low;
  // Four series that never cross would pass as well, but their ranges would be wide beside their daily moves.
  const closes = days.map((figures) => figures[3]);
  const meanRange = sum(days.map(([, high, low]) => high - low)) / days.length;
  const isMoving = Math.max(...closes) - Math.min(...closes) >= meanRange / 4 && meanRange > 0;
  const isRebased = new Set(days.at(0)).size === 1 || new Set(days.at(-1)).size === 1;
  if (days.length < FEWEST_DAYS || isRebased || !days.every(isQuote) || !isMoving) return undefined;
  const close = prices[3];
  return {
    columns: [{ column: close.column, plainCode: close.heading, ...close.unit }],
    warnings: warnOfPlaces(
      'ASSUMED_FORMAT',
      'These columns were taken for an open, a high, a low and a close, and only the last was read',
      prices.map(({ heading }) => heading),
      'If each is a series, give them as the values of columns.',
    ),
  };
};
