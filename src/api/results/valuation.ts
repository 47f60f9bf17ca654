import { Ctx, Float, ObjectType } from 'type-graphql';
import type { HoldingRow } from '../../compute/worker/tasks/analysis';
import { MARK_UNITS } from '../../domain/market/mark';
import { Position } from '../../domain/portfolio';
import { RiskFactor } from '../../domain/market/risk-factor';
import { ByCode } from '../../domain/types/by-code';
import { NonNullField, NullableField } from '../../domain/types/fields';
import { CurrencyScalar, DateScalar, JsonScalar } from '../../domain/types/scalars';
import type { Day } from '../../engine/market/time/days';
import type { Context } from '../context';
import type { Terms } from '../../engine/pricing/instruments/registry';
import { isPricedElsewhere, termsInputOf } from '../../engine/pricing/terms';

@ObjectType({ description: 'A position with its value on the date of the analysis.' })
export class Holding {
  @NonNullField(
    () => String,
    "The position's key. It is written PORTFOLIO/KEY if the position is in a portfolio below the analysed one.",
  )
  readonly key: string;
  @NonNullField(
    () => Float,
    "The size of the position with its booked trades, in today's shares, contracts, face or notional. A short position is negative.",
  )
  readonly quantity: number;
  @NonNullField(() => Float, "The position's market value, in the analysis's currency. A short position is negative.")
  readonly marketValue: number;
  @NullableField(() => String, "The code of the position's instrument. It is null for terms that are not stored.")
  readonly instrumentCode: string | null;
  @NullableField(() => String, 'The code of the portfolio that holds it. It is null for positions that are not stored.')
  readonly portfolioCode: string | null;
  @NullableField(
    () => Float,
    `The mark that the value is tied to, in today's shares, or null without one. ${MARK_UNITS}`,
  )
  readonly mark: number | null;
  @NullableField(() => DateScalar, 'The date of that mark, or null without one.') readonly markDate: Day | null;
  @NullableField(
    () => Float,
    "What the terms alone would give, in the analysis's currency. It is the market value of a position without a mark, and null if the terms alone give no value.",
  )
  readonly modelValue: number | null;
  @NullableField(() => Float, 'For marked debt: the spread that takes the place of `spread`. 0.01 is 100 basis points.')
  readonly impliedSpread: number | null;
  @NullableField(() => Float, 'For an option: the volatility at which it is valued. 0.2 is 20% a year.')
  readonly volatility: number | null;
  private readonly termsInForce: Terms;
  private readonly positionId: number | null;

  constructor(row: HoldingRow) {
    this.key = row.key;
    this.quantity = row.quantity;
    this.marketValue = row.marketValue;
    this.instrumentCode = row.instrumentCode;
    this.portfolioCode = row.portfolioCode;
    this.mark = row.mark;
    this.markDate = row.markDate;
    this.modelValue = row.modelValue;
    this.impliedSpread = row.impliedSpread;
    this.volatility = row.volatility;
    this.termsInForce = row.terms;
    this.positionId = row.positionId;
  }

  @NullableField(
    () => JsonScalar,
    'The terms that the position is valued on, after any amendment or split, as a `TermsInput`. A what-if trade with these adds to the position. They are null for an instrument that is priced elsewhere, which a trade names by its code.',
  )
  terms(): object | null {
    return isPricedElsewhere(this.termsInForce) ? null : termsInputOf(this.termsInForce);
  }

  @NullableField(
    () => Position,
    'The position as it was last set, before any trades. It is null for one that booked trades have opened, and for a what-if trade.',
  )
  position(@Ctx() { loaders }: Context): Promise<Position | null> | null {
    return this.positionId === null ? null : loaders.position.load(this.positionId);
  }
}

@ObjectType({ description: "The holdings' sensitivity to one risk factor, in the analysis's currency." })
export class Exposure {
  @ByCode('riskFactor')
  @NonNullField(() => RiskFactor, 'The risk factor that the holdings are exposed to.')
  readonly riskFactor!: string;
  @NonNullField(
    () => Float,
    "The first derivative of value by the factor's change: per 100% for a RELATIVE factor, and per 1.00 for an ABSOLUTE one.",
  )
  readonly delta!: number;
  @NonNullField(() => Float, "The second derivative of value by the factor's change, which is measured as for `delta`.")
  readonly gamma!: number;
}

@ObjectType({ description: 'What the holdings receive on one date in one currency. A payment is negative.' })
export class CashFlow {
  @NonNullField(() => DateScalar, 'The date of the payment.') readonly date!: Day;
  @NonNullField(() => CurrencyScalar, 'The currency of `amount`.') readonly currency!: string;
  @NonNullField(() => Float, 'The net amount.') readonly amount!: number;
  @NonNullField(() => Float, "The amount's value today, in the analysis's currency.") readonly presentValue!: number;
}

@ObjectType({ description: "The bonds' own figures in years, averaged with their market values as weights." })
export class BondDuration {
  @NonNullField(() => Float, 'The Macaulay duration.') readonly macaulay!: number;
  @NonNullField(() => Float, 'The modified duration.') readonly modified!: number;
  @NonNullField(() => Float, 'The time to maturity.') readonly maturity!: number;
}

@ObjectType({ description: 'A risk factor that lacks an observation on some day.' })
export class MissingFactor {
  @ByCode('riskFactor')
  @NonNullField(() => RiskFactor, 'The factor that has no observation.')
  readonly riskFactor!: string;
  @NullableField(() => DateScalar, 'The date of its last observation before that day, or null if it has none.')
  readonly latest!: Day | null;
}

@ObjectType({ description: 'An instrument that is priced elsewhere, and lacks its P&L for some day.' })
export class MissingScenarioPnl {
  @NonNullField(() => String, "The instrument's code.") readonly instrument!: string;
  @NullableField(() => DateScalar, 'The date of its last figure before that day, or null if it has none.')
  readonly latest!: Day | null;
}
