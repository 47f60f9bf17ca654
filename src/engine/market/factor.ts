import { checkName, doesNotApply, isGiven } from '../checks';
import { enumeration, type ValueOf } from '../declarations/types';
import { badInput, blaming } from '../errors';
import { parseCurrency } from './currencies';
import type { Supply } from './supplied-pnl';
import type { BusinessCalendar } from './time/business-calendar';
import type { Day } from './time/days';

export const FACTOR_KIND = enumeration('RiskFactorKind', 'What a risk factor measures.', {
  PRICE: 'A stock, fund, index or commodity, in `currency`.',
  FX_RATE: 'Units of `currency` for one unit of `baseCurrency`.',
  INTEREST_RATE: 'A yearly rate: 0.05 is 5%.',
  CREDIT_SPREAD: 'A yearly spread over a curve: 0.01 is 100 basis points.',
  VOLATILITY: 'Yearly implied volatility: 0.2 is 20%.',
  RETURN: 'A series whose values are daily returns already.',
});
export type FactorKind = ValueOf<typeof FACTOR_KIND>;

export const SHOCK_TYPE = enumeration('ShockType', "How a factor's past changes are measured and applied.", {
  RELATIVE: 'A change is measured as a share of the level.',
  ABSOLUTE: 'A change is measured as a difference of levels.',
});
export type ShockType = ValueOf<typeof SHOCK_TYPE>;

export interface FactorDefinition {
  readonly code: string;
  readonly kind: FactorKind;
  readonly currency: string | null;
  readonly baseCurrency: string | null;
  readonly shockType: ShockType;
  readonly proxy: string | null;
  /** This is the code of its market's calendar. */
  readonly calendar?: string | null;
}

/** A series holds observations by ascending day. */
export interface Series {
  readonly days: Int32Array;
  readonly values: Float64Array;
}

export interface UnindexedFactor extends FactorDefinition, Series {
  /** Only the factor that stands for an instrument which is priced elsewhere has this. */
  readonly supply?: Supply;
}

export interface Factor extends UnindexedFactor {
  /** Arrays that have an entry for each factor of the market keep this factor's at this index. */
  readonly index: number;
  /** Its market is open on these days, if it has a calendar. */
  readonly tradingDays?: BusinessCalendar;
}

/** Says whether a factor's market is known to have been closed on every day after one day, up to another. */
export function wasClosed({ tradingDays }: Factor, after: Day, upTo: Day): boolean {
  return tradingDays !== undefined && tradingDays.following(after + 1) > upTo;
}

export function defaultShockType(kind: FactorKind): ShockType {
  return kind === 'INTEREST_RATE' || kind === 'CREDIT_SPREAD' ? 'ABSOLUTE' : 'RELATIVE';
}

export function changeBetween({ shockType }: FactorDefinition, before: number, after: number): number {
  return shockType === 'RELATIVE' ? after / before - 1 : after - before;
}

/** Returns how far the level moves for a change of 1. */
export function levelPerChange({ shockType }: FactorDefinition, level: number): number {
  return shockType === 'RELATIVE' ? level : 1;
}

export function applyChange(factor: FactorDefinition, level: number, change: number): number {
  return level + levelPerChange(factor, level) * change;
}

/** Returns the change that comes of one change followed by another. */
export function compound({ shockType }: FactorDefinition, first: number, second: number): number {
  return shockType === 'RELATIVE' ? first + second + first * second : first + second;
}

export function checkFactor({ code, kind, currency, baseCurrency }: FactorDefinition): void {
  checkName('code', code);
  if (currency !== null) blaming('currency', () => parseCurrency(currency));
  if (baseCurrency !== null) blaming('baseCurrency', () => parseCurrency(baseCurrency));
  if (kind === 'PRICE' && !currency) throw badInput('A PRICE needs a currency.', 'currency');
  if (kind !== 'FX_RATE' && isGiven(baseCurrency)) throw doesNotApply('baseCurrency', `to a ${kind}`);
  if (kind === 'FX_RATE' && (!currency || !baseCurrency || currency === baseCurrency)) {
    throw badInput(
      'An FX_RATE needs a currency and a different baseCurrency: EURUSD has USD and EUR.',
      currency ? 'baseCurrency' : 'currency',
    );
  }
}
