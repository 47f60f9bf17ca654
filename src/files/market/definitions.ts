import { isGiven } from '../../engine/checks';
import { badInput, conflict } from '../../engine/errors';
import { wholeCurrency } from '../../engine/market/currencies';
import { defaultShockType, type FactorDefinition, type FactorKind } from '../../engine/market/factor';
import { warnAbout, type Warning } from '../../engine/warnings';
import { unitFits } from '../values/units';
import type { MarketFileOptions } from './options';
import type { FileSeries } from './read-series';

/** A decimal beyond this is more likely a percentage, so the file's unit has to be stated. */
const LARGEST_DECIMAL: Partial<Record<FactorKind, number>> = {
  INTEREST_RATE: 0.25,
  CREDIT_SPREAD: 0.25,
  VOLATILITY: 3,
  RETURN: 0.6,
};

function checkUnit(
  { code, values, percent, inBasisPoints, isPercentImplied, shift }: FileSeries,
  kind: FactorKind,
): void {
  const bound = LARGEST_DECIMAL[kind];
  if (percent && bound === undefined)
    throw badInput(
      `${code} is in ${inBasisPoints ? 'basis points' : 'percent'}, which a ${kind} cannot be. Give its kind, such as INTEREST_RATE, CREDIT_SPREAD or RETURN.`,
      'kind',
    );
  // A publisher gives its rates in percent, but a tidied copy under the same id may have decimals.
  if (isPercentImplied && shift !== 0 && bound !== undefined && values.every((value) => Math.abs(100 * value) <= bound))
    throw badInput(
      `${code} is published in percent, but its values are small enough to be decimals. Give percent.`,
      'percent',
    );
  if (percent !== undefined || bound === undefined) return;
  const large = values.find((value) => Math.abs(value) > bound);
  if (large !== undefined)
    throw badInput(
      `${code} has the value ${large}, which is large for a ${kind} as a decimal. Give percent: true if it means ${large}%, or else false. For basis points give basisPoints, and for a price give kind.`,
      'percent',
    );
}

function describe({ kind, currency }: Pick<FactorDefinition, 'kind' | 'currency'>): string {
  return currency ? `${kind} in ${currency}` : kind;
}

/**
 * Returns the risk factor that a series is. Its kind comes from the options, else the file, else what is stored. Its
 * currency comes from the file, else the options, else what is stored, else a title. An import never redefines a stored factor.
 */
export function defineSeries(
  series: FileSeries,
  options: MarketFileOptions,
  stored: FactorDefinition | undefined,
): FactorDefinition {
  const { code, units } = series;
  const statedKind = options.kind ?? series.kind ?? (isGiven(options.curve) ? 'INTEREST_RATE' : undefined);
  const kind = statedKind ?? stored?.kind ?? series.likelyKind ?? 'PRICE';
  if (series.hundredths && kind !== 'PRICE')
    throw badInput(`${code} is in ${series.hundredths}, which a ${kind} cannot be.`, 'kind');
  const knownPair = series.baseCurrency ? series : stored;
  const pair = kind === 'FX_RATE' ? knownPair : undefined;
  if (kind === 'FX_RATE' && !pair)
    throw badInput(`${code} does not name its currencies. Head it like EURUSD, for dollars to one euro.`, 'code');
  const besideValues = units.find((unit) => /^[A-Z]{3}$/.test(unit));
  const fromOptions = wholeCurrency(options.currency);
  const needsCurrency = kind === 'PRICE' || isGiven(options.curve);
  const fromTitle = needsCurrency && !stored ? series.valuesCurrency : undefined;
  const currency =
    pair?.currency ??
    series.currency ??
    fromOptions ??
    stored?.currency ??
    besideValues ??
    series.likelyCurrency ??
    fromTitle ??
    null;
  if (kind === 'PRICE' && currency === null)
    throw badInput(`${code} is a PRICE, and the file does not say in which currency. Give currency.`, 'currency');
  const misfit = units.find((unit) => currency !== null && !unitFits(unit, currency));
  if (misfit) throw badInput(`${code} has values in ${misfit}, but its currency would be ${currency}.`, 'currency');
  checkUnit(series, kind);
  const baseCurrency = pair?.baseCurrency ?? null;
  if (!stored) return { code, kind, currency, baseCurrency, shockType: defaultShockType(kind), proxy: null };
  if (stored.kind !== kind || (stored.currency ?? currency) !== currency || stored.baseCurrency !== baseCurrency) {
    throw conflict(
      `${code} is stored as ${describe(stored)}, but this is ${describe({ kind, currency })}. Use another code, or change it with saveRiskFactors.`,
      'code',
    );
  }
  return stored;
}

/** A rate of 0.05 may be 5% or 0.05%. The latter is likely if, as decimals, all are whole percents or one is over 10%. */
function mayBePercent({ values, percent }: FileSeries, { kind }: FactorDefinition): boolean {
  if (percent !== undefined || (kind !== 'INTEREST_RATE' && kind !== 'CREDIT_SPREAD')) return false;
  return values.some((value) => Math.abs(value) > 0.1) || values.every((value) => Number(value.toFixed(2)) === value);
}

/** The endings are those of Yahoo, Stooq, LSEG and Bloomberg. Stooq names a file like vod_uk_d. */
const MARKETS_IN_HUNDREDTHS = [
  {
    ending: /\.(L|UK)$|_uk_[dwmqy]$| LN( Equity)?$/i,
    lead: 'London mostly quotes in pence, which needs currency GBX',
  },
  { ending: /\.(JO|J)$| SJ( Equity)?$/i, lead: 'Johannesburg quotes in cents, which needs currency ZAc' },
  {
    ending: /\bcents\)?$|\((US[dc]|cents)\/\w+\)$/,
    lead: 'A heading speaks of cents, which needs a currency such as USd',
  },
  { ending: /\.TA$| IT Equity$/i, lead: 'Tel Aviv quotes in agorot, which needs currency ILA' },
];

function mayBeHundredths(ending: RegExp): typeof mayBePercent {
  return ({ code, nameInFile, currency, units }, { kind }) =>
    kind === 'PRICE' && (ending.test(code) || ending.test(nameInFile)) && !currency && units.length === 0;
}

function contradictsTitle(
  { titleCurrency, hundredths, units }: FileSeries,
  { kind, currency }: FactorDefinition,
): boolean {
  if (kind !== 'PRICE' || units.length > 0 || !isGiven(titleCurrency)) return false;
  return titleCurrency !== (hundredths ?? currency);
}

/** Warns of each series whose unit the file leaves open, where there is reason to doubt the one that was assumed. */
export function unitWarnings(all: readonly FileSeries[], definitions: readonly FactorDefinition[]): Warning[] {
  const codes = (test: typeof mayBePercent): string[] =>
    all.filter((series, i) => test(series, definitions[i])).map(({ code }) => code);
  return [
    ...warnAbout(
      'ASSUMED_FORMAT',
      'These were read as decimals, so that 0.05 is 5%. Give percent to settle it',
      codes(mayBePercent),
    ),
    ...MARKETS_IN_HUNDREDTHS.flatMap(({ ending, lead }) =>
      warnAbout('ASSUMED_FORMAT', `${lead}. These were not read so`, codes(mayBeHundredths(ending))),
    ),
    ...warnAbout(
      'ASSUMED_FORMAT',
      `A title names ${all.find(({ titleCurrency }) => titleCurrency)?.titleCurrency}, but these were not read so. Give it as currency if they are`,
      codes(contradictsTitle),
    ),
  ];
}
