import { basename, extname } from 'node:path';
import { isGiven, Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { hundredthsNamed, wholeCurrency } from '../../engine/market/currencies';
import { impliedTenor, impliedFacts } from './known-series';
import { SeriesColumn, SeriesFacts } from './layouts/layout';
import { MarketFileOptions } from './options';
import { FactorKind } from '../../engine/market/factor';
// A series gets its code, its kind and its unit from its layout, from its name and from the options.

/** A browser adds " (1)" to the name of a second download. */
const withoutCopyNumber = (name: string): string => name.replace(/(?<=\S) ?\(\d{1,3}\)$/, '');

export interface SeriesNames {
  readonly code: string;
  /** The file calls the series this, or is itself called this if it names none. */
  readonly nameInFile: string;
  /**
   * It would have one of these codes if its heading or the file's name were taken as it stands, and may be stored so.
   */
  readonly plainCodes?: readonly string[];
}

function nodeCode(curve: string, { code, tenor }: SeriesColumn): string {
  const nodeTenor = tenor ?? impliedTenor(code ?? '');
  if (nodeTenor) return `${curve}.${nodeTenor}`;
  throw badInput(
    `With curve, each series must be headed by a tenor such as 3M or 10Y, but one is ${code ?? 'unnamed'}.`,
    'curve',
  );
}

export function namesOf(source: SeriesColumn, fileName: string, options: MarketFileOptions): SeriesNames {
  const stem = basename(fileName.replaceAll('\\', '/'), extname(fileName));
  const nameInFile = source.code ?? withoutCopyNumber(stem);
  if (isGiven(options.curve)) return { code: nodeCode(options.curve, source), nameInFile };
  if (isGiven(options.code)) return { code: options.code, nameInFile };
  const isNamedByFile = source.code === undefined || source.plainCode === null;
  const plainCodes = [source.plainCode, isNamedByFile ? stem : undefined];
  return { code: nameInFile, nameInFile, plainCodes: plainCodes.filter(isGiven).filter((code) => code !== nameInFile) };
}

const withoutGaps = (facts: SeriesFacts): SeriesFacts =>
  Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined));

/** Returns the exchange rate that a series is, if the file or its code says so. The two must agree. */
function pairOf(fromFile: SeriesFacts, code: string): SeriesFacts | undefined {
  const named = impliedFacts(code);
  const { baseCurrency, currency } = fromFile;
  if (!named.baseCurrency) return baseCurrency ? { baseCurrency, currency } : undefined;
  if (baseCurrency && (named.baseCurrency !== baseCurrency || named.currency !== currency))
    throw badInput(`The file gives ${currency} for one ${baseCurrency}, so its code cannot be ${code}.`, 'code');
  return named;
}

/** A name says nothing of a series that the user gives another kind, such as the volatility of EURUSD. */
function impliedUnlessOverruled(name: string, givenKind: Maybe<FactorKind>): SeriesFacts {
  const implied = impliedFacts(name);
  // A spread is quoted like a rate.
  const kind = givenKind === 'CREDIT_SPREAD' ? 'INTEREST_RATE' : givenKind;
  return isGiven(kind) && implied.likelyKind && implied.likelyKind !== kind ? {} : implied;
}

/** Returns what the file says about a series, completed from its names and the options. */
export function factsOfSeries(source: SeriesColumn, names: SeriesNames, options: MarketFileOptions): SeriesFacts {
  const { kind, likelyKind, baseCurrency, currency, likelyCurrency, percent, inBasisPoints, isAdjusted } = source;
  const stated = withoutGaps({
    kind,
    likelyKind,
    baseCurrency,
    currency,
    likelyCurrency,
    percent,
    inBasisPoints,
    isAdjusted,
  });
  const implied = impliedUnlessOverruled(names.nameInFile, options.kind);
  const isPercentImplied =
    implied.percent && !implied.kind && !isGiven(percent ?? options.percent ?? options.basisPoints);
  const fromFile: SeriesFacts = { ...implied, ...stated, isPercentImplied };
  // What a name or a publisher's description suggests cannot overrule a user who says that the series is a price.
  const isOverruled = options.kind === 'PRICE' && (implied.kind ?? fromFile.likelyKind) !== undefined;
  const asPrice = { isAdjusted, currency: baseCurrency ? undefined : currency, likelyCurrency: fromFile.currency };
  const facts: SeriesFacts = isOverruled ? asPrice : fromFile;
  const unit = {
    percent: options.basisPoints || (options.percent ?? facts.percent),
    inBasisPoints: options.basisPoints ?? facts.inBasisPoints,
  };
  const pair = (options.kind ?? 'FX_RATE') === 'FX_RATE' ? pairOf(facts, names.code) : undefined;
  if (pair) return { ...facts, ...unit, ...pair, likelyKind: 'FX_RATE' };
  const isPrice = !isGiven(options.curve) && (options.kind ?? facts.kind ?? facts.likelyKind ?? 'PRICE') === 'PRICE';
  const hundredths = isPrice ? hundredthsNamed(options.currency) : undefined;
  // GBp, for pence, is easily mistyped as GBP, so such a heading must not overrule the option GBX in silence.
  if (hundredths && currency === wholeCurrency(hundredths) && !source.rows)
    throw badInput(
      `${names.code} is headed as ${currency}, but currency is ${hundredths}. Head it ${hundredths} if it is in hundredths, or leave currency out.`,
      'currency',
    );
  return { ...facts, ...unit, currency: facts.currency ?? hundredths };
}
