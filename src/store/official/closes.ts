import { isDeepStrictEqual } from 'node:util';
import { Between, LessThan, LessThanOrEqual, type EntityManager, type SelectQueryBuilder } from 'typeorm';
import { DailyClose } from '../../domain/official/daily-close';
import type { Portfolio } from '../../domain/portfolio';
import { Report } from '../../domain/report';
import { capitalOfCloses, EARLIER_CLOSES, type ClosedDay } from '../../engine/capital/closes';
import type { OfficialSettings } from '../../engine/capital/official-model';
import { isGiven, type Maybe } from '../../engine/checks';
import { conflict } from '../../engine/errors';
import type { HistorySpan } from '../../engine/market/series/history';
import { formatDay, type Day, type Period } from '../../engine/market/time/days';
import type { Warning } from '../../engine/warnings';
import { actualPnlOf } from '../books/actual-pnl';
import { loadHierarchy } from '../books/hierarchy';
import { pageByPair, type Page, type PageRequest } from '../database/pages';
import { scopeOf } from '../database/scope';
import { insertRows } from '../database/sql';
import { freezeReport, type ReportDraft } from '../oversight/reports';
import { pastStateOf } from '../record/past';
import { checkSeesAllCovered } from '../record/past-hierarchies';
import { officialSettingsOn } from './official-models';

/** A draft has the figures of one day. Its capital is worked out as it is stored. */
export interface CloseDraft extends Omit<ClosedDay, 'asOf' | 'oneDayVar'> {
  readonly report: ReportDraft;
  readonly officialModel: OfficialSettings;
  /** The P&L was measured from the close with this id. */
  readonly closeBeforeId: number | undefined;
  readonly stressedPeriod: HistorySpan;
  readonly warnings: readonly Warning[];
}

/** Returns the close of a day, or the latest one if no day is given. */
export function findClose(manager: EntityManager, portfolioId: number, asOf?: Maybe<Day>): Promise<DailyClose | null> {
  return manager.findOne(DailyClose, {
    where: { portfolioId, ...(isGiven(asOf) && { asOf }) },
    order: { asOf: 'DESC' },
  });
}

export function closeBefore(manager: EntityManager, portfolioId: number, day: Day): Promise<DailyClose | null> {
  return manager.findOne(DailyClose, { where: { portfolioId, asOf: LessThan(day) }, order: { asOf: 'DESC' } });
}

export function pageOfCloses(
  manager: EntityManager,
  portfolioId: number,
  { from, to }: Period,
  request: PageRequest,
): Promise<Page<DailyClose>> {
  const matching = (): SelectQueryBuilder<DailyClose> =>
    manager.createQueryBuilder(DailyClose, 'row').where({ portfolioId, asOf: Between(from, to) });
  return pageByPair(matching, ['asOf', 'portfolioId'], 'ASC', request);
}

/** A close's capital rests on the closes before it. In a past state, the credential must see all that those covered. */
export async function checkSeesCloses(manager: EntityManager, portfolioId: number, upTo: Day): Promise<void> {
  if (!pastStateOf(manager) || !scopeOf(manager)) return;
  const where = { portfolioId, asOf: LessThanOrEqual(upTo) };
  await checkSeesAllCovered(
    manager,
    await manager.find(DailyClose, { select: ['id', 'portfolioId', 'revision'], where }),
  );
}

/** Days are closed in order, as each close's P&L and capital rest on those before it. */
export async function checkInOrder(manager: EntityManager, { id, code }: Portfolio, day: Day): Promise<void> {
  const latest = await findClose(manager, id);
  if (latest && latest.asOf > day)
    throw conflict(
      `${code} is closed up to ${formatDay(latest.asOf)}, and days are closed in order. To close ${formatDay(day)}, an admin must first delete the later closes.`,
      'asOf',
    );
}

async function remove(manager: EntityManager, { id, reportId }: DailyClose): Promise<void> {
  await manager.delete(DailyClose, { id });
  await manager.delete(Report, { id: reportId });
}

/** Returns the closes that the capital of a day rests on, oldest first. */
async function earlierCloses(
  manager: EntityManager,
  portfolioId: number,
  day: Day,
): Promise<(ClosedDay & { id: number })[]> {
  const newestFirst = await manager.find(DailyClose, {
    select: ['id', 'asOf', 'oneDayVar', 'tenDayVar', 'stressedVar', 'hypotheticalPnl', 'missedDays'],
    where: { portfolioId, asOf: LessThan(day) },
    order: { asOf: 'DESC' },
    take: EARLIER_CLOSES,
  });
  return newestFirst.reverse();
}

/** Stores a close with its report and breaches. If another request has closed the day meanwhile, that close stands. */
export async function freezeClose(manager: EntityManager, draft: CloseDraft, replace: boolean): Promise<DailyClose> {
  const { report, officialModel, closeBeforeId, stressedPeriod, warnings, ...figures } = draft;
  const { portfolioId, asOf, valueAtRisk: oneDayVar, revision } = report.report;
  const portfolio = (await loadHierarchy(manager)).owner({ portfolioId });
  const stored = await findClose(manager, portfolioId, asOf);
  if (stored && !replace) return stored;
  if (stored) await remove(manager, stored);
  else await checkInOrder(manager, portfolio, asOf);

  const earlier = await earlierCloses(manager, portfolioId, asOf);
  const isSameModel = isDeepStrictEqual(officialModel, await officialSettingsOn(manager, portfolio, asOf));
  if (earlier.at(-1)?.id !== closeBeforeId || !isSameModel)
    throw conflict(
      `The official model or the close before changed while ${formatDay(asOf)} was computed. Close it again.`,
    );
  const closed = { ...figures, asOf, oneDayVar };
  const actual = await actualPnlOf(manager, portfolio, { from: (earlier.at(0)?.asOf ?? asOf) + 1, to: asOf });
  const capital = capitalOfCloses([...earlier, closed], new Map(actual.map(({ date, value }) => [date, value])), {
    baseMultiplier: officialModel.baseMultiplier,
    stressedPeriod,
    warnings,
  });
  const { id: reportId } = await freezeReport(manager, report, false);
  await insertRows(manager, DailyClose, [{ ...closed, portfolioId, reportId, revision, officialModel, capital }]);
  return manager.findOneByOrFail(DailyClose, { portfolioId, asOf });
}

/** Its breaches stay in the register. */
export async function deleteClose(manager: EntityManager, code: string, asOf: Day): Promise<boolean> {
  const { id } = (await loadHierarchy(manager)).portfolio(code);
  const close = await findClose(manager, id, asOf);
  if (!close) return false;
  const latest = (await findClose(manager, id)) ?? close;
  if (latest.id !== close.id)
    throw conflict(
      `Only the latest close of ${code} can be deleted, which is that of ${formatDay(latest.asOf)}. To correct ${formatDay(asOf)}, replace it.`,
      'asOf',
    );
  await remove(manager, close);
  return true;
}
