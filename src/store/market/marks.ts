import { Between, type EntityManager } from 'typeorm';
import { Mark } from '../../domain/market/mark';
import { priceInTodaysShares, termsOn, type TermsHistory } from '../../engine/books/dated-terms';
import { notFound, type RiskError } from '../../engine/errors';
import type { Series } from '../../engine/market/factor';
import type { Day, Period } from '../../engine/market/time/days';
import { groupBy } from '../../engine/memo';
import { termsHistories } from '../books/dated-terms';
import { listedByCode } from '../books/directory';
import { batches, findAmong, groupedBy, insertRows } from '../database/sql';
import { loadSplits } from './splits';

export type MarkRow = Omit<Mark, 'id'>;

export function noSuchInstrument(code: string): RiskError {
  return notFound(
    `There is no saved instrument ${code}. Save it first. The price of an asset or a future is a risk factor, and a position with terms of its own takes a price.`,
    'instrument',
  );
}

async function checkListed(manager: EntityManager, code: string): Promise<void> {
  if (!(await listedByCode(manager, [code])).has(code)) throw noSuchInstrument(code);
}

/** Merges the marks into the stored ones, and returns those that have replaced another price. */
export async function mergeMarks(manager: EntityManager, marks: readonly MarkRow[]): Promise<MarkRow[]> {
  const replacing: MarkRow[] = [];
  const changed: MarkRow[] = [];
  for (const [date, ofDay] of groupBy(marks, (mark) => mark.date)) {
    const codes = ofDay.map(({ instrument }) => instrument);
    const stored = await findAmong(manager, Mark, 'instrument', codes, { date });
    const prices = new Map(stored.map(({ instrument, price }) => [instrument, price]));
    for (const { instrument, price } of ofDay) {
      if (prices.get(instrument) === price) continue;
      changed.push({ instrument, date, price });
      if (prices.has(instrument)) replacing.push({ instrument, date, price });
    }
  }
  await insertRows(manager, Mark, changed, { columns: ['instrument', 'date'], replace: true });
  return replacing;
}

/** Returns how many of the days had a mark. */
export async function deleteMarks(manager: EntityManager, instrument: string, dates: readonly Day[]): Promise<number> {
  await checkListed(manager, instrument);
  const stored = await findAmong(manager, Mark, 'date', [...new Set(dates)], { instrument });
  for (const { id } of stored) await manager.delete(Mark, { id });
  return stored.length;
}

/** Returns an instrument's marks as they were given, oldest first. */
export async function marksOf(manager: EntityManager, instrument: string, { from, to }: Period): Promise<Mark[]> {
  await checkListed(manager, instrument);
  return manager.find(Mark, { where: { instrument, date: Between(from, to) }, order: { date: 'ASC' } });
}

/** Returns the codes of the instruments that have a mark on any day. */
export async function markedCodes(manager: EntityManager): Promise<Set<string>> {
  const rows = await manager.query<{ code: string }[]>(
    `SELECT "code" FROM "instrument" AS marked
       WHERE "listed" AND EXISTS (SELECT 1 FROM "mark" WHERE "mark"."instrument" = marked."code")`,
  );
  return new Set(rows.map(({ code }) => code));
}

const INSTRUMENTS_A_BATCH = 1000;

/** Each instrument's marks are read from its last one up to the period's start, so that years of older ones cost nothing. */
function rowsInForce(manager: EntityManager, codes: readonly string[], { from, to }: Period): Promise<MarkRow[]> {
  const { driver } = manager.connection;
  const start = Math.trunc(from);
  const lastAtStart = `SELECT MAX("date") FROM "mark" WHERE "mark"."instrument" = marked."code" AND "date" <= ${start}`;
  return manager.query<MarkRow[]>(
    `SELECT used."instrument", used."date", used."price" FROM "instrument" AS marked
       JOIN "mark" AS used ON used."instrument" = marked."code"
         AND used."date" >= COALESCE((${lastAtStart}), ${start}) AND used."date" <= ${Math.trunc(to)}
       WHERE marked."listed" AND marked."code" IN (${codes.map((_, i) => driver.createParameter('', i)).join(', ')})
       ORDER BY used."date"`,
    [...codes],
  );
}

/** Returns the terms through time of those of the codes that name a saved instrument. */
export async function historiesByCode(
  manager: EntityManager,
  codes: readonly string[],
): Promise<Map<string, TermsHistory>> {
  const instruments = [...(await listedByCode(manager, [...new Set(codes)])).values()];
  const histories = await termsHistories(manager, instruments);
  return new Map(instruments.map(({ code }, i) => [code, histories[i]]));
}

async function inTodaysShares(manager: EntityManager, marks: MarkRow[]): Promise<MarkRow[]> {
  const splits = await loadSplits(manager);
  if (splits.isEmpty) return marks;
  const histories = await historiesByCode(
    manager,
    marks.map(({ instrument }) => instrument),
  );
  return marks.map((mark) => {
    const { terms } = termsOn(histories.get(mark.instrument) ?? [], mark.date);
    return { ...mark, price: priceInTodaysShares(terms, mark.price, mark.date, splits) };
  });
}

/** Returns, for each instrument, the marks that are in force on any day of a period, in today's shares. */
export async function marksBetween(
  manager: EntityManager,
  codes: readonly string[],
  period: Period,
): Promise<Series[]> {
  const rows: MarkRow[][] = [];
  for (const batch of batches(codes, INSTRUMENTS_A_BATCH)) rows.push(await rowsInForce(manager, batch, period));
  return groupedBy(await inTodaysShares(manager, rows.flat()), 'instrument', codes).map((marks) => ({
    days: Int32Array.from(marks, ({ date }) => date),
    values: Float64Array.from(marks, ({ price }) => price),
  }));
}
