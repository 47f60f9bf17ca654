// Bonds, notes and swaps are all cash flows on one curve, the last of them at maturity. This is what they share.
import { badValue, isGiven, type Maybe } from '../../checks';
import { DATE, INTEGER } from '../../declarations/scalars';
import { defaulted, optional, required, type RecordValue, type ScalarType } from '../../declarations/types';
import type { Catalog } from '../../market/catalog';
import { formatDay, type Day } from '../../market/time/days';
import { CURVE_CODE, factorCodeOfKind, SPREAD } from '../../market/value-types';

export const DEBT_TERMS = {
  curve: required(CURVE_CODE, 'Discounts the cash flows, and projects any floating ones.'),
  maturity: required(DATE, 'The day of the last payment. The schedule runs back from it.'),
};

export const SPREAD_TERMS = {
  spread: defaulted(SPREAD, 0, 'Continuously compounded, over the curve, and added to the level of `spreadFactor`.'),
  spreadFactor: optional(factorCodeOfKind('CREDIT_SPREAD', 'INTEREST_RATE'), 'A spread that moves, over the curve.'),
};

export const FIXED_ON = optional(
  DATE,
  'The day of the fixing, which is in its period or up to 7 days before it. Other periods are then read off the curve.',
);

const FREQUENCIES = [1, 2, 3, 4, 6, 12];

export function checkFrequency(perYear: number, name: string): void {
  if (!FREQUENCIES.includes(perYear))
    throw badValue(name, `must be one of ${FREQUENCIES.join(', ')}, but is ${perYear}.`);
}

export const PAYMENTS_A_YEAR: ScalarType<number> = {
  ...INTEGER,
  unit: 'It is 1, 2, 3, 4, 6 or 12.',
  check: checkFrequency,
};

export function checkBeforeMaturity(name: string, day: Maybe<Day>, maturity: Day): void {
  if (isGiven(day) && day >= maturity)
    throw badValue(name, `(${formatDay(day)}) must be before maturity (${formatDay(maturity)}).`);
}

/** Debt is quoted without its accrued interest, for this much of face. */
export const QUOTED_FACE = 100;

type DebtTerms = RecordValue<typeof DEBT_TERMS>;

export function fixedSpread({ spread, spreadFactor }: RecordValue<typeof SPREAD_TERMS>): 'CREDIT_SPREAD' | undefined {
  return spread !== 0 && !isGiven(spreadFactor) ? 'CREDIT_SPREAD' : undefined;
}

export const debtPricer = {
  currencies: ({ curve }: DebtTerms, catalog: Catalog): string[] => [catalog.curve(curve).currency],
  lastDay: ({ maturity }: DebtTerms): Day => maturity - 1,
};
