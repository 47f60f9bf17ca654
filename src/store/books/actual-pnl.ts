import { Between, type EntityManager } from 'typeorm';
import { ActualPnl } from '../../domain/books/actual-pnl';
import type { Portfolio } from '../../domain/portfolio';
import { insufficientData } from '../../engine/errors';
import type { Series } from '../../engine/market/factor';
import { formatDay, type Day, type Period } from '../../engine/market/time/days';
import { idList, insertRows } from '../database/sql';
import { loadHierarchy } from './hierarchy';

/** Merges figures by date into those that are stored. */
export async function saveActualPnl(
  manager: EntityManager,
  code: string,
  { days, values }: Series,
): Promise<Portfolio> {
  const portfolio = (await loadHierarchy(manager)).portfolio(code);
  const { id: portfolioId, currency } = portfolio;
  const rows = Array.from(days, (date, i) => ({ portfolioId, date, currency, value: values[i] }));
  await insertRows(manager, ActualPnl, rows, { columns: ['portfolioId', 'date'], replace: true });
  return portfolio;
}

/** Returns how many of the days had a figure. */
export async function deleteActualPnl(manager: EntityManager, code: string, dates: readonly Day[]): Promise<number> {
  const { id } = (await loadHierarchy(manager)).portfolio(code);
  const chosen = `"portfolioId" = ${id} AND "date" IN (${idList(dates)})`;
  return (await manager.createQueryBuilder().delete().from(ActualPnl).where(chosen).execute()).affected ?? 0;
}

/** Returns a period's figures, oldest first. It refuses those that were saved in another currency than today's. */
export async function actualPnlOf(
  manager: EntityManager,
  portfolio: Portfolio,
  { from, to }: Period,
): Promise<ActualPnl[]> {
  const where = { portfolioId: portfolio.id, date: Between(from, to) };
  const figures = await manager.find(ActualPnl, { where, order: { date: 'ASC' } });
  const foreign = figures.findLast(({ currency }) => currency !== portfolio.currency);
  if (foreign)
    throw insufficientData(
      `The actual P&L of ${formatDay(foreign.date)} was saved in ${foreign.currency}, but ${portfolio.code} is now in ${portfolio.currency}. Save such days again, or start later.`,
      'from',
    );
  return figures;
}
