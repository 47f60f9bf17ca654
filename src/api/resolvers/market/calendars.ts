import { Ctx, Resolver, Root } from 'type-graphql';
import { Calendar } from '../../../domain/market/calendar';
import { RequiredArg } from '../../../domain/types/fields';
import { DateScalar } from '../../../domain/types/scalars';
import { compareCodes } from '../../../engine/market/catalog';
import type { CalendarDefinition } from '../../../engine/market/objects/calendar';
import { checkPeriod, type Day } from '../../../engine/market/time/days';
import { deleteCalendar, saveCalendar } from '../../../store/market/calendars';
import type { Context } from '../../context';
import {
  CodeArg,
  DeleteMutation,
  NonNullFieldResolver,
  NonNullMutation,
  NonNullQuery,
  NullableQuery,
} from '../decorators';

@Resolver(() => Calendar)
export class CalendarResolver {
  @NullableQuery(
    () => Calendar,
    'The calendar with this code, or null if there is none. USGS, NYSE, EUTA and GBLO are built in.',
  )
  calendar(@CodeArg() code: string, @Ctx() { loaders }: Context): Promise<CalendarDefinition | null> {
    return loaders.calendar.load(code);
  }

  @NonNullQuery(() => [Calendar], 'The built-in and the stored calendars, in the order of their codes.')
  async calendars(@Ctx() { request }: Context): Promise<CalendarDefinition[]> {
    const { calendars } = await request.data.catalog();
    return calendars.map(({ definition }) => definition).sort((a, b) => compareCodes(a.code, b.code));
  }

  @NonNullFieldResolver(() => [DateScalar], 'The holidays that fall on weekdays, earliest first.')
  async holidays(
    @Root() { code }: Calendar,
    @RequiredArg('from', () => DateScalar, 'The first day to include.') from: Day,
    @RequiredArg('to', () => DateScalar, 'The last day to include.') to: Day,
    @Ctx() { request }: Context,
  ): Promise<Day[]> {
    checkPeriod(from, to);
    return (await request.data.catalog()).calendar(code).holidaysBetween(from, to);
  }

  @NonNullMutation(() => Calendar, 'Creates or updates a calendar, or gives a built-in one more holidays.')
  saveCalendar(
    @CodeArg() code: string,
    @RequiredArg(
      'holidays',
      () => [DateScalar],
      'All its own holidays, which replace those that it was saved with before.',
    )
    holidays: Day[],
    @Ctx() { request }: Context,
  ): Promise<CalendarDefinition> {
    return request.write(saveCalendar, code, holidays);
  }

  @DeleteMutation('Deletes a calendar, unless it is in use. A built-in one loses only the holidays that were added.')
  deleteCalendar(@CodeArg() code: string, @Ctx() { request }: Context): Promise<boolean> {
    return request.write(deleteCalendar, code);
  }
}
