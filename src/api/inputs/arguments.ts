import { ArgsType, Int } from 'type-graphql';
import { DefaultField, NullableField } from '../../domain/types/fields';
import { DateScalar } from '../../domain/types/scalars';
import type { Maybe } from '../../engine/checks';
import { checkPeriod, type Day, type Period } from '../../engine/market/time/days';
import type { Grouping } from '../../engine/measures/breakdown';
import { LATEST, UNDATED } from '../../engine/portfolio/holdings-history';
import { DEFAULT_PAGE, LARGEST_PAGE, type PageRequest } from '../../store/database/pages';
import { GroupingEnum } from '../enums';
import { AS_OF, HOLDINGS_DATE } from './descriptions';

@ArgsType()
export class PageArgs implements PageRequest {
  @DefaultField(() => Int, DEFAULT_PAGE, `The number of items on a page, at most ${LARGEST_PAGE}.`) first!: number;
  @NullableField(
    () => String,
    'The cursor to continue from: the `endCursor` of the page before, or the `cursor` of any edge.',
  )
  after?: string | null;
}

@ArgsType()
export class SearchArgs extends PageArgs {
  @NullableField(() => String, 'Keeps only the items whose code or name contains this text, in any letter case.')
  search?: string | null;
}

@ArgsType()
export class SliceArgs {
  @NullableField(() => Int, 'The largest number of rows to return. By default, all are returned.') first?:
    number | null;
  @DefaultField(() => Int, 0, 'The number of rows to pass over at the start.') skip!: number;
}

@ArgsType()
export class BreakdownArgs extends SliceArgs {
  @DefaultField(() => GroupingEnum, 'POSITION', 'The grouping, which says what each row stands for.') by!: Grouping;
  @NullableField(() => String, 'The name of the tag to group by. It applies only with `by: TAG`.') tag?: string | null;
  @NullableField(() => String, 'Keeps only the rows with this key. Use it to drill into one row of many.') key?:
    string | null;
}

@ArgsType()
export class DatesArgs {
  @NullableField(() => DateScalar, AS_OF) asOf?: Day | null;
  @NullableField(() => DateScalar, HOLDINGS_DATE) holdingsDate?: Day | null;
}

@ArgsType()
export class PeriodArgs {
  @NullableField(() => DateScalar, 'The first day to include.') from?: Day | null;
  @NullableField(() => DateScalar, 'The last day to include.') to?: Day | null;
}

/** Checks the arguments `from` and `to`, either of which may be open. */
export function periodOf(from: Maybe<Day>, to: Maybe<Day>): Period {
  const period = { from: from ?? UNDATED, to: to ?? LATEST };
  checkPeriod(period.from, period.to);
  return period;
}

/** Returns a test of whether a day lies between the arguments `from` and `to`. */
export function periodFilter(from: Maybe<Day>, to: Maybe<Day>): (day: Day) => boolean {
  const period = periodOf(from, to);
  return (day) => day >= period.from && day <= period.to;
}
