import type { EntityManager } from 'typeorm';
import { Calendar } from '../../domain/market/calendar';
import { checkName } from '../../engine/checks';
import type { CalendarDefinition } from '../../engine/market/objects/calendar';
import { distinctDays, type Day } from '../../engine/market/time/days';
import { HOLIDAY_RULES } from '../../engine/market/time/holiday-rules';
import { insertRows } from '../database/sql';
import { lookAlikeCheck } from '../database/text-matching';
import { loadCatalog } from './catalog';
import { checkDependantsFit, checkUnused } from './dependants';

/** The holidays replace those that the calendar was saved with before. */
export async function saveCalendar(
  manager: EntityManager,
  code: string,
  holidays: readonly Day[],
): Promise<CalendarDefinition> {
  checkName('code', code);
  const { calendars } = await loadCatalog(manager);
  lookAlikeCheck(calendars.map((calendar) => calendar.code))(code);
  const calendar = { code, addedHolidays: distinctDays(holidays) };
  await insertRows(manager, Calendar, [calendar], { columns: ['code'], replace: true });
  await checkDependantsFit(manager, await loadCatalog(manager), { calendars: [code] });
  return calendar;
}

/** A built-in calendar stays, and so may be in use. */
export async function deleteCalendar(manager: EntityManager, code: string): Promise<boolean> {
  if (!(await manager.existsBy(Calendar, { code }))) return false;
  if (!HOLIDAY_RULES.has(code)) await checkUnused(manager, await loadCatalog(manager), { calendars: [code] });
  await manager.delete(Calendar, { code });
  return true;
}
