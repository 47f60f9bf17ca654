import { Float, Int, ObjectType, Root } from 'type-graphql';
import { Tag } from '../../domain/portfolio';
import { RiskFactorKindEnum } from '../../domain/types/enums';
import { NonNullField, NullableField } from '../../domain/types/fields';
import { CurrencyScalar, DateScalar, JsonScalar } from '../../domain/types/scalars';
import type { FactorKind } from '../../engine/market/factor';
import type { Day } from '../../engine/market/time/days';
import { Warnings, type Warning } from './common';
import type { ColumnRole } from '../../files/tables/column-roles';
import { ColumnRoleEnum } from '../enums';
import { termsInputOf, chosenTerms } from '../../engine/pricing/terms';
import type { PositionSummary } from '../../services/imports/import-report';

@ObjectType({ description: 'One series of a file, as it was understood.' })
class ImportedSeries {
  @NonNullField(() => String, "The code of the series' risk factor.") readonly code!: string;
  @NonNullField(() => RiskFactorKindEnum, 'The kind of market variable, such as a price or an interest rate.')
  readonly kind!: FactorKind;
  @NullableField(() => CurrencyScalar, 'The currency that the series is quoted in, or null if it needs none.')
  readonly currency!: string | null;
  @NullableField(() => CurrencyScalar, 'The currency of which an FX_RATE prices one unit. It is null for other kinds.')
  readonly baseCurrency!: string | null;
  @NonNullField(() => Int, 'The number of observations that the series has in the file.') readonly count!: number;
  @NullableField(() => DateScalar, "The series' first date in the file.") readonly from?: Day;
  @NullableField(() => DateScalar, "The series' last date in the file.") readonly to?: Day;
  @NullableField(() => Float, 'The value on the last date, as it is stored: 0.05 is 5%.') readonly latest?: number;
}

@ObjectType({ description: 'One position of a file, as it was understood.' })
class ImportedPosition {
  @NonNullField(() => String, 'The key that names the position within its portfolio.') readonly key!: string;
  @NonNullField(() => String, "The instrument's code, or its type where the file gives its terms.")
  readonly instrument!: string;
  @NullableField(
    () => Float,
    'The size of the position, in units, contracts, face or notional. A short position is negative. It is null if the position has an `amount`.',
  )
  readonly quantity?: number | null;
  @NullableField(
    () => Float,
    "The size of the position as a market value in the portfolio's currency. A short position is negative. It is null if the position has a `quantity`.",
  )
  readonly amount?: number | null;
  @NonNullField(() => [Tag], "The position's tags, for filtering and grouping.") readonly tags!: readonly Tag[];
  @NullableField(
    () => Float,
    "What the file says that the row is worth, by its value or else by its price, in the portfolio's currency. It is null if the file does not say, or if there is no exchange rate.",
  )
  readonly statedValue!: number | null;
  @NullableField(
    () => Float,
    "What riskgraph makes of the row on the holdings' date, or else on the latest prices, in the portfolio's currency. It is null if market data is lacking.",
  )
  readonly marketValue!: number | null;

  @NullableField(
    () => JsonScalar,
    'The terms that the file gives, with their defaults filled in, as a `TermsInput`. It is null for a row that names its instrument.',
  )
  terms(@Root() { givenTerms }: PositionSummary): object | null {
    return givenTerms ? termsInputOf(chosenTerms(givenTerms)) : null;
  }
}

@ObjectType({ description: 'One column of a file, as it was understood.' })
class ImportedColumn {
  @NonNullField(() => String, 'Its heading or, if it has none, its number, such as #3.') readonly heading!: string;
  @NonNullField(() => ColumnRoleEnum, 'What it was read as.') readonly role!: ColumnRole;
}

@ObjectType({ description: 'What an import read.' })
export class ImportReport {
  @NonNullField(
    () => [String],
    'The codes of the risk factors or instruments, or the keys of the positions, that were read.',
  )
  readonly codes!: readonly string[];
  @NonNullField(() => Int, 'The number of observations, marks or positions.') readonly count!: number;
  @Warnings() readonly warnings!: readonly Warning[];
  @NullableField(
    () => [ImportedColumn],
    'How the file was read, which the option `columns` can correct. It is null for an import without a file.',
  )
  readonly columns?: readonly ImportedColumn[];
  @NullableField(
    () => DateScalar,
    'The date from which the holdings are in force. It is null for undated holdings, and for any other import.',
  )
  readonly holdingsDate?: Day | null;
  @NullableField(
    () => [ImportedSeries],
    'The series that were read from a file of market data. It is null for any other import.',
  )
  readonly series?: readonly ImportedSeries[];
  @NullableField(
    () => [ImportedPosition],
    'The positions that were read from a file of holdings. It is null for any other import.',
  )
  readonly positions?: readonly PositionSummary[];
}
