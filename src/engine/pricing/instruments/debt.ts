// Bonds, notes and swaps are all cash flows on one curve, the last of them at maturity. This is what they share.
import { badValue, isGiven, type Maybe } from '../../checks';
import { DATE } from '../../declarations/scalars';
import { defaulted, optional, required, type RecordValue } from '../../declarations/types';
import type { Catalog } from '../../market/catalog';
import { formatDay, type Day } from '../../market/time/days';
import { CURVE_CODE, factorCodeOfKind, SPREAD } from '../../market/value-types';
import { solveRising } from '../../math/optimise';
import type { Discounting, LegWriter } from '../legs/leg-writer';
import type { PaymentRecorder } from '../legs/payment-recorder';
import type { Implied } from '../pricer';

export const DEBT_TERMS = {
  curve: required(CURVE_CODE, 'Discounts the cash flows, and projects any floating ones.'),
  maturity: required(DATE, 'The day of the last payment. The schedule runs back from it.'),
};

export const SPREAD_TERMS = {
  spread: defaulted(SPREAD, 0, 'Continuously compounded, over the curve, and added to the level of `spreadFactor`.'),
  spreadFactor: optional(factorCodeOfKind('CREDIT_SPREAD', 'INTEREST_RATE'), 'A spread that moves, over the curve.'),
};

export const PROJECTION_CURVE = optional(
  CURVE_CODE,
  'Projects the floating coupons, and is `curve` by default. If it has an index, they follow that.',
);

export const FIXED_ON = optional(
  DATE,
  'The day of the fixing, which is in its period or up to 7 days before it. Other periods are then read off the curve.',
);

export function checkBeforeMaturity(name: string, day: Maybe<Day>, maturity: Day): void {
  if (isGiven(day) && day >= maturity)
    throw badValue(name, `(${formatDay(day)}) must be before maturity (${formatDay(maturity)}).`);
}

/** Debt is quoted without its accrued interest, for this much of face. */
export const QUOTED_FACE = 100;

type DebtTerms = RecordValue<typeof DEBT_TERMS>;

type SpreadTerms = RecordValue<typeof SPREAD_TERMS>;

export function fixedSpread({ spread, spreadFactor }: SpreadTerms): 'CREDIT_SPREAD' | undefined {
  return spread !== 0 && !isGiven(spreadFactor) ? 'CREDIT_SPREAD' : undefined;
}

export function discountingOf(terms: DebtTerms & SpreadTerms, implied?: Partial<SpreadTerms>): Discounting {
  return { curve: terms.curve, spread: implied?.spread ?? terms.spread, spreadFactor: terms.spreadFactor };
}

/** An implied spread is sought between these two, which reach the price of debt in default. */
const LOWEST_SPREAD = -2;
const HIGHEST_SPREAD = 20;

/** Returns the search for the spread that a mark implies, for a kind of debt whose legs `pay` writes. */
export function impliedSpread<Terms>(
  pay: (terms: Terms, legs: LegWriter, implied: Pick<SpreadTerms, 'spread'>) => void,
): (terms: Terms, unitValue: number, legs: PaymentRecorder) => Implied<SpreadTerms> {
  return (terms, unitValue, legs) => {
    const payments = legs.paymentsOf(() => pay(terms, legs, { spread: 0 }));
    const valueAt = (spread: number): number => {
      let value = 0;
      for (const { presentValue, spreadYears } of payments) value += presentValue * Math.exp(-spread * spreadYears);
      return value;
    };
    const spread = solveRising((tried) => unitValue - valueAt(tried), LOWEST_SPREAD, HIGHEST_SPREAD, [0, 0.01]);
    return { terms: { spread }, unitValue: valueAt(spread) };
  };
}

export const debtPricer = {
  currencies: ({ curve }: DebtTerms, catalog: Catalog): string[] => [catalog.curve(curve).currency],
  lastDay: ({ maturity }: DebtTerms): Day => maturity - 1,
};
