import { InputType, Int } from 'type-graphql';
import { CurveQuoteEnum, RiskFactorKindEnum } from '../../domain/types/enums';
import { NonNullField, NullableField } from '../../domain/types/fields';
import { CurrencyScalar } from '../../domain/types/scalars';
import type { FactorKind } from '../../engine/market/factor';
import type { CurveQuote } from '../../engine/market/objects/curve-definition';
import type { MarksFileOptions } from '../../files/market/marks-file';
import type { MarketColumns, MarketFileOptions } from '../../files/market/options';
import type { Upload } from '../../files/tables/upload';
import type { DateOrder } from '../../files/values/dates';
import type { DecimalMark } from '../../files/values/numbers';
import { DateOrderEnum, DecimalMarkEnum } from '../enums';
import { RESCALE } from './descriptions';
import type { GivenColumns } from '../../files/holdings/columns';
import type { PositionsFileOptions } from '../../files/holdings/positions-file';
import type { ReadingOptions } from '../../files/tables/read-table';

@InputType({ description: 'A file to import. Give its content as `text`, or its bytes as `base64`.' })
export class FileInput implements Upload {
  @NonNullField(() => String, "The file's name. It appears in messages, and names a series that has no other name.")
  name!: string;
  @NullableField(() => String, 'The content of a CSV or TSV file.') text?: string | null;
  @NullableField(
    () => String,
    'The bytes of a CSV, TSV or xlsx file, in base64. Text may be in UTF-8, UTF-16 or Windows-1252.',
  )
  base64?: string | null;
}

const COLUMN_NAMES = 'Each is named by its heading, or by its number, such as #3 for the third.';

@InputType({ description: `The columns of a file of market data whose headings are not understood. ${COLUMN_NAMES}` })
class MarketColumnsInput implements MarketColumns {
  @NullableField(() => String, 'The column of dates.') date?: string | null;
  @NullableField(() => String, "For a long table, the column that names each row's series.") code?: string | null;
  @NullableField(() => [String], 'The only columns that hold values. A long table has one.') values?: string[] | null;
}

@InputType({ description: `The columns of a file of holdings whose headings are not understood. ${COLUMN_NAMES}` })
class HoldingsColumnsInput implements GivenColumns {
  @NullableField(() => String, "The column of the instruments' codes.") instrument?: string | null;
  @NullableField(() => String, 'The column of quantities.') quantity?: string | null;
  @NullableField(() => String, 'The column of amounts of money. Without `quantity`, it sizes every row.')
  amount?: string | null;
  @NullableField(() => String, 'The column of prices, which only serves to check each row.') price?: string | null;
  @NullableField(() => String, 'The column of market values, which only serves to check each row.') value?:
    string | null;
  @NullableField(
    () => String,
    "A column of prices to keep as the positions' marks. No column is taken so unasked. For an asset, cash or a future it only checks the row.",
  )
  mark?: string | null;
  @NullableField(() => [String], 'Columns that are neither read, checked nor kept as tags.') ignore?: string[] | null;
}

/** The schema shows these fields only as those of the types below. */
@InputType()
abstract class SharedOptions implements ReadingOptions {
  @NullableField(
    () => DateOrderEnum,
    'The order of day and month in dates such as 03/04/2021, where the file does not settle it.',
  )
  dateOrder?: DateOrder | null;
  @NullableField(() => DecimalMarkEnum, 'The decimal mark in numbers such as 1.200, where the file does not settle it.')
  decimalMark?: DecimalMark | null;
  @NullableField(() => String, 'The name of the sheet to read, in a workbook. It may be a hidden one.')
  sheet?: string | null;
  @NullableField(() => Int, 'The line of the headings, counted from 1.') headerLine?: number | null;
  @NullableField(() => [Int], "Lines to leave out. A warning lists them, with a position's stated value.")
  skipLines?: number[] | null;
}

@InputType({ description: 'How to read a file of holdings, where it does not say so itself.' })
export class TableOptions extends SharedOptions implements PositionsFileOptions {
  @NullableField(() => HoldingsColumnsInput, 'What the columns hold.') columns?: HoldingsColumnsInput | null;
  @NullableField(
    () => Boolean,
    'Whether a column headed Date or As of dates the holdings. It must then agree with `date`, if that is given. By default such a column becomes a tag.',
  )
  readDate?: boolean | null;
}

@InputType({ description: 'How to read a file of marks, where it does not say so itself.' })
export class MarkOptions extends SharedOptions implements MarksFileOptions {
  @NullableField(() => MarketColumnsInput, 'What the columns hold.') columns?: MarketColumnsInput | null;
}

@InputType({ description: 'Facts about a file of market data that the file does not state itself.' })
export class MarketDataOptions extends SharedOptions implements MarketFileOptions {
  @NullableField(
    () => RiskFactorKindEnum,
    'The kind of risk factor in the file. It defaults to PRICE, unless the layout or the stored factor says otherwise.',
  )
  kind?: FactorKind | null;
  @NullableField(
    () => CurrencyScalar,
    'The currency of the series that do not name their own. Prices in hundredths, such as GBX, USd, ZAc or ILA, are stored in whole units.',
  )
  currency?: string | null;
  @NullableField(
    () => String,
    "The risk factor's code, for a file with one series. It defaults to the column's heading, or else to the file's name.",
  )
  code?: string | null;
  @NullableField(
    () => String,
    'The code of a curve to save with the columns as its nodes. Their factors are named CODE.3M, CODE.10Y and so on.',
  )
  curve?: string | null;
  @NullableField(() => CurveQuoteEnum, 'The kind of rate that the nodes of `curve` quote.')
  curveQuote?: CurveQuote | null;
  @NullableField(() => Boolean, 'Whether the values are percentages, so that 5 means 5%.') percent?: boolean | null;
  @NullableField(() => Boolean, 'Whether the values are in hundredths of a percent, so that 25 means 0.25%.')
  basisPoints?: boolean | null;
  @NullableField(() => MarketColumnsInput, 'What the columns hold.') columns?: MarketColumnsInput | null;
  @NullableField(() => Boolean, RESCALE) rescale?: boolean | null;
}
